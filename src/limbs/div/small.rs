//! Division by one limb.

use super::reciprocal::div_2by1;
use crate::limbs::COMPACT;
use crate::limbs::add::propagate;
use crate::limbs::shift::left_into;
use crate::limbs::slice::{head_mut, tail_mut};
use crate::limbs::word::{funnel_left, join, mask, split, wide};
use crate::limbs::hint::cold_path;

/// The length from which [`folded`] beats [`stepwise`].
pub const FOLD_FROM: usize = 9;

/// Writes `a / d` for `0 < d < 2^32` and returns the remainder.
///
/// One 64-bit division gives `2^64 = m × d + k`, so a remainder `r` above a limb is worth `r × m`
/// in the quotient and leaves `r × k`, which fits one limb. Nothing needs normalizing.
#[inline(always)]
pub const fn by_half_limb(q: &mut [u64], a: &[u64], d: u64) -> u64 {
    debug_assert!(d != 0 && d >> 32 == 0);
    let q = head_mut(q, a.len());
    let (m, k) = (u64::MAX / d, u64::MAX % d + 1);
    let mut r = 0u64;
    let mut i = a.len();
    while i > 0 {
        i -= 1;
        // A carry here is one more 2^64. The wrapped sum is below `r × k`, so `k` more still fits.
        let (sum, carry) = a[i].overflowing_add(r * k);
        let sum = sum + (k & mask(carry));
        // `m` is less than 1 below `2^64 / d`, so the estimate is at most one too small.
        let estimate = split(wide(sum, m)).1;
        let rest = sum - estimate * d;
        let short = rest >= d;
        q[i] = (r + carry as u64) * m + estimate + short as u64;
        r = rest - (d & mask(short));
    }
    r
}

/// Writes `(a << shift) / d` for a normalized `d` with reciprocal `v`, and returns the remainder
/// shifted back.
#[inline]
pub const fn by_limb(q: &mut [u64], a: &[u64], d: u64, v: u64, shift: u32) -> u64 {
    if COMPACT || a.len() < FOLD_FROM {
        stepwise(q, a, d, v, shift)
    } else {
        folded(q, a, d, v, shift)
    }
}

#[inline(always)]
const fn shifted(a: &[u64], i: usize, shift: u32) -> u64 {
    funnel_left(if i > 0 { a[i - 1] } else { 0 }, a[i], shift)
}

/// [`by_limb`] with one 2-by-1 step for each limb.
#[inline(always)]
pub const fn stepwise(q: &mut [u64], a: &[u64], d: u64, v: u64, shift: u32) -> u64 {
    let q = head_mut(q, a.len());
    let mut r = funnel_left(a[a.len() - 1], 0, shift);
    let mut i = a.len();
    while i > 0 {
        i -= 1;
        (q[i], r) = div_2by1(shifted(a, i, shift), r, d, v);
    }
    r >> shift
}

/// [`by_limb`] with one multiplication between a limb and the next, where [`stepwise`] has two.
const fn folded(q: &mut [u64], a: &[u64], d: u64, v: u64, shift: u32) -> u64 {
    let q = head_mut(q, a.len());
    let mut fold = Fold::start(q, a, d, v, shift);
    let mut i = a.len() - 1;
    while i > 0 {
        i -= 1;
        let finished = fold.step(q[i]);
        Fold::store(q, i, finished);
    }
    fold.finish(q) >> shift
}

/// A division whose remainder stays two limbs wide. As `B² = (B + v) × d + k`, the remainder's high
/// limb `t` leaves `t × k` behind, and adds `t × (B + v)` to the quotient.
pub struct Fold {
    pub d: u64,
    pub v: u64,
    pub k: u64,
    pub high: u64,
    pub low: u64,
    /// The two quotient limbs that may still grow.
    pub upper: u64,
    pub lower: u64,
}

impl Fold {
    /// Normalizes `a`, of two limbs or more, into `q`, and takes its top.
    #[inline(always)]
    pub const fn start(q: &mut [u64], a: &[u64], d: u64, v: u64, shift: u32) -> Self {
        let high = left_into(q, a, 0, shift);
        Self {
            d,
            v,
            k: v.wrapping_mul(d).wrapping_neg(),
            high,
            low: q[a.len() - 1],
            upper: 0,
            lower: 0,
        }
    }

    /// Takes the next limb; returns the quotient limb two places above it, and its carry.
    #[inline(always)]
    pub const fn step(&mut self, limb: u64) -> (u64, bool) {
        let (rest, carry) = join(limb, self.low).overflowing_add(wide(self.high, self.k));
        let (gain_low, gain_high) = split(wide(self.high, self.v));
        let (middle, spill) =
            split(self.lower as u128 + self.high as u128 + gain_high as u128 + carry as u128);
        let finished = self.upper.overflowing_add(spill);
        (self.upper, self.lower) = (middle, gain_low);
        // Taking `d × B` off brings a sum that carried back into two limbs.
        (self.low, self.high) = (rest as u64, split(rest).1.wrapping_sub(self.d & mask(carry)));
        finished
    }

    /// Stores what the step on limb `i` finished. The whole quotient fits `q`, so past it that is
    /// 0.
    #[inline(always)]
    pub const fn store(q: &mut [u64], i: usize, (limb, carry): (u64, bool)) {
        if i + 2 < q.len() {
            q[i + 2] = limb;
            if carry {
                cold_path();
                propagate::<false>(tail_mut(q, i + 3), 1);
            }
        }
    }

    /// Writes the two lowest quotient limbs, and returns the remainder.
    #[inline(always)]
    pub const fn finish(&self, q: &mut [u64]) -> u64 {
        let over = self.high >= self.d;
        let (last, r) = div_2by1(self.low, self.high - (self.d & mask(over)), self.d, self.v);
        let carry;
        (q[0], carry) = self.lower.overflowing_add(last);
        q[1] = self.upper;
        propagate::<false>(tail_mut(q, 1), over as u64 + carry as u64);
        r
    }
}
