//! Products by one word. Their quotient by the modulus is one word too, so an estimate of it does
//! the reduction.

use super::{Params, Reduction, Ring, sum};
use crate::limbs::backend::{bit_length, secret_mac, secret_mul};
use crate::limbs::mode::{Minus, Timing};
use crate::limbs::slice::{limb, resized};
use crate::limbs::word::{HALF, funnel_right};
use crate::limbs::{bits::window, ct, mul::by_limb, shift};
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
            let (bits, all) = (bit_length(m), 64 * L::LEN as u32);
            let top = window(view(&shift::left(m, all - bits)), all - 64);
            Self { bits, reciprocal: ((1 << 127) / (top as u128 + 1)) as u64 }
        }
    }

    /// The quotient of `a × k` by `m`, or one less, for an `a` below `m`. Dropping the low bits of
    /// all the numbers costs under 2^−28, and rounding down under 1.
    #[inline(always)]
    pub fn quotient(self, a: &[u64], k: u32) -> u32 {
        let top = match self.bits.checked_sub(64) {
            Some(at) => funnel_right(a[at as usize / 64], limb(a, at as usize / 64 + 1), at % 64),
            None => a[0] << (64 - self.bits),
        };
        let k = u64::from(k);
        let high = secret_mul(top >> 32, k).wrapping_add(secret_mul(top & HALF, k) >> 32);
        (secret_mac(high, self.reciprocal, 0, 0).1 >> 31) as u32
    }
}

impl<L: Limbs> Params<L> {
    /// `a × k`.
    #[inline(always)]
    pub fn mul_small_by<T: Timing>(&self, estimate: Estimate, a: &L, k: u32) -> L {
        let mut x = *a;
        let top = by_limb::mul_1(view_mut(&mut x), k.into(), 0);
        if let Reduction::Crandall = self.reduction {
            let [a, b] = self.fold.last_terms(x, top);
            return self.final_subtraction::<T>(sum::carrying::<T, L>(&a, &b));
        }
        // Taking off `q × m` is adding `q × (2^(64 × LEN) − m)`, and taking `q` off the top.
        let q = u64::from(estimate.quotient(view(a), k));
        let negated = ct::carrying::<Minus, L>(&resized(&[0]), &self.m).0;
        let over = by_limb::addmul_1(view_mut(&mut x), view(&negated), q)
            .wrapping_add(top)
            .wrapping_sub(q);
        self.reduce_once::<T>(&x, over & 1)
    }
}
