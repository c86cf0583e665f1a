//! The steps of a Montgomery product over a whole type. None branches on a value.

use super::cpu::Adx;
use super::select::difference_or;
use super::{adx, rows};
use crate::limbs::montgomery::Modulus;
use crate::limbs::pow::{Exponent, in_ring};
use crate::limbs::{COMPACT, reduced};
use crate::width::{Limbs, view, view_mut};
use core::marker::PhantomData;

/// Shows that the processor has these steps for `L`.
#[derive(Clone, Copy)]
pub struct Kernel<L>(Adx, PhantomData<L>);

impl<L: Limbs> Kernel<L> {
    const IN_ROWS: bool = !COMPACT && L::LEN >= 3 && L::LEN <= 8;

    /// Whether any processor has them.
    pub const POSSIBLE: bool = Self::IN_ROWS || L::LEN % 8 == 0;

    #[inline(always)]
    pub fn detect() -> Option<Self> {
        if Self::POSSIBLE { Some(Self(Adx::detect()?, PhantomData)) } else { None }
    }

    /// `a × b`, or with no `b`, `a²`.
    #[inline(always)]
    pub fn product(self, a: &L, b: Option<&L>) -> [L; 2] {
        let mut t = [L::ZERO; 2];
        match b {
            Some(b) if Self::IN_ROWS => t = rows::product(self.0, a, b),
            None if Self::IN_ROWS => t = rows::square(self.0, a),
            Some(b) => adx::product(self.0, view_mut(&mut t), view(a), view(b)),
            None => adx::square(self.0, view_mut(&mut t), view(a)),
        }
        t
    }

    /// A value that is `t / R` modulo `m`, and at most `t / R + m`, as limbs and a carry. `R` spans
    /// all of `L`.
    #[inline(always)]
    pub fn reduce(self, mut t: [L; 2], m: &[u64], inverse: u64) -> (L, u64) {
        if Self::IN_ROWS {
            return rows::reduce(self.0, &t, m, inverse);
        }
        let mut out = L::ZERO;
        adx::reduce(self.0, view_mut(&mut out), view_mut(&mut t), m, inverse);
        (out, 0)
    }

    /// `a − b` if that is not negative, and else `other`, where `L` has conditional moves for that. With
    /// a `carry`, `a` has that for a limb on top.
    #[inline(always)]
    pub fn difference_or(a: &L, carry: Option<u64>, b: &[u64], other: &L) -> Option<L> {
        if const { !COMPACT && L::LEN <= 8 } {
            Some(difference_or(a, carry, b, other))
        } else {
            None
        }
    }
}

/// `base^exponent mod m`, for an odd `m` of at most eight limbs and an exponent above zero.
#[inline]
pub fn pow<L: Limbs>(kernel: Kernel<L>, base: &L, exponent: Exponent<'_>, m: &L) -> L {
    let m = Modulus { len: L::LEN, ..Modulus::new(m) };
    let power = in_ring(
        &m.enter(base),
        exponent,
        #[inline(always)]
        |x, y| {
            let (sum, carry) = kernel.reduce(kernel.product(x, y), view(&m.limbs), m.inverse);
            *x = difference_or(&sum, Some(carry), view(&m.limbs), &sum);
        },
    );
    // Dividing a value below `R` by `R` leaves at most `m`.
    reduced::reduce_once(
        &kernel.reduce([power, L::ZERO], view(&m.limbs), m.inverse).0,
        false,
        &m.limbs,
    )
}
