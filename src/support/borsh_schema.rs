//! Borsh's schema: a struct of one byte array, which tools that know no wide integer can still read.

use super::amount::{Amount, each_amount};
use crate::width::{Bits, Width};
use alloc::collections::BTreeMap;
use alloc::{format, vec};
use borsh::BorshSchema;
use borsh::schema::{Declaration, Definition, Fields, add_definition};

fn define(name: Declaration, len: usize, definitions: &mut BTreeMap<Declaration, Definition>) {
    let (array, length_range) = (format!("[u8; {len}]"), len as u64..=len as u64);
    let bytes = Definition::Sequence { length_width: 0, length_range, elements: u8::declaration() };
    u8::add_definitions_recursively(definitions);
    add_definition(array.clone(), bytes, definitions);
    add_definition(
        name,
        Definition::Struct { fields: Fields::UnnamedFields(vec![array]) },
        definitions,
    );
}

macro_rules! schema {
    ([$($generics:tt)*] $T:ty) => {
        impl<$($generics)*> BorshSchema for $T where Bits<BITS>: Width {
            fn declaration() -> Declaration {
                Self::schema_name()
            }

            fn add_definitions_recursively(definitions: &mut BTreeMap<Declaration, Definition>) {
                define(Self::declaration(), BITS / 8, definitions);
            }
        }
    };
}
each_amount!(schema and Int);

impl<M: crate::Modulus> BorshSchema for crate::Mod<M> {
    fn declaration() -> Declaration {
        M::Uint::declaration()
    }

    fn add_definitions_recursively(definitions: &mut BTreeMap<Declaration, Definition>) {
        M::Uint::add_definitions_recursively(definitions);
    }
}
