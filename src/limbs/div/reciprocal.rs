//! Division steps that multiply by a reciprocal, from Möller and Granlund, "Improved division by
//! invariant integers" (2011). `B` is 2^64, and a divisor is normalized when its top bit is set.

use crate::limbs::COMPACT;
use crate::limbs::word::{join, mask, split, wide};
use crate::limbs::hint::cold_path;

/// An 11-bit reciprocal of the divisor's top 9 bits.
const fn seed(top: u32) -> u16 {
    (((1 << 19) - (3 << 8)) / top) as u16
}

const SEEDS: [u16; 256] = {
    let mut table = [0; 256];
    let mut i = 0;
    while i < 256 {
        table[i] = seed(256 + i as u32);
        i += 1;
    }
    table
};

/// `⌊(B² − 1) / d⌋ − B` for a normalized `d`, by Newton steps (algorithm 3).
#[inline]
pub const fn of_limb(d: u64) -> u64 {
    debug_assert!(d >> 63 == 1);
    if COMPACT {
        return by_bits(d);
    }
    let v0 = SEEDS[(d >> 55) as usize & 255] as u64;
    let d40 = (d >> 24) + 1;
    let v1 = (v0 << 11) - ((v0 * v0 * d40) >> 40) - 1;
    let v2 = (v1 << 13) + ((v1 * ((1 << 60) - v1 * d40)) >> 47);
    let error = (v2 >> 1 & mask(d & 1 == 1)).wrapping_sub(v2.wrapping_mul(d.div_ceil(2)));
    let v3 = (v2 << 31).wrapping_add((wide(v2, error) >> 65) as u64);
    v3.wrapping_sub(split(wide(v3, d) + d as u128).1).wrapping_sub(d)
}

/// The same, a bit at a time. That is a fraction of the code, and it runs once for a whole
/// division.
#[inline]
pub const fn by_bits(d: u64) -> u64 {
    let (mut rest, mut v) = (!d, 0);
    let mut _bit = 0;
    while _bit < 64 {
        let fits = rest >> 63 == 1 || rest << 1 | 1 >= d;
        rest = (rest << 1 | 1).wrapping_sub(d & mask(fits));
        v = v << 1 | fits as u64;
        _bit += 1;
    }
    v
}

/// The same, by its definition.
#[inline(always)]
pub const fn by_division(d: u64) -> u64 {
    (join(u64::MAX, !d) / (d | 1 << 63) as u128) as u64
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
    let (t0, t1) = split(wide(v, d0));
    let (p, third) = p.overflowing_add(t1);
    v - third as u64 - (third & (join(t0, p) >= d)) as u64
}

/// A quotient limb that is at most one off, and the fraction that tells in which direction.
#[inline(always)]
pub const fn estimate(top: u128, v: u64) -> (u64, u64) {
    let (fraction, q) = split(wide(v, split(top).1).wrapping_add(top));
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
        .wrapping_sub(wide(d0, below));
    let over = mask(split(r).1 >= fraction);
    let (q, r) = (q.wrapping_add(over), r.wrapping_add(join(d0 & over, d1 & over)));
    if r >= d {
        cold_path();
        return (q + 1, r - d);
    }
    (q, r)
}
