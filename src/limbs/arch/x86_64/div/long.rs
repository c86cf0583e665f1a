//! Long operands, over their significant limbs.

use super::limb::{by_limb, keep_remainder};
use super::step::{long_step, top_reciprocal};
use crate::limbs::arch::x86_64::adx;
use crate::limbs::arch::x86_64::cpu::FastDivide;
use crate::limbs::div::prepared::Normalized;
use crate::limbs::div::{self, truncated};
use crate::limbs::shift::{left_into, right_into};
use crate::limbs::slice::copy;
use crate::width::{Concat, Limbs, view, view_mut};

/// Writes the quotient, or the remainder if `REM`, to zero limbs.
#[inline(always)]
pub fn long<const REM: bool, L: Limbs>(cpu: FastDivide, out: &mut [u64], a: &[u64], d: &[u64]) {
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
    let short = !REM && truncated::applies(a.len(), len) && a.len() - len < 7;
    let mut top = [0; 8];
    if short
        && in_part::<[u64; 8]>(
            cpu,
            out,
            a,
            &normalized(truncated::divisor(&mut top, d, a.len(), shift)),
        )
    {
        return;
    }
    let mut limbs = L::ZERO;
    left_into(view_mut(&mut limbs), d, 0, shift);
    by_normalized::<REM, L>(cpu, out, a, &normalized(&view(&limbs)[..len]), !short);
}

/// [`truncated::divide`], on this module's steps.
#[inline(always)]
pub fn in_part<S: Limbs>(cpu: FastDivide, q: &mut [u64], a: &[u64], d: &Normalized<'_>) -> bool {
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

/// Writes the quotient, or the remainder if `REM`, for `a` no shorter than a `d` of two limbs or
/// more. A truncated division is tried first if `truncate`.
#[inline(always)]
pub fn by_normalized<const REM: bool, L: Limbs>(
    cpu: FastDivide,
    out: &mut [u64],
    a: &[u64],
    d: &Normalized<'_>,
    truncate: bool,
) {
    if !REM && truncate && truncated::applies(a.len(), d.len) && in_part::<L>(cpu, out, a, d) {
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
