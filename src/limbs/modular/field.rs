//! The operators of a modulus that is known when compiling.

use super::scale::Estimate;
use super::{Params, Ring, rows, words};
use crate::width::Limbs;

/// Where the kernels on [`words`] serve the modulus, each operator is a call of one function for it.
pub trait Field<L: Limbs>: Ring<L> + Sized {
    const PARAMS: Params<L>;
    const ESTIMATE: Estimate = Estimate::of(&Self::PARAMS.m);
    const ROOM: usize = Self::PARAMS.room();

    #[inline(always)]
    fn add<const SECRET: bool>(a: &L, b: &L) -> L {
        #[inline(never)]
        fn called<L: Limbs, F: Field<L>>(a: &L, b: &L) -> L {
            words::add(&F::PARAMS, a, b)
        }
        if const { words::serve::<SECRET, L>(&Self::PARAMS) } {
            called::<L, Self>(a, b)
        } else {
            Self::PARAMS.add::<SECRET>(a, b)
        }
    }

    #[inline(always)]
    fn sub<const SECRET: bool>(a: &L, b: &L) -> L {
        #[inline(never)]
        fn called<L: Limbs, F: Field<L>>(a: &L, b: &L) -> L {
            words::sub(&F::PARAMS, a, b)
        }
        if const { words::serve::<SECRET, L>(&Self::PARAMS) } {
            called::<L, Self>(a, b)
        } else {
            Self::PARAMS.sub::<SECRET>(a, b)
        }
    }

    /// `a × b / R`, or with no `b`, `a² / R`.
    #[inline(always)]
    fn mul<const SECRET: bool>(&self, a: &L, b: Option<&L>) -> L {
        if const { words::serve::<SECRET, L>(&Self::PARAMS) } {
            self.mul_in_words(a, b)
        } else {
            Self::PARAMS.mul::<SECRET>(a, b)
        }
    }

    /// `a × k`.
    #[inline(always)]
    fn scale<const SECRET: bool>(a: &L, k: u32) -> L {
        #[inline(never)]
        fn called<L: Limbs, F: Field<L>>(a: &L, k: u32) -> L {
            words::scale(&F::PARAMS, F::ESTIMATE, a, k)
        }
        if const { words::serve::<SECRET, L>(&Self::PARAMS) } {
            called::<L, Self>(a, k)
        } else {
            Self::PARAMS.scale::<SECRET>(Self::ESTIMATE, a, k)
        }
    }

    /// The sum of each `a × b / R`.
    #[inline(always)]
    fn sum_of_products<const SECRET: bool>(&self, pairs: &[[&L; 2]]) -> L {
        if const { words::serve::<false, L>(&Self::PARAMS) || !Self::PARAMS.sums_before_reducing() }
        {
            let mut sum = L::ZERO;
            for &[a, b] in pairs {
                sum = Self::add::<SECRET>(&sum, &self.mul::<SECRET>(a, Some(b)));
            }
            return sum;
        }
        Self::PARAMS.sum_of_products::<SECRET>(pairs, Self::ROOM)
    }

    /// A form to a public exponent, if that is above zero and too short for a table. It is inline, so that a constant
    /// exponent leaves only its products.
    #[inline(always)]
    fn short_pow<const SECRET: bool>(&self, base: &L, exponent: &[u64]) -> Option<L> {
        let (low, mut x) = (exponent[0], *base);
        if low == 0 || low >> 20 != 0 || exponent[1..].iter().any(|&limb| limb != 0) {
            return None;
        }
        if let Some(m) = const { rows::modulus(&Self::PARAMS) } {
            rows::pow::<SECRET, L>(&mut x, base, low as u32, m, const { Self::PARAMS.inverse });
            return Some(x);
        }
        for i in (0..low.ilog2()).rev() {
            x = self.mul::<SECRET>(&x, None);
            if low >> i & 1 == 1 {
                x = self.mul::<SECRET>(&x, Some(base));
            }
        }
        Some(x)
    }
}
