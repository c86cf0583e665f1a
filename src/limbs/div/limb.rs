//! Division by one limb.

use super::hardware;
use super::normalized::Normalized;
use super::reciprocal::div_2by1;
use crate::limbs::add::propagate;
use crate::limbs::hint::cold_path;
use crate::limbs::shift::{left_into, shifted};
use crate::limbs::slice::{head_mut, tail_mut};
use crate::limbs::target::DIVIDES_PAIRS;
use crate::limbs::thresholds::{FOLD, RECIPROCAL};
use crate::limbs::word::{funnel_left, join, mask, split, wide};
use crate::width::require;

/// Writes `a / d` over the length of `a`, which is not empty, and returns the remainder.
#[inline(never)]
pub const fn divide(q: &mut [u64], a: &[u64], d: u64, known: Option<&Normalized<'_>>) -> u64 {
    require!(!a.is_empty() && a.len() <= q.len());
    let (steps, mut room) = (a.len() - (a[a.len() - 1] < d) as usize, [0]);
    if DIVIDES_PAIRS && steps < RECIPROCAL && known.is_none() {
        return stepwise(q, a, d, None, 0);
    }
    let d = Normalized::or_new(known, &mut room, &[d], 1, steps);
    match d.reciprocal {
        Some(v) if FOLD != usize::MAX && a.len() >= FOLD => folded(q, a, d.limbs[0], v, d.shift),
        v => stepwise(q, a, d.limbs[0], v, d.shift),
    }
}

/// Writes `(a << shift) / d` with one 2-by-1 step for each limb; returns the remainder shifted back.
#[cfg_attr(gint_optimized, inline(always))]
pub const fn stepwise(q: &mut [u64], a: &[u64], d: u64, v: Option<u64>, shift: u32) -> u64 {
    let (q, mut i) = (head_mut(q, a.len()), a.len());
    let mut r = funnel_left(a[i - 1], 0, shift);
    if a[i - 1] / 2 < d >> shift {
        // A top quotient of 0 or 1 needs no step.
        i -= 1;
        let one = a[i] >= d >> shift;
        (q[i], r) = (one as u64, shifted(a, i, shift).wrapping_sub(d & mask(one)));
    }
    while i > 0 {
        i -= 1;
        require!(i < a.len());
        (q[i], r) = match v {
            Some(v) => div_2by1(shifted(a, i, shift), r, d, v),
            None => hardware::div_2by1(shifted(a, i, shift), r, d),
        };
    }
    r >> shift
}

/// [`stepwise`] with one multiplication between a limb and the next, where that has two.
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
struct Fold {
    d: u64,
    v: u64,
    k: u64,
    high: u64,
    low: u64,
    /// The two quotient limbs that may still grow.
    upper: u64,
    lower: u64,
}

impl Fold {
    /// Normalizes `a`, of two limbs or more, into `q`, and takes its top.
    #[inline(always)]
    const fn start(q: &mut [u64], a: &[u64], d: u64, v: u64, shift: u32) -> Self {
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
    const fn step(&mut self, limb: u64) -> (u64, bool) {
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
    const fn store(q: &mut [u64], i: usize, (limb, carry): (u64, bool)) {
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
    const fn finish(&self, q: &mut [u64]) -> u64 {
        let over = self.high >= self.d;
        let (last, r) = div_2by1(self.low, self.high - (self.d & mask(over)), self.d, self.v);
        let carry;
        (q[0], carry) = self.lower.overflowing_add(last);
        q[1] = self.upper;
        propagate::<false>(tail_mut(q, 1), over as u64 + carry as u64);
        r
    }
}
