//! Kernels for x86-64, each chosen at run time where the width pays for the check.
#![allow(unsafe_code)]

mod adx;
mod cpu;
mod digits;
mod div;
mod ifma;
mod montgomery;
#[cfg(test)]
mod tests;
mod vector;

use super::portable;
use crate::limbs::slice::{resized, significant};
use crate::width::{Limbs, view, view_mut};
use cpu::{Adx, Avx512, FastDivide};
pub use digits::{decimal_digits, hex_digits};


/// Whether `L` is made of whole 512-bit vectors, and has at least `min` limbs.
const fn in_vectors<L: Limbs>(min: usize) -> bool {
    L::LEN >= min && L::LEN.is_multiple_of(8)
}

#[inline(always)]
pub fn add_or_sub<const SUB: bool, L: Limbs>(a: &L, b: &L) -> L {
    if const { in_vectors::<L>(32) } && let Some(cpu) = Avx512::detect() {
        return vector::add_or_sub::<SUB, L>(cpu, a, b);
    }
    portable::add_or_sub::<SUB, L>(a, b)
}

#[inline(always)]
pub fn shift_left<L: Limbs>(a: &L, shift: u32) -> L {
    if const { in_vectors::<L>(8) } && let Some(cpu) = Avx512::detect() {
        return vector::funnel(cpu, a, -(shift as i32), 0);
    }
    portable::shift_left(a, shift)
}

#[inline(always)]
pub fn shift_right<L: Limbs>(a: &L, shift: u32, fill: u64) -> L {
    if const { in_vectors::<L>(8) } && let Some(cpu) = Avx512::detect() {
        return vector::funnel(cpu, a, shift as i32, fill);
    }
    portable::shift_right(a, shift, fill)
}

/// Whether the strips of [`adx`] suit a product: they span all of `L`, and do not split it.
#[inline(always)]
fn in_strips<L: Limbs>(a: &L, b: &L) -> Option<Adx> {
    let long = |x: &L| L::LEN == 8 || 4 * significant(view(x)) > 3 * L::LEN;
    if const { in_vectors::<L>(8) && L::LEN <= adx::MAX_LIMBS } && long(a) && long(b) { Adx::detect() } else { None }
}

#[inline(always)]
pub fn mul_low<L: Limbs>(a: &L, b: &L) -> L {
    let Some(cpu) = in_strips(a, b) else { return portable::mul_low(a, b) };
    let mut out = L::ZERO;
    adx::product(cpu, view_mut(&mut out), view(a), view(b));
    out
}

#[inline(always)]
pub fn mul_full<L: Limbs>(a: &L, b: &L) -> [L; 2] {
    let Some(cpu) = in_strips(a, b) else { return portable::mul_full(a, b) };
    let mut out = [L::ZERO; 2];
    adx::product(cpu, view_mut(&mut out), view(a), view(b));
    out
}

#[inline(always)]
pub fn quotient<L: Limbs>(a: &L, d: &L) -> L {
    match FastDivide::detect() {
        Some(cpu) if L::LEN > 1 => div::divide::<false, L>(cpu, a, d),
        _ => out_of_line(a, d, portable::quotient),
    }
}

#[inline(always)]
pub fn remainder<L: Limbs>(a: &L, d: &L) -> L {
    match FastDivide::detect() {
        Some(cpu) if L::LEN > 1 => div::divide::<true, L>(cpu, a, d),
        _ => out_of_line(a, d, portable::remainder),
    }
}

#[inline(never)]
fn out_of_line<L: Limbs>(a: &L, d: &L, divide: impl Fn(&L, &L) -> L) -> L { divide(a, d) }

pub fn pow_odd_modulus<L: Limbs>(base: &L, exponent: &[u64], m: &L) -> L {
    if const { L::LEN >= ifma::MIN_LIMBS } && let Some(cpu) = Avx512::detect() { return ifma::pow(cpu, base, exponent, m);
    }
    if const { L::LEN == 4 } && let Some(cpu) = Adx::detect() {
        return resized(&montgomery::pow(cpu, &resized(view(base)), exponent, &resized(view(m))));
    }
    portable::pow_odd_modulus(base, exponent, m)
}
