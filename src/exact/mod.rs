//! Wrappers whose operators never give a wrong result: one panics, and the other remembers.

mod checked;
mod operand;
mod operators;
mod strict;

pub use checked::Checked;
pub use operand::ExactOperand;
pub use strict::Strict;
