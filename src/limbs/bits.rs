//! Counting and finding bits.

use super::slice::limb;
use super::word::{funnel_right, select};
use super::{hint::cold_path, shift};
use crate::limbs::backend::{bit_length, significant};
use crate::width::{Limbs, view, view_mut};

#[inline]
pub const fn bit_len(a: &[u64]) -> u32 {
    match significant(a) {
        0 => 0,
        len => len as u32 * 64 - a[len - 1].leading_zeros(),
    }
}

#[inline]
pub const fn trailing_zeros(a: &[u64]) -> u32 {
    // The bits of one register nearly always decide, and then no others need be loaded.
    if a[0] as usize != 0 {
        return (a[0] as usize).trailing_zeros();
    }
    cold_path();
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
    let i = limbs_in!(start);
    funnel_right(limb(a, i), limb(a, i + 1), start % 64)
}

#[inline(always)]
pub const fn is_power_of_two<L: Limbs>(a: &L) -> bool {
    // The bits of one register nearly always show that it is not.
    let low = view(a)[0] as usize;
    if low & low.wrapping_sub(1) != 0 {
        return false;
    }
    cold_path();
    trailing_zeros(view(a)) + 1 == bit_length(a)
}

/// The least power of two that is not below `a`, wrapped.
#[inline(always)]
pub const fn next_power_of_two<L: Limbs>(a: &L) -> L {
    shift::placed(1, bit_length(a) - is_power_of_two(a) as u32)
}

/// The low `n` bits of `a`. Above them are zeros, or if `SIGNED`, copies of the top one.
#[inline(always)]
pub const fn extended<const SIGNED: bool, L: Limbs>(a: &L, n: u32) -> L {
    let Some(top) = n.checked_sub(1) else { return L::ZERO };
    let (mut out, edge, spare) = (*a, limbs_in!(top), !top % 64);
    let raised = if SIGNED { (limb(view(a), edge) << spare) as i64 } else { 0 };
    let limbs = view_mut(&mut out);
    each_limb!(i < L::LEN, L, {
        let last = if SIGNED { (raised >> spare) as u64 } else { limbs[i] & u64::MAX >> spare };
        limbs[i] = select(i < edge, limbs[i], select(i == edge, last, (raised >> 63) as u64))
    });
    out
}
