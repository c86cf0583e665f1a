//! Borsh: the little-endian bytes at full width; for a `Decimal`, those of its raw value, and for a `Mod`
//! of its canonical integer.

use super::amount::{Amount, each_amount};
use crate::int::Int;
use crate::width::{Bits, Bytes, Width, bytes_mut};
use crate::{Mod, Modulus};
use borsh::io::{Error, ErrorKind, Read, Result, Write};
use borsh::{BorshDeserialize, BorshSerialize};

macro_rules! codec {
    ([$($generics:tt)*] $T:ty) => {
        impl<$($generics)*> BorshSerialize for $T where Bits<BITS>: Width {
            fn serialize<W: Write>(&self, writer: &mut W) -> Result<()> {
                writer.write_all(self.units().to_le_bytes().as_ref())
            }
        }

        impl<$($generics)*> BorshDeserialize for $T where Bits<BITS>: Width {
            fn deserialize_reader<R: Read>(reader: &mut R) -> Result<Self> {
                let mut array = Bytes::ZERO;
                reader.read_exact(bytes_mut(&mut array))?;
                Ok(Self::of_units(Int::from_le_bytes(array)))
            }
        }
    };
}
each_amount!(codec and Int);

impl<M: Modulus> BorshSerialize for Mod<M> {
    fn serialize<W: Write>(&self, writer: &mut W) -> Result<()> {
        self.to_int().serialize(writer)
    }
}

impl<M: Modulus> BorshDeserialize for Mod<M> {
    fn deserialize_reader<R: Read>(reader: &mut R) -> Result<Self> {
        let cause = crate::ParseErrorKind::NotBelowModulus.message();
        Self::from_canonical(M::Uint::deserialize_reader(reader)?)
            .ok_or_else(|| Error::new(ErrorKind::InvalidData, cause))
    }
}
