//! Division that rounds in other ways than toward zero, and multiples.
//!
//! A zero divisor leaves the dividend as remainder; that is no reason to round.

use crate::int::Int;
use crate::width::{Bits, Width};

/// # Division that rounds
impl<const BITS: usize, const SIGNED: bool> Int<BITS, SIGNED>
where
    Bits<BITS>: Width,
{
    /// The quotient, rounded toward negative infinity.
    ///
    /// # Panics
    ///
    /// On a zero divisor. Without the default feature `divzero-checks`, that gives 0.
    ///
    /// ```
    /// # use gint::{I256, int};
    /// assert_eq!(I256::from(-7).div_floor(int!(2)), -4);
    /// ```
    #[inline]
    #[must_use]
    #[track_caller]
    pub const fn div_floor(self, rhs: Self) -> Self {
        let (q, r) = self.div_rem(rhs);
        let down = !r.is_zero() && !rhs.is_zero() && r.is_negative() != rhs.is_negative();
        q.borrowing_sub(Self::ZERO, down).0
    }

    /// The quotient, rounded toward positive infinity.
    ///
    /// # Panics
    ///
    /// On a zero divisor. Without the default feature `divzero-checks`, that gives 0.
    ///
    /// ```
    /// # use gint::{U256, int};
    /// assert_eq!(U256::from(7).div_ceil(int!(2)), 4);
    /// ```
    #[inline]
    #[must_use]
    #[track_caller]
    pub const fn div_ceil(self, rhs: Self) -> Self {
        let (q, r) = self.div_rem(rhs);
        let up = !r.is_zero() && !rhs.is_zero() && r.is_negative() == rhs.is_negative();
        q.carrying_add(Self::ZERO, up).0
    }

    /// The quotient that leaves a remainder of 0 or more. `MIN / -1` wraps.
    ///
    /// # Panics
    ///
    /// On a zero divisor. Without the default feature `divzero-checks`, that gives 0.
    ///
    /// ```
    /// # use gint::{I256, int};
    /// assert_eq!(I256::from(-7).div_euclid(int!(4)), -2);
    /// ```
    #[inline]
    #[must_use]
    #[track_caller]
    pub const fn div_euclid(self, rhs: Self) -> Self {
        let (q, r) = self.div_rem(rhs);
        if r.is_negative() { q.wrapping_sub(rhs.signum()) } else { q }
    }

    /// The least remainder that is 0 or more.
    ///
    /// # Panics
    ///
    /// On a zero divisor. Without the default feature `divzero-checks`, that gives `self`.
    ///
    /// ```
    /// # use gint::{I256, int};
    /// assert_eq!(I256::from(-7).rem_euclid(int!(4)), 1);
    /// ```
    #[doc(alias("reduce_mod"))]
    #[inline]
    #[must_use]
    #[track_caller]
    pub const fn rem_euclid(self, rhs: Self) -> Self {
        let r = self.wrapping_rem(rhs);
        if r.is_negative() { r.wrapping_add(rhs.abs()) } else { r }
    }

    /// The same as [`div_euclid`](Self::div_euclid).
    ///
    /// ```
    /// # use gint::{I256, int};
    /// assert_eq!(I256::MIN.wrapping_div_euclid(int!(-1)), I256::MIN);
    /// ```
    #[inline]
    #[must_use]
    #[track_caller]
    pub const fn wrapping_div_euclid(self, rhs: Self) -> Self {
        self.div_euclid(rhs)
    }

    /// The same as [`rem_euclid`](Self::rem_euclid).
    ///
    /// ```
    /// # use gint::{I256, int};
    /// assert_eq!(I256::MIN.wrapping_rem_euclid(int!(-1)), 0);
    /// ```
    #[inline]
    #[must_use]
    #[track_caller]
    pub const fn wrapping_rem_euclid(self, rhs: Self) -> Self {
        self.rem_euclid(rhs)
    }

    /// Whether `self` is `rhs` times some integer. Only 0 is a multiple of 0.
    ///
    /// ```
    /// # use gint::{U256, int};
    /// assert!(U256::from(12).is_multiple_of(int!(4)));
    /// ```
    #[inline]
    #[must_use]
    pub const fn is_multiple_of(self, rhs: Self) -> bool {
        if rhs.is_zero() { self.is_zero() } else { self.wrapping_rem(rhs).is_zero() }
    }
}

impl<const BITS: usize> Int<BITS, false>
where
    Bits<BITS>: Width,
{
    /// The least multiple of `rhs` that is not below `self`, wrapped.
    ///
    /// # Panics
    ///
    /// On a zero `rhs`. Without the default feature `divzero-checks`, that gives 0.
    ///
    /// ```
    /// # use gint::{U256, int};
    /// assert_eq!(U256::from(23).next_multiple_of(int!(8)), 24);
    /// ```
    #[inline]
    #[must_use]
    #[track_caller]
    pub const fn next_multiple_of(self, rhs: Self) -> Self {
        self.overflowing_next_multiple_of(rhs).0
    }

    /// The least multiple of `rhs` that is not below `self`, or `None` on overflow or a zero `rhs`.
    ///
    /// ```
    /// # use gint::{U256, int};
    /// assert_eq!(U256::MAX.checked_next_multiple_of(int!(2)), None);
    /// ```
    #[inline]
    #[must_use]
    pub const fn checked_next_multiple_of(self, rhs: Self) -> Option<Self> {
        if rhs.is_zero() { None } else { Self::exact(self.overflowing_next_multiple_of(rhs)) }
    }

    #[inline]
    #[track_caller]
    const fn overflowing_next_multiple_of(self, rhs: Self) -> (Self, bool) {
        let r = self.wrapping_rem(rhs);
        if r.is_zero() { (self, false) } else { self.overflowing_add(rhs.wrapping_sub(r)) }
    }
}
