//! Chooses how serde writes and reads a number: a module for `#[serde(with = "…")]` on a field, or a
//! wrapper inside a `Vec` or a map.
//!
//! | Module | Wrapper | Writes |
//! |---|---|---|
//! | [`decimal`] | [`AsDecimal`] | `"26"` |
//! | [`hex`] | [`AsHex`] | `"0x1a"` |
//! | [`text`] | [`AsText`] | `"26"` or `"19.99"`, in binary formats too |
//! | [`number`] | [`AsNumber`] | `26` or `19.99`, and reads floats too |
//! | [`le_bytes`] | [`AsLeBytes`] | in a binary format, the bytes alone, the lowest first |
//!
//! By default an unsigned value is written in hexadecimal, and a signed one or a `Decimal` in decimal.

mod bare;
mod cell;
mod default;
mod format;
mod little;
mod plan;
mod read;
pub(crate) mod stored;

use crate::bounds::Storable;
use serde::{Deserialize, Deserializer, Serialize, Serializer};
use stored::Raw;

/// A module for `#[serde(with)]`, which serves every type that its wrapper does.
macro_rules! adaptor {
    ($(#[$doc:meta])* $name:ident, $As:ident) => {
        $(#[$doc])*
        pub mod $name {
            use super::{$As, Deserialize, Deserializer, Serialize, Serializer};

            adaptor!(@ $As, T, $As<T>, |value| $As(*value), |read| read.0);

            /// The same, for an `Option`. Add `#[serde(default)]` if the field may be absent.
            pub mod option {
                use super::{$As, Deserialize, Deserializer, Serialize, Serializer};

                adaptor!(@ $As, Option<T>, Option<$As<T>>, |value| value.map($As), |read| read.map(|x| x.0));
            }
        }
    };
    (@ $As:ident, $field:ty, $wrapped:ty, |$value:ident| $wrap:expr, |$read:ident| $unwrap:expr) => {
        /// Writes a field in this module's form.
        pub fn serialize<T: Copy, S: Serializer>($value: &$field, serializer: S) -> Result<S::Ok, S::Error>
        where $As<T>: Serialize,
        {
            $wrap.serialize(serializer)
        }

        /// Reads a field as this module does.
        pub fn deserialize<'de, T, D: Deserializer<'de>>(deserializer: D) -> Result<$field, D::Error>
        where $As<T>: Deserialize<'de>,
        {
            <$wrapped>::deserialize(deserializer).map(|$read| $unwrap)
        }
    };
}

adaptor! {
    /// Writes a decimal string, such as `"26"` or `"-26"`.
    decimal, AsDecimal
}
adaptor! {
    /// Writes a hexadecimal string with no leading zeros, such as `"0x1a"` or `"-0x1a"`.
    hex, AsHex
}
adaptor! {
    /// Writes a decimal string in every format, a binary one too. It serves an `Int`, a `Strict`, a `Decimal` and a
    /// `Mod`. CosmWasm and NEAR read this form.
    ///
    /// ```
    /// # use gint::{Strict, U256};
    /// #[derive(serde::Serialize)]
    /// struct Transfer(#[serde(with = "gint::serde::text")] Strict<U256>);
    /// assert_eq!(serde_json::to_string(&Transfer(Strict(U256::from(26)))).unwrap(), r#""26""#);
    /// ```
    text, AsText
}
adaptor! {
    /// Reads and writes bare numbers, such as TOML's or JSON's `19.99`. It serves the same types as [`text`].
    ///
    /// A float is read as its shortest decimal. One of more than 15 significant digits (6 for an `f32`), or of
    /// more decimals than the scale, is refused. Strings are read as well. Choosing this module declares that the
    /// file's numbers are floats, so `1.000000000000000001`, which is the float 1, is read as 1.
    ///
    /// It writes a bare number where that reads back the same, and else a string. The binary form is the usual one.
    number, AsNumber
}
adaptor! {
    /// In a binary format, writes a tuple of the full width's bytes, the lowest first, with no length. That is Move's
    /// `u256` in BCS, and ClickHouse's `UInt256` and `Int256`. It serves an `Int`, a `Strict` and a
    /// `Decimal`. A human-readable format gets the default form. Read with the form that wrote: many binary formats
    /// cannot tell these bytes from those of the default form.
    ///
    /// ```
    /// # use gint::U256;
    /// #[derive(serde::Serialize)]
    /// struct Coin(#[serde(with = "gint::serde::le_bytes")] U256);
    /// assert_eq!(serde_json::to_string(&Coin(U256::from(26))).unwrap(), r#""0x1a""#);
    /// ```
    le_bytes, AsLeBytes
}

macro_rules! wrapper {
    ($(#[$doc:meta])* $name:ident, |$raw:ident, $serializer:ident| $write:expr $(, $FORM:ident)?) => {
        $(#[$doc])*
        #[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
        #[repr(transparent)]
        pub struct $name<T>(pub T);

        impl<T> From<T> for $name<T> {
            #[inline]
            fn from(value: T) -> Self {
                Self(value)
            }
        }

        impl<T: Storable> Serialize for $name<T> {
            fn serialize<S: Serializer>(&self, $serializer: S) -> Result<S::Ok, S::Error> {
                let $raw = self.0.stored_raw();
                $write
            }
        }

        wrapper!(@read $name $($FORM)?);
    };
    (@read $name:ident) => {
        impl<'de, T: Deserialize<'de>> Deserialize<'de> for $name<T> {
            fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
                T::deserialize(deserializer).map(Self)
            }
        }
    };
    (@read $name:ident $FORM:ident) => {
        impl<'de, T: Storable> Deserialize<'de> for $name<T> {
            fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
                T::Raw::read_form::<T, D, { read::form::$FORM }>(deserializer).map(Self)
            }
        }
    };
}

wrapper! {
    /// An `Int`, a `Strict` or a `Mod` that is written as [`decimal`] does.
    ///
    /// ```
    /// # use gint::{U256, serde::AsDecimal};
    /// assert_eq!(serde_json::to_string(&[AsDecimal(U256::from(26))]).unwrap(), r#"["26"]"#);
    /// ```
    AsDecimal, |raw, serializer| raw.write_usual(T::SCALE, false, serializer)
}
wrapper! {
    /// An `Int`, a `Strict` or a `Mod` that is written as [`hex`] does.
    ///
    /// ```
    /// # use gint::{I256, serde::AsHex};
    /// assert_eq!(serde_json::to_string(&[AsHex(I256::from(-26))]).unwrap(), r#"["-0x1a"]"#);
    /// ```
    AsHex, |raw, serializer| {
        const { assert!(T::SCALE.is_none(), "a `Decimal` has no hexadecimal form") };
        raw.write_usual(None, true, serializer)
    }
}
wrapper! {
    /// A number that is written and read as [`text`] does.
    ///
    /// ```
    /// # use gint::{U256, serde::AsText};
    /// assert_eq!(serde_json::to_string(&[AsText(U256::from(26))]).unwrap(), r#"["26"]"#);
    /// ```
    AsText, |raw, serializer| raw.write_string(T::SCALE, serializer), TEXT
}
wrapper! {
    /// A number that is written and read as [`number`] does.
    ///
    /// ```
    /// # use gint::{U256, serde::AsNumber};
    /// assert_eq!(serde_json::to_string(&[AsNumber(U256::from(26))]).unwrap(), "[26]");
    /// ```
    AsNumber, |raw, serializer| raw.write_number(T::SCALE, serializer), NUMBER
}
wrapper! {
    /// A number that is written and read as [`le_bytes`] does.
    ///
    /// ```
    /// # use gint::{I256, serde::AsLeBytes};
    /// assert_eq!(serde_json::to_string(&[AsLeBytes(I256::from(-26))]).unwrap(), r#"["-26"]"#);
    /// ```
    AsLeBytes, |raw, serializer| raw.write_little(T::SCALE, serializer), LITTLE
}
