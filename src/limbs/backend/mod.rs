//! Picks the one backend of this build, and lists what a backend provides. Nothing outside this
//! folder knows what the processor has.
//!
//! | Backend | For | Builds on |
//! |---|---|---|
//! | `generic` | AArch64, and any other 64-bit processor | nothing: it has the whole list |
//! | `x86_64` | x86-64, where CPUID may be used | `generic` |
//! | `riscv` | 64-bit RISC-V, and so SP1 and PolkaVM | `branching`, which builds on `generic` |
//! | `vm` | WebAssembly and Solana | `narrow`, which builds on `branching` |
//! | `word32` | any 32-bit processor | `narrow` |
//! | `zkvm` | a guest that has the modular precompile | `riscv` or `word32` |
//!
//! Each takes all of what it builds on, and replaces only what it does better. `generic` documents
//! each name. A kernel may call the portable algorithms, and those call the backend that is picked.
//!
//! `build.rs` names the backend. The tests compile all that are portable.
#![allow(dead_code, unused_imports, reason = "one backend replaces items of another")]

#[cfg(any(test, gint_backend = "riscv", gint_backend = "vm", gint_backend = "word32"))]
mod branching;
mod generic;
#[cfg(any(test, gint_backend = "vm", gint_backend = "word32"))]
mod narrow;
mod opaque;
#[cfg(any(test, gint_backend = "riscv", gint_backend = "word32"))]
mod riscv;
#[cfg(test)]
mod tests;
#[cfg(any(test, gint_backend = "vm"))]
mod vm;
#[cfg(any(test, gint_backend = "word32"))]
mod word32;
#[cfg(gint_backend = "x86_64")]
mod x86_64;
#[cfg(gint_precompile)]
mod zkvm;

#[cfg(gint_backend = "generic")]
use generic as processor;
#[cfg(not(gint_precompile))]
use processor as picked;
#[cfg(gint_backend = "riscv")]
use riscv as processor;
#[cfg(gint_backend = "vm")]
use vm as processor;
#[cfg(gint_backend = "word32")]
use word32 as processor;
#[cfg(gint_backend = "x86_64")]
use x86_64 as processor;
#[cfg(gint_precompile)]
use zkvm as picked;

#[cfg(test)]
pub use generic::corrected_digit;

// The table of lengths.
pub use picked::tuning;

// Steps on a limb or two.
pub use picked::{adc, mac, sbb, shl_128, shld, shr_128, shrd, skips, to_f64, widening_mul};
pub use picked::{div_1by1, div_2by1, div_2by1_any, div_2by2, div_by_constant};

// Steps whose time does not depend on their operands.
pub use opaque::opaque;
pub use picked::{mask_source, secret_adc, secret_mac, secret_mul};

// Hints to the optimizer.
pub use picked::{hide_modulus, loop_count, some_unless};

// Kernels on integers.
pub use picked::{add_if, bit_length, cmp, less, lt, negate_if, shl_short, shr_short};
pub use picked::{addmul_step, mul_low, mul_wide, secret_mul_wide, submul_1, try_divide};
pub use picked::{significant, top_index};

// Kernels on bytes and text.
pub use picked::{eight_digits, read_decimal, read_hex, write_decimal, write_hex};
pub use picked::{from_be_bytes, load_partial, to_be_bytes};

// Kernels on a modulus of a fixed type.
#[cfg(feature = "ct")]
pub use picked::secret_pow_mod;
pub use picked::{Precompile, reduce_mod, reduce_once, reduction, sum_mod};
pub use picked::{mul_mod, mul_mod_assign, mul_mod_out_of_line, mul_small_mod};
pub use picked::{run_mod, sum_of_products_mod};

// Kernels on a modulus of any length.
pub use picked::{mul_mod_n, mul_n, pow_odd, redc_n, try_pow_mod};

/// Whether the build is for size, as `opt-level` "s" and "z" ask.
pub const COMPACT: bool = cfg!(gint_compact);

/// Whether the program runs on no system, and is no contract either.
pub const IS_FIRMWARE: bool = cfg!(target_os = "none")
    && !cfg!(any(target_family = "wasm", target_arch = "bpf", gint_target = "polkavm"));

/// A threshold that no length reaches.
pub const NEVER: usize = usize::MAX;

/// Whether a length reaches a threshold. For [`NEVER`] that is a constant, so no code is linked.
#[inline(always)]
pub const fn reaches(len: usize, threshold: usize) -> bool {
    threshold != NEVER && len >= threshold
}

/// The two columns of a table of lengths.
const fn by_build(for_speed: usize, for_size: usize) -> usize {
    if COMPACT { for_size } else { for_speed }
}
