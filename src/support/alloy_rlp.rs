//! RLP: the big-endian bytes with no leading zeros, as a string. RLP has no negative integers.

use crate::int::Int;
use crate::width::{Bits, Width};
use alloy_rlp::{BufMut, Decodable, Encodable, Error, Header};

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
