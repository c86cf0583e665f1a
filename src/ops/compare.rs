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
        other.holds(self, Int::equals, Ordering::is_eq)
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

    #[inline]
    fn lt(&self, other: &T) -> bool {
        other.holds(self, Int::is_below, Ordering::is_lt)
    }

    #[inline]
    fn le(&self, other: &T) -> bool {
        other.holds(self, |a, b| !b.is_below(a), Ordering::is_le)
    }

    #[inline]
    fn gt(&self, other: &T) -> bool {
        other.holds(self, |a, b| b.is_below(a), Ordering::is_gt)
    }

    #[inline]
    fn ge(&self, other: &T) -> bool {
        other.holds(self, |a, b| !a.is_below(b), Ordering::is_ge)
    }
}

#[cfg(feature = "native-lhs-cmp")]
macro_rules! native_on_the_left {
    (@ $($method:ident $mirrored:ident),*) => {$(
        #[inline]
        fn $method(&self, other: &Int<BITS, SIGNED>) -> bool {
            other.$mirrored(self)
        }
    )*};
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

            native_on_the_left!(@ lt gt, le ge, gt lt, ge le);
        }
    )*};
}

#[cfg(feature = "native-lhs-cmp")]
native_on_the_left!(u8 u16 u32 u64 u128 usize i8 i16 i32 i64 i128 isize f32 f64);
