//! Brings a secret into its form and back, and computes on secrets that are in none.

use super::{div, inverse, pow};
use crate::limbs::entry;
use crate::limbs::modular::way::by_way;
use crate::limbs::modular::{ExponentBits, Params, Reduction, Ring};
use crate::limbs::slice::resized;
use crate::width::{Limbs, view, view_mut};

impl<L: Limbs> Params<L> {
    /// An odd modulus that is secret, as is all that follows from it.
    pub fn of_secret(m: &L) -> Self {
        let (params, mut all) = (Self::whole(m), [L::ZERO; 2]);
        view_mut(&mut all).fill(u64::MAX);
        // `R² − 1` fits, where `R²` does not. Its remainder and 1 may add up to `m`, which the sum allows.
        let rest = div::div_rem(&all, &[*m, L::ZERO]).1[0];
        Self { squared: Some(params.sum::<true, false>(&rest, &resized(&[1]))), ..params }
    }
}

/// What a modulus does for secrets.
pub trait SecretRing<L: Limbs>: Ring<L> + Sized {
    /// The form of a number of any length, by Horner's rule on pieces of `len` limbs.
    #[inline(never)]
    fn secret_enter<A: Limbs>(&self, a: &A) -> L {
        let (len, mut x, radix) = (self.limbs().len(), L::ZERO, self.radix());
        let unit =
            if let Reduction::Montgomery = self.params().reduction { radix } else { resized(&[1]) };
        // This rounds up by counting, as the checks of the machine code refuse any divide instruction.
        let mut end = len;
        while end < A::LEN {
            end += len;
        }
        while end > 0 {
            let piece: L = resized(&view(a)[end - len..end.min(A::LEN)]);
            let piece = by_way!(Self::WAYS[1],
                Precompile => div::div_rem(&piece, &self.params().m).1,
                _ => self.product::<true>(&unit, &piece),
            );
            x = if end >= A::LEN {
                piece
            } else {
                self.secret_sum(&self.product::<true>(&x, &radix), &piece)
            };
            end -= len;
        }
        x
    }

    entry! {
        fn secret_sum(&self, a: &L, b: &L) -> L {
            self.sum::<true, false>(a, b)
        }
    }

    #[inline]
    fn secret_leave(&self, a: &L) -> L {
        match self.params().reduction {
            Reduction::Montgomery => self.product::<true>(a, &resized(&[1])),
            _ => *a,
        }
    }

    /// `a mod m`. This and the methods below take plain values of any size, and need Montgomery's reduction.
    #[inline]
    fn plain_reduce<A: Limbs>(&self, a: &A) -> L {
        self.secret_leave(&self.secret_enter(a))
    }

    /// `a ± b mod m`.
    #[inline(never)]
    fn plain_sum<const SUB: bool>(&self, a: &L, b: &L) -> L {
        self.secret_leave(&self.sum::<true, SUB>(&self.secret_enter(a), &self.secret_enter(b)))
    }

    #[inline(never)]
    fn plain_mul(&self, a: &L, b: &L) -> L {
        // The second factor may be any value below `R`, but in a wide type `R` may be short.
        if self.limbs().len() < L::LEN {
            return self.product::<true>(&self.secret_enter(a), &self.plain_reduce(b));
        }
        self.mul::<true>(&self.mul::<true>(&self.radix(), Some(a)), Some(b))
    }

    #[inline]
    fn plain_pow<E: Limbs>(&self, a: &L, exponent: &E) -> L {
        self.secret_leave(&pow::pow(self, &self.secret_enter(a), view(exponent)))
    }

    /// The same, for a public exponent.
    #[inline]
    fn plain_pow_public(&self, a: &L, exponent: ExponentBits<'_>) -> L {
        if exponent.len == 0 {
            return self.plain_reduce(&1u64);
        }
        self.secret_leave(&self.pow::<true>(&self.secret_enter(a), exponent))
    }

    /// The inverse, and the mask of whether it exists. `one` is the form of 1.
    #[inline]
    fn plain_inverse(&self, a: &L, one: &L) -> (L, u64) {
        // The quotient of two forms has no factor `R`, so it is the plain inverse.
        inverse::divide(one, &self.secret_enter(a), &self.params())
    }
}

impl<L: Limbs, R: Ring<L>> SecretRing<L> for R {}
