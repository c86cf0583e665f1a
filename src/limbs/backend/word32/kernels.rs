//! Kernels for a 32-bit processor. Those for a field of 256 bits are written out word by word, so
//! they are quick at every `opt-level`, and `loops.rs` has the loops for any other length. None
//! branches on a value.
//!
//! A chain returns the mask of whether its result is *below*: a sum below 2^256, or a difference
//! below zero.

#[cfg(not(gint_thumb))]
pub use super::portable::*;
use super::steps::word;
#[cfg(gint_thumb)]
pub use super::thumb::*;

/// A value in registers, the lowest word first.
pub type Words = [u32; 8];

/// A value in memory.
pub type Stored = [u64; 4];

#[inline(always)]
pub fn load(a: &Stored) -> Words {
    let mut x = [0; 8];
    unroll!(i < 8, { x[i] = word(a, i) });
    x
}

#[inline(always)]
pub fn store(x: &Words) -> Stored {
    let mut out = [0; 4];
    unroll_short!(i < 4, { out[i] = u64::from(x[2 * i + 1]) << 32 | u64::from(x[2 * i]) });
    out
}
