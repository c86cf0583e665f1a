//! What the build optimizes for, and which instructions the target has.
//!
//! To test the other choices on x86-64, `--cfg gint_portable` takes it for any 64-bit processor,
//! `gint_narrow` for a 32-bit RISC-V, `gint_arm` for a 32-bit Arm, and `gint_wasm` for WebAssembly.

use crate::width::Limbs;

/// Whether to trade speed for size, as `opt-level` "s" and "z" ask. Nothing is then unrolled, there
/// are no tables, and all widths share one set of loops. Short operands keep their short paths.
pub const COMPACT: bool = cfg!(gint_compact);

/// WebAssembly has limbs and any number of registers, but only the low limb of a product.
pub const WASM: bool = cfg!(any(target_family = "wasm", gint_wasm));

/// Whether no instruction gives the whole product of two limbs. On such targets a branch is cheap
/// beside a limb operation, so code skips what it can, where on the others it avoids branches.
pub const NARROW: bool = usize::BITS < 64 || WASM || cfg!(gint_narrow) || cfg!(gint_arm);

/// Whether an instruction divides one limb by another.
pub const DIVIDES_LIMBS: bool = !NARROW || WASM;

/// Whether an instruction divides two limbs by one. A `const fn` reaches it through `u128`.
pub const DIVIDES_PAIRS: bool = cfg!(all(target_arch = "x86_64", not(gint_portable))) && !NARROW;

/// Whether a sum leaves its carry where the next can take it.
pub const CARRY_FLAG: bool = !cfg!(any(target_arch = "riscv32", gint_narrow));

/// Whether an instruction reverses the bytes of a word.
pub const SWAPS_BYTES: bool = CARRY_FLAG && !WASM;

/// Whether to spare the stack, of which a microcontroller has little.
pub const SMALL_STACK: bool = COMPACT || !DIVIDES_LIMBS;

/// Whether several limbs of a running sum, and their products, fit in registers.
pub const STRIPS: bool = !COMPACT && !NARROW;

/// Whether values of `L` get straight-line code from a kernel that unrolls up to `max` limbs.
pub const fn unrolled<L: Limbs>(max: usize) -> bool {
    !COMPACT && L::LEN <= max && (!NARROW || L::LEN <= 4)
}
