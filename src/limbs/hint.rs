//! Hints to the optimizer, on compilers with and without them.

#[cfg(gint_cold_path)]
pub use core::hint::cold_path;

/// Marks the branch that calls it as unlikely.
#[cfg(not(gint_cold_path))]
#[cold]
#[inline]
pub const fn cold_path() {}
