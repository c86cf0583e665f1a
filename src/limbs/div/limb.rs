//! Division by one limb.

use super::{deferred, normalized::Normalized, reciprocal::div_2by1};
use crate::limbs::backend::{self, reaches};
use crate::limbs::word::{funnel_left, mask};
use crate::limbs::{backend::tuning::DEFERRED, shift::shifted, slice::head_mut};
use crate::width::require;

/// Writes `a / d` over the length of `a`, which is not empty, and returns the remainder.
#[inline(never)]
pub const fn divide(q: &mut [u64], a: &[u64], d: u64, known: Option<&Normalized<'_>>) -> u64 {
    require!(!a.is_empty() && a.len() <= q.len());
    let (steps, mut room) = (a.len() - (a[a.len() - 1] < d) as usize, [0]);
    let d = Normalized::or_new(known, &mut room, &[d], 1, steps);
    match d.reciprocal {
        Some(v) if reaches(a.len(), DEFERRED) => deferred::divide(q, a, d.limbs[0], v, d.shift),
        v => stepwise(q, a, d.limbs[0], v, d.shift),
    }
}

/// Writes `(a << shift) / d` with one 2-by-1 step for each limb; returns the remainder shifted
/// back.
#[cfg_attr(gint_optimized, inline(always))]
pub const fn stepwise(q: &mut [u64], a: &[u64], d: u64, v: Option<u64>, shift: u32) -> u64 {
    let (q, mut i) = (head_mut(q, a.len()), a.len());
    let mut r = funnel_left(a[i - 1], 0, shift);
    if a[i - 1] / 2 < d >> shift {
        // A top quotient of 0 or 1 needs no step.
        i -= 1;
        let one = a[i] >= d >> shift;
        (q[i], r) = (one as u64, shifted(a, i, shift).wrapping_sub(d & mask(one)));
    }
    while i > 0 {
        i -= 1;
        require!(i < a.len());
        (q[i], r) = match v {
            Some(v) => div_2by1(shifted(a, i, shift), r, d, v),
            None => backend::div_2by1(shifted(a, i, shift), r, d),
        };
    }
    r >> shift
}
