//! Tells an amount's decimal mark from the marks that group its digits.

use super::error::{ParseError, ParseErrorKind};

/// What a character between digits is. Every kind of space counts as `' '`, and every apostrophe
/// as `'\''`.
pub fn separator(c: char) -> Option<char> {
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

/// Checks `number`, which holds only digits and separators and starts at byte `offset`, and returns
/// the index of its decimal mark, or its length if it has none.
pub fn find_decimal_mark(number: &str, offset: usize) -> Result<usize, ParseError> {
    // Only the last dot or comma can be the mark, and only if no other is like it.
    let mark = number
        .rfind(['.', ','])
        .filter(|&at| !number.as_bytes()[..at].contains(&number.as_bytes()[at]));
    let Some(at) = mark else {
        return check_groups(number, offset, true).map(|()| number.len());
    };
    let (whole, fraction) = (&number[..at], &number[at + 1..]);
    let could_group =
        (1..=3).contains(&whole.len()) && !whole.starts_with('0') && fraction.len() == 3;
    if number.as_bytes()[at] == b','
        && could_group
        && whole.bytes().chain(fraction.bytes()).all(|b| b.is_ascii_digit())
    {
        return Err(ParseErrorKind::AmbiguousComma.at(offset + at));
    }
    check_groups(whole, offset, true)?;
    check_groups(fraction, offset + at + 1, false)?;
    Ok(at)
}

/// Checks that one kind of separator splits `digits` into groups that people write, so that `1.2.3`
/// or two numbers side by side are not read as one. Underscores may make groups of any size.
fn check_groups(digits: &str, offset: usize, whole: bool) -> Result<(), ParseError> {
    let misplaced = |at: usize| Err(ParseErrorKind::MisplacedSeparator.at(offset + at));
    let (mut previous, mut size): (Option<(usize, char)>, usize) = (None, 0);
    // Three, or two as in India's 12,34,567; the groups between the first and the last all agree.
    let (mut first, mut middle): (usize, Option<usize>) = (0, None);
    for (at, c) in digits.char_indices() {
        let Some(kind) = separator(c) else {
            size += 1;
            continue;
        };
        let fits = match previous {
            Some((_, before)) if before != kind => false,
            _ if kind == '_' => size > 0,
            _ if !whole => size == 3,
            None => (1..=3).contains(&size) && !digits.starts_with('0'),
            Some(_) => {
                (2..=3).contains(&size) && first <= size && *middle.get_or_insert(size) == size
            }
        };
        if !fits {
            return misplaced(at);
        }
        if previous.is_none() {
            first = size;
        }
        (previous, size) = (Some((at, kind)), 0);
    }
    match previous {
        Some((at, kind)) if size == 0 || kind != '_' && (size > 3 || whole && size < 3) => {
            misplaced(at)
        }
        _ => Ok(()),
    }
}
