//! Generators and an oracle for the kernels' own tests.

#[path = "../../tests/common/generate.rs"]
mod generate;

pub use crate::width::Limbs;
#[allow(unused_imports, reason = "only a processor's own tests are skipped")]
pub use generate::{Gen, for_cases, limbs_of, number, skipped};
pub use num_bigint::BigUint;
pub use std::vec;

use crate::limbs::slice::resized;
use crate::width::view;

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

/// One value, as the oracle's and as limbs.
#[track_caller]
pub fn operand<L: Limbs>(g: &mut Gen) -> (BigUint, L) {
    let x = g.natural(L::LEN);
    (x.clone(), array(&x))
}

/// Calls `$check::<[u64; N]>($g)` for each `N`.
macro_rules! at_lengths {
    ($check:ident($g:expr): $($n:literal)*) => {{ $($check::<[u64; $n]>($g);)* }};
}
pub(crate) use at_lengths;
