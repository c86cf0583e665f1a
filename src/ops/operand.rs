//! What may stand beside an `Int` in an operator, and how it takes part.

use crate::convert::Integer;
use crate::int::Int;
use crate::width::{Bits, Width};
use core::cmp::Ordering;
use sealed::{Amount, Native};

/// A native integer or float, or a reference to one: the other side of `+ - * / %` or of a
/// comparison.
///
/// In arithmetic it goes through [`Int::wrapping_from`]; a comparison takes its true value. The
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

/// A native integer or an [`Int`], or a reference to one: the right side of `<<` and `>>`.
///
/// It counts by its true value. The trait is sealed.
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a shift amount",
    label = "expected a native integer or an `Int`"
)]
pub trait ShiftAmount: Amount {}

/// Which result of a division is wanted.
#[derive(Clone, Copy)]
pub enum Part {
    Quotient,
    Remainder,
}

pub mod sealed {
    use super::{Bits, Int, Ordering, Part, Width};

    pub trait Native: Copy {
        #[doc(hidden)]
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
    }

    pub trait Amount: Copy {
        /// The amount, clamped to the range of `u32`.
        #[doc(hidden)]
        fn amount(self) -> u32;
    }
}

impl Part {
    #[inline(always)]
    #[track_caller]
    fn of<const BITS: usize, const SIGNED: bool>(
        self,
        a: Int<BITS, SIGNED>,
        b: Int<BITS, SIGNED>,
    ) -> Int<BITS, SIGNED>
    where
        Bits<BITS>: Width,
    {
        match self {
            Self::Quotient => a.divide::<false>(&b),
            Self::Remainder => a.divide::<true>(&b),
        }
    }

    /// Divides an `Int` and a native integer, in either order. Up to 128 bits a native integer can
    /// be too wide for the type, so there its true value counts.
    #[inline(always)]
    #[track_caller]
    fn of_integers<const BITS: usize, const SIGNED: bool>(
        self,
        a: impl Integer,
        b: impl Integer,
    ) -> Int<BITS, SIGNED>
    where
        Bits<BITS>: Width,
    {
        match (a.convert(), b.convert()) {
            ((a, None), (b, None)) => self.of(a, b),
            _ if BITS <= 128 => self
                .of::<192, true>(a.convert::<192, true>().0, b.convert::<192, true>().0)
                .resize(),
            ((a, _), (b, _)) => self.of(a, b),
        }
    }
    #[track_caller]
    fn of_float_divisor<const BITS: usize, const SIGNED: bool>(
        self,
        a: Int<BITS, SIGNED>,
        b: f64,
    ) -> Int<BITS, SIGNED>
    where
        Bits<BITS>: Width,
    {
        assert!(!b.is_nan(), "attempt to divide by NaN");
        match self {
            _ if b.is_finite() => self.of(a, Int::wrapping_from(b)),
            Self::Quotient => Int::ZERO,
            Self::Remainder => a,
        }
    }
    #[track_caller]
    fn of_float_dividend<const BITS: usize, const SIGNED: bool>(
        self,
        a: f64,
        b: Int<BITS, SIGNED>,
    ) -> Int<BITS, SIGNED>
    where
        Bits<BITS>: Width,
    {
        assert!(!a.is_nan(), "attempt to divide NaN by an integer");
        assert!(a.is_finite(), "attempt to divide an infinity by an integer");
        self.of(Int::wrapping_from(a), b)
    }
}

impl<const BITS: usize, const SIGNED: bool> Int<BITS, SIGNED>
where
    Bits<BITS>: Width,
{
    #[inline]
    fn cmp_integer(&self, other: impl Integer) -> Option<Ordering> {
        Some(match other.convert() {
            (other, None) => self.cmp(&other),
            (_, Some(crate::ConvertError::TooLarge)) => Ordering::Less,
            (_, Some(_)) => Ordering::Greater,
        })
    }
}

/// Each `$native` takes part as the value that `$get` gives, through the three functions named.
macro_rules! natives {
    ($($native:ty)*: $divide:ident, $divide_by:ident, $compare:ident, |$x:ident| $get:expr) => {$(
        impl Operand for $native {}


        impl Native for $native {
            #[inline]
            fn wrap<const BITS: usize, const SIGNED: bool>(self) -> Int<BITS, SIGNED>
            where Bits<BITS>: Width,
            {
                let $x = self;
                Int::wrapping_from($get)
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
        }
    )*};
}

macro_rules! integers {
    ($($native:ty)*) => {
        natives!($($native)*: of_integers, of_integers, cmp_integer, |x| x);
        natives!($(&$native)*: of_integers, of_integers, cmp_integer, |x| *x);
        $(
            impl IntegerOperand for $native {}

            impl IntegerOperand for &$native {}
        )*
    };
}

integers!(u8 u16 u32 u64 u128 usize i8 i16 i32 i64 i128 isize);
natives!(f32: of_float_divisor, of_float_dividend, cmp_float, |x| f64::from(x));
natives!(&f32: of_float_divisor, of_float_dividend, cmp_float, |x| f64::from(*x));
natives!(f64: of_float_divisor, of_float_dividend, cmp_float, |x| x);
natives!(&f64: of_float_divisor, of_float_dividend, cmp_float, |x| *x);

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
