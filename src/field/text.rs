//! Parsing and printing, as the canonical integer.

use super::{Mod, Modulus};
use crate::{ParseError, ParseErrorKind};
use core::fmt;
use core::str::FromStr;

/// As the integer does. A value that is not below the modulus is an error.
impl<M: Modulus> FromStr for Mod<M> {
    type Err = ParseError;

    fn from_str(text: &str) -> Result<Self, ParseError> {
        Self::from_canonical(text.parse()?).ok_or(ParseErrorKind::NotBelowModulus.at(0))
    }
}

macro_rules! formats {
    ($($Format:ident)*) => {$(
        impl<M: Modulus> fmt::$Format for Mod<M> {
            fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
                fmt::$Format::fmt(&self.to_int(), f)
            }
        }
    )*};
}
formats!(Display Debug LowerHex UpperHex Octal Binary);
