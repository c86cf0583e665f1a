//! Operands of up to two limbs, which is what most values are in any type.

use super::hardware::{by_any_limb, div_2by1, words};
use crate::limbs::hint::cold_path;
use crate::limbs::mul::{self, strip};
use crate::limbs::slice::{from_u128, to_u128};
use crate::limbs::target::{DIVIDES_LIMBS, DIVIDES_PAIRS};
use crate::limbs::word::{funnel_right, join, mac, mask, spare_bits, split};

/// The quotient and the remainder.
#[cfg_attr(gint_optimized, inline(always))]
pub const fn pairs(a: u128, d: u128) -> (u128, u128) {
    let ((a0, a1), (d0, d1)) = (split(a), split(d));
    if a1 | d1 == 0 {
        // On x86-64 the compiler first tests whether both fit 32 bits, which is unpredictable. So they never do.
        let up = if DIVIDES_PAIRS { 32 & mask((a0 | d0) >> 32 == 0) } else { 0 };
        let (q, r) = words(a0 << up, d0 << up);
        let r = r >> up;
        return (q as u128, r as u128);
    }
    if DIVIDES_PAIRS && a1 as u128 >= d {
        return pair_by_limb(a, d0);
    }
    if !DIVIDES_PAIRS && d1 == 0 {
        let (high, rest) = if a1 < d0 { (0, a1) } else { words(a1, d0) };
        let (low, r) = by_any_limb(a0, rest, d0);
        return (join(low, high), r as u128);
    }
    if !DIVIDES_PAIRS && a1 < d1 {
        return (0, a);
    }
    // The quotient is one limb. Dropping from both sides the `s` bits by which `d` exceeds a limb
    // raises it by less than `a × 2^s / (2^63 × 2^s)² ≤ 1`, and for `s = 0` by nothing.
    let q = if DIVIDES_PAIRS {
        let s = (d1 | 1).ilog2() + (d1 != 0) as u32;
        let (low, high) = split(a >> s);
        div_2by1(low, high, (d >> s) as u64).0
    } else {
        let s = 63 - spare_bits(d1);
        let low = funnel_right(a0 >> 1 | a1 << 63, a1 >> 1, s);
        div_2by1(low, a1 >> 1 >> s, funnel_right(d0 >> 1 | d1 << 63, d1 >> 1, s)).0
    };
    // `q × d ≤ a + d`, and the two limbs of that sum wrap only where `q` is too large.
    let (low, carry) = mac(q, d0, 0, 0);
    let (high, lost) = mac(q, d1, carry, 0);
    let (r, negative) = a.overflowing_sub(join(low, high));
    if negative | (lost != 0) {
        cold_path();
        return (q.wrapping_sub(1) as u128, r.wrapping_add(d));
    }
    (q as u128, r)
}

/// The same for a divisor of one limb, by the compiler's routine.
#[inline(always)]
pub const fn pair_by_limb(a: u128, d: u64) -> (u128, u128) {
    let q = a / d as u128;
    (q, (a as u64).wrapping_sub((q as u64).wrapping_mul(d)) as u128)
}

/// The same, given `inverse = (2^128 − 1) / d` (Barrett, 1986). That is at most 1 below `2^128 / d`, so
/// the estimate is at most one too small.
#[inline(always)]
pub const fn by_inverse(a: u128, d: u128, inverse: u128) -> (u128, u128) {
    let (a, d, inverse): ([u64; 2], [u64; 2], [u64; 2]) =
        (from_u128(a), from_u128(d), from_u128(inverse));
    let q = strip::product(&a, &inverse)[1];
    let (q, r, d) =
        (to_u128(&q), to_u128(&a).wrapping_sub(to_u128(&mul::low(&q, &d))), to_u128(&d));
    let (less, below) = r.overflowing_sub(d);
    let undo = mask(below);
    (q.wrapping_add(!below as u128), less.wrapping_add(d & join(undo, undo)))
}

/// Divides a limb by a constant. A 32-bit target's compiler may call a slow routine for that.
#[inline(always)]
pub const fn by_constant<const D: u64>(a: u64) -> (u64, u64) {
    if DIVIDES_LIMBS {
        return (a / D, a % D);
    }
    // The inverse is less than 1 below `2^64 / D`, so the estimate is at most one too small.
    let q = mac(a, const { u64::MAX / D }, 0, 0).1;
    let r = a.wrapping_sub(q.wrapping_mul(D));
    if r >= D { (q + 1, r - D) } else { (q, r) }
}
