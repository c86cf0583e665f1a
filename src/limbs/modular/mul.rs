//! The product of a modulus of up to eight limbs, inline: on the processor's rows, or on their portable twin.

use super::way::Way;
use super::{Params, Reduction, redc};
use crate::limbs::arch::Multiplier;
use crate::limbs::ct;
use crate::limbs::slice::in_limbs;
use crate::limbs::target::{BRANCHES, COMPACT, FEW_LOCALS};
use crate::width::{Limbs, view};

/// The token of the rows, if this processor has them for `L`.
#[inline(always)]
pub fn kernel<L: Limbs>() -> Option<Multiplier> {
    if const { has_rows::<L>() } { Multiplier::detect() } else { None }
}

const fn has_rows<L: Limbs>() -> bool {
    Multiplier::HAS_ROWS && !COMPACT && L::LEN >= 3 && L::LEN <= 8
}

/// Whether one reduction for a whole sum of products pays. It takes more locals than CosmWasm allows.
pub const fn sums_before_reducing(way: Way) -> bool {
    matches!(way, Way::Limbs | Way::Digits) && !FEW_LOCALS
}

impl<L: Limbs> Params<L> {
    /// `a × b / R`, or with no `b`, `a² / R`.
    #[cfg_attr(gint_optimized, inline(always))]
    pub(super) fn mul_on<const SECRET: bool>(
        &self,
        kernel: Option<Multiplier>,
        a: &L,
        b: Option<&L>,
    ) -> L {
        #[inline(never)]
        fn apart<const SECRET: bool, L: Limbs>(params: Params<L>, a: L, b: Option<L>) -> L {
            params.portable::<SECRET>(&a, b.as_ref())
        }
        #[inline(never)]
        fn called<const SECRET: bool, L: Limbs>(params: &Params<L>, a: &L, b: Option<&L>) -> L {
            params.portable::<SECRET>(a, b)
        }
        match kernel {
            _ if const { COMPACT || FEW_LOCALS } => called::<SECRET, L>(self, a, b),
            _ if const { !has_rows::<L>() } => self.portable::<SECRET>(a, b),
            Some(cpu) => self.reduce_on::<SECRET>(Some(cpu), cpu.rows(a, b)),
            // By value, the operands need not be in memory on the kernel's branch.
            None => in_limbs(apart::<SECRET, L>(*self, *a, b.copied())),
        }
    }

    #[inline(always)]
    pub(super) fn portable<const SECRET: bool>(&self, a: &L, b: Option<&L>) -> L {
        if SECRET {
            self.secret_reduce(ct::product(a, b))
        } else {
            self.reduce(self.whole_product(a, b))
        }
    }

    /// `t / R mod m`, for a `t` below `m × 2^(64 × len)`.
    #[inline(always)]
    fn reduce_on<const SECRET: bool>(&self, kernel: Option<Multiplier>, t: [L; 2]) -> L {
        match (kernel, self.reduction) {
            (Some(cpu), Reduction::Montgomery) if const { has_rows::<L>() } => {
                self.settle::<SECRET>(cpu.reduce_rows(&t, self.limbs(), self.inverse))
            }
            (None, _) if !SECRET => self.reduce(t),
            _ => self.settle::<SECRET>(Self::carrying::<SECRET>(&self.terms::<SECRET>(t))),
        }
    }

    /// The same for a secret, with no kernel.
    #[cfg_attr(gint_optimized, inline(always))]
    pub(super) fn secret_reduce(&self, t: [L; 2]) -> L {
        self.reduce_on::<true>(None, t)
    }

    /// A count `k` for which `k × m` is at most `2^(64 × LEN)`. So many products add less than `m` to the high
    /// half of a sum.
    pub const fn room(&self) -> usize {
        (1 << 14) / ((view(&self.m)[L::LEN - 1] >> 50) as usize + 1)
    }

    /// The sum of each `a × b / R`. The caller keeps `room` in a constant, so that no division runs.
    #[inline(always)]
    pub(super) fn sum_of_products<const SECRET: bool>(&self, pairs: &[[&L; 2]], room: usize) -> L {
        match kernel::<L>() {
            cpu @ Some(_) => self.sum_on::<SECRET>(cpu, pairs, room),
            None => self.sum_on::<SECRET>(None, pairs, room),
        }
    }

    /// After each group of `room` products the high half is brought below `m`, as a reduction needs.
    #[inline(always)]
    fn sum_on<const SECRET: bool>(
        &self,
        kernel: Option<Multiplier>,
        pairs: &[[&L; 2]],
        room: usize,
    ) -> L {
        let (mut t, mut start) = ([L::ZERO; 2], 0);
        while start < pairs.len() {
            let (group, mut sum) = (&pairs[start..pairs.len().min(start + room)], [L::ZERO; 2]);
            if let (Some(cpu), true) = (kernel, const { has_rows::<L>() }) {
                sum = cpu.sum_of_rows(group);
            } else {
                for &[a, b] in group {
                    sum = Params::carrying::<SECRET>(&[sum, ct::product(a, Some(b))]).0;
                }
            }
            if start > 0 {
                let ([low, high], carry) = Params::carrying::<SECRET>(&[t, sum]);
                sum = [low, self.reduce_once::<SECRET>(&high, carry)];
            }
            (t, start) = (sum, start + room);
        }
        self.reduce_on::<SECRET>(kernel, t)
    }

    #[inline(always)]
    pub(super) const fn terms<const SECRET: bool>(&self, mut t: [L; 2]) -> [L; 2] {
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
    pub(super) const fn is_seldom_over(&self) -> bool {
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
