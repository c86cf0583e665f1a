//! The operator traits. They forward to the methods of `Int`.

mod amount;
mod arithmetic;
mod compare;
mod iter;
mod operand;
mod shift;

pub use amount::ShiftAmount;
pub use operand::{IntegerOperand, Operand};
