//! Borsh: the little-endian bytes at full width; for a `Decimal`, those of its raw value.

use crate::Strict;
use crate::int::Int;
use crate::width::{Bits, Bytes, Width, bytes_mut};
use borsh::io::{Read, Result, Write};
use borsh::{BorshDeserialize, BorshSerialize};

impl<const BITS: usize, const SIGNED: bool> BorshSerialize for Int<BITS, SIGNED>
where
    Bits<BITS>: Width,
{
    fn serialize<W: Write>(&self, writer: &mut W) -> Result<()> {
        writer.write_all(self.to_le_bytes().as_ref())
    }
}

impl<const BITS: usize, const SIGNED: bool> BorshDeserialize for Int<BITS, SIGNED>
where
    Bits<BITS>: Width,
{
    fn deserialize_reader<R: Read>(reader: &mut R) -> Result<Self> {
        let mut array = Bytes::ZERO;
        reader.read_exact(bytes_mut(&mut array))?;
        Ok(Self::from_le_bytes(array))
    }
}

impl<T: BorshSerialize> BorshSerialize for Strict<T> {
    fn serialize<W: Write>(&self, writer: &mut W) -> Result<()> {
        self.0.serialize(writer)
    }
}

impl<T: BorshDeserialize> BorshDeserialize for Strict<T> {
    fn deserialize_reader<R: Read>(reader: &mut R) -> Result<Self> {
        T::deserialize_reader(reader).map(Self)
    }
}

#[cfg(feature = "decimal")]
impl<const BITS: usize, const SIGNED: bool, const SCALE: u32> BorshSerialize
    for crate::Decimal<Int<BITS, SIGNED>, SCALE>
where
    Bits<BITS>: Width,
{
    fn serialize<W: Write>(&self, writer: &mut W) -> Result<()> {
        self.to_raw().serialize(writer)
    }
}

#[cfg(feature = "decimal")]
impl<const BITS: usize, const SIGNED: bool, const SCALE: u32> BorshDeserialize
    for crate::Decimal<Int<BITS, SIGNED>, SCALE>
where
    Bits<BITS>: Width,
{
    fn deserialize_reader<R: Read>(reader: &mut R) -> Result<Self> {
        Int::deserialize_reader(reader).map(Self::from_raw)
    }
}
