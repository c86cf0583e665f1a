//! Picks among a processor's products by the width of a type.

use crate::limbs::arch::{self, Multiplier};
use crate::limbs::{COMPACT, ct};
use crate::width::{Concat, Limbs, view, view_mut};
use core::marker::PhantomData;

/// Shows that the processor has the steps of a Montgomery product for so many low limbs of `L`.
#[derive(Clone, Copy)]
pub struct Kernel<L>(Multiplier, usize, PhantomData<L>);

impl<L: Limbs> Kernel<L> {
    /// Whether the values stay in registers.
    pub const IN_ROWS: bool = Multiplier::HAS_ROWS && !COMPACT && L::LEN >= 3 && L::LEN <= 8;

    /// Whether any processor of this family has them.
    pub const POSSIBLE: bool = Self::IN_ROWS || L::LEN >= Multiplier::SHORTEST_STRIP;

    /// Whether `L` takes the processor's `difference_or`.
    pub const SELECTS: bool = arch::SELECTS && !COMPACT && L::LEN <= 8;

    #[inline(always)]
    pub fn detect(len: usize) -> Option<Self> {
        if Self::IN_ROWS || Self::POSSIBLE && len >= Multiplier::SHORTEST_STRIP {
            Some(Self(Multiplier::detect()?, len, PhantomData))
        } else {
            None
        }
    }

    /// `a × b`, or with no `b`, `a²`.
    #[inline(always)]
    pub fn product(self, a: &L, b: Option<&L>) -> [L; 2] {
        if Self::IN_ROWS {
            return self.0.rows(a, b);
        }
        let mut t = [L::ZERO; 2];
        self.0.product(&mut view_mut(&mut t)[..2 * self.1], &view(a)[..self.1], b.map(view));
        t
    }

    /// The sum of the products, where `L` is [in rows](Self::IN_ROWS) and holds the sum of the second factors.
    #[inline(always)]
    pub fn sum_of_products(self, pairs: &[[&L; 2]]) -> [L; 2] {
        self.0.sum_of_rows(pairs)
    }

    /// A value that is `t / R` modulo `m`, and at most `t / R + m`, as limbs and a carry.
    #[inline(always)]
    pub fn reduce(self, mut t: [L; 2], m: &[u64], inverse: u64) -> (L, u64) {
        if Self::IN_ROWS {
            return self.0.reduce_rows(&t, m, inverse);
        }
        let (mut out, n) = (Concat(L::ZERO, 0), self.1);
        let (limbs, t) = (view_mut(&mut out), &mut view_mut(&mut t)[..2 * n]);
        limbs[n] = self.0.reduce(&mut limbs[..n], t, m, inverse);
        (out.0, out.1)
    }
}

/// `a × b` as its low and high halves, in constant time.
#[allow(dead_code, reason = "for `Secret`")]
#[inline(always)]
pub fn secret_product<L: Limbs>(a: &L, b: &L) -> [L; 2] {
    match Kernel::detect(L::LEN) {
        Some(kernel) => kernel.product(a, Some(b)),
        None => ct::product(a, Some(b), L::LEN),
    }
}
