//! Division. One ladder picks the case from the lengths of both operands, for every dividing call. No divisor
//! here is zero.

pub mod hardware;
pub mod knuth;
pub mod limb;
pub mod long;
pub mod native;
pub mod normalized;
pub mod prepared;
pub mod product;
pub mod reciprocal;
pub mod short;
pub mod small;
#[cfg(test)]
mod tests;
mod truncated;
mod window;

use super::COMPACT;
use super::mul::row;
use super::shift::right_into;
use super::slice::{
    above, copy, fits, from_u128, head, head_mut, in_limbs, is_zero, resized, set_low, tail,
    to_u128, trimmed,
};
use super::target::{CONTRACT, DIVIDES_PAIRS, FEW_LOCALS, SHORT_PATHS};
use crate::width::{Concat, Limbs, require, view, view_mut};
use normalized::Normalized;
use prepared::Prepared;

/// The quotient and the remainder. `A` is at least as wide as `L`.
#[inline(always)]
pub const fn div_rem<A: Limbs, L: Limbs>(a: &A, d: &L) -> (A, L) {
    divide::<true, A, L>(a, d, None)
}

/// The quotient alone, which long divisors give for less work.
#[inline(always)]
pub const fn quotient<A: Limbs, L: Limbs>(a: &A, d: &L) -> A {
    divide::<false, A, L>(a, d, None).0
}

/// The remainder alone.
#[inline(always)]
pub const fn remainder<A: Limbs, L: Limbs>(a: &A, d: &L) -> L {
    divide::<true, A, L>(a, d, None).1
}

/// What has been worked out from the divisor beforehand, if anything.
pub type Known<'a, L> = Option<&'a Prepared<L>>;

/// The quotient, and the remainder if `WITH_REMAINDER`. Every division starts here.
#[cfg_attr(gint_optimized, inline(always))]
pub const fn divide<const WITH_REMAINDER: bool, A: Limbs, L: Limbs>(
    a: &A,
    d: &L,
    known: Known<'_, L>,
) -> (A, L) {
    match known {
        _ if const { !SHORT_PATHS && A::LEN > 2 } => {}
        None => {
            if let Some((q, r)) = if_short::<WITH_REMAINDER, A, L>(a, d) {
                return (from_u128(q), from_u128(r));
            }
            if const { A::LEN <= 2 } {
                unreachable!();
            }
            if above(a, 4) | above(d, 2) == 0 {
                let (q, r) = small::divide::<WITH_REMAINDER>(resized(view(a)), resized(view(d)));
                return (resized(&q), from_u128(r));
            }
        }
        Some(known) if const { A::LEN <= 2 } || known.len <= 2 && fits(a, 2) => {
            let (q, r) = known.pairs(to_u128(a));
            return (from_u128(q), from_u128(r));
        }
        Some(known) if known.len <= 2 && fits(a, 4) => {
            let (q, r) = known.small(&resized(view(a)));
            return (resized(&q), from_u128(r));
        }
        Some(_) => {}
    }
    let (mut q, mut r) = (A::ZERO, L::ZERO);
    // Only copies are lent, so on the ways above the operands need not be in memory.
    let (a, d) = (
        if const { A::LEN <= 4 } { &in_limbs(*a) } else { a },
        if const { A::LEN <= 4 } { &in_limbs(*d) } else { d },
    );
    by_lengths(&mut q, if WITH_REMAINDER { Some(&mut r) } else { None }, a, d, known);
    (in_limbs(q), in_limbs(r))
}

/// The quotient and the remainder, if neither operand has more than two limbs.
#[inline(always)]
const fn if_short<const WITH_REMAINDER: bool, A: Limbs, L: Limbs>(
    a: &A,
    d: &L,
) -> Option<(u128, u128)> {
    #[inline(never)]
    const fn called<const WITH_REMAINDER: bool>(a: u128, d: u128) -> (u128, u128) {
        let (q, r) = short::pairs(a, d);
        (q, if WITH_REMAINDER { r } else { 0 })
    }
    // A type of two limbs is often full, and then the tests in `pairs` are unpredictable.
    if const { DIVIDES_PAIRS && A::LEN == 2 } {
        let (a, d) = (to_u128(a), to_u128(d));
        return Some((a / d, a % d));
    }
    if above(a, 2) | above(d, 2) != 0 {
        return None;
    }
    let (a, d) = (to_u128(a), to_u128(d));
    // Where locals are few, the operator is a call already.
    Some(if const { CONTRACT && !FEW_LOCALS && A::LEN > 1 } {
        called::<WITH_REMAINDER>(a, d)
    } else {
        short::pairs(a, d)
    })
}

/// Any case, however long. `q` and `r` must be zero. It lends the scratch that a long divisor needs.
#[inline(never)]
const fn by_lengths<A: Limbs, L: Limbs>(
    q: &mut A,
    r: Option<&mut L>,
    a: &A,
    d: &L,
    known: Known<'_, L>,
) {
    let (q, r) = (view_mut(q), if let Some(r) = r { view_mut(r) } else { &mut [] });
    let (a, d, known) = match known {
        Some(known) => (trimmed(view(a)), head(view(d), known.len), Some(known.normalized())),
        None => (trimmed(view(a)), trimmed(view(d)), None),
    };
    let known = known.as_ref();
    if !without_scratch(q, r, a, d, known)
        && const { L::LEN > window::LONGEST }
        && !long::if_few_steps(q, r, a, d, known)
    {
        let mut scratch = <Concat<Concat<A, L>, u64>>::ZERO;
        long::divide(q, r, a, d, known, view_mut(&mut scratch));
    }
}

/// Takes each case that needs no scratch, and returns whether it is one. Neither operand has a zero limb on top.
/// `q` and `r` must be zero, and an empty `r` is not wanted.
#[cfg_attr(gint_optimized, inline(always))]
pub const fn without_scratch(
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
    } else if d.len() <= window::LONGEST {
        window::divide(q, r, a, d, known);
    } else {
        return false;
    }
    true
}

/// Divides numbers of one length if their top limbs settle it, and returns whether they did. The top limbs give
/// a quotient `q` and a remainder. The divisor's lower limbs, times `q`, take less than `q` from that
/// remainder, so `q` is right if the remainder is at least `q`.
#[inline(always)]
const fn by_top_limbs(q: &mut [u64], r: &mut [u64], a: &[u64], d: &[u64]) -> bool {
    if a.len() != d.len() {
        return false;
    }
    let (limb, rest) = hardware::words(a[a.len() - 1], d[d.len() - 1]);
    if rest < limb {
        return false;
    }
    q[0] = limb;
    if !r.is_empty() {
        row::difference(r, a, d, limb);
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
