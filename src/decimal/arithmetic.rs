//! Sums, products, quotients and square roots, each exact before it is rounded once.

use super::Decimal;
use crate::ArithmeticError::Domain;
use crate::Rounding;
use crate::exact::{Fallible, ok, or_overflow};
use crate::int::{Int, Store};
use crate::limbs::div::prepared;
use crate::limbs::mode::{Minus, Plus};
use crate::limbs::slice::resized;
use crate::limbs::{add, mul, sqrt};
use crate::width::{Bits, Concat, Width, view};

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
        Self::from_checked(self.0.checked_abs())
    }

    /// `self × rhs`, rounded toward zero, or `None` if that does not fit.
    ///
    /// ```
    /// # use gint::*;
    /// # type Wad = Decimal<U256, 18>;
    /// assert_eq!(Wad::MAX.checked_mul(Wad::ONE), Some(Wad::MAX));
    /// ```
    #[cfg_attr(gint_inline_heavy = "always", inline(always))]
    #[cfg_attr(gint_inline_heavy = "never", inline(never))]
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
    #[cfg_attr(gint_inline_heavy = "always", inline(always))]
    #[cfg_attr(gint_inline_heavy = "never", inline(never))]
    #[must_use]
    pub const fn checked_div(self, rhs: Self) -> Option<Self> {
        Self::from_checked(ok(self.0.try_mul_div(Self::ONE.0, rhs.0, Rounding::TowardZero)))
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

    /// The distance between the two, or `None` if that does not fit.
    ///
    /// ```
    /// # use gint::*;
    /// # type Wad = Decimal<I256, 18>;
    /// assert_eq!(Wad::MIN.checked_abs_diff(Wad::ZERO), None);
    /// ```
    #[inline]
    #[must_use]
    pub const fn checked_abs_diff(self, other: Self) -> Option<Self> {
        Self::from_checked(Int::checked_from_magnitude(false, self.0.abs_diff(other.0)))
    }

    /// −1, 0 or 1, by the sign.
    ///
    /// ```
    /// # use gint::*;
    /// # type Wad = Decimal<I256, 18>;
    /// assert_eq!(dec!(-0.3, Wad).signum(), dec!(-1));
    /// ```
    #[inline]
    #[must_use]
    pub const fn signum(self) -> Self {
        if self.is_zero() {
            self
        } else {
            Self(Int::from_magnitude(self.is_negative(), &Self::UNIT.0))
        }
    }

    /// `self + rhs`, held to the type's range.
    ///
    /// ```
    /// # use gint::*;
    /// # type Wad = Decimal<I256, 18>;
    /// assert_eq!(Wad::MAX.saturating_add(Wad::ONE), Wad::MAX);
    /// ```
    #[inline]
    #[must_use]
    pub const fn saturating_add(self, rhs: Self) -> Self {
        Self(self.0.saturating_add(rhs.0))
    }

    /// `self − rhs`, held to the type's range.
    ///
    /// ```
    /// # use gint::*;
    /// # type Wad = Decimal<I256, 18>;
    /// assert_eq!(Wad::MAX.saturating_sub(-Wad::ONE), Wad::MAX);
    /// ```
    #[inline]
    #[must_use]
    pub const fn saturating_sub(self, rhs: Self) -> Self {
        Self(self.0.saturating_sub(rhs.0))
    }

    /// `self × rhs`, rounded toward zero and held to the type's range.
    ///
    /// ```
    /// # use gint::*;
    /// # type Wad = Decimal<I256, 18>;
    /// assert_eq!(Wad::MAX.saturating_mul(dec!(-2)), Wad::MIN);
    /// ```
    #[inline]
    #[must_use]
    pub const fn saturating_mul(self, rhs: Self) -> Self {
        match self.checked_mul(rhs) {
            Some(product) => product,
            None if self.is_negative() != rhs.is_negative() => Self::MIN,
            None => Self::MAX,
        }
    }

    /// `1 / self`, rounded toward zero, or `None` if `self` is 0 or that does not fit.
    ///
    /// ```
    /// # use gint::*;
    /// # type Wad = Decimal<I256, 18>;
    /// assert_eq!(dec!(8, Wad).checked_recip(), Some(dec!(0.125)));
    /// ```
    #[doc(alias("inv"))]
    #[inline]
    #[must_use]
    pub const fn checked_recip(self) -> Option<Self> {
        Self::ONE.checked_div(self)
    }

    /// `self × b / d`, rounded once, toward zero; or `None` if `d` is 0 or that does not fit.
    ///
    /// ```
    /// # use gint::*;
    /// # type Wad = Decimal<I256, 18>;
    /// assert_eq!(Wad::MAX.checked_mul_div(dec!(3), dec!(3)), Some(Wad::MAX));
    /// ```
    #[inline]
    #[must_use]
    pub const fn checked_mul_div(self, b: Self, d: Self) -> Option<Self> {
        Self::from_checked(self.0.checked_mul_div(b.0, d.0))
    }

    /// The same, rounded as given.
    ///
    /// ```
    /// # use gint::*;
    /// # type Wad = Decimal<I256, 18>;
    /// let part = dec!(1e-18, Wad).checked_mul_div_round(dec!(1), dec!(3), Rounding::Ceil);
    /// assert_eq!(part, Some(dec!(1e-18)));
    /// ```
    #[inline]
    #[must_use]
    pub const fn checked_mul_div_round(self, b: Self, d: Self, rounding: Rounding) -> Option<Self> {
        ok(self.try_mul_div(b, d, rounding))
    }

    #[inline]
    pub(super) const fn try_mul_div(self, b: Self, d: Self, rounding: Rounding) -> Fallible<Self> {
        match self.0.try_mul_div(b.0, d.0, rounding) {
            Ok(raw) => Ok(Self(raw)),
            Err(fault) => Err(fault),
        }
    }

    /// `self` to a whole power as cosmwasm-std's `checked_pow` gives it, bit for bit, or `None` where that
    /// fails. It cuts each product on the way, so it is less exact than [`checked_pow`](Self::checked_pow).
    ///
    /// ```
    /// # use gint::*;
    /// # type Wad = Decimal<I256, 18>;
    /// assert_eq!(dec!(1.001, Wad).checked_pow_stepwise(10), Some(dec!(1.010045120210252210)));
    /// ```
    #[must_use]
    pub const fn checked_pow_stepwise(self, mut exp: u32) -> Option<Self> {
        // The squares rise from the exponent's lowest bit, and `odd` gathers those whose bit is set.
        let (mut square, mut odd) = (self, None);
        while exp > 0 {
            if exp % 2 == 1 {
                odd = match odd {
                    Some(odd) => square.checked_mul(odd),
                    None => Some(square),
                };
                if odd.is_none() || exp == 1 {
                    return odd;
                }
            }
            let Some(next) = square.checked_mul(square) else { return None };
            (square, exp) = (next, exp / 2);
        }
        Some(Self::ONE)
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
        ok(self.try_sqrt())
    }

    #[inline]
    pub(super) const fn try_sqrt(self) -> Fallible<Self> {
        if self.is_negative() {
            return Err(Domain);
        }
        Ok(Self(Int(match mul::checked(&self.0.0, &Self::UNIT.0) {
            (product, false) => sqrt::sqrt(&product),
            _ => sqrt::sqrt(&mul::full_width(&self.0.0, &Self::UNIT.0))[0],
        })))
    }

    /// The square root, rounded as given, or `None` if `self` is negative.
    ///
    /// ```
    /// # use gint::*;
    /// # type Wad = Decimal<I256, 18>;
    /// assert_eq!(Wad::TWO.checked_sqrt_round(Rounding::Ceil), Some(dec!(1.414213562373095049)));
    /// ```
    #[inline]
    #[must_use]
    pub const fn checked_sqrt_round(self, rounding: Rounding) -> Option<Self> {
        ok(self.try_sqrt_round(rounding))
    }

    #[inline]
    pub(super) const fn try_sqrt_round(self, rounding: Rounding) -> Fallible<Self> {
        let root = match self.try_sqrt() {
            Ok(Self(Int(root))) => root,
            fault => return fault,
        };
        // The next square is `2 × root + 1` higher. The root is past the half exactly where the rest is past
        // half of that. Both fit the type and one more limb, so the products may wrap there.
        let [x, unit, wide]: [Concat<Store<BITS>, u64>; 3] =
            [resized(self.0.limbs()), resized(Self::UNIT.limbs()), resized(view(&root))];
        let rest = add::wrapping::<Minus, _>(&mul::low(&x, &unit), &mul::low(&wide, &wide));
        let gap = add::carrying::<Plus, _>(&wide, &wide, true).0;
        let away = rounding.goes_away(false, false, &rest, &gap);
        or_overflow(Self::from_checked(Int::from_rounded(false, Int(root), away)))
    }

    /// The raw value times `factor`, over that of 1.
    #[inline(always)]
    const fn scale(
        self,
        factor: Int<BITS, SIGNED>,
        rounding: Rounding,
    ) -> Option<Int<BITS, SIGNED>> {
        let Some([q, r]) = Self::scaled_product(&self.0.unsigned_abs().0, &factor.unsigned_abs().0)
        else {
            return None;
        };
        Int::from_quotient(
            self.is_negative() != factor.is_negative(),
            [Int(q), Int(r), Self::UNIT],
            rounding,
        )
    }

    /// The quotient and the remainder of `a × b` by the raw value of 1, if the quotient fits.
    #[inline(always)]
    pub(super) const fn scaled_product(
        a: &Store<BITS>,
        b: &Store<BITS>,
    ) -> Option<[Store<BITS>; 2]> {
        prepared::by_constant::<Self, _>(a, b)
    }
}
