//! Products by one word. Their quotient by the modulus is one word too, so an estimate of it does the reduction.

use super::{Params, Reduction, Ring};
use crate::limbs::bits::{length, window};
use crate::limbs::mul::row;
use crate::limbs::slice::{limb, resized};
use crate::limbs::word::{funnel_right, mac_words, steady_mac};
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
    /// That of a ring whose modulus is a constant.
    #[inline(always)]
    pub const fn of<L: Limbs, R: Ring<L>>() -> Self {
        const {
            let m = &R::CONSTANT.unwrap().m;
            let (bits, all) = (length(m), 64 * L::LEN as u32);
            let top = window(view(&shift::left(m, all - bits)), all - 64);
            Self { bits, reciprocal: ((1 << 127) / (top as u128 + 1)) as u64 }
        }
    }

    /// The quotient of `a × k` by `m`, or one less, for an `a` below `m`. Dropping the low bits of all the numbers
    /// costs under 2^−28, and rounding down under 1.
    #[inline(always)]
    pub fn quotient(self, a: &[u64], k: u32) -> u32 {
        let top = match self.bits.checked_sub(64) {
            Some(at) => funnel_right(a[at as usize / 64], limb(a, at as usize / 64 + 1), at % 64),
            None => a[0] << (64 - self.bits),
        };
        let high =
            mac_words((top >> 32) as u32, k, (mac_words(top as u32, k, 0, 0) >> 32) as u32, 0);
        (steady_mac(high, self.reciprocal, 0, 0).1 >> 31) as u32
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
        let q = u64::from(estimate.quotient(view(a), k));
        let negated = ct::carrying::<true, L>(&resized(&[0]), &self.m).0;
        let over =
            row::add_mul(view_mut(&mut x), view(&negated), q).wrapping_add(top).wrapping_sub(q);
        self.reduce_once::<SECRET>(&x, over & 1)
    }
}
