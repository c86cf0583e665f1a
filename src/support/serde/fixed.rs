//! `Decimal`: CosmWasm's text, or the binary form of the raw value.

use super::cell::{self, Fault};
use super::read::{self, Stored};
use crate::int::Int;
use crate::text::number::Parts;
use crate::width::{Bits, Width};
use crate::{ConvertError, Decimal, ParseError};
use serde::{Deserialize, Deserializer, Serialize, Serializer};

impl<const BITS: usize, const SIGNED: bool, const SCALE: u32> Serialize
    for Decimal<Int<BITS, SIGNED>, SCALE>
where
    Bits<BITS>: Width,
{
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        if serializer.is_human_readable() {
            serializer.collect_str(self)
        } else {
            self.to_raw().serialize(serializer)
        }
    }
}

impl<'de, const BITS: usize, const SIGNED: bool, const SCALE: u32> Deserialize<'de>
    for Decimal<Int<BITS, SIGNED>, SCALE>
where
    Bits<BITS>: Width,
{
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        read::deserialize::<Self, BITS, SIGNED, D>(deserializer)
    }
}

impl<const BITS: usize, const SIGNED: bool, const SCALE: u32> Stored<BITS, SIGNED>
    for Decimal<Int<BITS, SIGNED>, SCALE>
where
    Bits<BITS>: Width,
{
    const KIND: &str = "decimal";
    const TAKES_FLOATS: bool = false;

    fn from_raw(raw: Int<BITS, SIGNED>) -> Self {
        Self::from_raw(raw)
    }

    fn from_whole(whole: Int<BITS, SIGNED>) -> Result<Self, ConvertError> {
        Self::checked_from_int(whole).ok_or(ConvertError::out_of_range(whole.is_negative()))
    }

    fn from_cell(text: &str) -> Result<Self, Fault> {
        if text.contains('E') {
            cell::refuse_rounded(&Parts::strict(text.as_bytes())?, text.as_bytes())?;
        }
        Ok(Self::parse(text)?)
    }

    fn from_number(text: &str) -> Result<Self, ParseError> {
        Self::parse(text)
    }
}
