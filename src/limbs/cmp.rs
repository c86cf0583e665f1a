//! The order of two runs of limbs.

use super::{NARROW, unrolled};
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
    if const { !NARROW && L::LEN == 2 } {
        join(x[0], x_top) < join(y[0], y_top)
    } else if const { !NARROW && unrolled::<L>(4) } {
        // Which limb decides is unpredictable, so they all take part.
        let mut borrow = false;
        let mut i = 0;
        while i < top {
            borrow = sbb(x[i], y[i], borrow).1;
            i += 1;
        }
        sbb(x_top, y_top, borrow).1
    } else if x_top != y_top {
        x_top < y_top
    } else {
        let mut i = top.saturating_sub(1);
        while i > 0 && x[i] == y[i] {
            i -= 1;
        }
        top > 0 && x[i] < y[i]
    }
}
