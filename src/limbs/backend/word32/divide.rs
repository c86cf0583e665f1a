//! Quotients of a limb, from an instruction that divides one word by another. The compiler's own
//! routine for limbs is slow.

use super::mac;
pub use crate::limbs::backend::generic::normalize_and_divide as div_2by1_any;
use crate::limbs::{backend::generic::corrected_digit, word::HALF};
use crate::width::require;

#[inline(always)]
pub const fn div_1by1(a: u64, d: u64) -> (u64, u64) {
    if a < d {
        (0, a)
    } else if a >> 32 == 0 {
        require!(d as u32 != 0);
        ((a as u32 / d as u32) as u64, (a as u32 % d as u32) as u64)
    } else {
        div_2by1_any(a, 0, d)
    }
}

/// The inverse is less than 1 below `2^64 / D`, so the estimate is at most one too small.
#[inline(always)]
pub const fn div_by_constant<const D: u64>(a: u64) -> (u64, u64) {
    let q = mac(a, const { u64::MAX / D }, 0, 0).1;
    let r = a.wrapping_sub(q.wrapping_mul(D));
    if r >= D { (q + 1, r - D) } else { (q, r) }
}

/// A build for speed copies this, as a constant divisor then takes no divide.
#[cfg_attr(all(gint_optimized, not(gint_compact)), inline(always))]
pub const fn div_2by1(low: u64, high: u64, d: u64) -> (u64, u64) {
    debug_assert!(high < d && d >> 63 == 1);
    let top = high << 32 | low >> 32;
    let (upper, rest) =
        if high >> 32 == 0 && top < d { (0, top) } else { quotient_word(low >> 32, high, d) };
    let (lower, rest) = quotient_word(low & HALF, rest, d);
    (upper << 32 | lower, rest)
}

/// Divides the three words `(rest, next)` by a normalized `d > rest`. The estimate from the top
/// words is itself a long division, on halves of a word.
#[inline(always)]
const fn quotient_word(next: u64, rest: u64, d: u64) -> (u64, u64) {
    let top = d >> 32 | 1 << 31;
    let over = rest >> 32 >= top;
    let high = (rest >> 32) - if over { top } else { 0 };
    let (upper, r) = quotient_half((rest & HALF) >> 16, high & HALF, top);
    let (lower, r) = quotient_half(rest & 0xffff, r, top);
    corrected_digit::<32>(((upper << 16 | lower) & HALF | (over as u64) << 32, r), next, d)
}

#[inline(always)]
const fn quotient_half(next: u64, rest: u64, d: u64) -> (u64, u64) {
    let (rest, top) = (rest as u32, (d >> 16 | 1 << (16 - 1)) as u32);
    corrected_digit::<16>(((rest / top) as u64, (rest % top) as u64), next, d)
}
