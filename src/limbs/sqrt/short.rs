//! Roots of up to four limbs, by Zimmermann's "Karatsuba square root" (1999): the root of the top
//! half, and one division for the rest.

use crate::limbs::backend::{COMPACT, div_1by1, div_2by2, widening_mul};
use crate::limbs::word::{join, mul_add, split};
use crate::limbs::{add, mode::Minus, mul, slice::from_u128};

/// The roots of `i × 2^56` for `i` from 64 to 256, halved to fit.
static ROOTS: [u32; 193] = {
    let mut table = [0; 193];
    let mut i = 0;
    while i < 193 {
        table[i] = ((64 + i as u64) << 54).isqrt() as u32;
        i += 1;
    }
    table
};

/// The root of `a ≥ 2^62`.
#[inline(always)]
pub const fn of_limb(a: u64) -> u64 {
    if COMPACT {
        return a.isqrt();
    }
    // Interpolation is off by under 2^15, so one Newton step lands on the root or just above it.
    let i = (a >> 56) as usize - 64;
    let (below, above) = (ROOTS[i] as u64, ROOTS[i + 1] as u64);
    let seed = 2 * below + (mul_add(above - below, a >> 24 & 0xffff_ffff, 0) >> 31);
    let root = (seed + div_1by1(a, seed).0) / 2;
    root - (widening_mul(root, root) > a as u128) as u64
}

/// The root of `a ≥ 2^126`.
#[inline(always)]
pub const fn of_two_limbs(a: u128) -> u64 {
    let (low, high) = split(a);
    let top = of_limb(high);
    let q = div_1by1((high - mul_add(top, top, 0)) << 31 | low >> 33, top).0;
    // The estimate is at most one too large; if it is 2^64, saturating corrects it.
    let root = (top << 32).saturating_add(q);
    root - (widening_mul(root, root) > a) as u64
}

/// The root of `a ≥ 2^254`.
#[inline(always)]
pub const fn of_four_limbs(a: &[u64; 4]) -> u128 {
    let high = join(a[2], a[3]);
    let top = of_two_limbs(high);
    let q =
        div_2by2::<u64>((high - widening_mul(top, top)) << 63 | (a[1] >> 1) as u128, top as u128).0;
    let root = join(0, top).saturating_add(q);
    let [low, high] = mul::square::<[u64; 2]>(&from_u128(root));
    root - add::carrying::<Minus, _>(a, &[low[0], low[1], high[0], high[1]], false).1 as u128
}
