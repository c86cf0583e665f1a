//! One file for each optional crate.
#![allow(clippy::duplicate_mod, reason = "one file serves each version of a crate")]

#[cfg(feature = "alloy-primitives")]
mod alloy_primitives;
#[cfg(feature = "alloy-rlp")]
mod alloy_rlp;
#[allow(unused, reason = "each bridge uses a part")]
mod amount;
#[cfg(feature = "anchor")]
mod anchor;
#[cfg(feature = "anchor-idl-build")]
mod anchor_idl;
#[cfg(feature = "arbitrary")]
mod arbitrary;
#[cfg(feature = "ark-ff")]
mod ark_ff;
#[cfg(feature = "arrow")]
mod arrow;
#[cfg(feature = "borsh")]
mod borsh;
#[cfg(feature = "borsh-schema")]
mod borsh_schema;
#[cfg(feature = "bytemuck")]
mod bytemuck;
#[cfg(feature = "cosmwasm")]
mod cw_schema;
#[cfg(feature = "defmt")]
mod defmt;
#[cfg(feature = "diesel")]
mod diesel;
#[cfg(any(feature = "arbitrary", feature = "proptest"))]
mod edges;
#[cfg(any(feature = "schemars", feature = "schemars-08"))]
pub mod json_schema;
pub mod modulus;
#[cfg(feature = "num-integer")]
mod num_integer;
#[cfg(feature = "num-traits")]
mod num_traits;
#[cfg(any(feature = "diesel", feature = "postgres", feature = "sqlx"))]
mod numeric;
#[cfg(feature = "parity-scale-codec")]
mod parity_scale_codec;
#[cfg(feature = "pasta-curves")]
mod pasta_curves;
#[cfg(feature = "postgres")]
mod postgres;
#[cfg(feature = "proptest")]
mod proptest;
#[cfg(feature = "rkyv")]
pub mod rkyv;
#[cfg(feature = "ruint")]
mod ruint;
#[cfg(feature = "parity-scale-codec")]
mod scale_compact;
#[cfg(feature = "scale-info")]
mod scale_info;
#[cfg(feature = "schemars")]
mod schemars;
#[cfg(feature = "schemars-08")]
mod schemars_08;
#[cfg(feature = "serde")]
pub mod serde;
#[cfg(any(feature = "arbitrary", feature = "proptest"))]
mod shaped;
#[cfg(feature = "sqlx")]
mod sqlx;
#[cfg(feature = "ssz")]
mod ssz;
#[cfg(any(feature = "ff", feature = "ff-013"))]
mod subtle;
#[cfg(feature = "zeroize")]
mod zeroize;

// Each of these files finds its crate as `super::version`.
#[cfg(feature = "cosmwasm")]
#[path = "."]
mod cosmwasm_latest {
    use ::cosmwasm_std as version;
    mod cosmwasm;
}
#[cfg(feature = "cosmwasm-2")]
#[path = "."]
mod cosmwasm_2 {
    use ::cosmwasm_std_2 as version;
    mod cosmwasm;

    /// Version 3 takes any error by itself.
    impl From<crate::ArithmeticError> for version::StdError {
        fn from(error: crate::ArithmeticError) -> Self {
            Self::generic_err(alloc::string::ToString::to_string(&error))
        }
    }
}
#[cfg(feature = "ff")]
#[path = "."]
mod ff_latest {
    use ::ff as version;
    mod ff;

    macro_rules! random {
        () => {
            fn try_random<R: rand_core::TryRng + ?Sized>(rng: &mut R) -> Result<Self, R::Error> {
                Secret::draw(|| rng.try_next_u64()).map(Secret::reveal)
            }
        };
    }
    use random;
}
#[cfg(feature = "ff-013")]
#[path = "."]
mod ff_013 {
    use ::ff_013 as version;
    mod ff;

    macro_rules! random {
        () => {
            fn random(mut rng: impl rand_core_06::RngCore) -> Self {
                let Ok(value) = Secret::draw(|| Ok::<_, core::convert::Infallible>(rng.next_u64()));
                value.reveal()
            }
        };
    }
    use random;
}
#[cfg(feature = "num-bigint")]
#[path = "."]
mod num_bigint_latest {
    use ::num_bigint as version;
    mod num_bigint;
}
#[cfg(feature = "num-bigint-04")]
#[path = "."]
mod num_bigint_04 {
    use ::num_bigint_04 as version;
    mod num_bigint;
}
#[cfg(feature = "primitive-types")]
#[path = "."]
mod primitive_types_latest {
    use ::primitive_types as version;
    mod primitive_types;
}
#[cfg(feature = "primitive-types-012")]
#[path = "."]
mod primitive_types_012 {
    use ::primitive_types_012 as version;
    mod primitive_types;
}
#[cfg(feature = "primitive-types-013")]
#[path = "."]
mod primitive_types_013 {
    use ::primitive_types_013 as version;
    mod primitive_types;
}
#[cfg(feature = "rand")]
#[path = "."]
mod rand_latest {
    use ::rand as version;
    mod rand;
}
#[cfg(feature = "rand-09")]
#[path = "."]
mod rand_09 {
    use ::rand_09 as version;
    mod rand;
}
