//! Takes a number in whatever form a format has it.

use super::format::{self, Ask, Family};
use super::stored::Stored;
use crate::int::Int;
use crate::text::float::Shortest;
use crate::width::{Bits, Bytes, Width, bytes_mut};
use crate::{ConvertError, Number};
use core::fmt;
use core::marker::PhantomData;
use serde::de::{
    self, DeserializeSeed, Deserializer, EnumAccess, MapAccess, SeqAccess, Unexpected,
    VariantAccess, Visitor,
};

/// Which floats are taken.
pub mod floats {
    /// For an integer, one that is whole and too small to be the rounding of another whole number.
    pub const WHOLE: u8 = 0;
    /// One whose shortest decimal is short enough to be what was written.
    pub const SHORT: u8 = 1;
    pub const NONE: u8 = 2;
}

/// The order of the binary form.
#[derive(Clone, Copy, PartialEq)]
pub enum Order {
    /// A string of bytes, the highest first.
    Big,
    /// A tuple of bytes, the lowest first.
    Little,
}

/// ciborium's names for a value with and without a tag.
const TAG: &str = "@@TAG@@";
const TAGGED: &str = "@@TAGGED@@";

/// Reads a value in the best way that the format has. With no floats, that is always as a string.
#[inline]
pub fn deserialize<'de, T, D, const BITS: usize, const SIGNED: bool, const FLOATS: u8>(
    deserializer: D,
    order: Order,
) -> Result<T, D::Error>
where
    T: Stored<Raw = Int<BITS, SIGNED>>,
    D: Deserializer<'de>,
    Bits<BITS>: Width,
{
    let ask = match format::ask(&deserializer) {
        Ask::Key => Ask::Key,
        _ if FLOATS == floats::NONE && Family::of::<D::Error>() != Family::Config => Ask::Text,
        ask => ask,
    };
    let binary = ask == Ask::Tag || FLOATS != floats::NONE && !deserializer.is_human_readable();
    let reader = Reader::<T, BITS, SIGNED, FLOATS> {
        padded: ask == Ask::Text,
        binary,
        order,
        again: ask == Ask::Again,
        bignum: None,
        of: PhantomData,
    };
    let raw = match ask {
        _ if order == Order::Little && !deserializer.is_human_readable() => {
            deserializer.deserialize_tuple(BITS / 8, reader)
        }
        Ask::Anything | Ask::Again => deserializer.deserialize_any(reader),
        Ask::Bytes => deserializer.deserialize_bytes(reader),
        Ask::Text | Ask::String => deserializer.deserialize_str(reader),
        Ask::Key => deserializer.deserialize_identifier(reader),
        Ask::Tag => deserializer.deserialize_enum(TAG, &["@@UNTAGGED@@", TAGGED], reader),
    };
    T::from_stored_raw(raw?).map_err(de::Error::custom)
}

/// Gives the raw value of a `T`.
struct Reader<T, const BITS: usize, const SIGNED: bool, const FLOATS: u8> {
    /// Whether space around text is the format's layout.
    padded: bool,
    binary: bool,
    order: Order,
    /// Whether the format may be parsing again what was refused as text.
    again: bool,
    /// Under CBOR's tag for a bignum, whether it is the negative one.
    bignum: Option<bool>,
    of: PhantomData<T>,
}

impl<T: Stored, const BITS: usize, const SIGNED: bool, const FLOATS: u8>
    Reader<T, BITS, SIGNED, FLOATS>
where
    Bits<BITS>: Width,
{
    fn whole<E: de::Error>(self, value: impl Number) -> Result<Int<BITS, SIGNED>, E> {
        self.untagged()?;
        crate::convert::checked(value.convert())
            .and_then(|x| x.in_scale(T::SCALE))
            .map_err(E::custom)
    }

    /// A float whose type has a `precision` of so many bits, and keeps so many decimal `digits`.
    fn float<E: de::Error>(
        self,
        value: impl fmt::LowerExp + Into<f64>,
        precision: u32,
        digits: u32,
    ) -> Result<Int<BITS, SIGNED>, E> {
        if FLOATS == floats::SHORT {
            self.untagged()?;
            return Int::from_shortest(Shortest::of(value), digits, T::SCALE.unwrap_or(0));
        }
        let value: f64 = value.into();
        let (family, is_integer) =
            (Family::of::<E>(), T::SCALE.is_none() && FLOATS == floats::WHOLE);
        let is_exact = libm::trunc(value) == value && value.abs() < (1u64 << precision) as f64;
        let or = if is_integer { "write it in hexadecimal" } else { "with `gint::serde::number`" };
        let remedy = family.remedy();
        Err(match family {
            Family::Csv => E::custom(format_args!(
                "precision may be lost: inside `flatten` or an untagged enum, this format makes a float of the cell; read it as a plain field, or {or}"
            )),
            _ if is_integer && is_exact && !self.again => return self.whole(value),
            _ if is_integer && !is_exact => E::custom(format_args!(
                "precision was lost: the number came as a float that is not whole or not exact; {remedy}"
            )),
            _ if is_integer => E::custom(format_args!(
                "precision may be lost: the number came as a float; write it with no point or exponent"
            )),
            _ => E::custom(format_args!(
                "precision may be lost: the number came as a float; {remedy}, or read it with `gint::serde::number`"
            )),
        })
    }

    fn whole_width<E: de::Error>(self, big_endian: &[u8]) -> Result<Int<BITS, SIGNED>, E> {
        match Int::from_be_slice(big_endian) {
            Some(raw) if big_endian.len() == BITS / 8 => Ok(raw),
            _ => Err(E::invalid_length(big_endian.len(), &Self { binary: true, ..self })),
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

impl<'de, T: Stored, const BITS: usize, const SIGNED: bool, const FLOATS: u8> Visitor<'de>
    for Reader<T, BITS, SIGNED, FLOATS>
where
    Bits<BITS>: Width,
{
    type Value = Int<BITS, SIGNED>;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        if self.binary {
            let form = if self.order == Order::Big {
                "big-endian bytes"
            } else {
                "little-endian bytes, as a tuple"
            };
            write!(f, "{} {form}", BITS / 8)
        } else {
            let kind = if T::SCALE.is_some() { "decimal" } else { "integer" };
            let or = ["or a whole number", "or a number", "in quotes"][usize::from(FLOATS)];
            write!(f, "a {BITS}-bit {kind}, as a string {or}")
        }
    }

    #[inline]
    fn visit_str<E: de::Error>(self, text: &str) -> Result<Self::Value, E> {
        self.untagged()?;
        let text = if self.padded { text.trim() } else { text };
        Int::from_cell(text, T::SCALE, || !self.binary && Family::of::<E>().has_cells())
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
        if Family::of::<E>() == Family::Ron {
            return self.visit_f64(value.into());
        }
        self.float(value, f32::MANTISSA_DIGITS, f32::DIGITS)
    }

    fn visit_f64<E: de::Error>(self, value: f64) -> Result<Self::Value, E> {
        self.float(value, f64::MANTISSA_DIGITS, f64::DIGITS)
    }

    // Inside `flatten` and untagged enums, serde calls every format human-readable.
    fn visit_bytes<E: de::Error>(self, bytes: &[u8]) -> Result<Self::Value, E> {
        if FLOATS == floats::NONE || Family::of::<E>() == Family::Csv {
            return self.visit_str(core::str::from_utf8(bytes).map_err(E::custom)?);
        }
        if let Some(negative) = self.bignum {
            return Self::from_bignum(negative, bytes).map_err(E::custom);
        }
        if self.order == Order::Little {
            return Err(E::invalid_type(Unexpected::Bytes(bytes), &Self { binary: true, ..self }));
        }
        self.whole_width(bytes)
    }

    // Some binary formats keep bytes as a list.
    fn visit_seq<A: SeqAccess<'de>>(self, mut list: A) -> Result<Self::Value, A::Error> {
        if !self.binary && self.order == Order::Big {
            return Err(de::Error::invalid_type(Unexpected::Seq, &self));
        }
        let (mut array, mut len) = (<Bits<BITS> as Width>::Bytes::ZERO, 0);
        while let Some(byte) = list.next_element()? {
            *bytes_mut(&mut array)
                .get_mut(len)
                .ok_or_else(|| de::Error::invalid_length(len + 1, &self))? = byte;
            len += 1;
        }
        match self.order {
            Order::Big => self.visit_bytes(&array.as_ref()[..len]),
            Order::Little => self.whole_width(&array.as_ref()[..len]).map(Int::swap_bytes),
        }
    }

    // serde_json's `arbitrary_precision` gives a number as a map of one private key to its text.
    // Inside `flatten`, or when it is erased, XML gives an element so.
    fn visit_map<A: MapAccess<'de>>(self, mut map: A) -> Result<Self::Value, A::Error> {
        let may_be_xml = matches!(Family::of::<A::Error>(), Family::Xml | Family::Unknown);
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
                Int::from_cell(text.trim(), T::SCALE, || true)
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

impl<'de, T: Stored, const BITS: usize, const SIGNED: bool, const FLOATS: u8> DeserializeSeed<'de>
    for Reader<T, BITS, SIGNED, FLOATS>
where
    Bits<BITS>: Width,
{
    type Value = Int<BITS, SIGNED>;

    fn deserialize<D: Deserializer<'de>>(self, deserializer: D) -> Result<Self::Value, D::Error> {
        deserializer.deserialize_any(self)
    }
}

/// Reads a CBOR tag and its value. Only a bignum's tag means something here.
struct Tagged<T, const BITS: usize, const SIGNED: bool, const FLOATS: u8>(
    Reader<T, BITS, SIGNED, FLOATS>,
);

impl<'de, T: Stored, const BITS: usize, const SIGNED: bool, const FLOATS: u8> Visitor<'de>
    for Tagged<T, BITS, SIGNED, FLOATS>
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
