//! Algorithm D for when only the quotient is wanted.
//!
//! It skips each product below the divisor's second limb from the top, which is up to half the work
//! for a long quotient and nearly all for a short one. The result is nearly always certain; where it
//! is not, as for an exact division, the caller divides in full.

use super::knuth::{self, top_pair};
use super::prepared::Normalized;
use crate::limbs::shift::left_into;
use crate::limbs::slice::{copy, head, head_mut, part_mut, tail};
use crate::limbs::word::min;
use crate::width::{Concat, Limbs, view_mut};

/// Whether a division of these lengths has anything to skip.
#[inline(always)]
pub const fn applies(dividend: usize, divisor: usize) -> bool {
    divisor > 2 && dividend >= divisor
}

/// Writes the quotient of `a` if it is certain, and returns whether. `S` has a limb more than it.
#[inline(always)]
pub const fn divide<S: Limbs>(q: &mut [u64], a: &[u64], d: &Normalized<'_>) -> bool {
    if !applies(a.len(), d.len) {
        return false;
    }
    let mut scratch = Concat(S::ZERO, 0u64);
    let u = dividend(view_mut(&mut scratch), a, d);
    let mut j = u.len() - 2;
    while j > 0 {
        j -= 1;
        let Some((window, top)) = window(u, d.limbs, j) else { return false };
        knuth::step(window, top, d.reciprocal);
    }
    finish(q, u)
}

/// Normalizes into `out` as many top limbs of `d` as a dividend of `len` limbs needs.
#[inline(always)]
pub const fn divisor<'a>(out: &'a mut [u64], d: &[u64], len: usize, shift: u32) -> &'a [u64] {
    let skipped = d.len().saturating_sub(len + 2 - d.len());
    left_into(out, tail(d, skipped), if skipped > 0 { d[skipped - 1] } else { 0 }, shift);
    head(out, d.len() - skipped)
}

/// Normalizes into `u` the limbs of `a` from the cut up. The quotient will land in `u[2..]`.
#[inline(always)]
pub const fn dividend<'a>(u: &'a mut [u64], a: &[u64], d: &Normalized<'_>) -> &'a mut [u64] {
    let kept = tail(a, d.len - 2);
    u[kept.len()] = left_into(u, kept, a[d.len - 3], d.shift);
    head_mut(u, kept.len() + 1)
}

/// The window and divisor for limb `j` of the quotient. The divisor shrinks at each step, so a
/// window that starts like it might not be less than `d × B`: then there is none.
#[inline(always)]
pub const fn window<'a>(
    u: &'a mut [u64],
    d: &'a [u64],
    j: usize,
) -> Option<(&'a mut [u64], &'a [u64])> {
    let n = min(d.len(), j + 2);
    let window = part_mut(u, j + 2 - n, n + 1);
    if top_pair(window) == top_pair(d) { None } else { Some((window, tail(d, d.len() - n))) }
}

/// Each quotient limb skipped less than one unit of the remainder's top limb, so the true remainder
/// is not negative if that limb is at least their number.
#[inline(always)]
pub const fn finish(q: &mut [u64], u: &[u64]) -> bool {
    copy(q, tail(u, 2));
    u[1] >= (u.len() - 2) as u64
}
