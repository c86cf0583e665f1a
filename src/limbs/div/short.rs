//! Operands of up to two limbs, which is what most values are in any type.

use super::hardware::{INLINE_STEP, by_any_limb, div_2by1, words};
use super::limb;
use super::prepared::Prepared;
use crate::limbs::hint::cold_path;
use crate::limbs::mul::{self, strip};
use crate::limbs::slice::{from_u128, to_u128};
use crate::limbs::target::{CONTRACT, DIVIDES_LIMBS, DIVIDES_PAIRS, FEW_LOCALS};
use crate::limbs::thresholds::RECIPROCAL;
use crate::limbs::word::{funnel_right, join, mac, mask, spare_bits, split};
use crate::width::Limbs;

/// The quotient, and the remainder if it is wanted, for a dividend of type `A`.
#[inline(always)]
pub const fn divide<const WITH_REMAINDER: bool, A: Limbs, L: Limbs>(
    a: u128,
    d: u128,
    known: Option<&Prepared<L>>,
) -> (u128, u128) {
    #[inline(never)]
    const fn called<const WITH_REMAINDER: bool>(a: u128, d: u128) -> (u128, u128) {
        let (q, r) = pairs(a, d);
        (q, if WITH_REMAINDER { r } else { 0 })
    }
    match known {
        Some(known) if !DIVIDES_PAIRS && known.len == 1 => {
            let (mut q, d) = ([0; 2], known.normalized());
            let r = limb::stepwise(
                &mut q,
                &from_u128::<[u64; 2]>(a),
                d.limbs[0],
                d.reciprocal,
                d.shift,
            );
            (to_u128(&q), r as u128)
        }
        Some(_) if RECIPROCAL == usize::MAX => pairs(a, d),
        Some(known) if known.len == 1 => by_inverse(a, d as u64 as u128, known.inverse),
        Some(known) => by_inverse(a, d, known.inverse as u64 as u128),
        None if const { A::LEN == 1 } => of_words(a as u64, d as u64),
        // A type of two limbs is often full, and then the tests in `pairs` are unpredictable.
        None if const { DIVIDES_PAIRS && !INLINE_STEP && A::LEN == 2 } => (a / d, a % d),
        // A contract makes this a call, to spare its caller's frame. It stays inline for a divisor of one limb, which is
        // often a constant, and under CosmWasm, where the whole operator is a call.
        None if const { CONTRACT && !FEW_LOCALS && L::LEN > 1 } => called::<WITH_REMAINDER>(a, d),
        None => pairs(a, d),
    }
}

#[inline(always)]
const fn of_words(a: u64, d: u64) -> (u128, u128) {
    // On x86-64 the compiler first tests whether both fit 32 bits, which is unpredictable. Shifting such operands
    // up makes that test always fail.
    let up = if DIVIDES_PAIRS { 32 & mask((a | d) >> 32 == 0) } else { 0 };
    let (q, r) = words(a << up, d << up);
    (q as u128, (r >> up) as u128)
}

/// The quotient and the remainder.
#[cfg_attr(gint_optimized, inline(always))]
pub const fn pairs(a: u128, d: u128) -> (u128, u128) {
    let ((a0, a1), (d0, d1)) = (split(a), split(d));
    if a1 | d1 == 0 && !INLINE_STEP {
        return of_words(a0, d0);
    }
    if DIVIDES_PAIRS && !INLINE_STEP && a1 as u128 >= d {
        // One call of the compiler's routine takes both steps.
        let q = a / d0 as u128;
        return (q, a0.wrapping_sub((q as u64).wrapping_mul(d0)) as u128);
    }
    if d1 == 0 && (INLINE_STEP || !DIVIDES_PAIRS) {
        let (high, rest) = if a1 < d0 {
            (0, a1)
        } else if INLINE_STEP {
            div_2by1(a1, 0, d0)
        } else {
            words(a1, d0)
        };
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
