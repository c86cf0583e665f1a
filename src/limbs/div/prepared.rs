//! What can be worked out from a divisor alone. The cases of [division](super) use it where they have it.

use super::normalized::Normalized;
use super::{knuth, limb, short, small};
use crate::limbs::slice::{head, resized, to_u128};
use crate::limbs::target::DIVIDES_PAIRS;
use crate::limbs::thresholds::RECIPROCAL;
use crate::limbs::word::join;
use crate::width::{Limbs, view, view_mut};

#[derive(Clone, Copy)]
pub struct Prepared<L> {
    pub divisor: L,
    /// These four are the fields of its [`Normalized`] form.
    limbs: L,
    pub len: usize,
    shift: u32,
    reciprocal: u64,
    /// `(2^128 − 1) / divisor`.
    inverse: u128,
}

impl<L: Limbs> Prepared<L> {
    /// Prepares a divisor whose top limb is not zero.
    #[inline]
    pub const fn new(d: &[u64]) -> Self {
        let (divisor, mut limbs) = (resized(d), L::ZERO);
        let Normalized { len, shift, reciprocal, .. } =
            Normalized::new(view_mut(&mut limbs), d, d.len(), usize::MAX);
        let reciprocal = if let Some(v) = reciprocal { v } else { 0 };
        let inverse =
            if len > 2 { 0 } else { short::pairs(join(u64::MAX, u64::MAX), to_u128(&divisor)).0 };
        Self { divisor, limbs, len, shift, reciprocal, inverse }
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
        super::divide::<true, A, L>(a, &self.divisor, Some(self))
    }

    /// [`short::pairs`], for a divisor of at most two limbs.
    #[inline(always)]
    pub const fn pairs(&self, a: u128) -> (u128, u128) {
        let d = to_u128(&self.divisor);
        if !DIVIDES_PAIRS && self.len == 1 {
            let (mut q, a) = ([0; 2], [a as u64, (a >> 64) as u64]);
            let d = self.normalized();
            let r = limb::stepwise(&mut q, &a, d.limbs[0], d.reciprocal, d.shift);
            (to_u128(&q), r as u128)
        } else if RECIPROCAL == usize::MAX {
            short::pairs(a, d)
        } else if self.len == 1 {
            short::by_inverse(a, d as u64 as u128, self.inverse)
        } else {
            short::by_inverse(a, d, self.inverse as u64 as u128)
        }
    }

    /// [`small::divide`], for such a divisor too.
    #[inline(always)]
    pub const fn small(&self, a: &[u64; 4]) -> small::Parts {
        #[inline]
        const fn by_pair(a: &[u64; 4], pair: u128, shift: u32, v: Option<u64>) -> small::Parts {
            small::by_normalized_pair::<true>(a, pair, shift, v)
        }
        let Normalized { limbs, shift, reciprocal, .. } = self.normalized();
        if L::LEN > 1 && limbs.len() == 2 {
            return by_pair(a, knuth::top_pair(limbs), shift, reciprocal);
        }
        let (q, r) = small::by_normalized_limb(a, limbs[0], shift, reciprocal);
        (q, r as u128)
    }
}
