//! Parsing and printing.

use super::Decimal;
use crate::int::Int;
use crate::limbs::div::prepared::Constant;
use crate::text::number::Parts;
use crate::width::{Bits, Width, head, view};
use crate::{BufferTooSmall, DecimalMark, ParseError, Rounding};
use core::fmt;
use core::str::FromStr;

/// A [`Decimal`] literal, as an exact constant of the type that the context asks for.
///
/// It may have a minus sign, a point, an exponent and underscores. A second argument names the type, as for
/// [`int!`](crate::int).
///
/// ```
/// # use gint::{Decimal, I256, dec};
/// type Wad = Decimal<I256, 18>;
/// const FEE: Wad = dec!(0.003);
/// assert_eq!(FEE * dec!(-1_000), dec!(-3));
/// assert_eq!(dec!(-2e-3, Wad).to_string(), "-0.002");
/// ```
///
/// A literal that the type cannot hold is a compile error:
///
/// ```compile_fail
/// let cents: gint::Decimal<gint::U128, 2> = gint::dec!(1.005);
/// ```
#[cfg_attr(docsrs, doc(cfg(feature = "decimal")))]
#[macro_export]
macro_rules! dec {
    ($literal:literal) => {
        const {
            $crate::Decimal::__literal::<{ ::core::stringify!($literal).len() }>(
                ::core::stringify!($literal),
            )
        }
    };
    ($literal:literal, $type:ty) => {
        const {
            <$type>::__literal::<{ ::core::stringify!($literal).len() }>(::core::stringify!(
                $literal
            ))
        }
    };
}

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
        Self::read(text.as_bytes(), None)
    }

    /// As [`parse`](Self::parse), but further decimals are rounded as given.
    ///
    /// # Errors
    ///
    /// If the text is not a number, or does not fit.
    ///
    /// ```
    /// # use gint::*;
    /// assert_eq!(Decimal::<U128, 2>::parse_round("2.675", Rounding::HalfEven), Ok(dec!(2.68)));
    /// ```
    #[inline]
    pub const fn parse_round(text: &str, rounding: Rounding) -> Result<Self, ParseError> {
        Self::read(text.as_bytes(), Some(rounding))
    }

    /// Writes what `Display` prints with no flags at the start of `buffer`, without `core::fmt`, and returns that text.
    ///
    /// # Errors
    ///
    /// If `buffer` is shorter than the text. `BITS / 3 + 4` bytes are always enough.
    ///
    /// ```
    /// # use gint::*;
    /// # type Wad = Decimal<I256, 18>;
    /// assert_eq!(dec!(-0.050, Wad).to_str(&mut [0; 90]), Ok("-0.05"));
    /// ```
    #[inline]
    pub fn to_str(self, buffer: &mut [u8]) -> Result<&str, BufferTooSmall> {
        self.0.format_units(SCALE).to_str(buffer)
    }

    /// For [`dec!`](crate::dec) alone; not part of the API. `N` is the length of the text.
    #[doc(hidden)]
    #[track_caller]
    pub const fn __literal<const N: usize>(text: &str) -> Self {
        let (mut kept, mut len, mut rest) = ([0; N], 0, text.as_bytes());
        while let [byte, others @ ..] = rest {
            if !matches!(byte, b'_' | b' ') {
                (kept[len], len) = (*byte, len + 1);
            }
            rest = others;
        }
        match Self::read(head(&kept, len), None) {
            Ok(value) => value,
            Err(error) => panic!("{}", error.kind().message()),
        }
    }

    #[inline(always)]
    const fn read(text: &[u8], rounding: Option<Rounding>) -> Result<Self, ParseError> {
        if let Some(raw) = Int::from_plain_amount(text, SCALE) {
            return Ok(Self::from_raw(raw));
        }
        match Parts::strict(text) {
            Ok(parts) => Self::from_parsed(Int::from_rounded_parts(text, &parts, SCALE, rounding)),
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

/// Exact, as `1.05e3`. A precision pads or truncates, as it does in `Display`.
impl<const BITS: usize, const SIGNED: bool, const SCALE: u32> fmt::LowerExp
    for Decimal<Int<BITS, SIGNED>, SCALE>
where
    Bits<BITS>: Width,
{
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.0.fmt_scientific(f, Some(SCALE), "e")
    }
}

/// Exact, as `1.05E3`. A precision pads or truncates, as it does in `Display`.
impl<const BITS: usize, const SIGNED: bool, const SCALE: u32> fmt::UpperExp
    for Decimal<Int<BITS, SIGNED>, SCALE>
where
    Bits<BITS>: Width,
{
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.0.fmt_scientific(f, Some(SCALE), "E")
    }
}
