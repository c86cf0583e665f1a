//! Digits, mostly one at a time. These processors are no quicker at eight in a limb.

use crate::limbs::backend::generic::{self, four_digits};
use crate::limbs::{slice::head, word::mul_add};
use crate::width::require;

#[inline(always)]
pub const fn read_decimal(text: &[u8], len: usize, bad: &mut u64) -> u64 {
    if len != 16 {
        return read(head(text, len), 10, bad);
    }
    require!(text.len() >= 16);
    generic::read_decimal(text, 16, bad)
}

#[inline(always)]
pub const fn read_hex(text: &[u8], len: usize, bad: &mut u64) -> u64 {
    require!(len <= text.len());
    read(head(text, len), 16, bad)
}

#[inline(always)]
const fn read(digits: &[u8], radix: u32, bad: &mut u64) -> u64 {
    let (high, low) = digits.split_at(digits.len().saturating_sub(8));
    let (Some(high), Some(low)) = (read_word(high, radix), read_word(low, radix)) else {
        *bad = 1;
        return 0;
    };
    mul_add(high as u64, (radix as u64).wrapping_pow(8), low as u64)
}

/// Up to eight digits.
#[inline(always)]
const fn read_word(mut digits: &[u8], radix: u32) -> Option<u32> {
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
        (value, digits) = (value * radix + digit, rest);
    }
    Some(value)
}

#[inline(always)]
pub fn eight_digits(value: u32) -> u64 {
    u64::from(four_digits(value / 10_000)) | u64::from(four_digits(value % 10_000)) << 32
}
