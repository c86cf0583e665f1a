//! Takes a number in whatever form a format has it.

use super::cell::Source;
use super::format::{Format, Meaning, Written};
use super::little;
use super::plan::{Ask, plan};
use super::stored::Stored;
use crate::int::Int;
use crate::limbs::backend;
use crate::text::float::Shortest;
use crate::width::{Bits, Bytes, Width, bytes_mut};
use crate::{ConvertError, Number};
use core::fmt;
use core::marker::PhantomData;
use serde::de::{
    self, DeserializeSeed, Deserializer, EnumAccess, MapAccess, SeqAccess, Unexpected,
    VariantAccess, Visitor,
};

/// Which of the serde module's forms is read. It is a const parameter, so a form links only its own code.
pub mod form {
    pub const USUAL: u8 = 0;
    /// It also takes a float whose shortest decimal is short enough to be what was written.
    pub const NUMBER: u8 = 1;
    /// A string, in a binary format too.
    pub const TEXT: u8 = 2;
    /// In a binary format, a tuple of bytes, the lowest first.
    pub const LITTLE: u8 = 3;
}

/// ciborium's names for a value with and without a tag.
const TAG: &str = "@@TAG@@";
const TAGGED: &str = "@@TAGGED@@";

/// Reads a value in the best way that the format has.
#[inline]
pub fn deserialize<'de, T, D, const BITS: usize, const SIGNED: bool, const FORM: u8>(
    deserializer: D,
) -> Result<T, D::Error>
where
    T: Stored<Raw = Int<BITS, SIGNED>>,
    D: Deserializer<'de>,
    Bits<BITS>: Width,
{
    let (ask, bytes) = plan(&deserializer, FORM == form::TEXT);
    let binary = FORM != form::TEXT && !deserializer.is_human_readable();
    let reader = Reader::<T, BITS, SIGNED, FORM> { binary, bytes, bignum: None, of: PhantomData };
    let raw = match ask {
        _ if FORM == form::LITTLE && binary && little::is_named::<D::Error>(BITS / 8) => {
            deserializer.deserialize_newtype_struct(little::CLICKHOUSE, reader)
        }
        _ if FORM == form::LITTLE && binary => deserializer.deserialize_tuple(BITS / 8, reader),
        Ask::Anything => deserializer.deserialize_any(reader),
        Ask::Bytes => deserializer.deserialize_bytes(reader),
        Ask::String => deserializer.deserialize_str(reader),
        Ask::Key => deserializer.deserialize_identifier(reader),
        Ask::Tag => deserializer.deserialize_enum(TAG, &["@@UNTAGGED@@", TAGGED], reader),
    };
    T::from_stored_raw(raw?).map_err(de::Error::custom)
}

/// Gives the raw value of a `T`.
struct Reader<T, const BITS: usize, const SIGNED: bool, const FORM: u8> {
    /// Whether the binary form is expected.
    binary: bool,
    bytes: Meaning,
    /// Under CBOR's tag for a bignum, whether it is the negative one.
    bignum: Option<bool>,
    of: PhantomData<T>,
}

impl<T: Stored, const BITS: usize, const SIGNED: bool, const FORM: u8> Reader<T, BITS, SIGNED, FORM>
where
    Bits<BITS>: Width,
{
    const CELL: Source = if FORM == form::NUMBER { Source::Float } else { Source::Cell };

    fn whole<E: de::Error>(self, value: impl Number) -> Result<Int<BITS, SIGNED>, E> {
        self.untagged()?;
        crate::convert::checked(value.convert())
            .and_then(|x| x.in_scale(T::SCALE))
            .map_err(E::custom)
    }

    /// A float whose type keeps so many decimal `digits`. Even a whole one may be the rounding of another number.
    fn float<E: de::Error>(
        &self,
        value: impl fmt::LowerExp,
        digits: u32,
    ) -> Result<Int<BITS, SIGNED>, E> {
        if FORM == form::NUMBER {
            self.untagged()?;
            return Int::from_shortest(Shortest::of(value), digits, T::SCALE.unwrap_or(0));
        }
        // A format whose bytes are text has no quotes, and guesses that any long run of digits is a float.
        let format = Format::of::<E>();
        let is_integer_cell = T::SCALE.is_none() && format.bytes == Meaning::Text;
        Err(E::custom(format_args!(
            "precision may be lost: the number came as a float; {}{}, or read it with `gint::serde::number`",
            format.remedy,
            if is_integer_cell { ", write it in hexadecimal" } else { "" },
        )))
    }

    #[inline]
    fn whole_width<E: de::Error>(self, big_endian: &[u8]) -> Result<Int<BITS, SIGNED>, E> {
        if big_endian.len() != BITS / 8 {
            return Err(E::invalid_length(big_endian.len(), &Self { binary: true, ..self }));
        }
        Ok(Int(backend::from_be_bytes(big_endian)))
    }

    /// Bytes that are known to be no text.
    #[inline]
    fn value<E: de::Error>(self, bytes: &[u8]) -> Result<Int<BITS, SIGNED>, E> {
        match self.bignum {
            Some(negative) => Self::from_bignum(negative, bytes).map_err(E::custom),
            None if FORM != form::LITTLE => self.whole_width(bytes),
            None if self.binary && little::is_named::<E>(BITS / 8) => {
                self.whole_width(bytes).map(Int::swap_bytes)
            }
            None => Err(E::invalid_type(Unexpected::Bytes(bytes), &Self { binary: true, ..self })),
        }
    }

    /// Bytes from a reader that calls itself human-readable, or under `text`.
    fn text_or_value<E: de::Error>(self, bytes: &[u8]) -> Result<Int<BITS, SIGNED>, E> {
        let text = core::str::from_utf8(bytes).ok().filter(|text| is_legible(text));
        let may_be_binary =
            self.bytes == Meaning::Either && FORM != form::LITTLE && bytes.len() == BITS / 8;
        match (text, self.bytes) {
            (Some(_), _) if may_be_binary => Err(E::custom(
                "these bytes could be text or the binary form; read stored text with `gint::serde::text`, and stored binary straight from its format, as a plain field",
            )),
            (Some(text), _) => self.visit_str(text),
            (None, Meaning::Either) => self.value(bytes),
            (None, _) => Err(E::custom("the bytes must be a number's text")),
        }
    }

    fn untagged<E: de::Error>(&self) -> Result<(), E> {
        self.bignum.map_or(Ok(()), |_| Err(E::custom("a bignum's tag must stand before bytes")))
    }

    /// CBOR's bignum is `n`, or `−1 − n` if negative (RFC 8949, section 3.4.3).
    fn from_bignum(negative: bool, bytes: &[u8]) -> Result<Int<BITS, SIGNED>, ConvertError> {
        let n =
            Int::<BITS, false>::from_be_slice(bytes).and_then(Int::<BITS, SIGNED>::checked_from);
        match n {
            Some(n) if !negative => n.in_scale(T::SCALE),
            Some(n) if SIGNED => (!n).in_scale(T::SCALE),
            _ => Err(ConvertError::out_of_range(negative)),
        }
    }
}

impl<'de, T: Stored, const BITS: usize, const SIGNED: bool, const FORM: u8> Visitor<'de>
    for Reader<T, BITS, SIGNED, FORM>
where
    Bits<BITS>: Width,
{
    type Value = Int<BITS, SIGNED>;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        if self.binary {
            let bytes = match FORM {
                form::LITTLE => "little-endian bytes, as a tuple",
                _ => "big-endian bytes",
            };
            write!(f, "{} {bytes}", BITS / 8)
        } else {
            let kind = if T::SCALE.is_some() { "decimal" } else { "integer" };
            let or = match FORM {
                form::NUMBER => "or a number",
                form::TEXT => "in quotes",
                _ => "or a whole number",
            };
            write!(f, "a {BITS}-bit {kind}, as a string {or}")
        }
    }

    #[inline]
    fn visit_str<E: de::Error>(self, text: &str) -> Result<Self::Value, E> {
        self.untagged()?;
        let is_cell = !self.binary && Format::text_of::<E>() != Written::Program;
        let text = if is_cell || FORM == form::TEXT { text.trim() } else { text };
        Int::from_cell(text, T::SCALE, if is_cell { Self::CELL } else { Source::Program })
            .map_err(E::custom)
    }

    fn visit_i64<E: de::Error>(self, value: i64) -> Result<Self::Value, E> {
        self.whole(value)
    }

    fn visit_u64<E: de::Error>(self, value: u64) -> Result<Self::Value, E> {
        self.whole(value)
    }

    fn visit_i128<E: de::Error>(self, value: i128) -> Result<Self::Value, E> {
        self.whole(value)
    }

    fn visit_u128<E: de::Error>(self, value: u128) -> Result<Self::Value, E> {
        self.whole(value)
    }

    fn visit_f32<E: de::Error>(self, value: f32) -> Result<Self::Value, E> {
        if Format::of::<E>().narrows {
            return self.visit_f64(value.into());
        }
        let read = self.float(value, f32::DIGITS)?;
        // A writer may have narrowed an `f64` that an `f32` holds, and that one has more digits.
        match self.float::<E>(f64::from(value), f64::DIGITS) {
            Ok(widened) if widened != read => Err(E::custom(
                "the number came as an `f32`, which could also be a narrowed `f64` of another value; quote it",
            )),
            _ => Ok(read),
        }
    }

    fn visit_f64<E: de::Error>(self, value: f64) -> Result<Self::Value, E> {
        self.float(value, f64::DIGITS)
    }

    #[inline]
    fn visit_bytes<E: de::Error>(self, bytes: &[u8]) -> Result<Self::Value, E> {
        if self.bytes == Meaning::Binary {
            return self.value(bytes);
        }
        self.text_or_value(bytes)
    }

    // A version of clickhouse that does not know the newtype's name.
    fn visit_newtype_struct<D: Deserializer<'de>>(self, inner: D) -> Result<Self::Value, D::Error> {
        if FORM == form::LITTLE && little::is_named::<D::Error>(BITS / 8) {
            return inner.deserialize_tuple(BITS / 8, self);
        }
        Err(de::Error::invalid_type(Unexpected::NewtypeStruct, &self))
    }

    // Some binary formats keep bytes as a list.
    fn visit_seq<A: SeqAccess<'de>>(self, mut list: A) -> Result<Self::Value, A::Error> {
        if !self.binary && FORM != form::LITTLE {
            return Err(de::Error::invalid_type(Unexpected::Seq, &self));
        }
        let (mut array, mut len) = (<Bits<BITS> as Width>::Bytes::ZERO, 0);
        while let Some(byte) = list.next_element()? {
            *bytes_mut(&mut array)
                .get_mut(len)
                .ok_or_else(|| de::Error::invalid_length(len + 1, &self))? = byte;
            len += 1;
        }
        match FORM {
            form::LITTLE => self.whole_width(&array.as_ref()[..len]).map(Int::swap_bytes),
            _ => self.value(&array.as_ref()[..len]),
        }
    }

    // serde_json's `arbitrary_precision` gives a number as a map of one private key to its text.
    // Inside `flatten`, or when it is erased, XML gives an element so.
    fn visit_map<A: MapAccess<'de>>(self, mut map: A) -> Result<Self::Value, A::Error> {
        let may_be_xml = Format::text_of::<A::Error>() == Written::Element;
        let is_element = |key: &str| match key {
            "$text" | "#text" if may_be_xml => Some(true),
            "$serde_json::private::Number" => Some(false),
            _ => None,
        };
        let Some(Some(is_element)) = map.next_key_seed(Text(is_element))? else {
            return Err(de::Error::invalid_type(Unexpected::Map, &self));
        };
        let read = |text: &str| {
            if is_element {
                Int::from_cell(text.trim(), T::SCALE, Self::CELL)
            } else {
                Ok(Int::from_number(text, T::SCALE)?)
            }
        };
        let value = map.next_value_seed(Text(read))?.map_err(de::Error::custom)?;
        match map.next_key::<de::IgnoredAny>()? {
            None => Ok(value),
            Some(_) => Err(de::Error::invalid_type(Unexpected::Map, &self)),
        }
    }

    fn visit_enum<A: EnumAccess<'de>>(self, value: A) -> Result<Self::Value, A::Error> {
        if !self.binary {
            return Err(de::Error::invalid_type(Unexpected::Enum, &self));
        }
        match value.variant_seed(Text(|name: &str| (name == TAGGED, name.starts_with("@@"))))? {
            ((true, _), tagged) => tagged.tuple_variant(2, Tagged(self)),
            ((_, true), untagged) => untagged.newtype_variant_seed(self),
            _ => Err(de::Error::invalid_type(Unexpected::Enum, &self)),
        }
    }
}

impl<'de, T: Stored, const BITS: usize, const SIGNED: bool, const FORM: u8> DeserializeSeed<'de>
    for Reader<T, BITS, SIGNED, FORM>
where
    Bits<BITS>: Width,
{
    type Value = Int<BITS, SIGNED>;

    fn deserialize<D: Deserializer<'de>>(self, deserializer: D) -> Result<Self::Value, D::Error> {
        deserializer.deserialize_any(self)
    }
}

/// Whether it has no control character but for space.
fn is_legible(text: &str) -> bool {
    text.bytes().all(|byte| !byte.is_ascii_control() || byte.is_ascii_whitespace())
}

/// Reads a CBOR tag and its value. Only a bignum's tag means something here.
struct Tagged<T, const BITS: usize, const SIGNED: bool, const FORM: u8>(
    Reader<T, BITS, SIGNED, FORM>,
);

impl<'de, T: Stored, const BITS: usize, const SIGNED: bool, const FORM: u8> Visitor<'de>
    for Tagged<T, BITS, SIGNED, FORM>
where
    Bits<BITS>: Width,
{
    type Value = Int<BITS, SIGNED>;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("a tag and a value")
    }

    fn visit_seq<A: SeqAccess<'de>>(self, mut pair: A) -> Result<Self::Value, A::Error> {
        self.0.untagged()?;
        let missing = || de::Error::custom("a tag has no value");
        let tag: u64 = pair.next_element()?.ok_or_else(missing)?;
        let bignum = matches!(tag, 2 | 3).then_some(tag == 3);
        pair.next_element_seed(Reader { bignum, ..self.0 })?.ok_or_else(missing)
    }
}

/// Hands a string to a closure, with no allocation.
struct Text<F>(F);

impl<'de, T, F: FnOnce(&str) -> T> DeserializeSeed<'de> for Text<F> {
    type Value = T;

    fn deserialize<D: Deserializer<'de>>(self, deserializer: D) -> Result<T, D::Error> {
        deserializer.deserialize_str(self)
    }
}

impl<T, F: FnOnce(&str) -> T> Visitor<'_> for Text<F> {
    type Value = T;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("a string")
    }

    fn visit_str<E: de::Error>(self, text: &str) -> Result<T, E> {
        Ok(self.0(text))
    }
}
