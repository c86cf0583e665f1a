//! Anchor's IDL. It passes a field's generic arguments on as they are written, so `Strict` and `Decimal`
//! are generic there too. An integer is its limbs, which is its layout in Borsh and in memory alike.

use super::amount::Amount;
use crate::Strict;
use crate::int::Int;
use crate::width::{Bits, Width};
use alloc::boxed::Box;
use alloc::collections::BTreeMap;
use alloc::string::String;
use alloc::vec;
use alloc::vec::Vec;
use anchor_lang::IdlBuild;
use anchor_lang::idl::types::{
    IdlArrayLen, IdlDefinedFields, IdlRepr, IdlSerialization, IdlType, IdlTypeDef,
    IdlTypeDefGeneric, IdlTypeDefTy,
};

fn definition(
    name: String,
    doc: &str,
    generics: Vec<IdlTypeDefGeneric>,
    field: IdlType,
) -> Option<IdlTypeDef> {
    Some(IdlTypeDef {
        name,
        docs: vec![doc.into()],
        serialization: IdlSerialization::Borsh,
        repr: Some(IdlRepr::Transparent),
        generics,
        ty: IdlTypeDefTy::Struct { fields: Some(IdlDefinedFields::Tuple(vec![field])) },
    })
}

impl<const BITS: usize, const SIGNED: bool> IdlBuild for Int<BITS, SIGNED>
where
    Bits<BITS>: Width,
{
    fn create_type() -> Option<IdlTypeDef> {
        let limbs = IdlType::Array(Box::new(IdlType::U64), IdlArrayLen::Value(BITS / 64));
        let doc = [
            "An unsigned integer, least significant limb first.",
            "A two's complement integer, least significant limb first.",
        ];
        definition(Self::get_full_path(), doc[usize::from(SIGNED)], vec![], limbs)
    }

    fn get_full_path() -> String {
        <Self as Amount<BITS, SIGNED>>::schema_name()
    }
}

macro_rules! wrapper {
    ([$($generics:tt)*] $T:ty, $name:literal, $doc:literal $(, $scale:literal)?) => {
        impl<T: IdlBuild, $($generics)*> IdlBuild for $T {
            fn create_type() -> Option<IdlTypeDef> {
                let generics = vec![
                    IdlTypeDefGeneric::Type { name: "T".into() },
                    $(IdlTypeDefGeneric::Const { name: $scale.into(), ty: "u32".into() },)?
                ];
                definition($name.into(), $doc, generics, IdlType::Generic("T".into()))
            }

            fn insert_types(types: &mut BTreeMap<String, IdlTypeDef>) {
                types.extend(T::create_type().map(|inner| (T::get_full_path(), inner)));
            }

            fn get_full_path() -> String {
                $name.into()
            }
        }
    };
}

wrapper!([] Strict<T>, "GintStrict", "An integer whose arithmetic never wraps.");
#[cfg(feature = "decimal")]
wrapper!([const SCALE: u32] crate::Decimal<T, SCALE>, "GintDecimal", "A count of units of 10^-SCALE.", "SCALE");
