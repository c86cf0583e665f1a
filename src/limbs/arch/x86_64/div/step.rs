//! One limb of a quotient.

use crate::limbs::arch::x86_64::adx;
use crate::limbs::arch::x86_64::cpu::FastDivide;
use crate::limbs::div::knuth::{self, top_pair};
use crate::limbs::div::prepared::widen_reciprocal;
use crate::limbs::div::reciprocal;
use crate::limbs::word::{join, mask, split, wide};
use core::arch::asm;
use crate::limbs::hint::cold_path;

/// Divides `(high, low)` by `d > high`.
#[inline(always)]
pub fn div_2by1(low: u64, high: u64, d: u64) -> (u64, u64) {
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

/// The reciprocal of the top limb of a normalized divisor, or of its top two if it has them.
#[inline(always)]
pub fn top_reciprocal(d: &[u64]) -> u64 {
    widen_reciprocal(d, div_2by1(u64::MAX, !d[d.len() - 1], d[d.len() - 1]).0)
}

/// Divides `(top, low)` by a normalized `d > top`. The top limbs give a quotient at most 2 too
/// large.
#[inline(always)]
pub fn div_3by2(low: u64, top: u128, d: u128) -> (u64, u128) {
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
pub fn step(
    window: &mut [u64],
    d: &[u64],
    estimate: impl Fn(u64, u128) -> (u64, u128),
    sub_mul: impl Fn(&mut [u64], &[u64], u64) -> u64,
) {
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
pub fn long_step(cpu: FastDivide, window: &mut [u64], d: &[u64], v: u64) {
    step(
        window,
        d,
        #[inline(always)]
        |low, top| reciprocal::div_3by2(low, top, top_pair(d), v),
        #[inline(always)]
        |out, a, q| adx::sub_mul(cpu.adx(), out, a, q),
    );
}
