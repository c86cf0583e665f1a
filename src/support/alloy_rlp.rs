//! RLP: the big-endian bytes with no leading zeros, as a string. RLP has no negative integers.
#![allow(unsafe_code)]

use crate::Strict;
use crate::int::Int;
use crate::width::{Bits, Width};
use alloy_rlp::{
    BufMut, Decodable, Encodable, Error, Header, MaxEncodedLen, MaxEncodedLenAssoc,
    length_of_length,
};

impl<const BITS: usize> Int<BITS, false>
where
    Bits<BITS>: Width,
{
    fn with_rlp_payload<T>(&self, then: impl FnOnce(&[u8]) -> T) -> T {
        then(&self.to_be_bytes().as_ref()[self.leading_zeros() as usize / 8..])
    }
}

impl<const BITS: usize> Encodable for Int<BITS, false>
where
    Bits<BITS>: Width,
{
    fn encode(&self, out: &mut dyn BufMut) {
        self.with_rlp_payload(|payload| payload.encode(out));
    }

    fn length(&self) -> usize {
        self.with_rlp_payload(Encodable::length)
    }
}

impl<const BITS: usize> Decodable for Int<BITS, false>
where
    Bits<BITS>: Width,
{
    fn decode(input: &mut &[u8]) -> Result<Self, Error> {
        match Header::decode_bytes(input, false)? {
            [0, ..] => Err(Error::LeadingZero),
            payload => Self::from_be_slice(payload).ok_or(Error::Overflow),
        }
    }
}

// SAFETY: the payload has at most `BYTES`, and the header grows with it.
unsafe impl<const BITS: usize> MaxEncodedLenAssoc for Int<BITS, false>
where
    Bits<BITS>: Width,
{
    const LEN: usize = Self::BYTES + length_of_length(Self::BYTES);
}

// Stable Rust cannot compute a parameter from `BITS`, so this is for the common widths.
macro_rules! max_encoded_len {
    ($($bits:literal)*) => {$(
        // SAFETY: it is the same bound.
        unsafe impl MaxEncodedLen<{ <Int<$bits, false>>::LEN }> for Int<$bits, false> {}
    )*};
}
max_encoded_len!(64 128 192 256 320 384 448 512 768 1024 2048 3072 4096);

impl<T: Encodable> Encodable for Strict<T> {
    fn encode(&self, out: &mut dyn BufMut) {
        self.0.encode(out);
    }

    fn length(&self) -> usize {
        self.0.length()
    }
}

impl<T: Decodable> Decodable for Strict<T> {
    fn decode(input: &mut &[u8]) -> Result<Self, Error> {
        T::decode(input).map(Self)
    }
}

// SAFETY: it is encoded as `T` is.
unsafe impl<T: MaxEncodedLenAssoc> MaxEncodedLenAssoc for Strict<T> {
    const LEN: usize = T::LEN;
}

// SAFETY: as above.
unsafe impl<T: MaxEncodedLen<LEN>, const LEN: usize> MaxEncodedLen<LEN> for Strict<T> {}
