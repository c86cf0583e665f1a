//! Shifts and rotations.

use crate::int::Int;
use crate::limbs::{bits, shift};
use crate::width::{Bits, Width};

/// # Shifts
impl<const BITS: usize, const SIGNED: bool> Int<BITS, SIGNED>
where
    Bits<BITS>: Width,
{
    /// `self << (rhs % BITS)`.
    ///
    /// ```
    /// # use gint::U256;
    /// assert_eq!(U256::ONE.wrapping_shl(257), 2);
    /// ```
    #[inline]
    #[must_use]
    pub const fn wrapping_shl(self, rhs: u32) -> Self {
        self.unbounded_shl(rhs % Self::BITS)
    }

    /// `self >> (rhs % BITS)`.
    ///
    /// ```
    /// # use gint::I256;
    /// assert_eq!(I256::from(-8).wrapping_shr(257), -4);
    /// ```
    #[inline]
    #[must_use]
    pub const fn wrapping_shr(self, rhs: u32) -> Self {
        self.unbounded_shr(rhs % Self::BITS)
    }

    /// [`wrapping_shl`](Self::wrapping_shl), and whether `rhs` is `BITS` or more.
    ///
    /// ```
    /// # use gint::U256;
    /// assert_eq!(U256::ONE.overflowing_shl(256), (U256::ONE, true));
    /// ```
    #[inline]
    #[must_use]
    pub const fn overflowing_shl(self, rhs: u32) -> (Self, bool) {
        (self.wrapping_shl(rhs), rhs >= Self::BITS)
    }

    /// [`wrapping_shr`](Self::wrapping_shr), and whether `rhs` is `BITS` or more.
    ///
    /// ```
    /// # use gint::U256;
    /// assert_eq!(U256::ONE.overflowing_shr(1), (U256::ZERO, false));
    /// ```
    #[inline]
    #[must_use]
    pub const fn overflowing_shr(self, rhs: u32) -> (Self, bool) {
        (self.wrapping_shr(rhs), rhs >= Self::BITS)
    }

    /// `self << rhs`, or `None` if `rhs` is `BITS` or more. Bits shifted out are no error.
    ///
    /// ```
    /// # use gint::U256;
    /// assert_eq!(U256::ONE.checked_shl(256), None);
    /// ```
    #[inline]
    #[must_use]
    pub const fn checked_shl(self, rhs: u32) -> Option<Self> {
        Self::exact(self.overflowing_shl(rhs))
    }

    /// `self >> rhs`, or `None` if `rhs` is `BITS` or more.
    ///
    /// ```
    /// # use gint::{U256, int};
    /// assert_eq!(U256::from(8).checked_shr(2), Some(int!(2)));
    /// ```
    #[inline]
    #[must_use]
    pub const fn checked_shr(self, rhs: u32) -> Option<Self> {
        Self::exact(self.overflowing_shr(rhs))
    }

    /// `self << rhs`, which is 0 once `rhs` is `BITS` or more.
    ///
    /// ```
    /// # use gint::U256;
    /// assert_eq!(U256::ONE.unbounded_shl(300), 0);
    /// ```
    #[inline]
    #[must_use]
    pub const fn unbounded_shl(self, rhs: u32) -> Self {
        Self(shift::left(&self.0, rhs))
    }

    /// Shifts right by any amount. A negative value ends at −1, where `>>` gives 0.
    ///
    /// ```
    /// # use gint::I256;
    /// assert_eq!(I256::from(-8).unbounded_shr(300), -1);
    /// ```
    #[doc(alias("asr", "arithmetic_shr", "sar"))]
    #[inline]
    #[must_use]
    pub const fn unbounded_shr(self, rhs: u32) -> Self {
        Self(shift::right(&self.0, rhs, self.sign_limb()))
    }

    /// `self << n`, or `None` if `n >= BITS` or shifting back would not give `self`.
    ///
    /// ```
    /// # use gint::I256;
    /// assert_eq!(I256::NEG_ONE.shl_exact(255), Some(I256::MIN));
    /// assert_eq!(I256::ONE.shl_exact(255), None);
    /// ```
    #[inline]
    #[must_use]
    pub const fn shl_exact(self, n: u32) -> Option<Self> {
        if n < Self::BITS && shift::has_room(&self.0, n + SIGNED as u32, self.sign_limb()) {
            Some(self.unbounded_shl(n))
        } else {
            None
        }
    }

    /// `self >> n`, or `None` if `n >= BITS` or a bit that is set would be lost.
    ///
    /// ```
    /// # use gint::{I256, int};
    /// assert_eq!(I256::from(-12).shr_exact(2), Some(int!(-3)));
    /// assert_eq!(I256::from(-12).shr_exact(3), None);
    /// ```
    #[inline]
    #[must_use]
    pub const fn shr_exact(self, n: u32) -> Option<Self> {
        if n < Self::BITS && n <= self.trailing_zeros() {
            Some(self.unbounded_shr(n))
        } else {
            None
        }
    }

    /// Keeps the low `n` bits, and in a signed type extends the top one of them: Solidity's
    /// `uint160(x)` and `int24(x)`. From `BITS` on it changes nothing.
    ///
    /// ```
    /// # use gint::{I256, U256};
    /// assert_eq!(U256::MAX.wrap_to_bits(8), 255);
    /// assert_eq!(I256::from(255).wrap_to_bits(8), -1);
    /// ```
    #[doc(alias("signextend"))]
    #[inline]
    #[must_use]
    pub const fn wrap_to_bits(self, n: u32) -> Self {
        Self(bits::extended::<SIGNED, _>(&self.0, n))
    }

    /// Whether [`wrap_to_bits(n)`](Self::wrap_to_bits) leaves the value as it is.
    ///
    /// ```
    /// # use gint::I256;
    /// assert!(I256::from(-128).fits_bits(8) && !I256::from(128).fits_bits(8));
    /// ```
    #[inline]
    #[must_use]
    pub const fn fits_bits(self, n: u32) -> bool {
        self.needed_bits() <= n
    }

    /// The fewest bits that hold the value, with its sign if the type has one. Zero needs none.
    #[inline]
    pub(crate) const fn needed_bits(self) -> u32 {
        let bits = if self.is_negative() { self.const_not() } else { self };
        bits.bit_len() + (SIGNED && !self.is_zero()) as u32
    }

    /// Shifts left by `n`; the bits that leave the top enter at the bottom.
    ///
    /// ```
    /// # use gint::I256;
    /// assert_eq!(I256::MIN.rotate_left(1), 1);
    /// ```
    #[inline]
    #[must_use]
    pub const fn rotate_left(self, n: u32) -> Self {
        let (bits, n) = (self.cast_unsigned(), n % Self::BITS);
        Self(bits.wrapping_shl(n).const_or(bits.wrapping_shr(Self::BITS - n)).0)
    }

    /// Shifts right by `n`; the bits that leave the bottom enter at the top.
    ///
    /// ```
    /// # use gint::I256;
    /// assert_eq!(I256::ONE.rotate_right(1), I256::MIN);
    /// ```
    #[inline]
    #[must_use]
    pub const fn rotate_right(self, n: u32) -> Self {
        self.rotate_left(Self::BITS - n % Self::BITS)
    }
}

impl<const BITS: usize, const SIGNED: bool> Int<BITS, SIGNED>
where
    Bits<BITS>: Width,
{
    /// The operator `<<`.
    #[inline(always)]
    pub(crate) fn shifted_left(&self, by: u32) -> Self {
        Self(shift::left(&self.0, by))
    }

    /// The operator `>>`, which gives 0 from `BITS` on, for a negative value too.
    #[inline(always)]
    pub(crate) fn shifted_right(&self, by: u32) -> Self {
        Self(shift::right(&self.0, by, if by < Self::BITS { self.sign_limb() } else { 0 }))
    }
}
