//! Hints to the optimizer, on compilers with and without them.

#[cfg(gint_rust_1_95)]
pub use core::hint::cold_path;

/// Marks the branch that calls it as unlikely.
#[cfg(not(gint_rust_1_95))]
#[cold]
#[inline]
pub const fn cold_path() {}
