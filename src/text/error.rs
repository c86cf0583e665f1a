//! Why text could not be read or written.

use core::fmt;

/// Why text is not a number of the type, and where.
///
/// ```
/// # use gint::{ParseErrorKind, U256};
/// let error = "12x4".parse::<U256>().unwrap_err();
/// assert_eq!((error.kind(), error.position()), (ParseErrorKind::DigitOutOfRadix, 2));
/// assert_eq!(error.to_string(), "a digit is outside the radix, at byte 2");
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct ParseError {
    kind: ParseErrorKind,
    position: usize,
}

/// The cause of a [`ParseError`].
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum ParseErrorKind {
    /// There is no text.
    Empty,
    /// A sign, a prefix, a decimal mark or an exponent's `e` has no digits with it.
    MissingDigits,
    /// An ASCII character that is a digit in no radix, such as `@` or a space.
    InvalidCharacter,
    /// A digit of a larger radix, such as `g` in hexadecimal.
    DigitOutOfRadix,
    /// A character outside ASCII, such as a digit of another script.
    NonAscii,
    /// A separator that is not between digits, or that makes a group of the wrong size.
    MisplacedSeparator,
    /// The value is above the type's `MAX`.
    TooLarge,
    /// The value is below a signed type's `MIN`.
    TooSmall,
    /// A minus sign, for an unsigned type.
    Negative,
    /// A comma that could group digits or mark decimals, as in `1,234`.
    /// [`parse_units_with`](crate::Int::parse_units_with) takes the mark as an argument.
    AmbiguousComma,
    /// An amount has more decimals than its unit.
    TooManyDecimals,
    /// The number is too large for a [`Mod`](crate::Mod).
    NotBelowModulus,
    /// A `Decimal` was asked for in another radix than 10, through num-traits.
    RadixNotTen,
}

impl ParseErrorKind {
    pub(crate) const fn message(self) -> &'static str {
        match self {
            Self::RadixNotTen => "a decimal is read only in radix 10",
            Self::Empty => "the text is empty",
            Self::MissingDigits => "digits are missing",
            Self::InvalidCharacter => "a character is not a digit",
            Self::DigitOutOfRadix => "a digit is outside the radix",
            Self::NonAscii => "a character is not an ASCII digit",
            Self::MisplacedSeparator => "a separator is misplaced",
            Self::TooLarge => "the number is too large for the type",
            Self::TooSmall => "the number is too small for the type",
            Self::Negative => "the number is negative but the type is unsigned",
            Self::AmbiguousComma => {
                "the comma could group digits or mark decimals; say which with `parse_units_with`"
            }
            Self::TooManyDecimals => "the amount has more decimals than the unit",
            Self::NotBelowModulus => "the number is not below the modulus",
        }
    }
    pub(crate) const fn at(self, position: usize) -> ParseError {
        ParseError { kind: self, position }
    }

    /// The kind for a byte that stands where a digit should.
    pub(crate) const fn of_byte(byte: u8) -> Self {
        match byte {
            0x80.. => Self::NonAscii,
            _ if byte.is_ascii_alphanumeric() => Self::DigitOutOfRadix,
            _ => Self::InvalidCharacter,
        }
    }
}

impl ParseError {
    /// The cause.
    ///
    /// ```
    /// # use gint::{ParseErrorKind, U256};
    /// assert_eq!("-1".parse::<U256>().unwrap_err().kind(), ParseErrorKind::Negative);
    /// ```
    #[inline]
    #[must_use]
    pub const fn kind(&self) -> ParseErrorKind {
        self.kind
    }

    /// The offset in bytes of the cause. For a value out of range, that is where its digits start.
    ///
    /// ```
    /// # use gint::U256;
    /// assert_eq!("0x12@".parse::<U256>().unwrap_err().position(), 4);
    /// ```
    #[inline]
    #[must_use]
    pub const fn position(&self) -> usize {
        self.position
    }
}

impl fmt::Display for ParseErrorKind {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(self.message())
    }
}

impl fmt::Display for ParseError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}, at byte {}", self.kind, self.position)
    }
}

impl core::error::Error for ParseError {}

/// The buffer given to [`Int::to_str_radix`](crate::Int::to_str_radix) cannot hold the text.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct BufferTooSmall {
    pub(super) needed: usize,
}

impl BufferTooSmall {
    /// The length of the text in bytes.
    ///
    /// ```
    /// # use gint::U256;
    /// assert_eq!(U256::MAX.to_str_radix(10, &mut [0; 8]).unwrap_err().needed(), 78);
    /// ```
    #[inline]
    #[must_use]
    pub const fn needed(&self) -> usize {
        self.needed
    }
}

impl fmt::Display for BufferTooSmall {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "the buffer is too small: the text takes {} bytes", self.needed)
    }
}

impl core::error::Error for BufferTooSmall {}
