//! A divisor that is normalized and has its reciprocal.

use super::normalized::Normalized;
use super::{has_fixed_steps, has_own_steps, knuth, limb, long, small};
use crate::limbs::slice::{copy, fits, from_u128, head, resized, set_low, trimmed};
use crate::limbs::target::{COMPACT, SHORT_PATHS};
use crate::limbs::thresholds::RECIPROCAL;
use crate::width::{Limbs, view, view_mut};

#[derive(Clone, Copy)]
pub struct Prepared<L> {
    limbs: L,
    len: usize,
    shift: u32,
    reciprocal: u64,
}

impl<L: Limbs> Prepared<L> {
    /// Prepares a divisor whose top limb is not zero.
    #[inline]
    pub const fn new(d: &[u64]) -> Self {
        let mut limbs = L::ZERO;
        let Normalized { len, shift, reciprocal, .. } =
            Normalized::new(view_mut(&mut limbs), d, d.len(), usize::MAX);
        Self { limbs, len, shift, reciprocal: if let Some(v) = reciprocal { v } else { 0 } }
    }

    #[inline(always)]
    pub const fn normalized(&self) -> Normalized<'_> {
        let used = RECIPROCAL != usize::MAX;
        Normalized {
            limbs: head(view(&self.limbs), self.len),
            len: self.len,
            shift: self.shift,
            reciprocal: if used { Some(self.reciprocal) } else { None },
        }
    }

    /// The quotient and the remainder of `a`, which is at least as wide as `L`.
    #[inline(always)]
    pub const fn div_rem<A: Limbs>(&self, a: &A) -> (A, L) {
        if let Some((q, r)) = self.if_short(a) {
            return (resized(&q), resized(&r));
        }
        let (mut q, mut r) = (A::ZERO, L::ZERO);
        self.by_lengths(&mut q, view_mut(&mut r), a);
        (q, r)
    }

    /// The quotient alone, which a long divisor gives for less work.
    #[inline(always)]
    pub const fn quotient<A: Limbs>(&self, a: &A) -> A {
        if let Some((q, _)) = self.if_short(a) {
            return resized(&q);
        }
        let mut q = A::ZERO;
        self.by_lengths(&mut q, &mut [], a);
        q
    }

    /// The quotient and the remainder, if they take so few steps that a call would show.
    #[inline(always)]
    const fn if_short<A: Limbs>(&self, a: &A) -> Option<([u64; 4], [u64; 2])> {
        let (mut q, mut r, d, pair) =
            ([0; 4], [0; 2], self.normalized(), resized::<[u64; 2]>(view(a)));
        match self.len {
            _ if !SHORT_PATHS => return None,
            1 if fits(a, 2) => r[0] = limb::by_normalized(&mut q, &pair, &d),
            1 if fits(a, 4) => {
                (q, r[0]) =
                    small::by_normalized_limb(&resized(view(a)), d.limbs[0], d.shift, d.reciprocal)
            }
            2 if L::LEN > 1 && fits(a, 2) => {
                knuth::in_registers::<[u64; 2], true>(&mut q, &mut r, &pair, &d)
            }
            2 if L::LEN > 1 && fits(a, 4) => {
                let (pair, rest) = (knuth::top_pair(d.limbs), &resized(view(a)));
                let parts = by_pair(rest, pair, d.shift, self.reciprocal);
                (q, r) = (parts.0, from_u128(parts.1));
            }
            _ => return None,
        }
        Some((q, r))
    }

    /// It writes to zero limbs, and an empty `r` is not wanted.
    #[inline(never)]
    const fn by_lengths<A: Limbs>(&self, q: &mut A, r: &mut [u64], a: &A) {
        let (whole, q, a, d) = (a, view_mut(q), trimmed(view(a)), &self.normalized());
        match self.len {
            n if a.len() < n => copy(r, a),
            1 => set_low(r, limb::by_normalized(q, a, d)),
            2 if const { has_own_steps::<L>(2) } => {
                in_registers::<A, [u64; 2]>(q, r, whole, a.len(), d)
            }
            3 if const { has_own_steps::<L>(3) } => {
                in_registers::<A, [u64; 3]>(q, r, whole, a.len(), d)
            }
            4 if const { has_own_steps::<L>(4) } => {
                in_registers::<A, [u64; 4]>(q, r, whole, a.len(), d)
            }
            _ if const { COMPACT || L::LEN > 4 } => long::by_normalized::<A>(q, r, a, d, true),
            _ => unreachable!(),
        }
    }
}

#[inline]
const fn by_pair(a: &[u64; 4], pair: u128, shift: u32, v: u64) -> small::Parts {
    small::by_normalized_pair::<true>(
        a,
        pair,
        shift,
        if RECIPROCAL == usize::MAX { None } else { Some(v) },
    )
}

#[inline(always)]
const fn in_registers<A: Limbs, D: Limbs>(
    q: &mut [u64],
    r: &mut [u64],
    a: &A,
    len: usize,
    d: &Normalized<'_>,
) {
    if has_fixed_steps::<A, D>(len) {
        knuth::in_registers::<D, true>(q, r, view(a), d);
    } else {
        knuth::in_registers::<D, false>(q, r, head(view(a), len), d);
    }
}
