//! The operator traits. They forward to the methods of `Int`.

mod arithmetic;
mod compare;
mod iter;
mod operand;
mod shift;

pub use operand::{IntegerOperand, Operand, ShiftAmount};
