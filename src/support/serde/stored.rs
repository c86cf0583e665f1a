//! What reading and writing need to know of each type.

use super::cell::{self, Fault, Source};
use super::format::{Format, Interface};
use crate::int::{Int, Store};
use crate::limbs::text::write::Buffer;
use crate::text::number::Parts;
use crate::width::{Bits, Bytes, Width, bytes_mut};
use crate::{ConvertError, Mod, Modulus, ParseError, ParseErrorKind, Strict};
use serde::{Deserializer, Serializer};

/// A type that is stored as an integer count of units of 10^−`SCALE`.
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not an `Int`, a `Strict`, a `Decimal` or a `Mod`",
    note = "for an `Option`, use the `option` module; inside a collection, use `AsText` or `AsNumber`"
)]
pub trait Stored: Copy {
    #[doc(hidden)]
    type Raw: Raw;

    /// The scale of a `Decimal`, and `None` for an integer.
    #[doc(hidden)]
    const SCALE: Option<u32> = None;

    #[doc(hidden)]
    fn stored_raw(self) -> Self::Raw;

    #[doc(hidden)]
    fn from_stored_raw(raw: Self::Raw) -> Result<Self, ParseErrorKind>;
}

impl<const BITS: usize, const SIGNED: bool> Stored for Int<BITS, SIGNED>
where
    Bits<BITS>: Width,
{
    type Raw = Self;

    #[inline]
    fn stored_raw(self) -> Self {
        self
    }

    #[inline]
    fn from_stored_raw(raw: Self) -> Result<Self, ParseErrorKind> {
        Ok(raw)
    }
}

impl<const BITS: usize, const SIGNED: bool> Stored for Strict<Int<BITS, SIGNED>>
where
    Bits<BITS>: Width,
{
    type Raw = Int<BITS, SIGNED>;

    #[inline]
    fn stored_raw(self) -> Self::Raw {
        self.0
    }

    #[inline]
    fn from_stored_raw(raw: Self::Raw) -> Result<Self, ParseErrorKind> {
        Ok(Self(raw))
    }
}

#[cfg(feature = "decimal")]
impl<const BITS: usize, const SIGNED: bool, const SCALE: u32> Stored
    for crate::Decimal<Int<BITS, SIGNED>, SCALE>
where
    Bits<BITS>: Width,
{
    type Raw = Int<BITS, SIGNED>;
    const SCALE: Option<u32> = Some(SCALE);

    #[inline]
    fn stored_raw(self) -> Self::Raw {
        self.to_raw()
    }

    #[inline]
    fn from_stored_raw(raw: Self::Raw) -> Result<Self, ParseErrorKind> {
        Ok(Self::from_raw(raw))
    }
}

impl<M: Modulus> Stored for Mod<M> {
    type Raw = M::Uint;

    fn stored_raw(self) -> Self::Raw {
        self.to_int()
    }

    fn from_stored_raw(raw: Self::Raw) -> Result<Self, ParseErrorKind> {
        Self::from_canonical(raw).ok_or(ParseErrorKind::NotBelowModulus)
    }
}

/// An `Int`, for code that cannot name its width. Each `scale` is [`Stored::SCALE`].
#[doc(hidden)]
pub trait Raw: Copy {
    fn read_form<'de, T: Stored<Raw = Self>, D: Deserializer<'de>, const FORM: u8>(
        deserializer: D,
    ) -> Result<T, D::Error>;
    fn write_usual<S: Serializer>(
        self,
        scale: Option<u32>,
        hex: bool,
        serializer: S,
    ) -> Result<S::Ok, S::Error>;
    fn write_string<S: Serializer>(
        self,
        scale: Option<u32>,
        serializer: S,
    ) -> Result<S::Ok, S::Error>;
    fn write_number<S: Serializer>(
        self,
        scale: Option<u32>,
        serializer: S,
    ) -> Result<S::Ok, S::Error>;
    fn write_little<S: Serializer>(
        self,
        scale: Option<u32>,
        serializer: S,
    ) -> Result<S::Ok, S::Error>;
}

impl<const BITS: usize, const SIGNED: bool> Raw for Int<BITS, SIGNED>
where
    Bits<BITS>: Width,
{
    #[inline]
    fn read_form<'de, T: Stored<Raw = Self>, D: Deserializer<'de>, const FORM: u8>(
        deserializer: D,
    ) -> Result<T, D::Error> {
        super::read::deserialize::<T, D, BITS, SIGNED, FORM>(deserializer)
    }

    #[inline]
    fn write_usual<S: Serializer>(
        self,
        scale: Option<u32>,
        hex: bool,
        serializer: S,
    ) -> Result<S::Ok, S::Error> {
        self.write(scale, hex, serializer)
    }

    #[inline]
    fn write_string<S: Serializer>(
        self,
        scale: Option<u32>,
        serializer: S,
    ) -> Result<S::Ok, S::Error> {
        self.write_text(scale, false, serializer)
    }

    #[inline]
    fn write_number<S: Serializer>(
        self,
        scale: Option<u32>,
        serializer: S,
    ) -> Result<S::Ok, S::Error> {
        self.write_bare(scale, serializer)
    }

    #[inline]
    fn write_little<S: Serializer>(
        self,
        scale: Option<u32>,
        serializer: S,
    ) -> Result<S::Ok, S::Error> {
        if serializer.is_human_readable() {
            return self.write_text(scale, !SIGNED, serializer);
        }
        super::little::write(self.to_le_bytes().as_ref(), serializer)
    }
}

/// In each of these, `self` or the result is a raw value, and `scale` is [`Stored::SCALE`].
impl<const BITS: usize, const SIGNED: bool> Int<BITS, SIGNED>
where
    Bits<BITS>: Width,
{
    /// From a cell or a string, whose `source` says what it may have lost.
    #[inline]
    pub(super) fn from_cell(text: &str, scale: Option<u32>, source: Source) -> Result<Self, Fault> {
        let error = match scale {
            None => match Self::parse(text) {
                Ok(value) => return Ok(value),
                Err(error) => Some(error),
            },
            Some(scale) => match Self::from_plain_amount(text.as_bytes(), scale) {
                Some(raw) => return Ok(raw),
                None => None,
            },
        };
        Self::from_rare_cell(text.as_bytes(), scale, error, source)
    }

    /// Reads a point, an exponent or `-0`. For an integer, `error` is why `FromStr` refused the text.
    #[cold]
    fn from_rare_cell(
        text: &[u8],
        scale: Option<u32>,
        error: Option<ParseError>,
        source: Source,
    ) -> Result<Self, Fault> {
        let parts = Parts::strict(text).map_err(|later| {
            let is_nearer = |error: &ParseError| {
                later.position() <= error.position() || error.kind() == ParseErrorKind::Negative
            };
            Fault::of_malformed(text, error.filter(is_nearer).unwrap_or(later))
        })?;
        if scale.is_none() {
            cell::refuse_grouping_dot(&parts, text)?;
            cell::refuse_padded_exponent(&parts, text)?;
        }
        if source != Source::Program {
            cell::refuse_rounded(&parts, text, source)?;
        }
        Self::from_parts(text, &parts, scale.unwrap_or(0)).map_err(|error| match error.kind() {
            ParseErrorKind::TooManyDecimals if scale.is_none() => Fault::NotWhole,
            _ => error.into(),
        })
    }

    /// From the text of a bare number.
    pub(super) fn from_number(text: &str, scale: Option<u32>) -> Result<Self, ParseError> {
        Self::from_parts(text.as_bytes(), &Parts::strict(text.as_bytes())?, scale.unwrap_or(0))
    }

    /// From a whole number.
    #[inline]
    pub(super) fn in_scale(self, scale: Option<u32>) -> Result<Self, ConvertError> {
        let raw = scale.map_or(Some(self), |scale| self.times_power_of_ten(scale.into(), None));
        raw.ok_or(ConvertError::out_of_range(self.is_negative()))
    }

    /// Writes a string, in any format.
    #[inline]
    pub(super) fn write_text<S: Serializer>(
        &self,
        scale: Option<u32>,
        hex: bool,
        serializer: S,
    ) -> Result<S::Ok, S::Error> {
        if let Some(scale) = scale {
            // Not every serializer has `collect_str`. A scale is below the count of digits, so the text fits.
            let mut room = <Buffer<Store<BITS>> as Bytes>::ZERO;
            let text = self.format_units(scale).to_str(bytes_mut(&mut room));
            return serializer.serialize_str(text.map_err(serde::ser::Error::custom)?);
        }
        let (radix, prefix): (u8, &[u8]) = if hex { (16, b"0x") } else { (10, b"") };
        self.with_text::<Buffer<Store<BITS>>, _>(radix, prefix, |text| {
            serializer.serialize_str(text)
        })
    }

    /// Writes a string in a human-readable format, and else big-endian bytes.
    #[inline]
    pub(super) fn write<S: Serializer>(
        &self,
        scale: Option<u32>,
        hex: bool,
        serializer: S,
    ) -> Result<S::Ok, S::Error> {
        if serializer.is_human_readable() {
            self.write_text(scale, hex, serializer)
        } else if Format::of::<S::Error>().interface == Interface::Columns {
            // The length before the bytes would shift every value after it, and the crate would not notice.
            Err(serde::ser::Error::custom(
                "ClickHouse would misread the default binary form; name `gint::serde::le_bytes` for a 256-bit column, or `gint::serde::text` for a `String` column",
            ))
        } else {
            serializer.serialize_bytes(self.to_be_bytes().as_ref())
        }
    }
}
