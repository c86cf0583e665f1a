//! Kernels for x86-64, each chosen at run time where the width pays for the check.
//!
//! The assembly uses two directives that the Rust reference does not guarantee: `.if`, as `macro_rules!`
//! cannot compare numbers, and `.irp`, as it cannot count. LLVM's assembler and GNU's, which rustc's other
//! backends call, both have them. One that lacked them would fail the build, not give wrong code.
#![allow(unsafe_code)]
#![cfg_attr(gint_model, allow(unused_unsafe))]

mod adx;
mod avx2;
mod cpu;
mod digits;
mod div;
#[cfg(gint_model)]
mod model;
mod modular;
#[cfg(test)]
mod tests;
#[cfg(gint_avx512)]
mod vector;

use super::portable;
use crate::limbs::div::Known;
use crate::limbs::div::normalized::Normalized;
use crate::limbs::div::prepared::Prepared;
use crate::limbs::mul;
use crate::limbs::slice::{above, fits, from_u128, in_limbs, limb, resized, significant, trimmed};
use crate::limbs::thresholds::{KARATSUBA_ADX, VECTOR_SUM};
use crate::width::{Limbs, view, view_mut};
#[cfg(all(gint_avx512, not(gint_model)))]
use core::arch::x86_64 as intrinsics;
use core::arch::x86_64::_subborrow_u64;
#[cfg(gint_avx512)]
use cpu::Avx512;
use cpu::{Adx, Avx2, FastDivide};
pub use digits::{decimal_digits, hex_digits};
pub use div::divide_by_limb;
#[cfg(gint_model)]
use model as intrinsics;
pub use modular::{Kernel, long_power};
pub use portable::{eight_digits, eight_hex_digits, four_digits};

/// Runs `choose`, which picks a kernel, in a call of its own. Inlined, that choice would send the result
/// through a temporary.
///
/// The operands come by value, and only copies of them are borrowed. That tells the optimizer that their
/// addresses do not escape, so in the end it copies nothing.
#[inline(never)]
fn outlined<A: Copy, B: Copy, R>(a: A, b: B, choose: impl FnOnce(&A, &B) -> R) -> R {
    choose(&[a][0], &[b][0])
}

/// Whether `L` is made of whole 512-bit vectors, and has at least `min` limbs.
const fn in_vectors<L: Limbs>(min: usize) -> bool {
    L::LEN >= min && L::LEN % 8 == 0
}

/// A call of its own, so that a choice between kernels need not save registers for it.
#[inline(never)]
fn apart<A, B, R>(a: &A, b: B, twin: impl FnOnce(&A, B) -> R) -> R {
    twin(a, b)
}

#[inline(always)]
pub fn add_or_sub<const SUB: bool, L: Limbs>(a: &L, b: &L) -> L {
    if const { !in_vectors::<L>(VECTOR_SUM) } {
        return portable::add_or_sub::<SUB, L>(a, b);
    }
    outlined(
        *a,
        *b,
        #[inline(always)]
        |a, b| {
            #[cfg(gint_avx512)]
            if let Some(cpu) = Avx512::detect() {
                return vector::add_or_sub::<SUB, L>(cpu, a, b);
            }
            match Avx2::detect() {
                Some(cpu) => avx2::add_or_sub::<SUB, L>(cpu, a, b),
                None => apart(a, b, portable::add_or_sub::<SUB, L>),
            }
        },
    )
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

/// Whether the strips of [`adx`] suit `L`. They span all of `L`, and Karatsuba's halves must
/// be whole strips too.
const fn in_strips<L: Limbs>(min: usize) -> bool {
    in_vectors::<L>(min) && (L::LEN <= 64 || L::LEN.is_power_of_two())
}

/// The token, if both factors are long enough that the portable code would skip little.
#[inline(always)]
fn adx_for<L: Limbs>(a: &L, b: &L) -> Option<Adx> {
    let long = |x: &L| L::LEN == 8 || 4 * significant(view(x)) > 3 * L::LEN;
    Adx::detect().filter(|_| long(a) && long(b))
}

#[inline(always)]
pub fn mul_low<L: Limbs>(a: &L, b: &L) -> L {
    if let Some(cpu) = if const { in_strips::<L>(16) } { adx_for(a, b) } else { None } {
        let mut out = L::ZERO;
        adx::product(cpu, view_mut(&mut out), view(a), view(b));
        return out;
    }
    portable::mul_low(a, b)
}

#[inline(always)]
pub fn mul_full<L: Limbs>(a: &L, b: &L) -> [L; 2] {
    if const { !in_strips::<L>(8) } {
        return portable::mul_full(a, b);
    }
    let mut out = [L::ZERO; 2];
    match adx_for(a, b) {
        Some(cpu) if const { L::LEN >= KARATSUBA_ADX } => adx::split_product(
            cpu,
            view_mut(&mut out),
            view(a),
            Some(view(b)),
            view_mut(&mut [L::ZERO; 2]),
        ),
        Some(cpu) => adx::product(cpu, view_mut(&mut out), view(a), view(b)),
        None => mul::into::<L>(view_mut(&mut out), trimmed(view(a)), trimmed(view(b))),
    }
    out
}

#[inline(always)]
pub fn divide<const REM: bool, L: Limbs>(a: &L, d: &L, known: Known<'_, L>) -> L {
    let [a1, d0, d1] = [limb(view(a), 1), view(d)[0], limb(view(d), 1)];
    if let Some(Normalized { limbs: &[limb], shift, reciprocal: Some(v), .. }) =
        known.map(Prepared::normalized)
    {
        if !fits(a, 2) {
            let mut q = L::ZERO;
            let r = div::prepared(&mut q, a, div::Reciprocal { limb, v, shift });
            return if REM { resized(&[r]) } else { in_limbs(q) };
        }
        // A quotient of about one limb takes a single divide. Where that instruction is quick, it beats the
        // reciprocal.
        if a1 / 2 < d0 && FastDivide::detect().is_some() {
            let (q, r) = div::by_limb(&[view(a)[0], a1], d0, || true);
            return if REM { resized(&[r]) } else { resized(&q) };
        }
    }
    if known.is_some() {
        return portable::divide::<REM, L>(a, d, known);
    }
    if matches!(L::LEN, 3..=8) && above(a, 1) | above(d, 1) == 0 {
        let (q, r) = div::words(view(a)[0], d0);
        return resized(&[if REM { r } else { q }]);
    }
    if L::LEN > 1 && (L::LEN == 2 || !fits(a, 2)) && fits(d, 1) {
        let (q, r) = divide_by_limb(a, d0);
        return if REM { resized(&[r]) } else { q };
    }
    if matches!(L::LEN, 3..=8) && !fits(a, 2) && above(a, 4) | above(d, 2) == 0 {
        let (q, r) = div::by_pair::<REM>(resized(view(a)), d0, d1);
        return if REM { from_u128(r) } else { resized(&q) };
    }
    portable::divide::<REM, L>(a, d, None)
}
