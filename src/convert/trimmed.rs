//! Single bytes, and as few bytes as hold a value.

use crate::int::Int;
use crate::width::{Bits, Width};
use core::fmt;
use core::ops::Deref;

/// Big-endian bytes with none to spare, which dereference to `[u8]`. Made by
/// [`Int::to_be_bytes_trimmed`].
#[derive(Clone, Copy)]
pub struct TrimmedBytes<const BITS: usize>
where
    Bits<BITS>: Width,
{
    bytes: <Bits<BITS> as Width>::Bytes,
    start: usize,
}

/// # Bytes with no padding
impl<const BITS: usize, const SIGNED: bool> Int<BITS, SIGNED>
where
    Bits<BITS>: Width,
{
    /// Byte `index`, where byte 0 is the least significant. Past the width come copies of the sign.
    ///
    /// ```
    /// # use gint::I256;
    /// assert_eq!(I256::from(0x1234).byte(1), 0x12);
    /// assert_eq!(I256::NEG_ONE.byte(1000), 0xff);
    /// ```
    #[doc(alias("checked_byte"))]
    #[inline]
    #[must_use]
    pub const fn byte(self, index: usize) -> u8 {
        let limb = if index < Self::BYTES { self.limbs()[index / 8] } else { self.sign_limb() };
        (limb >> (index % 8 * 8)) as u8
    }

    /// The fewest bytes that [`from_be_slice`](Self::from_be_slice) reads back: 0 for zero.
    ///
    /// ```
    /// # use gint::{I256, U256};
    /// assert_eq!((U256::from(255).byte_len(), I256::from(255).byte_len()), (1, 2));
    /// ```
    #[inline]
    #[must_use]
    pub const fn byte_len(self) -> usize {
        self.needed_bits().div_ceil(8) as usize
    }

    /// Those bytes, most significant first.
    ///
    /// ```
    /// # use gint::U256;
    /// assert_eq!(*U256::from(0x1234).to_be_bytes_trimmed(), [0x12, 0x34]);
    /// ```
    #[doc(alias("to_be_bytes_trimmed_vec"))]
    #[inline]
    #[must_use]
    pub const fn to_be_bytes_trimmed(self) -> TrimmedBytes<BITS> {
        TrimmedBytes { bytes: self.to_be_bytes(), start: Self::BYTES - self.byte_len() }
    }
}

impl<const BITS: usize> Deref for TrimmedBytes<BITS>
where
    Bits<BITS>: Width,
{
    type Target = [u8];

    #[inline]
    fn deref(&self) -> &[u8] {
        &self.bytes.as_ref()[self.start..]
    }
}

impl<const BITS: usize> AsRef<[u8]> for TrimmedBytes<BITS>
where
    Bits<BITS>: Width,
{
    #[inline]
    fn as_ref(&self) -> &[u8] {
        self
    }
}

impl<const BITS: usize> PartialEq for TrimmedBytes<BITS>
where
    Bits<BITS>: Width,
{
    #[inline]
    fn eq(&self, other: &Self) -> bool {
        **self == **other
    }
}

impl<const BITS: usize> Eq for TrimmedBytes<BITS> where Bits<BITS>: Width {}

impl<const BITS: usize> fmt::Debug for TrimmedBytes<BITS>
where
    Bits<BITS>: Width,
{
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        (**self).fmt(f)
    }
}
