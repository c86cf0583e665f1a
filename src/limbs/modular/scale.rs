//! Products by one word. Their quotient by the modulus is one word too, so an estimate of it does the reduction.

use super::{Params, Reduction};
use crate::limbs::bits::{length, window};
use crate::limbs::mul::row;
use crate::limbs::slice::resized;
use crate::limbs::word::{funnel_right, mac};
use crate::limbs::{ct, shift};
use crate::width::{Limbs, view, view_mut};

/// Barrett's estimate, from the top 64 bits of both numbers.
#[derive(Clone, Copy)]
pub struct Estimate {
    /// The length of `m`.
    bits: u32,
    /// `⌊2^127 / (d + 1)⌋`, where `d` is the top 64 bits of `m`.
    reciprocal: u64,
}

impl Estimate {
    pub const fn of<L: Limbs>(m: &L) -> Self {
        let (bits, all) = (length(m), 64 * L::LEN as u32);
        let top = window(view(&shift::left(m, all - bits)), all - 64);
        Self { bits, reciprocal: ((1 << 127) / (top as u128 + 1)) as u64 }
    }

    /// The quotient by `m`, or one less, of a number below `2^32 × m` that has `top` above `x`. Dropping the low bits
    /// of all three numbers costs under 2^−29, and rounding down under 1.
    #[inline(always)]
    pub fn quotient(self, x: &[u64], top: u32) -> u32 {
        let limb = |i: usize| x.get(i).map_or(top.into(), |&limb| limb);
        let high = match self.bits.checked_sub(32) {
            Some(at) => funnel_right(limb(at as usize / 64), limb(at as usize / 64 + 1), at % 64),
            None => limb(0) << (32 - self.bits),
        };
        (mac(high, self.reciprocal, 0, 0).1 >> 31) as u32
    }
}

impl<L: Limbs> Params<L> {
    /// `a × k`, for a form `a`.
    #[inline(always)]
    pub(super) fn scale<const SECRET: bool>(&self, estimate: Estimate, a: &L, k: u32) -> L {
        let mut x = *a;
        let top = row::scale(view_mut(&mut x), k.into(), 0);
        if let Reduction::Crandall = self.reduction {
            return self.settle::<SECRET>(Self::carrying::<SECRET>(&self.fold.last_terms(x, top)));
        }
        // Taking off `q × m` is adding `q × (2^(64 × LEN) − m)`, and taking `q` off the top.
        let q = u64::from(estimate.quotient(view(&x), top as u32));
        let negated = ct::carrying::<true, L>(&resized(&[0]), &self.m).0;
        let over =
            row::add_mul(view_mut(&mut x), view(&negated), q).wrapping_add(top).wrapping_sub(q);
        self.reduce_once::<SECRET>(&x, over & 1)
    }
}
