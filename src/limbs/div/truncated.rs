//! Algorithm D for when only the quotient is wanted.
//!
//! It skips each product below the divisor's second limb from the top, which is up to half the work
//! for a long quotient and nearly all for a short one. The result is nearly always certain. Where
//! it is not, as for an exact division or a step that needs a correction, the caller divides in
//! full.

use super::knuth::top_pair;
use super::prepared::Normalized;
use super::reciprocal::div_3by2;
use crate::limbs::mul::row;
use crate::limbs::shift::left_into;
use crate::limbs::slice::{head, head_mut, part_mut, tail};
use crate::limbs::word::{join, min};
use crate::width::{Limbs, view_mut};

/// Whether a division of these lengths has anything to skip.
#[inline(always)]
pub const fn applies(dividend: usize, divisor: usize) -> bool {
    divisor > 2 && dividend >= divisor
}

/// Normalizes into `out` as many top limbs of `d` as a dividend of `len` limbs needs.
#[inline(always)]
pub const fn divisor<'a>(out: &'a mut [u64], d: &[u64], len: usize, shift: u32) -> &'a [u64] {
    let skipped = d.len().saturating_sub(len + 2 - d.len());
    left_into(out, tail(d, skipped), if skipped > 0 { d[skipped - 1] } else { 0 }, shift);
    head(out, d.len() - skipped)
}

/// Writes the quotient of `a`, and returns whether it is certain. `S` has a limb more than it.
#[inline(always)]
pub const fn divide<S: Limbs>(q: &mut [u64], a: &[u64], d: &Normalized<'_>) -> bool {
    let mut scratch = S::ZERO;
    let mut division = Division::start(view_mut(&mut scratch), a, d);
    let q = head_mut(q, division.rest.len());
    let mut j = q.len();
    while j > 0 {
        j -= 1;
        let Some((limb, out, row)) = division.estimate(j) else { return false };
        q[j] = limb;
        let borrow = row::sub_mul(out, row, limb);
        if !division.settle(borrow) {
            return false;
        }
    }
    division.is_certain()
}

pub struct Division<'a> {
    /// The top two limbs of the remainder.
    top: u128,
    /// The remainder's other limbs down to the cut, one for each limb of the quotient.
    pub rest: &'a mut [u64],
    d_top: u128,
    d_rest: &'a [u64],
    reciprocal: u64,
}

impl<'a> Division<'a> {
    #[inline(always)]
    pub const fn start(scratch: &'a mut [u64], a: &[u64], d: &Normalized<'a>) -> Self {
        let kept = tail(a, d.len - 2);
        let high = left_into(scratch, kept, a[d.len - 3], d.shift);
        let top = join(scratch[kept.len() - 1], high);
        Self {
            top,
            rest: head_mut(scratch, kept.len() - 1),
            d_top: top_pair(d.limbs),
            d_rest: head(d.limbs, d.limbs.len() - 2),
            reciprocal: d.reciprocal,
        }
    }

    /// Limb `j` of the quotient, the limbs that its row is taken from, and that row's factor.
    #[inline(always)]
    pub const fn estimate(&mut self, j: usize) -> Option<(u64, &mut [u64], &'a [u64])> {
        if self.top >= self.d_top {
            return None;
        }
        let q;
        (q, self.top) = div_3by2(self.rest[j], self.top, self.d_top, self.reciprocal);
        let len = min(j, self.d_rest.len());
        Some((q, part_mut(self.rest, j - len, len), tail(self.d_rest, self.d_rest.len() - len)))
    }

    /// Takes the row's borrow; returns whether the estimate stands.
    #[inline(always)]
    pub const fn settle(&mut self, borrow: u64) -> bool {
        let negative;
        (self.top, negative) = self.top.overflowing_sub(borrow as u128);
        !negative
    }

    /// Each quotient limb skipped less than one unit of the remainder's top limb, so the true
    /// remainder is not negative if that limb is at least their number.
    #[inline(always)]
    pub const fn is_certain(&self) -> bool {
        self.top >> 64 >= self.rest.len() as u128
    }
}
