//! Hints to the optimizer, on compilers with and without them.

#[cfg(gint_rust_1_95)]
pub use core::hint::cold_path;

/// Marks the branch that calls it as unlikely.
#[cfg(not(gint_rust_1_95))]
#[cold]
#[inline]
pub const fn cold_path() {}

/// `x`, of which the optimizer then knows nothing. Rust 1.85 cannot do that in a `const fn`.
#[inline(always)]
pub const fn hidden<T: Copy>(x: T) -> T {
    #[cfg(gint_rust_1_86)]
    let x = core::hint::black_box(x);
    x
}
