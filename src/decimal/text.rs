//! Parsing and printing.

use super::Decimal;
use crate::int::Int;
use crate::text::number::Parts;
use crate::width::{Bits, Width, view};
use crate::{DecimalMark, ParseError};
use core::fmt;
use core::str::FromStr;

impl<const BITS: usize, const SIGNED: bool, const SCALE: u32> Decimal<Int<BITS, SIGNED>, SCALE>
where
    Bits<BITS>: Width,
{
    /// Reads a sign, digits, a point and an exponent, exactly. It is `FromStr`, in a `const` too.
    ///
    /// # Errors
    ///
    /// If the text has anything else, has more decimals than the scale, or does not fit.
    ///
    /// ```
    /// # use gint::*;
    /// # type Wad = Decimal<U256, 18>;
    /// const RATE: Wad = match Wad::parse("5e-2") { Ok(rate) => rate, Err(_) => panic!() };
    /// assert_eq!(RATE.to_string(), "0.05");
    /// assert!(Wad::parse("1,5").is_err() && Wad::parse("1e-19").is_err());
    /// ```
    #[inline]
    pub const fn parse(text: &str) -> Result<Self, ParseError> {
        let text = text.as_bytes();
        if let Some(raw) = Int::from_plain_amount(text, SCALE) {
            return Ok(Self::from_raw(raw));
        }
        match Parts::strict(text) {
            Ok(parts) => Self::from_parsed(Int::from_parts(text, &parts, SCALE)),
            Err(error) => Err(error),
        }
    }

    /// Reads what people typed, or a spreadsheet saved, with the decimal mark given. It takes the forms
    /// of [`Int::parse_units_with`].
    ///
    /// # Errors
    ///
    /// If the text is not such an amount, has more decimals than the scale, or does not fit.
    ///
    /// ```
    /// # use gint::*;
    /// # type Wad = Decimal<U256, 18>;
    /// # let wad = |text| Wad::parse(text).unwrap();
    /// assert_eq!(Wad::parse_with(" 1.234,5 ", DecimalMark::Comma), Ok(wad("1234.5")));
    /// ```
    #[inline]
    pub const fn parse_with(text: &str, mark: DecimalMark) -> Result<Self, ParseError> {
        Self::from_parsed(Int::parse_units_with(text, SCALE, mark))
    }

    #[inline(always)]
    const fn from_parsed(raw: Result<Int<BITS, SIGNED>, ParseError>) -> Result<Self, ParseError> {
        match raw {
            Ok(raw) => Ok(Self::from_raw(raw)),
            Err(error) => Err(error),
        }
    }
}

impl<const BITS: usize, const SIGNED: bool, const SCALE: u32> FromStr
    for Decimal<Int<BITS, SIGNED>, SCALE>
where
    Bits<BITS>: Width,
{
    type Err = ParseError;

    #[inline]
    fn from_str(text: &str) -> Result<Self, ParseError> {
        Self::parse(text)
    }
}

/// As [`Int::format_units`]: no trailing zeros, and a precision pads or truncates.
impl<const BITS: usize, const SIGNED: bool, const SCALE: u32> fmt::Display
    for Decimal<Int<BITS, SIGNED>, SCALE>
where
    Bits<BITS>: Width,
{
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.0.format_units(SCALE).display(f, |a| {
            let (whole, fraction) = Self::DIVISOR.div_rem(a);
            (whole, view(&fraction)[0])
        })
    }
}

impl<const BITS: usize, const SIGNED: bool, const SCALE: u32> fmt::Debug
    for Decimal<Int<BITS, SIGNED>, SCALE>
where
    Bits<BITS>: Width,
{
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(self, f)
    }
}
