//! Exponentials, logarithms and powers, as users call them. `powers` works them out.

use super::Decimal;
use super::powers::Base;
use crate::Rounding;
use crate::exact::ok;
use crate::int::Int;
use crate::width::{Bits, Width};

impl<const BITS: usize, const SIGNED: bool, const SCALE: u32> Decimal<Int<BITS, SIGNED>, SCALE>
where
    Bits<BITS>: Width,
{
    /// `e^self`, rounded to nearest, or `None` if that does not fit. A tiny result is 0.
    ///
    /// This, the logarithms and the powers round a value that is within 2^−32 of a unit of the true one. So
    /// only a tie or a near-tie can go either way, and a result that the type can hold is exact.
    ///
    /// ```
    /// # use gint::*;
    /// # type Wad = Decimal<U256, 18>;
    /// # let wad = |text| Wad::parse(text).unwrap();
    /// assert_eq!(Wad::ONE.checked_exp(), Some(wad("2.718281828459045235")));
    /// ```
    #[must_use]
    pub const fn checked_exp(self) -> Option<Self> {
        self.exponential(Base::E, None)
    }

    /// The natural logarithm, rounded to nearest, or `None` if `self` is not above 0 or that does not
    /// fit. In an unsigned type it does not for a value below 1.
    ///
    /// ```
    /// # use gint::*;
    /// # type Wad = Decimal<I256, 18>;
    /// # let wad = |text| Wad::parse(text).unwrap();
    /// assert_eq!(wad("0.5").checked_ln(), Some(wad("-0.693147180559945309")));
    /// ```
    #[doc(alias("log"))]
    #[must_use]
    pub const fn checked_ln(self) -> Option<Self> {
        ok(self.try_log(Base::E, None))
    }

    /// `self` to a whole power, rounded to nearest, or `None` if that does not fit. 0^0 is 1.
    ///
    /// ```
    /// # use gint::*;
    /// # type Wad = Decimal<U256, 18>;
    /// # let wad = |text| Wad::parse(text).unwrap();
    /// assert_eq!(wad("1.1").checked_pow(2), Some(wad("1.21")));
    /// ```
    #[doc(alias("powi"))]
    #[must_use]
    pub const fn checked_pow(self, exp: u32) -> Option<Self> {
        self.whole_power(exp, None)
    }

    /// `self` to any power, rounded to nearest, or `None` if that does not fit or has no value: a
    /// negative base needs a whole exponent, and 0 one that is not negative. 0^0 is 1.
    ///
    /// ```
    /// # use gint::*;
    /// # type Wad = Decimal<U256, 18>;
    /// # let wad = |text| Wad::parse(text).unwrap();
    /// assert_eq!(wad("4").checked_powd(wad("0.5")), Some(wad("2")));
    /// ```
    #[doc(alias("powf"))]
    #[must_use]
    pub const fn checked_powd(self, exp: Self) -> Option<Self> {
        ok(self.try_powd(exp, None))
    }

    /// `2^self`, as [`checked_exp`](Self::checked_exp) rounds it, or `None` if that does not fit.
    ///
    /// ```
    /// # use gint::*;
    /// # type Wad = Decimal<I256, 18>;
    /// assert_eq!(dec!(-3, Wad).checked_exp2(), Some(dec!(0.125)));
    /// ```
    #[must_use]
    pub const fn checked_exp2(self) -> Option<Self> {
        self.exponential(Base::Whole(2), None)
    }

    /// The logarithm to base 2, rounded to nearest, or `None` where [`checked_ln`](Self::checked_ln) has none or
    /// this does not fit.
    ///
    /// ```
    /// # use gint::*;
    /// # type Wad = Decimal<I256, 18>;
    /// assert_eq!(dec!(8, Wad).checked_log2(), Some(dec!(3)));
    /// ```
    #[must_use]
    pub const fn checked_log2(self) -> Option<Self> {
        ok(self.try_log(Base::Whole(2), None))
    }

    /// The same to base 10.
    ///
    /// ```
    /// # use gint::*;
    /// # type Wad = Decimal<I256, 18>;
    /// assert_eq!(dec!(0.001, Wad).checked_log10(), Some(dec!(-3)));
    /// ```
    #[must_use]
    pub const fn checked_log10(self) -> Option<Self> {
        ok(self.try_log(Base::Whole(10), None))
    }

    /// `e^self`, rounded as given, or `None` if that does not fit.
    ///
    /// In this and the next three, `Floor` is never above the true value, nor `Ceil` below it, and a result that
    /// the type can hold is exact. Any other that is within 2^−32 of a unit of such a one may be rounded one
    /// unit further out.
    ///
    /// ```
    /// # use gint::*;
    /// # type Wad = Decimal<I256, 18>;
    /// assert_eq!(Wad::ONE.checked_exp_round(Rounding::Ceil), Some(dec!(2.718281828459045236)));
    /// ```
    #[must_use]
    pub const fn checked_exp_round(self, rounding: Rounding) -> Option<Self> {
        self.exponential(Base::E, Some(rounding))
    }

    /// [`checked_ln`](Self::checked_ln), [rounded as given](Self::checked_exp_round).
    ///
    /// ```
    /// # use gint::*;
    /// # type Wad = Decimal<I256, 18>;
    /// assert_eq!(Wad::TWO.checked_ln_round(Rounding::Ceil), Some(dec!(0.693147180559945310)));
    /// ```
    #[must_use]
    pub const fn checked_ln_round(self, rounding: Rounding) -> Option<Self> {
        ok(self.try_log(Base::E, Some(rounding)))
    }

    /// [`checked_pow`](Self::checked_pow), [rounded as given](Self::checked_exp_round).
    ///
    /// ```
    /// # use gint::*;
    /// # type Wad = Decimal<I256, 18>;
    /// assert_eq!(dec!(1.1, Wad).checked_pow_round(2, Rounding::Floor), Some(dec!(1.21)));
    /// ```
    #[must_use]
    pub const fn checked_pow_round(self, exp: u32, rounding: Rounding) -> Option<Self> {
        self.whole_power(exp, Some(rounding))
    }

    /// [`checked_powd`](Self::checked_powd), [rounded as given](Self::checked_exp_round).
    ///
    /// ```
    /// # use gint::*;
    /// # type Wad = Decimal<I256, 18>;
    /// assert_eq!(dec!(4, Wad).checked_powd_round(dec!(0.5), Rounding::Ceil), Some(Wad::TWO));
    /// ```
    #[must_use]
    pub const fn checked_powd_round(self, exp: Self, rounding: Rounding) -> Option<Self> {
        ok(self.try_powd(exp, Some(rounding)))
    }
}
