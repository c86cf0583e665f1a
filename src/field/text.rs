//! Parsing and printing, as the canonical integer.

use super::{Mod, Modulus};
use crate::int::Int;
use crate::width::{Bits, Width};
use crate::{ParseError, ParseErrorKind};
use core::fmt;
use core::str::FromStr;

/// As the integer does. A value that is not below the modulus is an error.
impl<M: Modulus<Uint = Int<BITS, false>>, const BITS: usize> FromStr for Mod<M>
where
    Bits<BITS>: Width,
{
    type Err = ParseError;

    fn from_str(text: &str) -> Result<Self, ParseError> {
        Self::from_canonical(text.parse()?).ok_or(ParseErrorKind::NotBelowModulus.at(0))
    }
}

macro_rules! formats {
    ($($Format:ident)*) => {$(
        impl<M: Modulus<Uint = Int<BITS, false>>, const BITS: usize> fmt::$Format for Mod<M>
        where Bits<BITS>: Width,
        {
            fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
                fmt::$Format::fmt(&self.to_int(), f)
            }
        }
    )*};
}
formats!(Display Debug LowerHex UpperHex Octal Binary);
