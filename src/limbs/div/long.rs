//! Divisors too long for registers. `q` and `r` are zero, and an empty `r` is not wanted.

use super::normalized::Normalized;
use super::{knuth, truncated};
use crate::limbs::COMPACT;
use crate::limbs::shift::{left_into, right_into};
use crate::limbs::slice::{copy, head, head_mut, tail};
use crate::limbs::thresholds::SHORT_QUOTIENT;
use crate::limbs::word::min;
use crate::width::{Concat, Limbs, view_mut};

/// Divides an `a` that fits `A` by a `d` that fits `L`, has two limbs or more, and is no longer.
#[inline(always)]
pub const fn divide<A: Limbs, L: Limbs>(
    q: &mut [u64],
    r: &mut [u64],
    a: &[u64],
    d: &[u64],
    known: Option<Normalized<'_>>,
) {
    let (steps, truncate) = (a.len() + 1 - d.len(), !COMPACT && r.is_empty() && d.len() > 2);
    // A short quotient is too little work to pay for scratch of the full width.
    let short = steps <= SHORT_QUOTIENT;
    if truncate && short {
        let [mut top, mut scratch] = [[0; SHORT_QUOTIENT + 1]; 2];
        let top = Normalized::or_new(known, &mut top, d, min(d.len(), steps + 1), steps);
        if truncated::divide(q, a, &top, &mut scratch) {
            return;
        }
    }
    let (mut limbs, mut scratch) = (L::ZERO, Concat(A::ZERO, 0u64));
    let d = &Normalized::or_new(known, view_mut(&mut limbs), d, d.len(), steps);
    if !(truncate && !short && truncated::divide(q, a, d, view_mut(&mut scratch))) {
        in_full(q, r, a, d, view_mut(&mut scratch));
    }
}

#[inline]
const fn in_full(q: &mut [u64], r: &mut [u64], a: &[u64], d: &Normalized<'_>, u: &mut [u64]) {
    let (m, n) = (a.len(), d.len);
    u[m] = left_into(u, a, 0, d.shift);
    // If the top quotient limb is zero, its step is skipped and it is not written. That is safe after a failed
    // truncated attempt too, which wrote a zero there.
    let u = head_mut(u, if u[m] == 0 && u[m - 1] < d.limbs[n - 1] { m } else { m + 1 });
    knuth::divide(u, d.limbs, d.reciprocal);
    copy(q, tail(u, n));
    if !r.is_empty() {
        right_into(r, head(u, n), 0, d.shift);
    }
}
