//! The steps of a Montgomery product. Only [`long_power`] branches on a value.

#[cfg(gint_avx512)]
mod ifma;
mod rows;
mod select;
mod strips;

use super::adx;
use super::cpu::Adx;
use crate::limbs::COMPACT;
use crate::limbs::add::sub_assign;
use crate::limbs::arch::opaque::opaque;
use crate::limbs::modular::{ExponentBits, Params, pow, sum};
use crate::limbs::slice::resized;
use crate::width::{Concat, Limbs, view, view_mut};
use core::marker::PhantomData;

/// Shows that the processor has these steps for so many low limbs of `L`.
#[derive(Clone, Copy)]
pub struct Kernel<L>(Adx, usize, PhantomData<L>);

impl<L: Limbs> Kernel<L> {
    /// Whether the values stay in registers.
    pub const IN_ROWS: bool = !COMPACT && L::LEN >= 3 && L::LEN <= 8;

    /// Whether any processor has them.
    pub const POSSIBLE: bool = Self::IN_ROWS || L::LEN >= 8;

    /// Whether `L` has [`difference_or`](Self::difference_or), which needs no token.
    pub const SELECTS: bool = !COMPACT && L::LEN <= 8;

    #[inline(always)]
    pub fn detect(len: usize) -> Option<Self> {
        if Self::IN_ROWS || Self::POSSIBLE && len >= 8 {
            Some(Self(Adx::detect()?, len, PhantomData))
        } else {
            None
        }
    }

    /// `a × b`, or with no `b`, `a²`.
    #[cfg_attr(not(gint_operators = "free"), inline(always))]
    pub fn product(self, a: &L, b: Option<&L>) -> [L; 2] {
        if Self::IN_ROWS {
            return rows::product(self.0, a, b);
        }
        let mut t = [L::ZERO; 2];
        strips::product(
            self.0,
            &mut view_mut(&mut t)[..2 * self.1],
            &view(a)[..self.1],
            b.map(view),
        );
        t
    }

    /// The sum of the products, where `L` is [in rows](Self::IN_ROWS) and holds the sum of the second factors.
    #[cfg_attr(not(gint_operators = "free"), inline(always))]
    pub fn sum_of_products(self, pairs: &[[&L; 2]]) -> [L; 2] {
        rows::sum_of_products(self.0, pairs)
    }

    /// A value that is `t / R` modulo `m`, and at most `t / R + m`, as limbs and a carry.
    #[cfg_attr(not(gint_operators = "free"), inline(always))]
    pub fn reduce(self, mut t: [L; 2], m: &[u64], inverse: u64) -> (L, u64) {
        if Self::IN_ROWS {
            return rows::reduce(self.0, &t, m, inverse);
        }
        let (mut out, n) = (Concat(L::ZERO, 0), self.1);
        let (limbs, t) = (view_mut(&mut out), &mut view_mut(&mut t)[..2 * n]);
        limbs[n] = opaque(strips::reduce(self.0, &mut limbs[..n], t, m, inverse).into());
        (out.0, out.1)
    }

    /// `a − b` if that is not negative, and else `other`. With a `carry`, `a` has that for a limb on top.
    #[inline(always)]
    pub fn difference_or(a: &L, carry: Option<u64>, b: &[u64], other: &L) -> L {
        select::difference_or(a, carry, b, other)
    }
}

/// `base^exponent mod m` for an exponent above zero, if the processor has a loop of its own for so long a modulus.
#[inline(always)]
pub fn long_power<L: Limbs>(params: &Params<L>, base: &L, exponent: ExponentBits<'_>) -> Option<L> {
    #[cfg(gint_avx512)]
    if let Some(cpu) = if const { L::LEN >= crate::limbs::thresholds::IFMA } {
        super::Avx512::detect()
    } else {
        None
    } {
        return Some(ifma::pow(cpu, params, base, exponent));
    }
    if const { L::LEN > 8 } {
        Some(on_strips(Adx::detect()?, params, base, exponent))
    } else {
        None
    }
}

/// Values stay below `R` but not always below `m`, which leaves one cheap correction for each product
/// (Gueron, "Efficient software implementations of modular exponentiation", 2012).
pub fn on_strips<L: Limbs>(
    cpu: Adx,
    params: &Params<L>,
    base: &L,
    exponent: ExponentBits<'_>,
) -> L {
    let (n, mut scratch) = (strips::best_length(params.len, L::LEN), [[L::ZERO; 2]; 2]);
    let (m, (t, scratch)) = (&view(&params.m)[..n], view_mut(&mut scratch).split_at_mut(2 * n));
    let mut scale = |x: &mut L, factor: Option<&L>| {
        let (x, factor) = (&mut view_mut(x)[..n], factor.map(|factor| &view(factor)[..n]));
        if n % 8 == 0 {
            adx::split_product(cpu, t, x, factor, scratch);
        } else {
            t.fill(0);
            strips::product(cpu, t, x, factor);
        }
        if strips::reduce(cpu, x, t, m, params.inverse) {
            sub_assign(x, m);
        }
    };
    let mut x = pow::power(&Params { len: n, ..*params }.enter(base), exponent, &mut scale);
    // Dividing a value below `R` by `R` leaves at most `m`.
    scale(&mut x, Some(&resized(&[1])));
    sum::reduce_once(&x, false, &params.m)
}
