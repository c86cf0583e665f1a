//! Operations that panic on overflow, in every build.

use crate::int::Int;
use crate::width::{Bits, Width};

/// # Forms that panic
impl<const BITS: usize, const SIGNED: bool> Int<BITS, SIGNED>
where
    Bits<BITS>: Width,
{
    /// `self + rhs`.
    ///
    /// # Panics
    ///
    /// On overflow.
    ///
    /// ```
    /// # use gint::{U256, int};
    /// assert_eq!(U256::ONE.strict_add(int!(2)), 3);
    /// ```
    #[inline]
    #[must_use]
    #[track_caller]
    pub const fn strict_add(self, rhs: Self) -> Self {
        self.checked_add(rhs).expect("attempt to add with overflow")
    }

    /// `self - rhs`.
    ///
    /// # Panics
    ///
    /// On overflow.
    ///
    /// ```
    /// # use gint::{U256, int};
    /// assert_eq!(U256::from(3).strict_sub(int!(2)), 1);
    /// ```
    #[inline]
    #[must_use]
    #[track_caller]
    pub const fn strict_sub(self, rhs: Self) -> Self {
        self.checked_sub(rhs).expect("attempt to subtract with overflow")
    }

    /// `self * rhs`.
    ///
    /// # Panics
    ///
    /// On overflow.
    ///
    /// ```
    /// # use gint::{U256, int};
    /// assert_eq!(U256::from(3).strict_mul(int!(2)), 6);
    /// ```
    #[inline]
    #[must_use]
    #[track_caller]
    pub const fn strict_mul(self, rhs: Self) -> Self {
        self.checked_mul(rhs).expect("attempt to multiply with overflow")
    }

    /// `self / rhs`.
    ///
    /// # Panics
    ///
    /// On a zero divisor, and for `MIN` and −1.
    ///
    /// ```
    /// # use gint::{I256, int};
    /// assert_eq!(I256::from(-7).strict_div(int!(2)), -3);
    /// ```
    #[inline]
    #[must_use]
    #[track_caller]
    pub const fn strict_div(self, rhs: Self) -> Self {
        Self::exact(self.overflowing_div(rhs.as_divisor()))
            .expect("attempt to divide with overflow")
    }

    /// `self % rhs`.
    ///
    /// # Panics
    ///
    /// On a zero divisor, and for `MIN` and −1.
    ///
    /// ```
    /// # use gint::{I256, int};
    /// assert_eq!(I256::from(-7).strict_rem(int!(2)), -1);
    /// ```
    #[inline]
    #[must_use]
    #[track_caller]
    pub const fn strict_rem(self, rhs: Self) -> Self {
        Self::exact(self.overflowing_rem(rhs.as_divisor()))
            .expect("attempt to calculate the remainder with overflow")
    }

    /// The Euclidean quotient.
    ///
    /// # Panics
    ///
    /// On a zero divisor, and for `MIN` and −1.
    ///
    /// ```
    /// # use gint::{I256, int};
    /// assert_eq!(I256::from(-7).strict_div_euclid(int!(2)), -4);
    /// ```
    #[inline]
    #[must_use]
    #[track_caller]
    pub const fn strict_div_euclid(self, rhs: Self) -> Self {
        Self::exact(self.overflowing_div_euclid(rhs.as_divisor()))
            .expect("attempt to divide with overflow")
    }

    /// The Euclidean remainder.
    ///
    /// # Panics
    ///
    /// On a zero divisor, and for `MIN` and −1.
    ///
    /// ```
    /// # use gint::{I256, int};
    /// assert_eq!(I256::from(-7).strict_rem_euclid(int!(2)), 1);
    /// ```
    #[inline]
    #[must_use]
    #[track_caller]
    pub const fn strict_rem_euclid(self, rhs: Self) -> Self {
        Self::exact(self.overflowing_rem_euclid(rhs.as_divisor()))
            .expect("attempt to calculate the remainder with overflow")
    }

    /// `-self`.
    ///
    /// # Panics
    ///
    /// On overflow.
    ///
    /// ```
    /// # use gint::I256;
    /// assert_eq!(I256::ONE.strict_neg(), -1);
    /// ```
    #[inline]
    #[must_use]
    #[track_caller]
    pub const fn strict_neg(self) -> Self {
        self.checked_neg().expect("attempt to negate with overflow")
    }

    /// The absolute value.
    ///
    /// # Panics
    ///
    /// For a signed `MIN`.
    ///
    /// ```
    /// # use gint::I256;
    /// assert_eq!(I256::NEG_ONE.strict_abs(), 1);
    /// ```
    #[inline]
    #[must_use]
    #[track_caller]
    pub const fn strict_abs(self) -> Self {
        self.checked_abs().expect("attempt to negate with overflow")
    }

    /// `self << rhs`.
    ///
    /// # Panics
    ///
    /// If `rhs` is `BITS` or more.
    ///
    /// ```
    /// # use gint::U256;
    /// assert_eq!(U256::ONE.strict_shl(4), 16);
    /// ```
    #[inline]
    #[must_use]
    #[track_caller]
    pub const fn strict_shl(self, rhs: u32) -> Self {
        self.checked_shl(rhs).expect("attempt to shift left with overflow")
    }

    /// `self >> rhs`.
    ///
    /// # Panics
    ///
    /// If `rhs` is `BITS` or more.
    ///
    /// ```
    /// # use gint::U256;
    /// assert_eq!(U256::from(16).strict_shr(4), 1);
    /// ```
    #[inline]
    #[must_use]
    #[track_caller]
    pub const fn strict_shr(self, rhs: u32) -> Self {
        self.checked_shr(rhs).expect("attempt to shift right with overflow")
    }

    /// `self` to the power `exp`.
    ///
    /// # Panics
    ///
    /// On overflow.
    ///
    /// ```
    /// # use gint::U256;
    /// assert_eq!(U256::from(3).strict_pow(4), 81);
    /// ```
    #[inline]
    #[must_use]
    #[track_caller]
    pub const fn strict_pow(self, exp: u32) -> Self {
        self.checked_pow(exp).expect("attempt to exponentiate with overflow")
    }
}

impl<const BITS: usize> Int<BITS, false>
where
    Bits<BITS>: Width,
{
    /// `self + rhs`.
    ///
    /// # Panics
    ///
    /// On overflow.
    ///
    /// ```
    /// # use gint::{U256, int};
    /// assert_eq!(U256::from(3).strict_add_signed(int!(-2)), 1);
    /// ```
    #[inline]
    #[must_use]
    #[track_caller]
    pub const fn strict_add_signed(self, rhs: Int<BITS, true>) -> Self {
        self.checked_add_signed(rhs).expect("attempt to add with overflow")
    }

    /// `self - rhs`.
    ///
    /// # Panics
    ///
    /// On overflow.
    ///
    /// ```
    /// # use gint::{U256, int};
    /// assert_eq!(U256::from(3).strict_sub_signed(int!(-2)), 5);
    /// ```
    #[inline]
    #[must_use]
    #[track_caller]
    pub const fn strict_sub_signed(self, rhs: Int<BITS, true>) -> Self {
        self.checked_sub_signed(rhs).expect("attempt to subtract with overflow")
    }
}

impl<const BITS: usize> Int<BITS, true>
where
    Bits<BITS>: Width,
{
    /// `self + rhs`.
    ///
    /// # Panics
    ///
    /// On overflow.
    ///
    /// ```
    /// # use gint::{I256, int};
    /// assert_eq!(I256::from(-3).strict_add_unsigned(int!(2)), -1);
    /// ```
    #[inline]
    #[must_use]
    #[track_caller]
    pub const fn strict_add_unsigned(self, rhs: Int<BITS, false>) -> Self {
        self.checked_add_unsigned(rhs).expect("attempt to add with overflow")
    }

    /// `self - rhs`.
    ///
    /// # Panics
    ///
    /// On overflow.
    ///
    /// ```
    /// # use gint::{I256, int};
    /// assert_eq!(I256::from(-3).strict_sub_unsigned(int!(2)), -5);
    /// ```
    #[inline]
    #[must_use]
    #[track_caller]
    pub const fn strict_sub_unsigned(self, rhs: Int<BITS, false>) -> Self {
        self.checked_sub_unsigned(rhs).expect("attempt to subtract with overflow")
    }
}
