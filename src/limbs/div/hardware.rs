//! One limb of a quotient, from whatever divide instruction the target has.

pub use super::fold::steps as fold_steps;
use crate::limbs::target::{DIVIDES_LIMBS, DIVIDES_PAIRS};
use crate::limbs::thresholds::RECIPROCAL;
use crate::limbs::word::{HALF, funnel_left, join, spare_bits};
use crate::width::require;

/// Whether [`div_2by1`] is one instruction. In a `const fn` it never is.
pub const INLINE_STEP: bool = false;

/// Whether so many steps by one limb are quicker on the divide than on a reciprocal, which may be known already.
#[inline(always)]
pub const fn beats_reciprocal(steps: usize, is_known: bool) -> bool {
    !is_known && steps < RECIPROCAL
}

/// Divides `(rest, next)`, three digits of `H` bits, by a normalized `d > rest` of two. The top
/// digits' quotient is at most 2 too large (Knuth, TAOCP volume 2, section 4.3.1, theorem B).
#[inline(always)]
pub const fn digit<const H: u32>(next: u64, rest: u64, d: u64) -> (u64, u64) {
    let (top, all) = (d >> H | 1 << (H - 1), u64::MAX >> (64 - 2 * H));
    let (q, r) = if H < 32 {
        ((rest as u32 / top as u32) as u64, (rest as u32 % top as u32) as u64)
    } else if DIVIDES_LIMBS {
        (rest / top, rest % top)
    } else {
        let over = rest >> 32 >= top;
        let (q, r) = by_half(rest & HALF, (rest >> 32) - if over { top } else { 0 }, top);
        (q | (over as u64) << 32, r)
    };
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

/// Divides `(high, low)` by a normalized `d > high`, all of 32 bits.
#[inline(always)]
const fn by_half(low: u64, high: u64, d: u64) -> (u64, u64) {
    let (upper, rest) = digit::<16>(low >> 16, high & HALF, d);
    let (lower, rest) = digit::<16>(low & 0xffff, rest, d);
    ((upper << 16 | lower) & HALF, rest)
}

/// Divides `(high, low)` by `d > high`, which is normalized unless [`DIVIDES_PAIRS`].
#[inline(always)]
pub const fn div_2by1(low: u64, high: u64, d: u64) -> (u64, u64) {
    debug_assert!(high < d && (DIVIDES_PAIRS || d >> 63 == 1));
    if DIVIDES_PAIRS {
        let q = (join(low, high) / d as u128) as u64;
        return (q, low.wrapping_sub(q.wrapping_mul(d)));
    }
    in_halves(low, high, d)
}

/// The same, with no call where a step is short.
#[inline(always)]
pub const fn div_2by1_inline(low: u64, high: u64, d: u64) -> (u64, u64) {
    if DIVIDES_LIMBS && !DIVIDES_PAIRS { two_digits(low, high, d) } else { div_2by1(low, high, d) }
}

#[inline]
const fn in_halves(low: u64, high: u64, d: u64) -> (u64, u64) {
    two_digits(low, high, d)
}

#[inline(always)]
const fn two_digits(low: u64, high: u64, d: u64) -> (u64, u64) {
    let top = high << 32 | low >> 32;
    let (upper, rest) =
        if high >> 32 == 0 && top < d { (0, top) } else { digit::<32>(low >> 32, high, d) };
    let (lower, rest) = digit::<32>(low & HALF, rest, d);
    (upper << 32 | lower, rest)
}

/// Divides `(high, low)` by any `d > high`.
#[inline(always)]
pub const fn by_any_limb(low: u64, high: u64, d: u64) -> (u64, u64) {
    if DIVIDES_PAIRS {
        return div_2by1(low, high, d);
    }
    if DIVIDES_LIMBS && d >> 32 == 0 {
        let top = high << 32 | low >> 32;
        let rest = (top % d) << 32 | low & HALF;
        return (((top / d) << 32) | (rest / d), rest % d);
    }
    let shift = spare_bits(d);
    let (q, r) = in_halves(low << shift, funnel_left(low, high, shift), d << shift);
    (q, r >> shift)
}

/// Divides one limb by another.
#[inline(always)]
pub const fn words(a: u64, d: u64) -> (u64, u64) {
    if DIVIDES_LIMBS {
        (a / d, a % d)
    } else if a < d {
        (0, a)
    } else if a >> 32 == 0 {
        require!(d as u32 != 0);
        ((a as u32 / d as u32) as u64, (a as u32 % d as u32) as u64)
    } else {
        by_any_limb(a, 0, d)
    }
}
