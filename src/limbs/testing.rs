//! Generators and an oracle for the kernels' own tests.

#[path = "../../tests/common/generate.rs"]
mod generate;

pub use generate::{Gen, for_cases, limbs_of, number};
pub use num_bigint::BigUint;
pub use std::vec;

use crate::limbs::slice::resized;
use crate::width::{Limbs, view};

pub fn value<L: Limbs>(limbs: &L) -> BigUint {
    number(view(limbs))
}
/// `x`, wrapped.
pub fn array<L: Limbs>(x: &BigUint) -> L {
    resized(&x.to_u64_digits())
}

/// 2^64 to the power `len`.
pub fn base(len: usize) -> BigUint {
    BigUint::from(1u8) << (64 * len)
}
