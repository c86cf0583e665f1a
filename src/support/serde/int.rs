//! `Int`, written and read.

use super::cell::{self, Fault};
use super::read::{self, Stored};
use crate::int::{Int, Store};
use crate::text::number::Parts;
use crate::text::write::Buffer;
use crate::width::{Bits, Width};
use crate::{ConvertError, ParseError, ParseErrorKind};
use serde::{Deserialize, Deserializer, Serialize, Serializer};

/// A value with the form that it is written in.
pub struct Written<'a, const BITS: usize, const SIGNED: bool>
where
    Bits<BITS>: Width,
{
    pub value: &'a Int<BITS, SIGNED>,
    pub hex: bool,
}

impl<const BITS: usize, const SIGNED: bool> Serialize for Written<'_, BITS, SIGNED>
where
    Bits<BITS>: Width,
{
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        if !serializer.is_human_readable() {
            return serializer.serialize_bytes(self.value.to_be_bytes().as_ref());
        }
        let (radix, prefix): (u8, &[u8]) = if self.hex { (16, b"0x") } else { (10, b"") };
        self.value.with_text::<Buffer<Store<BITS>>, _>(radix, prefix, |text| {
            serializer.serialize_str(text)
        })
    }
}

impl<const BITS: usize, const SIGNED: bool> Serialize for Int<BITS, SIGNED>
where
    Bits<BITS>: Width,
{
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        Written { value: self, hex: !SIGNED }.serialize(serializer)
    }
}

impl<'de, const BITS: usize, const SIGNED: bool> Deserialize<'de> for Int<BITS, SIGNED>
where
    Bits<BITS>: Width,
{
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        read::deserialize::<Self, BITS, SIGNED, D>(deserializer)
    }
}

impl<const BITS: usize, const SIGNED: bool> Stored<BITS, SIGNED> for Int<BITS, SIGNED>
where
    Bits<BITS>: Width,
{
    const KIND: &str = "integer";
    const TAKES_FLOATS: bool = true;

    fn from_raw(raw: Self) -> Self {
        raw
    }

    fn from_whole(whole: Self) -> Result<Self, ConvertError> {
        Ok(whole)
    }

    #[inline]
    fn from_cell(text: &str) -> Result<Self, Fault> {
        Self::parse(text).or_else(|error| Self::from_rare_cell(text.as_bytes(), error))
    }

    fn from_number(text: &str) -> Result<Self, ParseError> {
        Self::parse_units(text, 0)
    }
}

impl<const BITS: usize, const SIGNED: bool> Int<BITS, SIGNED>
where
    Bits<BITS>: Width,
{
    /// Reads what `FromStr` refused with `error`, if that was for a point, an exponent or `-0`.
    #[cold]
    fn from_rare_cell(text: &[u8], error: ParseError) -> Result<Self, Fault> {
        let parts = match Parts::strict(text) {
            Ok(parts) => parts,
            Err(later)
                if later.position() > error.position()
                    && error.kind() != ParseErrorKind::Negative =>
            {
                return Err(later.into());
            }
            Err(_) => return Err(error.into()),
        };
        cell::refuse_grouping_dot(&parts, text)?;
        cell::refuse_rounded(&parts, text)?;
        Self::from_parts(text, &parts, 0).map_err(|error| match error.kind() {
            ParseErrorKind::TooManyDecimals => Fault::NotWhole,
            _ => error.into(),
        })
    }
}
