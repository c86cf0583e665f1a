//! Sums of values below a modulus.

use crate::limbs::backend::{add_if, reduce_once};
use crate::limbs::mode::{Minus, Plus, Timing};
use crate::limbs::{add, ct, slice::fits};
use crate::width::Limbs;

/// `(a + b) mod m` for `a, b < m`.
#[inline(always)]
pub const fn add<L: Limbs>(a: &L, b: &L, m: &L) -> L {
    let (sum, carry) = add::carrying::<Plus, L>(a, b, false);
    reduce_once(&sum, carry, m)
}

/// `(a − b) mod m` for `a, b < m`.
#[inline(always)]
pub const fn sub<L: Limbs>(a: &L, b: &L, m: &L) -> L {
    let (difference, borrow) = add::carrying::<Minus, L>(a, b, false);
    add_if(&difference, m, borrow)
}

/// `−a mod m` if `negate`, else `a`, which is below `m`.
#[inline(always)]
pub const fn negate_if<L: Limbs>(a: &L, negate: bool, m: &L) -> L {
    let negate = negate & !fits(a, 0);
    add_if(&add::negate_if(a, negate), m, negate)
}

/// A whole product modulo the number of all ones, where the high half counts as the low one does.
#[inline(always)]
pub const fn modulo_all_ones<L: Limbs>([low, high]: &[L; 2]) -> L {
    // With 1 more, the sum carries just where it reaches the modulus. No product reaches it twice.
    let (sum, carry) = add::carrying::<Plus, L>(low, high, true);
    add::carrying::<Minus, L>(&sum, &L::ZERO, !carry).0
}

/// `a + b`, and its carry.
#[inline(always)]
pub fn carrying<T: Timing, L: Limbs>(a: &L, b: &L) -> (L, u64) {
    if T::IS_CONSTANT {
        return ct::carrying::<Plus, L>(a, b);
    }
    let (sum, carry) = add::carrying::<Plus, L>(a, b, false);
    (sum, carry.into())
}
