//! Division on the divide instruction.
//!
//! A few quotient limbs are cheaper to divide out than a reciprocal is to find. For more, one
//! divide gives the reciprocal. The steps around each estimate are those of the portable code.

use super::adx;
use super::cpu::FastDivide;
use crate::limbs::div::knuth::{self, top_pair};
use crate::limbs::div::{self, reciprocal, small};
use crate::limbs::mul::row;
use crate::limbs::shift::{left_into, right_into};
use crate::limbs::slice::{copy, resized, significant, trimmed};
use crate::limbs::word::{join, mask, split, wide};
use crate::width::{Concat, Limbs, view, view_mut};
use core::arch::asm;
use core::hint::cold_path;


/// The length from which dividing by one limb is quicker with a reciprocal.
const FOLD_FROM: usize = 9;


/// Divides `(high, low)` by `d > high`.
#[inline(always)]
fn div_2by1(low: u64, high: u64, d: u64) -> (u64, u64) {
    debug_assert!(high < d);
    let (q, r);
    // SAFETY: it touches only these registers. With `high < d` it cannot trap, and as it is not
    // marked pure, it is never moved ahead of the checks that ensure so.
    unsafe { asm!("div {}", in(reg) d, inout("rax") low => q, inout("rdx") high => r, options(nomem, nostack)) };
    (q, r)
}

/// The reciprocal of the top limb of a normalized divisor, or of its top two if it has them.
#[inline(always)]
fn top_reciprocal(d: &[u64]) -> u64 {
    let v = div_2by1(u64::MAX, !d[d.len() - 1], d[d.len() - 1]).0;
    if d.len() == 1 { v } else { reciprocal::of_pair(top_pair(d), v) }
}

/// Divides `(top, low)` by a normalized `d > top`. The top limbs give a quotient at most 2 too large.
#[inline(always)]
fn div_3by2(low: u64, top: u128, d: u128) -> (u64, u128) {
    let ((u1, u2), (d0, d1)) = (split(top), split(d));
    if u2 >= d1 {
        cold_path();
        return reciprocal::div_3by2(low, top, d, top_reciprocal(&[d0, d1]));
    }
    let (q, r) = div_2by1(u1, u2, d1);
    let (r, negative) = join(low, r).overflowing_sub(wide(q, d0));
    let over = mask(negative);
    let (q, (r, recovered)) = (q.wrapping_add(over), r.overflowing_add(join(d0 & over, d1 & over)));
    if negative != recovered {
        cold_path();
        return (q - 1, r.wrapping_add(d));
    }
    (q, r)
}

/// [`knuth::step`], with its estimate and its row given.
#[inline(always)]
fn step(window: &mut [u64], d: &[u64], estimate: impl Fn(u64, u128) -> (u64, u128), sub_mul: impl Fn(&mut [u64], &[u64], u64) -> u64) {
    let n = d.len();
    let window = &mut window[..=n];
    if top_pair(window) == top_pair(d) {
        return knuth::saturated_step(window, d);
    }
    let (q, top) = estimate(window[n - 2], top_pair(window));
    let borrow = sub_mul(window, &d[..n - 2], q);
    knuth::settle(window, d, q, top, borrow);
}

#[inline(always)]
fn long_step(cpu: FastDivide, window: &mut [u64], d: &[u64], v: u64) {
    step(window, d, |low, top| reciprocal::div_3by2(low, top, top_pair(d), v), |out, a, q| adx::sub_mul(cpu.adx(), out, a, q));
}

#[inline(always)]
fn by_limb<L: Limbs>(a: &L, d: u64) -> (L, L) {
    let (mut q, mut r) = (L::ZERO, 0);
    let len = if L::LEN <= 4 { L::LEN } else { significant(view(a)) };
    if L::LEN >= FOLD_FROM && len >= FOLD_FROM {
        let shift = d.leading_zeros();
        r = small::folded(view_mut(&mut q), &view(a)[..len], d << shift, top_reciprocal(&[d << shift]), shift);
    } else {
        for i in (0..len).rev() {
            (view_mut(&mut q)[i], r) = div_2by1(view(a)[i], r, d);
        }
    }
    (q, resized(&[r]))
}

/// Fixed-size steps for a divisor of `N` limbs.
#[inline(always)]
fn in_registers<L: Limbs, const N: usize>(a: &L, divisor: &[u64]) -> (L, L) {
    let (mut d, mut u, mut r) = ([0; N], Concat(L::ZERO, 0u64), L::ZERO);
    let shift = divisor[N - 1].leading_zeros();
    left_into(&mut d, &divisor[..N], 0, shift);
    u.1 = left_into(view_mut(&mut u.0), view(a), 0, shift);
    let u = view_mut(&mut u);
    unroll!(i < L::LEN + 1 - N, {
        step(&mut u[L::LEN - N - i..], &d, |low, top| div_3by2(low, top, top_pair(&d)), row::sub_mul);
    });
    right_into(view_mut(&mut r), &u[..N], 0, shift);
    (resized(&u[N..]), r)
}

/// The quotient, or the remainder if `REM`, for a divisor of `N` significant limbs.
#[inline(always)]
fn short<const REM: bool, L: Limbs, const N: usize>(a: &L, d: &L) -> L {
    let d = &view(d)[..N];
    let pick = |(q, r): (L, L)| if REM { r } else { q };
    if div::is_power_of_two(d) {
        cold_path();
        return pick(div::by_power_of_two(a, d));
    }
    if N == 1 {
        return pick(by_limb(a, d[0]));
    }
    if N == L::LEN && let Some(both) = div::by_tiny_quotient(a, d) {
        return pick(both);
    }
    pick(in_registers::<L, N>(a, d))
}
#[target_feature(enable = "bmi1,bmi2,lzcnt")]
fn by_length<const REM: bool, L: Limbs>(cpu: FastDivide, a: &L, d: &L) -> L {
    match significant(view(d)) {
        1 => short::<REM, L, 1>(a, d),
        2 if const { L::LEN >= 2 && L::LEN <= 8 } => short::<REM, L, 2>(a, d),
        3 if const { L::LEN >= 3 && L::LEN <= 8 } => short::<REM, L, 3>(a, d),
        4 if const { L::LEN >= 4 && L::LEN <= 8 } => short::<REM, L, 4>(a, d),
        n if const { L::LEN > 4 } => long::<REM, L>(cpu, a, &view(d)[..n]),
        _ => L::ZERO,
    }
}

#[inline(always)]
fn long<const REM: bool, L: Limbs>(cpu: FastDivide, whole: &L, d: &[u64]) -> L {
    let (a, mut out) = (trimmed(view(whole)), L::ZERO);
    if div::is_power_of_two(d) {
        let (q, r) = div::by_power_of_two(whole, d);
        return if REM { r } else { q };
    }
    if REM && a.len() < d.len() {
        return *whole;
    }
    if !REM && div::is_settled_by_top(view_mut(&mut out), a, d) {
        return out;
    }
    let certain = !REM && d.len() > 2 && if a.len() - d.len() < 6 { truncated::<[u64; 8]>(cpu, view_mut(&mut out), a, d) } else { truncated::<L>(cpu, view_mut(&mut out), a, d) };
    if !certain {
        complete::<REM, L>(cpu, view_mut(&mut out), a, d);
    }
    out
}

/// Writes the quotient if a truncated division is certain of it. `S` has a limb more than it.
#[inline(always)]
fn truncated<S: Limbs>(cpu: FastDivide, q: &mut [u64], a: &[u64], d: &[u64]) -> bool {
    let mut scratch = (Concat(S::ZERO, 0u64), S::ZERO);
    let (u, d) = div::truncate(view_mut(&mut scratch.0), view_mut(&mut scratch.1), a, d);
    let v = top_reciprocal(d);
    for j in (0..u.len() - 2).rev() {
        let Some((window, d)) = knuth::truncated_window(u, d, j) else { return false };
        long_step(cpu, window, d, v);
        q[j] = window[d.len()];
    }
    knuth::is_certain(u)
}

/// Writes the quotient, or the remainder if `REM`, by algorithm D in full.
#[inline(always)]
fn complete<const REM: bool, L: Limbs>(cpu: FastDivide, out: &mut [u64], a: &[u64], divisor: &[u64]) {
    let mut scratch = (Concat(L::ZERO, 0u64), L::ZERO);
    let (u, d) = (&mut view_mut(&mut scratch.0)[..=a.len()], &mut view_mut(&mut scratch.1)[..divisor.len()]);
    let shift = divisor[d.len() - 1].leading_zeros();
    left_into(d, divisor, 0, shift);
    u[a.len()] = left_into(u, a, 0, shift);
    let v = top_reciprocal(d);
    for j in (0..u.len() - d.len()).rev() {
        long_step(cpu, &mut u[j..], d, v);
    }
    if REM { right_into(out, &u[..d.len()], 0, shift) } else { copy(out, &u[d.len()..]) }
}

/// The quotient, or the remainder if `REM`.
#[inline(always)]
pub fn divide<const REM: bool, L: Limbs>(cpu: FastDivide, a: &L, d: &L) -> L {
    if const { L::LEN == 2 } {
        // Two limbs take too few instructions to pay for a call.
        return if view(d)[1] == 0 { short::<REM, L, 1>(a, d) } else { short::<REM, L, 2>(a, d) };
    }
    // SAFETY: the token shows BMI1, BMI2 and LZCNT.
    unsafe { by_length::<REM, L>(cpu, a, d) }
}
