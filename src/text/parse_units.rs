//! Amounts as people type them and spreadsheets save them.

use super::error::{ParseError, ParseErrorKind};
use super::read::{Accumulator, plain_amount};
use super::separators::{find_decimal_mark, separator};
use crate::int::Int;
use crate::width::{Bits, Width};

/// Spaces and line ends, and the invisible marks that files and copied text carry.
fn is_padding(c: char) -> bool {
    c.is_whitespace() || matches!(c, '\u{feff}' | '\u{200b}' | '\u{200e}' | '\u{200f}')
}

/// Whether `text` starts with a minus sign, and the length of its sign.
fn sign(text: &str) -> (bool, usize) {
    match text.chars().next() {
        Some(c @ ('-' | '\u{2212}')) => (true, c.len_utf8()),
        Some('+') => (false, 1),
        _ => (false, 0),
    }
}

/// Reads `text[at..]`: nothing, or `e`, a sign and digits. A huge exponent saturates.
fn exponent(text: &str, at: usize) -> Result<i64, ParseError> {
    let fault = |at: usize| ParseErrorKind::of_byte(text.as_bytes()[at]).at(at);
    match text.as_bytes().get(at) {
        None => return Ok(0),
        Some(b'e' | b'E') => {}
        Some(_) => return Err(fault(at)),
    }
    let (negative, len) = sign(&text[at + 1..]);
    let start = at + 1 + len;
    if start == text.len() {
        return Err(ParseErrorKind::MissingDigits.at(start));
    }
    let mut value: i64 = 0;
    for (i, byte) in text.bytes().enumerate().skip(start) {
        if !byte.is_ascii_digit() {
            return Err(fault(i));
        }
        value = value.saturating_mul(10).saturating_add((byte - b'0').into());
    }
    Ok(if negative { -value } else { value })
}

/// An amount's magnitude, once it is in the limbs.
struct Amount {
    negative: bool,
    fits: bool,
    /// Where the sign and the digits start.
    positions: (usize, usize),
}

fn read(limbs: &mut [u64], text: &str, decimals: u32) -> Result<Amount, ParseError> {
    let text = text.trim_end_matches(is_padding);
    if text.is_empty() {
        return Err(ParseErrorKind::Empty.at(0));
    }
    let sign_at = text.len() - text.trim_start_matches(is_padding).len();
    let (negative, len) = sign(&text[sign_at..]);
    let start = sign_at + len;
    let number = &text[start..];
    let number = &number[..number
        .find(|c: char| !c.is_ascii_digit() && separator(c).is_none())
        .unwrap_or(number.len())];
    let exponent = exponent(text, start + number.len())?;
    if !number.bytes().any(|byte| byte.is_ascii_digit()) {
        return Err(ParseErrorKind::MissingDigits.at(start));
    }
    let mark = find_decimal_mark(number, start)?;

    // How many digits of the text, padded with zeros, make up the result.
    let whole = number[..mark].bytes().filter(u8::is_ascii_digit).count();
    let mut wanted = exponent.saturating_add(whole as i64 + i64::from(decimals));
    let capacity = 20 * limbs.len() as i64;
    let mut value = Accumulator::new(limbs);
    for (at, digit) in number.bytes().enumerate().filter(|(_, byte)| byte.is_ascii_digit()) {
        if wanted > 0 {
            value.push(digit - b'0', 10);
            wanted -= 1;
        } else if digit != b'0' {
            return Err(ParseErrorKind::TooManyDecimals.at(start + at));
        }
    }
    // A limb holds under 20 digits, so this many zeros overflow anything but 0.
    (0..wanted.min(capacity)).for_each(|_| value.push(0, 10));
    let fits = value.finish();
    let is_zero = fits && crate::limbs::slice::is_zero(limbs);
    Ok(Amount { negative: negative && !is_zero, fits, positions: (sign_at, start) })
}

impl<const BITS: usize, const SIGNED: bool> Int<BITS, SIGNED>
where
    Bits<BITS>: Width,
{
    /// Reads a decimal amount and returns it times `10^decimals`, exactly: it never rounds.
    ///
    /// The text may have a sign, digit groups, a dot or a comma as decimal mark, an exponent, and
    /// space around it. `docs/text.md` lists the forms.
    ///
    /// # Errors
    ///
    /// If the text is not such an amount, could mean two amounts, has more decimals than the
    /// unit, or does not fit.
    ///
    /// ```
    /// # use gint::{ParseErrorKind, U256, int};
    /// assert_eq!(U256::parse_units("1,234.5", 2), Ok(int!(123450)));
    /// assert_eq!(U256::parse_units("1.2345E+03", 2), Ok(int!(123450)));
    /// let error = U256::parse_units("1.005", 2).unwrap_err();
    /// assert_eq!(error.kind(), ParseErrorKind::TooManyDecimals);
    /// ```
    pub fn parse_units(text: &str, decimals: u32) -> Result<Self, ParseError> {
        if let Some(limbs) = plain_amount(text.as_bytes(), decimals) {
            return Self::from_parsed(false, Int(limbs), true, (0, 0));
        }
        let mut magnitude = Int::ZERO;
        let amount = read(magnitude.limbs_mut(), text, decimals)?;
        Self::from_parsed(amount.negative, magnitude, amount.fits, amount.positions)
    }
}
