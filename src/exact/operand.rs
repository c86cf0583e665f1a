//! What may stand beside a `Strict`, a `Checked` or a `Decimal`.

use super::{ArithmeticError, Checked, Strict};
use crate::bounds::ExactNumber;
use crate::int::Int;
use crate::ops::{Operator, fail};
use crate::width::{Bits, Width};
use crate::{IntegerOperand, Operand};
use sealed::Exact;

/// What may stand beside `W`, which is a [`Strict`], a [`Checked`] or a `Decimal`: the same type, the
/// value or the integer that it holds, or a native integer, each by value or by reference.
#[diagnostic::on_unimplemented(
    message = "`{Self}` cannot be an operand of `{W}`",
    label = "expected the same type, its own integer type, or a native integer",
    note = "floats are not operands, and `Strict` and `Checked` do not mix",
    note = "to scale an integer by a `Decimal`, call `mul_decimal`; to change a `Decimal`'s type, `checked_from`"
)]
pub trait ExactOperand<W: ExactNumber>: Exact<W> {}

#[diagnostic::do_not_recommend]
impl<W: Wrapper, R: Exact<W>> ExactOperand<W> for R {}

/// A type whose operators are exact. The types differ in what they compute on, and in what they do
/// with a fault.
pub trait Wrapper: Copy {
    /// An `Int` or a `Decimal`.
    #[doc(hidden)]
    type Value: Value;

    /// Takes the result of `operator`.
    #[doc(hidden)]
    #[track_caller]
    fn finish(result: Result<Self::Value, ArithmeticError>, operator: Operator) -> Self;
}

/// What a wrapper computes on.
pub trait Value: Copy + Default {
    /// The form that an operand takes.
    #[doc(hidden)]
    type Operand: Copy;

    #[doc(hidden)]
    fn native_operand(native: impl Operand) -> Result<Self::Operand, ArithmeticError>;

    /// `a` and `b` under the operator that has this index. A negation subtracts `b` from an `a` of 0.
    #[doc(hidden)]
    fn operate<const OPERATOR: u8>(
        a: Self::Operand,
        b: Self::Operand,
    ) -> Result<Self, ArithmeticError>;
}

pub mod sealed {
    use super::{ArithmeticError, Value, Wrapper};

    pub trait Exact<W: Wrapper>: Copy {
        /// Its true value, or the fault that it is.
        #[doc(hidden)]
        fn exact(self) -> Result<<W::Value as Value>::Operand, ArithmeticError>;
    }
}

/// The value of a result, for a type that panics.
#[inline(always)]
#[track_caller]
pub fn or_panic<T>(result: Result<T, ArithmeticError>, operator: Operator) -> T {
    match result {
        Ok(value) => value,
        Err(fault) => fail(operator.fault(fault == ArithmeticError::DivisionByZero)),
    }
}

impl<const BITS: usize, const SIGNED: bool> Wrapper for Strict<Int<BITS, SIGNED>>
where
    Bits<BITS>: Width,
{
    type Value = Int<BITS, SIGNED>;

    #[inline(always)]
    fn finish(result: Result<Self::Value, ArithmeticError>, operator: Operator) -> Self {
        Self(or_panic(result, operator))
    }
}

impl<T: Value> Wrapper for Checked<T> {
    type Value = T;

    #[inline(always)]
    fn finish(result: Result<T, ArithmeticError>, _: Operator) -> Self {
        match result {
            Ok(value) => Self { value, fault: None },
            Err(fault) => Self { value: T::default(), fault: Some(fault) },
        }
    }
}

impl<W: Wrapper, N: IntegerOperand> Exact<W> for N {
    #[inline(always)]
    fn exact(self) -> Result<<W::Value as Value>::Operand, ArithmeticError> {
        W::Value::native_operand(self)
    }
}

/// A native integer on the left of an operator, where its bound says only that it is a native number.
#[derive(Clone, Copy)]
pub struct Whole<N>(pub N);

#[diagnostic::do_not_recommend]
impl<W: Wrapper, N: Operand> Exact<W> for Whole<N> {
    #[inline(always)]
    fn exact(self) -> Result<<W::Value as Value>::Operand, ArithmeticError> {
        W::Value::native_operand(self.0)
    }
}

/// Makes each `$T` and `&$T` an operand of `$W`.
macro_rules! operands {
    (for $generics:tt $W:ty: $($T:ty, |$x:ident| $operand:expr;)+) => {$(
        operands!(@ $generics $W, $T, $x, $operand,);
        operands!(@ $generics $W, &$T, $x, $operand, *);
    )+};
    (@ [$($generics:tt)*] $W:ty, $T:ty, $x:ident, $operand:expr, $($deref:tt)?) => {
        impl<$($generics)*> Exact<$W> for $T where Bits<BITS>: Width {
            #[inline(always)]
            fn exact(self) -> Result<<<$W as Wrapper>::Value as Value>::Operand, ArithmeticError> {
                let $x = $($deref)? self;
                $operand
            }
        }
    };
}
#[cfg(feature = "decimal")]
pub(crate) use operands;

operands! {
    for [const BITS: usize, const SIGNED: bool] Strict<Int<BITS, SIGNED>>:
    Strict<Int<BITS, SIGNED>>, |x| Ok(x.0);
    Int<BITS, SIGNED>, |x| Ok(x);
}
operands! {
    for [const BITS: usize, const SIGNED: bool] Checked<Int<BITS, SIGNED>>:
    Checked<Int<BITS, SIGNED>>, |x| x.result();
    Int<BITS, SIGNED>, |x| Ok(x);
}
