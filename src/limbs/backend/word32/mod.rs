//! A 32-bit processor, on which a limb takes two registers. A *word* is one of those.

mod any_length;
mod divide;
mod kernels;
mod loops;
mod modular;
mod portable;
mod registers;
mod steps;
mod text;
#[cfg(gint_thumb)]
mod thumb;

pub use super::narrow::*;
#[cfg(gint_target = "riscv32")]
pub use super::riscv::{adc, from_be_bytes, to_be_bytes};
pub use crate::limbs::ct::mul_wide as secret_mul_wide;
pub use divide::{div_1by1, div_2by1, div_2by1_any, div_by_constant};
pub use modular::{mul_mod, mul_mod_assign, mul_mod_n, mul_mod_out_of_line, mul_small_mod};
pub use modular::{reduction, run_mod, sum_mod, sum_of_products_mod};
pub use steps::{
    bit_length, less, loop_count, mac, sbb, secret_mac, secret_mul, shld, shrd, to_f64,
};
pub use text::{eight_digits, read_decimal, read_hex};

/// Whether a sum leaves its carry where the next sum can take it.
const CARRY_FLAG: bool = !cfg!(gint_target = "riscv32");

/// Whether an instruction gives both words of a product, and a secret may use it. A Cortex-M0 has
/// none. A Cortex-M3's end early on small factors, so a program that has secrets avoids them.
const LONG_MULTIPLY: bool =
    !cfg!(any(gint_target = "cortex-m0", all(gint_target = "cortex-m3", feature = "ct")));

pub mod tuning {
    pub use crate::limbs::backend::narrow::tuning::*;
    use crate::limbs::backend::{NEVER, by_build};

    pub const UNROLLED: usize = by_build(4, 0);
    /// The optimizer would unroll too late to keep the words in registers.
    pub const WRITTEN_OUT: usize = 4;
    pub const STACK: usize = 4096;
    pub const RECIPROCAL: usize = by_build(3, NEVER);
    pub const UNNORMALIZED: u32 = 0;
    pub const SHORT_DIVISOR: usize = by_build(2, 1);
    pub const TRUNCATED: usize = NEVER;
    pub const SHORT_RING: usize = if super::CARRY_FLAG { 4 } else { by_build(8, 4) };
    pub const CONST_SQUARED: usize = 64;
    pub const LEAN_CONVERSION: usize = SHORT_RING + 1;
    pub const SHORT_MODULUS_TYPE: usize = if cfg!(gint_optimized) { by_build(4, 0) } else { 0 };
}
