//! Operations on one or two limbs.

use super::backend::mac;

#[inline(always)]
pub const fn join(low: u64, high: u64) -> u128 {
    (high as u128) << 64 | low as u128
}

/// Returns the low and the high limb.
#[inline(always)]
pub const fn split(x: u128) -> (u64, u64) {
    (x as u64, (x >> 64) as u64)
}

/// The low half of a limb.
pub const HALF: u64 = u32::MAX as u64;

/// `a × b + c`, which the caller knows to fit a limb. Under `overflow-checks` a plain `*` would
/// take a whole product, which is a library call on some targets.
#[inline(always)]
pub const fn mul_add(a: u64, b: u64, c: u64) -> u64 {
    debug_assert!(matches!(mac(a, b, c, 0), (_, 0)));
    a.wrapping_mul(b).wrapping_add(c)
}

/// The shift that sets the top bit of a limb that is not zero.
#[inline(always)]
pub const fn normalizing_shift(x: u64) -> u32 {
    (x | 1).leading_zeros()
}

/// All ones if `condition` holds, else zero.
#[inline(always)]
pub const fn mask(condition: bool) -> u64 {
    (condition as u64).wrapping_neg()
}

/// `yes` if `condition` holds, else `no`.
#[inline(always)]
pub const fn select(condition: bool, yes: u64, no: u64) -> u64 {
    no ^ (yes ^ no) & mask(condition)
}

/// The high limb of `(high, low) << shift`, for a shift below 64.
#[inline(always)]
pub const fn funnel_left(low: u64, high: u64, shift: u32) -> u64 {
    high << (shift & 63) | (low >> 1) >> (!shift & 63)
}

/// The low limb of `(high, low) >> shift`, for a shift below 64.
#[inline(always)]
pub const fn funnel_right(low: u64, high: u64, shift: u32) -> u64 {
    low >> (shift & 63) | (high << 1) << (!shift & 63)
}

#[inline(always)]
pub const fn min(a: usize, b: usize) -> usize {
    if a < b { a } else { b }
}
