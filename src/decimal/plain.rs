//! The plain forms of `Decimal`'s methods, which panic at the caller's line.

use super::Decimal;
use super::powers::Base;
use crate::Rounding;
use crate::exact::{or_fail, or_overflow};
use crate::int::Int;
use crate::width::{Bits, Width};

impl<const BITS: usize, const SIGNED: bool, const SCALE: u32> Decimal<Int<BITS, SIGNED>, SCALE>
where
    Bits<BITS>: Width,
{
    /// `self` to a whole power, as [`checked_pow`](Self::checked_pow) rounds it.
    ///
    /// # Panics
    ///
    /// If that does not fit.
    ///
    /// ```
    /// # use gint::*;
    /// # type Wad = Decimal<I256, 18>;
    /// assert_eq!(dec!(1.1, Wad).pow(2), dec!(1.21));
    /// ```
    #[doc(alias("powi", "powu"))]
    #[inline]
    #[must_use]
    #[track_caller]
    pub const fn pow(self, exp: u32) -> Self {
        or_fail(or_overflow(self.checked_pow(exp)), "attempt to exponentiate with overflow")
    }

    /// The greatest whole number that is not above it.
    ///
    /// # Panics
    ///
    /// If that does not fit.
    ///
    /// ```
    /// # use gint::*;
    /// # type Wad = Decimal<I256, 4>;
    /// assert_eq!(dec!(-2.5, Wad).floor(), dec!(-3));
    /// ```
    #[inline]
    #[must_use]
    #[track_caller]
    pub const fn floor(self) -> Self {
        or_fail(or_overflow(self.checked_floor()), "attempt to round with overflow")
    }

    /// The least whole number that is not below it.
    ///
    /// # Panics
    ///
    /// If that does not fit.
    ///
    /// ```
    /// # use gint::*;
    /// # type Wad = Decimal<I256, 4>;
    /// assert_eq!(dec!(2.1, Wad).ceil(), dec!(3));
    /// ```
    #[inline]
    #[must_use]
    #[track_caller]
    pub const fn ceil(self) -> Self {
        or_fail(or_overflow(self.checked_ceil()), "attempt to round with overflow")
    }

    /// Rounds to so many decimal `places`.
    ///
    /// # Panics
    ///
    /// If that does not fit.
    ///
    /// ```
    /// # use gint::*;
    /// # type Wad = Decimal<I256, 4>;
    /// assert_eq!(dec!(2.675, Wad).round(2, Rounding::HalfEven), dec!(2.68));
    /// ```
    #[inline]
    #[must_use]
    #[track_caller]
    pub const fn round(self, places: u32, rounding: Rounding) -> Self {
        or_fail(or_overflow(self.checked_round(places, rounding)), "attempt to round with overflow")
    }

    /// The absolute value.
    ///
    /// # Panics
    ///
    /// If that does not fit.
    ///
    /// ```
    /// # use gint::*;
    /// # type Wad = Decimal<I256, 4>;
    /// assert_eq!(dec!(-2.5, Wad).abs(), dec!(2.5));
    /// ```
    #[inline]
    #[must_use]
    #[track_caller]
    pub const fn abs(self) -> Self {
        or_fail(or_overflow(self.checked_abs()), "attempt to negate with overflow")
    }

    /// The distance between the two, in the same type.
    ///
    /// # Panics
    ///
    /// If that does not fit.
    ///
    /// ```
    /// # use gint::*;
    /// # type Wad = Decimal<I256, 4>;
    /// assert_eq!(dec!(1, Wad).abs_diff(dec!(2.5, Wad)), dec!(1.5));
    /// ```
    #[inline]
    #[must_use]
    #[track_caller]
    pub const fn abs_diff(self, other: Self) -> Self {
        or_fail(or_overflow(self.checked_abs_diff(other)), "attempt to subtract with overflow")
    }

    /// `1 / self`, rounded toward zero.
    ///
    /// # Panics
    ///
    /// If `self` is 0, or that does not fit.
    ///
    /// ```
    /// # use gint::*;
    /// # type Wad = Decimal<I256, 4>;
    /// assert_eq!(dec!(8, Wad).recip(), dec!(0.125));
    /// ```
    #[inline]
    #[must_use]
    #[track_caller]
    pub const fn recip(self) -> Self {
        or_fail(
            Decimal::ONE.try_mul_div(Decimal::ONE, self, Rounding::TowardZero),
            "attempt to divide with overflow",
        )
    }

    /// `self × rhs`, rounded as given.
    ///
    /// # Panics
    ///
    /// If that does not fit.
    ///
    /// ```
    /// # use gint::*;
    /// # type Wad = Decimal<I256, 4>;
    /// assert_eq!(dec!(0.0001, Wad).mul_round(dec!(0.1, Wad), Rounding::Ceil), dec!(0.0001));
    /// ```
    #[inline]
    #[must_use]
    #[track_caller]
    pub const fn mul_round(self, rhs: Self, rounding: Rounding) -> Self {
        or_fail(
            or_overflow(self.checked_mul_round(rhs, rounding)),
            "attempt to multiply with overflow",
        )
    }

    /// `self / rhs`, rounded as given.
    ///
    /// # Panics
    ///
    /// If `rhs` is 0, or that does not fit.
    ///
    /// ```
    /// # use gint::*;
    /// # type Wad = Decimal<I256, 4>;
    /// assert_eq!(dec!(2, Wad).div_round(dec!(3, Wad), Rounding::Ceil), dec!(0.6667));
    /// ```
    #[inline]
    #[must_use]
    #[track_caller]
    pub const fn div_round(self, rhs: Self, rounding: Rounding) -> Self {
        or_fail(self.try_mul_div(Self::ONE, rhs, rounding), "attempt to divide with overflow")
    }

    /// `self × b / d`, rounded once, toward zero.
    ///
    /// # Panics
    ///
    /// If `d` is 0, or that does not fit.
    ///
    /// ```
    /// # use gint::*;
    /// # type Wad = Decimal<I256, 4>;
    /// assert_eq!(dec!(2, Wad).mul_div(Wad::ONE, dec!(3, Wad)), dec!(0.6666));
    /// ```
    #[inline]
    #[must_use]
    #[track_caller]
    pub const fn mul_div(self, b: Self, d: Self) -> Self {
        or_fail(self.try_mul_div(b, d, Rounding::TowardZero), "attempt to multiply with overflow")
    }

    /// `self × b / d`, rounded once, as given.
    ///
    /// # Panics
    ///
    /// If `d` is 0, or that does not fit.
    ///
    /// ```
    /// # use gint::*;
    /// # type Wad = Decimal<I256, 4>;
    /// assert_eq!(dec!(2, Wad).mul_div_round(Wad::ONE, dec!(3, Wad), Rounding::Ceil), dec!(0.6667));
    /// ```
    #[inline]
    #[must_use]
    #[track_caller]
    pub const fn mul_div_round(self, b: Self, d: Self, rounding: Rounding) -> Self {
        or_fail(self.try_mul_div(b, d, rounding), "attempt to multiply with overflow")
    }

    /// The square root, rounded down.
    ///
    /// # Panics
    ///
    /// If `self` is negative.
    ///
    /// ```
    /// # use gint::*;
    /// # type Wad = Decimal<I256, 4>;
    /// assert_eq!(dec!(2, Wad).sqrt(), dec!(1.4142));
    /// ```
    #[inline]
    #[must_use]
    #[track_caller]
    pub const fn sqrt(self) -> Self {
        or_fail(self.try_sqrt(), "attempt to take a root with overflow")
    }

    /// `self` to any power, rounded to nearest.
    ///
    /// # Panics
    ///
    /// If that does not fit, or has no value: a negative base needs a whole exponent, and 0 one that is not negative.
    ///
    /// ```
    /// # use gint::*;
    /// # type Wad = Decimal<I256, 4>;
    /// assert_eq!(dec!(4, Wad).powd(dec!(0.5, Wad)), dec!(2));
    /// ```
    #[inline]
    #[must_use]
    #[track_caller]
    pub const fn powd(self, exp: Self) -> Self {
        or_fail(self.try_powd(exp, None), "attempt to exponentiate with overflow")
    }

    /// `self` to a whole power, as [`Decimal::checked_pow_stepwise`] cuts it.
    ///
    /// # Panics
    ///
    /// If a product on the way does not fit.
    ///
    /// ```
    /// # use gint::*;
    /// # type Wad = Decimal<I256, 4>;
    /// assert_eq!(dec!(1.009, Wad).pow_stepwise(4), dec!(1.0363));
    /// ```
    #[inline]
    #[must_use]
    #[track_caller]
    pub const fn pow_stepwise(self, exp: u32) -> Self {
        or_fail(
            or_overflow(self.checked_pow_stepwise(exp)),
            "attempt to exponentiate with overflow",
        )
    }

    /// `e^self`, rounded to nearest.
    ///
    /// # Panics
    ///
    /// If that does not fit.
    ///
    /// ```
    /// # use gint::*;
    /// # type Wad = Decimal<I256, 4>;
    /// assert_eq!(dec!(1, Wad).exp(), dec!(2.7183));
    /// ```
    #[inline]
    #[must_use]
    #[track_caller]
    pub const fn exp(self) -> Self {
        or_fail(or_overflow(self.checked_exp()), "attempt to exponentiate with overflow")
    }

    /// `2^self`, rounded to nearest.
    ///
    /// # Panics
    ///
    /// If that does not fit.
    ///
    /// ```
    /// # use gint::*;
    /// # type Wad = Decimal<I256, 4>;
    /// assert_eq!(dec!(10, Wad).exp2(), dec!(1024));
    /// ```
    #[inline]
    #[must_use]
    #[track_caller]
    pub const fn exp2(self) -> Self {
        or_fail(or_overflow(self.checked_exp2()), "attempt to exponentiate with overflow")
    }

    /// The natural logarithm, rounded to nearest.
    ///
    /// # Panics
    ///
    /// If `self` is not above 0, or that does not fit. In an unsigned type, a negative logarithm does not.
    ///
    /// ```
    /// # use gint::*;
    /// # type Wad = Decimal<I256, 4>;
    /// assert_eq!(dec!(2, Wad).ln(), dec!(0.6931));
    /// ```
    #[inline]
    #[must_use]
    #[track_caller]
    pub const fn ln(self) -> Self {
        or_fail(self.try_log(Base::E, None), "attempt to take a logarithm with overflow")
    }

    /// The logarithm to base 2, rounded to nearest.
    ///
    /// # Panics
    ///
    /// If `self` is not above 0, or that does not fit. In an unsigned type, a negative logarithm does not.
    ///
    /// ```
    /// # use gint::*;
    /// # type Wad = Decimal<I256, 4>;
    /// assert_eq!(dec!(8, Wad).log2(), dec!(3));
    /// ```
    #[inline]
    #[must_use]
    #[track_caller]
    pub const fn log2(self) -> Self {
        or_fail(self.try_log(Base::Whole(2), None), "attempt to take a logarithm with overflow")
    }

    /// The logarithm to base 10, rounded to nearest.
    ///
    /// # Panics
    ///
    /// If `self` is not above 0, or that does not fit. In an unsigned type, a negative logarithm does not.
    ///
    /// ```
    /// # use gint::*;
    /// # type Wad = Decimal<I256, 4>;
    /// assert_eq!(dec!(0.01, Wad).log10(), dec!(-2));
    /// ```
    #[inline]
    #[must_use]
    #[track_caller]
    pub const fn log10(self) -> Self {
        or_fail(self.try_log(Base::Whole(10), None), "attempt to take a logarithm with overflow")
    }

    /// The same number at another scale, rounded as given.
    ///
    /// # Panics
    ///
    /// If that does not fit.
    ///
    /// ```
    /// # use gint::*;
    /// # type Wad = Decimal<I256, 4>;
    /// assert_eq!(dec!(2.675, Wad).rescale::<2>(Rounding::Floor), dec!(2.67));
    /// ```
    #[inline]
    #[must_use]
    #[track_caller]
    pub const fn rescale<const TO: u32>(
        self,
        rounding: Rounding,
    ) -> Decimal<Int<BITS, SIGNED>, TO> {
        or_fail(or_overflow(self.checked_rescale(rounding)), "attempt to rescale with overflow")
    }

    /// The same number at another width or sign, and the same scale.
    ///
    /// # Panics
    ///
    /// If the number does not fit.
    ///
    /// ```
    /// # use gint::*;
    /// let (bid, ask): (Decimal<U128, 18>, Decimal<U128, 18>) = (dec!(1.5), dec!(2));
    /// assert_eq!(bid.resize::<256, true>() - ask.resize::<256, true>(), dec!(-0.5));
    /// ```
    #[inline]
    #[must_use]
    #[track_caller]
    pub const fn resize<const TO_BITS: usize, const TO_SIGNED: bool>(
        self,
    ) -> Decimal<Int<TO_BITS, TO_SIGNED>, SCALE>
    where
        Bits<TO_BITS>: Width,
    {
        Decimal::from_raw(or_fail(
            or_overflow(self.0.checked_resize()),
            "attempt to resize with overflow",
        ))
    }

    /// The multiple of `step` that the rounding picks, exactly. `HalfEven` picks the even multiple.
    ///
    /// # Panics
    ///
    /// If `step` is not above 0, or that does not fit.
    ///
    /// ```
    /// # use gint::*;
    /// # type Wad = Decimal<I256, 4>;
    /// assert_eq!(dec!(2500.01, Wad).round_to(dec!(5), Rounding::Ceil), dec!(2505));
    /// ```
    #[inline]
    #[must_use]
    #[track_caller]
    pub const fn round_to(self, step: Self, rounding: Rounding) -> Self {
        or_fail(self.try_round_to(step, rounding), "attempt to round with overflow")
    }

    /// The square root, rounded as given.
    ///
    /// # Panics
    ///
    /// If `self` is negative, or that does not fit.
    ///
    /// ```
    /// # use gint::*;
    /// # type Wad = Decimal<I256, 4>;
    /// assert_eq!(dec!(2, Wad).sqrt_round(Rounding::Ceil), dec!(1.4143));
    /// ```
    #[inline]
    #[must_use]
    #[track_caller]
    pub const fn sqrt_round(self, rounding: Rounding) -> Self {
        or_fail(self.try_sqrt_round(rounding), "attempt to take a root with overflow")
    }

    /// `self` to a whole power, as [`checked_pow_round`](Self::checked_pow_round) rounds it.
    ///
    /// # Panics
    ///
    /// If that does not fit.
    ///
    /// ```
    /// # use gint::*;
    /// # type Wad = Decimal<I256, 4>;
    /// assert_eq!(dec!(1.001, Wad).pow_round(2, Rounding::Ceil), dec!(1.0021));
    /// ```
    #[inline]
    #[must_use]
    #[track_caller]
    pub const fn pow_round(self, exp: u32, rounding: Rounding) -> Self {
        or_fail(
            or_overflow(self.checked_pow_round(exp, rounding)),
            "attempt to exponentiate with overflow",
        )
    }

    /// `self` to any power, as [`checked_powd_round`](Self::checked_powd_round) rounds it.
    ///
    /// # Panics
    ///
    /// As [`powd`](Self::powd) does.
    ///
    /// ```
    /// # use gint::*;
    /// # type Wad = Decimal<I256, 4>;
    /// assert_eq!(dec!(2, Wad).powd_round(dec!(0.5), Rounding::Ceil), dec!(1.4143));
    /// ```
    #[inline]
    #[must_use]
    #[track_caller]
    pub const fn powd_round(self, exp: Self, rounding: Rounding) -> Self {
        or_fail(self.try_powd(exp, Some(rounding)), "attempt to exponentiate with overflow")
    }

    /// e to the power `self`, as [`checked_exp_round`](Self::checked_exp_round) rounds it.
    ///
    /// # Panics
    ///
    /// If that does not fit.
    ///
    /// ```
    /// # use gint::*;
    /// # type Wad = Decimal<I256, 4>;
    /// assert_eq!(dec!(1, Wad).exp_round(Rounding::Floor), dec!(2.7182));
    /// ```
    #[inline]
    #[must_use]
    #[track_caller]
    pub const fn exp_round(self, rounding: Rounding) -> Self {
        or_fail(
            or_overflow(self.checked_exp_round(rounding)),
            "attempt to exponentiate with overflow",
        )
    }

    /// The natural logarithm, as [`checked_ln_round`](Self::checked_ln_round) rounds it.
    ///
    /// # Panics
    ///
    /// If `self` is not above 0, or that does not fit.
    ///
    /// ```
    /// # use gint::*;
    /// # type Wad = Decimal<I256, 4>;
    /// assert_eq!(dec!(2, Wad).ln_round(Rounding::Ceil), dec!(0.6932));
    /// ```
    #[inline]
    #[must_use]
    #[track_caller]
    pub const fn ln_round(self, rounding: Rounding) -> Self {
        or_fail(self.try_log(Base::E, Some(rounding)), "attempt to take a logarithm with overflow")
    }
}
