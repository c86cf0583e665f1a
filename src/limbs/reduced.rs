//! Sums of values that are already below a modulus.

use super::add::{carrying, wrapping};
use super::word::mask;
use crate::width::{Limbs, view_mut};

/// `(a + b) mod m` for `a, b < m`.
#[inline]
pub const fn add<L: Limbs>(a: &L, b: &L, m: &L) -> L {
    let (sum, carry) = carrying::<false, L>(a, b, false);
    reduce_once(&sum, carry, m)
}

/// `(a − b) mod m` for `a, b < m`.
#[inline]
pub const fn sub<L: Limbs>(a: &L, b: &L, m: &L) -> L {
    let (difference, borrow) = carrying::<true, L>(a, b, false);
    add_if(&difference, m, borrow)
}

/// `(carry, a) mod m` for a value below `2m`.
#[inline(always)]
pub const fn reduce_once<L: Limbs>(a: &L, carry: bool, m: &L) -> L {
    let (difference, borrow) = carrying::<true, L>(a, m, false);
    add_if(&difference, m, borrow & !carry)
}

/// `a + b`, wrapped, if `condition` holds, else `a`, with no branch.
#[inline(always)]
pub const fn add_if<L: Limbs>(a: &L, b: &L, condition: bool) -> L {
    let mut addend = *b;
    let mut i = 0;
    while i < L::LEN {
        view_mut(&mut addend)[i] &= mask(condition);
        i += 1;
    }
    wrapping::<false, L>(a, &addend)
}
