//! Divisors of one or two limbs, where instructions that a `const fn` cannot name win by a tenth or more.

use super::cpu::{Adx, FastDivide};
use crate::limbs::div::limb::Fold;
use crate::limbs::div::{knuth, reciprocal, small};
use crate::limbs::hint::cold_path;
use crate::limbs::slice::{above, fits, in_limbs, resized, trimmed};
use crate::limbs::thresholds::FOLD;
use crate::limbs::word::{funnel_left, join, mask, split};
use crate::width::{Limbs, view, view_mut};
use core::arch::asm;

/// A divisor that `shift` has normalized to `limb`, whose reciprocal is `v`.
#[derive(Clone, Copy)]
pub struct Reciprocal {
    pub limb: u64,
    pub v: u64,
    pub shift: u32,
}

impl Reciprocal {
    /// Finding the reciprocal takes one divide, which the compiler does itself if `d` is a constant.
    #[inline(always)]
    fn of(d: u64) -> Self {
        let shift = (d | 1).leading_zeros();
        Self { limb: d << shift, v: reciprocal::of_limb(d << shift), shift }
    }
}

/// Divides `(high, low)` by `d > high`.
#[inline(always)]
fn div_2by1(low: u64, high: u64, d: u64) -> (u64, u64) {
    debug_assert!(high < d);
    let (q, r);
    // SAFETY: it touches only these registers. With `high < d` it cannot trap, and as it is not
    // marked pure, it is never moved ahead of the checks that ensure so.
    unsafe {
        asm!("div {}", in(reg) d, inout("rax") low => q, inout("rdx") high => r,
            options(nomem, nostack))
    };
    (q, r)
}

/// Divides one limb by another. For `u64`'s own `/`, the compiler first tests whether both fit 32
/// bits, which is unpredictable.
#[inline(always)]
pub fn words(a: u64, d: u64) -> (u64, u64) {
    div_2by1(a, 0, d)
}

/// [`Fold::step`], where the optimizer's handling of the carries would take twice the time.
///
/// `rdx` is the remainder's high limb. The first two sums make the new remainder in `limb` and `low`. Their
/// carry takes `d` off its high limb, through `lea` and `cmovc`, which leave the flag for `lower` to take too.
/// `spill` gathers both carries out of `lower`.
#[inline(always)]
fn fold_step(_: Adx, fold: &mut Fold, limb: u64) -> (u64, bool) {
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

/// [`reciprocal::div_2by1`]. Inside a caller's loop, the optimizer turns that function's first
/// correction into a branch, which is unpredictable. The carry flag of the comparison raises `r` and lowers `q`.
#[inline(always)]
fn reciprocal_step(low: u64, high: u64, d: u64, v: u64) -> (u64, u64) {
    let (mut q, fraction) = reciprocal::estimate(join(low, high), v);
    let mut r = low.wrapping_sub(q.wrapping_mul(d));
    // SAFETY: it touches only these registers.
    unsafe {
        asm!("cmp {fraction}, {r}", "cmovb {r}, {raised}", "sbb {q}, 0",
            fraction = in(reg) fraction, raised = in(reg) r.wrapping_add(d),
            r = inout(reg) r, q = inout(reg) q, options(pure, nomem, nostack));
    }
    if r >= d {
        cold_path();
        return (q + 1, r - d);
    }
    (q, r)
}

/// `limb::stepwise`, with [`reciprocal_step`] for each limb.
#[inline(always)]
fn by_reciprocal(q: &mut [u64], a: &[u64], d: Reciprocal) -> u64 {
    let Reciprocal { limb: d, v, shift } = d;
    let (top, limb) = (a.len() - 1, |i: usize| {
        split(join(if i > 0 { a[i - 1] } else { 0 }, a[i]) << (shift % 64)).1
    });
    let mut r;
    (q[top], r) = if a[top] / 2 < d >> shift {
        let one = a[top] >= d >> shift;
        (one.into(), limb(top).wrapping_sub(d & mask(one)))
    } else {
        reciprocal_step(limb(top), funnel_left(a[top], 0, shift), d, v)
    };
    for i in (0..top).rev() {
        (q[i], r) = reciprocal_step(limb(i), r, d, v);
    }
    r >> shift
}

/// Divides the significant limbs of an `L`, of which there is at least one.
#[inline]
fn by_length<L: Limbs>(q: &mut [u64], a: &[u64], d: Reciprocal) -> u64 {
    let Some(cpu) = (if L::LEN >= FOLD && a.len() > 4 { Adx::detect() } else { None }) else {
        return by_reciprocal(q, a, d);
    };
    let q = &mut q[..a.len()];
    let mut fold = Fold::start(q, a, d.limb, d.v, d.shift);
    for i in (0..a.len() - 1).rev() {
        let finished = fold_step(cpu, &mut fold, q[i]);
        Fold::store(q, i, finished);
    }
    fold.finish(q) >> d.shift
}

/// Divides by a limb whose reciprocal is known. It writes the quotient to `q`, which must be zero, and returns
/// the remainder.
#[inline(always)]
pub fn prepared<L: Limbs>(q: &mut L, a: &L, d: Reciprocal) -> u64 {
    let (q, limbs) = (view_mut(q), view(a));
    if fits(a, 4) {
        by_reciprocal(q, &limbs[..L::LEN.min(4)], d)
    } else if L::LEN < FOLD {
        by_reciprocal(q, trimmed(limbs), d)
    } else {
        by_length::<L>(q, trimmed(limbs), d)
    }
}

/// One divide for each limb of an `a` that is not empty.
#[inline(always)]
fn stepwise(q: &mut [u64], a: &[u64], d: u64) -> u64 {
    let (top, rest) = (a[a.len() - 1], &a[..a.len() - 1]);
    // The divider is the bottleneck, and a top quotient of 0 or 1 does not need it.
    let mut r;
    (q[rest.len()], r) = if top / 2 < d {
        (u64::from(top >= d), top - (d & mask(top >= d)))
    } else {
        div_2by1(top, 0, d)
    };
    for (q, &limb) in q.iter_mut().zip(rest).rev() {
        (*q, r) = div_2by1(limb, r, d);
    }
    r
}

/// The same for a limb with no reciprocal yet. A short dividend does not pay for one, and takes the divide
/// instruction.
#[inline]
fn long<L: Limbs>(q: &mut L, a: &L, d: u64, is_quick: impl Fn() -> bool) -> u64 {
    let (q, a) = (view_mut(q), trimmed(view(a)));
    if a.is_empty() {
        return 0;
    }
    if a.len() < 3 || a.len() < FOLD && is_quick() {
        return stepwise(q, a, d);
    }
    by_length::<L>(q, a, Reciprocal::of(d))
}

/// The quotient and the remainder. `is_quick` tells whether this processor's divide instruction is quick.
#[inline(always)]
pub fn by_limb<L: Limbs>(a: &L, d: u64, is_quick: impl Fn() -> bool) -> (L, u64) {
    #[inline(never)]
    fn apart<L: Limbs>(q: &mut L, a: &L, limb: u64, v: u64, shift: u32) -> u64 {
        prepared(q, a, Reciprocal { limb, v, shift })
    }
    let (mut q, limbs) = (L::ZERO, view(a));
    let r = if L::LEN == 1 {
        return (resized(&[limbs[0] / d]), limbs[0] % d);
    } else if L::LEN > 2 && (above(a, 2) == 0) & (limbs[1] < d) {
        let (low, r) = div_2by1(limbs[0], limbs[1], d);
        return (resized(&[low]), r);
    } else if L::LEN == 2 || (L::LEN <= 4 || L::LEN < FOLD && limbs[L::LEN - 1] != 0) && is_quick()
    {
        stepwise(view_mut(&mut q), limbs, d)
    } else {
        let mut out = L::ZERO;
        let r = if L::LEN <= 4 {
            let Reciprocal { limb, v, shift } = Reciprocal::of(d);
            apart(&mut out, a, limb, v, shift)
        } else {
            long(&mut out, a, d, is_quick)
        };
        return (in_limbs(out), r);
    };
    (q, r)
}

/// `small::divide` for a divisor of two limbs, without a library call for each step.
#[inline(never)]
pub fn by_pair<const REM: bool>(a: [u64; 4], d0: u64, d1: u64) -> small::Parts {
    let (pair, shift) = small::normalized(d0, d1);
    small::pair_steps!(a, pair, shift, REM, |low, top| match (split(top), split(pair).1) {
        ((middle, high), limb) if high < limb => {
            let (q, r) = div_2by1(middle, high, limb);
            knuth::corrected(q, join(low, r), false, pair)
        }
        _ => {
            cold_path();
            knuth::div_3by2(low, top, pair, None)
        }
    })
}

/// The quotient and the remainder.
#[inline(always)]
pub fn divide_by_limb<L: Limbs>(a: &L, d: u64) -> (L, u64) {
    by_limb(a, d, || FastDivide::detect().is_some())
}
