//! Digits to limbs, in any radix and with underscores. It takes what the quick reader of `limbs::text` declines,
//! and finds the fault.

use super::error::{ParseError, ParseErrorKind};
use crate::limbs::text::read::append;
use crate::limbs::word::mul_add;

/// Where `_` may stand.
#[derive(Clone, Copy)]
pub enum Underscores {
    Nowhere,
    BetweenDigits,
    /// As in a Rust literal.
    Anywhere,
}

/// Gathers digits in one limb, and multiplies the whole number only when that is full.
pub struct Accumulator<'a> {
    limbs: &'a mut [u64],
    len: usize,
    pending: u64,
    scale: u64,
    overflow: bool,
}

impl<'a> Accumulator<'a> {
    /// Starts on limbs that are zero.
    #[inline]
    pub const fn new(limbs: &'a mut [u64]) -> Self {
        Self { limbs, len: 0, pending: 0, scale: 1, overflow: false }
    }

    #[inline]
    pub const fn push(&mut self, digit: u8, radix: u8) {
        // Below this, a digit of any radix up to 36 still fits.
        if self.scale >> 58 != 0 {
            self.flush();
        }
        self.pending = mul_add(self.pending, radix as u64, digit as u64);
        self.scale = mul_add(self.scale, radix as u64, 0);
    }

    const fn flush(&mut self) {
        self.overflow =
            self.overflow || !append(self.limbs, &mut self.len, self.scale, self.pending);
        (self.pending, self.scale) = (0, 1);
    }

    /// Returns whether the number fits.
    #[inline]
    pub const fn finish(mut self) -> bool {
        self.flush();
        !self.overflow
    }
}

/// Reads `text[start..]` into `limbs`, which must be zero, and returns whether it fits. A fault in the text
/// comes before an overflow, wherever it lies.
pub const fn general(
    limbs: &mut [u64],
    text: &[u8],
    start: usize,
    radix: u8,
    underscores: Underscores,
) -> Result<bool, ParseError> {
    let mut number = Accumulator::new(limbs);
    let mut after_digit = false;
    let mut i = start;
    while i < text.len() {
        let byte = text[i];
        let digit = match byte {
            b'0'..=b'9' => byte - b'0',
            _ if byte.is_ascii_alphabetic() => (byte | 0x20) - b'a' + 10,
            _ => u8::MAX,
        };
        if digit < radix {
            number.push(digit, radix);
        } else if byte != b'_' || matches!(underscores, Underscores::Nowhere) {
            return Err(ParseErrorKind::of_byte(byte).at(i));
        } else if matches!(underscores, Underscores::BetweenDigits)
            && (!after_digit || i + 1 == text.len())
        {
            return Err(ParseErrorKind::MisplacedSeparator.at(i));
        }
        after_digit = byte != b'_';
        i += 1;
    }
    Ok(number.finish())
}
