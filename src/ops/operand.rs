//! What may stand beside an `Int` in an operator, and how it takes part.

use crate::convert::Part;
use crate::int::Int;
use crate::width::{Bits, Width};
use core::cmp::Ordering;
use core::convert::identity;
use sealed::Native;

/// A native integer or float, or a reference to one: the other side of `+ - * / %` or of a
/// comparison.
///
/// In arithmetic it goes through [`Int::wrapping_from`], except that NaN and the infinities panic; a comparison takes its true value. The
/// trait is sealed.
#[diagnostic::on_unimplemented(
    message = "`{Self}` cannot be an operand of this `Int`",
    label = "expected the same `Int` type, or a native integer or float",
    note = "two `Int`s of different widths or signs do not mix: convert one with `.to()`"
)]
pub trait Operand: Native {}

/// A native integer, or a reference to one: the other side of `& | ^`. The trait is sealed.
#[diagnostic::on_unimplemented(
    message = "`{Self}` cannot be an operand of a bit operator on this `Int`",
    label = "expected the same `Int` type, or a native integer"
)]
pub trait IntegerOperand: Operand {}

pub mod sealed {
    use super::{Bits, Int, Ordering, Part, Width};

    pub trait Native: Copy {
        #[doc(hidden)]
        #[track_caller]
        fn wrap<const BITS: usize, const SIGNED: bool>(self) -> Int<BITS, SIGNED>
        where
            Bits<BITS>: Width;

        /// `dividend / self` or `dividend % self`.
        #[doc(hidden)]
        #[track_caller]
        fn divide<const BITS: usize, const SIGNED: bool>(
            self,
            dividend: Int<BITS, SIGNED>,
            part: Part,
        ) -> Int<BITS, SIGNED>
        where
            Bits<BITS>: Width;

        /// `self / divisor` or `self % divisor`.
        #[doc(hidden)]
        #[track_caller]
        fn divide_by<const BITS: usize, const SIGNED: bool>(
            self,
            divisor: Int<BITS, SIGNED>,
            part: Part,
        ) -> Int<BITS, SIGNED>
        where
            Bits<BITS>: Width;

        /// How `value` compares with `self`.
        #[doc(hidden)]
        fn order_of<const BITS: usize, const SIGNED: bool>(
            self,
            value: &Int<BITS, SIGNED>,
        ) -> Option<Ordering>
        where
            Bits<BITS>: Width;

        /// Whether `value` stands in a relation to this. A whole `Ordering` costs twice what `on_ints` does, so that
        /// decides wherever the type holds this.
        #[inline(always)]
        fn holds<const BITS: usize, const SIGNED: bool>(
            self,
            value: &Int<BITS, SIGNED>,
            on_ints: impl FnOnce(&Int<BITS, SIGNED>, &Int<BITS, SIGNED>) -> bool,
            on_order: impl FnOnce(Ordering) -> bool,
        ) -> bool
        where
            Bits<BITS>: Width,
        {
            match self.exactly() {
                Some(other) => on_ints(value, &other),
                None => self.order_of(value).is_some_and(on_order),
            }
        }

        /// This, if it is an integer that the type holds.
        fn exactly<const BITS: usize, const SIGNED: bool>(self) -> Option<Int<BITS, SIGNED>>
        where
            Bits<BITS>: Width;
    }
}

/// An operand of `+`, `-` or `*`.
#[inline]
#[track_caller]
fn finite(x: f64) -> f64 {
    assert!(!x.is_nan(), "attempt to use NaN as an integer operand");
    assert!(x.is_finite(), "attempt to use an infinity as an integer operand");
    x
}

/// Each `$native` takes part as the value that `$get` gives, through the functions named.
macro_rules! natives {
    ($($native:ty)*: $admit:ident, $divide:ident, $divide_by:ident, $compare:ident, $is_integer:literal, |$x:ident| $get:expr) => {$(
        impl Operand for $native {}

        impl Native for $native {
            #[inline]
            fn wrap<const BITS: usize, const SIGNED: bool>(self) -> Int<BITS, SIGNED>
            where Bits<BITS>: Width,
            {
                let $x = self;
                Int::wrapping_from($admit($get))
            }

            #[inline]
            fn divide<const BITS: usize, const SIGNED: bool>(
                self,
                dividend: Int<BITS, SIGNED>,
                part: Part,
            ) -> Int<BITS, SIGNED>
            where Bits<BITS>: Width,
            {
                let $x = self;
                part.$divide(dividend, $get)
            }

            #[inline]
            fn divide_by<const BITS: usize, const SIGNED: bool>(
                self,
                divisor: Int<BITS, SIGNED>,
                part: Part,
            ) -> Int<BITS, SIGNED>
            where Bits<BITS>: Width,
            {
                let $x = self;
                part.$divide_by($get, divisor)
            }

            #[inline]
            fn order_of<const BITS: usize, const SIGNED: bool>(
                self,
                value: &Int<BITS, SIGNED>,
            ) -> Option<Ordering>
            where Bits<BITS>: Width,
            {
                let $x = self;
                value.$compare($get)
            }

            #[inline]
            fn exactly<const BITS: usize, const SIGNED: bool>(self) -> Option<Int<BITS, SIGNED>>
            where Bits<BITS>: Width,
            {
                let $x = self;
                if $is_integer { Int::checked_from($get) } else { None }
            }
        }
    )*};
}

macro_rules! integers {
    ($($native:ty)*) => {
        natives!($($native)*: identity, of_integers, of_integers, cmp_integer, true, |x| x);
        natives!($(&$native)*: identity, of_integers, of_integers, cmp_integer, true, |x| *x);
        $(
            impl IntegerOperand for $native {}

            impl IntegerOperand for &$native {}
        )*
    };
}

integers!(u8 u16 u32 u64 u128 usize i8 i16 i32 i64 i128 isize);
natives!(f32: finite, of_float_divisor, of_float_dividend, cmp_float, false, |x| f64::from(x));
natives!(&f32: finite, of_float_divisor, of_float_dividend, cmp_float, false, |x| f64::from(*x));
natives!(f64: finite, of_float_divisor, of_float_dividend, cmp_float, false, |x| x);
natives!(&f64: finite, of_float_divisor, of_float_dividend, cmp_float, false, |x| *x);
