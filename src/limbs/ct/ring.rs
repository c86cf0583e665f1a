//! Brings a secret to Montgomery form and back, and computes on plain secrets.

use super::{div, inverse};
use crate::limbs::mode::{ConstantTime, Sign};
use crate::limbs::modular::{ExponentBits, Params, Reduction, Ring};
use crate::limbs::slice::resized;
use crate::limbs::{backend, shift};
use crate::width::{Limbs, view, view_mut};

impl<L: Limbs> Params<L> {
    /// An odd modulus that is secret, as is all that follows from it.
    pub fn of_secret(m: &L) -> Self {
        let (params, mut all) = (Self::whole(m), [L::ZERO; 2]);
        view_mut(&mut all).fill(u64::MAX);
        // `R² − 1` fits, where `R²` does not. Its remainder and 1 may add up to `m`, which the sum
        // allows.
        let rest = div::div_rem(&all, &[*m, L::ZERO]).1[0];
        Self { squared: Some(params.add::<ConstantTime>(&rest, &resized(&[1]))), ..params }
    }

    /// `a ± b mod m` for any secrets, where `m` is public. If that nearly fills its type, a few
    /// conditional subtractions reduce each operand.
    #[inline]
    pub fn public_sum<S: Sign>(&self, a: &L, b: &L) -> L {
        let (spare, mut both) = (view(&self.m)[L::LEN - 1].leading_zeros(), [*a, *b]);
        if spare > 7 {
            return self.plain_sum::<S>(a, b);
        }
        for up in (1..spare + 1).rev() {
            let multiple = shift::left(&self.m, up);
            both = both.map(|x| super::difference_or(&x, None, &multiple, &x));
        }
        let (ring, [a, b]) = (&self.params(), &both);
        let reduced = |x| backend::reduce_mod::<ConstantTime, L>(ring, x, None);
        ring.sum::<ConstantTime, S>(&reduced(a), &reduced(b))
    }
}

/// What a modulus does for secrets.
pub trait SecretRing<L: Limbs>: Ring<L> + Sized {
    /// A number of any length in Montgomery form, by Horner's rule on pieces of `len` limbs.
    #[inline(never)]
    fn secret_to_montgomery<A: Limbs>(&self, a: &A) -> L {
        let (len, mut x, radix) = (self.limbs().len(), L::ZERO, self.radix());
        let unit =
            if let Reduction::Montgomery = self.params().reduction { radix } else { resized(&[1]) };
        // This rounds up by counting, as the checks of the machine code refuse any divide
        // instruction.
        let mut end = len;
        while end < A::LEN {
            end += len;
        }
        while end > 0 {
            let piece: L = resized(&view(a)[end - len..end.min(A::LEN)]);
            let piece = if const { matches!(Self::REDUCTION, Reduction::Precompile(_)) } {
                div::div_rem(&piece, &self.params().m).1
            } else {
                self.product::<ConstantTime>(&unit, &piece)
            };
            x = if end >= A::LEN {
                piece
            } else {
                self.secret_sum(&self.product::<ConstantTime>(&x, &radix), &piece)
            };
            end -= len;
        }
        x
    }

    #[cfg_attr(gint_inline = "always", inline(always))]
    #[cfg_attr(gint_inline = "never", inline(never))]
    fn secret_sum(&self, a: &L, b: &L) -> L {
        self.add::<ConstantTime>(a, b)
    }

    #[inline]
    fn secret_from_montgomery(&self, a: &L) -> L {
        match self.params().reduction {
            Reduction::Montgomery => self.product::<ConstantTime>(a, &resized(&[1])),
            _ => *a,
        }
    }

    /// `a mod m`. This and the methods below take plain values of any size, and need Montgomery's
    /// reduction.
    #[inline]
    fn plain_reduce<A: Limbs>(&self, a: &A) -> L {
        self.secret_from_montgomery(&self.secret_to_montgomery(a))
    }

    /// `a ± b mod m`.
    #[inline(never)]
    fn plain_sum<S: Sign>(&self, a: &L, b: &L) -> L {
        self.secret_from_montgomery(
            &self.sum::<ConstantTime, S>(
                &self.secret_to_montgomery(a),
                &self.secret_to_montgomery(b),
            ),
        )
    }

    #[inline(never)]
    fn plain_mul(&self, a: &L, b: &L) -> L {
        // The second factor may be any value below `R`, but in a wide type `R` may be short.
        if self.limbs().len() < L::LEN {
            return self
                .product::<ConstantTime>(&self.secret_to_montgomery(a), &self.plain_reduce(b));
        }
        self.mul::<ConstantTime>(&self.mul::<ConstantTime>(&self.radix(), Some(a)), Some(b))
    }

    #[inline]
    fn plain_pow<E: Limbs>(&self, a: &L, exponent: &E) -> L {
        self.secret_from_montgomery(&backend::secret_pow_mod(
            self,
            &self.secret_to_montgomery(a),
            view(exponent),
        ))
    }

    /// The same, for a public exponent.
    #[inline]
    fn plain_pow_public(&self, a: &L, exponent: ExponentBits<'_>) -> L {
        if exponent.len == 0 {
            return self.plain_reduce(&1u64);
        }
        self.secret_from_montgomery(
            &self.pow::<ConstantTime>(&self.secret_to_montgomery(a), exponent),
        )
    }

    /// The inverse, and the mask of whether it exists. `one` is 1 in Montgomery form.
    #[inline]
    fn plain_inverse(&self, a: &L, one: &L) -> (L, u64) {
        // A quotient in Montgomery form has no factor `R`, so it is the plain inverse.
        inverse::divide(one, &self.secret_to_montgomery(a), &self.params())
    }
}

impl<L: Limbs, R: Ring<L>> SecretRing<L> for R {}
