//! Arithmetic that never gives a wrong result: `Strict` and `Decimal` panic, and `Checked` remembers.
//!
//! Each rule is a `checked_` method of `Int` or `Decimal`. Its plain form on `Strict` or `Decimal` passes that
//! result to `or_fail`, and its form on `Checked` to `then` or `with`.

mod checked;
mod error;
pub(crate) mod methods;
pub(crate) mod operand;
pub(crate) mod operators;
mod plain;
mod remembered;
mod strict;

pub use checked::Checked;
pub use error::ArithmeticError;
pub(crate) use error::{Fallible, ok, or_fail, or_overflow};
pub use operand::ExactOperand;
pub use strict::Strict;
