//! The ladder: it picks the case of every division from the lengths of both operands.

use super::hardware::INLINE_STEP;
use super::prepared::Prepared;
use super::{by_lengths, limb, short, small};
use crate::limbs::slice::{above, fits, from_u128, in_limbs, resized, to_u128, trimmed};
use crate::limbs::target::SHORT_PATHS;
use crate::width::{Limbs, view, view_mut};

/// The quotient, and the remainder if `WITH_REMAINDER`. `A` is at least as wide as `L`, and `known` is what has been
/// worked out from the divisor beforehand.
#[cfg_attr(gint_optimized, inline(always))]
pub const fn divide<const WITH_REMAINDER: bool, A: Limbs, L: Limbs>(
    a: &A,
    d: &L,
    known: Option<&Prepared<L>>,
) -> (A, L) {
    if const { SHORT_PATHS || A::LEN <= 2 } {
        let long_divisor =
            if let Some(known) = known { (known.len > 2) as u64 } else { above(d, 2) };
        if const { A::LEN <= 2 } || above(a, 2) | long_divisor == 0 {
            let (q, r) = short::divide::<WITH_REMAINDER, A, L>(to_u128(a), to_u128(d), known);
            return (from_u128(q), from_u128(r));
        }
        if above(a, 4) | long_divisor == 0 {
            let (q, r) =
                small::divide::<WITH_REMAINDER, A, L>(resized(view(a)), resized(view(d)), known);
            return (resized(&q), from_u128(r));
        }
    }
    let (mut q, mut r) = (A::ZERO, L::ZERO);
    // The other long cases divide only once, for a reciprocal, so constants and operators share their code.
    if const { INLINE_STEP && SHORT_PATHS && A::LEN > 4 } && fits(d, 1) {
        let known = if let Some(known) = known { Some(known.normalized()) } else { None };
        let r = limb::divide(view_mut(&mut q), trimmed(view(a)), view(d)[0], known.as_ref());
        return (q, resized(&[r]));
    }
    // Only copies are lent, so on the ways above the operands need not be in memory.
    let (a, d) = (
        if const { A::LEN <= 4 } { &in_limbs(*a) } else { a },
        if const { A::LEN <= 4 } { &in_limbs(*d) } else { d },
    );
    by_lengths(&mut q, if WITH_REMAINDER { Some(&mut r) } else { None }, a, d, known);
    (in_limbs(q), in_limbs(r))
}
