//! x86-64. A kernel that needs newer instructions is chosen at run time, where the width pays for
//! the check.
//!
//! The assembly uses two directives that the Rust reference does not guarantee: `.if`, as
//! `macro_rules!` cannot compare numbers, and `.irp`, as it cannot count. LLVM's assembler and
//! GNU's both have them. One that lacked them would fail the build, not give wrong code.
#![allow(unsafe_code)]

mod addmul_1;
mod addmul_8;
mod addmul_k;
mod cpu;
mod divide;
#[cfg(gint_avx512)]
mod ifma;
#[cfg(gint_avx512)]
mod ifma_pow;
mod integer;
#[cfg(gint_model)]
mod model;
mod modular;
mod mul;
mod select;
#[cfg(test)]
mod tests;
mod text;

pub use super::generic::*;
pub use divide::div_2by1 as div_2by1_any;
pub use divide::{div_1by1, div_2by1, div_2by2, try_divide};
#[cfg(all(gint_avx512, gint_optimized, not(gint_compact), feature = "ct"))]
pub use ifma_pow::secret_pow_mod;
pub use integer::{bit_length, hide_modulus, lt, secret_adc, significant, submul_1, top_index};
pub use modular::{mul_mod, mul_mod_n, mul_n, pow_odd, redc_n, reduce_mod, run_mod};
pub use modular::{sum_mod, sum_of_products_mod};
pub use mul::{mul_low, mul_wide, secret_mul_wide};
pub use text::{write_decimal, write_hex};

pub mod tuning {
    pub use crate::limbs::backend::generic::tuning::*;
    use crate::limbs::backend::{NEVER, by_build};

    /// In a `const fn` each divide is a library call.
    pub const RECIPROCAL: usize = by_build(3, NEVER);
    pub const UNNORMALIZED: u32 = 0;

    /// Seven limbs are quicker padded to eight.
    pub const SHORT_MODULUS: usize = 6;
    pub const PADDING: usize = by_build(7, 0);
    pub const POWER_KERNEL: usize = by_build(9, NEVER);
}
