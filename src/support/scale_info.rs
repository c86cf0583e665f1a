//! SCALE's metadata: a native integer where there is one, and else a struct of one array of limbs.
//!
//! SCALE has primitives of 256 bits too, but subxt's generator stops at them. So `U256` is described as primitive-types
//! 0.13 describes its own, which is the type that a chain's clients know.

use super::amount::each_amount;
use crate::int::Int;
use crate::width::{Bits, Width};
use scale_info::build::Fields;
use scale_info::{Path, Type, TypeDefArray, TypeDefPrimitive, TypeInfo, meta_type};

/// Stands for `[u64; BITS / 64]`, which generic code cannot name.
struct Limbs<const BITS: usize>;

impl<const BITS: usize> TypeInfo for Limbs<BITS> {
    type Identity = Self;

    fn type_info() -> Type {
        TypeDefArray::new(BITS as u32 / 64, meta_type::<u64>()).into()
    }
}

impl<const BITS: usize, const SIGNED: bool> TypeInfo for Int<BITS, SIGNED>
where
    Bits<BITS>: Width,
{
    type Identity = Self;

    fn type_info() -> Type {
        let (module, name) = match (BITS, SIGNED) {
            (64, false) => return TypeDefPrimitive::U64.into(),
            (64, true) => return TypeDefPrimitive::I64.into(),
            (128, false) => return TypeDefPrimitive::U128.into(),
            (128, true) => return TypeDefPrimitive::I128.into(),
            (256, false) => ("primitive_types", "U256"),
            (256, true) => ("gint", "I256"),
            (512, false) => ("gint", "U512"),
            (_, false) => ("gint", "Uint"),
            (_, true) => ("gint", "Int"),
        };
        Type::builder()
            .path(Path::new(name, module))
            .composite(Fields::unnamed().field(|field| field.ty::<Limbs<BITS>>()))
    }
}

macro_rules! as_raw {
    ([$($generics:tt)*] $T:ty) => {
        impl<$($generics)*> TypeInfo for $T where Bits<BITS>: Width {
            type Identity = Int<BITS, SIGNED>;

            fn type_info() -> Type {
                Self::Identity::type_info()
            }
        }
    };
}
each_amount!(as_raw);
