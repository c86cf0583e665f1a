//! Integers from text: the sign, the prefix and the range.

use super::error::{ParseError, ParseErrorKind};
use super::read::{self, Underscores};
use crate::int::Int;
use crate::limbs::slice::{in_limbs, tail};
use crate::limbs::text;
use crate::width::{Bits, Width};
use core::str::FromStr;

#[inline]
#[track_caller]
pub(super) const fn checked_radix(radix: u32) -> u8 {
    assert!(2 <= radix && radix <= 36, "the radix must lie in the range 2 to 36");
    radix as u8
}

/// # Parsing
impl<const BITS: usize, const SIGNED: bool> Int<BITS, SIGNED>
where
    Bits<BITS>: Width,
{
    /// Reads an optional sign and digits in `radix`, with no prefix, space or underscore.
    ///
    /// # Errors
    ///
    /// If the text is anything else, or its value does not fit.
    ///
    /// # Panics
    ///
    /// If `radix` is not from 2 to 36.
    ///
    /// ```
    /// # use gint::{I256, int};
    /// assert_eq!(I256::from_str_radix("-fF", 16), Ok(int!(-255)));
    /// ```
    #[inline]
    #[track_caller]
    pub const fn from_str_radix(src: &str, radix: u32) -> Result<Self, ParseError> {
        Self::read(src.as_bytes(), Some(checked_radix(radix)), Underscores::Nowhere)
    }

    /// Reads what [`FromStr`] does, in a `const`: an optional sign, then decimal digits, or `0x`,
    /// `0o` or `0b` and digits of that radix. An underscore may stand between digits.
    ///
    /// # Errors
    ///
    /// If the text is anything else, or its value does not fit.
    ///
    /// ```
    /// # use gint::{I256, U256, int};
    /// assert_eq!(I256::parse("-0xff_ff"), Ok(int!(-65535)));
    /// assert_eq!(U256::parse("010"), Ok(int!(10)));
    /// ```
    #[doc(alias("from_dec_str", "from_hex_str", "from_string"))]
    #[inline]
    pub const fn parse(src: &str) -> Result<Self, ParseError> {
        Self::from_ascii(src.as_bytes())
    }

    /// [`parse`](Self::parse) on bytes, which need not be UTF-8.
    ///
    /// # Errors
    ///
    /// If they are not such a number, or its value does not fit.
    ///
    /// ```
    /// # use gint::{U256, int};
    /// assert_eq!(U256::from_ascii(b"0xff"), Ok(int!(255)));
    /// ```
    #[inline]
    pub const fn from_ascii(src: &[u8]) -> Result<Self, ParseError> {
        Self::read(src, None, Underscores::BetweenDigits)
    }

    /// Reads text in `radix`, or else in the radix that its prefix names.
    #[inline(always)]
    pub(super) const fn read(
        text: &[u8],
        radix: Option<u8>,
        underscores: Underscores,
    ) -> Result<Self, ParseError> {
        let [first, ..] = *text else { return Err(ParseErrorKind::Empty.at(0)) };
        let negative = first == b'-';
        let signed = (negative || first == b'+') as usize;
        let (radix, start) = match (radix, tail(text, signed)) {
            (Some(radix), _) => (radix, signed),
            (None, [b'0', b'x' | b'X', ..]) => (16, signed + 2),
            (None, [b'0', b'o' | b'O', ..]) => (8, signed + 2),
            (None, [b'0', b'b' | b'B', ..]) => (2, signed + 2),
            (None, _) => (10, signed),
        };
        if start >= text.len() {
            return Err(ParseErrorKind::MissingDigits.at(start));
        }
        if let Some(limbs) = text::read::plain(tail(text, start), radix) {
            return Self::from_parsed(negative, Int(in_limbs(limbs)), true, (0, start));
        }
        let mut magnitude = Int::<BITS, false>::ZERO;
        match read::general(magnitude.limbs_mut(), text, start, radix, underscores) {
            Ok(fits) => Self::from_parsed(negative, Int(in_limbs(magnitude.0)), fits, (0, start)),
            Err(error) => Err(error),
        }
    }

    /// Gives a magnitude its sign, if it `fits` the limbs and then the type.
    #[inline(always)]
    pub(super) const fn from_parsed(
        negative: bool,
        magnitude: Int<BITS, false>,
        fits: bool,
        (sign_at, digits_at): (usize, usize),
    ) -> Result<Self, ParseError> {
        if negative && !SIGNED {
            return Err(ParseErrorKind::Negative.at(sign_at));
        }
        match Self::with_sign(SIGNED && negative, magnitude) {
            (value, false) if fits => Ok(value),
            _ if negative => Err(ParseErrorKind::TooSmall.at(digits_at)),
            _ => Err(ParseErrorKind::TooLarge.at(digits_at)),
        }
    }
}

/// See [`Int::parse`]. Text with no prefix is always decimal.
impl<const BITS: usize, const SIGNED: bool> FromStr for Int<BITS, SIGNED>
where
    Bits<BITS>: Width,
{
    type Err = ParseError;

    #[inline]
    fn from_str(src: &str) -> Result<Self, ParseError> {
        Self::parse(src)
    }
}
