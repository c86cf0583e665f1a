//! What may stand on the right of a shift.

use super::operand::IntegerOperand;
use crate::int::Int;
use crate::width::{Bits, Width};
use sealed::Amount;

/// A native integer or an [`Int`], or a reference to one: the right side of `<<` and `>>`.
///
/// It counts by its true value. The trait is sealed.
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a shift amount",
    label = "expected a native integer or an `Int`"
)]
pub trait ShiftAmount: Amount {}

mod sealed {
    pub trait Amount: Copy {
        /// The amount, clamped to the range of `u32`.
        #[doc(hidden)]
        fn amount(self) -> u32;
    }
}

impl<T: IntegerOperand> ShiftAmount for T {}
impl<T: IntegerOperand> Amount for T {
    #[inline]
    fn amount(self) -> u32 {
        self.wrap::<192, true>().saturating_to()
    }
}

impl<const BITS: usize, const SIGNED: bool> ShiftAmount for Int<BITS, SIGNED> where Bits<BITS>: Width
{}
impl<const BITS: usize, const SIGNED: bool> Amount for Int<BITS, SIGNED>
where
    Bits<BITS>: Width,
{
    #[inline]
    fn amount(self) -> u32 {
        self.saturating_to()
    }
}

impl<const BITS: usize, const SIGNED: bool> ShiftAmount for &Int<BITS, SIGNED> where
    Bits<BITS>: Width
{
}

impl<const BITS: usize, const SIGNED: bool> Amount for &Int<BITS, SIGNED>
where
    Bits<BITS>: Width,
{
    #[inline]
    fn amount(self) -> u32 {
        self.saturating_to()
    }
}
