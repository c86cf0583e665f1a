//! Division on the divide instruction.
//!
//! A few quotient limbs are cheaper to divide out than a reciprocal is to find. For more, one
//! divide gives the reciprocal. The steps around each estimate are those of the portable code.

use super::adx;
use super::cpu::FastDivide;
use crate::limbs::div::knuth::{self, top_pair};
use crate::limbs::div::prepared::{Normalized, Prepared, widen_reciprocal};
use crate::limbs::div::small::{FOLD_FROM, Fold};
use crate::limbs::div::{self, reciprocal, truncated};
use crate::limbs::mul::row;
use crate::limbs::shift::{left_into, right_into};
use crate::limbs::slice::{copy, from_u128, to_u128, resized, trimmed};
use crate::limbs::word::{join, mask, split, wide};
use crate::width::{Concat, Limbs, view, view_mut};
use core::arch::asm;
use core::arch::x86_64::*;
use core::mem::MaybeUninit;
use core::hint::{cold_path, select_unpredictable};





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
    widen_reciprocal(d, div_2by1(u64::MAX, !d[d.len() - 1], d[d.len() - 1]).0)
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
    step(window, d, #[inline(always)] |low, top| reciprocal::div_3by2(low, top, top_pair(d), v), #[inline(always)] |out, a, q| adx::sub_mul(cpu.adx(), out, a, q));
}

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
fn folded(cpu: FastDivide, q: &mut [u64], a: &[u64], d: u64, v: u64, shift: u32) -> u64 {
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
fn by_limb(cpu: FastDivide, q: &mut [u64], a: &[u64], d: u64) -> u64 {
if a.len() >= FOLD_FROM {
let shift = d.leading_zeros();
return folded(cpu, q, a, d << shift, top_reciprocal(&[d << shift]), shift);
}
let Some((&top, rest)) = a.split_last() else { return 0 };
// The divider is the bottleneck, and a top quotient of 0 or 1 does not need it.
let (first, mut r) = if top / 2 < d { (u64::from(top >= d), top - (d & mask(top >= d))) } else { div_2by1(top, 0, d) };
q[rest.len()] = first;
for (q, &limb) in q.iter_mut().zip(rest).rev() {
(*q, r) = div_2by1(limb, r, d);
}
r
}

/// Divides by `d ≥ 2^64` with one divide and no branch (Warren, "Hacker's Delight", section 9-5).
#[inline(always)]
fn pair_by_pair<L: Limbs>(_: FastDivide, a: u128, d: u128) -> (L, L) {
let mut zeros = split(d).1;
// SAFETY: the token shows LZCNT. The compiler would use `bsr`, which waits on its old result.
unsafe { asm!("lzcnt {0}, {0}", inout(reg) zeros, options(pure, nomem, nostack)) };
let top = !zeros & 63;
// Halving `a` keeps the quotient in a limb. Dropping the low bits of `d` makes it at most one too
// large.
let (low, high) = split(a >> 1);
let q = (div_2by1(low, high, (d >> 1 >> top) as u64).0 >> top).saturating_sub(1);
let r = a - d * u128::from(q);
let short = r >= d;
(resized(&[q + u64::from(short)]), from_u128(select_unpredictable(short, r.wrapping_sub(d), r)))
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
        step(&mut u[L::LEN - N - i..], &d, #[inline(always)] |low, top| div_3by2(low, top, top_pair(&d)), #[inline(always)] |out, a, q| row::sub_mul(out, a, q));
    });
    right_into(view_mut(&mut r), &u[..N], 0, shift);
    (resized(&u[N..]), r)
}

/// The quotient, or the remainder if `REM`, for a divisor of `N` significant limbs.
#[inline(always)]
fn short<const REM: bool, L: Limbs, const N: usize>(cpu: FastDivide, a: &L, d: &L) -> L {
    let d = &view(d)[..N];
    let pick = pick::<REM, L>;
    if div::is_power_of_two(d) {
        cold_path();
        return pick(div::by_power_of_two(a, d));
    }
    if N == 1 {
        let mut q = L::ZERO;
let r = by_limb(cpu, view_mut(&mut q), if L::LEN <= 4 { view(a) } else { trimmed(view(a)) }, d[0]);
return pick((q, resized(&[r])));
    }
    if L::LEN == 2 {
return pick(pair_by_pair(cpu, to_u128(a), top_pair(d)));
}
if N == L::LEN && let Some(both) = div::by_tiny_quotient(a, d) {
        return pick(both);
    }
    pick(in_registers::<L, N>(a, d))
}
/// [`trimmed`], sixteen limbs a step.
#[inline]
#[target_feature(enable = "avx2,lzcnt")]
fn trimmed_wide(mut a: &[u64]) -> &[u64] {
while let [.., 0] = a && let Some((rest, block)) = a.split_last_chunk::<16>() {
let mut zeros = 0u16;
for (i, four) in block.as_chunks::<4>().0.iter().enumerate() {
// SAFETY: `four` has the 32 bytes.
let limbs = unsafe { _mm256_loadu_si256(four.as_ptr().cast()) };
zeros |= (_mm256_movemask_pd(_mm256_castsi256_pd(_mm256_cmpeq_epi64(limbs, _mm256_setzero_si256()))) as u16) << (4 * i);
}
if zeros != u16::MAX {
return &a[..a.len() - zeros.leading_ones() as usize];
}
a = rest;
}
trimmed(a)
}

/// Writes the quotient, or the remainder if `REM`. Writing in place spares a wide result a copy.
#[inline]
#[target_feature(enable = "avx2,bmi1,bmi2,lzcnt")]
fn by_length<const REM: bool, L: Limbs>(cpu: FastDivide, out: &mut MaybeUninit<L>, a: &L, d: &L) {
let limbs = if L::LEN >= 16 { trimmed_wide(view(d)) } else { trimmed(view(d)) };
match limbs.len() {
1 if const { L::LEN <= 8 } => _ = out.write(short::<REM, L, 1>(cpu, a, d)),
2 if const { L::LEN >= 2 && L::LEN <= 8 } => _ = out.write(short::<REM, L, 2>(cpu, a, d)),
3 if const { L::LEN >= 3 && L::LEN <= 8 } => _ = out.write(short::<REM, L, 3>(cpu, a, d)),
4 if const { L::LEN >= 4 && L::LEN <= 8 } => _ = out.write(short::<REM, L, 4>(cpu, a, d)),
_ if const { L::LEN <= 4 } => _ = out.write(L::ZERO),
_ if div::is_power_of_two(limbs) => _ = out.write(pick::<REM, L>(div::by_power_of_two(a, limbs))),
_ => long::<REM, L>(cpu, view_mut(out.write(L::ZERO)), trimmed_wide(view(a)), limbs),
}
}

#[inline(always)]
fn pick<const REM: bool, L>((q, r): (L, L)) -> L { if REM { r } else { q } }

/// Writes the quotient, or the remainder if `REM`, to zero limbs.
#[inline(always)]
fn long<const REM: bool, L: Limbs>(cpu: FastDivide, out: &mut [u64], a: &[u64], d: &[u64]) {
if REM && a.len() < d.len() {
return copy(out, a);
}
if !REM && div::is_settled_by_top(out, a, d) {
return;
}
if let [d] = *d {
let r = by_limb(cpu, out, a, d);
return keep_remainder::<REM>(out, r);
}
let (len, shift) = (d.len(), d[d.len() - 1].leading_zeros());
let normalized = |limbs| Normalized { limbs, len, shift, reciprocal: top_reciprocal(limbs) };
// A short quotient is too little work to pay for clearing scratch of the full width.
let mut top = [0; 8];
if !REM && truncated::applies(a.len(), len) && a.len() - len < 7 && in_part::<[u64; 8]>(cpu, out, a, &normalized(truncated::divisor(&mut top, d, a.len(), shift))) {
return;
}
let mut limbs = L::ZERO;
left_into(view_mut(&mut limbs), d, 0, shift);
by_normalized::<REM, L>(cpu, out, a, &normalized(&view(&limbs)[..len]));
}

/// Puts `r` in place of the quotient, if `REM`.
#[inline(always)]
fn keep_remainder<const REM: bool>(out: &mut [u64], r: u64) {
if REM {
out.fill(0);
out[0] = r;
}
}

/// [`truncated::divide`], on this module's steps.
#[inline(always)]
fn in_part<S: Limbs>(cpu: FastDivide, q: &mut [u64], a: &[u64], d: &Normalized<'_>) -> bool {
let mut scratch = S::ZERO;
let mut division = truncated::Division::start(view_mut(&mut scratch), a, d);
for (j, q) in q[..division.rest.len()].iter_mut().enumerate().rev() {
let Some((limb, out, row)) = division.estimate(j) else { return false };
*q = limb;
let borrow = adx::sub_mul(cpu.adx(), out, row, limb);
if !division.settle(borrow) {
return false;
}
}
division.is_certain()
}

/// Writes the quotient, or the remainder if `REM`, for `a` no shorter than a `d` of two limbs or more.
#[inline(always)]
fn by_normalized<const REM: bool, L: Limbs>(cpu: FastDivide, out: &mut [u64], a: &[u64], d: &Normalized<'_>) {
if !REM && truncated::applies(a.len(), d.len) && in_part::<L>(cpu, out, a, d) {
return;
}
let mut scratch = Concat(L::ZERO, 0u64);
let u = &mut view_mut(&mut scratch)[..=a.len()];
u[a.len()] = left_into(u, a, 0, d.shift);
for j in (0..u.len() - d.len).rev() {
long_step(cpu, &mut u[j..], d.limbs, d.reciprocal);
}
if REM { right_into(out, &u[..d.len], 0, d.shift) } else { copy(out, &u[d.len..]) }
}

/// The quotient, or the remainder if `REM`, for a prepared divisor.
#[inline(always)]
pub fn by_prepared<const REM: bool, L: Limbs>(cpu: FastDivide, a: &L, d: &Prepared<L>) -> L {
#[inline]
#[target_feature(enable = "avx2,bmi1,bmi2,lzcnt")]
fn kernel<const REM: bool, L: Limbs>(cpu: FastDivide, whole: &L, prepared: &Prepared<L>) -> L {
let (a, d, mut out) = (trimmed(view(whole)), prepared.normalized(), L::ZERO);
if d.len == 1 && a.len() >= FOLD_FROM {
let r = folded(cpu, view_mut(&mut out), a, d.limbs[0], d.reciprocal, d.shift);
return if REM { resized(&[r]) } else { out };
}
if prepared.is_short() || d.len == 1 || a.len() < d.len {
let (q, r) = prepared.div_rem(whole);
return if REM { r } else { q };
}
by_normalized::<REM, L>(cpu, view_mut(&mut out), a, &d);
out
}
// SAFETY: the token shows AVX2, BMI1, BMI2 and LZCNT.
unsafe { kernel::<REM, L>(cpu, a, d) }
}

/// The quotient, or the remainder if `REM`.
#[inline(always)]
pub fn divide<const REM: bool, L: Limbs>(cpu: FastDivide, a: &L, d: &L) -> L {
    if const { L::LEN == 2 } {
        // Two limbs take too few instructions to pay for a call.
        return if view(d)[1] == 0 { short::<REM, L, 1>(cpu, a, d) } else { short::<REM, L, 2>(cpu, a, d) };
    }
    let mut out = MaybeUninit::uninit();
// SAFETY: the token shows AVX2, BMI1, BMI2 and LZCNT, and each arm of `by_length` writes `out`.
unsafe {
by_length::<REM, L>(cpu, &mut out, a, d);
out.assume_init()
}
}
