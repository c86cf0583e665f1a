//! The quick way to read text that is all decimal or hexadecimal digits. It declines any other.

use crate::limbs::add::carrying;
use crate::limbs::load::{top_aligned, word as load};
use crate::limbs::mul::row;
use crate::limbs::slice::{head, head_mut, part, resized, tail};
use crate::limbs::target::HALF_WORDS;
use crate::limbs::word::{join, mul_add, split};
use crate::limbs::{COMPACT, NARROW, mul, ten, unrolled};
use crate::width::{Limbs, require, view_mut};

/// A one in each byte.
const ONES: u64 = u64::MAX / 255;
const ZEROS: u64 = ONES * b'0' as u64;

/// `limbs = limbs × scale + value`, where `len` limbs are in use. Returns whether that fits.
#[inline(always)]
pub const fn append(limbs: &mut [u64], len: &mut usize, scale: u64, value: u64) -> bool {
    require!(*len <= limbs.len());
    let carry = row::scale(head_mut(limbs, *len), scale, value);
    if *len >= limbs.len() {
        return carry == 0;
    }
    limbs[*len] = carry;
    *len += (carry != 0) as usize;
    true
}

/// The value of `digits`, if they are all digits of a quick radix and it fits.
#[inline(always)]
pub const fn plain<L: Limbs>(digits: &[u8], radix: u8) -> Option<L> {
    match radix {
        10 | 16 if !COMPACT && HALF_WORDS && digits.len() <= 16 => bytewise(digits, radix),
        16 if !COMPACT && HALF_WORDS => hexadecimal_bytewise(digits),
        10 if !COMPACT => decimal(digits),
        16 if !COMPACT => hexadecimal(digits),
        _ => None,
    }
}

/// Up to eight digits, one at a time. A 32-bit processor is no quicker at eight in a limb.
#[inline(always)]
const fn few(mut digits: &[u8], radix: u8) -> Option<u32> {
    let mut value = 0u32;
    while let [byte, rest @ ..] = digits {
        let mut digit = (*byte as u32).wrapping_sub(b'0' as u32);
        if digit > 9 {
            digit = (*byte as u32 | 0x20).wrapping_sub(b'a' as u32);
            if radix == 10 || digit > 5 {
                return None;
            }
            digit += 10;
        }
        (value, digits) = (value * radix as u32 + digit, rest);
    }
    Some(value)
}

/// Up to sixteen.
#[inline(always)]
const fn bytewise<L: Limbs>(digits: &[u8], radix: u8) -> Option<L> {
    let (high, low) = digits.split_at(digits.len().saturating_sub(8));
    let (Some(high), Some(low)) = (few(high, radix), few(low, radix)) else { return None };
    Some(resized(&[mul_add(high as u64, (radix as u64).wrapping_pow(8), low as u64)]))
}

#[inline]
const fn hexadecimal_bytewise<L: Limbs>(mut digits: &[u8]) -> Option<L> {
    let (mut out, mut i) = (L::ZERO, 0);
    while !digits.is_empty() {
        let (rest, last) = digits.split_at(digits.len().saturating_sub(16));
        let (true, Some(limb)) = (i < L::LEN, bytewise(last, 16)) else { return None };
        (view_mut(&mut out)[i], digits, i) = (limb, rest, i + 1);
    }
    Some(out)
}

/// An amount in units of `10^−decimals`, if `text` is digits with at most one point among them and
/// no more than `decimals` after it, and it fits.
#[inline(always)]
pub const fn plain_amount<L: Limbs>(text: &[u8], decimals: u32) -> Option<L> {
    let mut point = 0;
    while point < text.len() && text[point] != b'.' {
        point += 1;
    }
    let (whole, fraction) = text.split_at(point);
    if COMPACT || whole.is_empty() || fraction.len() == 1 {
        return None;
    }
    if L::LEN > 2 && decimals <= 19 && whole.len() <= 32 {
        return short_amount(whole, fraction, decimals);
    }
    let Some(whole) = scaled::<L>(whole, decimals) else { return None };
    let [_, fraction @ ..] = fraction else { return Some(whole) };
    if fraction.len() as u64 > decimals as u64 {
        return None;
    }
    let Some(fraction) = scaled(fraction, decimals - fraction.len() as u32) else { return None };
    match carrying::<false, L>(&whole, &fraction, false) {
        (sum, false) => Some(sum),
        _ => None,
    }
}

/// The same where the whole part fits two limbs and the unit one, so that nothing can overflow three.
#[inline(always)]
const fn short_amount<L: Limbs>(whole: &[u8], fraction: &[u8], decimals: u32) -> Option<L> {
    let mut units = 0;
    if let [_, digits @ ..] = fraction {
        let Some(zeros) = (decimals as usize).checked_sub(digits.len()) else { return None };
        let Some(value) = decimal::<u64>(digits) else { return None };
        units = mul_add(value, ten::in_limb(zeros as u32), 0);
    }
    let Some(mut limbs) = decimal::<[u64; 2]>(whole) else { return None };
    let top = row::scale(&mut limbs, ten::in_limb(decimals), units);
    Some(resized(&[limbs[0], limbs[1], top]))
}

/// `digits × 10^zeros`.
#[inline]
const fn scaled<L: Limbs>(digits: &[u8], zeros: u32) -> Option<L> {
    let (Some(value), Some(power)) = (decimal::<L>(digits), ten::power(zeros)) else { return None };
    match mul::checked(&value, &power) {
        (product, false) => Some(product),
        _ => None,
    }
}

/// The first `len` bytes of `text`, from 1 to 16, as two words padded in front with `'0'`.
#[inline(always)]
const fn load_front(text: &[u8], len: usize) -> (u64, u64) {
    if let (false, Some(first)) = (NARROW, text.first_chunk()) {
        let zeros = join(ZEROS, ZEROS);
        return split((u128::from_le_bytes(*first) ^ zeros) << (8 * (16 - len)) ^ zeros);
    }
    if len > 8 {
        ((load(text, 0) ^ ZEROS) << (8 * (16 - len)) ^ ZEROS, load(text, len - 8))
    } else {
        (ZEROS, top_aligned(head(text, len)) | ZEROS >> 8 >> (8 * len - 8))
    }
}

/// The value of eight decimal digits, the first in the low byte. Any other byte sets a top bit of
/// some byte in `bad`.
#[inline(always)]
const fn eight_decimal(word: u64, bad: &mut u64) -> u64 {
    let x = word ^ ZEROS;
    *bad |= x | x.wrapping_add(ONES * (0x80 - 10));
    // Each product joins neighbouring lanes: into pairs, fours and eight.
    let x = x.wrapping_mul(10 << 8 | 1) >> 8 & 0x00ff_00ff_00ff_00ff;
    let x = x.wrapping_mul(100 << 16 | 1) >> 16 & 0x0000_ffff_0000_ffff;
    x.wrapping_mul(10_000 << 32 | 1) >> 32
}

#[inline(always)]
const fn sixteen_decimal((first, second): (u64, u64), bad: &mut u64) -> u64 {
    if NARROW && first == ZEROS {
        return eight_decimal(second, bad);
    }
    mul_add(eight_decimal(first, bad), 100_000_000, eight_decimal(second, bad))
}

#[cfg_attr(gint_optimized, inline(always))]
const fn decimal<L: Limbs>(digits: &[u8]) -> Option<L> {
    const SCALE: u64 = 10u64.pow(16);
    let (mut out, mut bad) = (L::ZERO, 0);
    let limbs = view_mut(&mut out);
    let front = (digits.len() - 1) % 16 + 1;
    limbs[0] = sixteen_decimal(load_front(digits, front), &mut bad);
    let (mut rest, mut len) =
        (tail(digits, front), if const { unrolled::<L>(4) && !NARROW } { L::LEN } else { 1 });
    while rest.len() >= 16 {
        let value = sixteen_decimal((load(rest, 0), load(rest, 8)), &mut bad);
        if !append(limbs, &mut len, SCALE, value) {
            return None;
        }
        rest = tail(rest, 16);
    }
    if bad & ONES << 7 == 0 { Some(out) } else { None }
}

/// As [`eight_decimal`], for hexadecimal digits in either case.
#[inline(always)]
const fn eight_hexadecimal(word: u64, bad: &mut u64) -> u64 {
    // Setting the case bit maps `A`..`F`, and nothing else, onto `a`..`f`.
    let letters = word >> 6 & ONES;
    let x = (word & (ONES * 0x0f)) + letters * 9;
    // A byte is a digit exactly if printing its value gives it back.
    let tens = (x + ONES * 6) >> 4 & ONES;
    let printed = (x & (ONES * 0x0f)) + ZEROS + tens * (b'a' - b'9' - 1) as u64;
    *bad |= printed ^ (word | letters << 5);
    let x = x.wrapping_mul(1 << 12 | 1) >> 8 & 0x00ff_00ff_00ff_00ff;
    let x = x.wrapping_mul(1 << 24 | 1) >> 16 & 0x0000_ffff_0000_ffff;
    x.wrapping_mul(1 << 48 | 1) >> 32
}

#[inline(always)]
const fn sixteen_hexadecimal((first, second): (u64, u64), bad: &mut u64) -> u64 {
    if NARROW && first == ZEROS {
        return eight_hexadecimal(second, bad);
    }
    eight_hexadecimal(first, bad) << 32 | eight_hexadecimal(second, bad)
}

#[inline]
const fn hexadecimal<L: Limbs>(digits: &[u8]) -> Option<L> {
    let (mut out, mut bad) = (L::ZERO, 0);
    let limbs = view_mut(&mut out);
    let whole = (digits.len() - 1) / 16;
    if whole >= L::LEN {
        return None;
    }
    let mut i = 0;
    while i < whole {
        let chunk = part(digits, digits.len() - 16 * (i + 1), 16);
        limbs[i] = sixteen_hexadecimal((load(chunk, 0), load(chunk, 8)), &mut bad);
        i += 1;
    }
    limbs[whole] = sixteen_hexadecimal(load_front(digits, digits.len() - 16 * whole), &mut bad);
    if bad == 0 { Some(out) } else { None }
}
