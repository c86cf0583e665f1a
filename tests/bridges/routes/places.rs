//! Each place where a number can stand in a document, as one type.

use super::numbers::Number;
use crate::formats::{Flat, Plain};
use serde::de::DeserializeOwned;
use serde::{Deserialize, Deserializer, Serialize, Serializer};
use std::cell::Cell;
use std::collections::BTreeMap;

#[derive(Serialize, Deserialize, Debug, PartialEq)]
#[serde(untagged)]
pub enum Untagged {
    Number(Number),
}

/// Reads a `T` through erased-serde, whatever the format.
#[derive(Serialize, Debug, PartialEq)]
#[serde(transparent)]
pub struct Erased<T>(pub T);

impl<'de, T: DeserializeOwned> Deserialize<'de> for Erased<T> {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        let erased = &mut <dyn erased_serde::Deserializer>::erase(deserializer);
        erased_serde::deserialize(erased).map(Self).map_err(serde::de::Error::custom)
    }
}

macro_rules! places {
    ($($name:ident($T:ty): |$x:ident| $document:expr;)*) => {
        #[derive(Clone, Copy, Debug, PartialEq)]
        pub enum Place {
            $($name,)*
        }

        #[derive(Debug, PartialEq)]
        pub enum Document {
            $($name($T),)*
        }

        impl Place {
            pub const ALL: &[Self] = &[$(Self::$name),*];

            /// The document, which is then the kind that is read.
            pub fn holding(self, number: &Number) -> Document {
                WANTED.set(self);
                super::numbers::WANTED.set(Some(number.clone()));
                match (self, number.clone()) {
                    $((Self::$name, $x) => Document::$name($document),)*
                }
            }
        }

        impl Serialize for Document {
            fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
                match self {
                    $(Self::$name(document) => document.serialize(serializer),)*
                }
            }
        }

        impl<'de> Deserialize<'de> for Document {
            fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
                match WANTED.get() {
                    $(Place::$name => <$T>::deserialize(deserializer).map(Self::$name),)*
                }
            }
        }
    };
}

places! {
    Field(Plain<Number>): |x| Plain { x };
    Option(Plain<Option<Number>>): |x| Plain { x: Some(x) };
    Key(BTreeMap<Number, String>): |x| BTreeMap::from([(x, "a".into())]);
    Flatten(Flat<Number>): |x| Flat { inner: Plain { x } };
    Untagged(Plain<Untagged>): |x| Plain { x: Untagged::Number(x) };
    Erased(Plain<Erased<Number>>): |x| Plain { x: Erased(x) };
}

impl Place {
    pub fn is_buffered(self) -> bool {
        matches!(self, Self::Flatten | Self::Untagged)
    }

    /// Whether the format is asked for anything there, and so must guess a cell's type.
    pub fn guesses(self) -> bool {
        self.is_buffered() || self == Self::Erased
    }
}

thread_local! {
    static WANTED: Cell<Place> = const { Cell::new(Place::Field) };
}
