//! Comparison with native numbers, by true value.

use super::operand::Operand;
use crate::int::Int;
use crate::width::{Bits, Width};
use core::cmp::Ordering;

impl<const BITS: usize, const SIGNED: bool, T: Operand> PartialEq<T> for Int<BITS, SIGNED>
where
    Bits<BITS>: Width,
{
    #[inline]
    fn eq(&self, other: &T) -> bool {
        other.order_of(self) == Some(Ordering::Equal)
    }
}

impl<const BITS: usize, const SIGNED: bool, T: Operand> PartialOrd<T> for Int<BITS, SIGNED>
where
    Bits<BITS>: Width,
{
    #[inline]
    fn partial_cmp(&self, other: &T) -> Option<Ordering> {
        other.order_of(self)
    }
}

#[cfg(feature = "native-lhs-cmp")]
macro_rules! native_on_the_left {
    ($($native:ty)*) => {$(
        impl<const BITS: usize, const SIGNED: bool> PartialEq<Int<BITS, SIGNED>> for $native
        where Bits<BITS>: Width,
        {
            #[inline]
            fn eq(&self, other: &Int<BITS, SIGNED>) -> bool {
                other == self
            }
        }

        impl<const BITS: usize, const SIGNED: bool> PartialOrd<Int<BITS, SIGNED>> for $native
        where Bits<BITS>: Width,
        {
            #[inline]
            fn partial_cmp(&self, other: &Int<BITS, SIGNED>) -> Option<Ordering> {
                other.partial_cmp(self).map(Ordering::reverse)
            }
        }
    )*};
}

#[cfg(feature = "native-lhs-cmp")]
native_on_the_left!(u8 u16 u32 u64 u128 usize i8 i16 i32 i64 i128 isize f32 f64);
