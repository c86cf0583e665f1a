//! JSON Schema for what serde writes: a string, in any of the forms that gint can be told to write.

use super::amount::{Amount, each_amount};
use crate::int::Int;
use crate::width::{Bits, Width};
use crate::{Mod, Modulus};
use alloc::borrow::Cow;
use alloc::format;
use schemars::{JsonSchema, Schema, SchemaGenerator, json_schema};

fn schema(bits: usize, signed: bool, scale: u32) -> Schema {
    let digits = crate::limbs::ten::log_bound(bits as u32) + 1 - scale;
    let (minus, kind) = if signed { ("-?", "A signed") } else { ("", "An unsigned") };
    let (pattern, description) = match scale {
        0 => (
            format!("^{minus}(0x[0-9a-fA-F]{{1,{}}}|[0-9]{{1,{digits}}})$", bits / 4),
            format!("{kind} integer of {bits} bits, in decimal or, after 0x, in hexadecimal"),
        ),
        _ => (
            format!("^{minus}[0-9]{{1,{digits}}}(\\.[0-9]{{1,{scale}}})?$"),
            format!("{kind} number with at most {scale} decimals"),
        ),
    };
    json_schema!({ "type": "string", "pattern": pattern, "description": description })
}

macro_rules! amount {
    ([$($generics:tt)*] $T:ty) => {
        impl<$($generics)*> JsonSchema for $T where Bits<BITS>: Width {
            fn schema_name() -> Cow<'static, str> {
                <Self as Amount<BITS, SIGNED>>::schema_name().into()
            }

            fn json_schema(_: &mut SchemaGenerator) -> Schema {
                schema(BITS, SIGNED, Self::SCALE)
            }
        }
    };
}
each_amount!(amount and Int);

macro_rules! as_integer {
    ([$($generics:tt)*] $T:ty, $Int:ty) => {
        impl<const BITS: usize, $($generics)*> JsonSchema for $T where Bits<BITS>: Width {
            fn schema_name() -> Cow<'static, str> {
                <$Int as JsonSchema>::schema_name()
            }

            fn json_schema(generator: &mut SchemaGenerator) -> Schema {
                <$Int>::json_schema(generator)
            }
        }
    };
}
as_integer!([M: Modulus<Uint = Int<BITS, false>>] Mod<M>, Int<BITS, false>);

/// The schema of a wrapper is its value's, as that admits every string that gint writes.
#[cfg(feature = "serde")]
macro_rules! wrappers {
    ($($As:ident)*) => {$(
        impl<T: JsonSchema + crate::serde::Stored> JsonSchema for crate::serde::$As<T> {
            fn schema_name() -> Cow<'static, str> {
                T::schema_name()
            }

            fn json_schema(generator: &mut SchemaGenerator) -> Schema {
                T::json_schema(generator)
            }
        }
    )*};
}
#[cfg(feature = "serde")]
wrappers!(AsDecimal AsHex AsText);

#[cfg(feature = "serde")]
impl<T: JsonSchema + crate::serde::Stored> JsonSchema for crate::serde::AsNumber<T> {
    fn schema_name() -> Cow<'static, str> {
        format!("{}OrNumber", T::schema_name()).into()
    }

    fn json_schema(generator: &mut SchemaGenerator) -> Schema {
        json_schema!({ "anyOf": [T::json_schema(generator), { "type": "number" }] })
    }
}
