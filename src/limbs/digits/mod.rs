//! Limbs from digits and to them.

pub mod read;
#[cfg(all(test, not(gint_compact)))]
mod tests;
pub mod write;

use super::target::{COMPACT, OPTIMIZED};

/// Whether the commonest texts get short cuts, at some cost in code.
pub const HAS_SHORT_CUTS: bool = !COMPACT;

/// Whether a `u128` prints sooner by its own `Display`. The standard library comes optimized, even to a debug build.
pub const NATIVE_IS_QUICKER: bool = !OPTIMIZED;
