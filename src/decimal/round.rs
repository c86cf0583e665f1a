//! Rounding to fewer decimals or to a step, within the type.

use super::Decimal;
use crate::ArithmeticError::{DivisionByZero, Domain};
use crate::Rounding;
use crate::exact::{Fallible, ok, or_overflow};
use crate::int::Int;
use crate::limbs::div::prepared::Constant;
use crate::limbs::ten;
use crate::width::{Bits, Width};

impl<const BITS: usize, const SIGNED: bool, const SCALE: u32> Decimal<Int<BITS, SIGNED>, SCALE>
where
    Bits<BITS>: Width,
{
    /// Rounds to so many decimal `places`, or gives `None` if that does not fit. From `SCALE` places
    /// on, nothing changes.
    ///
    /// ```
    /// # use gint::*;
    /// # type Wad = Decimal<U256, 18>;
    /// # let wad = |text| Wad::parse(text).unwrap();
    /// assert_eq!(wad("2.675").checked_round(2, Rounding::HalfEven), Some(wad("2.68")));
    /// ```
    #[doc(alias("round_dp", "round_dp_with_strategy"))]
    #[inline]
    #[must_use]
    pub const fn checked_round(self, places: u32, rounding: Rounding) -> Option<Self> {
        if places >= SCALE {
            return Some(self);
        }
        let (x, step) = (self.0.unsigned_abs(), Int(ten::power(SCALE - places).unwrap()));
        let (steps, rest) = x.div_rem(step);
        self.cut(steps.is_odd(), rest, step, rounding)
    }

    /// The multiple of `step` that the rounding picks, such as a price's tick. `HalfEven` picks the even multiple. It is
    /// `None` if that does not fit, or if `step` is not above 0.
    ///
    /// ```
    /// # use gint::*;
    /// # type Wad = Decimal<I256, 4>;
    /// assert_eq!(dec!(2500.01, Wad).checked_round_to(dec!(5), Rounding::Ceil), Some(dec!(2505)));
    /// ```
    #[inline]
    #[must_use]
    pub const fn checked_round_to(self, step: Self, rounding: Rounding) -> Option<Self> {
        ok(self.try_round_to(step, rounding))
    }

    #[inline]
    pub(super) const fn try_round_to(self, step: Self, rounding: Rounding) -> Fallible<Self> {
        if !step.0.is_positive() {
            return Err(if step.is_zero() { DivisionByZero } else { Domain });
        }
        let step = step.0.cast_unsigned();
        let (steps, rest) = self.0.unsigned_abs().div_rem(step);
        or_overflow(self.cut(steps.is_odd(), rest, step, rounding))
    }

    /// The greatest whole number that is not above it, or `None` if that does not fit.
    ///
    /// ```
    /// # use gint::*;
    /// # type Wad = Decimal<I256, 18>;
    /// assert_eq!(Wad::MIN.checked_floor(), None);
    /// ```
    #[inline]
    #[must_use]
    pub const fn checked_floor(self) -> Option<Self> {
        self.cut(false, self.fraction(), Self::UNIT, Rounding::Floor)
    }

    /// The least whole number that is not below it, or `None` if that does not fit.
    ///
    /// ```
    /// # use gint::*;
    /// # type Wad = Decimal<I256, 18>;
    /// assert_eq!(Wad::MAX.checked_ceil(), None);
    /// ```
    #[inline]
    #[must_use]
    pub const fn checked_ceil(self) -> Option<Self> {
        self.cut(false, self.fraction(), Self::UNIT, Rounding::Ceil)
    }

    /// The whole part, toward zero.
    ///
    /// ```
    /// # use gint::*;
    /// # type Wad = Decimal<I256, 18>;
    /// assert_eq!(dec!(-2.7, Wad).trunc(), dec!(-2));
    /// ```
    #[inline]
    #[must_use]
    pub const fn trunc(self) -> Self {
        Self(self.0.wrapping_sub(self.fract().0))
    }

    /// What [`trunc`](Self::trunc) drops. It has the sign of `self`.
    ///
    /// ```
    /// # use gint::*;
    /// # type Wad = Decimal<I256, 18>;
    /// assert_eq!(dec!(-2.7, Wad).fract(), dec!(-0.7));
    /// ```
    #[inline]
    #[must_use]
    pub const fn fract(self) -> Self {
        Self(self.0.sign_remainder(self.fraction().0))
    }

    #[inline(always)]
    const fn fraction(self) -> Int<BITS, false> {
        Int(Self::DIVISOR.div_rem(&self.0.unsigned_abs().0).1)
    }

    /// Rounds to a multiple of `step`, given the `rest` by which the magnitude is above one.
    #[cfg_attr(gint_inline = "always", inline(always))]
    #[cfg_attr(gint_inline = "never", inline(never))]
    const fn cut(
        self,
        is_odd: bool,
        rest: Int<BITS, false>,
        step: Int<BITS, false>,
        rounding: Rounding,
    ) -> Option<Self> {
        let (negative, below) = (self.is_negative(), self.0.unsigned_abs().wrapping_sub(rest));
        let away = rounding.goes_away(negative, is_odd, &rest.0, &step.0);
        match if away { below.checked_add(step) } else { Some(below) } {
            Some(magnitude) => Self::from_checked(Int::checked_from_magnitude(negative, magnitude)),
            None => None,
        }
    }
}
