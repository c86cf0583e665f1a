//! The lengths, in limbs, at which one method takes over from another. None changes a result.

use super::target::{COMPACT, DIVIDES_LIMBS, NARROW, SMALL_STACK};

/// The length from which Karatsuba's product beats the schoolbook's. `cargo bench --bench thresholds`
/// measures this and the next.
pub const KARATSUBA: usize = 32;

/// The same for squares.
pub const KARATSUBA_SQUARE: usize = 56;

/// The same against a processor's strips.
pub const KARATSUBA_ON_KERNEL: usize = 64;

/// The shortest modulus for which a power on AVX-512 beats the scalar code.
#[cfg(gint_avx512)]
pub const IFMA: usize = 8;

/// The length of quotient from which a reciprocal pays for itself. On WebAssembly a divide costs
/// what a product does, so it never pays.
pub const RECIPROCAL: usize = match (COMPACT, NARROW, DIVIDES_LIMBS) {
    (true, ..) | (_, true, true) => usize::MAX,
    (_, true, false) => 3,
    (_, false, _) => 4,
};

/// The longest quotient for which an operator does without, where x86-64's divide takes under 20 cycles.
#[cfg(gint_x86_64)]
pub const QUICK_DIVIDE: usize = 8;

/// The length of dividend from which a one-limb divisor folds the remainder.
pub const FOLD: usize = if COMPACT || NARROW { usize::MAX } else { 9 };

/// The length of divisor from which Knuth's steps are taken four at a time.
pub const DIVISION_BLOCKS: usize = 10;

/// The longest quotient for which only the divisor's top is normalized.
pub const SHORT_QUOTIENT: usize = 7;

/// The length of square root from which skipping low products pays.
pub const TRUNCATED_ROOT: usize = 8;

/// The longest modulus whose powers the compiler works out unasked. It stops a `const` after two million steps.
pub const CONST_POWER: usize = 6;

/// The most factors of two in `m − 1` for which Tonelli's square root, whose time grows with their
/// square, is taken. A Lucas sequence takes the others.
pub const TONELLI: u32 = 48;

/// Whether a function may spend so much stack to save time.
pub const fn has_stack_for<T>() -> bool {
    !SMALL_STACK && size_of::<T>() <= 16384
}
