//! Quotients of a limb or two, from an instruction that divides one limb by another.

use crate::limbs::backend::{self, mac};
use crate::limbs::hint::cold_path;
use crate::limbs::word::{HALF, funnel_left, funnel_right, join, normalizing_shift, split};
use crate::width::Limbs;

/// The quotient and the remainder by a `d` above zero, if the processor has a quicker instruction
/// for them than a `const fn` can name. An operator tries this first.
#[inline(always)]
pub fn try_divide<A: Limbs, L: Limbs>(_: &A, _: &L) -> Option<(A, L)> {
    None
}

#[inline(always)]
pub const fn div_1by1(a: u64, d: u64) -> (u64, u64) {
    (a / d, a % d)
}

#[inline(always)]
pub const fn div_by_constant<const D: u64>(a: u64) -> (u64, u64) {
    (a / D, a % D)
}

/// Divides `(high, low)` by a normalized `d > high`: Knuth's algorithm D on halves of a limb.
#[inline]
pub const fn div_2by1(low: u64, high: u64, d: u64) -> (u64, u64) {
    debug_assert!(high < d && d >> 63 == 1);
    let (top, d_top) = (high << 32 | low >> 32, d >> 32 | 1 << 31);
    let (upper, rest) = if high >> 32 == 0 && top < d {
        (0, top)
    } else {
        corrected_digit::<32>((high / d_top, high % d_top), low >> 32, d)
    };
    let (lower, rest) = corrected_digit::<32>((rest / d_top, rest % d_top), low & HALF, d);
    (upper << 32 | lower, rest)
}

/// Finishes a division of three digits of `H` bits by a normalized `d` of two. `q` and `r` come
/// from the top two digits and the top one of `d`, and `next` is the third. Such a `q` is at most 2
/// too large (Knuth, TAOCP volume 2, section 4.3.1, theorem B).
#[inline(always)]
pub const fn corrected_digit<const H: u32>((q, r): (u64, u64), next: u64, d: u64) -> (u64, u64) {
    let all = u64::MAX >> (64 - 2 * H);
    let (have, owed) = ((r << H | next) & all, q.wrapping_mul(d & all >> H) & all);
    let r = have.wrapping_sub(owed);
    if have >= owed {
        (q, r & all)
    } else if owed - have <= d {
        (q.wrapping_sub(1), r.wrapping_add(d) & all)
    } else {
        (q.wrapping_sub(2), r.wrapping_add(d).wrapping_add(d) & all)
    }
}

/// Divides `(high, low)` by any `d > high`.
#[inline(always)]
pub const fn div_2by1_any(low: u64, high: u64, d: u64) -> (u64, u64) {
    if d >> 32 != 0 {
        return normalize_and_divide(low, high, d);
    }
    let top = high << 32 | low >> 32;
    let rest = (top % d) << 32 | low & HALF;
    (((top / d) << 32) | (rest / d), rest % d)
}

#[inline(always)]
pub const fn normalize_and_divide(low: u64, high: u64, d: u64) -> (u64, u64) {
    let shift = normalizing_shift(d);
    let (q, r) = backend::div_2by1(low << shift, funnel_left(low, high, shift), d << shift);
    (q, r >> shift)
}

/// The quotient and the remainder, by a `d` that comes from a `D`.
#[cfg_attr(gint_optimized, inline(always))]
pub const fn div_2by2<D: Limbs>(a: u128, d: u128) -> (u128, u128) {
    let ((a0, a1), (d0, d1)) = (split(a), split(d));
    if a1 | d1 == 0 {
        let (q, r) = backend::div_1by1(a0, d0);
        return (q as u128, r as u128);
    }
    if D::LEN == 1 || d1 == 0 {
        let (high, rest) = if a1 < d0 { (0, a1) } else { backend::div_1by1(a1, d0) };
        let (low, r) = backend::div_2by1_any(a0, rest, d0);
        return (join(low, high), r as u128);
    }
    if a1 < d1 {
        return (0, a);
    }
    let (low, high, top) = top_limbs(a, d);
    corrected_quotient(backend::div_2by1(low, high, top).0, a, d)
}

/// For a `d` of two limbs, drops from both sides the `s` bits by which `d` exceeds a limb. That
/// raises the quotient by less than `a × 2^s / (2^63 × 2^s)² ≤ 1`. It gives the two limbs of the
/// dividend, and the divisor's one.
#[inline(always)]
pub const fn top_limbs(a: u128, d: u128) -> (u64, u64, u64) {
    let ((a0, a1), (d0, d1)) = (split(a), split(d));
    let s = 63 - normalizing_shift(d1);
    let low = funnel_right(a0 >> 1 | a1 << 63, a1 >> 1, s);
    (low, a1 >> 1 >> s, funnel_right(d0 >> 1 | d1 << 63, d1 >> 1, s))
}

/// The quotient and the remainder, given a `q` that is right or one too large.
#[inline(always)]
pub const fn corrected_quotient(q: u64, a: u128, d: u128) -> (u128, u128) {
    // `q × d ≤ a + d`, and the two limbs of that sum wrap only where `q` is too large.
    let (low, carry) = mac(q, d as u64, 0, 0);
    let (high, lost) = mac(q, split(d).1, carry, 0);
    let (r, negative) = a.overflowing_sub(join(low, high));
    if negative | (lost != 0) {
        cold_path();
        return (q.wrapping_sub(1) as u128, r.wrapping_add(d));
    }
    (q as u128, r)
}
