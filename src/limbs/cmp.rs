//! The order of two runs of limbs.

use crate::width::{Limbs, view};
use core::cmp::Ordering;

/// Compares slices of one length.
#[inline]
pub const fn compare(a: &[u64], b: &[u64]) -> Ordering {
    debug_assert!(a.len() == b.len());
    let mut i = a.len();
    while i > 0 {
        i -= 1;
        if a[i] != b[i] {
            return if a[i] < b[i] { Ordering::Less } else { Ordering::Greater };
        }
    }
    Ordering::Equal
}

/// Whether `a < b` once `flip` is XORed into both top limbs. It stops at the first that differ.
#[inline(always)]
pub const fn from_the_top<L: Limbs>(a: &L, b: &L, flip: u64) -> bool {
    let (x, y, top) = (view(a), view(b), L::LEN - 1);
    each_limb!(j < top, L, {
        let (i, flip) = (top - j, if j == 0 { flip } else { 0 });
        if x[i] != y[i] {
            return x[i] ^ flip < y[i] ^ flip;
        }
    });
    if top == 0 { x[0] ^ flip < y[0] ^ flip } else { x[0] < y[0] }
}

/// The order of the same.
#[inline(always)]
pub const fn order<L: Limbs>(a: &L, b: &L, flip: u64) -> Ordering {
    let (x, y) = (view(a), view(b));
    each_limb!(j < L::LEN, L, {
        let (i, flip) = (L::LEN - 1 - j, if j == 0 { flip } else { 0 });
        if x[i] != y[i] {
            return if x[i] ^ flip < y[i] ^ flip { Ordering::Less } else { Ordering::Greater };
        }
    });
    Ordering::Equal
}
