//! SSZ: the little-endian bytes at full width. SSZ has no negative integers.

use super::amount::{Plain, each_integer};
use crate::Strict;
use crate::int::Int;
use crate::width::{Bits, Width};
use ssz::{Decode, DecodeError, Encode};
use std::vec::Vec;

macro_rules! codec {
    ($W:ident) => {
        impl<const BITS: usize> Encode for $W<Int<BITS, false>>
        where
            Bits<BITS>: Width,
        {
            fn is_ssz_fixed_len() -> bool {
                true
            }

            fn ssz_fixed_len() -> usize {
                Self::BYTES
            }

            fn ssz_bytes_len(&self) -> usize {
                Self::BYTES
            }

            fn ssz_append(&self, out: &mut Vec<u8>) {
                out.extend_from_slice(self.to_le_bytes().as_ref());
            }
        }

        impl<const BITS: usize> Decode for $W<Int<BITS, false>>
        where
            Bits<BITS>: Width,
        {
            fn is_ssz_fixed_len() -> bool {
                true
            }

            fn ssz_fixed_len() -> usize {
                Self::BYTES
            }

            fn from_ssz_bytes(bytes: &[u8]) -> Result<Self, DecodeError> {
                let (len, expected) = (bytes.len(), Self::BYTES);
                Self::from_le_slice(bytes)
                    .filter(|_| len == expected)
                    .ok_or(DecodeError::InvalidByteLength { len, expected })
            }
        }
    };
}
each_integer!(codec);
