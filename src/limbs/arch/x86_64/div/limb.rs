//! Divisors of one limb.

use super::step::{div_2by1, top_reciprocal};
use crate::limbs::arch::x86_64::cpu::FastDivide;
use crate::limbs::div::prepared::Normalized;
use crate::limbs::div::reciprocal;
use crate::limbs::div::small::{FOLD_FROM, Fold};
use crate::limbs::shift::left_into;
use crate::limbs::slice::resized;
use crate::limbs::word::{join, mask};
use crate::width::{Limbs, view, view_mut};
use core::arch::asm;
use crate::limbs::hint::cold_path;
use crate::limbs::word::select;

/// [`Fold::step`], where the optimizer's handling of the carries would take twice the time.
#[inline(always)]
fn fold_step(_: FastDivide, fold: &mut Fold, limb: u64) -> (u64, bool) {
    let (gain_low, spill): (u64, u64);
    // SAFETY: the token shows BMI2, and only these registers are touched.
    unsafe {
        asm!(
        "mulx {gain}, {gain_low}, {k}",
        "add {limb}, {gain_low}",
        "adc {low}, {gain}",
        "mulx {gain}, {gain_low}, {v}",
        "lea {spill}, [{low} + {minus_d}]",
        "cmovc {low}, {spill}",
        "mov {spill:e}, 0",
        "adc {lower}, rdx",
        "adc {spill}, 0",
        "add {lower}, {gain}",
        "adc {spill}, 0",
        in("rdx") fold.high, k = in(reg) fold.k, v = in(reg) fold.v,
        minus_d = in(reg) fold.d.wrapping_neg(),
        low = inout(reg) fold.low => fold.high, limb = inout(reg) limb => fold.low,
        lower = inout(reg) fold.lower,
        gain_low = out(reg) gain_low, gain = out(reg) _, spill = out(reg) spill,
        options(pure, nomem, nostack),
        );
    }
    let finished = fold.upper.overflowing_add(spill);
    (fold.upper, fold.lower) = (fold.lower, gain_low);
    finished
}

/// Writes `(a << shift) / d` for a normalized `d` and a long `a`; returns the remainder of `a`.
#[inline(always)]
pub fn folded(cpu: FastDivide, q: &mut [u64], a: &[u64], d: u64, v: u64, shift: u32) -> u64 {
    let q = &mut q[..a.len()];
    let mut fold = Fold::start(q, a, d, v, shift);
    for i in (0..a.len() - 1).rev() {
        let finished = fold_step(cpu, &mut fold, q[i]);
        Fold::store(q, i, finished);
    }
    fold.finish(q) >> shift
}

/// Writes `a / d` to zero limbs, and returns the remainder.
#[inline(always)]
pub fn by_limb(cpu: FastDivide, q: &mut [u64], a: &[u64], d: u64) -> u64 {
    if a.len() >= FOLD_FROM {
        let shift = d.leading_zeros();
        return folded(cpu, q, a, d << shift, top_reciprocal(&[d << shift]), shift);
    }
    let Some((&top, rest)) = a.split_last() else { return 0 };
    // The divider is the bottleneck, and a top quotient of 0 or 1 does not need it.
    let (first, mut r) = if top / 2 < d {
        (u64::from(top >= d), top - (d & mask(top >= d)))
    } else {
        div_2by1(top, 0, d)
    };
    q[rest.len()] = first;
    for (q, &limb) in q.iter_mut().zip(rest).rev() {
        (*q, r) = div_2by1(limb, r, d);
    }
    r
}

/// `small::stepwise` for a short `a`. Inside a caller's loop the optimizer turns that function's
/// first correction into a branch, which is unpredictable.
#[inline(always)]
pub fn stepwise<L: Limbs>(a: &L, d: &Normalized<'_>) -> (L, L) {
    let (limb, mut q, mut shifted) = (d.limbs[0], L::ZERO, *a);
    let mut r =
        if d.shift == 0 { 0 } else { left_into(view_mut(&mut shifted), view(a), 0, d.shift) };
    for (q, &low) in view_mut(&mut q).iter_mut().zip(view(&shifted)).rev() {
        let (guess, fraction) = reciprocal::estimate(join(low, r), d.reciprocal);
        r = low.wrapping_sub(guess.wrapping_mul(limb));
        let over = r > fraction;
        *q = guess.wrapping_sub(u64::from(over));
        r = select(over, r.wrapping_add(limb), r);
        if r >= limb {
            cold_path();
            (*q, r) = (*q + 1, r - limb);
        }
    }
    (q, resized(&[r >> d.shift]))
}

/// Puts `r` in place of the quotient, if `REM`.
#[inline(always)]
pub fn keep_remainder<const REM: bool>(out: &mut [u64], r: u64) {
    if REM {
        out.fill(0);
        out[0] = r;
    }
}
