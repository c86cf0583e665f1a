//! Counting and finding bits.

use super::slice::{limb, significant, top_index};
use super::target::STRIPS;
use super::word::funnel_right;
use crate::width::{Limbs, view};

#[inline]
pub const fn bit_len(a: &[u64]) -> u32 {
    match significant(a) {
        0 => 0,
        len => len as u32 * 64 - a[len - 1].leading_zeros(),
    }
}

/// [`bit_len`] of a whole value.
#[inline(always)]
pub const fn length<L: Limbs>(a: &L) -> u32 {
    if const { !STRIPS } {
        return bit_len(view(a));
    }
    let i = top_index(a);
    let top = view(a)[i];
    64 * i as u32 + (top | 1).ilog2() + (top != 0) as u32
}

#[inline]
pub const fn trailing_zeros(a: &[u64]) -> u32 {
    let mut i = 0;
    while i < a.len() {
        if a[i] != 0 {
            return i as u32 * 64 + a[i].trailing_zeros();
        }
        i += 1;
    }
    a.len() as u32 * 64
}

#[inline]
pub const fn count_ones(a: &[u64]) -> u32 {
    let mut count = 0;
    let mut i = 0;
    while i < a.len() {
        count += a[i].count_ones();
        i += 1;
    }
    count
}

/// The 64 bits from bit `start` upward, with zeros past the end.
#[inline]
pub const fn window(a: &[u64], start: u32) -> u64 {
    let i = start as usize / 64;
    funnel_right(limb(a, i), limb(a, i + 1), start % 64)
}
