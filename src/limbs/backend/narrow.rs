//! For a machine that makes a product of two limbs from four products of halves. There `u128`'s
//! products and shifts are library calls, and a zero limb is worth a test.

pub use super::branching::*;
/// The compiler may branch even to turn a comparison into a number, so it must not see one.
pub use super::opaque::opaque as mask_source;

use crate::limbs::word::{HALF, funnel_left, funnel_right, join, split};
use crate::limbs::{backend, mode::Sign};

pub mod tuning {
    use crate::limbs::backend::NEVER;
    pub use crate::limbs::backend::branching::tuning::*;

    pub const ADDMUL_K: usize = 1;
    pub const CARRY_BLOCK: usize = 1;
    pub const DEFERRED: usize = NEVER;
    pub const INTERLEAVED: usize = NEVER;
}

#[inline(always)]
pub const fn skips(limb: u64) -> bool {
    limb == 0
}

#[inline(always)]
pub const fn widening_mul(a: u64, b: u64) -> u128 {
    let (low, high) = backend::mac(a, b, 0, 0);
    join(low, high)
}

/// The sum of two halves holds its carry, where finding that of two limbs takes a comparison.
#[inline(always)]
pub fn secret_adc<S: Sign>(a: u64, b: u64, carry: u64) -> (u64, u64) {
    let (b, carry) = if S::IS_MINUS { (!b, carry ^ 1) } else { (b, carry) };
    let low = (a & HALF) + (b & HALF) + carry;
    let high = (a >> 32) + (b >> 32) + (low >> 32);
    (high << 32 | low & HALF, high >> 32 ^ u64::from(S::IS_MINUS))
}

#[inline(always)]
pub const fn shl_128(x: u128, shift: u32) -> u128 {
    let (low, high) = split(x);
    let moved = low << (shift & 63);
    if shift < 64 { join(moved, funnel_left(low, high, shift)) } else { join(0, moved) }
}

#[inline(always)]
pub const fn shr_128(x: u128, shift: u32) -> u128 {
    let (low, high) = split(x);
    let moved = high >> (shift & 63);
    if shift < 64 { join(funnel_right(low, high, shift), moved) } else { moved as u128 }
}

#[inline(always)]
pub const fn load_partial(mut bytes: &[u8]) -> u64 {
    let mut limb = 0;
    while let [first, rest @ ..] = bytes {
        (limb, bytes) = (limb >> 8 | (*first as u64) << 56, rest);
    }
    limb
}
