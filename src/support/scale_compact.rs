//! SCALE's compact form, for `#[codec(compact)]`. The low two bits of the first byte give the length: 1, 2
//! or 4 bytes, or as many more as the rest of that byte says, plus 4.

use super::amount::Amount;
use crate::int::Int;
use crate::width::{Bits, Width};
use crate::width::{Bytes, bytes_mut};
use parity_scale_codec::{
    self as scale, Decode, DecodeWithMemTracking, Encode, EncodeAsRef, EncodeLike, Error,
    HasCompact, Input, MaxEncodedLen, Output,
};

/// `<U256 as HasCompact>::Type`. The orphan rule keeps gint from using SCALE's own `Compact`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Compact<const BITS: usize>(Int<BITS, false>)
where
    Bits<BITS>: Width;

impl<const BITS: usize> Compact<BITS>
where
    Bits<BITS>: Width,
{
    const BYTES: usize = {
        assert!(BITS <= 512, "SCALE's compact form holds no integer type wider than 512 bits");
        BITS / 8
    };
}

impl<const BITS: usize> Encode for Compact<BITS>
where
    Bits<BITS>: Width,
{
    fn size_hint(&self) -> usize {
        1 + self.0.byte_len().clamp(3, Self::BYTES)
    }

    fn encode_to<T: Output + ?Sized>(&self, out: &mut T) {
        if let Some(small) = self.0.checked_to::<u32>() {
            return scale::Compact(small).encode_to(out);
        }
        let len = self.0.byte_len().min(Self::BYTES);
        out.push_byte((len as u8 - 4) << 2 | 3);
        out.write(&self.0.to_le_bytes().as_ref()[..len]);
    }
}

impl<const BITS: usize> Decode for Compact<BITS>
where
    Bits<BITS>: Width,
{
    fn decode<I: Input>(input: &mut I) -> Result<Self, Error> {
        let (first, mut array) = (input.read_byte()?, Bytes::ZERO);
        let bytes = bytes_mut(&mut array);
        let (value, least_bits) = if first & 3 == 3 {
            let len = usize::from(first >> 2) + 4;
            if len > Self::BYTES {
                return Err("a compact integer is too large for the type".into());
            }
            input.read(&mut bytes[..len])?;
            (Int::from_le_bytes(array), (8 * len as u32 - 7).max(31))
        } else {
            bytes[0] = first;
            input.read(&mut bytes[1..1 << (first & 3)])?;
            (Int::from_le_bytes(array) >> 2, [0, 7, 15][usize::from(first & 3)])
        };
        if value.bit_len() < least_bits {
            return Err("a compact integer is longer than its value needs".into());
        }
        Ok(Self(value))
    }
}

impl<const BITS: usize> MaxEncodedLen for Compact<BITS>
where
    Bits<BITS>: Width,
{
    fn max_encoded_len() -> usize {
        1 + Self::BYTES
    }
}

impl<const BITS: usize> DecodeWithMemTracking for Compact<BITS> where Bits<BITS>: Width {}

impl<const BITS: usize> EncodeLike for Compact<BITS> where Bits<BITS>: Width {}

macro_rules! compact {
    ([$($generics:tt)*] $T:ty) => {
        impl<const BITS: usize, $($generics)*> HasCompact for $T where Bits<BITS>: Width {
            type Type = Compact<BITS>;
        }

        impl<const BITS: usize, $($generics)*> EncodeAsRef<'_, $T> for Compact<BITS> where Bits<BITS>: Width {
            type RefType = Self;
        }

        compact!(@ [$($generics)*] $T => Compact<BITS>, |x| Self(x.units()));
        compact!(@ [$($generics)*] &$T => Compact<BITS>, |x| Self(x.units()));
        compact!(@ [$($generics)*] Compact<BITS> => $T, |x| Self::of_units(x.0));
    };
    (@ [$($generics:tt)*] $From:ty => $To:ty, |$x:ident| $body:expr) => {
        impl<const BITS: usize, $($generics)*> From<$From> for $To where Bits<BITS>: Width {
            fn from($x: $From) -> Self {
                $body
            }
        }
    };
}

compact!([] Int<BITS, false>);
compact!([] crate::Strict<Int<BITS, false>>);
#[cfg(feature = "decimal")]
compact!([const SCALE: u32] crate::Decimal<Int<BITS, false>, SCALE>);
