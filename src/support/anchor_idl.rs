//! Anchor's IDL. Each type is an alias there. For a struct, the TypeScript client would take a `BN` and write zeros.

use super::amount::Amount;
use crate::Strict;
use crate::int::Int;
use crate::width::{Bits, Width};
use alloc::boxed::Box;
use alloc::collections::BTreeMap;
use alloc::string::String;
use alloc::vec;
use anchor_lang::IdlBuild;
use anchor_lang::idl::types::{IdlArrayLen, IdlSerialization, IdlType, IdlTypeDef, IdlTypeDefTy};

fn alias(name: String, doc: String, alias: IdlType) -> IdlTypeDef {
    let (docs, serialization) = (vec![doc], IdlSerialization::Borsh);
    IdlTypeDef {
        name,
        docs,
        serialization,
        repr: None,
        generics: vec![],
        ty: IdlTypeDefTy::Type { alias },
    }
}

/// An integer's layout in Borsh and in memory alike.
fn limbs(name: String, bits: usize, signed: bool) -> IdlTypeDef {
    let kind = if signed { "A two's complement" } else { "An unsigned" };
    let array = IdlType::Array(Box::new(IdlType::U64), IdlArrayLen::Value(bits / 64));
    alias(name, alloc::format!("{kind} integer, least significant limb first."), array)
}

impl<const BITS: usize, const SIGNED: bool> IdlBuild for Int<BITS, SIGNED>
where
    Bits<BITS>: Width,
{
    fn create_type() -> Option<IdlTypeDef> {
        let native = match (BITS, SIGNED) {
            (64, false) => IdlType::U64,
            (64, true) => IdlType::I64,
            (128, false) => IdlType::U128,
            (128, true) => IdlType::I128,
            (256, false) => IdlType::U256,
            (256, true) => IdlType::I256,
            _ => return Some(limbs(Self::get_full_path(), BITS, SIGNED)),
        };
        Some(alias(Self::get_full_path(), "An integer.".into(), native))
    }

    /// `declare_program!` writes the IDL's `u256` as a Rust type of that name, which this then declares.
    fn insert_types(types: &mut BTreeMap<String, IdlTypeDef>) {
        if BITS == 256 {
            let name = if SIGNED { "i256" } else { "u256" };
            types.insert(name.into(), limbs(name.into(), BITS, SIGNED));
        }
    }

    fn get_full_path() -> String {
        <Self as Amount<BITS, SIGNED>>::schema_name()
    }
}

impl<T: IdlBuild> IdlBuild for Strict<T> {
    fn create_type() -> Option<IdlTypeDef> {
        T::create_type()
    }

    fn insert_types(types: &mut BTreeMap<String, IdlTypeDef>) {
        T::insert_types(types);
    }

    fn get_full_path() -> String {
        T::get_full_path()
    }
}

#[cfg(feature = "decimal")]
impl<T: IdlBuild, const SCALE: u32> IdlBuild for crate::Decimal<T, SCALE> {
    fn create_type() -> Option<IdlTypeDef> {
        let raw = IdlType::Defined { name: T::get_full_path(), generics: vec![] };
        Some(alias(Self::get_full_path(), alloc::format!("A count of units of 10^-{SCALE}."), raw))
    }

    fn insert_types(types: &mut BTreeMap<String, IdlTypeDef>) {
        types.extend(T::create_type().map(|raw| (T::get_full_path(), raw)));
        T::insert_types(types);
    }

    fn get_full_path() -> String {
        alloc::format!("{}Scale{SCALE}", T::get_full_path())
    }
}
