//! Amounts as people type them and spreadsheets save them.

use super::error::{ParseError, ParseErrorKind};
use super::number::{Parts, count_digits, exponent, sign};
use super::separators::{DecimalMark, char_at, find_decimal_mark, separator};
use crate::int::Int;
use crate::limbs::slice::{head, tail};
use crate::width::{Bits, Width};

/// Spaces and line ends, and the invisible marks that files and copied text carry.
const fn is_padding(c: char) -> bool {
    matches!(separator(c), Some(' '))
        || matches!(c, '\t'..='\r' | '\u{85}' | '\u{2028}' | '\u{2029}')
        || matches!(c, '\u{feff}' | '\u{200b}' | '\u{200e}' | '\u{200f}')
}

/// Finds the parts of an amount in `text`, which is UTF-8.
#[inline]
const fn parts(text: &[u8], mark: Option<DecimalMark>) -> Result<Parts, ParseError> {
    let (mut sign_at, mut len, mut i) = (text.len(), 0, 0);
    while i < text.len() {
        let c = char_at(text, i);
        if !is_padding(c) {
            (sign_at, len) = (if len == 0 { i } else { sign_at }, i + c.len_utf8());
        }
        i += c.len_utf8();
    }
    if len == 0 {
        return Err(ParseErrorKind::Empty.at(0));
    }
    let text = head(text, len);
    let (negative, sign_len) = sign(tail(text, sign_at), true);
    let start = sign_at + sign_len;
    let mut end = start;
    while end < len && (text[end].is_ascii_digit() || separator(char_at(text, end)).is_some()) {
        end += char_at(text, end).len_utf8();
    }
    let number = tail(head(text, end), start);
    match (exponent(text, end, true), find_decimal_mark(number, start, mark)) {
        (Err(error), _) => Err(error),
        _ if count_digits(number) == 0 => Err(ParseErrorKind::MissingDigits.at(start)),
        (_, Err(error)) => Err(error),
        (Ok(exponent), Ok(mark)) => {
            Ok(Parts { negative, sign_at, start, mark: start + mark, end, exponent })
        }
    }
}

/// # Parsing amounts
impl<const BITS: usize, const SIGNED: bool> Int<BITS, SIGNED>
where
    Bits<BITS>: Width,
{
    /// Reads a decimal amount and returns it times `10^decimals`, exactly: it never rounds.
    ///
    /// The text may have a sign, digit groups, a dot or a comma as decimal mark, an exponent, and
    /// space around it. `docs/text.md` lists the forms.
    ///
    /// A lone dot is always the decimal point, so a German sheet's `1.000` is one. Where the mark is
    /// known, say so with [`parse_units_with`](Self::parse_units_with).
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
    #[inline]
    pub const fn parse_units(text: &str, decimals: u32) -> Result<Self, ParseError> {
        Self::read_amount(text.as_bytes(), decimals, None)
    }

    /// [`parse_units`](Self::parse_units), with the decimal mark given. The other of the dot and
    /// the comma can then only group digits.
    ///
    /// # Errors
    ///
    /// If the text is not such an amount, has more decimals than the unit, or does not fit.
    ///
    /// ```
    /// # use gint::{DecimalMark, U256, int};
    /// assert_eq!(U256::parse_units_with("1.000", 2, DecimalMark::Comma), Ok(int!(100_000)));
    /// assert_eq!(U256::parse_units_with("1,000", 2, DecimalMark::Point), Ok(int!(100_000)));
    /// assert!(U256::parse_units_with("1.5", 2, DecimalMark::Comma).is_err());
    /// ```
    #[inline]
    pub const fn parse_units_with(
        text: &str,
        decimals: u32,
        mark: DecimalMark,
    ) -> Result<Self, ParseError> {
        Self::read_amount(text.as_bytes(), decimals, Some(mark))
    }

    #[inline]
    const fn read_amount(
        text: &[u8],
        decimals: u32,
        mark: Option<DecimalMark>,
    ) -> Result<Self, ParseError> {
        if !matches!(mark, Some(DecimalMark::Comma)) {
            if let Some(value) = Self::from_plain_amount(text, decimals) {
                return Ok(value);
            }
        }
        match parts(text, mark) {
            Ok(parts) => Self::from_parts(text, &parts, decimals),
            Err(error) => Err(error),
        }
    }
}
