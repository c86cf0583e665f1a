//! Arithmetic that never gives a wrong result: `Strict` and `Decimal` panic, and `Checked` remembers.
//!
//! Each rule is a `checked_` method of `Int` or `Decimal`. `operators` and `faulting` give it the form that
//! panics and the form that remembers.

mod checked;
mod error;
pub(crate) mod faulting;
mod methods;
pub(crate) mod operand;
pub(crate) mod operators;
mod strict;

pub use checked::Checked;
pub use error::ArithmeticError;
pub use operand::ExactOperand;
pub use strict::Strict;
