//! Arithmetic modulo one odd number, on values in whichever form multiplies quickest.
//!
//! Where the [`Field`] is a constant, each choice that depends on the modulus is made at compile time.

mod digits;
pub mod fold;
pub mod prime;
pub mod sqrt;
#[cfg(test)]
mod tests;

use super::add::{carrying, wrapping};
use super::arch::Kernel;
use super::montgomery::Modulus;
use super::pow::{Exponent, in_ring};
use super::reduced::{self, has_spare_bit, reduce_seldom};
use super::slice::{in_limbs, resized};
use super::target::ENDLESS_REGISTERS;
use super::{COMPACT, NARROW, div, mul};
use crate::width::{Limbs, view};
use fold::Fold;

/// A value is below the modulus. It is plain if there is a `fold`, and else in Montgomery's form, with
/// an `R` that spans all of `L`.
#[derive(Clone, Copy)]
pub struct Field<L> {
    pub modulus: Modulus<L>,
    pub fold: Option<Fold>,
    pub one: L,
    /// `R² mod m`, if `L` is short. For a long one it takes too many steps in a `const`.
    squared: Option<L>,
    /// A short modulus in static memory, where a kernel can read it with no copy to the stack. Generic
    /// code cannot make a static reference to an `L`.
    stored: Option<&'static [u64; 8]>,
}

impl<L: Limbs> Field<L> {
    pub const fn new(m: &L) -> Self {
        let modulus = Modulus { len: L::LEN, ..Modulus::new(m) };
        let (fold, mut one, mut squared) = (Fold::of(m), resized(&[1]), None);
        if fold.is_none() {
            one = modulus.enter(&one);
            squared = if L::LEN <= 8 { Some(modulus.enter(&one)) } else { None };
        }
        Self { modulus, fold, one, squared, stored: None }
    }

    /// Montgomery's form, from `R` and `R²` modulo `m`.
    #[cfg(feature = "ct")]
    #[inline(always)]
    pub const fn of_parts(modulus: Modulus<L>, one: L, squared: L) -> Self {
        Self { modulus, fold: None, one, squared: Some(squared), stored: None }
    }

    pub const fn stored_at(self, low_limbs: &'static [u64; 8]) -> Self {
        Self { stored: if L::LEN <= 8 { Some(low_limbs) } else { None }, ..self }
    }

    #[inline(always)]
    pub fn limbs(&self) -> &[u64] {
        match self.stored {
            Some(limbs) => &limbs[..L::LEN],
            None => view(&self.modulus.limbs),
        }
    }

    /// `R² mod m`, where a plain form has 1 for `R`.
    #[cfg(feature = "ct")]
    #[inline(always)]
    pub const fn squared(&self) -> L {
        match self.squared {
            Some(squared) => squared,
            None if self.fold.is_some() => self.one,
            None => self.modulus.enter(&self.one),
        }
    }

    /// The carry of a value below `2m`, unless it is known at compile time that there is none.
    #[inline(always)]
    pub fn top_limb(&self, carry: u64) -> Option<u64> {
        if self.stored.is_some() && has_spare_bit(&self.modulus.limbs) { None } else { Some(carry) }
    }

    /// The form of any `a`.
    #[inline]
    pub const fn enter(&self, a: &L) -> L {
        match (self.fold, &self.squared) {
            (Some(_), _) => div::remainder(a, &self.modulus.limbs),
            (None, Some(squared)) => self.modulus.mul(a, squared),
            (None, None) => self.modulus.enter(a),
        }
    }

    #[inline]
    pub const fn leave(&self, a: &L) -> L {
        if self.fold.is_some() { *a } else { self.modulus.leave(a) }
    }

    /// A branch would be quicker where it is predicted, but on a program's values it is not.
    #[inline(always)]
    pub fn add(&self, a: &L, b: &L) -> L {
        let m = &self.modulus.limbs;
        let (sum, carry) = carrying::<false, L>(a, b, false);
        if L::LEN > 4 {
            return self.reduce_once(&sum, carry);
        }
        // Where the registers allow, both results are found side by side.
        let negated = wrapping::<true, L>(m, b);
        match Kernel::difference_or(a, None, view(&negated), &sum) {
            Some(sum) => sum,
            None => reduced::add(a, b, m),
        }
    }

    #[inline(always)]
    pub fn sub(&self, a: &L, b: &L) -> L {
        let m = &self.modulus.limbs;
        let lifted = wrapping::<false, L>(a, &wrapping::<true, L>(m, b));
        match Kernel::difference_or(a, None, view(b), &lifted) {
            Some(difference) => difference,
            None => reduced::sub(a, b, m),
        }
    }

    /// `a × b`, or with no `b`, `a²`.
    #[cfg_attr(not(gint_operators = "called"), inline(always))]
    #[cfg_attr(gint_operators = "called", inline(never))]
    pub fn mul(&self, a: &L, b: Option<&L>) -> L {
        match Kernel::detect() {
            Some(kernel) => {
                let product = kernel.product(a, b);
                self.settle(match self.fold {
                    Some(fold) => fold.reduce(&product),
                    None => {
                        let (x, carry) = kernel.reduce(product, self.limbs(), self.modulus.inverse);
                        (x, carry != 0)
                    }
                })
            }
            // By value, the operands need not be in memory on the other branch.
            None if Kernel::<L>::POSSIBLE || COMPACT => {
                in_limbs(Self::apart(*self, *a, b.copied()))
            }
            None => self.portable(a, b),
        }
    }

    /// `a` to any power.
    #[inline(always)]
    pub fn pow(&self, a: &L, exponent: Exponent<'_>) -> L {
        if exponent.len == 0 {
            return self.one;
        }
        in_ring(
            a,
            exponent,
            #[inline(always)]
            |x, y| *x = self.mul(x, y),
        )
    }

    #[inline(never)]
    fn apart(self, a: L, b: Option<L>) -> L {
        self.portable(&a, b.as_ref())
    }

    #[inline(always)]
    fn portable(&self, a: &L, b: Option<&L>) -> L {
        if const { ENDLESS_REGISTERS && !COMPACT && L::LEN <= digits::MAX_LIMBS }
            && self.fold.is_none()
        {
            return self.settle(digits::product(a, b, &self.modulus.limbs, self.modulus.inverse));
        }
        let mut product = match b {
            Some(b) => mul::full_width(a, b),
            None => mul::square(a),
        };
        self.settle(match self.fold {
            Some(fold) => fold.reduce(&product),
            None => self.modulus.reduce_partly(&mut product),
        })
    }

    #[inline(always)]
    fn settle(&self, (x, carry): (L, bool)) -> L {
        match (self.fold, has_spare_bit(&self.modulus.limbs)) {
            (None, false) if !NARROW => self.reduce_once(&x, carry),
            (_, spare) => reduce_seldom(&x, carry && !spare, &self.modulus.limbs),
        }
    }

    #[inline(always)]
    fn reduce_once(&self, x: &L, carry: bool) -> L {
        let carry = carry && !has_spare_bit(&self.modulus.limbs);
        match Kernel::difference_or(x, self.top_limb(carry.into()), self.limbs(), x) {
            Some(reduced) => reduced,
            None => reduced::reduce_once(x, carry, &self.modulus.limbs),
        }
    }

    /// `V(k)` and `V(k + 1)` of the Lucas sequence that starts 2, `p`, with
    /// `V(i + 1) = p × V(i) − V(i − 1)`.
    fn lucas(&self, p: &L, k: Exponent<'_>) -> [L; 2] {
        let two = self.add(&self.one, &self.one);
        let mut v = [two, *p];
        for i in (0..k.len).rev() {
            let (bit, odd) = (k.bits(i, i + 1) as usize, self.mul(&v[0], Some(&v[1])));
            v[bit] = self.sub(&self.mul(&v[bit], None), &two);
            v[1 - bit] = self.sub(&odd, p);
        }
        v
    }
}
