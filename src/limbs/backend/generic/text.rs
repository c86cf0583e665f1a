//! Kernels on bytes and digits. They work on eight at a time, as the lanes of a limb.

use crate::limbs::backend::{self, div_by_constant, shl_128, skips};
use crate::limbs::word::{join, min, mul_add, split};
use crate::limbs::{load::eight_bytes, slice::head};
use crate::width::{Ascii, Bytes, Limbs, to_bytes, view_mut};

/// A one in each byte.
const ONES: u64 = u64::MAX / 255;
const ZEROS: u64 = ONES * b'0' as u64;

#[inline(always)]
pub const fn to_be_bytes<L: Limbs, B: Bytes>(a: &L) -> B {
    to_bytes(a, cfg!(target_endian = "little"), true)
}

#[inline(always)]
pub const fn from_be_bytes<L: Limbs>(bytes: &[u8]) -> L {
    let (mut out, mut i) = (L::ZERO, 0);
    while i < L::LEN {
        view_mut(&mut out)[L::LEN - 1 - i] = eight_bytes(bytes, 8 * i).swap_bytes();
        i += 1;
    }
    out
}

/// From one to eight `bytes` as the top of a limb, the last as the highest, with zeros below.
#[inline(always)]
pub const fn load_partial(bytes: &[u8]) -> u64 {
    let (mut limb, len) = (0, bytes.len());
    // Reading the last byte again costs less than a branch on the length.
    unroll!(i < 8, { limb |= (bytes[min(i, len - 1)] as u64) << (8 * i) });
    limb << (64 - 8 * len)
}

/// The first `len` bytes of `text`, from 1 to 16, as two limbs padded in front with `'0'`.
#[inline(always)]
const fn load_front(text: &[u8], len: usize) -> (u64, u64) {
    if let Some(first) = text.first_chunk() {
        let zeros = join(ZEROS, ZEROS);
        split(shl_128(u128::from_le_bytes(*first) ^ zeros, 8 * (16 - len as u32)) ^ zeros)
    } else if len > 8 {
        ((eight_bytes(text, 0) ^ ZEROS) << (8 * (16 - len)) ^ ZEROS, eight_bytes(text, len - 8))
    } else {
        (ZEROS, backend::load_partial(head(text, len)) | ZEROS >> 8 >> (8 * len - 8))
    }
}

/// The value of the first `len` digits of `text`, from 1 to 16. Any other byte makes `bad` nonzero.
#[inline(always)]
pub const fn read_decimal(text: &[u8], len: usize, bad: &mut u64) -> u64 {
    let (first, second) = load_front(text, len);
    if skips(first ^ ZEROS) {
        return eight_decimal(second, bad);
    }
    mul_add(eight_decimal(first, bad), 100_000_000, eight_decimal(second, bad))
}

/// The same for hexadecimal digits in either case.
#[inline(always)]
pub const fn read_hex(text: &[u8], len: usize, bad: &mut u64) -> u64 {
    let (first, second) = load_front(text, len);
    if skips(first ^ ZEROS) {
        return eight_hex(second, bad);
    }
    eight_hex(first, bad) << 32 | eight_hex(second, bad)
}

/// The first digit is in the low byte.
#[inline(always)]
const fn eight_decimal(digits: u64, bad: &mut u64) -> u64 {
    let x = digits ^ ZEROS;
    *bad |= (x | x.wrapping_add(ONES * (0x80 - 10))) & ONES << 7;
    // Each product joins neighbouring lanes: into pairs, fours and eight.
    let x = x.wrapping_mul(10 << 8 | 1) >> 8 & 0x00ff_00ff_00ff_00ff;
    let x = x.wrapping_mul(100 << 16 | 1) >> 16 & 0x0000_ffff_0000_ffff;
    x.wrapping_mul(10_000 << 32 | 1) >> 32
}

#[inline(always)]
const fn eight_hex(digits: u64, bad: &mut u64) -> u64 {
    // Setting the case bit maps `A`..`F`, and nothing else, onto `a`..`f`.
    let letters = digits >> 6 & ONES;
    let x = (digits & (ONES * 0x0f)) + letters * 9;
    // A byte is a digit exactly if printing its value gives it back.
    let tens = (x + ONES * 6) >> 4 & ONES;
    let printed = (x & (ONES * 0x0f)) + ZEROS + tens * (b'a' - b'9' - 1) as u64;
    *bad |= printed ^ (digits | letters << 5);
    let x = x.wrapping_mul(1 << 12 | 1) >> 8 & 0x00ff_00ff_00ff_00ff;
    let x = x.wrapping_mul(1 << 24 | 1) >> 16 & 0x0000_ffff_0000_ffff;
    x.wrapping_mul(1 << 48 | 1) >> 32
}

/// Puts at least the low `count` of a limb's 16 digits in front. `ten` is `b'a'` or `b'A'`.
#[inline(always)]
pub fn write_hex(buffer: &mut Ascii<'_>, limb: u64, count: usize, ten: u8) {
    buffer.push_eight(eight_hex_digits(limb as u32, ten));
    if count > 8 {
        buffer.push_eight(eight_hex_digits((limb >> 32) as u32, ten));
    }
}

#[inline(always)]
fn eight_hex_digits(half: u32, ten: u8) -> u64 {
    let x = (half as u64 >> 16) | (half as u64 & 0xffff) << 32;
    let x = (x >> 8 | x << 16) & 0x00ff_00ff_00ff_00ff;
    let x = (x >> 4 | x << 8) & 0x0f0f_0f0f_0f0f_0f0f;
    let letters = (x + ONES * 6) >> 4 & ONES;
    x + ZEROS + letters.wrapping_mul(u64::from(ten - b'9' - 1))
}

/// Puts at least the low `count` of a limb's 20 decimal digits in front.
#[inline(always)]
pub fn write_decimal(buffer: &mut Ascii<'_>, limb: u64, count: usize) {
    let (rest, low) = div_by_constant::<100_000_000>(limb);
    buffer.push_eight(backend::eight_digits(low as u32));
    if count > 8 {
        let (top, middle) = div_by_constant::<100_000_000>(rest);
        buffer.push_eight(backend::eight_digits(middle as u32));
        if count > 16 {
            buffer.push_four(four_digits(top as u32));
        }
    }
}

/// The eight digits of a value below 10^8, the first in the low byte.
#[inline(always)]
pub fn eight_digits(value: u32) -> u64 {
    lane_digits(u64::from(value / 10_000) | u64::from(value % 10_000) << 32)
}

/// The same for four.
#[inline(always)]
pub fn four_digits(value: u32) -> u32 {
    lane_digits(value as u64 & 0x3fff) as u32
}

/// The digits of each lane of 32 bits, whose values are below 10^4. Each line splits every lane in
/// two, dividing by a product and a shift that are exact for it.
#[inline(always)]
fn lane_digits(x: u64) -> u64 {
    let high = x.wrapping_mul(5243) >> 19 & 0x0000_007f_0000_007f;
    let x = high | x.wrapping_sub(high * 100) << 16;
    let high = x.wrapping_mul(103) >> 10 & 0x000f_000f_000f_000f;
    high | x.wrapping_sub(high * 10) << 8 | ZEROS
}
