//! Conversions between `Int` and native numbers, bytes and other widths.

mod methods;

mod bytes;
mod error;
pub(crate) mod float;
mod mixed;
mod native;
mod traits;
mod trimmed;

pub use error::ConvertError;
pub(crate) use methods::failed;
pub(crate) use mixed::Part;
#[allow(unused_imports, reason = "for the bridges")]
pub(crate) use traits::checked;
pub(crate) use traits::sealed::{Source, Target};
pub use traits::{Integer, Number};
pub use trimmed::TrimmedBytes;
