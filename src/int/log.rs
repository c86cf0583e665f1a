//! Logarithms, rounded down.

use crate::int::Int;
use crate::limbs::ten;
use crate::width::{Bits, Width};

const NOT_POSITIVE: &str = "argument of integer logarithm must be positive";

/// # Logarithms
impl<const BITS: usize, const SIGNED: bool> Int<BITS, SIGNED>
where
    Bits<BITS>: Width,
{
    /// The logarithm to base 2, or `None` unless `self` is positive.
    ///
    /// ```
    /// # use gint::U256;
    /// assert_eq!(U256::ZERO.checked_ilog2(), None);
    /// ```
    #[doc(alias("checked_log2"))]
    #[inline]
    #[must_use]
    pub const fn checked_ilog2(self) -> Option<u32> {
        if self.is_positive() { Some(self.bit_len() - 1) } else { None }
    }

    /// The logarithm to base 10, or `None` unless `self` is positive.
    ///
    /// ```
    /// # use gint::U256;
    /// assert_eq!(U256::from(999).checked_ilog10(), Some(2));
    /// ```
    #[doc(alias("checked_log10"))]
    #[inline]
    #[must_use]
    pub const fn checked_ilog10(self) -> Option<u32> {
        if self.is_positive() { Some(ten::log(&self.0, self.bit_len())) } else { None }
    }

    /// The logarithm to `base`, or `None` unless `self` is positive and `base` is at least 2.
    ///
    /// ```
    /// # use gint::{U256, int};
    /// assert_eq!(U256::from(125).checked_ilog(int!(5)), Some(3));
    /// ```
    #[doc(alias("checked_log"))]
    #[must_use]
    pub const fn checked_ilog(self, base: Self) -> Option<u32> {
        if !self.is_positive() || !Self::ONE.is_below(&base) {
            return None;
        }
        if base.equals(&Self::from_limb(10)) {
            return self.checked_ilog10();
        }
        if base.cast_unsigned().is_power_of_two() {
            return Some((self.bit_len() - 1) / base.trailing_zeros());
        }
        // The base is below 2^bit_len, so each round takes a power that is sure to fit, and at
        // least half of what is left.
        let (mut log, mut power, base_len) = (0, Self::ONE, base.bit_len());
        loop {
            let gap = (self.bit_len() - power.bit_len()).saturating_sub(1);
            if gap < 4 * base_len {
                break;
            }
            let more = gap / base_len;
            (log, power) = (log + more, power.wrapping_mul(base.pow(more)));
        }
        while let Some(next) = power.checked_mul(base) {
            if self.is_below(&next) {
                break;
            }
            (log, power) = (log + 1, next);
        }
        Some(log)
    }

    /// The logarithm to base 2, rounded down.
    ///
    /// # Panics
    ///
    /// Unless `self` is positive.
    ///
    /// ```
    /// # use gint::U256;
    /// assert_eq!(U256::MAX.ilog2(), 255);
    /// ```
    #[doc(alias("log2"))]
    #[inline]
    #[must_use]
    #[track_caller]
    pub const fn ilog2(self) -> u32 {
        self.checked_ilog2().expect(NOT_POSITIVE)
    }

    /// The logarithm to base 10, rounded down.
    ///
    /// # Panics
    ///
    /// Unless `self` is positive.
    ///
    /// ```
    /// # use gint::U256;
    /// assert_eq!(U256::MAX.ilog10(), 77);
    /// ```
    #[doc(alias("log10"))]
    #[inline]
    #[must_use]
    #[track_caller]
    pub const fn ilog10(self) -> u32 {
        self.checked_ilog10().expect(NOT_POSITIVE)
    }

    /// The logarithm to `base`, rounded down.
    ///
    /// # Panics
    ///
    /// Unless `self` is positive and `base` is at least 2.
    ///
    /// ```
    /// # use gint::{U256, int};
    /// assert_eq!(U256::MAX.ilog(int!(16)), 63);
    /// ```
    #[doc(alias("log"))]
    #[inline]
    #[must_use]
    #[track_caller]
    pub const fn ilog(self, base: Self) -> u32 {
        assert!(Self::ONE.is_below(&base), "base of integer logarithm must be at least 2");
        self.checked_ilog(base).expect(NOT_POSITIVE)
    }
}
