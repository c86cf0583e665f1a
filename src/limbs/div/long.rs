//! Divisors too long for registers, and no longer than the dividend. `q` and `r` are zero, and an
//! empty `r` is not wanted.

use super::{knuth, normalized::Normalized, truncated};
use crate::limbs::backend::{self, reaches, significant};
use crate::limbs::shift::{left_into, right_into};
use crate::limbs::slice::{copy, head, head_mut, tail};
use crate::limbs::{backend::tuning::TRUNCATED, word::min};
use crate::width::require;

/// The longest quotient for which only the divisor's top is normalized.
const SHORT_QUOTIENT: usize = 7;

/// Tries for a short quotient alone, which is too little work to pay for scratch of the full width.
/// Returns whether it has written it.
#[inline(always)]
pub const fn if_few_steps(
    q: &mut [u64],
    r: &[u64],
    a: &[u64],
    d: &[u64],
    known: Option<&Normalized<'_>>,
) -> bool {
    const fn truncated(
        q: &mut [u64],
        a: &[u64],
        d: &[u64],
        known: Option<&Normalized<'_>>,
    ) -> bool {
        let ([mut top, mut scratch], steps) = ([[0; SHORT_QUOTIENT + 1]; 2], a.len() + 1 - d.len());
        let top = Normalized::or_new(known, &mut top, d, min(d.len(), steps + 1), steps);
        truncated::divide(q, a, &top, &mut scratch)
    }
    let is_alone = reaches(d.len(), TRUNCATED) && r.is_empty();
    is_alone && a.len() - d.len() < SHORT_QUOTIENT && truncated(q, a, d, known)
}

/// `scratch` has a limb more than `a` and `d` together.
#[inline(never)]
pub const fn divide(
    q: &mut [u64],
    r: &mut [u64],
    a: &[u64],
    d: &[u64],
    known: Option<&Normalized<'_>>,
    scratch: &mut [u64],
) {
    let (m, n) = (a.len(), d.len());
    require!(0 < n && n <= m && n < scratch.len());
    let (room, u) = scratch.split_at_mut(n);
    require!(m < u.len());
    let d = &Normalized::or_new(known, room, d, n, m + 1 - n);
    let is_alone = reaches(n, TRUNCATED) && r.is_empty();
    if is_alone && m - n >= SHORT_QUOTIENT && truncated::divide(q, a, d, u) {
        return;
    }
    require!(d.limbs.len() == n && m - 1 < u.len());
    u[m] = left_into(u, a, 0, d.shift);
    // If the top quotient limb is zero, its step is skipped and it is not written. That is safe
    // after a failed truncated attempt too, which wrote a zero there.
    let len = if u[m] == 0 && u[m - 1] < d.limbs[n - 1] { m } else { m + 1 };
    require!(n <= len && len <= u.len());
    let u = head_mut(u, len);
    knuth::divide(u, d.limbs, d.reciprocal);
    copy(q, tail(u, n));
    if !r.is_empty() {
        right_into(r, head(u, n), 0, d.shift);
    }
}

/// Replaces `x` by `(x << bits) mod d`, for any `d` that is no longer and has no zero limb on top.
/// `scratch` has room for `d`, that shifted value, and a limb more.
pub fn shifted_remainder(x: &mut [u64], bits: usize, d: &[u64], scratch: &mut [u64]) {
    let ((room, u), n) = (scratch.split_at_mut(d.len()), d.len());
    let d = Normalized::new(room, d, n, usize::MAX);
    let (shift, len) = (bits + d.shift as usize, significant(x).max(n));
    let u = &mut u[..shift / 64 + len + 1];
    let (zeros, shifted) = u.split_at_mut(shift / 64);
    zeros.fill(0);
    // What is shifted out has fewer than 64 bits, so the top of `u` is below the divisor.
    shifted[len] = left_into(shifted, &x[..len], 0, shift as u32 % 64);
    if let &[limb] = d.limbs {
        for i in (1..u.len()).rev() {
            u[i - 1] = backend::div_2by1(u[i - 1], u[i], limb).1;
        }
    } else {
        knuth::divide(u, d.limbs, d.reciprocal);
    }
    x.fill(0);
    right_into(x, &u[..n], 0, d.shift);
}
