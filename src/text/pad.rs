//! Width, fill, alignment and sign for printed numbers.

use crate::limbs::backend::COMPACT;
use core::fmt::{self, Alignment, Formatter, Write};

/// Some text, and then so many zeros.
pub type Piece<'a> = (&'a str, usize);

/// Whether a number needs no padding, plus sign or prefix. A build for size has no case for that.
#[inline(always)]
pub fn is_plain(f: &Formatter<'_>) -> bool {
    !COMPACT && f.width().is_none() && !f.sign_plus() && !f.alternate()
}

fn repeat(f: &mut Formatter<'_>, fill: char, count: usize) -> fmt::Result {
    (0..count).try_for_each(|_| f.write_char(fill))
}

/// [`Formatter::pad_integral`], with a single write where no flag or sign adds anything.
#[inline]
pub fn pad_integral(
    f: &mut Formatter<'_>,
    negative: bool,
    prefix: &str,
    digits: &str,
) -> fmt::Result {
    if negative || !is_plain(f) {
        f.pad_integral(!negative, prefix, digits)
    } else {
        f.write_str(digits)
    }
}

/// Does for `pieces` what [`Formatter::pad_integral`] does for one string.
pub fn pad(f: &mut Formatter<'_>, negative: bool, pieces: &[Piece<'_>]) -> fmt::Result {
    let sign = if negative {
        "-"
    } else if f.sign_plus() {
        "+"
    } else {
        ""
    };
    let len = pieces.iter().fold(sign.len(), |len, (text, zeros)| {
        len.saturating_add(text.len()).saturating_add(*zeros)
    });
    let spare = f.width().unwrap_or(0).saturating_sub(len);
    let (before, zeros, after) = match f.align() {
        _ if f.sign_aware_zero_pad() => (0, spare, 0),
        Some(Alignment::Left) => (0, 0, spare),
        Some(Alignment::Center) => (spare / 2, 0, spare.div_ceil(2)),
        Some(Alignment::Right) | None => (spare, 0, 0),
    };
    repeat(f, f.fill(), before)?;
    for &(text, zeros) in [(sign, zeros)].iter().chain(pieces) {
        f.write_str(text)?;
        repeat(f, '0', zeros)?;
    }
    repeat(f, f.fill(), after)
}
