//! The product of a modulus of up to eight limbs, and the steps that end any reduction.

use super::{Params, Reduction, redc, sum};
use crate::limbs::{backend, hint::cold_path, mode::Timing, mul::basecase};
use crate::width::{Limbs, view};

impl<L: Limbs> Params<L> {
    /// `a × b / R`, or with no `b`, `a² / R`.
    #[cfg_attr(gint_optimized, inline(always))]
    pub fn short_mul<T: Timing>(&self, a: &L, b: Option<&L>) -> L {
        self.reduce_in::<T>(basecase::dense(a, b))
    }

    /// `t / R mod m`, for a `t` below `m × 2^(64 × len)`.
    #[cfg_attr(gint_optimized, inline(always))]
    pub fn reduce_in<T: Timing>(&self, t: [L; 2]) -> L {
        if !T::IS_CONSTANT {
            return self.reduce(t);
        }
        let [a, b] = self.terms::<T>(t);
        self.final_subtraction::<T>(sum::carrying::<T, L>(&a, &b))
    }

    /// Two terms whose sum is that, or `m` more.
    #[inline(always)]
    pub(super) const fn terms<T: Timing>(&self, mut t: [L; 2]) -> [L; 2] {
        match self.reduction {
            Reduction::Montgomery => redc::terms::<T, L>(&mut t, self.limbs(), self.inverse),
            Reduction::Crandall => self.fold.terms::<T, L>(&t),
            Reduction::Precompile(_) => unreachable!(),
        }
    }

    /// Brings a reduced product, with its carry, from below `2m` to below `m`.
    #[inline(always)]
    pub fn final_subtraction<T: Timing>(&self, (x, carry): (L, u64)) -> L {
        if !T::IS_CONSTANT && self.is_seldom_over() {
            self.reduce_seldom(&x, carry != 0)
        } else {
            self.reduce_once::<T>(&x, carry)
        }
    }

    /// Whether a branch is the best final subtraction. A Montgomery product is `m` or more in about
    /// `m / 4R` of all cases, which a spare bit brings below an eighth. After Crandall's fold it
    /// hardly ever is.
    #[inline(always)]
    pub(super) const fn is_seldom_over(&self) -> bool {
        self.spare_bit || matches!(self.reduction, Reduction::Crandall)
    }

    /// `(carry, x) mod m`, for a value below `2m`.
    #[inline(always)]
    pub fn reduce_once<T: Timing>(&self, x: &L, carry: u64) -> L {
        // Only a constant modulus gains by asking whether there can be a carry.
        let carry = if self.stored.is_some() && self.spare_bit { None } else { Some(carry) };
        backend::reduce_mod::<T, L>(self, x, carry)
    }

    /// The same by a branch, for a public value that is seldom `m` or more.
    #[inline(always)]
    pub(super) const fn reduce_seldom(&self, x: &L, carry: bool) -> L {
        let carry = carry && !self.spare_bit;
        if carry || view(x)[L::LEN - 1] >= view(&self.m)[L::LEN - 1] {
            cold_path();
            return backend::reduce_once(x, carry, &self.m);
        }
        *x
    }
}
