//! Literals of any size.

use super::read::Underscores;
use crate::int::Int;
use crate::width::{Bits, Width};

/// An integer literal of any size, as a constant of the type that the context asks for.
///
/// It may be decimal, `0x`, `0o` or `0b`, with underscores and a minus sign.
///
/// ```
/// # use gint::{I256, U256, int};
/// const P: U256 = int!(0xffffffff_ffffffff_ffffffff_ffffffff_ffffffff_ffffffff_fffffffe_fffffc2f);
/// let debt: I256 = int!(-340_282_366_920_938_463_463_374_607_431_768_211_456);
/// assert_eq!(P.wrapping_add(int!(0x1_000003d1)), 0);
/// assert_eq!(debt, -(I256::ONE << 128));
/// ```
///
/// A second argument names the type. That is needed before a method call, and for a literal of
/// another width inside a function that is generic over the width.
///
/// ```
/// # use gint::{U256, int};
/// assert_eq!(int!(1_000, U256).pow(2), 1_000_000);
/// ```
///
/// A literal that does not fit is a compile error:
///
/// ```compile_fail
/// let x: gint::U128 = gint::int!(0x1_00000000_00000000_00000000_00000000);
/// ```
#[macro_export]
macro_rules! int {
    ($literal:literal) => {
        const { $crate::Int::__literal(::core::stringify!($literal)) }
    };
    ($literal:literal, $type:ty) => {
        const { <$type>::__literal(::core::stringify!($literal)) }
    };
}

impl<const BITS: usize, const SIGNED: bool> Int<BITS, SIGNED>
where
    Bits<BITS>: Width,
{
    /// For [`int!`] alone; not part of the API.
    #[doc(hidden)]
    #[track_caller]
    pub const fn __literal(text: &str) -> Self {
        let read = match text.as_bytes() {
            // `stringify!` parts a sign from digits that a macro has passed on.
            [b'-', digits @ ..] => {
                match Int::<BITS, false>::read(digits.trim_ascii(), None, Underscores::Anywhere) {
                    Ok(magnitude) => Self::from_parsed(true, magnitude, true, (0, 0)),
                    Err(error) => Err(error),
                }
            }
            text => Self::read(text, None, Underscores::Anywhere),
        };
        match read {
            Ok(value) => value,
            Err(error) => panic!("{}", error.kind().message()),
        }
    }
}
