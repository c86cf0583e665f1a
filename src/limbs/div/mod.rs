//! Division: picks the case from the lengths of both operands. No divisor here is zero.

pub mod hardware;
pub mod knuth;
pub mod limb;
mod long;
pub mod normalized;
pub mod prepared;
pub mod product;
pub mod reciprocal;
pub mod short;
pub mod small;
#[cfg(test)]
mod tests;
mod truncated;

use super::mul::row;
use super::shift::right_into;
use super::slice::{
    above, copy, fits, from_u128, head, head_mut, in_limbs, is_zero, resized, set_low, tail,
    to_u128, trimmed,
};
use super::target::{DIVIDES_PAIRS, SHORT_PATHS, STRIPS};
use super::{COMPACT, unrolled};
use crate::width::{Limbs, view, view_mut};
use normalized::Normalized;
use prepared::Prepared;

/// The quotient and the remainder, if neither operand has more than two limbs.
#[inline(always)]
pub const fn if_short<A: Limbs, L: Limbs>(a: &A, d: &L) -> Option<(u128, u128)> {
    // A type of two limbs is often full, and then the tests in `pairs` are unpredictable.
    if const { DIVIDES_PAIRS && A::LEN == 2 } && above(d, 1) == 0 {
        return Some(short::by_limb(to_u128(a), view(d)[0]));
    }
    if above(a, 2) | above(d, 2) == 0 { Some(short::pairs(to_u128(a), to_u128(d))) } else { None }
}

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

/// The quotient, and the remainder if `REM`. Every division starts here.
#[inline(always)]
pub const fn divide<const REM: bool, A: Limbs, L: Limbs>(
    a: &A,
    d: &L,
    known: Known<'_, L>,
) -> (A, L) {
    let has_small = const { A::LEN > 2 && SHORT_PATHS };
    match known {
        None => {
            if let Some((q, r)) = if_short(a, d) {
                return (from_u128(q), from_u128(r));
            }
            if has_small && above(a, 4) | above(d, 2) == 0 {
                let (q, r) = small::divide::<REM>(resized(view(a)), resized(view(d)));
                return (resized(&q), from_u128(r));
            }
        }
        Some(known) if known.len <= 2 && fits(a, 2) => {
            let (q, r) = known.pairs(to_u128(a));
            return (from_u128(q), from_u128(r));
        }
        Some(known) if has_small && known.len <= 2 && fits(a, 4) => {
            let (q, r) = known.small(&resized(view(a)));
            return (resized(&q), from_u128(r));
        }
        Some(_) => {}
    }
    let (mut q, mut r) = (A::ZERO, L::ZERO);
    by_lengths(&mut q, if REM { Some(&mut r) } else { None }, a, d, known);
    (in_limbs(q), in_limbs(r))
}

/// Whether a divisor of `len` limbs, in the type `L`, gets steps of its own in registers.
const fn has_own_steps<L: Limbs>(len: usize) -> bool {
    !COMPACT && len >= 2 && len <= L::LEN && (len <= 4 || len == L::LEN && unrolled::<L>(8))
}

/// Any case, however long. `q` and `r` must be zero.
#[inline(always)]
const fn by_lengths<A: Limbs, L: Limbs>(
    q: &mut A,
    r: Option<&mut L>,
    a: &A,
    d: &L,
    known: Known<'_, L>,
) {
    #[inline(never)]
    const fn plain<A: Limbs, L: Limbs>(q: &mut A, r: Option<&mut L>, a: &A, d: &L) {
        ladder(q, r, a, trimmed(view(d)), None);
    }
    #[inline]
    const fn wide<A: Limbs, L: Limbs>(q: &mut A, r: Option<&mut L>, a: &A, d: &L) {
        ladder(q, r, a, trimmed(view(d)), None);
    }
    #[cfg_attr(not(gint_products = "called"), inline)]
    #[cfg_attr(gint_products = "called", inline(never))]
    const fn prepared<A: Limbs, L: Limbs>(q: &mut A, r: Option<&mut L>, a: &A, d: &Prepared<L>) {
        ladder(q, r, a, head(view(&d.divisor), d.len), Some(d.normalized()));
    }
    match known {
        Some(known) => prepared(q, r, a, known),
        None if const { COMPACT || L::LEN <= 4 } => plain(q, r, a, d),
        // This twin of `plain` may be inlined, which spares copying wide operands for the call.
        None => wide(q, r, a, d),
    }
}

#[inline(always)]
const fn ladder<A: Limbs, L: Limbs>(
    q: &mut A,
    r: Option<&mut L>,
    a: &A,
    d: &[u64],
    known: Option<Normalized<'_>>,
) {
    let r = if let Some(r) = r { view_mut(r) } else { &mut [] };
    let (whole, q, a) = (view(a), view_mut(q), trimmed(view(a)));
    if a.len() < d.len() {
        return copy(r, a);
    }
    if !COMPACT && (by_top_limbs(q, r, a, d) || by_power_of_two(q, r, a, d)) {
        return;
    }
    match d.len() {
        1 => match known {
            Some(d) => set_low(r, limb::by_normalized(q, a, &d)),
            None => set_low(r, limb::divide(q, a, d[0])),
        },
        2 if const { has_own_steps::<L>(2) } => {
            in_registers::<A, [u64; 2]>(q, r, whole, a.len(), d, known)
        }
        3 if const { has_own_steps::<L>(3) } => {
            in_registers::<A, [u64; 3]>(q, r, whole, a.len(), d, known)
        }
        4 if const { has_own_steps::<L>(4) } => {
            in_registers::<A, [u64; 4]>(q, r, whole, a.len(), d, known)
        }
        n if const { L::LEN > 4 && has_own_steps::<L>(L::LEN) } && n == L::LEN => {
            in_registers::<A, L>(q, r, whole, a.len(), d, known)
        }
        _ if const { COMPACT || L::LEN > 4 } => long::divide::<A, L>(q, r, a, d, known),
        _ => unreachable!(),
    }
}

/// Whether a dividend of `len` limbs, in the type `A`, takes a fixed number of steps of `D`.
#[inline(always)]
const fn has_fixed_steps<A: Limbs, D: Limbs>(len: usize) -> bool {
    (const { STRIPS && (A::LEN <= 4 || A::LEN == 8 && D::LEN == 4) }) && len == A::LEN
}

#[inline(always)]
const fn in_registers<A: Limbs, D: Limbs>(
    q: &mut [u64],
    r: &mut [u64],
    a: &[u64],
    len: usize,
    d: &[u64],
    known: Option<Normalized<'_>>,
) {
    let (mut limbs, d) = (D::ZERO, head(d, D::LEN));
    if has_fixed_steps::<A, D>(len) {
        let d = Normalized::or_new(known, view_mut(&mut limbs), d, D::LEN, A::LEN + 1 - D::LEN);
        return knuth::in_registers::<D, true>(q, r, a, &d);
    }
    let d = Normalized::or_new(known, view_mut(&mut limbs), d, D::LEN, len + 1 - D::LEN);
    knuth::in_registers::<D, false>(q, r, head(a, len), &d);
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
