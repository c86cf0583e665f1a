//! Operations on one or two limbs.

use super::target::{CARRY_FLAG, COMPACT, COUNTS_ZEROS, HALF_WORDS, NARROW, STEADY_PRODUCT};

#[inline(always)]
pub const fn join(low: u64, high: u64) -> u128 {
    (high as u128) << 64 | low as u128
}

/// Returns the low and the high limb.
#[inline(always)]
pub const fn split(x: u128) -> (u64, u64) {
    (x as u64, (x >> 64) as u64)
}

#[inline(always)]
pub const fn adc(a: u64, b: u64, carry: bool) -> (u64, bool) {
    if !CARRY_FLAG && (HALF_WORDS || !NARROW) && !carry {
        // Skipping the second sum saves more than the branch costs.
        return a.overflowing_add(b);
    }
    let (sum, first) = a.overflowing_add(b);
    let (sum, second) = sum.overflowing_add(carry as u64);
    (sum, first | second)
}

#[inline(always)]
pub const fn sbb(a: u64, b: u64, borrow: bool) -> (u64, bool) {
    if HALF_WORDS && !CARRY_FLAG {
        let (low, borrow) = sbb_half(a as u32, b as u32, borrow);
        let (high, borrow) = sbb_half((a >> 32) as u32, (b >> 32) as u32, borrow);
        return ((high as u64) << 32 | low as u64, borrow);
    }
    if HALF_WORDS {
        // The compiler keeps a 32-bit processor's flag through a sum, but not through a difference.
        let (difference, carry) = adc(a, !b, !borrow);
        return (difference, !carry);
    }
    if !CARRY_FLAG && !NARROW && !borrow {
        return a.overflowing_sub(b);
    }
    let (difference, first) = a.overflowing_sub(b);
    let (difference, second) = difference.overflowing_sub(borrow as u64);
    (difference, first | second)
}

/// With no flag, a branch on the carry takes fewer instructions than adding it.
#[inline(always)]
const fn sbb_half(a: u32, b: u32, borrow: bool) -> (u32, bool) {
    if borrow { (a.wrapping_sub(b).wrapping_sub(1), a <= b) } else { (a.wrapping_sub(b), a < b) }
}

/// The low half of a limb.
pub const HALF: u64 = u32::MAX as u64;

#[inline(always)]
pub const fn wide(a: u64, b: u64) -> u128 {
    if NARROW {
        let (low, high) = mac(a, b, 0, 0);
        return join(low, high);
    }
    (a as u128).wrapping_mul(b as u128)
}

/// `a × b + c + d` for words, which always fits a limb. Its time does not depend on them.
#[inline(always)]
pub const fn mac_words(a: u32, b: u32, c: u32, d: u32) -> u64 {
    if STEADY_PRODUCT {
        return a as u64 * b as u64 + c as u64 + d as u64;
    }
    let (a0, a1, b0, b1) = (a & 0xffff, a >> 16, b & 0xffff, b >> 16);
    let ends = ((a1 * b1) as u64) << 32 | (a0 * b0) as u64;
    ends + (((a1 * b0) as u64) << 16) + (((a0 * b1) as u64) << 16) + c as u64 + d as u64
}

/// [`mac`] for a secret.
#[inline(always)]
pub const fn steady_mac(a: u64, b: u64, c: u64, d: u64) -> (u64, u64) {
    #[inline(never)]
    const fn by_words(a: u64, b: u64, c: u64, d: u64) -> (u64, u64) {
        let (a0, a1, b0, b1) = (a as u32, (a >> 32) as u32, b as u32, (b >> 32) as u32);
        let low = mac_words(a0, b0, c as u32, d as u32);
        let first = mac_words(a1, b0, (c >> 32) as u32, (low >> 32) as u32);
        let second = mac_words(a0, b1, (d >> 32) as u32, first as u32);
        (second << 32 | low & HALF, mac_words(a1, b1, (first >> 32) as u32, (second >> 32) as u32))
    }
    if STEADY_PRODUCT { mac(a, b, c, d) } else { by_words(a, b, c, d) }
}

/// `a × b`, wrapped, for a secret.
#[inline(always)]
pub const fn steady_mul(a: u64, b: u64) -> u64 {
    #[inline(never)]
    const fn by_words(a: u64, b: u64) -> u64 {
        let (a0, a1, b0, b1) = (a as u32, (a >> 32) as u32, b as u32, (b >> 32) as u32);
        let above = a0.wrapping_mul(b1).wrapping_add(a1.wrapping_mul(b0));
        mac_words(a0, b0, 0, 0).wrapping_add((above as u64) << 32)
    }
    if STEADY_PRODUCT { a.wrapping_mul(b) } else { by_words(a, b) }
}

/// `a × b + c + d`, which always fits two limbs.
#[inline(always)]
pub const fn mac(a: u64, b: u64, c: u64, d: u64) -> (u64, u64) {
    if HALF_WORDS {
        // A product of two halves plus two more halves always fits a limb, so no sum here carries.
        let low = (a & HALF) * (b & HALF) + (c & HALF) + (d & HALF);
        let first = (a >> 32) * (b & HALF) + (c >> 32) + (low >> 32);
        let second = (a & HALF) * (b >> 32) + (d >> 32) + (first & HALF);
        return (second << 32 | low & HALF, (a >> 32) * (b >> 32) + (first >> 32) + (second >> 32));
    }
    if NARROW {
        // A wrapped product gives the low half of `first` in fewer steps than keeping it does. It also
        // hides the pattern from the optimizer, which would make a library call of it.
        let first = (a >> 32) * (b & HALF) + (((a & HALF) * (b & HALF)) >> 32);
        let second = (a & HALF) * (b >> 32) + (a.wrapping_mul(b & HALF) >> 32);
        let high = ((a >> 32) * (b >> 32)).wrapping_add(first >> 32).wrapping_add(second >> 32);
        let (low, one) = a.wrapping_mul(b).overflowing_add(c);
        let (low, other) = low.overflowing_add(d);
        return (low, high.wrapping_add(one as u64).wrapping_add(other as u64));
    }
    // This does not call `wide` or `split`, as each call counts toward the steps that the compiler allows a
    // `const`.
    let sum = a as u128 * b as u128 + c as u128 + d as u128;
    (sum as u64, (sum >> 64) as u64)
}

/// `a × b + c`, which the caller knows to fit a limb. Under `overflow-checks` a plain `*` would take a
/// whole product, which is a library call on some targets.
#[inline(always)]
pub const fn mul_add(a: u64, b: u64, c: u64) -> u64 {
    debug_assert!(matches!(mac(a, b, c, 0), (_, 0)));
    a.wrapping_mul(b).wrapping_add(c)
}

/// `x << shift`, for a shift below 128. With no whole product, the operator is a library call too.
#[inline(always)]
pub const fn pair_left(x: u128, shift: u32) -> u128 {
    let (low, high) = split(x);
    match (NARROW, shift < 64) {
        (false, _) => x << shift,
        (true, true) => join(low << (shift & 63), funnel_left(low, high, shift)),
        (true, false) => join(0, low << (shift & 63)),
    }
}

/// `x >> shift`, for a shift below 128.
#[inline(always)]
pub const fn pair_right(x: u128, shift: u32) -> u128 {
    let (low, high) = split(x);
    match (NARROW, shift < 64) {
        (false, _) => x >> shift,
        (true, true) => join(funnel_right(low, high, shift), high >> (shift & 63)),
        (true, false) => (high >> (shift & 63)) as u128,
    }
}

/// The shift that sets the top bit of a limb that is not zero.
#[inline(always)]
pub const fn spare_bits(x: u64) -> u32 {
    if COUNTS_ZEROS || COMPACT {
        return (x | 1).leading_zeros();
    }
    // With no instruction, the compiler counts bits in twice as many steps as this search takes.
    const OF_BYTE: [u8; 256] = {
        let (mut table, mut i) = ([0; 256], 1);
        while i < table.len() {
            (table[i], i) = ((i as u8).leading_zeros() as u8, i + 1);
        }
        table
    };
    let (x, zeros) = if x >> 32 == 0 { (x as u32, 56) } else { ((x >> 32) as u32, 24) };
    let (x, zeros) = if x >> 16 == 0 { (x, zeros) } else { (x >> 16, zeros - 16) };
    let (x, zeros) = if x >> 8 == 0 { (x, zeros) } else { (x >> 8, zeros - 8) };
    (zeros + OF_BYTE[x as u8 as usize] as u32) & 63
}

/// All ones if `condition` holds, else zero.
#[inline(always)]
pub const fn mask(condition: bool) -> u64 {
    (condition as u64).wrapping_neg()
}

/// `yes` if `condition` holds, else `no`.
#[inline(always)]
pub const fn select(condition: bool, yes: u64, no: u64) -> u64 {
    no ^ (yes ^ no) & mask(condition)
}

/// The high limb of `(high, low) << shift`, for a shift below 64.
#[inline(always)]
pub const fn funnel_left(low: u64, high: u64, shift: u32) -> u64 {
    high << (shift & 63) | (low >> 1) >> (!shift & 63)
}

/// The low limb of `(high, low) >> shift`, for a shift below 64.
#[inline(always)]
pub const fn funnel_right(low: u64, high: u64, shift: u32) -> u64 {
    low >> (shift & 63) | (high << 1) << (!shift & 63)
}

#[inline(always)]
pub const fn min(a: usize, b: usize) -> usize {
    if a < b { a } else { b }
}
