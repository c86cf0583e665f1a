//! Kernels for x86-64, each chosen at run time where the width pays for the check.
#![allow(unsafe_code)]
#![cfg_attr(gint_model, allow(unused_unsafe))]

mod adx;
mod cpu;
mod digits;
mod div;
#[cfg(gint_avx512)]
mod ifma;
#[cfg(gint_model)]
mod model;
mod montgomery;
#[cfg(test)]
mod tests;
#[cfg(gint_avx512)]
mod vector;

use super::portable;
use crate::limbs::div::prepared::Prepared;
use crate::limbs::mul;
#[cfg(gint_avx512)]
use crate::limbs::shift::clamped;
use crate::limbs::slice::{fits, resized, significant, trimmed};
use crate::limbs::thresholds::KARATSUBA_ADX;
use crate::width::{Limbs, view, view_mut};
#[cfg(all(gint_avx512, not(gint_model)))]
use core::arch::x86_64 as intrinsics;
#[cfg(gint_avx512)]
use cpu::Avx512;
use cpu::Adx;
pub use portable::{eight_digits, eight_hex_digits, four_digits};
pub use div::divide_by_limb;
pub use digits::{decimal_digits, hex_digits};
#[cfg(gint_model)]
use model as intrinsics;

/// Runs `choose` in a call of its own. If a choice between kernels is inlined, the result goes
/// through a temporary. Taking the operands by value and never borrowing them tells the optimizer
/// that they do not escape, so that neither they nor the copies made here are really copied.
#[inline(never)]
fn outlined<A: Copy, B: Copy, R>(a: A, b: B, choose: impl FnOnce(&A, &B) -> R) -> R {
    choose(&[a][0], &[b][0])
}

/// Whether `L` is made of whole 512-bit vectors, and has at least `min` limbs.
const fn in_vectors<L: Limbs>(min: usize) -> bool {
    L::LEN >= min && L::LEN % 8 == 0
}

#[inline(always)]
pub fn add_or_sub<const SUB: bool, L: Limbs>(a: &L, b: &L) -> L {
    #[cfg(gint_avx512)]
    if const { in_vectors::<L>(16) } {
        return outlined(
            *a,
            *b,
            #[inline(always)]
            |a, b| match Avx512::detect() {
                Some(cpu) => vector::add_or_sub::<SUB, L>(cpu, a, b),
                None => portable::add_or_sub::<SUB, L>(a, b),
            },
        );
    }
    portable::add_or_sub::<SUB, L>(a, b)
}

#[inline(always)]
pub fn negate_if<L: Limbs>(a: &L, negate: bool) -> L {
    #[cfg(gint_avx512)]
    if const { in_vectors::<L>(16) } {
        return outlined(
            *a,
            negate,
            #[inline(always)]
            |a, &negate| match Avx512::detect() {
                Some(cpu) => vector::negate_if(cpu, a, negate),
                None => portable::negate_if(a, negate),
            },
        );
    }
    portable::negate_if(a, negate)
}

#[inline(always)]
pub fn shift_left<L: Limbs>(a: &L, shift: u32) -> L {
    #[cfg(gint_avx512)]
    if const { in_vectors::<L>(8) } {
        return outlined(
            *a,
            shift,
            #[inline(always)]
            |a, &shift| match Avx512::detect() {
                Some(cpu) => vector::funnel(cpu, a, -(clamped::<L>(shift) as i32), 0),
                None => portable::shift_left(a, shift),
            },
        );
    }
    portable::shift_left(a, shift)
}

#[inline(always)]
pub fn shift_right<L: Limbs>(a: &L, shift: u32, fill: u64) -> L {
    #[cfg(gint_avx512)]
    if const { in_vectors::<L>(8) } {
        return outlined(
            *a,
            (shift, fill),
            #[inline(always)]
            |a, &(shift, fill)| match Avx512::detect() {
                Some(cpu) => vector::funnel(cpu, a, clamped::<L>(shift) as i32, fill),
                None => portable::shift_right(a, shift, fill),
            },
        );
    }
    portable::shift_right(a, shift, fill)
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
            view(b),
            view_mut(&mut [L::ZERO; 2]),
        ),
        Some(cpu) => adx::product(cpu, view_mut(&mut out), view(a), view(b)),
        None => mul::into::<L>(view_mut(&mut out), trimmed(view(a)), trimmed(view(b))),
    }
    out
}

#[inline(always)]
pub fn divide<const REM: bool, L: Limbs>(a: &L, d: &L) -> L {
    if L::LEN > 1 && (L::LEN == 2 || !fits(a, 2)) && fits(d, 1) {
        let (q, r) = divide_by_limb(a, view(d)[0]);
        return if REM { resized(&[r]) } else { q };
    }
    portable::divide::<REM, L>(a, d)
}

#[inline(always)]
pub fn divide_prepared<const REM: bool, L: Limbs>(a: &L, d: &Prepared<L>) -> L {
    if L::LEN > 4 && d.normalized().len == 1 && !fits(a, 4) {
        let mut q = L::ZERO;
        let r = div::by_normalized(view_mut(&mut q), trimmed(view(a)), &d.normalized());
        return if REM { resized(&[r]) } else { q };
    }
    portable::divide_prepared::<REM, L>(a, d)
}

pub fn pow_odd_modulus<L: Limbs>(base: &L, exponent: &[u64], m: &L) -> L {
    #[cfg(gint_avx512)]
    if const { L::LEN >= ifma::MIN_LIMBS } {
        if let Some(cpu) = Avx512::detect() {
            return ifma::pow(cpu, base, exponent, m);
        }
    }
    match Adx::detect() {
        Some(cpu) if const { L::LEN == 4 } => {
            resized(&montgomery::pow(cpu, &resized(view(base)), exponent, &resized(view(m))))
        }
        _ => portable::pow_odd_modulus(base, exponent, m),
    }
}
