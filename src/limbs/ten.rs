//! Powers of ten.

use super::{mul::by_limb, slice::resized, word::min};
use crate::limbs::{backend::less, backend::tuning::TENS};
use crate::width::{Limbs, view_mut};

/// How many powers of ten fit so many limbs, from none to four.
const FIT: [usize; 5] = [0, 20, 39, 58, 78];

static POWERS: [[u64; 4]; TENS] = {
    let mut table = [[1, 0, 0, 0]; TENS];
    let mut i = 1;
    while i < table.len() {
        table[i] = table[i - 1];
        by_limb::mul_1(&mut table[i], 10, 0);
        i += 1;
    }
    table
};

/// `10^n`, for `n` below 20.
#[inline(always)]
pub const fn in_limb(n: u32) -> u64 {
    if TENS < 20 { 10u64.pow(n) } else { POWERS[n as usize][0] }
}

/// `10^n`, if it fits.
#[inline]
pub const fn power<L: Limbs>(n: u32) -> Option<L> {
    let known = const { min(FIT[min(L::LEN, 4)], TENS) as u32 - 1 };
    if TENS > 1 && (n <= known || L::LEN <= 4) {
        return if n <= known { Some(resized(&POWERS[n as usize])) } else { None };
    }
    let mut power: L = resized(&POWERS[known as usize]);
    let mut left = n - known;
    while left > 0 {
        let step = if left < 19 { left } else { 19 };
        if by_limb::mul_1(view_mut(&mut power), in_limb(step), 0) != 0 {
            return None;
        }
        left -= step;
    }
    Some(power)
}

/// `⌊bits × log10(2)⌋`, up to 16384 bits: the logarithm of a number that long, or one more.
#[inline(always)]
pub const fn log_bound(bits: u32) -> u32 {
    ((bits as u64 * 1_292_913_986) >> 32) as u32
}

/// `⌊log10(a)⌋`, for an `a` above zero that has so many `bits`.
#[inline(always)]
pub const fn log<L: Limbs>(a: &L, bits: u32) -> u32 {
    let bound = log_bound(bits);
    match power(bound) {
        Some(power) => bound - less(a, &power, 0) as u32,
        None => unreachable!(),
    }
}
