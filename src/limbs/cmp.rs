//! The order of two runs of limbs.

use super::slice::{half, to_u128};
use super::target::{BRANCHES, HALF_WORDS};
use super::word::join;
use super::{COMPACT, NARROW, unrolled};
use crate::width::{Limbs, view};
use core::cmp::Ordering;

pub use super::arch::less as less_on_kernel;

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
    } else if const { !BRANCHES && L::LEN > 2 && unrolled::<L>(4) } {
        // Which limb decides is unpredictable, so they all take part.
        let (x_high, y_high) = (join(x[top - 1], x_top), join(y[top - 1], y_top));
        (x_high < y_high) | (x_high == y_high) & (to_u128(a) < to_u128(b))
    } else if const { HALF_WORDS && unrolled::<L>(4) } {
        unroll!(j < 2 * L::LEN - 1, {
            let (i, flip) = (2 * L::LEN - 1 - j, if j == 0 { (flip >> 32) as u32 } else { 0 });
            if half(x, i) != half(y, i) {
                return half(x, i) ^ flip < half(y, i) ^ flip;
            }
        });
        half(x, 0) < half(y, 0)
    } else if const { COMPACT && unrolled::<L>(4) } {
        unroll_short!(j < top, {
            let (i, flip) = (top - j, if j == 0 { flip } else { 0 });
            if x[i] != y[i] {
                return x[i] ^ flip < y[i] ^ flip;
            }
        });
        if top == 0 { x_top < y_top } else { x[0] < y[0] }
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

/// Whether [`less`] takes no branch for `L`.
pub const fn is_branchless<L: Limbs>() -> bool {
    !BRANCHES && unrolled::<L>(4)
}
