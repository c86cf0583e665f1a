//! Division by a native integer. No `const fn` does that, so its steps may be the processor's. The divisor is often
//! a constant, so the short cases are inline.

use super::{div_rem, short, small};
use crate::limbs::arch::{self, HAS_DIVIDE_STEP};
use crate::limbs::slice::{above, fits, from_u128, resized, to_u128, trimmed};
use crate::limbs::unrolled;
use crate::limbs::word::mask;
use crate::width::{Limbs, view, view_mut};

/// The longest type for which the processor's steps beat a reciprocal's.
const LONGEST: usize = 16;

/// A divisor of the full width as a native one, if it is one limb and this is then the quicker way.
#[inline(always)]
pub fn if_suited<L: Limbs>(d: &L) -> Option<u64> {
    let suits = const { HAS_DIVIDE_STEP && L::LEN > 2 && L::LEN <= LONGEST }
        && fits(d, 1)
        && view(d)[0] != 0;
    suits.then_some(view(d)[0])
}

#[inline(never)]
fn stepwise(q: &mut [u64], a: &[u64], d: u64) -> u64 {
    let mut r = 0;
    for (q, &limb) in q.iter_mut().zip(trimmed(a)).rev() {
        (*q, r) = arch::divide_step(limb, r, d);
    }
    r
}

/// The quotient and the remainder.
#[inline(always)]
pub fn divide<L: Limbs>(a: &L, d: u64) -> (L, u64) {
    let limbs = view(a);
    if const { HAS_DIVIDE_STEP && L::LEN > 2 } && (above(a, 2) == 0) & (limbs[1] < d) {
        let (q, r) = arch::divide_step(limbs[0], limbs[1], d);
        return (resized(&[q]), r);
    }
    if const { HAS_DIVIDE_STEP && !unrolled::<L>(4) && L::LEN > 1 && L::LEN <= LONGEST } {
        let mut q = L::ZERO;
        let r = stepwise(view_mut(&mut q), limbs, d);
        return (q, r);
    }
    if const { !unrolled::<L>(4) || L::LEN == 1 } {
        return div_rem(a, &d);
    }
    if HAS_DIVIDE_STEP {
        // The divider is the bottleneck, and a top quotient of 0 or 1 does not need it.
        let (mut q, top) = (L::ZERO, limbs[L::LEN - 1]);
        let (high, mut r) = if top / 2 < d {
            (u64::from(top >= d), top - (d & mask(top >= d)))
        } else {
            arch::divide_step(top, 0, d)
        };
        view_mut(&mut q)[L::LEN - 1] = high;
        for i in (0..L::LEN - 1).rev() {
            (view_mut(&mut q)[i], r) = arch::divide_step(limbs[i], r, d);
        }
        return (q, r);
    }
    if fits(a, 2) {
        let (q, r) = short::pairs(to_u128(a), d.into());
        return (from_u128(q), r as u64);
    }
    let (q, r) = small::by_one_limb(&resized(limbs), d);
    (resized(&q), r)
}
