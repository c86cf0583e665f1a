//! Takes a number in whatever form a format has it.

use super::cell::Fault;
use super::format::{self, Ask};
use crate::int::Int;
use crate::width::{Bits, Bytes, Width, bytes_mut};
use crate::{ConvertError, Number, ParseError};
use core::fmt;
use core::marker::PhantomData;
use serde::de::{
    self, DeserializeSeed, Deserializer, EnumAccess, MapAccess, SeqAccess, Unexpected,
    VariantAccess, Visitor,
};

/// A type whose binary form is that of an `Int<BITS, SIGNED>`.
pub trait Stored<const BITS: usize, const SIGNED: bool>: Sized
where
    Bits<BITS>: Width,
{
    /// What messages call it.
    const KIND: &str;

    /// Whether a float that is whole will do. It may be the rounding of a number that is not.
    const TAKES_FLOATS: bool;

    /// From its binary form.
    fn from_raw(raw: Int<BITS, SIGNED>) -> Self;

    fn from_whole(whole: Int<BITS, SIGNED>) -> Result<Self, ConvertError>;

    /// From a cell or a string.
    fn from_cell(text: &str) -> Result<Self, Fault>;

    /// From the text of a bare JSON number.
    fn from_number(text: &str) -> Result<Self, ParseError>;
}

/// ciborium's names for a value with and without a tag.
const TAG: &str = "@@TAG@@";
const TAGGED: &str = "@@TAGGED@@";

#[inline]
pub fn deserialize<
    'de,
    T: Stored<BITS, SIGNED>,
    const BITS: usize,
    const SIGNED: bool,
    D: Deserializer<'de>,
>(
    deserializer: D,
) -> Result<T, D::Error>
where
    Bits<BITS>: Width,
{
    let ask = format::ask(&deserializer);
    let binary = ask == Ask::Tag || !deserializer.is_human_readable();
    let reader = Reader { padded: ask == Ask::Text, binary, bignum: None, of: PhantomData };
    match ask {
        Ask::Anything => deserializer.deserialize_any(reader),
        Ask::Bytes => deserializer.deserialize_bytes(reader),
        Ask::Text | Ask::String => deserializer.deserialize_str(reader),
        Ask::Tag => deserializer.deserialize_enum(TAG, &["@@UNTAGGED@@", TAGGED], reader),
    }
}

struct Reader<T, const BITS: usize, const SIGNED: bool> {
    /// Whether space around text is the format's layout.
    padded: bool,
    binary: bool,
    /// Under CBOR's tag for a bignum, whether it is the negative one.
    bignum: Option<bool>,
    of: PhantomData<T>,
}

impl<T: Stored<BITS, SIGNED>, const BITS: usize, const SIGNED: bool> Reader<T, BITS, SIGNED>
where
    Bits<BITS>: Width,
{
    fn whole<E: de::Error>(self, value: impl Number) -> Result<T, E> {
        self.untagged()?;
        crate::convert::checked(value.convert()).and_then(T::from_whole).map_err(E::custom)
    }

    /// A float that is whole, and too small to be the rounding of another whole number.
    fn float<E: de::Error>(self, value: f64, precision: u32) -> Result<T, E> {
        if format::has_only_text::<E>() {
            return Err(E::custom(
                "precision may be lost: inside `flatten` or an untagged enum, this format makes a \
                 float of the cell; read it as a plain field, or write it in hexadecimal",
            ));
        }
        if !T::TAKES_FLOATS {
            return Err(E::custom("precision may be lost: the number came as a float; quote it"));
        }
        if libm::trunc(value) == value && value.abs() < (1u64 << precision) as f64 {
            return self.whole(value);
        }
        Err(E::custom(
            "precision was lost: the number came as a float that is not whole or not exact; quote it",
        ))
    }

    fn untagged<E: de::Error>(&self) -> Result<(), E> {
        self.bignum.map_or(Ok(()), |_| Err(E::custom("a bignum's tag must stand before bytes")))
    }

    /// CBOR's bignum is `n`, or `−1 − n` if negative (RFC 8949, section 3.4.3).
    fn from_bignum(negative: bool, bytes: &[u8]) -> Result<T, ConvertError> {
        let n =
            Int::<BITS, false>::from_be_slice(bytes).and_then(Int::<BITS, SIGNED>::checked_from);
        match n {
            Some(n) if !negative => T::from_whole(n),
            Some(n) if SIGNED => T::from_whole(!n),
            _ => Err(ConvertError::out_of_range(negative)),
        }
    }
}

impl<'de, T: Stored<BITS, SIGNED>, const BITS: usize, const SIGNED: bool> Visitor<'de>
    for Reader<T, BITS, SIGNED>
where
    Bits<BITS>: Width,
{
    type Value = T;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        if self.binary {
            write!(f, "{} big-endian bytes", BITS / 8)
        } else {
            write!(f, "a {BITS}-bit {}, as a string or a whole number", T::KIND)
        }
    }

    #[inline]
    fn visit_str<E: de::Error>(self, text: &str) -> Result<T, E> {
        self.untagged()?;
        T::from_cell(if self.padded { text.trim() } else { text }).map_err(E::custom)
    }

    fn visit_i64<E: de::Error>(self, value: i64) -> Result<T, E> {
        self.whole(value)
    }

    fn visit_u64<E: de::Error>(self, value: u64) -> Result<T, E> {
        self.whole(value)
    }

    fn visit_i128<E: de::Error>(self, value: i128) -> Result<T, E> {
        self.whole(value)
    }

    fn visit_u128<E: de::Error>(self, value: u128) -> Result<T, E> {
        self.whole(value)
    }

    fn visit_f32<E: de::Error>(self, value: f32) -> Result<T, E> {
        self.float(value.into(), f32::MANTISSA_DIGITS)
    }

    fn visit_f64<E: de::Error>(self, value: f64) -> Result<T, E> {
        self.float(value, f64::MANTISSA_DIGITS)
    }

    // Inside `flatten` and untagged enums, serde calls every format human-readable.
    fn visit_bytes<E: de::Error>(self, bytes: &[u8]) -> Result<T, E> {
        if format::has_only_text::<E>() {
            return self.visit_str(core::str::from_utf8(bytes).map_err(E::custom)?);
        }
        if let Some(negative) = self.bignum {
            return Self::from_bignum(negative, bytes).map_err(E::custom);
        }
        match Int::from_be_slice(bytes) {
            Some(raw) if bytes.len() == BITS / 8 => Ok(T::from_raw(raw)),
            _ => Err(E::invalid_length(bytes.len(), &Self { binary: true, ..self })),
        }
    }

    // Some binary formats keep bytes as a list.
    fn visit_seq<A: SeqAccess<'de>>(self, mut list: A) -> Result<T, A::Error> {
        if !self.binary {
            return Err(de::Error::invalid_type(Unexpected::Seq, &self));
        }
        let (mut array, mut len) = (<Bits<BITS> as Width>::Bytes::ZERO, 0);
        while let Some(byte) = list.next_element()? {
            *bytes_mut(&mut array)
                .get_mut(len)
                .ok_or_else(|| de::Error::invalid_length(len + 1, &self))? = byte;
            len += 1;
        }
        self.visit_bytes(&array.as_ref()[..len])
    }

    // serde_json's `arbitrary_precision` gives a number as a map of one private key to its text.
    // Inside `flatten`, XML gives an element so.
    fn visit_map<A: MapAccess<'de>>(self, mut map: A) -> Result<T, A::Error> {
        let xml = format::is_xml::<A::Error>();
        let is_key = |key: &str| {
            if xml {
                matches!(key, "$text" | "#text")
            } else {
                key == "$serde_json::private::Number"
            }
        };
        if map.next_key_seed(Text(is_key))? != Some(true) {
            return Err(de::Error::invalid_type(Unexpected::Map, &self));
        }
        let read =
            |text: &str| if xml { T::from_cell(text.trim()) } else { Ok(T::from_number(text)?) };
        map.next_value_seed(Text(read))?.map_err(de::Error::custom)
    }

    fn visit_enum<A: EnumAccess<'de>>(self, value: A) -> Result<T, A::Error> {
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

impl<'de, T: Stored<BITS, SIGNED>, const BITS: usize, const SIGNED: bool> DeserializeSeed<'de>
    for Reader<T, BITS, SIGNED>
where
    Bits<BITS>: Width,
{
    type Value = T;

    fn deserialize<D: Deserializer<'de>>(self, deserializer: D) -> Result<T, D::Error> {
        deserializer.deserialize_any(self)
    }
}

/// Reads a CBOR tag and its value. Only a bignum's tag means something here.
struct Tagged<T, const BITS: usize, const SIGNED: bool>(Reader<T, BITS, SIGNED>);

impl<'de, T: Stored<BITS, SIGNED>, const BITS: usize, const SIGNED: bool> Visitor<'de>
    for Tagged<T, BITS, SIGNED>
where
    Bits<BITS>: Width,
{
    type Value = T;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("a tag and a value")
    }

    fn visit_seq<A: SeqAccess<'de>>(self, mut pair: A) -> Result<T, A::Error> {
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
