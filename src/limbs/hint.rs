//! Hints to the optimizer, on compilers with and without them.

use super::target::{NARROW, unrolled};
use crate::width::Limbs;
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

/// The count of a loop over the rows of a product. On a 32-bit processor the loop must stay one: unrolled, all
/// its products are made first, and then spilled.
#[inline(always)]
pub const fn rows(count: usize) -> usize {
    if super::target::HALF_WORDS { hidden(count) } else { count }
}

/// Asks for a branch on a rare condition, where choosing each word of a result would take more steps.
#[inline(always)]
pub const fn branch_on(condition: bool) {
    if super::target::HALF_WORDS && condition {
        cold_path();
    }
}

/// `value`, unless it has `failed`.
#[inline(always)]
pub const fn unless<L: Limbs, T: Copy>(failed: bool, value: T) -> Option<T> {
    if const { !unrolled::<L>(4) || NARROW } {
        return if failed { None } else { Some(value) };
    }
    // Writing the value either way leaves no branch but the caller's own.
    let mut result = Some(value);
    if failed {
        result = None;
    }
    result
}
