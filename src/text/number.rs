//! Numbers with a point and an exponent, read exactly into units of a power of ten.

use super::error::{ParseError, ParseErrorKind};
use super::read::Accumulator;
use crate::Rounding;
use crate::int::Int;
use crate::limbs::add::propagate;
use crate::limbs::mode::Plus;
use crate::limbs::slice::{head, in_limbs, is_zero, tail};
use crate::limbs::text::read::plain_amount;
use crate::width::{Bits, Width};

/// Where the parts of a number lie in its text. Only digits, separators and the mark stand from
/// `start` to `end`.
pub struct Parts {
    pub negative: bool,
    pub sign_at: usize,
    pub start: usize,
    /// The decimal mark, or `end` if there is none.
    pub mark: usize,
    pub end: usize,
    pub exponent: i64,
}

/// Whether `text` starts with a minus sign, and the length of its sign. People's text, if `typed`,
/// may have U+2212.
pub const fn sign(text: &[u8], typed: bool) -> (bool, usize) {
    match text {
        [b'-', ..] => (true, 1),
        [b'+', ..] => (false, 1),
        [0xe2, 0x88, 0x92, ..] if typed => (true, 3),
        _ => (false, 0),
    }
}

/// Reads `text[at..]`: nothing, or `e`, a sign and digits. A huge exponent saturates.
#[inline]
pub const fn exponent(text: &[u8], at: usize, typed: bool) -> Result<i64, ParseError> {
    match *tail(text, at) {
        [] => return Ok(0),
        [b'e' | b'E', ..] => {}
        [other, ..] => return Err(ParseErrorKind::of_byte(other).at(at)),
    }
    let (negative, len) = sign(tail(text, at + 1), typed);
    let (mut value, mut i) = (0i64, at + 1 + len);
    if i == text.len() {
        return Err(ParseErrorKind::MissingDigits.at(i));
    }
    while i < text.len() {
        if !text[i].is_ascii_digit() {
            return Err(ParseErrorKind::of_byte(text[i]).at(i));
        }
        value = value.saturating_mul(10).saturating_add((text[i] - b'0') as i64);
        i += 1;
    }
    Ok(if negative { -value } else { value })
}

#[inline]
pub const fn count_digits(mut text: &[u8]) -> usize {
    let mut count = 0;
    while let [byte, rest @ ..] = text {
        (count, text) = (count + byte.is_ascii_digit() as usize, rest);
    }
    count
}

impl Parts {
    /// The grammar of programs: a sign, digits, a point, an exponent, and nothing else.
    #[inline]
    #[cfg(any(feature = "decimal", feature = "serde"))]
    pub const fn strict(text: &[u8]) -> Result<Self, ParseError> {
        if text.is_empty() {
            return Err(ParseErrorKind::Empty.at(0));
        }
        let (negative, start) = sign(text, false);
        let (mut mark, mut end) = (None, start);
        while end < text.len() {
            match text[end] {
                b'0'..=b'9' => {}
                b'.' if mark.is_none() => mark = Some(end),
                b'.' | b',' | b'_' => return Err(ParseErrorKind::MisplacedSeparator.at(end)),
                _ => break,
            }
            end += 1;
        }
        match exponent(text, end, false) {
            Err(error) => Err(error),
            Ok(_) if end - start == mark.is_some() as usize => {
                Err(ParseErrorKind::MissingDigits.at(start))
            }
            Ok(exponent) => {
                let mark = if let Some(mark) = mark { mark } else { end };
                Ok(Self { negative, sign_at: 0, start, mark, end, exponent })
            }
        }
    }

    /// Writes the magnitude times `10^decimals` to `limbs`, which must be zero. It returns whether that fits,
    /// and what is left over, in hundredths of a unit: the next digit, and a 1 if any later one is not 0. With
    /// `exact`, to leave anything over is an error.
    #[inline]
    const fn read(
        &self,
        limbs: &mut [u64],
        text: &[u8],
        decimals: u32,
        exact: bool,
    ) -> Result<(bool, u64), ParseError> {
        // How many digits of the text, padded with zeros, make up the result.
        let whole = count_digits(tail(head(text, self.mark), self.start));
        let mut wanted = self.exponent.saturating_add(whole as i64 + decimals as i64);
        // A limb holds under 20 digits, so this many zeros overflow anything but 0.
        let mut zeros_left = 20 * limbs.len();
        let (mut value, mut i, mut rest) = (Accumulator::new(limbs), self.start, 0);
        while i < self.end {
            match text[i] {
                digit @ b'0'..=b'9' if wanted > 0 => {
                    value.push(digit - b'0', 10);
                    wanted -= 1;
                }
                b'1'..=b'9' if exact => return Err(ParseErrorKind::TooManyDecimals.at(i)),
                digit @ b'0'..=b'9' if wanted == 0 => {
                    (rest, wanted) = (10 * (digit - b'0') as u64, -1)
                }
                b'1'..=b'9' => rest |= 1,
                _ => {}
            }
            i += 1;
        }
        while wanted > 0 && zeros_left > 0 {
            value.push(0, 10);
            (wanted, zeros_left) = (wanted - 1, zeros_left - 1);
        }
        Ok((value.finish(), rest))
    }
}

impl<const BITS: usize, const SIGNED: bool> Int<BITS, SIGNED>
where
    Bits<BITS>: Width,
{
    /// The number that `parts` marks in `text`, times `10^decimals`.
    #[inline]
    pub(crate) const fn from_parts(
        text: &[u8],
        parts: &Parts,
        decimals: u32,
    ) -> Result<Self, ParseError> {
        Self::from_rounded_parts(text, parts, decimals, None)
    }

    /// The same, with further decimals rounded if there is a `rounding`.
    #[inline]
    pub(crate) const fn from_rounded_parts(
        text: &[u8],
        parts: &Parts,
        decimals: u32,
        rounding: Option<Rounding>,
    ) -> Result<Self, ParseError> {
        let mut magnitude = Int::<BITS, false>::ZERO;
        let (mut fits, rest) =
            match parts.read(magnitude.limbs_mut(), text, decimals, rounding.is_none()) {
                Ok(read) => read,
                Err(error) => return Err(error),
            };
        if let Some(rounding) = rounding {
            let away = rounding.goes_away(parts.negative, magnitude.is_odd(), &rest, &100);
            fits &= !propagate::<Plus>(magnitude.limbs_mut(), away as u64);
        }
        let negative = parts.negative && !(fits && is_zero(magnitude.limbs()));
        Self::from_parsed(negative, magnitude, fits, (parts.sign_at, parts.start))
    }

    /// The same, if `text` is only digits and a point, which most is.
    #[inline(always)]
    pub(crate) const fn from_plain_amount(text: &[u8], decimals: u32) -> Option<Self> {
        let negative = SIGNED && matches!(text, [b'-', ..]);
        match plain_amount(tail(text, negative as usize), decimals) {
            Some(limbs) => Self::checked_from_magnitude(negative, Int(in_limbs(limbs))),
            None => None,
        }
    }
}
