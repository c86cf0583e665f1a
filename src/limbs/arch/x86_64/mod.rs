//! Kernels for x86-64, each chosen at run time where the width pays for the check.
//!
//! The assembly uses two directives that the Rust reference does not guarantee: `.if`, as `macro_rules!`
//! cannot compare numbers, and `.irp`, as it cannot count. LLVM's assembler and GNU's, which rustc's other
//! backends call, both have them. One that lacked them would fail the build, not give wrong code.
#![allow(unsafe_code)]

mod adx;
mod cpu;
mod digits;
pub mod divide;
#[cfg(gint_avx512)]
pub mod ifma;
#[cfg(gint_model)]
mod model;
mod rows;
mod select;
mod strips;
#[cfg(test)]
mod tests;

use super::opaque::opaque;
use super::portable;
use crate::width::{Limbs, view};
use core::arch::x86_64::_subborrow_u64;
use cpu::Adx;
#[cfg(gint_avx512)]
pub use cpu::Avx512;
pub use digits::{decimal_digits, hex_digits};
pub use portable::{eight_digits, eight_hex_digits, four_digits};
pub use select::difference_or;

/// Whether [`difference_or`] is so quick that public values take it too.
pub const SELECTS: bool = true;

/// Shows that the processor has these products. None of them branches on a value.
#[derive(Clone, Copy)]
pub struct Multiplier(Adx);

impl Multiplier {
    /// Whether it has the methods named for rows, which keep three to eight limbs in registers.
    pub const HAS_ROWS: bool = true;

    /// Whether it has [`tiled_product`](Self::tiled_product), and so is quickest on a multiple of 8 limbs.
    pub const HAS_TILES: bool = true;

    /// The fewest limbs that [`product`](Self::product) and [`reduce`](Self::reduce) take.
    pub const SHORTEST_STRIP: usize = 8;

    #[inline(always)]
    pub fn detect() -> Option<Self> {
        Some(Self(Adx::detect()?))
    }

    /// `a × b`, or with no `b`, `a²`.
    #[inline(always)]
    pub fn rows<L: Limbs>(self, a: &L, b: Option<&L>) -> [L; 2] {
        rows::product(self.0, a, b)
    }

    /// The sum of the products, where `L` holds the sum of the second factors.
    #[inline(always)]
    pub fn sum_of_rows<L: Limbs>(self, pairs: &[[&L; 2]]) -> [L; 2] {
        rows::sum_of_products(self.0, pairs)
    }

    /// A value that is `t / R` modulo `m`, and at most `t / R + m`, as limbs and a carry.
    #[inline(always)]
    pub fn reduce_rows<L: Limbs>(self, t: &[L; 2], m: &[u64], inverse: u64) -> (L, u64) {
        rows::reduce(self.0, t, m, inverse)
    }

    /// Writes `a × b`, whole or wrapped, to an `out` that is zero. Both have one length, a multiple of 8.
    #[inline(always)]
    pub fn tiled_product(self, out: &mut [u64], a: &[u64], b: &[u64]) {
        adx::product(self.0, out, a, b);
    }

    /// Writes `a × b`, or with no `b`, `a²`, to a `t` that is zero.
    #[inline(always)]
    pub fn product(self, t: &mut [u64], a: &[u64], b: Option<&[u64]>) {
        strips::product(self.0, t, a, b);
    }

    /// Writes a value below `R + m` that is `t / R` modulo `m`, and returns its carry. It spoils `t`.
    #[inline(always)]
    pub fn reduce(self, out: &mut [u64], t: &mut [u64], m: &[u64], inverse: u64) -> u64 {
        opaque(strips::reduce(self.0, out, t, m, inverse).into())
    }
}

/// One chain of borrows, which the optimizer does not find in the twin.
#[inline(always)]
pub fn less<L: Limbs>(a: &L, b: &L, flip: u64) -> bool {
    if const { L::LEN < 3 || L::LEN > 4 } {
        return portable::less(a, b, flip);
    }
    let (a, b, mut borrow) = (view(a), view(b), 0);
    unroll_short!(i < L::LEN, {
        let flip = if i == L::LEN - 1 { flip } else { 0 };
        // SAFETY: every x86-64 processor has `sbb`. Newer compilers know that.
        #[allow(unused_unsafe)]
        let next = unsafe { _subborrow_u64(borrow, a[i] ^ flip, b[i] ^ flip, &mut 0) };
        borrow = next;
    });
    borrow != 0
}
