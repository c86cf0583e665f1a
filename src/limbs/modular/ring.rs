//! A modulus as a type. Its operations take and give values in Montgomery form.

use super::pow::{Run, power};
use super::{ExponentBits, Params, Reduction, sum};
use crate::limbs::mode::{Minus, Plus, Sign, Timing};
use crate::limbs::{backend, backend::tuning::POWER_TABLE, slice::resized};
use crate::width::{Limbs, view, view_mut};

/// What `params` writes as a constant is a constant in each function that takes the ring, even one
/// that is a call.
pub trait Ring<L: Limbs>: Sized {
    /// The modulus, if it is known when compiling.
    const CONSTANT: Option<Params<L>> = None;

    const REDUCTION: Reduction =
        if let Some(m) = Self::CONSTANT { m.reduction } else { Reduction::Montgomery };

    fn params(&self) -> Params<L>;

    /// [`Params::limbs`], where they lie, so that a long modulus is not copied.
    fn limbs(&self) -> &[u64];

    /// `2^(64 × len)` in Montgomery form, by which a secret gets there.
    #[cfg(feature = "ct")]
    fn radix(&self) -> L;

    /// `a ± b`.
    #[inline(always)]
    fn sum<T: Timing, S: Sign>(&self, a: &L, b: &L) -> L {
        backend::sum_mod::<T, S, L>(self, a, b)
    }

    #[inline(always)]
    fn add<T: Timing>(&self, a: &L, b: &L) -> L {
        self.sum::<T, Plus>(a, b)
    }

    #[inline(always)]
    fn sub<T: Timing>(&self, a: &L, b: &L) -> L {
        self.sum::<T, Minus>(a, b)
    }

    /// `a × b / R`, or with no `b`, `a² / R`. Except on a precompile, `b` may be any value of the
    /// modulus's limbs if the reduction is Montgomery's, or if `a` is 1.
    #[inline(always)]
    fn mul<T: Timing>(&self, a: &L, b: Option<&L>) -> L {
        backend::mul_mod::<T, L, Self>(self, a, b)
    }

    /// [`mul`](Self::mul), where it is not worth inlining.
    #[inline]
    fn product<T: Timing>(&self, a: &L, b: &L) -> L {
        backend::mul_mod_out_of_line::<T, L, Self>(self, a, b)
    }

    /// `a × k`, for a constant modulus.
    #[inline(always)]
    fn mul_small<T: Timing>(&self, a: &L, k: u32) -> L {
        backend::mul_small_mod::<T, L, Self>(self, a, k)
    }

    /// The sum of each `a × b / R`, for a constant modulus.
    #[inline(always)]
    fn sum_of_products<T: Timing>(&self, pairs: &[[&L; 2]]) -> L {
        backend::sum_of_products_mod::<T, L, Self>(self, pairs)
    }

    /// The same, with a reduction for each product.
    #[inline(always)]
    fn sum_each_product<T: Timing>(&self, pairs: &[[&L; 2]]) -> L {
        let mut sum = L::ZERO;
        for &[a, b] in pairs {
            sum = self.add::<T>(&sum, &self.mul::<T>(a, Some(b)));
        }
        sum
    }

    /// The sum of each `a × b`, with its high half below `m`, as one reduction needs. `of_group`
    /// sums so few products that they add less than `m` to that half.
    #[inline(always)]
    fn unreduced_sum<T: Timing>(
        &self,
        pairs: &[[&L; 2]],
        of_group: impl Fn(&[[&L; 2]]) -> [L; 2],
    ) -> [L; 2] {
        // `room × m` is at most `2^(64 × LEN)`. It is a constant, so that no division runs.
        let room = const { (1 << 14) / ((view(&Self::CONSTANT.unwrap().m)[L::LEN - 1] >> 50) + 1) };
        let (mut t, mut start) = ([L::ZERO; 2], 0);
        while start < pairs.len() {
            let mut sum = of_group(&pairs[start..pairs.len().min(start + room as usize)]);
            if start > 0 {
                let ([low, high], carry) = sum::carrying::<T, _>(&t, &sum);
                sum = [low, self.params().reduce_once::<T>(&high, carry)];
            }
            (t, start) = (sum, start + room as usize);
        }
        t
    }

    /// Applies a run of products to `x`.
    #[inline(never)]
    fn run<T: Timing>(&self, x: &mut [u64], run: Run<'_>) {
        backend::run_mod::<T, L>(self, x, run);
    }

    /// `a`, squared so many times.
    #[inline]
    fn squared<T: Timing>(&self, a: &L, squarings: u64) -> L {
        let mut x = *a;
        self.run::<T>(view_mut(&mut x), Run { squarings, factor: &[] });
        x
    }

    /// A value to a public exponent above zero.
    #[inline(never)]
    fn pow<T: Timing>(&self, base: &L, exponent: ExponentBits<'_>) -> L {
        let (mut x, mut table) = (*base, [L::ZERO; POWER_TABLE]);
        power(view_mut(&mut x), exponent, view_mut(&mut table), &mut |x, run| {
            self.run::<T>(x, run)
        });
        x
    }

    /// The same, if the exponent is too short for a table. It is inline, so that a constant
    /// exponent leaves only its products.
    #[inline(always)]
    fn short_pow<T: Timing>(&self, base: &L, exponent: &[u64]) -> Option<L> {
        let (low, mut x) = (exponent[0], *base);
        if low == 0 || low >> 20 != 0 || exponent[1..].iter().any(|&limb| limb != 0) {
            return None;
        }
        for i in (0..(low as u32 | 1).ilog2()).rev() {
            backend::mul_mod_assign::<T, L>(self, &mut x, None);
            if low as u32 >> i & 1 == 1 {
                backend::mul_mod_assign::<T, L>(self, &mut x, Some(base));
            }
        }
        Some(x)
    }

    /// A public limb in Montgomery form.
    #[inline(never)]
    fn small(&self, value: u64) -> L {
        self.params().to_montgomery(&resized(&[value]))
    }
}

/// A modulus that is known only at run time, and so takes Montgomery's reduction.
impl<L: Limbs> Ring<L> for Params<L> {
    #[inline(always)]
    fn params(&self) -> Self {
        self.as_montgomery()
    }

    #[inline(always)]
    fn limbs(&self) -> &[u64] {
        self.of_len(view(&self.m))
    }

    #[cfg(feature = "ct")]
    #[inline(always)]
    fn radix(&self) -> L {
        self.squared.unwrap()
    }
}
