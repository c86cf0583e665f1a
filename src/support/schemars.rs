//! JSON Schema, in schemars 1.

use super::json_schema::{Described, each_described};
use alloc::borrow::Cow;
use schemars::{JsonSchema, Schema, SchemaGenerator, json_schema};

macro_rules! schema {
    ([$($generics:tt)*] $T:ty, [$($bounds:tt)*]) => {
        impl<$($generics)*> JsonSchema for $T where Self: crate::bounds::Describable, $($bounds)* {
            fn schema_name() -> Cow<'static, str> {
                Self::form().name.into()
            }

            fn json_schema(_: &mut SchemaGenerator) -> Schema {
                let form = Self::form();
                let mut schema =
                    json_schema!({ "type": "string", "pattern": form.pattern(), "description": form.description() });
                if form.bare {
                    schema.insert("type".into(), ["string", "number"][..].into());
                }
                schema
            }
        }
    };
}
each_described!(schema);
