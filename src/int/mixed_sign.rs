//! Addition and subtraction with an operand of the other sign.

use crate::int::Int;
use crate::width::{Bits, Width};

/// # An operand of the other sign
impl<const BITS: usize> Int<BITS, false>
where
    Bits<BITS>: Width,
{
    /// `self + rhs`, wrapped, and whether it overflowed.
    ///
    /// ```
    /// # use gint::{U256, int};
    /// assert_eq!(U256::ZERO.overflowing_add_signed(int!(-1)), (U256::MAX, true));
    /// ```
    #[inline]
    #[must_use]
    pub const fn overflowing_add_signed(self, rhs: Int<BITS, true>) -> (Self, bool) {
        let (sum, carry) = self.overflowing_add(rhs.cast_unsigned());
        (sum, carry != rhs.is_negative())
    }

    /// `self - rhs`, wrapped, and whether it overflowed.
    ///
    /// ```
    /// # use gint::{U256, int};
    /// assert_eq!(U256::MAX.overflowing_sub_signed(int!(-1)), (U256::ZERO, true));
    /// ```
    #[inline]
    #[must_use]
    pub const fn overflowing_sub_signed(self, rhs: Int<BITS, true>) -> (Self, bool) {
        let (difference, borrow) = self.overflowing_sub(rhs.cast_unsigned());
        (difference, borrow != rhs.is_negative())
    }

    /// `self + rhs`, wrapped.
    ///
    /// ```
    /// # use gint::{U256, int};
    /// assert_eq!(U256::from(5).wrapping_add_signed(int!(-2)), 3);
    /// ```
    #[inline]
    #[must_use]
    pub const fn wrapping_add_signed(self, rhs: Int<BITS, true>) -> Self {
        self.wrapping_add(rhs.cast_unsigned())
    }

    /// `self - rhs`, wrapped.
    ///
    /// ```
    /// # use gint::{U256, int};
    /// assert_eq!(U256::from(5).wrapping_sub_signed(int!(-2)), 7);
    /// ```
    #[inline]
    #[must_use]
    pub const fn wrapping_sub_signed(self, rhs: Int<BITS, true>) -> Self {
        self.wrapping_sub(rhs.cast_unsigned())
    }

    /// `self + rhs`, or `None` on overflow.
    ///
    /// ```
    /// # use gint::{U256, int};
    /// assert_eq!(U256::ONE.checked_add_signed(int!(-2)), None);
    /// ```
    #[inline]
    #[must_use]
    pub const fn checked_add_signed(self, rhs: Int<BITS, true>) -> Option<Self> {
        Self::exact(self.overflowing_add_signed(rhs))
    }

    /// `self - rhs`, or `None` on overflow.
    ///
    /// ```
    /// # use gint::{U256, int};
    /// assert_eq!(U256::ONE.checked_sub_signed(int!(2)), None);
    /// ```
    #[inline]
    #[must_use]
    pub const fn checked_sub_signed(self, rhs: Int<BITS, true>) -> Option<Self> {
        Self::exact(self.overflowing_sub_signed(rhs))
    }

    /// `self + rhs`, clamped to the type's range.
    ///
    /// ```
    /// # use gint::{U256, int};
    /// assert_eq!(U256::ONE.saturating_add_signed(int!(-2)), 0);
    /// ```
    #[inline]
    #[must_use]
    pub const fn saturating_add_signed(self, rhs: Int<BITS, true>) -> Self {
        Self::clamped(self.overflowing_add_signed(rhs), rhs.is_negative())
    }

    /// `self - rhs`, clamped to the type's range.
    ///
    /// ```
    /// # use gint::{U256, int};
    /// assert_eq!(U256::MAX.saturating_sub_signed(int!(-2)), U256::MAX);
    /// ```
    #[inline]
    #[must_use]
    pub const fn saturating_sub_signed(self, rhs: Int<BITS, true>) -> Self {
        Self::clamped(self.overflowing_sub_signed(rhs), !rhs.is_negative())
    }

    /// `self - rhs` as a signed value, or `None` if it does not fit.
    ///
    /// ```
    /// # use gint::{U256, int};
    /// assert_eq!(U256::ONE.checked_signed_diff(int!(3)), Some(int!(-2)));
    /// ```
    #[inline]
    #[must_use]
    pub const fn checked_signed_diff(self, rhs: Self) -> Option<Int<BITS, true>> {
        let (difference, borrow) = self.overflowing_sub(rhs);
        Int::exact((difference.cast_signed(), difference.cast_signed().is_negative() != borrow))
    }
}

impl<const BITS: usize> Int<BITS, true>
where
    Bits<BITS>: Width,
{
    /// `self + rhs`, wrapped, and whether it overflowed.
    ///
    /// ```
    /// # use gint::{I256, U256};
    /// assert_eq!(I256::MIN.overflowing_add_unsigned(U256::MAX), (I256::MAX, false));
    /// ```
    #[inline]
    #[must_use]
    pub const fn overflowing_add_unsigned(self, rhs: Int<BITS, false>) -> (Self, bool) {
        let (sum, overflow) = self.overflowing_add(rhs.cast_signed());
        (sum, overflow != rhs.cast_signed().is_negative())
    }

    /// `self - rhs`, wrapped, and whether it overflowed.
    ///
    /// ```
    /// # use gint::{I256, U256};
    /// assert_eq!(I256::MIN.overflowing_sub_unsigned(U256::ONE), (I256::MAX, true));
    /// ```
    #[inline]
    #[must_use]
    pub const fn overflowing_sub_unsigned(self, rhs: Int<BITS, false>) -> (Self, bool) {
        let (difference, overflow) = self.overflowing_sub(rhs.cast_signed());
        (difference, overflow != rhs.cast_signed().is_negative())
    }

    /// `self + rhs`, wrapped.
    ///
    /// ```
    /// # use gint::{I256, int};
    /// assert_eq!(I256::from(-5).wrapping_add_unsigned(int!(2)), -3);
    /// ```
    #[inline]
    #[must_use]
    pub const fn wrapping_add_unsigned(self, rhs: Int<BITS, false>) -> Self {
        self.wrapping_add(rhs.cast_signed())
    }

    /// `self - rhs`, wrapped.
    ///
    /// ```
    /// # use gint::{I256, int};
    /// assert_eq!(I256::ONE.wrapping_sub_unsigned(int!(2)), -1);
    /// ```
    #[inline]
    #[must_use]
    pub const fn wrapping_sub_unsigned(self, rhs: Int<BITS, false>) -> Self {
        self.wrapping_sub(rhs.cast_signed())
    }

    /// `self + rhs`, or `None` on overflow.
    ///
    /// ```
    /// # use gint::{I256, U256};
    /// assert_eq!(I256::ZERO.checked_add_unsigned(U256::MAX), None);
    /// ```
    #[inline]
    #[must_use]
    pub const fn checked_add_unsigned(self, rhs: Int<BITS, false>) -> Option<Self> {
        Self::exact(self.overflowing_add_unsigned(rhs))
    }

    /// `self - rhs`, or `None` on overflow.
    ///
    /// ```
    /// # use gint::{I256, U256};
    /// assert_eq!(I256::MAX.checked_sub_unsigned(U256::MAX), Some(I256::MIN));
    /// ```
    #[inline]
    #[must_use]
    pub const fn checked_sub_unsigned(self, rhs: Int<BITS, false>) -> Option<Self> {
        Self::exact(self.overflowing_sub_unsigned(rhs))
    }

    /// `self + rhs`, clamped to the type's range.
    ///
    /// ```
    /// # use gint::{I256, U256};
    /// assert_eq!(I256::ZERO.saturating_add_unsigned(U256::MAX), I256::MAX);
    /// ```
    #[inline]
    #[must_use]
    pub const fn saturating_add_unsigned(self, rhs: Int<BITS, false>) -> Self {
        Self::clamped(self.overflowing_add_unsigned(rhs), false)
    }

    /// `self - rhs`, clamped to the type's range.
    ///
    /// ```
    /// # use gint::{I256, U256};
    /// assert_eq!(I256::ZERO.saturating_sub_unsigned(U256::MAX), I256::MIN);
    /// ```
    #[inline]
    #[must_use]
    pub const fn saturating_sub_unsigned(self, rhs: Int<BITS, false>) -> Self {
        Self::clamped(self.overflowing_sub_unsigned(rhs), true)
    }
}
