//! A modulus as a type, so that all its long loops share one copy of its product.

use super::kernel::Kernel;
use super::pow::{Run, TABLE, power};
use super::{ExponentBits, Params, words};
use crate::limbs::slice::{copy, resized};
use crate::width::{Limbs, view, view_mut};

/// A source of [`Params`]. What `params` writes as a constant is a constant in [`run`](Self::run) too, although
/// that is a call.
pub trait Ring<L: Limbs> {
    fn params(&self) -> Params<L>;

    /// Applies a run of products to the form `x`.
    #[inline(never)]
    fn run<const SECRET: bool>(&self, x: &mut [u64], run: Run<'_>) {
        #[inline(always)]
        fn on<const SECRET: bool, L: Limbs>(
            params: &Params<L>,
            kernel: Option<Kernel<L>>,
            x: &mut [u64],
            run: Run<'_>,
        ) {
            let mut value = resized::<L>(&x[..L::LEN]);
            for _ in 0..run.squarings {
                value = params.mul_on::<SECRET>(kernel, &value, None);
            }
            if let factor @ [_, ..] = run.factor {
                value = params.mul_on::<SECRET>(kernel, &value, Some(&resized(&factor[..L::LEN])));
            }
            x[..L::LEN].copy_from_slice(view(&value));
        }
        let params = self.params();
        #[cfg(gint_precompile)]
        if let super::Reduction::Precompile = params.reduction {
            return run.on_precompile::<SECRET>(x, params.limbs());
        }
        if const { words::suit::<SECRET, L>() } && words::serve::<SECRET, L>(&params) {
            return run.each(|factor| {
                let value = self.mul_in_words(&resized(x), factor.map(resized).as_ref());
                copy(x, view(&value));
            });
        }
        // Each branch knows its kernel, so no product asks again.
        match params.kernel() {
            Some(kernel) if Kernel::<L>::IN_ROWS => on::<SECRET, L>(&params, Some(kernel), x, run),
            kernel => on::<SECRET, L>(&params, kernel.filter(|_| !Kernel::<L>::IN_ROWS), x, run),
        }
    }

    /// `a × b / R`, or with no `b`, `a² / R`, where the kernels on [`words`] serve the modulus.
    #[inline(always)]
    fn mul_in_words(&self, a: &L, b: Option<&L>) -> L {
        #[inline(never)]
        fn product<L: Limbs>(ring: &(impl Ring<L> + ?Sized), a: &L, b: &L) -> L {
            words::mul(&ring.params(), a, Some(b))
        }
        #[inline(never)]
        fn square<L: Limbs>(ring: &(impl Ring<L> + ?Sized), a: &L) -> L {
            words::mul(&ring.params(), a, None)
        }
        match b {
            None if words::HAS_SQUARE => square(self, a),
            _ => product(self, a, b.unwrap_or(a)),
        }
    }

    /// A product where it is not worth inlining.
    #[inline]
    fn product<const SECRET: bool>(&self, a: &L, b: &L) -> L {
        if const { words::suit::<SECRET, L>() } && words::serve::<SECRET, L>(&self.params()) {
            return self.mul_in_words(a, Some(b));
        }
        let mut x = *a;
        self.run::<SECRET>(view_mut(&mut x), Run::times(view(b)));
        x
    }

    /// `a`, squared so many times.
    #[inline]
    fn squared<const SECRET: bool>(&self, a: &L, squarings: u64) -> L {
        let mut x = *a;
        self.run::<SECRET>(view_mut(&mut x), Run { squarings, factor: &[] });
        x
    }

    /// A form to a public exponent above zero.
    #[inline(never)]
    fn pow<const SECRET: bool>(&self, base: &L, exponent: ExponentBits<'_>) -> L {
        let (mut x, mut table) = (*base, [L::ZERO; TABLE]);
        power(view_mut(&mut x), exponent, view_mut(&mut table), &mut |x, run| {
            self.run::<SECRET>(x, run)
        });
        x
    }

    /// The form of a public limb.
    #[inline(never)]
    fn small(&self, value: u64) -> L {
        self.params().enter(&resized(&[value]))
    }
}

/// A modulus of which nothing is known until run time.
impl<L: Limbs> Ring<L> for Params<L> {
    #[inline(always)]
    fn params(&self) -> Self {
        *self
    }
}

/// A modulus that has been prepared for Montgomery's reduction.
#[allow(dead_code, reason = "for `Secret`")]
pub struct InMontgomery<'a, L>(pub &'a Params<L>);

impl<L: Limbs> Ring<L> for InMontgomery<'_, L> {
    #[inline(always)]
    fn params(&self) -> Params<L> {
        self.0.as_montgomery()
    }
}
