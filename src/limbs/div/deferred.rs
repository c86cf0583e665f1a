//! Division by one limb with one multiplication between a limb and the next, where a 2-by-1 step
//! has two.
//!
//! The remainder stays two limbs wide. As `B² = (B + v) × d + k`, its high limb `t` leaves `t × k`
//! behind, and adds `t × (B + v)` to the quotient.

use super::reciprocal::div_2by1;
use crate::limbs::shift::left_into;
use crate::limbs::slice::{head_mut, tail_mut};
use crate::limbs::word::{join, mask, split};
use crate::limbs::{add::propagate, backend::widening_mul, hint::cold_path, mode::Plus};

struct State {
    d: u64,
    v: u64,
    k: u64,
    high: u64,
    low: u64,
    /// The two quotient limbs that may still grow.
    upper: u64,
    lower: u64,
}

impl State {
    /// Normalizes `a`, of two limbs or more, into `q`, and takes its top two.
    #[inline(always)]
    const fn start(q: &mut [u64], a: &[u64], d: u64, v: u64, shift: u32) -> Self {
        let high = left_into(q, a, 0, shift);
        let k = v.wrapping_mul(d).wrapping_neg();
        let mut state = Self { d, v, k, high, low: q[a.len() - 1], upper: 0, lower: 0 };
        // The quotient fits `q`, so what this step finishes is 0.
        state.step(q[a.len() - 2]);
        state
    }

    /// Takes the next limb; returns the quotient limb two places above it, and its carry.
    #[inline(always)]
    const fn step(&mut self, limb: u64) -> (u64, bool) {
        let (rest, carry) = join(limb, self.low).overflowing_add(widening_mul(self.high, self.k));
        let (gain_low, gain_high) = split(widening_mul(self.high, self.v));
        let (middle, spill) =
            split(self.lower as u128 + self.high as u128 + gain_high as u128 + carry as u128);
        let finished = self.upper.overflowing_add(spill);
        (self.upper, self.lower) = (middle, gain_low);
        // Taking `d × B` off brings a sum that carried back into two limbs.
        (self.low, self.high) = (rest as u64, split(rest).1.wrapping_sub(self.d & mask(carry)));
        finished
    }

    /// Writes the two lowest quotient limbs, and returns the remainder.
    #[inline(always)]
    const fn finish(&self, q: &mut [u64]) -> u64 {
        let over = self.high >= self.d;
        let (last, r) = div_2by1(self.low, self.high - (self.d & mask(over)), self.d, self.v);
        let carry;
        (q[0], carry) = self.lower.overflowing_add(last);
        q[1] = self.upper;
        propagate::<Plus>(tail_mut(q, 1), over as u64 + carry as u64);
        r
    }
}

/// Writes `(a << shift) / d`, for two limbs or more; returns the remainder shifted back.
pub const fn divide(q: &mut [u64], a: &[u64], d: u64, v: u64, shift: u32) -> u64 {
    let q = head_mut(q, a.len());
    let (mut state, mut i) = (State::start(q, a, d, v, shift), q.len() - 2);
    while i > 0 {
        i -= 1;
        let carry;
        (q[i + 2], carry) = state.step(q[i]);
        if carry {
            cold_path();
            propagate::<Plus>(tail_mut(q, i + 3), 1);
        }
    }
    state.finish(q) >> shift
}
