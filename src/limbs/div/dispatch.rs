//! Picks the case of every division from the lengths of both operands.

use super::{by_lengths, limb, prepared::Prepared, small};
use crate::limbs::slice::{above, from_u128, in_limbs, resized, to_u128};
use crate::limbs::{backend, backend::tuning::UNROLLED, mode::Wanted};
use crate::width::{Limbs, view};

/// The quotient, and the remainder if it is wanted. `A` is at least as wide as `L`, and `known` is
/// what has been worked out from the divisor beforehand.
#[cfg_attr(gint_optimized, inline(always))]
pub const fn divide<W: Wanted, A: Limbs, L: Limbs>(
    a: &A,
    d: &L,
    known: Option<&Prepared<L>>,
) -> (A, L) {
    if const { UNROLLED >= 4 || A::LEN <= 2 } {
        let long_divisor =
            if let Some(known) = known { (known.len > 2) as u64 } else { above(d, 2) };
        if const { A::LEN <= 2 } || above(a, 2) | long_divisor == 0 {
            let (q, r) = two_limbs::<A, L>(to_u128(a), to_u128(d), known);
            return (from_u128(q), from_u128(r));
        }
        if above(a, 4) | long_divisor == 0 {
            let (q, r) = small::divide::<W, A, L>(resized(view(a)), resized(view(d)), known);
            return (resized(&q), from_u128(r));
        }
    }
    let (mut q, mut r) = (A::ZERO, L::ZERO);
    // Only copies are passed, so in the cases above the operands need not be in memory.
    let (a, d) = (
        if const { A::LEN <= 4 } { &in_limbs(*a) } else { a },
        if const { A::LEN <= 4 } { &in_limbs(*d) } else { d },
    );
    by_lengths(&mut q, if W::REMAINDER { Some(&mut r) } else { None }, a, d, known);
    (in_limbs(q), in_limbs(r))
}

/// Operands of up to two limbs, which is what most values are in any type.
#[inline(always)]
const fn two_limbs<A: Limbs, L: Limbs>(
    a: u128,
    d: u128,
    known: Option<&Prepared<L>>,
) -> (u128, u128) {
    match known {
        Some(known) if known.len == 1 => {
            let (mut q, a, d) = ([0; 2], from_u128::<[u64; 2]>(a), known.normalized());
            let r = limb::stepwise(&mut q, &a, d.limbs[0], d.reciprocal, d.shift);
            (to_u128(&q), r as u128)
        }
        _ if const { A::LEN == 1 } => {
            let (q, r) = backend::div_1by1(a as u64, d as u64);
            (q as u128, r as u128)
        }
        _ => backend::div_2by2::<L>(a, d),
    }
}
