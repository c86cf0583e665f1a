//! Text in both directions, without allocation.

mod parse;
mod parse_units;

mod error;
mod exponent;
#[cfg(any(feature = "decimal", feature = "serde"))]
pub(crate) mod float;
mod format;
mod format_units;
mod literal;
pub(crate) mod number;
mod pad;
pub(crate) mod read;
mod separators;

pub use error::{BufferTooSmall, ParseError, ParseErrorKind};
pub use format_units::Units;
pub use separators::DecimalMark;
