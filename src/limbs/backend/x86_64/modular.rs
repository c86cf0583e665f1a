//! Kernels on a modulus: sums on conditional moves, and products on ADX. None branches on a secret.

use super::mul::{self, in_registers};
use super::{addmul_1, addmul_k, cpu::Adx, select::difference_or, tuning::PADDING};
use crate::limbs::backend::{COMPACT, generic, opaque};
use crate::limbs::mode::{Minus, Plus, Sign, Timing};
use crate::limbs::modular::{ExponentBits, Params, Reduction, Ring, odd, sum};
use crate::limbs::slice::{copy, in_limbs};
use crate::limbs::{add::wrapping, div::long::shifted_remainder, modular::pow::Run};
use crate::width::{Limbs, view};

/// Whether `L` takes the conditional moves.
const fn selects<L: Limbs>() -> bool {
    !COMPACT && L::LEN <= 8
}

#[inline(always)]
pub fn reduce_mod<T: Timing, L: Limbs>(params: &Params<L>, x: &L, carry: Option<u64>) -> L {
    if const { selects::<L>() } {
        return difference_or(x, carry, params.limbs(), x);
    }
    generic::reduce_mod::<T, L>(params, x, carry)
}

/// Both candidates fit in registers, so the processor finds them side by side.
#[cfg_attr(gint_optimized, inline(always))]
pub fn sum_mod<T: Timing, S: Sign, L: Limbs>(ring: &impl Ring<L>, a: &L, b: &L) -> L {
    if const { !selects::<L>() || if S::IS_MINUS { T::IS_CONSTANT } else { L::LEN > 4 } } {
        return generic::sum_mod::<T, S, L>(ring, a, b);
    }
    let negated = wrapping::<Minus, L>(&ring.params().m, b);
    if S::IS_MINUS {
        difference_or(a, None, view(b), &wrapping::<Plus, L>(a, &negated))
    } else {
        difference_or(a, None, view(&negated), &sum::carrying::<T, L>(a, b).0)
    }
}

#[inline(always)]
pub fn mul_mod<T: Timing, L: Limbs, R: Ring<L>>(ring: &R, a: &L, b: Option<&L>) -> L {
    if const { in_registers::<L>() } {
        return short_mul::<T, L>(Adx::detect(), &ring.params(), a, b);
    }
    generic::mul_mod::<T, L, R>(ring, a, b)
}

#[cfg_attr(gint_optimized, inline(always))]
fn short_mul<T: Timing, L: Limbs>(cpu: Option<Adx>, m: &Params<L>, a: &L, b: Option<&L>) -> L {
    // It takes its operands by value, so that they need not be in memory on the other branch.
    #[inline(never)]
    fn out_of_line<T: Timing, L: Limbs>(m: Params<L>, a: L, b: Option<L>) -> L {
        m.short_mul::<T>(&a, b.as_ref())
    }
    match cpu {
        Some(cpu) => reduce::<T, L>(cpu, m, addmul_1::product(cpu, a, b)),
        None => in_limbs(out_of_line::<T, L>(*m, *a, b.copied())),
    }
}

#[inline(always)]
fn reduce<T: Timing, L: Limbs>(cpu: Adx, m: &Params<L>, t: [L; 2]) -> L {
    if let Reduction::Montgomery = m.reduction {
        return m.final_subtraction::<T>(addmul_1::reduce(cpu, &t, m.limbs(), m.inverse));
    }
    m.reduce_in::<T>(t)
}

/// Each branch knows whether there is ADX, so that no product asks again.
#[inline(always)]
#[rustfmt::skip]
pub fn run_mod<T: Timing, L: Limbs>(ring: &impl Ring<L>, x: &mut [u64], run: Run<'_>) {
    if const { !in_registers::<L>() } {
        return generic::run_mod::<T, L>(ring, x, run);
    }
    match (&ring.params(), Adx::detect()) {
        (m, cpu @ Some(_)) => run.on(x, #[inline(always)] |a, b| short_mul::<T, L>(cpu, m, a, b)),
        (m, None) => run.on(x, #[inline(always)] |a, b| short_mul::<T, L>(None, m, a, b)),
    }
}

#[inline(always)]
pub fn sum_of_products_mod<T: Timing, L: Limbs, R: Ring<L>>(ring: &R, pairs: &[[&L; 2]]) -> L {
    match Adx::detect() {
        Some(cpu) if const { in_registers::<L>() } => {
            let sum = ring.unreduced_sum::<T>(
                pairs,
                #[inline(always)]
                |group| addmul_1::sum_of_products(cpu, group),
            );
            reduce::<T, L>(cpu, &ring.params(), sum)
        }
        _ => generic::sum_of_products_mod::<T, L, R>(ring, pairs),
    }
}

/// ADX, for a length that [`addmul_k`] takes.
#[inline(always)]
fn adx_for(len: usize) -> Option<Adx> {
    if len >= 8 { Adx::detect() } else { None }
}

#[inline(always)]
pub fn mul_n<T: Timing>(t: &mut [u64], a: &[u64], b: Option<&[u64]>) {
    match adx_for(a.len()) {
        Some(cpu) => addmul_k::product(cpu, t, a, b),
        None => generic::mul_n::<T>(t, a, b),
    }
}

#[inline(always)]
pub fn redc_n<T: Timing>(out: &mut [u64], t: &mut [u64], m: &[u64], inverse: u64) -> u64 {
    match adx_for(m.len()) {
        Some(cpu) => opaque(addmul_k::reduce(cpu, out, t, m, inverse).into()),
        None => generic::redc_n::<T>(out, t, m, inverse),
    }
}

#[inline(always)]
pub fn mul_mod_n(x: &mut [u64], factor: Option<&[u64]>, m: (&[u64], u64), scratch: &mut [u64]) {
    let Some(cpu) = adx_for(x.len()).filter(|_| !COMPACT) else {
        return generic::mul_mod_n(x, factor, m, scratch);
    };
    let (t, scratch) = scratch.split_at_mut(2 * x.len());
    mul::split(cpu, t, x, factor, scratch);
    generic::redc_below_radix(x, t, m);
}

/// It takes AVX-512 if it can. Inline, it links only the kernels that the caller's width can need.
#[inline(always)]
pub fn pow_odd(x: &mut [u64], m: &[u64], exponent: ExponentBits<'_>, scratch: &mut [u64]) {
    if PADDING == 0 {
        return generic::pow_odd(x, m, exponent, scratch);
    }
    #[cfg(all(gint_avx512, gint_optimized))]
    if let Some(cpu) = super::ifma_pow::suits(m.len()) {
        return super::ifma_pow::pow(cpu, x, m, exponent, scratch);
    }
    pow_padded(x, m, exponent, scratch);
}

/// It pads the modulus to whole blocks of eight limbs if that pays: a limb's product takes about a
/// seventh longer outside them.
fn pow_padded(x: &mut [u64], m: &[u64], exponent: ExponentBits<'_>, scratch: &mut [u64]) {
    let (len, whole) = (m.len(), m.len().next_multiple_of(8));
    let n = if len == 7 || 7 * whole * whole <= 8 * len * len { whole } else { len };
    shifted_remainder(x, 64 * n, m, scratch);
    scratch[..2 * n].fill(0);
    let (padded, scratch) = scratch.split_at_mut(n);
    let (power, scratch) = scratch.split_at_mut(n);
    copy(padded, m);
    copy(power, x);
    odd::raise(power, padded, exponent, scratch);
    copy(x, power);
    odd::clear_if_modulus(x, m);
}
