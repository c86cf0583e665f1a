//! Products, and the choice among the reductions and the processor's kernels for them.

use super::kernel::Kernel;
use super::{Params, Reduction, digits, redc, rows, sum};
use crate::limbs::add::carrying;
use crate::limbs::slice::{in_limbs, resized};
use crate::limbs::target::{BRANCHES, COMPACT, ENDLESS_REGISTERS, FEW_LOCALS, NARROW};
use crate::limbs::word::{mac, mask};
use crate::limbs::{ct, mul};
use crate::width::{Limbs, view};

impl<L: Limbs> Params<L> {
    /// `a × b / R`, or with no `b`, `a² / R`. In Montgomery's form, one factor may be any value below `R`.
    #[inline(always)]
    pub fn mul<const SECRET: bool>(&self, a: &L, b: Option<&L>) -> L {
        self.mul_on::<SECRET>(self.kernel(), a, b)
    }

    #[inline(always)]
    pub(super) fn kernel(&self) -> Option<Kernel<L>> {
        Kernel::detect(self.limbs().len())
    }

    /// [`mul`](Self::mul), for a loop that asks for the kernel once.
    #[cfg_attr(gint_optimized, inline(always))]
    pub(super) fn mul_on<const SECRET: bool>(
        &self,
        kernel: Option<Kernel<L>>,
        a: &L,
        b: Option<&L>,
    ) -> L {
        #[inline(never)]
        fn apart<const SECRET: bool, L: Limbs>(params: Params<L>, a: L, b: Option<L>) -> L {
            params.portable::<SECRET>(&a, b.as_ref())
        }
        #[inline(never)]
        fn called<const SECRET: bool, L: Limbs>(
            params: &Params<L>,
            kernel: Option<Kernel<L>>,
            a: &L,
            b: Option<&L>,
        ) -> L {
            match kernel {
                Some(kernel) if Kernel::<L>::POSSIBLE => {
                    params.reduce_on::<SECRET>(kernel, kernel.product(a, b))
                }
                _ => params.portable::<SECRET>(a, b),
            }
        }
        #[cfg(gint_precompile)]
        if let Reduction::Precompile = self.reduction {
            return crate::limbs::arch::zkvm::product::<SECRET, L>(a, b.unwrap_or(a), self.limbs());
        }
        if const { rows::suit::<L>() } && rows::serve(self) {
            let mut x = *a;
            rows::scale::<SECRET, L>(&mut x, b, self.limbs(), self.inverse);
            return x;
        }
        match kernel {
            _ if const { L::LEN > 8 || COMPACT || FEW_LOCALS } => {
                called::<SECRET, L>(self, kernel, a, b)
            }
            _ if !Kernel::<L>::POSSIBLE => self.portable::<SECRET>(a, b),
            Some(kernel) => self.reduce_on::<SECRET>(kernel, kernel.product(a, b)),
            // By value, the operands need not be in memory on the kernel's branch.
            None => in_limbs(apart::<SECRET, L>(*self, *a, b.copied())),
        }
    }

    /// The sum of the whole products, not reduced. `L` must hold the sum of the second factors.
    #[inline(always)]
    pub(super) fn whole_products<const SECRET: bool>(
        kernel: Option<Kernel<L>>,
        pairs: &[[&L; 2]],
    ) -> [L; 2] {
        if let (Some(kernel), true) = (kernel, Kernel::<L>::IN_ROWS) {
            return kernel.sum_of_products(pairs);
        }
        let mut sum = [L::ZERO; 2];
        for &[a, b] in pairs {
            let product = match kernel {
                Some(kernel) => kernel.product(a, Some(b)),
                None => ct::product(a, Some(b), L::LEN),
            };
            sum = Params::carrying::<SECRET>(&[sum, product]).0;
        }
        sum
    }

    /// Reduces what `whole` works out, and gives both the same kernel.
    #[inline(always)]
    pub(super) fn reduce_whole<const SECRET: bool>(
        &self,
        whole: impl Fn(Option<Kernel<L>>) -> [L; 2],
    ) -> L {
        match self.kernel() {
            Some(kernel) => self.reduce_on::<SECRET>(kernel, whole(Some(kernel))),
            None if SECRET => self.secret_reduce(whole(None)),
            None => self.reduce(whole(None)),
        }
    }

    #[inline(always)]
    fn reduce_on<const SECRET: bool>(&self, kernel: Kernel<L>, t: [L; 2]) -> L {
        self.settle::<SECRET>(match self.reduction {
            Reduction::Montgomery => kernel.reduce(t, self.limbs(), self.inverse),
            _ => Self::carrying::<SECRET>(&self.terms::<SECRET>(t)),
        })
    }

    #[inline(always)]
    fn portable<const SECRET: bool>(&self, a: &L, b: Option<&L>) -> L {
        let has_digits = const { ENDLESS_REGISTERS && !COMPACT && L::LEN <= digits::MAX_LIMBS };
        match self.reduction {
            Reduction::Montgomery if has_digits && self.len == L::LEN => {
                self.settle::<SECRET>(digits::product(a, b, &self.m, self.inverse))
            }
            _ if SECRET => self.secret_reduce(ct::product(a, b, self.limbs().len())),
            _ => self.reduce(self.whole_product(a, b)),
        }
    }

    /// [`mul`](Self::mul) for public values, with no kernel.
    #[inline]
    pub const fn const_mul(&self, a: &L, b: Option<&L>) -> L {
        self.reduce(self.whole_product(a, b))
    }

    /// The same for two factors, by the plain rows that secrets take. The compiler allows a `const` only two
    /// million steps, and it evaluates those rows in the fewest.
    #[inline]
    pub const fn lean_mul(&self, a: &L, b: &L) -> L {
        if self.len < L::LEN || const { L::LEN == 1 || L::LEN > 8 || cfg!(gint_precompile) } {
            return self.const_mul(a, Some(b));
        }
        self.finish(self.terms::<true>(mul::strip::whole(a, b)))
    }

    #[inline(always)]
    const fn whole_product(&self, a: &L, b: Option<&L>) -> [L; 2] {
        match b {
            // A form's limbs are seldom zero, so the product that skips those gains nothing.
            _ if const { BRANCHES && L::LEN <= 8 } => ct::product(a, b, self.limbs().len()),
            Some(b) => mul::full_width(a, b),
            None => mul::square(a),
        }
    }

    /// `t / R mod m`, for a public `t` below `m × 2^(64 × len)`.
    #[cfg_attr(gint_optimized, inline(always))]
    pub const fn reduce(&self, t: [L; 2]) -> L {
        #[cfg(gint_precompile)]
        if let Reduction::Precompile = self.reduction {
            return crate::limbs::div::remainder(&t, &self.m);
        }
        if L::LEN == 1 && !NARROW {
            // For one limb, this subtracts the multiple of `m` that the longer reductions add. The low limbs
            // then cancel, so there is no carry to wait for.
            let (m, t) = (view(&self.m)[0], view(&t));
            let q = t[0].wrapping_mul(self.inverse.wrapping_neg());
            let (rest, borrow) = t[1].overflowing_sub(mac(q, m, 0, 0).1);
            return resized(&[rest.wrapping_add(m & mask(borrow))]);
        }
        self.finish(self.terms::<false>(t))
    }

    /// Adds the two terms of a reduction, and brings their sum below `m`, with no kernel.
    #[inline(always)]
    const fn finish(&self, [a, b]: [L; 2]) -> L {
        let (x, carry) = carrying::<false, L>(&a, &b, false);
        if self.is_seldom_over() {
            self.reduce_seldom(&x, carry)
        } else {
            sum::reduce_once(&x, carry, &self.m)
        }
    }

    /// [`reduce`](Self::reduce) for a secret.
    #[cfg_attr(gint_optimized, inline(always))]
    pub fn secret_reduce(&self, t: [L; 2]) -> L {
        #[cfg(all(gint_precompile, feature = "ct"))]
        if let Reduction::Precompile = self.reduction {
            return ct::div::div_rem(&t, &[self.m, L::ZERO]).1[0];
        }
        self.settle::<true>(Self::carrying::<true>(&self.terms::<true>(t)))
    }

    #[inline(always)]
    const fn terms<const SECRET: bool>(&self, mut t: [L; 2]) -> [L; 2] {
        match self.reduction {
            Reduction::Montgomery => redc::terms::<SECRET, L>(&mut t, self.limbs(), self.inverse),
            Reduction::Crandall => self.fold.terms::<SECRET, L>(&t),
            #[cfg(gint_precompile)]
            Reduction::Precompile => unreachable!(),
        }
    }

    /// Whether a branch is the best last correction. A Montgomery product is `m` or more in about `m / 4R` of
    /// all cases, which a spare bit brings below an eighth. A folded product hardly ever is.
    #[inline(always)]
    const fn is_seldom_over(&self) -> bool {
        BRANCHES || self.spare_bit || matches!(self.reduction, Reduction::Crandall)
    }

    /// Brings a reduced product from below `2m` to below `m`.
    #[inline(always)]
    pub(super) fn settle<const SECRET: bool>(&self, (x, carry): (L, u64)) -> L {
        if !SECRET && self.is_seldom_over() {
            self.reduce_seldom(&x, carry != 0)
        } else {
            self.reduce_once::<SECRET>(&x, carry)
        }
    }
}
