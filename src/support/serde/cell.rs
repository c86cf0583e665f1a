//! Text that is a number, but may not be the one that was meant.

use crate::text::number::{Parts, sign};
use crate::{I64, ParseError, ParseErrorKind};
use core::fmt;

/// What may have written some text.
#[derive(Clone, Copy, PartialEq)]
pub enum Source {
    Program,
    /// A spreadsheet or a script too.
    Cell,
    /// The same, but `e+` is how the format prints the float that the form `number` stores.
    Float,
}

/// Why a cell or a string is refused.
pub enum Fault {
    Text(ParseError),
    NoNumber,
    BareHexadecimal,
    Separators,
    NotWhole,
    GroupingDot,
    Rounded,
    PaddedExponent,
}

impl Fault {
    /// Why text is outside the grammar, where `error` says only which byte is.
    pub fn of_malformed(text: &[u8], error: ParseError) -> Self {
        use ParseErrorKind::*;
        let digits = &text[sign(text, false).1..];
        let is_amount = |text| {
            let kind = I64::parse_units(text, 0).err().map(|error| error.kind());
            matches!(kind, None | Some(TooLarge | TooSmall | AmbiguousComma | TooManyDecimals))
        };
        let has_prefix = matches!(digits, [b'0', b'x' | b'X' | b'o' | b'O' | b'b' | b'B', ..]);
        let has_digit = digits.iter().any(u8::is_ascii_digit);
        match error.kind() {
            Empty | Negative | TooLarge | TooSmall => Self::Text(error),
            _ if has_prefix => Self::Text(error),
            DigitOutOfRadix if digits.iter().all(u8::is_ascii_hexdigit) => Self::BareHexadecimal,
            DigitOutOfRadix => Self::NoNumber,
            _ if !has_digit => Self::NoNumber,
            _ if text == text.trim_ascii() && core::str::from_utf8(text).is_ok_and(is_amount) => {
                Self::Separators
            }
            _ => Self::Text(error),
        }
    }
}

impl From<ParseError> for Fault {
    fn from(error: ParseError) -> Self {
        Self::Text(error)
    }
}

impl fmt::Display for Fault {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(match self {
            Self::Text(error) => return error.fmt(f),
            Self::NoNumber => "the text is not a number; enter digits alone, with no words or units",
            Self::BareHexadecimal => "the text is not a decimal number; if it is hexadecimal, put 0x before it",
            Self::Separators => "the number has digit groups, a decimal comma or another typed form; write it plainly, or read a `String` and call `parse_units`",
            Self::NotWhole => "the number is not whole",
            Self::GroupingDot => "the dot could group digits; write the number without it",
            Self::PaddedExponent => "digits that are padded with zeros take no exponent; if this is hexadecimal, put 0x before it",
            Self::Rounded => "it looks as if a spreadsheet has rounded this number, or a script that printed a float; format the column as text, or write out the digits",
        })
    }
}

/// Refuses one to three digits, a point, and exactly three more.
pub fn refuse_grouping_dot(parts: &Parts, text: &[u8]) -> Result<(), Fault> {
    let groups = (1..=3).contains(&(parts.mark - parts.start)) && parts.end == parts.mark + 4;
    if groups && parts.end == text.len() { Err(Fault::GroupingDot) } else { Ok(()) }
}

/// Refuses an exponent after digits that start with a needless zero, as a hexadecimal word with no prefix has them.
pub fn refuse_padded_exponent(parts: &Parts, text: &[u8]) -> Result<(), Fault> {
    let is_padded = parts.mark - parts.start > 1 && text[parts.start] == b'0';
    if is_padded && parts.end < text.len() { Err(Fault::PaddedExponent) } else { Ok(()) }
}

/// Refuses `E+` or `e+` with an exponent that appends zeros, from 11 on. That is how a spreadsheet or a script saves a
/// number of twelve digits or more, less the digits that it does not show. Neither saves 0 so.
pub fn refuse_rounded(parts: &Parts, text: &[u8], source: Source) -> Result<(), Fault> {
    let decimals = (parts.end - parts.mark).saturating_sub(1) as i64;
    let appends = parts.exponent >= 11 && parts.exponent > decimals;
    let is_zero = !text[..parts.end].iter().any(|byte| matches!(byte, b'1'..=b'9'));
    match text[parts.end..] {
        [b'e', ..] if source == Source::Float => Ok(()),
        [_, b'+', ..] if appends && !is_zero => Err(Fault::Rounded),
        _ => Ok(()),
    }
}
