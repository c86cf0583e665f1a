//! The plain forms of `Strict`'s methods, which panic at the caller's line.

use super::Strict;
use crate::convert::failed;
use crate::exact::{or_fail, or_overflow};
use crate::int::Int;
use crate::width::{Bits, Width};
use crate::{Integer, Rounding};

impl<const BITS: usize, const SIGNED: bool> Strict<Int<BITS, SIGNED>>
where
    Bits<BITS>: Width,
{
    /// Converts any native integer, `Int` or `Strict`.
    ///
    /// # Panics
    ///
    /// If the value does not fit.
    ///
    /// ```
    /// # use gint::*;
    /// type Amount = Strict<U256>;
    /// assert_eq!(Amount::from(u128::MAX) + 1, Amount::from(1) << 128);
    /// ```
    #[inline]
    #[must_use]
    #[track_caller]
    pub fn from(value: impl Integer) -> Self {
        match value.convert() {
            (value, None) => Self(value),
            (_, Some(cause)) => failed(core::any::type_name::<Int<BITS, SIGNED>>(), &cause),
        }
    }

    /// The same as [`from`](Self::from), under the name that [`Checked`](crate::Checked::of) has for it.
    ///
    /// # Panics
    ///
    /// If the value does not fit.
    ///
    /// ```
    /// # use gint::*;
    /// assert_eq!(Strict::<U256>::of(Strict(I128::ONE)), 1);
    /// ```
    #[inline]
    #[must_use]
    #[track_caller]
    pub fn of(value: impl Integer) -> Self {
        Self::from(value)
    }

    /// The same value at another width or sign.
    ///
    /// # Panics
    ///
    /// If the value does not fit.
    ///
    /// ```
    /// # use gint::*;
    /// let wide: Strict<U512> = Strict(I256::ONE).resize();
    /// assert_eq!(wide, 1);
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
        Strict(or_fail(or_overflow(self.0.checked_resize()), "attempt to resize with overflow"))
    }

    /// `self / rhs` and `self % rhs`, from one division.
    ///
    /// # Panics
    ///
    /// If `rhs` is 0, or the quotient does not fit.
    ///
    /// ```
    /// # use gint::*;
    /// # type Amount = Strict<I256>;
    /// assert_eq!(Amount::from(-7).div_rem(2.into()), ((-3).into(), (-1).into()));
    /// ```
    #[doc(alias("div_mod"))]
    #[inline]
    #[must_use]
    #[track_caller]
    pub const fn div_rem(self, rhs: Self) -> (Self, Self) {
        or_fail(self.0.check_division(&rhs.0), "attempt to divide with overflow");
        let (q, r) = self.0.div_rem(rhs.0);
        (Self(q), Self(r))
    }

    /// `self` to the power `exp`.
    ///
    /// # Panics
    ///
    /// On overflow.
    ///
    /// ```
    /// # use gint::*;
    /// # let n = |x: i32| Strict(I256::from(x));
    /// assert_eq!(n(10).pow(18), 10u64.pow(18));
    /// ```
    #[inline]
    #[must_use]
    #[track_caller]
    pub const fn pow(self, exp: u32) -> Self {
        or_fail(or_overflow(self.checked_pow(exp)), "attempt to multiply with overflow")
    }

    /// The absolute value.
    ///
    /// # Panics
    ///
    /// If that does not fit.
    ///
    /// ```
    /// # use gint::*;
    /// # type Amount = Strict<I256>;
    /// assert_eq!(Amount::of(-7).abs(), 7);
    /// ```
    #[inline]
    #[must_use]
    #[track_caller]
    pub const fn abs(self) -> Self {
        Self(or_fail(or_overflow(self.0.checked_abs()), "attempt to negate with overflow"))
    }

    /// The square root, rounded down.
    ///
    /// # Panics
    ///
    /// If `self` is negative.
    ///
    /// ```
    /// # use gint::*;
    /// # type Amount = Strict<I256>;
    /// assert_eq!(Amount::of(17).isqrt(), 4);
    /// ```
    #[doc(alias("integer_sqrt"))]
    #[inline]
    #[must_use]
    #[track_caller]
    pub const fn isqrt(self) -> Self {
        Self(or_fail(self.0.try_isqrt(), "attempt to take a root with overflow"))
    }

    /// `self / rhs`, rounded up.
    ///
    /// # Panics
    ///
    /// If `rhs` is 0, or that does not fit.
    ///
    /// ```
    /// # use gint::*;
    /// # type Amount = Strict<I256>;
    /// assert_eq!(Amount::of(7).div_ceil(Amount::of(2)), 4);
    /// ```
    #[inline]
    #[must_use]
    #[track_caller]
    pub const fn div_ceil(self, rhs: Self) -> Self {
        Self(or_fail(
            self.0.try_div_round(rhs.0, Rounding::Ceil),
            "attempt to divide with overflow",
        ))
    }

    /// `self / rhs`, rounded as given.
    ///
    /// # Panics
    ///
    /// If `rhs` is 0, or that does not fit.
    ///
    /// ```
    /// # use gint::*;
    /// # type Amount = Strict<I256>;
    /// assert_eq!(Amount::of(5).div_round(Amount::of(2), Rounding::HalfEven), 2);
    /// ```
    #[inline]
    #[must_use]
    #[track_caller]
    pub const fn div_round(self, rhs: Self, rounding: Rounding) -> Self {
        Self(or_fail(self.0.try_div_round(rhs.0, rounding), "attempt to divide with overflow"))
    }

    /// `self × b / d`, rounded toward zero. The product may be wider than the type.
    ///
    /// # Panics
    ///
    /// If `d` is 0, or that does not fit.
    ///
    /// ```
    /// # use gint::*;
    /// # type Amount = Strict<I256>;
    /// assert_eq!(Amount::of(7).mul_div(Amount::of(3), Amount::of(2)), 10);
    /// ```
    #[doc(alias("multiply_ratio", "mul_div_floor"))]
    #[inline]
    #[must_use]
    #[track_caller]
    pub const fn mul_div(self, b: Self, d: Self) -> Self {
        Self(or_fail(
            self.0.try_mul_div(b.0, d.0, Rounding::TowardZero),
            "attempt to multiply with overflow",
        ))
    }

    /// `self × b / d`, rounded as given. The product may be wider than the type.
    ///
    /// # Panics
    ///
    /// If `d` is 0, or that does not fit.
    ///
    /// ```
    /// # use gint::*;
    /// # type Amount = Strict<I256>;
    /// assert_eq!(Amount::of(7).mul_div_round(Amount::of(3), Amount::of(2), Rounding::Ceil), 11);
    /// ```
    #[doc(alias("mul_div_ceil"))]
    #[inline]
    #[must_use]
    #[track_caller]
    pub const fn mul_div_round(self, b: Self, d: Self, rounding: Rounding) -> Self {
        Self(or_fail(self.0.try_mul_div(b.0, d.0, rounding), "attempt to multiply with overflow"))
    }

    /// `self × b / 2^n`, rounded once, as given: the product of binary fixed point.
    ///
    /// # Panics
    ///
    /// If that does not fit.
    ///
    /// ```
    /// # use gint::*;
    /// # type Amount = Strict<I256>;
    /// assert_eq!(Amount::of(7).mul_shr(Amount::of(3), 1, Rounding::Ceil), 11);
    /// ```
    #[inline]
    #[must_use]
    #[track_caller]
    pub const fn mul_shr(self, b: Self, n: u32, rounding: Rounding) -> Self {
        Self(or_fail(
            or_overflow(self.0.checked_mul_shr(b.0, n, rounding)),
            "attempt to multiply with overflow",
        ))
    }

    /// `self × 2^n / d`, rounded once, as given: the quotient of binary fixed point.
    ///
    /// # Panics
    ///
    /// If `d` is 0, or that does not fit.
    ///
    /// ```
    /// # use gint::*;
    /// # type Amount = Strict<I256>;
    /// assert_eq!(Amount::of(1).shl_div(4, Amount::of(3), Rounding::Floor), 5);
    /// ```
    #[inline]
    #[must_use]
    #[track_caller]
    pub const fn shl_div(self, n: u32, d: Self, rounding: Rounding) -> Self {
        Self(or_fail(self.0.try_shl_div(n, d.0, rounding), "attempt to divide with overflow"))
    }

    /// Converts a `u64`, in a `const`.
    ///
    /// # Panics
    ///
    /// If the value does not fit.
    ///
    /// ```
    /// # use gint::*;
    /// assert_eq!(const { Strict::<U256>::from_u64(7) }, 7);
    /// ```
    #[inline]
    #[must_use]
    #[track_caller]
    pub const fn from_u64(value: u64) -> Self {
        Strict(Int::<64, false>::from_u64(value)).resize()
    }

    /// Converts an `i64`, in a `const`.
    ///
    /// # Panics
    ///
    /// If the value does not fit.
    ///
    /// ```
    /// # use gint::*;
    /// assert_eq!(const { Strict::<U256>::from_i64(7) }, 7);
    /// ```
    #[inline]
    #[must_use]
    #[track_caller]
    pub const fn from_i64(value: i64) -> Self {
        Strict(Int::<64, true>::from_i64(value)).resize()
    }

    /// Converts a `u128`, in a `const`.
    ///
    /// # Panics
    ///
    /// If the value does not fit.
    ///
    /// ```
    /// # use gint::*;
    /// assert_eq!(const { Strict::<U256>::from_u128(7) }, 7);
    /// ```
    #[inline]
    #[must_use]
    #[track_caller]
    pub const fn from_u128(value: u128) -> Self {
        Strict(Int::<128, false>::from_u128(value)).resize()
    }

    /// Converts an `i128`, in a `const`.
    ///
    /// # Panics
    ///
    /// If the value does not fit.
    ///
    /// ```
    /// # use gint::*;
    /// assert_eq!(const { Strict::<U256>::from_i128(7) }, 7);
    /// ```
    #[inline]
    #[must_use]
    #[track_caller]
    pub const fn from_i128(value: i128) -> Self {
        Strict(Int::<128, true>::from_i128(value)).resize()
    }

    /// `self / rhs`, rounded down.
    ///
    /// # Panics
    ///
    /// On a zero divisor, or for `MIN / -1`.
    ///
    /// ```
    /// # use gint::*;
    /// assert_eq!(Strict::<I256>::from(-7).div_floor(2.into()), -4);
    /// ```
    #[inline]
    #[must_use]
    #[track_caller]
    pub const fn div_floor(self, rhs: Self) -> Self {
        self.div_round(rhs, Rounding::Floor)
    }

    /// The quotient that leaves a remainder that is not negative.
    ///
    /// # Panics
    ///
    /// On a zero divisor, or for `MIN / -1`.
    ///
    /// ```
    /// # use gint::*;
    /// assert_eq!(Strict::<I256>::from(-7).div_euclid(4.into()), -2);
    /// ```
    #[inline]
    #[must_use]
    #[track_caller]
    pub const fn div_euclid(self, rhs: Self) -> Self {
        self.strict_div_euclid(rhs)
    }

    /// The remainder that is not negative.
    ///
    /// # Panics
    ///
    /// On a zero divisor, or for `MIN / -1`.
    ///
    /// ```
    /// # use gint::*;
    /// assert_eq!(Strict::<I256>::from(-7).rem_euclid(4.into()), 1);
    /// ```
    #[inline]
    #[must_use]
    #[track_caller]
    pub const fn rem_euclid(self, rhs: Self) -> Self {
        self.strict_rem_euclid(rhs)
    }

    /// `self << rhs`, in a `const`.
    ///
    /// # Panics
    ///
    /// If the amount is not below the width, or a bit is lost.
    ///
    /// ```
    /// # use gint::*;
    /// assert_eq!(Strict(U256::ONE).strict_shl(8), 256);
    /// ```
    #[inline]
    #[must_use]
    #[track_caller]
    pub const fn strict_shl(self, rhs: u32) -> Self {
        or_fail(or_overflow(self.checked_shl(rhs)), "attempt to shift left with overflow")
    }
}

impl<const BITS: usize> Strict<Int<BITS, false>>
where
    Bits<BITS>: Width,
{
    /// The least power of two that is not below `self`.
    ///
    /// # Panics
    ///
    /// If that does not fit.
    ///
    /// ```
    /// # use gint::*;
    /// assert_eq!(Strict::<U256>::from(5).next_power_of_two(), 8);
    /// ```
    #[inline]
    #[must_use]
    #[track_caller]
    pub const fn next_power_of_two(self) -> Self {
        or_fail(or_overflow(self.checked_next_power_of_two()), "attempt to add with overflow")
    }

    /// The least multiple of `rhs` that is not below `self`.
    ///
    /// # Panics
    ///
    /// If `rhs` is 0, or that does not fit.
    ///
    /// ```
    /// # use gint::*;
    /// assert_eq!(Strict::<U256>::from(23).next_multiple_of(8u8.into()), 24);
    /// ```
    #[inline]
    #[must_use]
    #[track_caller]
    pub const fn next_multiple_of(self, rhs: Self) -> Self {
        let multiple = self.checked_next_multiple_of(Self(rhs.0.as_divisor()));
        or_fail(or_overflow(multiple), "attempt to add with overflow")
    }
}
