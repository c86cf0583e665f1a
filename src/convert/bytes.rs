//! Bytes in either order.

use crate::int::Int;
use crate::limbs::backend;
use crate::limbs::load;
use crate::limbs::slice::{head, tail};
use crate::limbs::word::mask;
use crate::width::{Bits, Width, bytes, to_bytes};

const BIG_ENDIAN: bool = cfg!(target_endian = "big");

/// # Bytes
impl<const BITS: usize, const SIGNED: bool> Int<BITS, SIGNED>
where
    Bits<BITS>: Width,
{
    /// The bytes of the two's complement, least significant first.
    ///
    /// ```
    /// # use gint::U256;
    /// assert_eq!(U256::from(0x0102).to_le_bytes()[..3], [2, 1, 0]);
    /// ```
    #[doc(alias("to_little_endian", "to_le_bytes_vec", "as_le_slice", "as_le_bytes"))]
    #[inline]
    #[must_use]
    pub const fn to_le_bytes(self) -> <Bits<BITS> as Width>::Bytes {
        to_bytes(&self.0, BIG_ENDIAN, false)
    }

    /// The bytes of the two's complement, most significant first.
    ///
    /// ```
    /// # use gint::U256;
    /// assert_eq!(U256::from(0x0102).to_be_bytes()[29..], [0, 1, 2]);
    /// ```
    #[doc(alias("to_big_endian", "to_be_bytes_vec"))]
    #[inline]
    #[must_use]
    pub const fn to_be_bytes(self) -> <Bits<BITS> as Width>::Bytes {
        backend::to_be_bytes(&self.0)
    }

    /// The bytes in the target's order.
    ///
    /// ```
    /// # use gint::U128;
    /// assert_eq!(U128::from(5).to_ne_bytes(), 5u128.to_ne_bytes());
    /// ```
    #[inline]
    #[must_use]
    pub const fn to_ne_bytes(self) -> <Bits<BITS> as Width>::Bytes {
        if BIG_ENDIAN { self.to_be_bytes() } else { self.to_le_bytes() }
    }

    /// Reads `BITS / 8` bytes, least significant first.
    ///
    /// ```
    /// # use gint::I256;
    /// assert_eq!(I256::from_le_bytes([0xff; 32]), -1);
    /// ```
    #[inline]
    #[must_use]
    pub const fn from_le_bytes(array: <Bits<BITS> as Width>::Bytes) -> Self {
        Self(load::whole(bytes(&array), false))
    }

    /// Reads `BITS / 8` bytes, most significant first.
    ///
    /// ```
    /// # use gint::U128;
    /// assert_eq!(U128::from_be_bytes(258u128.to_be_bytes()), 258);
    /// ```
    #[inline]
    #[must_use]
    pub const fn from_be_bytes(array: <Bits<BITS> as Width>::Bytes) -> Self {
        Self(backend::from_be_bytes(bytes(&array)))
    }

    /// Reads `BITS / 8` bytes in the target's order.
    ///
    /// ```
    /// # use gint::U128;
    /// assert_eq!(U128::from_ne_bytes(258u128.to_ne_bytes()), 258);
    /// ```
    #[inline]
    #[must_use]
    pub const fn from_ne_bytes(array: <Bits<BITS> as Width>::Bytes) -> Self {
        if BIG_ENDIAN { Self::from_be_bytes(array) } else { Self::from_le_bytes(array) }
    }

    /// Reads any number of bytes, least significant first, or returns `None` if the value does not
    /// fit. A signed type takes the top bit as the sign. No bytes are 0.
    ///
    /// ```
    /// # use gint::{I256, U256, int};
    /// assert_eq!(U256::from_le_slice(&[0xfe]), Some(int!(254)));
    /// assert_eq!(I256::from_le_slice(&[0xfe]), Some(int!(-2)));
    /// ```
    #[doc(alias("try_from_le_slice", "from_little_endian"))]
    #[inline]
    #[must_use]
    pub const fn from_le_slice(slice: &[u8]) -> Option<Self> {
        Self::from_slice(slice, false)
    }

    /// As [`from_le_slice`](Self::from_le_slice), most significant byte first.
    ///
    /// ```
    /// # use gint::{U256, int};
    /// assert_eq!(U256::from_be_slice(&[1, 0]), Some(int!(256)));
    /// assert_eq!(U256::from_be_slice(&[1; 33]), None);
    /// ```
    #[doc(alias("try_from_be_slice", "from_big_endian"))]
    #[inline]
    #[must_use]
    pub const fn from_be_slice(slice: &[u8]) -> Option<Self> {
        Self::from_slice(slice, true)
    }

    #[inline(always)]
    const fn from_slice(slice: &[u8], big_endian: bool) -> Option<Self> {
        if slice.len() == Self::BYTES {
            return Some(Self(load::whole(slice, big_endian)));
        }
        Self::from_other_length(slice, big_endian)
    }

    #[inline]
    const fn from_other_length(slice: &[u8], big_endian: bool) -> Option<Self> {
        let Some(last) = slice.len().checked_sub(1) else { return Some(Self::ZERO) };
        let negative = SIGNED && slice[if big_endian { 0 } else { last }] >= 0x80;
        let (mut kept, fill) = (slice, mask(negative));
        while kept.len() > Self::BYTES {
            let last = kept.len() - 1;
            if kept[if big_endian { 0 } else { last }] != fill as u8 {
                return None;
            }
            kept = if big_endian { tail(kept, 1) } else { head(kept, last) };
        }
        let value = Self(load::number(kept, big_endian, fill));
        Self::exact((value, value.is_negative() != negative))
    }

    /// Swaps the bytes on a little-endian target.
    ///
    /// ```
    /// # use gint::U128;
    /// assert_eq!(U128::from(5).to_be(), 5u128.to_be());
    /// ```
    #[inline]
    #[must_use]
    pub const fn to_be(self) -> Self {
        if BIG_ENDIAN { self } else { self.swap_bytes() }
    }

    /// Swaps the bytes on a big-endian target.
    ///
    /// ```
    /// # use gint::U128;
    /// assert_eq!(U128::from(5).to_le(), 5u128.to_le());
    /// ```
    #[inline]
    #[must_use]
    pub const fn to_le(self) -> Self {
        if BIG_ENDIAN { self.swap_bytes() } else { self }
    }

    /// Undoes [`to_be`](Self::to_be).
    ///
    /// ```
    /// # use gint::U128;
    /// assert_eq!(U128::from_be(U128::from(5u128.to_be())), 5);
    /// ```
    #[inline]
    #[must_use]
    pub const fn from_be(x: Self) -> Self {
        x.to_be()
    }

    /// Undoes [`to_le`](Self::to_le).
    ///
    /// ```
    /// # use gint::U128;
    /// assert_eq!(U128::from_le(U128::from(5u128.to_le())), 5);
    /// ```
    #[inline]
    #[must_use]
    pub const fn from_le(x: Self) -> Self {
        x.to_le()
    }
}
