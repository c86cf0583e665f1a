//! An integer times or over a `Decimal`, with one rounding.

use super::Decimal;
use crate::ArithmeticError::{DivisionByZero, Overflow};
use crate::exact::{Fallible, ok, or_fail, or_overflow};
use crate::int::Int;
use crate::limbs::div::prepared::Constant;
use crate::limbs::slice::{resized, trimmed};
use crate::limbs::{div, mul};
use crate::width::{Bits, Concat, Limbs, Width, view, view_mut};
use crate::{Checked, Rounding, Strict};

/// # With a `Decimal`
impl<const BITS: usize, const SIGNED: bool> Int<BITS, SIGNED>
where
    Bits<BITS>: Width,
{
    /// `self × factor` as an integer, rounded as given, or `None` if that does not fit. The factor may have
    /// any width, sign and scale.
    ///
    /// ```
    /// # use gint::*;
    /// # type Wad = Decimal<I256, 18>;
    /// assert_eq!(U128::from(1500).checked_mul_decimal(Wad::bps(30), Rounding::Ceil), Some(int!(5)));
    /// ```
    #[doc(alias("mul_floor", "mul_ceil"))]
    #[inline]
    #[must_use]
    pub const fn checked_mul_decimal<const WIDTH: usize, const SIGN: bool, const SCALE: u32>(
        self,
        factor: Decimal<Int<WIDTH, SIGN>, SCALE>,
        rounding: Rounding,
    ) -> Option<Self>
    where
        Bits<WIDTH>: Width,
    {
        let (a, b) = (self.unsigned_abs().0, factor.0.unsigned_abs().0);
        let negative = self.is_negative() != factor.is_negative();
        let unit = Decimal::<Int<WIDTH, SIGN>, SCALE>::UNIT.0;
        if const { BITS <= WIDTH } {
            let parts = Decimal::<Int<WIDTH, SIGN>, SCALE>::scaled_product(&resized(view(&a)), &b);
            let Some([q, r]) = parts else { return None };
            return Self::from_any_quotient(negative, &q, &r, &unit, rounding);
        }
        let (q, r) = Decimal::<Int<WIDTH, SIGN>, SCALE>::DIVISOR.div_rem(&whole_product(&a, &b));
        Self::from_any_quotient(negative, &q, &r, &unit, rounding)
    }

    /// `self / divisor` as an integer, rounded as given, or `None` if the divisor is 0 or that does not fit.
    /// The divisor may have any width, sign and scale.
    ///
    /// ```
    /// # use gint::*;
    /// # type Wad = Decimal<I256, 18>;
    /// assert_eq!(U128::from(10).checked_div_decimal(dec!(0.3, Wad), Rounding::Floor), Some(int!(33)));
    /// ```
    #[doc(alias("checked_div_floor", "checked_div_ceil"))]
    #[inline]
    #[must_use]
    pub const fn checked_div_decimal<const WIDTH: usize, const SIGN: bool, const SCALE: u32>(
        self,
        divisor: Decimal<Int<WIDTH, SIGN>, SCALE>,
        rounding: Rounding,
    ) -> Option<Self>
    where
        Bits<WIDTH>: Width,
    {
        ok(self.try_div_decimal(divisor, rounding))
    }

    #[inline]
    const fn try_div_decimal<const WIDTH: usize, const SIGN: bool, const SCALE: u32>(
        self,
        divisor: Decimal<Int<WIDTH, SIGN>, SCALE>,
        rounding: Rounding,
    ) -> Fallible<Self>
    where
        Bits<WIDTH>: Width,
    {
        if divisor.is_zero() {
            return Err(DivisionByZero);
        }
        let (a, d) = (self.unsigned_abs().0, divisor.0.unsigned_abs().0);
        let negative = self.is_negative() != divisor.is_negative();
        let unit = Decimal::<Int<WIDTH, SIGN>, SCALE>::UNIT.0;
        if const { BITS <= WIDTH } {
            let (q, r, false) = div::product::div_rem(&resized(view(&a)), &unit, &d) else {
                return Err(Overflow);
            };
            return or_overflow(Self::from_any_quotient(negative, &q, &r, &d, rounding));
        }
        let (q, r) = div::div_rem(&whole_product(&a, &unit), &d);
        or_overflow(Self::from_any_quotient(negative, &q, &r, &d, rounding))
    }
}

/// `a × b`, where `A` is the wider type.
#[inline]
const fn whole_product<A: Limbs, B: Limbs>(a: &A, b: &B) -> Concat<A, B> {
    let mut product = Concat(A::ZERO, B::ZERO);
    mul::into::<A>(view_mut(&mut product), trimmed(view(a)), trimmed(view(b)));
    product
}

impl<const BITS: usize, const SIGNED: bool> Strict<Int<BITS, SIGNED>>
where
    Bits<BITS>: Width,
{
    /// [`mul_decimal`](Self::mul_decimal), or `None` where that panics.
    ///
    /// ```
    /// # use gint::*;
    /// # type Wad = Decimal<I256, 18>;
    /// assert_eq!(Strict(U256::MAX).checked_mul_decimal(Wad::TWO, Rounding::Floor), None);
    /// ```
    #[inline]
    #[must_use]
    pub const fn checked_mul_decimal<const WIDTH: usize, const SIGN: bool, const SCALE: u32>(
        self,
        factor: Decimal<Int<WIDTH, SIGN>, SCALE>,
        rounding: Rounding,
    ) -> Option<Self>
    where
        Bits<WIDTH>: Width,
    {
        crate::exact::methods::some(self.0.checked_mul_decimal(factor, rounding))
    }

    /// [`div_decimal`](Self::div_decimal), or `None` where that panics.
    ///
    /// ```
    /// # use gint::*;
    /// # type Wad = Decimal<I256, 18>;
    /// assert_eq!(Strict(U256::ONE).checked_div_decimal(Wad::ZERO, Rounding::Floor), None);
    /// ```
    #[inline]
    #[must_use]
    pub const fn checked_div_decimal<const WIDTH: usize, const SIGN: bool, const SCALE: u32>(
        self,
        divisor: Decimal<Int<WIDTH, SIGN>, SCALE>,
        rounding: Rounding,
    ) -> Option<Self>
    where
        Bits<WIDTH>: Width,
    {
        crate::exact::methods::some(self.0.checked_div_decimal(divisor, rounding))
    }

    /// `self × factor`, rounded as given, for a `Decimal` of any width, sign and scale.
    ///
    /// # Panics
    ///
    /// If that does not fit.
    ///
    /// ```
    /// # use gint::*;
    /// # type Wad = Decimal<I256, 4>;
    /// # type Amount = Strict<I256>;
    /// assert_eq!(Amount::of(1500).mul_decimal(dec!(0.003, Wad), Rounding::Ceil), 5);
    /// ```
    #[doc(alias("mul_floor", "mul_ceil"))]
    #[inline]
    #[must_use]
    #[track_caller]
    pub const fn mul_decimal<const WIDTH: usize, const SIGN: bool, const SCALE: u32>(
        self,
        factor: Decimal<Int<WIDTH, SIGN>, SCALE>,
        rounding: Rounding,
    ) -> Self
    where
        Bits<WIDTH>: Width,
    {
        or_fail(
            or_overflow(self.checked_mul_decimal(factor, rounding)),
            "attempt to multiply with overflow",
        )
    }

    /// `self / divisor`, rounded as given, for a `Decimal` of any width, sign and scale.
    ///
    /// # Panics
    ///
    /// If `divisor` is 0, or that does not fit.
    ///
    /// ```
    /// # use gint::*;
    /// # type Wad = Decimal<I256, 4>;
    /// # type Amount = Strict<I256>;
    /// assert_eq!(Amount::of(10).div_decimal(dec!(0.3, Wad), Rounding::Floor), 33);
    /// ```
    #[inline]
    #[must_use]
    #[track_caller]
    pub const fn div_decimal<const WIDTH: usize, const SIGN: bool, const SCALE: u32>(
        self,
        divisor: Decimal<Int<WIDTH, SIGN>, SCALE>,
        rounding: Rounding,
    ) -> Self
    where
        Bits<WIDTH>: Width,
    {
        Self(or_fail(self.0.try_div_decimal(divisor, rounding), "attempt to divide with overflow"))
    }
}

impl<const BITS: usize, const SIGNED: bool> Checked<Int<BITS, SIGNED>>
where
    Bits<BITS>: Width,
{
    /// `self × factor`, rounded as given, for a `Decimal` of any width, sign and scale.
    ///
    /// ```
    /// # use gint::*;
    /// # type Wad = Decimal<I256, 4>;
    /// let x = Checked::<U256>::of(1500);
    /// assert_eq!(x.mul_decimal(dec!(0.003, Wad), Rounding::Ceil).get(), Some(int!(5)));
    /// ```
    #[doc(alias("mul_floor", "mul_ceil"))]
    #[inline]
    pub const fn mul_decimal<const WIDTH: usize, const SIGN: bool, const SCALE: u32>(
        self,
        factor: Decimal<Int<WIDTH, SIGN>, SCALE>,
        rounding: Rounding,
    ) -> Self
    where
        Bits<WIDTH>: Width,
    {
        self.then(or_overflow(self.value.checked_mul_decimal(factor, rounding)))
    }

    /// `self / divisor`, rounded as given, for a `Decimal` of any width, sign and scale.
    ///
    /// ```
    /// # use gint::*;
    /// # type Wad = Decimal<I256, 4>;
    /// let x = Checked::<U256>::of(10);
    /// assert_eq!(x.div_decimal(dec!(0.3, Wad), Rounding::Floor).get(), Some(int!(33)));
    /// ```
    #[inline]
    pub const fn div_decimal<const WIDTH: usize, const SIGN: bool, const SCALE: u32>(
        self,
        divisor: Decimal<Int<WIDTH, SIGN>, SCALE>,
        rounding: Rounding,
    ) -> Self
    where
        Bits<WIDTH>: Width,
    {
        self.then(self.value.try_div_decimal(divisor, rounding))
    }
}
