//! Division steps that multiply by a reciprocal, from Möller and Granlund, "Improved division by
//! invariant integers" (2011). `B` is 2^64, and a divisor is normalized when its top bit is set.

use crate::limbs::backend::{self, widening_mul};
use crate::limbs::hint::cold_path;
use crate::limbs::word::{join, mask, split};

/// `⌊(B² − 1) / d⌋ − B` for a normalized `d`.
#[inline(always)]
pub const fn of_limb(d: u64) -> u64 {
    backend::div_2by1(u64::MAX, !d, d).0
}

/// The reciprocal of the top limb of a normalized divisor, or of its top two if it has them.
#[inline(always)]
pub const fn of_top(d: &[u64]) -> u64 {
    let (top, v) = (d.len() - 1, of_limb(d[d.len() - 1]));
    if top == 0 { v } else { of_pair(join(d[top - 1], d[top]), v) }
}

/// `⌊(B³ − 1) / d⌋ − B` for a normalized `d`, given `v`, the reciprocal of its high limb
/// (algorithm 6). The adjustments are unpredictable, so they are made without branches.
#[inline(always)]
pub const fn of_pair(d: u128, v: u64) -> u64 {
    let (d0, d1) = split(d);
    let (p, first) = d1.wrapping_mul(v).overflowing_add(d0);
    let second = first & (p >= d1);
    let v = v - first as u64 - second as u64;
    let p = p.wrapping_sub(d1 & mask(first)).wrapping_sub(d1 & mask(second));
    let (t0, t1) = split(widening_mul(v, d0));
    let (p, third) = p.overflowing_add(t1);
    v - third as u64 - (third & (join(t0, p) >= d)) as u64
}

/// A quotient limb that is at most one off, and the fraction that tells in which direction.
#[inline(always)]
pub const fn estimate(top: u128, v: u64) -> (u64, u64) {
    let (fraction, q) = split(widening_mul(v, split(top).1).wrapping_add(top));
    (q.wrapping_add(1), fraction)
}

/// Divides `(high, low)` by a normalized `d > high` with reciprocal `v` (algorithm 4).
#[inline(always)]
pub const fn div_2by1(low: u64, high: u64, d: u64, v: u64) -> (u64, u64) {
    debug_assert!(high < d);
    let (q, fraction) = estimate(join(low, high), v);
    let r = low.wrapping_sub(q.wrapping_mul(d));
    let over = mask(r > fraction);
    let (q, r) = (q.wrapping_add(over), r.wrapping_add(d & over));
    if r >= d {
        cold_path();
        return (q + 1, r - d);
    }
    (q, r)
}

/// Divides `(top, low)` by a normalized `d > top` with reciprocal `v` (algorithm 5).
#[inline(always)]
pub const fn div_3by2(low: u64, top: u128, d: u128, v: u64) -> (u64, u128) {
    debug_assert!(top < d);
    let (d0, d1) = split(d);
    let (q, fraction) = estimate(top, v);
    let below = q.wrapping_sub(1);
    let r = join(low, (top as u64).wrapping_sub(below.wrapping_mul(d1)))
        .wrapping_sub(d)
        .wrapping_sub(widening_mul(d0, below));
    let over = mask(split(r).1 >= fraction);
    let (q, r) = (q.wrapping_add(over), r.wrapping_add(join(d0 & over, d1 & over)));
    if r >= d {
        cold_path();
        return (q + 1, r - d);
    }
    (q, r)
}
