//! Sums of values that are already below a modulus.

use super::add::{carrying, wrapping};
use super::cmp::less;
use super::word::mask;
use super::{NARROW, hint};
use crate::width::{Limbs, view, view_mut};

/// `(a + b) mod m` for `a, b < m`.
#[inline(always)]
pub const fn add<L: Limbs>(a: &L, b: &L, m: &L) -> L {
    let (sum, carry) = carrying::<false, L>(a, b, false);
    reduce_once(&sum, carry && !(NARROW && has_spare_bit(m)), m)
}

/// `(a − b) mod m` for `a, b < m`.
#[inline(always)]
pub const fn sub<L: Limbs>(a: &L, b: &L, m: &L) -> L {
    let (difference, borrow) = carrying::<true, L>(a, b, false);
    add_if(&difference, m, borrow)
}

/// `(carry, a) mod m` for a value below `2m`.
#[inline(always)]
pub const fn reduce_once<L: Limbs>(a: &L, carry: bool, m: &L) -> L {
    if NARROW {
        return if carry || !less(a, m, 0) { wrapping::<true, L>(a, m) } else { *a };
    }
    let (difference, borrow) = carrying::<true, L>(a, m, false);
    add_if(&difference, m, borrow & !carry)
}

/// Whether a Montgomery product is seldom `m` or more. It is so with odds of `m / 4R`.
#[inline(always)]
pub const fn has_spare_bit<L: Limbs>(m: &L) -> bool {
    view(m)[L::LEN - 1] >> 63 == 0
}

/// [`reduce_once`] for a value that is seldom `m` or more, where a branch is the quicker.
#[inline(always)]
pub const fn reduce_seldom<L: Limbs>(a: &L, carry: bool, m: &L) -> L {
    if carry || view(a)[L::LEN - 1] >= view(m)[L::LEN - 1] {
        hint::cold_path();
        return reduce_once(a, carry, m);
    }
    *a
}

/// The quicker of the two for a Montgomery product.
#[inline(always)]
pub const fn settle<L: Limbs>(a: &L, carry: bool, m: &L) -> L {
    if has_spare_bit(m) { reduce_seldom(a, false, m) } else { reduce_once(a, carry, m) }
}

/// `a + b`, wrapped, if `condition` holds, else `a`.
#[inline(always)]
pub const fn add_if<L: Limbs>(a: &L, b: &L, condition: bool) -> L {
    if NARROW {
        return if condition { wrapping::<false, L>(a, b) } else { *a };
    }
    let mut addend = *b;
    let mut i = 0;
    while i < L::LEN {
        view_mut(&mut addend)[i] &= mask(condition);
        i += 1;
    }
    wrapping::<false, L>(a, &addend)
}
