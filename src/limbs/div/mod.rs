//! Division. No divisor here is zero.
//!
//! [`dispatch`] picks among two limbs, the [`small`] case, and the long ones of this file.

mod deferred;
mod dispatch;
pub mod knuth;
pub mod limb;
pub mod long;
pub mod normalized;
pub mod prepared;
pub mod product;
pub mod reciprocal;
mod small;
mod step;
#[cfg(test)]
mod tests;
mod truncated;
mod window;

use super::slice::{copy, head, head_mut, is_zero, set_low, tail, trimmed};
use super::{mul::by_limb, shift::right_into};
use crate::limbs::backend::tuning::SHORT_DIVISOR;
use crate::limbs::backend::{self, COMPACT};
use crate::limbs::mode::{QuotientOnly, WithRemainder};
use crate::width::{Concat, Limbs, require, view, view_mut};
pub use dispatch::divide;
use normalized::Normalized;
use prepared::Prepared;

/// The quotient and the remainder. `A` is at least as wide as `L`.
#[inline(always)]
pub const fn div_rem<A: Limbs, L: Limbs>(a: &A, d: &L) -> (A, L) {
    divide::<WithRemainder, A, L>(a, d, None)
}

/// The quotient alone, which long divisors give for less work.
#[inline(always)]
pub const fn quotient<A: Limbs, L: Limbs>(a: &A, d: &L) -> A {
    divide::<QuotientOnly, A, L>(a, d, None).0
}

/// The remainder alone.
#[inline(always)]
pub const fn remainder<A: Limbs, L: Limbs>(a: &A, d: &L) -> L {
    divide::<WithRemainder, A, L>(a, d, None).1
}

/// Any case, however long. `q` and `r` must be zero. It holds the scratch space that a long divisor
/// needs.
#[inline(never)]
const fn by_lengths<A: Limbs, L: Limbs>(
    q: &mut A,
    r: Option<&mut L>,
    a: &A,
    d: &L,
    known: Option<&Prepared<L>>,
) {
    let (q, r) = (view_mut(q), if let Some(r) = r { view_mut(r) } else { &mut [] });
    let (a, d, known) = match known {
        Some(known) => (trimmed(view(a)), head(view(d), known.len), Some(known.normalized())),
        None => (trimmed(view(a)), trimmed(view(d)), None),
    };
    let known = known.as_ref();
    if !without_scratch(q, r, a, d, known)
        && const { L::LEN > SHORT_DIVISOR }
        && !long::if_few_steps(q, r, a, d, known)
    {
        let mut scratch = <Concat<Concat<A, L>, u64>>::ZERO;
        long::divide(q, r, a, d, known, view_mut(&mut scratch));
    }
}

/// Takes each case that needs no scratch, and returns whether it is one. Neither operand has a zero
/// limb on top. `q` and `r` must be zero, and an empty `r` is not wanted.
#[cfg_attr(gint_optimized, inline(always))]
const fn without_scratch(
    q: &mut [u64],
    r: &mut [u64],
    a: &[u64],
    d: &[u64],
    known: Option<&Normalized<'_>>,
) -> bool {
    require!(!d.is_empty() && a.len() <= q.len() && (r.is_empty() || d.len() <= r.len()));
    if a.len() < d.len() {
        copy(r, a);
    } else if !COMPACT && (by_top_limbs(q, r, a, d) || by_power_of_two(q, r, a, d)) {
    } else if d.len() == 1 {
        set_low(r, limb::divide(q, a, d[0], known));
    } else if d.len() <= SHORT_DIVISOR {
        window::divide(q, r, a, d, known);
    } else {
        return false;
    }
    true
}

/// Divides numbers of one length if their top limbs decide it, and returns whether they did. The
/// top limbs give a quotient `q` and a remainder. The divisor's lower limbs, times `q`, take less
/// than `q` from that remainder, so `q` is right if the remainder is at least `q`.
#[inline(always)]
const fn by_top_limbs(q: &mut [u64], r: &mut [u64], a: &[u64], d: &[u64]) -> bool {
    if a.len() != d.len() {
        return false;
    }
    let (limb, rest) = backend::div_1by1(a[a.len() - 1], d[d.len() - 1]);
    if rest < limb {
        return false;
    }
    q[0] = limb;
    if !r.is_empty() {
        by_limb::difference(r, a, d, limb);
    }
    true
}

/// Divides by a shift if `d` is a power of two, and returns whether it is.
#[inline(always)]
const fn by_power_of_two(q: &mut [u64], r: &mut [u64], a: &[u64], d: &[u64]) -> bool {
    let top = d.len() - 1;
    if d[top] & (d[top] - 1) != 0 || !is_zero(head(d, top)) {
        return false;
    }
    right_into(q, tail(a, top), 0, d[top].trailing_zeros());
    if !r.is_empty() {
        copy(head_mut(r, top), a);
        r[top] = a[top] & (d[top] - 1);
    }
    true
}
