//! The operator traits. They forward to the methods of `Int`.

mod amount;
mod arithmetic;
mod compare;
mod fault;
mod forward;
pub(crate) mod left;
mod operand;
mod shift;

pub use amount::ShiftAmount;
pub(crate) use fault::{Operator, fail};
pub(crate) use forward::{closed, folds, order_of, ordered, unary};
pub use operand::{IntegerOperand, Operand};
