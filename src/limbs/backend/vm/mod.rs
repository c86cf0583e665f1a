//! WebAssembly and Solana: 64-bit arithmetic, but neither a carry nor the high half of a product.

pub mod radix29;

pub use super::narrow::*;
pub use mac as secret_mac;

use super::{by_build, narrow};
use crate::limbs::modular::{Reduction, Ring};
use crate::limbs::{mode::Timing, word::HALF};
use crate::width::Limbs;

pub mod tuning {
    pub use crate::limbs::backend::narrow::tuning::*;

    pub const UNROLLED: usize = 4;

    /// A divide costs what a product does.
    pub const RECIPROCAL: usize = crate::limbs::backend::NEVER;

    #[cfg(gint_target = "solana")]
    pub const STACK: usize = 4096;

    /// An inline product would pass CosmWasm's limit on a function's locals.
    #[cfg(gint_target = "cosmwasm")]
    pub const INLINE_RING: usize = 0;
}

#[inline(always)]
pub const fn mac(a: u64, b: u64, c: u64, d: u64) -> (u64, u64) {
    // A wrapped product gives the low half of `first` in fewer steps than keeping it does. It also
    // hides the pattern from the optimizer, which would make a library call of it.
    let first = (a >> 32) * (b & HALF) + (((a & HALF) * (b & HALF)) >> 32);
    let second = (a & HALF) * (b >> 32) + (a.wrapping_mul(b & HALF) >> 32);
    let high = ((a >> 32) * (b >> 32)).wrapping_add(first >> 32).wrapping_add(second >> 32);
    let (low, one) = a.wrapping_mul(b).overflowing_add(c);
    let (low, other) = low.overflowing_add(d);
    (low, high.wrapping_add(one as u64).wrapping_add(other as u64))
}

/// Inline, each quotient would add to its caller's locals or frame, which a contract's host limits.
/// A divisor of one limb is often a constant, and under `cosmwasm` the whole operator is a call.
#[inline(always)]
pub const fn div_2by2<D: Limbs>(a: u128, d: u128) -> (u128, u128) {
    #[inline(never)]
    const fn out_of_line(a: u128, d: u128) -> (u128, u128) {
        narrow::div_2by2::<[u64; 2]>(a, d)
    }
    let is_inline = D::LEN == 1 || cfg!(gint_target = "cosmwasm");
    if is_inline { narrow::div_2by2::<D>(a, d) } else { out_of_line(a, d) }
}

/// Short digits need many live values. They cost plain WebAssembly nothing, but CosmWasm limits
/// them, and Solana has ten registers.
#[inline(always)]
pub fn mul_mod<T: Timing, L: Limbs, R: Ring<L>>(ring: &R, a: &L, b: Option<&L>) -> L {
    const LONGEST: usize =
        if cfg!(gint_target = "wasm") { by_build(radix29::MAX_LIMBS, 0) } else { 0 };
    if const { L::LEN <= LONGEST && matches!(R::REDUCTION, Reduction::Montgomery) } {
        let params = ring.params();
        params.final_subtraction::<T>(radix29::product(a, b, &params.m, params.inverse))
    } else {
        narrow::mul_mod::<T, L, R>(ring, a, b)
    }
}
