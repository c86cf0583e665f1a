//! The types that are stored as their integer is.

use crate::int::Int;
use crate::width::{Bits, Width};
use crate::{Mod, Modulus, ParseErrorKind, Strict};
use serde::de::Error;
use serde::{Deserialize, Deserializer, Serialize, Serializer};

impl<T: Serialize> Serialize for Strict<T> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        self.0.serialize(serializer)
    }
}

impl<'de, T: Deserialize<'de>> Deserialize<'de> for Strict<T> {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        T::deserialize(deserializer).map(Self)
    }
}

impl<M: Modulus<Uint = Int<BITS, false>>, const BITS: usize> Serialize for Mod<M>
where
    Bits<BITS>: Width,
{
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        self.to_int().serialize(serializer)
    }
}

impl<'de, M: Modulus<Uint = Int<BITS, false>>, const BITS: usize> Deserialize<'de> for Mod<M>
where
    Bits<BITS>: Width,
{
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        Self::from_canonical(Int::deserialize(deserializer)?)
            .ok_or_else(|| D::Error::custom(ParseErrorKind::NotBelowModulus))
    }
}
