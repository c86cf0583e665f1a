//! What may stand beside a `Strict` or a `Checked`.

use super::{Checked, Strict};
use crate::IntegerOperand;
use crate::int::Int;
use crate::width::{Bits, Width};
use sealed::Exact;

/// What may stand beside the wrapper `W`, a [`Strict`] or a [`Checked`]: the same wrapper, its
/// integer or a native integer, each by value or by reference.
#[diagnostic::on_unimplemented(
    message = "`{Self}` cannot be an operand of `{W}`",
    label = "expected the same wrapper, its own integer type, or a native integer",
    note = "floats are not operands, and `Strict` and `Checked` do not mix"
)]
pub trait ExactOperand<W: Wrapper>: Exact<W> {}

impl<W: Wrapper, R: Exact<W>> ExactOperand<W> for R {}

pub trait Wrapper: Copy {
    #[doc(hidden)]
    type Int: crate::Integer;

    /// Its value, or `None` after a fault.
    #[doc(hidden)]
    fn value(self) -> Option<Self::Int>;

    /// Takes a result, or the fault that `None` is. `cause` then names the fault.
    #[doc(hidden)]
    #[track_caller]
    fn settle(result: Option<Self::Int>, cause: impl FnOnce() -> &'static str) -> Self;
}

pub mod sealed {
    pub trait Exact<W: super::Wrapper>: Copy {
        /// Its true value, if the integer can hold that.
        #[doc(hidden)]
        fn exact(self) -> Option<W::Int>;
    }
}

impl<const BITS: usize, const SIGNED: bool> Wrapper for Strict<Int<BITS, SIGNED>>
where
    Bits<BITS>: Width,
{
    type Int = Int<BITS, SIGNED>;

    #[inline(always)]
    fn value(self) -> Option<Self::Int> {
        Some(self.0)
    }

    #[inline(always)]
    fn settle(result: Option<Self::Int>, cause: impl FnOnce() -> &'static str) -> Self {
        match result {
            Some(value) => Self(value),
            None => crate::ops::fail(cause()),
        }
    }
}

impl<const BITS: usize, const SIGNED: bool> Wrapper for Checked<Int<BITS, SIGNED>>
where
    Bits<BITS>: Width,
{
    type Int = Int<BITS, SIGNED>;

    #[inline(always)]
    fn value(self) -> Option<Self::Int> {
        self.0
    }

    #[inline(always)]
    fn settle(result: Option<Self::Int>, _: impl FnOnce() -> &'static str) -> Self {
        Self(result)
    }
}

impl<W: Wrapper, N: IntegerOperand> Exact<W> for N {
    #[inline(always)]
    fn exact(self) -> Option<W::Int> {
        self.wrap::<192, true>().checked_to()
    }
}

macro_rules! operands {
    ($($Wrapper:ident)*) => {$(
        operands!(@ $Wrapper, $Wrapper<Int<BITS, SIGNED>>, |x| x.value());
        operands!(@ $Wrapper, &$Wrapper<Int<BITS, SIGNED>>, |x| x.value());
        operands!(@ $Wrapper, Int<BITS, SIGNED>, |x| Some(x));
        operands!(@ $Wrapper, &Int<BITS, SIGNED>, |x| Some(*x));
    )*};
    (@ $Wrapper:ident, $operand:ty, |$x:ident| $value:expr) => {
        impl<const BITS: usize, const SIGNED: bool> Exact<$Wrapper<Int<BITS, SIGNED>>> for $operand
        where Bits<BITS>: Width,
        {
            #[inline(always)]
            fn exact(self) -> Option<Int<BITS, SIGNED>> {
                let $x = self;
                $value
            }
        }
    };
}
operands!(Strict Checked);
