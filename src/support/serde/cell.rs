//! Text that is a number, but may not be the one that was meant.

use crate::ParseError;
use crate::text::number::Parts;
use core::fmt;

/// Why a cell or a string is refused.
pub enum Fault {
    Text(ParseError),
    NotWhole,
    GroupingDot,
    Rounded,
    PaddedExponent,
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
            Self::NotWhole => "the number is not whole",
            Self::GroupingDot => "the dot could group digits; write the number without it",
            Self::PaddedExponent => "digits that are padded with zeros take no exponent; if this is hexadecimal, put 0x before it",
            Self::Rounded => "it looks as if a spreadsheet has rounded this number; format the column as text, or write out the digits",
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

/// Refuses `E+` with an exponent that appends zeros, from 11 on. That is how a spreadsheet saves a
/// number of twelve digits or more, less the digits that it does not show. It never saves 0 so.
pub fn refuse_rounded(parts: &Parts, text: &[u8]) -> Result<(), Fault> {
    let decimals = (parts.end - parts.mark).saturating_sub(1) as i64;
    let appends = parts.exponent >= 11 && parts.exponent > decimals;
    let is_zero = !text[..parts.end].iter().any(|byte| matches!(byte, b'1'..=b'9'));
    if appends && !is_zero && text[parts.end..].starts_with(b"E+") {
        Err(Fault::Rounded)
    } else {
        Ok(())
    }
}
