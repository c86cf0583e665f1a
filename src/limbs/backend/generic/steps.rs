//! Steps on a limb or two, and hints to the optimizer.

use crate::limbs::{backend::opaque, float::power_of_two, hint::hidden, mode::Sign, unrolled};
use crate::width::Limbs;

/// [`mac`] for a secret.
pub use mac as secret_mac;

/// What a mask is made from.
pub use core::convert::identity as mask_source;

/// The funnel shifts, for an amount that is no secret.
pub use crate::limbs::word::{funnel_left as shld, funnel_right as shrd};

/// `a + b + carry`, and the carry out.
#[inline(always)]
pub const fn adc(a: u64, b: u64, carry: bool) -> (u64, bool) {
    let (sum, first) = a.overflowing_add(b);
    let (sum, second) = sum.overflowing_add(carry as u64);
    (sum, first | second)
}

/// `a − b − borrow`, and the borrow out.
#[inline(always)]
pub const fn sbb(a: u64, b: u64, borrow: bool) -> (u64, bool) {
    let (difference, first) = a.overflowing_sub(b);
    let (difference, second) = difference.overflowing_sub(borrow as u64);
    (difference, first | second)
}

/// `a ± b ± carry` for secrets, and the carry out. Each carry is 0 or 1, but the optimizer must not
/// see that: for AArch64 it would branch on a `bool`, in place of adding it.
#[inline(always)]
pub fn secret_adc<S: Sign>(a: u64, b: u64, carry: u64) -> (u64, u64) {
    let apply = |a: u64, b| if S::IS_MINUS { a.overflowing_sub(b) } else { a.overflowing_add(b) };
    let (sum, first) = apply(a, b);
    let (sum, second) = apply(sum, carry);
    (sum, opaque((first | second).into()))
}

#[inline(always)]
pub const fn widening_mul(a: u64, b: u64) -> u128 {
    (a as u128).wrapping_mul(b as u128)
}

/// `a × b + c + d`, which always fits two limbs. The low one comes first.
#[inline(always)]
pub const fn mac(a: u64, b: u64, c: u64, d: u64) -> (u64, u64) {
    // This calls nothing, as each call counts toward the steps that the compiler allows a `const`.
    let sum = a as u128 * b as u128 + c as u128 + d as u128;
    (sum as u64, (sum >> 64) as u64)
}

/// `a × b`, wrapped, for a secret.
#[inline(always)]
pub const fn secret_mul(a: u64, b: u64) -> u64 {
    a.wrapping_mul(b)
}

/// Whether to branch around the work on a limb, which must then be zero.
#[inline(always)]
pub const fn skips(_: u64) -> bool {
    false
}

/// `x << shift`, for a shift below 128.
#[inline(always)]
pub const fn shl_128(x: u128, shift: u32) -> u128 {
    x << shift
}

/// `x >> shift`, for a shift below 128.
#[inline(always)]
pub const fn shr_128(x: u128, shift: u32) -> u128 {
    x >> shift
}

/// The float nearest to `±mantissa × 2^exponent`, with ties to even. The mantissa is 0 or has 63
/// bits.
#[inline(always)]
pub const fn to_f64(negative: bool, (mantissa, exponent): (i64, i32)) -> f64 {
    (if negative { -mantissa } else { mantissa }) as f64 * power_of_two(exponent)
}

/// The limbs of a modulus, which are better loaded than known. AArch64 builds each limb of a
/// constant in four instructions, and its compiler makes no chain of carries with one.
#[inline(always)]
pub const fn hide_modulus(m: &[u64]) -> &[u64] {
    hidden(m)
}

/// The count of a product's outer loop, which the optimizer unrolls if it can see it.
#[inline(always)]
pub const fn loop_count(count: usize) -> usize {
    count
}

/// A `value` of `L`, unless it has `failed`.
#[inline(always)]
pub const fn some_unless<L: Limbs, T: Copy>(failed: bool, value: T) -> Option<T> {
    if const { !unrolled::<L>(4) } {
        return if failed { None } else { Some(value) };
    }
    // Writing the value either way leaves no branch but the caller's own.
    let mut result = Some(value);
    if failed {
        result = None;
    }
    result
}
