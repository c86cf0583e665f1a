//! One limb of a quotient by a divisor of two.

use super::reciprocal;
use crate::limbs::backend::{self, skips, widening_mul};
use crate::limbs::hint::cold_path;
use crate::limbs::word::{join, mask, split};

/// Divides `(top, low)` by a normalized `d > top`, whose reciprocal may be known.
#[cfg_attr(gint_optimized, inline(always))]
pub const fn div_3by2(low: u64, top: u128, d: u128, v: Option<u64>) -> (u64, u128) {
    if let Some(v) = v {
        return reciprocal::div_3by2(low, top, d, v);
    }
    // The top limbs give a quotient that is at most 2 too large, or, held to a limb, at most 1.
    let ((u1, u2), d1) = (split(top), split(d).1);
    let (q, r, carry) = if u2 < d1 {
        let (q, r) = backend::div_2by1(u1, u2, d1);
        (q, r, false)
    } else {
        cold_path();
        let (r, carry) = u1.overflowing_add(d1);
        (u64::MAX, r, carry)
    };
    corrected(q, join(low, r), carry, d)
}

/// Takes `q` times the low limb of `d` from `rest`, which with `carry` is what its high limb left.
#[inline(always)]
const fn corrected(q: u64, rest: u128, carry: bool, d: u128) -> (u64, u128) {
    let (d0, d1) = split(d);
    let (r, borrow) = rest.overflowing_sub(widening_mul(q, d0));
    let negative = borrow & !carry;
    if skips(negative as u64) {
        return (q, r);
    }
    let over = mask(negative);
    let (q, (r, recovered)) = (q.wrapping_add(over), r.overflowing_add(join(d0 & over, d1 & over)));
    if negative != recovered {
        cold_path();
        return (q.wrapping_sub(1), r.wrapping_add(d));
    }
    (q, r)
}
