//! CosmWasm's own schema, which `#[cw_serde]` derives.

use super::json_schema::{Described, Form, each_described};
use cw_schema::{DefinitionReference, Node, NodeType, SchemaVisitor, Schemaifier};

/// A client reads an integer or a decimal as decimal text, so a hexadecimal value is only a string to it.
fn node(form: Form) -> Node {
    let (precision, signed) = (form.bits as u64, form.signed);
    let value = match form.scale {
        _ if !form.decimal || form.bare => NodeType::String,
        0 => NodeType::Integer { precision, signed },
        _ => NodeType::Decimal { precision, signed },
    };
    Node { description: Some(form.description().into()), name: form.name.into(), value }
}

macro_rules! schema {
    ([$($generics:tt)*] $T:ty, [$($bounds:tt)*]) => {
        impl<$($generics)*> Schemaifier for $T where Self: crate::bounds::Describable, $($bounds)* {
            fn visit_schema(visitor: &mut SchemaVisitor) -> DefinitionReference {
                visitor.insert(Self::id(), node(Self::form()))
            }
        }
    };
}
each_described!(schema);
