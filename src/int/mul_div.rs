//! A product divided, with no overflow on the way.

use super::rounding::Rounding;
use crate::ArithmeticError::{DivisionByZero, Overflow};
use crate::exact::{Fallible, ok, or_overflow};
use crate::int::Int;
use crate::limbs::div::product;
use crate::width::{Bits, Width};

/// # A product over a divisor
impl<const BITS: usize, const SIGNED: bool> Int<BITS, SIGNED>
where
    Bits<BITS>: Width,
{
    /// `self * b / d`, rounded toward zero. The product has twice the width, so only a result that
    /// does not fit, or a zero `d`, gives `None`.
    ///
    /// ```
    /// # use gint::{I256, U256, int};
    /// assert_eq!(U256::MAX.checked_mul_div(int!(2), int!(3)), Some(U256::MAX / 3 * 2));
    /// assert_eq!(I256::from(-7).checked_mul_div(int!(3), int!(2)), Some(int!(-10)));
    /// ```
    #[doc(alias("mul_div"))]
    #[inline]
    #[must_use]
    pub const fn checked_mul_div(self, b: Self, d: Self) -> Option<Self> {
        ok(self.try_mul_div(b, d, Rounding::TowardZero))
    }

    /// As [`checked_mul_div`](Self::checked_mul_div), rounded toward positive infinity.
    ///
    /// ```
    /// # use gint::{I256, U256, int};
    /// assert_eq!(U256::from(7).checked_mul_div_ceil(int!(3), int!(2)), Some(int!(11)));
    /// assert_eq!(I256::from(-7).checked_mul_div_ceil(int!(3), int!(2)), Some(int!(-10)));
    /// ```
    #[doc(alias("mul_div_rounding_up"))]
    #[inline]
    #[must_use]
    pub const fn checked_mul_div_ceil(self, b: Self, d: Self) -> Option<Self> {
        ok(self.try_mul_div(b, d, Rounding::Ceil))
    }

    /// As [`checked_mul_div`](Self::checked_mul_div), rounded as asked.
    ///
    /// ```
    /// # use gint::{Rounding, U256, int};
    /// let fee = U256::from(250).checked_mul_div_round(int!(1), int!(100), Rounding::HalfEven);
    /// assert_eq!(fee, Some(int!(2)));
    /// ```
    #[inline]
    #[must_use]
    pub const fn checked_mul_div_round(self, b: Self, d: Self, rounding: Rounding) -> Option<Self> {
        ok(self.try_mul_div(b, d, rounding))
    }

    /// The quotient of [`checked_mul_div`](Self::checked_mul_div), and the remainder, which has the
    /// sign of the product.
    ///
    /// ```
    /// # use gint::{I256, int};
    /// assert_eq!(I256::from(-7).checked_mul_div_rem(int!(3), int!(2)), Some((int!(-10), int!(-1))));
    /// ```
    #[inline]
    #[must_use]
    pub const fn checked_mul_div_rem(self, b: Self, d: Self) -> Option<(Self, Self)> {
        let Ok([q, r, _]) = self.divided_product(b, d) else { return None };
        let negative = self.is_negative() != b.is_negative();
        match Self::checked_from_magnitude(negative != d.is_negative(), q) {
            Some(q) => Some((q, Self::from_magnitude(negative, &r.0))),
            None => None,
        }
    }

    #[inline(always)]
    pub(crate) const fn try_mul_div(self, b: Self, d: Self, rounding: Rounding) -> Fallible<Self> {
        let negative = self.is_negative() ^ b.is_negative() ^ d.is_negative();
        match self.divided_product(b, d) {
            Ok(parts) => or_overflow(Self::from_quotient(negative, parts, rounding)),
            Err(fault) => Err(fault),
        }
    }

    /// The magnitudes of the quotient, the remainder and `d`, unless `d` is zero or the first is
    /// too long.
    #[inline(always)]
    const fn divided_product(self, b: Self, d: Self) -> Fallible<[Int<BITS, false>; 3]> {
        if d.is_zero() {
            return Err(DivisionByZero);
        }
        let d = d.unsigned_abs();
        match product::div_rem(&self.unsigned_abs().0, &b.unsigned_abs().0, &d.0) {
            (q, r, false) => Ok([Int(q), Int(r), d]),
            _ => Err(Overflow),
        }
    }
}
