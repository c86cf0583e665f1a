//! The lengths, in limbs, at which one method takes over from another. None changes a result.

use crate::limbs::backend::{self, NEVER, by_build};

/// The longest type that gets straight-line code.
pub const UNROLLED: usize = by_build(16, 4);

/// The longest loop that `each_limb!` writes out, which is 0 or 4. Where it is 4, `UNROLLED` is no
/// more. In a build for size the optimizer unrolls no loop.
pub const WRITTEN_OUT: usize = by_build(0, 4);

/// The longest type that works on all its limbs. In a longer one it pays to test for zero limbs.
pub const DENSE: usize = 4;

/// The `k` of `addmul_k`: as many limbs of a factor as leave the sum and the products in registers.
pub const ADDMUL_K: usize = by_build(4, 1);

/// The limbs of a long sum through which the carry stays in the processor's flag.
pub const CARRY_BLOCK: usize = by_build(8, 1);

/// The shortest type whose square has code of its own.
pub const SQUARE: usize = by_build(1, NEVER);

/// The bytes of stack that one function may spend to save time.
pub const STACK: usize = by_build(16384, 4096);

const fn by_stack(with_room: usize, without: usize) -> usize {
    if backend::tuning::STACK >= 16384 { with_room } else { without }
}

/// The length from which Karatsuba's product beats the schoolbook's, and the same for squares.
/// `cargo bench --bench thresholds` measures both.
pub const KARATSUBA: usize = by_stack(32, NEVER);
pub const KARATSUBA_SQUARE: usize = by_stack(56, NEVER);

/// The length of quotient from which a reciprocal pays for itself.
pub const RECIPROCAL: usize = by_build(4, NEVER);

/// The length of dividend from which a divisor of one limb defers the remainder's reduction.
pub const DEFERRED: usize = by_build(9, NEVER);

/// The bits of a divisor up to which a step is quicker if that is not normalized.
pub const UNNORMALIZED: u32 = 32;

/// The longest divisor for which Knuth's window stays in registers.
pub const SHORT_DIVISOR: usize = by_build(4, 1);

/// The length of divisor from which a quotient alone skips the low products.
pub const TRUNCATED: usize = by_build(3, NEVER);

/// The same for the length of a square root.
pub const TRUNCATED_ROOT: usize = by_build(8, NEVER);

/// The decimal or hexadecimal digits that are read or written in one step.
pub const DIGITS: usize = by_build(16, 1);

/// The length from which decimal text takes four divisions in each sweep.
pub const INTERLEAVED: usize = by_build(5, NEVER);

/// The powers of ten that a table holds. 78 fit four limbs.
pub const TENS: usize = by_build(78, 1);

/// The longest type whose modular product takes all its limbs. In a longer one, a short modulus
/// pays only for its own.
pub const SHORT_RING: usize = by_build(8, 4);

/// The longest type whose modular product is inline.
pub const INLINE_RING: usize = by_build(8, 0);

/// The longest constant modulus that keeps `R² mod m`, which takes many steps in a `const`.
pub const CONST_SQUARED: usize = 8;

/// The length from which a value gets to Montgomery form and back by the product that needs the
/// least flash and stack.
pub const LEAN_CONVERSION: usize = NEVER;

/// The longest modulus for which `pow_mod` has a product of that very length.
pub const SHORT_MODULUS: usize = 8;

/// The longest type that links those products. Unoptimized, they are no quicker than a loop.
pub const SHORT_MODULUS_TYPE: usize = if cfg!(gint_optimized) { by_build(256, 0) } else { 0 };

/// The length from which a field's long power gains by the kernels of `pow_mod`.
pub const POWER_KERNEL: usize = NEVER;

/// The most limbs by which those kernels pad a modulus.
pub const PADDING: usize = 0;

/// The most powers that are kept for a public exponent, and for a secret one.
pub const POWER_TABLE: usize = by_stack(16, 4);
pub const SECRET_TABLE: usize = by_stack(32, 4);
