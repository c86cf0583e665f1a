//! The form that each type has when none is chosen.

use super::read::{self, form};
use crate::int::Int;
use crate::width::{Bits, Width};
use crate::{Mod, Modulus, Strict};
use serde::{Deserialize, Deserializer, Serialize, Serializer};

macro_rules! forms {
    ([$($generics:tt)*] $T:ty, $signed:tt, |$x:ident, $serializer:ident| $write:expr) => {
        impl<const BITS: usize, $($generics)*> Serialize for $T where Bits<BITS>: Width {
            fn serialize<S: Serializer>(&self, $serializer: S) -> Result<S::Ok, S::Error> {
                let $x = self;
                $write
            }
        }

        impl<'de, const BITS: usize, $($generics)*> Deserialize<'de> for $T where Bits<BITS>: Width {
            #[inline]
            fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
                read::deserialize::<Self, D, BITS, $signed, { form::USUAL }>(deserializer)
            }
        }
    };
}

forms!([const SIGNED: bool] Int<BITS, SIGNED>, SIGNED, |x, serializer| x.write(None, !SIGNED, serializer));
forms!([M: Modulus<Uint = Int<BITS, false>>] Mod<M>, false, |x, serializer| x.to_int().serialize(serializer));
#[cfg(feature = "decimal")]
forms!([const SIGNED: bool, const SCALE: u32] crate::Decimal<Int<BITS, SIGNED>, SCALE>, SIGNED,
    |x, serializer| x.to_raw().write(Some(SCALE), false, serializer));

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
