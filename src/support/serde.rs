//! Chooses how serde writes a field in a human-readable format, by `#[serde(with = "…")]`.
//!
//! By default an unsigned value is written in hexadecimal and a signed one in decimal. What is
//! read, and the binary form, are the same whichever module is named.

use crate::int::{Int, Store};
use crate::text::write::Buffer;
use crate::width::{Bits, Bytes, Width, bytes_mut};
use core::fmt;
use serde::de::{self, Deserialize, Deserializer, MapAccess, SeqAccess, Unexpected, Visitor};
use serde::{Serialize, Serializer};

/// A value with the form that it is written in.
struct Written<'a, const BITS: usize, const SIGNED: bool>
where
    Bits<BITS>: Width,
{
    value: &'a Int<BITS, SIGNED>,
    hex: bool,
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
        if !deserializer.is_human_readable() {
            deserializer.deserialize_bytes(Binary)
        } else if core::any::type_name::<D::Error>().starts_with("serde_json_core::") {
            // That format refuses `deserialize_any`, serde has no way to ask beforehand, and a
            // deserializer cannot be tried twice.
            deserializer.deserialize_str(Readable)
        } else {
            deserializer.deserialize_any(Readable)
        }
    }
}

struct Binary<const BITS: usize, const SIGNED: bool>;

impl<'de, const BITS: usize, const SIGNED: bool> Visitor<'de> for Binary<BITS, SIGNED>
where
    Bits<BITS>: Width,
{
    type Value = Int<BITS, SIGNED>;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{} big-endian bytes", BITS / 8)
    }

    fn visit_bytes<E: de::Error>(self, bytes: &[u8]) -> Result<Self::Value, E> {
        Int::from_be_slice(bytes)
            .filter(|_| bytes.len() == BITS / 8)
            .ok_or_else(|| E::invalid_length(bytes.len(), &self))
    }
    // Some binary formats keep bytes as a list.
    fn visit_seq<A: SeqAccess<'de>>(self, mut list: A) -> Result<Self::Value, A::Error> {
        let (mut array, mut len) = (<Bits<BITS> as Width>::Bytes::ZERO, 0);
        while let Some(byte) = list.next_element()? {
            *bytes_mut(&mut array)
                .get_mut(len)
                .ok_or_else(|| de::Error::invalid_length(len + 1, &self))? = byte;
            len += 1;
        }
        self.visit_bytes(&array.as_ref()[..len])
    }
}

struct Readable<const BITS: usize, const SIGNED: bool>;

impl<'de, const BITS: usize, const SIGNED: bool> Visitor<'de> for Readable<BITS, SIGNED>
where
    Bits<BITS>: Width,
{
    type Value = Int<BITS, SIGNED>;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "a {BITS}-bit integer, as a string or a whole number")
    }

    fn visit_str<E: de::Error>(self, text: &str) -> Result<Self::Value, E> {
        text.parse().map_err(E::custom)
    }

    fn visit_i64<E: de::Error>(self, value: i64) -> Result<Self::Value, E> {
        exactly(value)
    }

    fn visit_u64<E: de::Error>(self, value: u64) -> Result<Self::Value, E> {
        exactly(value)
    }

    fn visit_i128<E: de::Error>(self, value: i128) -> Result<Self::Value, E> {
        exactly(value)
    }

    fn visit_u128<E: de::Error>(self, value: u128) -> Result<Self::Value, E> {
        exactly(value)
    }

    fn visit_f32<E: de::Error>(self, value: f32) -> Result<Self::Value, E> {
        whole(value.into(), f32::MANTISSA_DIGITS)
    }

    fn visit_f64<E: de::Error>(self, value: f64) -> Result<Self::Value, E> {
        whole(value, f64::MANTISSA_DIGITS)
    }
    // Inside `flatten` and untagged enums, serde calls every format human-readable.
    fn visit_bytes<E: de::Error>(self, bytes: &[u8]) -> Result<Self::Value, E> {
        Binary.visit_bytes(bytes)
    }
    // serde_json's `arbitrary_precision` gives a number as a map of one private key to its text.
    fn visit_map<A: MapAccess<'de>>(self, mut map: A) -> Result<Self::Value, A::Error> {
        if map.next_key_seed(Text(|key: &str| key == "$serde_json::private::Number"))? != Some(true)
        {
            return Err(de::Error::invalid_type(Unexpected::Map, &self));
        }
        map.next_value_seed(Text(|number: &str| Int::parse_units(number, 0)))?
            .map_err(de::Error::custom)
    }
}

fn exactly<const BITS: usize, const SIGNED: bool, E: de::Error>(
    value: impl crate::Number,
) -> Result<Int<BITS, SIGNED>, E>
where
    Bits<BITS>: Width,
{
    crate::convert::checked(value.convert()).map_err(E::custom)
}

/// A float that is whole, and too small to be the rounding of another whole number.
fn whole<const BITS: usize, const SIGNED: bool, E: de::Error>(
    value: f64,
    precision: u32,
) -> Result<Int<BITS, SIGNED>, E>
where
    Bits<BITS>: Width,
{
    if libm::trunc(value) == value && value.abs() < (1u64 << precision) as f64 {
        return exactly(value);
    }
    Err(E::custom(
        "precision was lost: the number is a float that is not whole or not exact; \
         write a whole number and quote it",
    ))
}

/// Hands a string to a closure, with no allocation.
struct Text<F>(F);

impl<'de, T, F: FnOnce(&str) -> T> de::DeserializeSeed<'de> for Text<F> {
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

macro_rules! form {
    ($(#[$doc:meta])* $name:ident, $hex:literal) => {
        $(#[$doc])*
        pub mod $name {
            use super::{Bits, Deserialize, Deserializer, Int, Serialize, Serializer, Width,
                Written};

            form!(@ Int<BITS, SIGNED>, |value| Written { value, hex: $hex });

            /// The same, for an `Option`. Add `#[serde(default)]` if the field may be absent.
            pub mod option {
                use super::{Bits, Deserialize, Deserializer, Int, Serialize, Serializer, Width,
                    Written};

                form!(@ Option<Int<BITS, SIGNED>>,
                    |value| value.as_ref().map(|value| Written { value, hex: $hex }));
            }
        }
    };
    (@ $field:ty, |$value:ident| $written:expr) => {
        /// Writes a field in this module's form.
        pub fn serialize<const BITS: usize, const SIGNED: bool, S: Serializer>(
            $value: &$field,
            serializer: S,
        ) -> Result<S::Ok, S::Error>
        where Bits<BITS>: Width,
        {
            $written.serialize(serializer)
        }

        /// Reads a field in any form.
        pub fn deserialize<'de, const BITS: usize, const SIGNED: bool, D: Deserializer<'de>>(
            deserializer: D,
        ) -> Result<$field, D::Error>
        where Bits<BITS>: Width,
        {
            Deserialize::deserialize(deserializer)
        }
    };
}

form! {
    /// Writes a decimal string, such as `"26"` or `"-26"`.
    decimal, false
}
form! {
    /// Writes a hexadecimal string with no leading zeros, such as `"0x1a"` or `"-0x1a"`.
    hex, true
}
