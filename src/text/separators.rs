//! Tells an amount's decimal mark from the marks that group its digits.

use super::error::{ParseError, ParseErrorKind};
use super::number::count_digits;
use crate::limbs::slice::{head, tail};

/// The character that parts an amount's whole units from its decimals.
///
/// ```
/// # use gint::{DecimalMark, U256, int};
/// assert_eq!(U256::parse_units_with("1.234,5", 2, DecimalMark::Comma), Ok(int!(123_450)));
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum DecimalMark {
    /// As in `1,234.5`.
    Point,
    /// As in `1.234,5`.
    Comma,
}

/// The character that starts at byte `at` of UTF-8.
#[inline]
pub const fn char_at(text: &[u8], at: usize) -> char {
    let len = text[at].leading_ones() as usize;
    let (mut code, mut i) = (text[at] as u32 & 0x7f >> len, 1);
    while i < len {
        code = code << 6 | text[at + i] as u32 & 0x3f;
        i += 1;
    }
    char::from_u32(code).expect("the text is UTF-8")
}

/// What a character between digits is. Every kind of space counts as `' '`, and every apostrophe
/// as `'\''`.
#[inline]
pub const fn separator(c: char) -> Option<char> {
    match c {
        '.' | ',' | '_' => Some(c),
        '\'' | '\u{2019}' | '\u{2bc}' => Some('\''),
        ' '
        | '\u{a0}'
        | '\u{1680}'
        | '\u{2000}'..='\u{200a}'
        | '\u{202f}'
        | '\u{205f}'
        | '\u{3000}' => Some(' '),
        _ => None,
    }
}

/// The first index of `byte` in `text`, or its length.
const fn position(text: &[u8], byte: u8) -> usize {
    let mut i = 0;
    while i < text.len() && text[i] != byte {
        i += 1;
    }
    i
}

/// Only the last dot or comma can be the mark, and only if no other is like it.
const fn guess_mark(number: &[u8]) -> usize {
    let mut at = number.len();
    while at > 0 {
        at -= 1;
        if matches!(number[at], b'.' | b',') {
            return if position(number, number[at]) == at { at } else { number.len() };
        }
    }
    number.len()
}

/// Checks `number`, which holds only digits and separators and starts at byte `offset`, and returns
/// the index of its decimal mark, or its length if it has none.
#[inline]
pub const fn find_decimal_mark(
    number: &[u8],
    offset: usize,
    mark: Option<DecimalMark>,
) -> Result<usize, ParseError> {
    let at = match mark {
        Some(DecimalMark::Point) => position(number, b'.'),
        Some(DecimalMark::Comma) => position(number, b','),
        None => guess_mark(number),
    };
    let could_group = matches!(at, 1..=3) && number.len() == at + 4 && number[0] != b'0';
    if mark.is_none() && could_group && number[at] == b',' && count_digits(number) == at + 3 {
        return Err(ParseErrorKind::AmbiguousComma.at(offset + at));
    }
    if let Some(fault) = misplaced(head(number, at), true) {
        return Err(ParseErrorKind::MisplacedSeparator.at(offset + fault));
    }
    match if at < number.len() { misplaced(tail(number, at + 1), false) } else { None } {
        Some(fault) => Err(ParseErrorKind::MisplacedSeparator.at(offset + at + 1 + fault)),
        None => Ok(at),
    }
}

/// Finds a separator that keeps `digits` from being groups that people write, so that `1.2.3` or
/// two numbers side by side are not read as one. Underscores may make groups of any size.
#[inline]
const fn misplaced(digits: &[u8], whole: bool) -> Option<usize> {
    let (mut previous, mut size, mut at): (Option<(usize, char)>, usize, usize) = (None, 0, 0);
    // Three, or two as in India's 12,34,567; the groups between the first and the last all agree.
    let (mut first, mut middle) = (0, 0);
    while at < digits.len() {
        let c = char_at(digits, at);
        if let Some(kind) = separator(c) {
            let fits = match previous {
                Some((_, before)) if before != kind => false,
                _ if kind == '_' => size > 0,
                // After the mark, a dot or a comma shows that the text has the other convention.
                _ if !whole => size == 3 && !matches!(kind, '.' | ','),
                None => matches!(size, 1..=3) && digits[0] != b'0',
                Some(_) => {
                    matches!(size, 2..=3) && first <= size && (middle == 0 || middle == size)
                }
            };
            if !fits {
                return Some(at);
            }
            (first, middle) = if previous.is_none() { (size, 0) } else { (first, size) };
            (previous, size) = (Some((at, kind)), 0);
        } else {
            size += 1;
        }
        at += c.len_utf8();
    }
    match previous {
        Some((at, kind)) if size == 0 || kind != '_' && (size > 3 || whole && size < 3) => Some(at),
        _ => None,
    }
}
