//! Chooses how serde writes an integer in a human-readable format: a module for
//! `#[serde(with = "…")]` on a field, or a wrapper inside a `Vec` or a map.
//!
//! By default an unsigned value is written in hexadecimal and a signed one in decimal. What is
//! read, and the binary form, are the same whichever is chosen.

mod cell;
#[cfg(feature = "decimal")]
mod fixed;
mod format;
mod int;
mod read;
mod wrappers;

use crate::int::Int;
use crate::width::{Bits, Width};
use int::Written;
use serde::{Deserialize, Deserializer, Serialize, Serializer};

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

macro_rules! wrapper {
    ($(#[$doc:meta])* $name:ident, $hex:literal) => {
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

        impl<const BITS: usize, const SIGNED: bool> Serialize for $name<Int<BITS, SIGNED>>
        where Bits<BITS>: Width,
        {
            fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
                Written { value: &self.0, hex: $hex }.serialize(serializer)
            }
        }

        impl<'de, T: Deserialize<'de>> Deserialize<'de> for $name<T> {
            fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
                T::deserialize(deserializer).map(Self)
            }
        }
    };
}

wrapper! {
    /// An integer that is written as [`decimal`] does.
    ///
    /// ```
    /// # use gint::{U256, serde::AsDecimal};
    /// assert_eq!(serde_json::to_string(&[AsDecimal(U256::from(26))]).unwrap(), r#"["26"]"#);
    /// ```
    AsDecimal, false
}
wrapper! {
    /// An integer that is written as [`hex`] does.
    ///
    /// ```
    /// # use gint::{I256, serde::AsHex};
    /// assert_eq!(serde_json::to_string(&[AsHex(I256::from(-26))]).unwrap(), r#"["-0x1a"]"#);
    /// ```
    AsHex, true
}
