//! The methods of `Strict` that convert, or that give an `Option`.

use super::Strict;
use crate::convert::failed;
use crate::int::Int;
use crate::ops::fail;
use crate::width::{Bits, Width};
use crate::{Integer, Number, Rounding};

impl<const BITS: usize, const SIGNED: bool> Strict<Int<BITS, SIGNED>>
where
    Bits<BITS>: Width,
{
    /// Converts any native integer or `Int`.
    ///
    /// # Panics
    ///
    /// If the value does not fit.
    ///
    /// ```
    /// # use gint::*;
    /// type Amount = Strict<U256>;
    /// assert_eq!(Amount::of(u128::MAX) + 1, U256::ONE << 128u8);
    /// ```
    #[inline]
    #[must_use]
    #[track_caller]
    pub fn of(value: impl Integer) -> Self {
        match value.convert() {
            (value, None) => Self(value),
            (_, Some(cause)) => failed(core::any::type_name::<Int<BITS, SIGNED>>(), &cause),
        }
    }

    /// Converts as [`Int::checked_from`] does, from another `Strict` too.
    ///
    /// ```
    /// # use gint::*;
    /// # let n = |x: i32| Strict(I256::from(x));
    /// assert_eq!(Strict::<U256>::checked_from(n(-1)), None);
    /// ```
    #[inline]
    #[must_use]
    pub fn checked_from(value: impl Number) -> Option<Self> {
        Int::checked_from(value).map(Self)
    }

    /// The same value at another width or sign.
    ///
    /// # Panics
    ///
    /// If the value does not fit.
    ///
    /// ```
    /// # use gint::*;
    /// # let n = |x: i32| Strict(I256::from(x));
    /// let wide: Strict<U512> = n(5).resize();
    /// assert_eq!(wide, 5);
    /// ```
    #[inline]
    #[must_use]
    #[track_caller]
    pub const fn resize<const TO_BITS: usize, const TO_SIGNED: bool>(
        self,
    ) -> Strict<Int<TO_BITS, TO_SIGNED>>
    where
        Bits<TO_BITS>: Width,
    {
        match self.0.checked_resize() {
            Some(value) => Strict(value),
            None => fail("attempt to resize with overflow"),
        }
    }

    /// Converts to a native integer or a bare `Int`.
    ///
    /// # Panics
    ///
    /// If the value does not fit.
    ///
    /// ```
    /// # use gint::*;
    /// # let n = |x: i32| Strict(I256::from(x));
    /// assert_eq!(n(300).to::<u16>(), 300);
    /// ```
    #[inline]
    #[must_use]
    #[track_caller]
    pub fn to<T: Integer>(self) -> T {
        self.0.to()
    }

    /// The same, or `None` if the value does not fit.
    ///
    /// ```
    /// # use gint::*;
    /// # let n = |x: i32| Strict(I256::from(x));
    /// assert_eq!(n(300).checked_to::<u8>(), None);
    /// ```
    #[inline]
    #[must_use]
    pub fn checked_to<T: Integer>(self) -> Option<T> {
        self.0.checked_to()
    }

    /// Whether it is 0.
    ///
    /// ```
    /// # use gint::*;
    /// # let n = |x: i32| Strict(I256::from(x));
    /// assert!(n(0).is_zero());
    /// ```
    #[inline]
    #[must_use]
    pub const fn is_zero(&self) -> bool {
        self.0.is_zero()
    }

    /// Whether it is below 0.
    ///
    /// ```
    /// # use gint::*;
    /// # let n = |x: i32| Strict(I256::from(x));
    /// assert!(n(-1).is_negative());
    /// ```
    #[inline]
    #[must_use]
    pub const fn is_negative(self) -> bool {
        self.0.is_negative()
    }

    /// The distance between the two, which always fits the unsigned type.
    ///
    /// ```
    /// # use gint::*;
    /// # let n = |x: i32| Strict(I256::from(x));
    /// assert_eq!(n(-3).abs_diff(n(4)), 7);
    /// ```
    #[inline]
    #[must_use]
    pub const fn abs_diff(self, other: Self) -> Strict<Int<BITS, false>> {
        Strict(self.0.abs_diff(other.0))
    }

    /// `self + rhs`, held to the type's range.
    ///
    /// ```
    /// # use gint::*;
    /// # let n = |x: i32| Strict(I256::from(x));
    /// assert_eq!(Strict::MAX.saturating_add(n(1)), Strict::<I256>::MAX);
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
    /// # let n = |x: i32| Strict(I256::from(x));
    /// assert_eq!(Strict::MAX.saturating_sub(n(-1)), Strict::<I256>::MAX);
    /// ```
    #[inline]
    #[must_use]
    pub const fn saturating_sub(self, rhs: Self) -> Self {
        Self(self.0.saturating_sub(rhs.0))
    }

    /// `self × rhs`, held to the type's range.
    ///
    /// ```
    /// # use gint::*;
    /// # let n = |x: i32| Strict(I256::from(x));
    /// assert_eq!(Strict::MAX.saturating_mul(n(-2)), Strict::<I256>::MIN);
    /// ```
    #[inline]
    #[must_use]
    pub const fn saturating_mul(self, rhs: Self) -> Self {
        Self(self.0.saturating_mul(rhs.0))
    }

    /// `self + rhs`, or `None` where that panics.
    ///
    /// ```
    /// # use gint::*;
    /// # let n = |x: i32| Strict(I256::from(x));
    /// assert_eq!(n(7).checked_add(n(2)), Some(n(9)));
    /// ```
    #[inline]
    #[must_use]
    pub const fn checked_add(self, rhs: Self) -> Option<Self> {
        Self::wrap(self.0.checked_add(rhs.0))
    }

    /// `self - rhs`, or `None` where that panics.
    ///
    /// ```
    /// # use gint::*;
    /// # let n = |x: i32| Strict(I256::from(x));
    /// assert_eq!(n(7).checked_sub(n(2)), Some(n(5)));
    /// ```
    #[inline]
    #[must_use]
    pub const fn checked_sub(self, rhs: Self) -> Option<Self> {
        Self::wrap(self.0.checked_sub(rhs.0))
    }

    /// `self * rhs`, or `None` where that panics.
    ///
    /// ```
    /// # use gint::*;
    /// # let n = |x: i32| Strict(I256::from(x));
    /// assert_eq!(n(7).checked_mul(n(2)), Some(n(14)));
    /// ```
    #[inline]
    #[must_use]
    pub const fn checked_mul(self, rhs: Self) -> Option<Self> {
        Self::wrap(self.0.checked_mul(rhs.0))
    }

    /// `self / rhs`, or `None` where that panics.
    ///
    /// ```
    /// # use gint::*;
    /// # let n = |x: i32| Strict(I256::from(x));
    /// assert_eq!(n(7).checked_div(n(2)), Some(n(3)));
    /// ```
    #[inline]
    #[must_use]
    pub const fn checked_div(self, rhs: Self) -> Option<Self> {
        Self::wrap(self.0.checked_div(rhs.0))
    }

    /// `self % rhs`, or `None` where that panics.
    ///
    /// ```
    /// # use gint::*;
    /// # let n = |x: i32| Strict(I256::from(x));
    /// assert_eq!(n(7).checked_rem(n(2)), Some(n(1)));
    /// ```
    #[inline]
    #[must_use]
    pub const fn checked_rem(self, rhs: Self) -> Option<Self> {
        Self::wrap(self.0.checked_rem(rhs.0))
    }

    /// `-self`, or `None` where that panics.
    ///
    /// ```
    /// # use gint::*;
    /// # let n = |x: i32| Strict(I256::from(x));
    /// assert_eq!(n(7).checked_neg(), Some(n(-7)));
    /// ```
    #[inline]
    #[must_use]
    pub const fn checked_neg(self) -> Option<Self> {
        Self::wrap(self.0.checked_neg())
    }

    /// [`pow`](Self::pow), or `None` where that panics.
    ///
    /// ```
    /// # use gint::*;
    /// # let n = |x: i32| Strict(I256::from(x));
    /// assert_eq!(n(2).checked_pow(255), None);
    /// ```
    #[inline]
    #[must_use]
    pub const fn checked_pow(self, exp: u32) -> Option<Self> {
        Self::wrap(self.0.checked_pow(exp))
    }

    /// [`div_round`](Self::div_round), or `None` where that panics.
    ///
    /// ```
    /// # use gint::*;
    /// # let n = |x: i32| Strict(I256::from(x));
    /// assert_eq!(n(7).checked_div_round(n(0), Rounding::Ceil), None);
    /// ```
    #[inline]
    #[must_use]
    pub const fn checked_div_round(self, rhs: Self, rounding: Rounding) -> Option<Self> {
        Self::wrap(self.0.checked_div_round(rhs.0, rounding))
    }

    /// [`mul_div`](Self::mul_div), or `None` where that panics.
    ///
    /// ```
    /// # use gint::*;
    /// # let n = |x: i32| Strict(I256::from(x));
    /// assert_eq!(n(7).checked_mul_div(n(3), n(2)), Some(n(10)));
    /// ```
    #[inline]
    #[must_use]
    pub const fn checked_mul_div(self, b: Self, d: Self) -> Option<Self> {
        Self::wrap(self.0.checked_mul_div(b.0, d.0))
    }

    /// [`mul_div_round`](Self::mul_div_round), or `None` where that panics.
    ///
    /// ```
    /// # use gint::*;
    /// # let n = |x: i32| Strict(I256::from(x));
    /// assert_eq!(n(7).checked_mul_div_round(n(3), n(2), Rounding::Ceil), Some(n(11)));
    /// ```
    #[inline]
    #[must_use]
    pub const fn checked_mul_div_round(self, b: Self, d: Self, rounding: Rounding) -> Option<Self> {
        Self::wrap(self.0.checked_mul_div_round(b.0, d.0, rounding))
    }

    /// [`mul_shr`](Self::mul_shr), or `None` where that panics.
    ///
    /// ```
    /// # use gint::*;
    /// # type Amount = Strict<I256>;
    /// assert_eq!(Amount::MAX.checked_mul_shr(Amount::of(4), 1, Rounding::Floor), None);
    /// ```
    #[inline]
    #[must_use]
    pub const fn checked_mul_shr(self, b: Self, n: u32, rounding: Rounding) -> Option<Self> {
        Self::wrap(self.0.checked_mul_shr(b.0, n, rounding))
    }

    /// [`shl_div`](Self::shl_div), or `None` where that panics.
    ///
    /// ```
    /// # use gint::*;
    /// # type Amount = Strict<I256>;
    /// assert_eq!(Amount::ONE.checked_shl_div(64, Amount::ZERO, Rounding::Floor), None);
    /// ```
    #[inline]
    #[must_use]
    pub const fn checked_shl_div(self, n: u32, d: Self, rounding: Rounding) -> Option<Self> {
        Self::wrap(self.0.checked_shl_div(n, d.0, rounding))
    }

    #[inline(always)]
    pub(crate) const fn wrap(result: Option<Int<BITS, SIGNED>>) -> Option<Self> {
        match result {
            Some(value) => Some(Self(value)),
            None => None,
        }
    }
}
