//! Hints to the optimizer, on compilers with and without them.

#[cfg(gint_rust_1_95)]
pub use core::hint::cold_path;

/// Marks the branch that calls it as unlikely.
#[cfg(not(gint_rust_1_95))]
#[cold]
#[inline]
pub const fn cold_path() {}

/// `x`, of which the optimizer then knows nothing. An older compiler cannot do that in a `const fn`.
#[inline(always)]
pub const fn hidden<T: Copy>(x: T) -> T {
    #[cfg(gint_rust_1_95)]
    let x = core::hint::black_box(x);
    x
}

/// The count of a loop over the rows of a product. On a 32-bit processor the loop must stay one: unrolled, all
/// its products are made first, and then spilled.
#[inline(always)]
pub const fn rows(count: usize) -> usize {
    if super::target::HALF_WORDS { hidden(count) } else { count }
}
