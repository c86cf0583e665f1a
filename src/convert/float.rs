//! Floats: conversion both ways, and exact comparison.

use super::ConvertError;
use crate::int::Int;
use crate::limbs::backend;
use crate::limbs::float::{in_range, of_limb, power_of_two, top_bits};
use crate::limbs::shift;
use crate::width::{Bits, Width};
use core::cmp::Ordering;

/// A finite float's magnitude as `mantissa × 2^(exponent − 64)`, with the top bit set unless it is
/// 0.
#[inline]
fn decompose(value: f64) -> (u64, i32) {
    let (fraction, exponent) = libm::frexp(value.abs());
    ((fraction * power_of_two(64)) as u64, exponent)
}

/// # Floats
impl<const BITS: usize, const SIGNED: bool> Int<BITS, SIGNED>
where
    Bits<BITS>: Width,
{
    /// The nearest `f64`, with ties to even. Past the float's range it is infinite.
    ///
    /// ```
    /// # use gint::{U2048, U256};
    /// assert_eq!(U256::MAX.to_f64(), 2f64.powi(256));
    /// assert_eq!(U2048::MAX.to_f64(), f64::INFINITY);
    /// ```
    #[doc(alias("to_f64_lossy", "as_f64"))]
    #[inline]
    #[must_use]
    pub const fn to_f64(self) -> f64 {
        if let (Some(float), false) = (of_limb(&self.0), self.is_negative()) {
            return float;
        }
        backend::to_f64(self.is_negative(), self.top_bits())
    }

    /// The nearest `f32`, rounded once, with ties to even. Past the float's range it is infinite.
    ///
    /// ```
    /// # use gint::I256;
    /// assert_eq!(I256::from(-16_777_217).to_f32(), -16_777_216.0);
    /// ```
    #[inline]
    #[must_use]
    pub const fn to_f32(self) -> f32 {
        let (mantissa, exponent) = self.top_bits();
        let mantissa = if self.is_negative() { -mantissa } else { mantissa };
        (mantissa as f32 as f64 * power_of_two(exponent)) as f32
    }

    #[inline(always)]
    const fn top_bits(&self) -> (i64, i32) {
        if SIGNED { top_bits(&self.unsigned_abs().0) } else { top_bits(&self.0) }
    }

    /// Truncates and wraps `value`, and tells whether it was in range.
    #[inline(always)]
    pub(super) fn from_float(value: f64) -> (Self, Option<ConvertError>) {
        // Read from the bits, with no call. Zero and subnormals take a wrong top bit, far below 1.
        let bits = value.to_bits();
        let (mantissa, exponent) = (bits << 11 | 1 << 63, (bits << 1 >> 53) as i32 - 1022);
        let negative = bits >> 63 == 1;
        let error = ConvertError::out_of_range(negative);
        if exponent > f64::MAX_EXP {
            return match bits << 12 {
                0 => (if negative { Self::MIN } else { Self::MAX }, Some(error)),
                _ => (Self::ZERO, Some(ConvertError::NotANumber)),
            };
        }
        if let Some(limbs) = if negative { None } else { in_range(mantissa, exponent) } {
            return (Self(limbs), None);
        }
        let whole = mantissa.checked_shr((64 - exponent).max(0) as u32).unwrap_or(0);
        let magnitude = Int(shift::placed(whole, (exponent - 64).max(0) as u32));
        let (wrapped, overflow) = Self::with_sign(negative, magnitude);
        (wrapped, (overflow || exponent > BITS as i32).then_some(error))
    }

    /// Compares exactly: by sign, by the position of the top bit, then by the bits from there down.
    pub(crate) fn cmp_float(&self, other: f64) -> Option<Ordering> {
        let other_sign = other.partial_cmp(&0.0)?;
        let sign = self.cmp(&Self::ZERO);
        if sign != other_sign || sign.is_eq() {
            return Some(sign.cmp(&other_sign));
        }
        let order = if other.is_infinite() {
            Ordering::Less
        } else {
            // The float's 53 bits, fraction included, lie well above the integer's sticky bit.
            let (mantissa, exponent) = decompose(other);
            let (top, scale) = self.top_bits();
            (scale + 63, top as u64).cmp(&(exponent, mantissa >> 1))
        };
        Some(if sign.is_lt() { order.reverse() } else { order })
    }
}
