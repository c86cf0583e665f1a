//! The methods of a `Checked` decimal. Each remembers the fault on which that of `Decimal` would panic.

use super::Decimal;
use super::powers::Base;
use crate::exact::or_overflow;
use crate::int::Int;
use crate::width::{Bits, Width};
use crate::{Checked, ExactOperand, Rounding};

impl<const BITS: usize, const SIGNED: bool, const SCALE: u32>
    Checked<Decimal<Int<BITS, SIGNED>, SCALE>>
where
    Bits<BITS>: Width,
{
    /// The greatest whole number that is not above it.
    ///
    /// ```
    /// # use gint::*;
    /// # type Wad = Decimal<I256, 4>;
    /// let x = Checked::from(dec!(-2.5, Wad));
    /// assert_eq!(x.floor().get(), Some(dec!(-3)));
    /// ```
    #[inline]
    pub const fn floor(self) -> Self {
        self.then(or_overflow(self.value.checked_floor()))
    }

    /// The least whole number that is not below it.
    ///
    /// ```
    /// # use gint::*;
    /// # type Wad = Decimal<I256, 4>;
    /// let x = Checked::from(dec!(2.1, Wad));
    /// assert_eq!(x.ceil().get(), Some(dec!(3)));
    /// ```
    #[inline]
    pub const fn ceil(self) -> Self {
        self.then(or_overflow(self.value.checked_ceil()))
    }

    /// Rounds to so many decimal `places`.
    ///
    /// ```
    /// # use gint::*;
    /// # type Wad = Decimal<I256, 4>;
    /// let x = Checked::from(dec!(2.675, Wad));
    /// assert_eq!(x.round(2, Rounding::HalfEven).get(), Some(dec!(2.68)));
    /// ```
    #[inline]
    pub const fn round(self, places: u32, rounding: Rounding) -> Self {
        self.then(or_overflow(self.value.checked_round(places, rounding)))
    }

    /// The absolute value.
    ///
    /// ```
    /// # use gint::*;
    /// # type Wad = Decimal<I256, 4>;
    /// let x = Checked::from(dec!(-2.5, Wad));
    /// assert_eq!(x.abs().get(), Some(dec!(2.5)));
    /// ```
    #[inline]
    pub const fn abs(self) -> Self {
        self.then(or_overflow(self.value.checked_abs()))
    }

    /// The distance between the two, in the same type.
    ///
    /// ```
    /// # use gint::*;
    /// # type Wad = Decimal<I256, 4>;
    /// let x = Checked::from(dec!(1, Wad));
    /// assert_eq!(x.abs_diff(dec!(2.5, Wad)).get(), Some(dec!(1.5)));
    /// ```
    #[inline]
    pub fn abs_diff(self, other: impl ExactOperand<Self>) -> Self {
        self.with([other.exact()], |x, [other]| x.distance_to(other))
    }

    /// `1 / self`, rounded toward zero.
    ///
    /// ```
    /// # use gint::*;
    /// # type Wad = Decimal<I256, 4>;
    /// let x = Checked::from(dec!(8, Wad));
    /// assert_eq!(x.recip().get(), Some(dec!(0.125)));
    /// ```
    #[inline]
    pub const fn recip(self) -> Self {
        self.then(Decimal::ONE.try_mul_div(Decimal::ONE, self.value, Rounding::TowardZero))
    }

    /// `self × rhs`, rounded as given.
    ///
    /// ```
    /// # use gint::*;
    /// # type Wad = Decimal<I256, 4>;
    /// let x = Checked::from(dec!(0.0001, Wad));
    /// assert_eq!(x.mul_round(dec!(0.1, Wad), Rounding::Ceil).get(), Some(dec!(0.0001)));
    /// ```
    #[inline]
    pub fn mul_round(self, rhs: impl ExactOperand<Self>, rounding: Rounding) -> Self {
        self.with([rhs.exact()], |x, [rhs]| x.times(rhs, rounding))
    }

    /// `self / rhs`, rounded as given.
    ///
    /// ```
    /// # use gint::*;
    /// # type Wad = Decimal<I256, 4>;
    /// let x = Checked::from(dec!(2, Wad));
    /// assert_eq!(x.div_round(dec!(3, Wad), Rounding::Ceil).get(), Some(dec!(0.6667)));
    /// ```
    #[inline]
    pub fn div_round(self, rhs: impl ExactOperand<Self>, rounding: Rounding) -> Self {
        self.with([rhs.exact()], |x, [rhs]| x.over(rhs, rounding))
    }

    /// `self × b / d`, rounded once, toward zero.
    ///
    /// ```
    /// # use gint::*;
    /// # type Wad = Decimal<I256, 4>;
    /// let x = Checked::from(dec!(2, Wad));
    /// assert_eq!(x.mul_div(Wad::ONE, dec!(3, Wad)).get(), Some(dec!(0.6666)));
    /// ```
    #[inline]
    pub fn mul_div(self, b: impl ExactOperand<Self>, d: impl ExactOperand<Self>) -> Self {
        self.mul_div_round(b, d, Rounding::TowardZero)
    }

    /// `self × b / d`, rounded once, as given.
    ///
    /// ```
    /// # use gint::*;
    /// # type Wad = Decimal<I256, 4>;
    /// let x = Checked::from(dec!(2, Wad));
    /// assert_eq!(x.mul_div_round(Wad::ONE, dec!(3, Wad), Rounding::Ceil).get(), Some(dec!(0.6667)));
    /// ```
    #[inline]
    pub fn mul_div_round(
        self,
        b: impl ExactOperand<Self>,
        d: impl ExactOperand<Self>,
        rounding: Rounding,
    ) -> Self {
        self.with([b.exact(), d.exact()], |x, [b, d]| x.times_over(b, d, rounding))
    }

    /// The square root, rounded down.
    ///
    /// ```
    /// # use gint::*;
    /// # type Wad = Decimal<I256, 4>;
    /// let x = Checked::from(dec!(2, Wad));
    /// assert_eq!(x.sqrt().get(), Some(dec!(1.4142)));
    /// ```
    #[inline]
    pub const fn sqrt(self) -> Self {
        self.then(self.value.try_sqrt())
    }

    /// `self` to any power, rounded to nearest.
    ///
    /// ```
    /// # use gint::*;
    /// # type Wad = Decimal<I256, 4>;
    /// let x = Checked::from(dec!(4, Wad));
    /// assert_eq!(x.powd(dec!(0.5, Wad)).get(), Some(dec!(2)));
    /// ```
    #[inline]
    pub fn powd(self, exp: impl ExactOperand<Self>) -> Self {
        self.with([exp.exact()], |x, [exp]| x.raised_to(exp, None))
    }

    /// `self` to a whole power, as [`Decimal::checked_pow_stepwise`] cuts it.
    ///
    /// ```
    /// # use gint::*;
    /// # type Wad = Decimal<I256, 4>;
    /// let x = Checked::from(dec!(1.009, Wad));
    /// assert_eq!(x.pow_stepwise(4).get(), Some(dec!(1.0363)));
    /// ```
    #[inline]
    pub const fn pow_stepwise(self, exp: u32) -> Self {
        self.then(or_overflow(self.value.checked_pow_stepwise(exp)))
    }

    /// `e^self`, rounded to nearest.
    ///
    /// ```
    /// # use gint::*;
    /// # type Wad = Decimal<I256, 4>;
    /// let x = Checked::from(dec!(1, Wad));
    /// assert_eq!(x.exp().get(), Some(dec!(2.7183)));
    /// ```
    #[inline]
    pub const fn exp(self) -> Self {
        self.then(or_overflow(self.value.checked_exp()))
    }

    /// `2^self`, rounded to nearest.
    ///
    /// ```
    /// # use gint::*;
    /// # type Wad = Decimal<I256, 4>;
    /// let x = Checked::from(dec!(10, Wad));
    /// assert_eq!(x.exp2().get(), Some(dec!(1024)));
    /// ```
    #[inline]
    pub const fn exp2(self) -> Self {
        self.then(or_overflow(self.value.checked_exp2()))
    }

    /// The natural logarithm, rounded to nearest.
    ///
    /// ```
    /// # use gint::*;
    /// # type Wad = Decimal<I256, 4>;
    /// let x = Checked::from(dec!(2, Wad));
    /// assert_eq!(x.ln().get(), Some(dec!(0.6931)));
    /// ```
    #[inline]
    pub const fn ln(self) -> Self {
        self.then(self.value.try_log(Base::E, None))
    }

    /// The logarithm to base 2, rounded to nearest.
    ///
    /// ```
    /// # use gint::*;
    /// # type Wad = Decimal<I256, 4>;
    /// let x = Checked::from(dec!(8, Wad));
    /// assert_eq!(x.log2().get(), Some(dec!(3)));
    /// ```
    #[inline]
    pub const fn log2(self) -> Self {
        self.then(self.value.try_log(Base::Whole(2), None))
    }

    /// The logarithm to base 10, rounded to nearest.
    ///
    /// ```
    /// # use gint::*;
    /// # type Wad = Decimal<I256, 4>;
    /// let x = Checked::from(dec!(0.01, Wad));
    /// assert_eq!(x.log10().get(), Some(dec!(-2)));
    /// ```
    #[inline]
    pub const fn log10(self) -> Self {
        self.then(self.value.try_log(Base::Whole(10), None))
    }

    /// The whole part, toward zero.
    ///
    /// ```
    /// # use gint::*;
    /// # type Wad = Decimal<I256, 4>;
    /// let x = Checked::from(dec!(-2.5, Wad));
    /// assert_eq!(x.trunc().get(), Some(dec!(-2)));
    /// ```
    #[inline]
    pub const fn trunc(self) -> Self {
        Self { value: self.value.trunc(), ..self }
    }

    /// What [`trunc`](Self::trunc) drops.
    ///
    /// ```
    /// # use gint::*;
    /// # type Wad = Decimal<I256, 4>;
    /// let x = Checked::from(dec!(-2.5, Wad));
    /// assert_eq!(x.fract().get(), Some(dec!(-0.5)));
    /// ```
    #[inline]
    pub const fn fract(self) -> Self {
        Self { value: self.value.fract(), ..self }
    }

    /// −1, 0 or 1, by the sign.
    ///
    /// ```
    /// # use gint::*;
    /// # type Wad = Decimal<I256, 4>;
    /// let x = Checked::from(dec!(-2.5, Wad));
    /// assert_eq!(x.signum().get(), Some(dec!(-1)));
    /// ```
    #[inline]
    pub const fn signum(self) -> Self {
        Self { value: self.value.signum(), ..self }
    }

    /// The square root, rounded as given.
    ///
    /// ```
    /// # use gint::*;
    /// # type Wad = Decimal<I256, 4>;
    /// let x = Checked::from(dec!(2, Wad));
    /// assert_eq!(x.sqrt_round(Rounding::Ceil).get(), Some(dec!(1.4143)));
    /// ```
    #[inline]
    pub const fn sqrt_round(self, rounding: Rounding) -> Self {
        self.then(self.value.try_sqrt_round(rounding))
    }

    /// As [`Decimal::checked_pow_round`].
    ///
    /// ```
    /// # use gint::*;
    /// # type Wad = Decimal<I256, 4>;
    /// let x = Checked::from(dec!(1.001, Wad));
    /// assert_eq!(x.pow_round(2, Rounding::Ceil).get(), Some(dec!(1.0021)));
    /// ```
    #[inline]
    pub const fn pow_round(self, exp: u32, rounding: Rounding) -> Self {
        self.then(or_overflow(self.value.checked_pow_round(exp, rounding)))
    }

    /// As [`Decimal::checked_powd_round`].
    ///
    /// ```
    /// # use gint::*;
    /// # type Wad = Decimal<I256, 4>;
    /// let x = Checked::from(dec!(2, Wad));
    /// assert_eq!(x.powd_round(dec!(0.5, Wad), Rounding::Ceil).get(), Some(dec!(1.4143)));
    /// ```
    #[inline]
    pub fn powd_round(self, exp: impl ExactOperand<Self>, rounding: Rounding) -> Self {
        self.with([exp.exact()], |x, [exp]| x.raised_to(exp, Some(rounding)))
    }

    /// As [`Decimal::checked_exp_round`].
    ///
    /// ```
    /// # use gint::*;
    /// # type Wad = Decimal<I256, 4>;
    /// let x = Checked::from(dec!(1, Wad));
    /// assert_eq!(x.exp_round(Rounding::Floor).get(), Some(dec!(2.7182)));
    /// ```
    #[inline]
    pub const fn exp_round(self, rounding: Rounding) -> Self {
        self.then(or_overflow(self.value.checked_exp_round(rounding)))
    }

    /// As [`Decimal::checked_ln_round`].
    ///
    /// ```
    /// # use gint::*;
    /// # type Wad = Decimal<I256, 4>;
    /// let x = Checked::from(dec!(2, Wad));
    /// assert_eq!(x.ln_round(Rounding::Ceil).get(), Some(dec!(0.6932)));
    /// ```
    #[inline]
    pub const fn ln_round(self, rounding: Rounding) -> Self {
        self.then(self.value.try_log(Base::E, Some(rounding)))
    }

    /// As [`Decimal::pow`].
    ///
    /// ```
    /// # use gint::*;
    /// # type Wad = Decimal<I256, 4>;
    /// assert_eq!(Checked::from(dec!(1.1, Wad)).pow(2).get(), Some(dec!(1.21)));
    /// ```
    #[inline]
    pub const fn pow(self, exp: u32) -> Self {
        self.then(or_overflow(self.value.checked_pow(exp)))
    }

    /// As [`Decimal::round_to`].
    ///
    /// ```
    /// # use gint::*;
    /// # type Wad = Decimal<I256, 4>;
    /// let x = Checked::from(dec!(2500.01, Wad));
    /// assert_eq!(x.round_to(5, Rounding::Ceil).get(), Some(dec!(2505)));
    /// ```
    #[inline]
    pub fn round_to(self, step: impl ExactOperand<Self>, rounding: Rounding) -> Self {
        self.with([step.exact()], |x, [step]| x.to_step(step, rounding))
    }

    /// As [`Decimal::rescale`].
    ///
    /// ```
    /// # use gint::*;
    /// # type Wad = Decimal<I256, 4>;
    /// let x = Checked::from(dec!(2.675, Wad));
    /// assert_eq!(x.rescale::<2>(Rounding::Floor).get(), Some(dec!(2.67)));
    /// ```
    #[inline]
    pub const fn rescale<const TO: u32>(
        self,
        rounding: Rounding,
    ) -> Checked<Decimal<Int<BITS, SIGNED>, TO>> {
        Checked { value: Decimal::ZERO, fault: self.fault }
            .then(or_overflow(self.value.checked_rescale(rounding)))
    }

    /// As [`Decimal::resize`].
    ///
    /// ```
    /// # use gint::*;
    /// # type Wad = Decimal<I256, 4>;
    /// assert_eq!(Checked::from(dec!(-1, Wad)).resize::<256, false>().get(), None);
    /// ```
    #[inline]
    pub const fn resize<const TO_BITS: usize, const TO_SIGNED: bool>(
        self,
    ) -> Checked<Decimal<Int<TO_BITS, TO_SIGNED>, SCALE>>
    where
        Bits<TO_BITS>: Width,
    {
        let Checked { value, fault } =
            Checked::<Int<BITS, SIGNED>> { value: self.value.0, fault: self.fault }
                .resize::<TO_BITS, TO_SIGNED>();
        Checked { value: Decimal::from_raw(value), fault }
    }
}
