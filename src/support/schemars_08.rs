//! JSON Schema, in schemars 0.8, which CosmWasm and NEAR use.

use super::json_schema::{Described, Form, each_described};
use alloc::string::String;
use alloc::vec;
use schemars_08::JsonSchema;
use schemars_08::r#gen::SchemaGenerator;
use schemars_08::schema::{InstanceType, Schema, SchemaObject};

fn of_form(form: &Form) -> Schema {
    let types = if form.bare {
        vec![InstanceType::String, InstanceType::Number].into()
    } else {
        InstanceType::String.into()
    };
    let mut schema = SchemaObject { instance_type: Some(types), ..SchemaObject::default() };
    schema.string().pattern = Some(form.pattern());
    schema.metadata().description = Some(form.description());
    schema.into()
}

macro_rules! schema {
    ([$($generics:tt)*] $T:ty, [$($bounds:tt)*]) => {
        impl<$($generics)*> JsonSchema for $T where Self: crate::bounds::Describable, $($bounds)* {
            fn schema_name() -> String {
                Self::form().name
            }

            fn json_schema(_: &mut SchemaGenerator) -> Schema {
                of_form(&Self::form())
            }
        }
    };
}
each_described!(schema);
