//! Sums, products, quotients and square roots, each exact before it is rounded once.

use super::Decimal;
use crate::Rounding;
use crate::int::Int;
use crate::limbs::slice::{is_zero, resized};
use crate::limbs::{NARROW, div::limb, mul, sqrt};
use crate::width::{Bits, Width, view};

impl<const BITS: usize, const SIGNED: bool, const SCALE: u32> Decimal<Int<BITS, SIGNED>, SCALE>
where
    Bits<BITS>: Width,
{
    /// `self + rhs`, or `None` on overflow.
    ///
    /// ```
    /// # use gint::*;
    /// # type Wad = Decimal<U256, 18>;
    /// # let wad = |text| Wad::parse(text).unwrap();
    /// assert_eq!(wad("0.1").checked_add(wad("0.2")), Some(wad("0.3")));
    /// ```
    #[inline]
    #[must_use]
    pub const fn checked_add(self, rhs: Self) -> Option<Self> {
        Self::from_checked(self.0.checked_add(rhs.0))
    }

    /// `self − rhs`, or `None` on overflow.
    ///
    /// ```
    /// # use gint::*;
    /// # type Wad = Decimal<U256, 18>;
    /// # let wad = |text| Wad::parse(text).unwrap();
    /// assert_eq!(wad("0.1").checked_sub(wad("0.2")), None);
    /// ```
    #[inline]
    #[must_use]
    pub const fn checked_sub(self, rhs: Self) -> Option<Self> {
        Self::from_checked(self.0.checked_sub(rhs.0))
    }

    /// `−self`, or `None` on overflow.
    ///
    /// ```
    /// # use gint::*;
    /// # type Wad = Decimal<I256, 18>;
    /// # let wad = |text| Wad::parse(text).unwrap();
    /// assert_eq!(wad("0.1").checked_neg(), Some(wad("-0.1")));
    /// ```
    #[inline]
    #[must_use]
    pub const fn checked_neg(self) -> Option<Self> {
        Self::from_checked(self.0.checked_neg())
    }

    /// The absolute value, or `None` on overflow.
    ///
    /// ```
    /// # use gint::*;
    /// # type Wad = Decimal<I256, 18>;
    /// # let wad = |text| Wad::parse(text).unwrap();
    /// assert_eq!(wad("-0.1").checked_abs(), Some(wad("0.1")));
    /// ```
    #[inline]
    #[must_use]
    pub const fn checked_abs(self) -> Option<Self> {
        if self.is_negative() { self.checked_neg() } else { Some(self) }
    }

    /// `self × rhs`, rounded toward zero, or `None` if that does not fit.
    ///
    /// ```
    /// # use gint::*;
    /// # type Wad = Decimal<U256, 18>;
    /// assert_eq!(Wad::MAX.checked_mul(Wad::ONE), Some(Wad::MAX));
    /// ```
    #[inline]
    #[must_use]
    pub const fn checked_mul(self, rhs: Self) -> Option<Self> {
        Self::from_checked(self.scale(rhs.0, Rounding::TowardZero))
    }

    /// `self × rhs`, rounded as given, or `None` if that does not fit.
    ///
    /// ```
    /// # use gint::*;
    /// # type Wad = Decimal<U256, 18>;
    /// # let wad = |text| Wad::parse(text).unwrap();
    /// assert_eq!(wad("1e-18").checked_mul_round(wad("0.1"), Rounding::Ceil), Some(wad("1e-18")));
    /// ```
    #[inline]
    #[must_use]
    pub const fn checked_mul_round(self, rhs: Self, rounding: Rounding) -> Option<Self> {
        Self::from_checked(self.scale(rhs.0, rounding))
    }

    /// `self × rhs` as an integer, rounded as given, or `None` if that does not fit.
    ///
    /// ```
    /// # use gint::*;
    /// # type Wad = Decimal<U256, 18>;
    /// # let wad = |text| Wad::parse(text).unwrap();
    /// assert_eq!(wad("0.003").checked_mul_int(int!(1500), Rounding::Ceil), Some(int!(5)));
    /// ```
    #[doc(alias("mul_floor", "mul_ceil"))]
    #[inline]
    #[must_use]
    pub const fn checked_mul_int(
        self,
        rhs: Int<BITS, SIGNED>,
        rounding: Rounding,
    ) -> Option<Int<BITS, SIGNED>> {
        self.scale(rhs, rounding)
    }

    /// `self / rhs`, rounded toward zero, or `None` if `rhs` is 0 or that does not fit.
    ///
    /// ```
    /// # use gint::*;
    /// # type Wad = Decimal<U256, 18>;
    /// # let wad = |text| Wad::parse(text).unwrap();
    /// assert_eq!(wad("2").checked_div(wad("3")), Some(wad("0.666666666666666666")));
    /// ```
    #[inline]
    #[must_use]
    pub const fn checked_div(self, rhs: Self) -> Option<Self> {
        Self::from_checked(self.0.mul_div(Self::ONE.0, rhs.0, Rounding::TowardZero))
    }

    /// `self / rhs`, rounded as given, or `None` if `rhs` is 0 or that does not fit.
    ///
    /// ```
    /// # use gint::*;
    /// # type Wad = Decimal<U256, 18>;
    /// # let wad = |text| Wad::parse(text).unwrap();
    /// let quotient = wad("2").checked_div_round(wad("3"), Rounding::HalfEven);
    /// assert_eq!(quotient, Some(wad("0.666666666666666667")));
    /// ```
    #[inline]
    #[must_use]
    pub const fn checked_div_round(self, rhs: Self, rounding: Rounding) -> Option<Self> {
        Self::checked_from_ratio(self.0, rhs.0, rounding)
    }

    /// What is left of `self` after taking whole multiples of `rhs`, or `None` if `rhs` is 0. It has
    /// the sign of `self`.
    ///
    /// ```
    /// # use gint::*;
    /// # type Wad = Decimal<U256, 18>;
    /// # let wad = |text| Wad::parse(text).unwrap();
    /// assert_eq!(wad("5.5").checked_rem(wad("2")), Some(wad("1.5")));
    /// ```
    #[inline]
    #[must_use]
    pub const fn checked_rem(self, rhs: Self) -> Option<Self> {
        if rhs.is_zero() { None } else { Some(Self(self.0.wrapping_rem(rhs.0))) }
    }

    /// The square root, rounded down, or `None` if `self` is negative.
    ///
    /// ```
    /// # use gint::*;
    /// # type Wad = Decimal<U256, 18>;
    /// # let wad = |text| Wad::parse(text).unwrap();
    /// assert_eq!(wad("2").checked_sqrt(), Some(wad("1.414213562373095048")));
    /// ```
    #[inline]
    #[must_use]
    pub const fn checked_sqrt(self) -> Option<Self> {
        if self.is_negative() {
            return None;
        }
        Some(Self(Int(match mul::checked(&self.0.0, &Self::UNIT.0) {
            (product, false) => sqrt::sqrt(&product),
            _ => sqrt::sqrt(&mul::full_width(&self.0.0, &Self::UNIT.0))[0],
        })))
    }

    /// The raw value times `factor`, over that of 1.
    #[inline(always)]
    const fn scale(
        self,
        factor: Int<BITS, SIGNED>,
        rounding: Rounding,
    ) -> Option<Int<BITS, SIGNED>> {
        let (a, b) = (self.0.unsigned_abs().0, factor.unsigned_abs().0);
        let (q, r) = match if BITS >= 256 { mul::if_short(&a, &b) } else { None } {
            // Whether a price's product has two limbs or three is unpredictable, so both take this way.
            Some([x, y, z, 0]) if SCALE <= 19 && !NARROW => {
                let mut q = [0; 3];
                let r = limb::by_normalized(&mut q, &[x, y, z], &Self::DIVISOR.normalized());
                (resized(&q), resized(&[r]))
            }
            Some(product) => Self::DIVISOR.div_rem(&resized(&product)),
            None => match Self::DIVISOR.div_rem(&mul::full_width(&a, &b)) {
                ([q, high], r) if is_zero(view(&high)) => (q, r),
                _ => return None,
            },
        };
        let negative = self.is_negative() != factor.is_negative();
        Int::from_quotient(negative, [Int(q), Int(r), Self::UNIT], rounding)
    }
}
