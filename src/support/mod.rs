//! One file for each optional crate.

#[cfg(feature = "alloy-rlp")]
mod alloy_rlp;
#[cfg(feature = "arbitrary")]
mod arbitrary;
#[cfg(feature = "arrow")]
mod arrow;
#[cfg(feature = "borsh")]
mod borsh;
#[cfg(feature = "bytemuck")]
mod bytemuck;
#[cfg(feature = "defmt")]
mod defmt;
#[cfg(any(feature = "arbitrary", feature = "proptest"))]
mod edges;
#[cfg(feature = "num-bigint")]
mod num_bigint;
#[cfg(feature = "num-integer")]
mod num_integer;
#[cfg(feature = "num-traits")]
mod num_traits;
#[cfg(feature = "postgres")]
mod numeric;
#[cfg(feature = "parity-scale-codec")]
mod parity_scale_codec;
#[cfg(feature = "postgres")]
mod postgres;
#[cfg(feature = "primitive-types")]
mod primitive_types;
#[cfg(feature = "proptest")]
mod proptest;
#[cfg(feature = "rand")]
mod rand;
#[cfg(feature = "ruint")]
mod ruint;
#[cfg(feature = "serde")]
pub mod serde;
#[cfg(feature = "ssz")]
mod ssz;
#[cfg(feature = "zeroize")]
mod zeroize;
