//! Counting, reading and reordering bits.

use crate::int::Int;
use crate::limbs::backend;
use crate::limbs::bits;
use crate::width::{Bits, Width};

/// # Bits
impl<const BITS: usize, const SIGNED: bool> Int<BITS, SIGNED>
where
    Bits<BITS>: Width,
{
    /// The number of one bits.
    ///
    /// ```
    /// # use gint::I256;
    /// assert_eq!(I256::NEG_ONE.count_ones(), 256);
    /// ```
    #[inline]
    #[must_use]
    pub const fn count_ones(self) -> u32 {
        bits::count_ones(self.limbs())
    }

    /// The number of zero bits.
    ///
    /// ```
    /// # use gint::U256;
    /// assert_eq!(U256::ONE.count_zeros(), 255);
    /// ```
    #[inline]
    #[must_use]
    pub const fn count_zeros(self) -> u32 {
        Self::BITS - self.count_ones()
    }

    /// The number of zero bits above the highest one.
    ///
    /// ```
    /// # use gint::U256;
    /// assert_eq!(U256::ONE.leading_zeros(), 255);
    /// ```
    #[inline]
    #[must_use]
    pub const fn leading_zeros(self) -> u32 {
        Self::BITS - self.bit_len()
    }

    /// The number of zero bits below the lowest one.
    ///
    /// ```
    /// # use gint::U256;
    /// assert_eq!(U256::from(8).trailing_zeros(), 3);
    /// ```
    #[inline]
    #[must_use]
    pub const fn trailing_zeros(self) -> u32 {
        bits::trailing_zeros(self.limbs())
    }

    /// The number of one bits above the highest zero.
    ///
    /// ```
    /// # use gint::I256;
    /// assert_eq!(I256::from(-2).leading_ones(), 255);
    /// ```
    #[inline]
    #[must_use]
    pub const fn leading_ones(self) -> u32 {
        match self.limbs()[Self::LIMBS - 1] {
            top if !SIGNED && top != u64::MAX => top.leading_ones(),
            _ => self.const_not().leading_zeros(),
        }
    }

    /// The number of one bits below the lowest zero.
    ///
    /// ```
    /// # use gint::U256;
    /// assert_eq!(U256::from(7).trailing_ones(), 3);
    /// ```
    #[inline]
    #[must_use]
    pub const fn trailing_ones(self) -> u32 {
        self.const_not().trailing_zeros()
    }

    /// `BITS` less the leading zeros. That is `BITS` for a negative value; for its magnitude, call
    /// [`unsigned_abs`](Self::unsigned_abs) first.
    ///
    /// ```
    /// # use gint::U256;
    /// assert_eq!(U256::from(255).bit_len(), 8);
    /// assert_eq!(U256::ZERO.bit_len(), 0);
    /// ```
    #[doc(alias("bits"))]
    #[inline]
    #[must_use]
    pub const fn bit_len(self) -> u32 {
        backend::bit_length(&self.0)
    }

    /// The same as [`bit_len`](Self::bit_len), under the name that `u128` has for it.
    ///
    /// ```
    /// # use gint::*;
    /// assert_eq!(U256::from(0b1110).bit_width(), 4);
    /// ```
    #[inline]
    #[must_use]
    pub const fn bit_width(self) -> u32 {
        self.bit_len()
    }

    /// The index of the highest bit that is set, or `None` for 0.
    ///
    /// ```
    /// # use gint::*;
    /// assert_eq!(U256::from(0b1_0100).highest_one(), Some(4));
    /// ```
    #[inline]
    #[must_use]
    pub const fn highest_one(self) -> Option<u32> {
        self.bit_len().checked_sub(1)
    }

    /// The index of the lowest bit that is set, or `None` for 0.
    ///
    /// ```
    /// # use gint::*;
    /// assert_eq!(U256::from(0b1_0100).lowest_one(), Some(2));
    /// ```
    #[inline]
    #[must_use]
    pub const fn lowest_one(self) -> Option<u32> {
        if self.is_zero() { None } else { Some(self.trailing_zeros()) }
    }

    /// Only the highest bit that is set, or 0 for 0.
    ///
    /// ```
    /// # use gint::*;
    /// assert_eq!(U256::from(0b1_0100).isolate_highest_one(), 0b1_0000);
    /// ```
    #[inline]
    #[must_use]
    pub const fn isolate_highest_one(self) -> Self {
        // For 0 the amount wraps, and then shifts all out.
        Self::ONE.unbounded_shl(self.bit_len().wrapping_sub(1))
    }

    /// Only the lowest bit that is set, or 0 for 0.
    ///
    /// ```
    /// # use gint::*;
    /// assert_eq!(U256::from(0b1_0100).isolate_lowest_one(), 0b100);
    /// ```
    #[inline]
    #[must_use]
    pub const fn isolate_lowest_one(self) -> Self {
        self.const_and(self.wrapping_neg())
    }

    /// Bit `index` of the two's complement, counted from the least significant. Past the width,
    /// every bit is the sign.
    ///
    /// ```
    /// # use gint::{I256, U256};
    /// assert!(U256::from(4).bit(2) && !U256::MAX.bit(256) && I256::NEG_ONE.bit(256));
    /// ```
    #[inline]
    #[must_use]
    pub const fn bit(self, index: u32) -> bool {
        if index < Self::BITS {
            self.limbs()[index as usize / 64] >> (index % 64) & 1 == 1
        } else {
            self.is_negative()
        }
    }

    /// Whether the value is odd.
    ///
    /// ```
    /// # use gint::I256;
    /// assert!(I256::from(-3).is_odd());
    /// ```
    #[inline]
    #[must_use]
    pub const fn is_odd(&self) -> bool {
        self.limbs()[0] & 1 == 1
    }

    /// Whether the value is even.
    ///
    /// ```
    /// # use gint::U256;
    /// assert!(U256::ZERO.is_even());
    /// ```
    #[inline]
    #[must_use]
    pub const fn is_even(&self) -> bool {
        !self.is_odd()
    }

    /// Sets bit `index` to `value`.
    ///
    /// # Panics
    ///
    /// If `index` is `BITS` or more.
    ///
    /// ```
    /// # use gint::U256;
    /// let mut x = U256::ZERO;
    /// x.set_bit(4, true);
    /// assert_eq!(x, 16);
    /// ```
    #[inline]
    #[track_caller]
    pub const fn set_bit(&mut self, index: u32, value: bool) {
        assert!(index < Self::BITS, "the bit index is not below the width");
        let limb = &mut self.limbs_mut()[index as usize / 64];
        *limb = *limb & !(1 << (index % 64)) | (value as u64) << (index % 64);
    }

    #[inline]
    pub(crate) const fn with_bit(mut self, index: u32, value: bool) -> Self {
        self.set_bit(index, value);
        self
    }

    /// Reverses the order of the bits.
    ///
    /// ```
    /// # use gint::I256;
    /// assert_eq!(I256::ONE.reverse_bits(), I256::MIN);
    /// ```
    #[inline]
    #[must_use]
    pub const fn reverse_bits(self) -> Self {
        let mut out = self;
        let mut i = 0;
        while i < Self::LIMBS {
            out.limbs_mut()[i] = self.limbs()[Self::LIMBS - 1 - i].reverse_bits();
            i += 1;
        }
        out
    }

    /// Reverses the order of the bytes.
    ///
    /// ```
    /// # use gint::U256;
    /// assert_eq!(U256::ONE.swap_bytes(), U256::ONE << 248);
    /// ```
    #[inline]
    #[must_use]
    pub const fn swap_bytes(self) -> Self {
        let mut out = self;
        let mut i = 0;
        while i < Self::LIMBS {
            out.limbs_mut()[i] = self.limbs()[Self::LIMBS - 1 - i].swap_bytes();
            i += 1;
        }
        out
    }
}

impl<const BITS: usize> Int<BITS, false>
where
    Bits<BITS>: Width,
{
    /// Whether exactly one bit is set.
    ///
    /// ```
    /// # use gint::U256;
    /// assert!(U256::from(64).is_power_of_two());
    /// ```
    #[inline]
    #[must_use]
    pub const fn is_power_of_two(self) -> bool {
        bits::is_power_of_two(&self.0)
    }

    /// The least power of two that is not below `self`, or 0 on overflow.
    ///
    /// ```
    /// # use gint::U256;
    /// assert_eq!(U256::from(65).next_power_of_two(), 128);
    /// ```
    #[inline]
    #[must_use]
    pub const fn next_power_of_two(self) -> Self {
        Self(bits::next_power_of_two(&self.0))
    }

    /// The least power of two that is not below `self`, or `None` on overflow.
    ///
    /// ```
    /// # use gint::U256;
    /// assert_eq!(U256::MAX.checked_next_power_of_two(), None);
    /// ```
    #[inline]
    #[must_use]
    pub const fn checked_next_power_of_two(self) -> Option<Self> {
        let power = self.next_power_of_two();
        Self::exact((power, power.is_zero()))
    }
}
