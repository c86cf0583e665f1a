//! SCALE: the little-endian bytes at full width, as primitive-types and the native integers write.

use crate::int::Int;
use crate::width::{Bits, Bytes, Width, bytes_mut};
use parity_scale_codec::{
    ConstEncodedLen, Decode, DecodeWithMemTracking, Encode, EncodeLike, Error, Input, MaxEncodedLen,
};

impl<const BITS: usize, const SIGNED: bool> Encode for Int<BITS, SIGNED>
where
    Bits<BITS>: Width,
{
    fn size_hint(&self) -> usize {
        Self::BYTES
    }

    fn using_encoded<R, F: FnOnce(&[u8]) -> R>(&self, then: F) -> R {
        then(self.to_le_bytes().as_ref())
    }
}

impl<const BITS: usize, const SIGNED: bool> Decode for Int<BITS, SIGNED>
where
    Bits<BITS>: Width,
{
    fn decode<I: Input>(input: &mut I) -> Result<Self, Error> {
        let mut array = Bytes::ZERO;
        input.read(bytes_mut(&mut array))?;
        Ok(Self::from_le_bytes(array))
    }

    fn encoded_fixed_size() -> Option<usize> {
        Some(Self::BYTES)
    }
}

impl<const BITS: usize, const SIGNED: bool> MaxEncodedLen for Int<BITS, SIGNED>
where
    Bits<BITS>: Width,
{
    fn max_encoded_len() -> usize {
        Self::BYTES
    }
}

impl<const BITS: usize, const SIGNED: bool> ConstEncodedLen for Int<BITS, SIGNED> where
    Bits<BITS>: Width
{
}

impl<const BITS: usize, const SIGNED: bool> DecodeWithMemTracking for Int<BITS, SIGNED> where
    Bits<BITS>: Width
{
}

impl<const BITS: usize, const SIGNED: bool> EncodeLike for Int<BITS, SIGNED> where Bits<BITS>: Width {}
