//! The bits and bytes of a `Strict`, which are those of its `Int`.

use super::Strict;
use crate::int::Int;
use crate::width::{Bits, Width};

impl<const BITS: usize, const SIGNED: bool> Strict<Int<BITS, SIGNED>>
where
    Bits<BITS>: Width,
{
    /// As [`Int::leading_zeros`].
    ///
    /// ```
    /// # use gint::*;
    /// # type Amount = Strict<I256>;
    /// assert_eq!(Amount::ONE.leading_zeros(), 255);
    /// ```
    #[inline]
    #[must_use]
    pub const fn leading_zeros(self) -> u32 {
        self.0.leading_zeros()
    }

    /// As [`Int::trailing_zeros`].
    ///
    /// ```
    /// # use gint::*;
    /// # type Amount = Strict<I256>;
    /// assert_eq!(Amount::of(40).trailing_zeros(), 3);
    /// ```
    #[inline]
    #[must_use]
    pub const fn trailing_zeros(self) -> u32 {
        self.0.trailing_zeros()
    }

    /// As [`Int::bit_len`].
    ///
    /// ```
    /// # use gint::*;
    /// # type Amount = Strict<I256>;
    /// assert_eq!(Amount::of(40).bit_len(), 6);
    /// ```
    #[inline]
    #[must_use]
    pub const fn bit_len(self) -> u32 {
        self.0.bit_len()
    }

    /// As [`Int::bit`].
    ///
    /// ```
    /// # use gint::*;
    /// # type Amount = Strict<I256>;
    /// assert_eq!([3, 4].map(|i| Amount::of(40).bit(i)), [true, false]);
    /// ```
    #[inline]
    #[must_use]
    pub const fn bit(self, index: u32) -> bool {
        self.0.bit(index)
    }

    /// As [`Int::ilog2`].
    ///
    /// # Panics
    ///
    /// If `self` is not above 0.
    ///
    /// ```
    /// # use gint::*;
    /// # type Amount = Strict<I256>;
    /// assert_eq!(Amount::of(40).ilog2(), 5);
    /// ```
    #[inline]
    #[must_use]
    #[track_caller]
    pub const fn ilog2(self) -> u32 {
        self.0.ilog2()
    }

    /// As [`Int::ilog10`].
    ///
    /// # Panics
    ///
    /// If `self` is not above 0.
    ///
    /// ```
    /// # use gint::*;
    /// # type Amount = Strict<I256>;
    /// assert_eq!(Amount::of(40).ilog10(), 1);
    /// ```
    #[inline]
    #[must_use]
    #[track_caller]
    pub const fn ilog10(self) -> u32 {
        self.0.ilog10()
    }

    /// As [`Int::to_f64`].
    ///
    /// ```
    /// # use gint::*;
    /// # type Amount = Strict<I256>;
    /// assert_eq!(Amount::of(-40).to_f64(), -40.0);
    /// ```
    #[inline]
    #[must_use]
    pub const fn to_f64(self) -> f64 {
        self.0.to_f64()
    }

    /// As [`Int::to_be_bytes`].
    ///
    /// ```
    /// # use gint::*;
    /// # type Amount = Strict<I256>;
    /// assert_eq!(Amount::of(40).to_be_bytes()[31], 40);
    /// ```
    #[inline]
    #[must_use]
    pub const fn to_be_bytes(self) -> <Bits<BITS> as Width>::Bytes {
        self.0.to_be_bytes()
    }

    /// As [`Int::to_le_bytes`].
    ///
    /// ```
    /// # use gint::*;
    /// # type Amount = Strict<I256>;
    /// assert_eq!(Amount::of(40).to_le_bytes()[0], 40);
    /// ```
    #[inline]
    #[must_use]
    pub const fn to_le_bytes(self) -> <Bits<BITS> as Width>::Bytes {
        self.0.to_le_bytes()
    }

    /// As [`Int::from_be_bytes`].
    ///
    /// ```
    /// # use gint::*;
    /// # type Amount = Strict<I256>;
    /// assert_eq!(Amount::from_be_bytes([0xff; 32]), -1);
    /// ```
    #[inline]
    #[must_use]
    pub const fn from_be_bytes(array: <Bits<BITS> as Width>::Bytes) -> Self {
        Self(Int::from_be_bytes(array))
    }

    /// As [`Int::from_le_bytes`].
    ///
    /// ```
    /// # use gint::*;
    /// # type Amount = Strict<I256>;
    /// assert_eq!(Amount::from_le_bytes([0xff; 32]), -1);
    /// ```
    #[inline]
    #[must_use]
    pub const fn from_le_bytes(array: <Bits<BITS> as Width>::Bytes) -> Self {
        Self(Int::from_le_bytes(array))
    }
}
