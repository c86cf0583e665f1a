//! A modulus as a type. Each operation here hands its operands to the modulus's [way](super::way).

use super::pow::{Run, TABLE, power};
use super::scale::Estimate;
use super::way::{Way, by_way};
use super::{ExponentBits, Params, Reduction, digits, mul, registers, slices, words};
use crate::limbs::slice::resized;
use crate::width::{Limbs, view, view_mut};

/// What `params` writes as a constant is a constant in each function that takes the ring, even one that is a call.
pub trait Ring<L: Limbs>: Sized {
    /// The modulus, if it is known when compiling.
    const CONSTANT: Option<Params<L>> = None;

    /// The way of a public value, and that of a secret.
    const WAYS: [Way; 2] = {
        let reduction =
            if let Some(m) = Self::CONSTANT { m.reduction } else { Reduction::Montgomery };
        [Way::of::<L>(false, reduction), Way::of::<L>(true, reduction)]
    };

    fn params(&self) -> Params<L>;

    /// [`Params::limbs`], where they lie, so that a long modulus is not copied.
    fn limbs(&self) -> &[u64];

    /// The form of `2^(64 × len)`, by which a secret enters its form.
    #[cfg(feature = "ct")]
    fn radix(&self) -> L;

    /// `a ± b`.
    #[inline(always)]
    fn sum<const SECRET: bool, const SUB: bool>(&self, a: &L, b: &L) -> L {
        by_way!(Self::WAYS[SECRET as usize],
            Registers => registers::sum::<SUB, L>(self, a, b),
            Words => words::sum::<SUB, L>(self, a, b),
            _ => if SUB { self.params().sub::<SECRET>(a, b) } else { self.params().add::<SECRET>(a, b) },
        )
    }

    /// `a × b / R`, or with no `b`, `a² / R`. Except on a precompile, `b` may be any value of the modulus's limbs if
    /// the reduction is Montgomery's, or if `a` is 1.
    #[inline(always)]
    fn mul<const SECRET: bool>(&self, a: &L, b: Option<&L>) -> L {
        by_way!(Self::WAYS[SECRET as usize],
            Precompile => crate::limbs::arch::zkvm::product::<SECRET, L>(a, b.unwrap_or(a), self.limbs()),
            Registers => registers::mul(self, a, b),
            Words => words::mul(self, a, b),
            Slices => slices::mul::<SECRET, L>(self, a, b),
            Digits => digits::mul::<SECRET, L>(&self.params(), a, b),
            _ => self.params().mul_on::<SECRET>(mul::kernel::<L>(), a, b),
        )
    }

    /// `a × k`, for a constant modulus.
    #[inline(always)]
    fn scale<const SECRET: bool>(&self, a: &L, k: u32) -> L {
        by_way!(Self::WAYS[SECRET as usize],
            Registers => registers::scale(self, a, k),
            Words => words::scale(self, a, k),
            _ => self.params().scale::<SECRET>(Estimate::of::<L, Self>(), a, k),
        )
    }

    /// The sum of each `a × b / R`, for a constant modulus.
    #[inline(always)]
    fn sum_of_products<const SECRET: bool>(&self, pairs: &[[&L; 2]]) -> L {
        if const { mul::sums_before_reducing(Self::WAYS[SECRET as usize]) } {
            return self
                .params()
                .sum_of_products::<SECRET>(pairs, const { Self::CONSTANT.unwrap().room() });
        }
        let mut sum = L::ZERO;
        for &[a, b] in pairs {
            sum = self.sum::<SECRET, false>(&sum, &self.mul::<SECRET>(a, Some(b)));
        }
        sum
    }

    /// Applies a run of products to the form `x`.
    #[inline(never)]
    fn run<const SECRET: bool>(&self, x: &mut [u64], run: Run<'_>) {
        by_way!(Self::WAYS[SECRET as usize],
            Words => run.each(|factor| words::mul_assign::<false, L>(self, x, factor)),
            // Each branch knows its kernel, so no product asks again.
            Limbs => match (self.params(), mul::kernel::<L>()) {
                (m, cpu @ Some(_)) => run.on(x, #[inline(always)] |a, b| m.mul_on::<SECRET>(cpu, a, b)),
                (m, None) => run.on(x, #[inline(always)] |a, b| m.mul_on::<SECRET>(None, a, b)),
            },
            _ => run.on(x, #[inline(always)] |a, b| self.mul::<SECRET>(a, b)),
        )
    }

    /// [`mul`](Self::mul), where it is not worth inlining.
    #[inline]
    fn product<const SECRET: bool>(&self, a: &L, b: &L) -> L {
        if const { !matches!(Self::WAYS[SECRET as usize], Way::Limbs | Way::Digits) } {
            return self.mul::<SECRET>(a, Some(b));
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

    /// The same, if the exponent is too short for a table. It is inline, so that a constant exponent leaves only its
    /// products.
    #[inline(always)]
    fn short_pow<const SECRET: bool>(&self, base: &L, exponent: &[u64]) -> Option<L> {
        let (low, mut x) = (exponent[0], *base);
        if low == 0 || low >> 20 != 0 || exponent[1..].iter().any(|&limb| limb != 0) {
            return None;
        }
        for i in (0..(low as u32 | 1).ilog2()).rev() {
            self.mul_assign::<SECRET>(&mut x, None);
            if low as u32 >> i & 1 == 1 {
                self.mul_assign::<SECRET>(&mut x, Some(base));
            }
        }
        Some(x)
    }

    /// [`mul`](Self::mul) in place, which spares firmware a long value's stack.
    #[inline(always)]
    fn mul_assign<const SECRET: bool>(&self, x: &mut L, factor: Option<&L>) {
        by_way!(Self::WAYS[SECRET as usize],
            Words => words::mul_assign::<true, L>(self, view_mut(x), factor.map(view)),
            _ => *x = self.mul::<SECRET>(x, factor),
        )
    }

    /// The form of a public limb.
    #[inline(never)]
    fn small(&self, value: u64) -> L {
        self.params().enter(&resized(&[value]))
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

/// `a × b` as its low and high halves, in constant time.
#[cfg(feature = "ct")]
#[inline(always)]
pub fn secret_product<L: Limbs>(a: &L, b: &L) -> [L; 2] {
    let mut t = [L::ZERO; 2];
    match mul::kernel::<L>() {
        Some(cpu) if const { L::LEN <= 8 } => t = cpu.rows(a, Some(b)),
        _ => by_way!(Way::of::<L>(true, Reduction::Montgomery),
            Limbs | Digits => t = crate::limbs::ct::product(a, Some(b)),
            _ => slices::product::<true>(view_mut(&mut t), view(a), Some(view(b))),
        ),
    }
    t
}
