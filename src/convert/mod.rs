//! Conversions between `Int` and native numbers, bytes and other widths.

mod bytes;
mod error;
pub(crate) mod float;
mod methods;
mod native;
mod traits;

pub use error::ConvertError;
#[cfg(any(feature = "ruint", feature = "serde"))]
pub(crate) use traits::checked;
pub(crate) use traits::sealed::{Source, Target};
pub use traits::{Integer, Number};
