//! The order of two runs of limbs.

use super::unrolled;
use super::word::{join, sbb};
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

/// Whether `a < b` once `flip` is XORed into both top limbs.
#[inline(always)]
pub const fn less<L: Limbs>(a: &L, b: &L, flip: u64) -> bool {
    let (x, y, top) = (view(a), view(b), L::LEN - 1);
    let (x_top, y_top) = (x[top] ^ flip, y[top] ^ flip);
    if const { unrolled::<L>(2) && L::LEN == 2 } {
        join(x[0], x_top) < join(y[0], y_top)
    } else if x_top != y_top {
        x_top < y_top
    } else if const { unrolled::<L>(4) } {
        let mut borrow = false;
        let mut i = 0;
        while i < top {
            borrow = sbb(x[i], y[i], borrow).1;
            i += 1;
        }
        borrow
    } else {
        compare(x, y).is_lt()
    }
}
