//! Conversions between `Int` and native numbers, bytes and other widths.

mod bytes;
mod error;
pub(crate) mod float;
mod methods;
mod mixed;
mod native;
mod traits;
mod trimmed;

pub use error::ConvertError;
#[cfg(feature = "decimal")]
pub(crate) use methods::failed;
pub(crate) use mixed::Part;
#[allow(unused_imports, reason = "for the bridges")]
pub(crate) use traits::checked;
pub(crate) use traits::sealed::{Source, Target};
pub use traits::{Integer, Number};
pub use trimmed::TrimmedBytes;
