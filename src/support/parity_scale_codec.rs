//! SCALE: the little-endian bytes at full width, as primitive-types and the native integers write.

use super::amount::{Amount, each_amount};
use crate::int::Int;
use crate::width::{Bits, Bytes, Width, bytes_mut};
use parity_scale_codec::{
    ConstEncodedLen, Decode, DecodeWithMemTracking, Encode, EncodeLike, Error, Input, MaxEncodedLen,
};

macro_rules! codec {
    ([$($generics:tt)*] $T:ty) => {
        impl<$($generics)*> Encode for $T where Bits<BITS>: Width {
            fn size_hint(&self) -> usize {
                BITS / 8
            }

            fn using_encoded<R, F: FnOnce(&[u8]) -> R>(&self, then: F) -> R {
                then(self.units().to_le_bytes().as_ref())
            }
        }

        impl<$($generics)*> Decode for $T where Bits<BITS>: Width {
            fn decode<I: Input>(input: &mut I) -> Result<Self, Error> {
                let mut array = Bytes::ZERO;
                input.read(bytes_mut(&mut array))?;
                Ok(Self::of_units(Int::from_le_bytes(array)))
            }

            fn encoded_fixed_size() -> Option<usize> {
                Some(BITS / 8)
            }
        }

        impl<$($generics)*> MaxEncodedLen for $T where Bits<BITS>: Width {
            fn max_encoded_len() -> usize {
                BITS / 8
            }
        }

        impl<$($generics)*> ConstEncodedLen for $T where Bits<BITS>: Width {}
        impl<$($generics)*> DecodeWithMemTracking for $T where Bits<BITS>: Width {}
        impl<$($generics)*> EncodeLike for $T where Bits<BITS>: Width {}
    };
}
each_amount!(codec and Int);
