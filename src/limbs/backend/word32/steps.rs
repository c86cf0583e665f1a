//! Steps on a limb, as its two words.

use super::{CARRY_FLAG, LONG_MULTIPLY};
use crate::limbs::backend::{COMPACT, adc};
use crate::limbs::word::{HALF, funnel_left, funnel_right};
use crate::limbs::{bits::bit_len, cmp::from_the_top, float::power_of_two, unrolled};
use crate::width::{Limbs, view};

/// On a 32-bit processor a product's outer loop must stay one. Unrolled, all its products are made
/// first, and then spilled.
pub use crate::limbs::hint::hidden as loop_count;

/// Word `i`.
#[inline(always)]
pub const fn word(a: &[u64], i: usize) -> u32 {
    (a[i / 2] >> (i % 2 * 32)) as u32
}

#[inline(always)]
pub const fn sbb(a: u64, b: u64, borrow: bool) -> (u64, bool) {
    if CARRY_FLAG {
        // The compiler keeps the flag through a sum, but not through a difference.
        let (difference, carry) = adc(a, !b, !borrow);
        return (difference, !carry);
    }
    let (low, borrow) = sbb_words(a as u32, b as u32, borrow);
    let (high, borrow) = sbb_words((a >> 32) as u32, (b >> 32) as u32, borrow);
    ((high as u64) << 32 | low as u64, borrow)
}

/// With no flag, a branch on the borrow takes fewer instructions than subtracting it.
#[inline(always)]
const fn sbb_words(a: u32, b: u32, borrow: bool) -> (u32, bool) {
    if borrow { (a.wrapping_sub(b).wrapping_sub(1), a <= b) } else { (a.wrapping_sub(b), a < b) }
}

/// A product of two words plus two more always fits a limb, so no sum here carries.
#[inline(always)]
pub const fn mac(a: u64, b: u64, c: u64, d: u64) -> (u64, u64) {
    let low = (a & HALF) * (b & HALF) + (c & HALF) + (d & HALF);
    let first = (a >> 32) * (b & HALF) + (c >> 32) + (low >> 32);
    let second = (a & HALF) * (b >> 32) + (d >> 32) + (first & HALF);
    (second << 32 | low & HALF, (a >> 32) * (b >> 32) + (first >> 32) + (second >> 32))
}

/// `a × b + c + d` for words. Its time does not depend on them.
#[inline(always)]
pub const fn mac_words(a: u32, b: u32, c: u32, d: u32) -> u64 {
    if LONG_MULTIPLY {
        return a as u64 * b as u64 + c as u64 + d as u64;
    }
    let (a0, a1, b0, b1) = (a & 0xffff, a >> 16, b & 0xffff, b >> 16);
    let ends = ((a1 * b1) as u64) << 32 | (a0 * b0) as u64;
    ends + (((a1 * b0) as u64) << 16) + (((a0 * b1) as u64) << 16) + c as u64 + d as u64
}

#[inline(always)]
pub const fn secret_mac(a: u64, b: u64, c: u64, d: u64) -> (u64, u64) {
    #[inline(never)]
    const fn by_words(a: u64, b: u64, c: u64, d: u64) -> (u64, u64) {
        let (a0, a1, b0, b1) = (a as u32, (a >> 32) as u32, b as u32, (b >> 32) as u32);
        let low = mac_words(a0, b0, c as u32, d as u32);
        let first = mac_words(a1, b0, (c >> 32) as u32, (low >> 32) as u32);
        let second = mac_words(a0, b1, (d >> 32) as u32, first as u32);
        (second << 32 | low & HALF, mac_words(a1, b1, (first >> 32) as u32, (second >> 32) as u32))
    }
    if LONG_MULTIPLY { mac(a, b, c, d) } else { by_words(a, b, c, d) }
}

#[inline(always)]
pub const fn secret_mul(a: u64, b: u64) -> u64 {
    #[inline(never)]
    const fn by_words(a: u64, b: u64) -> u64 {
        let (a0, a1, b0, b1) = (a as u32, (a >> 32) as u32, b as u32, (b >> 32) as u32);
        let above = a0.wrapping_mul(b1).wrapping_add(a1.wrapping_mul(b0));
        mac_words(a0, b0, 0, 0).wrapping_add((above as u64) << 32)
    }
    if LONG_MULTIPLY { a.wrapping_mul(b) } else { by_words(a, b) }
}

/// It first picks the three words that count.
#[inline(always)]
pub const fn shld(low: u64, high: u64, shift: u32) -> u64 {
    if COMPACT {
        return funnel_left(low, high, shift);
    }
    let (x, y, z) =
        if shift & 32 == 0 { (low >> 32, high, high >> 32) } else { (low, low >> 32, high) };
    let (x, y, z, up, down) = (x as u32, y as u32, z as u32, shift & 31, !shift & 31);
    ((z << up | y >> 1 >> down) as u64) << 32 | (y << up | x >> 1 >> down) as u64
}

#[inline(always)]
pub const fn shrd(low: u64, high: u64, shift: u32) -> u64 {
    if COMPACT {
        return funnel_right(low, high, shift);
    }
    let (x, y, z) =
        if shift & 32 == 0 { (low, low >> 32, high) } else { (low >> 32, high, high >> 32) };
    let (x, y, z, down, up) = (x as u32, y as u32, z as u32, shift & 31, !shift & 31);
    ((y >> down | z << 1 << up) as u64) << 32 | (x >> down | y << 1 << up) as u64
}

#[inline(always)]
pub const fn less<L: Limbs>(a: &L, b: &L, flip: u64) -> bool {
    if const { !unrolled::<L>(4) } {
        return from_the_top(a, b, flip);
    }
    let (x, y) = (view(a), view(b));
    unroll!(j < 2 * L::LEN - 1, {
        let (i, flip) = (2 * L::LEN - 1 - j, if j == 0 { (flip >> 32) as u32 } else { 0 });
        if word(x, i) != word(y, i) {
            return word(x, i) ^ flip < word(y, i) ^ flip;
        }
    });
    word(x, 0) < word(y, 0)
}

#[inline(always)]
pub const fn bit_length<L: Limbs>(a: &L) -> u32 {
    if const { !unrolled::<L>(4) } {
        return bit_len(view(a));
    }
    unroll!(j < 2 * L::LEN, {
        let i = 2 * L::LEN - 1 - j;
        if word(view(a), i) != 0 {
            return 32 * i as u32 + word(view(a), i).ilog2() + 1;
        }
    });
    0
}

/// Most of these processors would call a library for each float operation.
#[inline(always)]
pub const fn to_f64(negative: bool, (mantissa, exponent): (i64, i32)) -> f64 {
    if mantissa == 0 {
        return 0.0;
    }
    // The mantissa's top bit adds one to the exponent. So does a carry from the rounding, which may
    // make the float infinite.
    let rounded = (mantissa as u64 + 0x1ff + (mantissa as u64 >> 10 & 1)) >> 10;
    f64::from_bits((negative as u64) << 63 | (power_of_two(exponent + 61).to_bits() + rounded))
}
