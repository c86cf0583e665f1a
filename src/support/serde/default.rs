//! The form that each type has when none is chosen.

use super::read::form;
use super::stored::{Raw, Stored};
use crate::int::Int;
use crate::width::{Bits, Width};
use crate::{Mod, Modulus, Strict};
use serde::{Deserialize, Deserializer, Serialize, Serializer};

macro_rules! forms {
    ([$($generics:tt)*] $T:ty, [$($bounds:tt)*], $hex:expr) => {
        impl<$($generics)*> Serialize for $T where $($bounds)* {
            fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
                self.stored_raw().write_usual(<Self as Stored>::SCALE, $hex, serializer)
            }
        }

        impl<'de, $($generics)*> Deserialize<'de> for $T where $($bounds)* {
            #[inline]
            fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
                Raw::read_form::<Self, D, { form::USUAL }>(deserializer)
            }
        }
    };
}

forms!([const BITS: usize, const SIGNED: bool] Int<BITS, SIGNED>, [Bits<BITS>: Width], !SIGNED);
forms!([M: Modulus] Mod<M>, [], true);
#[cfg(feature = "decimal")]
forms!([const BITS: usize, const SIGNED: bool, const SCALE: u32] crate::Decimal<Int<BITS, SIGNED>, SCALE>,
    [Bits<BITS>: Width], false);

impl<T: Serialize> Serialize for Strict<T> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        self.0.serialize(serializer)
    }
}

impl<'de, T: Deserialize<'de>> Deserialize<'de> for Strict<T> {
    #[inline]
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        T::deserialize(deserializer).map(Self)
    }
}
