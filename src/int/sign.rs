//! Signs, magnitudes and negation.

use super::Store;
use crate::int::Int;
use crate::limbs::add::negate_if;
use crate::width::{Bits, Width};

/// # Signs
impl<const BITS: usize, const SIGNED: bool> Int<BITS, SIGNED>
where
    Bits<BITS>: Width,
{
    /// Whether the value is below 0, which an unsigned one never is.
    ///
    /// ```
    /// # use gint::{I256, U256};
    /// assert!(I256::MIN.is_negative() && !U256::MAX.is_negative());
    /// ```
    #[inline]
    #[must_use]
    pub const fn is_negative(self) -> bool {
        self.sign_limb() != 0
    }

    /// Whether the value is above 0.
    ///
    /// ```
    /// # use gint::I256;
    /// assert!(I256::ONE.is_positive() && !I256::ZERO.is_positive());
    /// ```
    #[inline]
    #[must_use]
    pub const fn is_positive(self) -> bool {
        !self.is_negative() && !self.is_zero()
    }

    /// Returns −1, 0 or 1, by the sign.
    ///
    /// ```
    /// # use gint::I256;
    /// assert_eq!(I256::from(-9).signum(), -1);
    /// ```
    #[inline]
    #[must_use]
    pub const fn signum(self) -> Self {
        Self::from_magnitude(self.is_negative(), &Self::from_limb(self.to_bool() as u64).0)
    }

    /// Reads the same bits as signed.
    ///
    /// ```
    /// # use gint::U256;
    /// assert_eq!(U256::MAX.cast_signed(), -1);
    /// ```
    #[doc(alias("from_raw"))]
    #[inline]
    #[must_use]
    pub const fn cast_signed(self) -> Int<BITS, true> {
        Int(self.0)
    }

    /// Reads the same bits as unsigned.
    ///
    /// ```
    /// # use gint::{I256, U256};
    /// assert_eq!(I256::NEG_ONE.cast_unsigned(), U256::MAX);
    /// ```
    #[doc(alias("into_raw"))]
    #[inline]
    #[must_use]
    pub const fn cast_unsigned(self) -> Int<BITS, false> {
        Int(self.0)
    }

    /// The absolute value as an unsigned integer, which cannot overflow.
    ///
    /// ```
    /// # use gint::{I256, U256};
    /// assert_eq!(I256::MIN.unsigned_abs(), U256::ONE << 255);
    /// ```
    #[doc(alias("into_sign_and_abs"))]
    #[inline]
    #[must_use]
    pub const fn unsigned_abs(self) -> Int<BITS, false> {
        Int(if SIGNED { negate_if(&self.0, self.is_negative()) } else { self.0 })
    }

    /// The value with this sign and magnitude, or `None` if it does not fit. It undoes
    /// [`is_negative`](Self::is_negative) with [`unsigned_abs`](Self::unsigned_abs).
    ///
    /// ```
    /// # use gint::{I256, U256};
    /// assert_eq!(I256::checked_from_magnitude(true, U256::ONE << 255), Some(I256::MIN));
    /// assert_eq!(U256::checked_from_magnitude(true, U256::ONE), None);
    /// ```
    #[doc(alias("checked_from_sign_and_abs"))]
    #[inline]
    #[must_use]
    pub const fn checked_from_magnitude(
        negative: bool,
        magnitude: Int<BITS, false>,
    ) -> Option<Self> {
        Self::exact(Self::with_sign(negative, magnitude))
    }

    /// The absolute value. A signed `MIN` wraps to itself.
    ///
    /// ```
    /// # use gint::I256;
    /// assert_eq!(I256::from(-7).abs(), 7);
    /// ```
    #[inline]
    #[must_use]
    pub const fn abs(self) -> Self {
        Self(self.unsigned_abs().0)
    }

    /// The same as [`abs`](Self::abs).
    ///
    /// ```
    /// # use gint::I256;
    /// assert_eq!(I256::MIN.wrapping_abs(), I256::MIN);
    /// ```
    #[inline]
    #[must_use]
    pub const fn wrapping_abs(self) -> Self {
        self.abs()
    }

    /// The wrapped absolute value, and whether it overflowed.
    ///
    /// ```
    /// # use gint::I256;
    /// assert_eq!(I256::MIN.overflowing_abs(), (I256::MIN, true));
    /// ```
    #[inline]
    #[must_use]
    pub const fn overflowing_abs(self) -> (Self, bool) {
        (self.abs(), self.abs().is_negative())
    }

    /// The absolute value, or `None` for a signed `MIN`.
    ///
    /// ```
    /// # use gint::I256;
    /// assert_eq!(I256::MIN.checked_abs(), None);
    /// ```
    #[inline]
    #[must_use]
    pub const fn checked_abs(self) -> Option<Self> {
        Self::exact(self.overflowing_abs())
    }

    /// The absolute value, or `MAX` for a signed `MIN`.
    ///
    /// ```
    /// # use gint::I256;
    /// assert_eq!(I256::MIN.saturating_abs(), I256::MAX);
    /// ```
    #[inline]
    #[must_use]
    pub const fn saturating_abs(self) -> Self {
        Self::clamped(self.overflowing_abs(), false)
    }

    /// `-self`, wrapped.
    ///
    /// ```
    /// # use gint::U256;
    /// assert_eq!(U256::ONE.wrapping_neg(), U256::MAX);
    /// ```
    #[inline]
    #[must_use]
    pub const fn wrapping_neg(self) -> Self {
        Self::ZERO.wrapping_sub(self)
    }

    /// `-self`, wrapped, and whether it overflowed.
    ///
    /// ```
    /// # use gint::U256;
    /// assert_eq!(U256::ONE.overflowing_neg(), (U256::MAX, true));
    /// ```
    #[inline]
    #[must_use]
    pub const fn overflowing_neg(self) -> (Self, bool) {
        Self::ZERO.overflowing_sub(self)
    }

    /// `-self`, or `None` on overflow.
    ///
    /// ```
    /// # use gint::{I256, U256};
    /// assert_eq!(I256::ONE.checked_neg(), Some(I256::NEG_ONE));
    /// assert_eq!(U256::ONE.checked_neg(), None);
    /// ```
    #[inline]
    #[must_use]
    pub const fn checked_neg(self) -> Option<Self> {
        if SIGNED || self.is_zero() { Self::exact(self.overflowing_neg()) } else { None }
    }

    /// `-self`, clamped to the type's range.
    ///
    /// ```
    /// # use gint::I256;
    /// assert_eq!(I256::MIN.saturating_neg(), I256::MAX);
    /// ```
    #[inline]
    #[must_use]
    pub const fn saturating_neg(self) -> Self {
        Self::ZERO.saturating_sub(self)
    }

    /// `±magnitude`, wrapped.
    #[inline(always)]
    pub(crate) const fn from_magnitude(negative: bool, magnitude: &Store<BITS>) -> Self {
        Self(negate_if(magnitude, negative))
    }

    /// `±magnitude`, wrapped, and whether it overflowed.
    #[inline(always)]
    pub(crate) const fn with_sign(negative: bool, magnitude: Int<BITS, false>) -> (Self, bool) {
        let value = Self::from_magnitude(negative, &magnitude.0);
        (value, value.is_negative() != negative && !magnitude.is_zero())
    }
}
