//! The operators of `Decimal` and of a `Checked` one. An integer operand is a whole number.

use super::Decimal;
use super::whole::Side;
use crate::ArithmeticError::DivisionByZero;
use crate::bounds::ExactNumber;
use crate::convert::Part;
use crate::exact::operand::sealed::Exact;
use crate::exact::operand::{Value, Whole, Wrapper, operands, or_panic};
use crate::exact::operators::{apply, binary, natives_on_the_left};
use crate::exact::or_overflow;
use crate::int::Int;
use crate::ops::left::{WithLeft, name, with_left};
use crate::ops::{Operator, folds, unary};
use crate::width::{Bits, Width};
use crate::{ArithmeticError, Checked, ExactOperand, Operand, Rounding};
use core::iter::{Product, Sum};
use core::ops::{Add, Div, Mul, Neg, Rem, Sub};

impl<const BITS: usize, const SIGNED: bool, const SCALE: u32> Value
    for Decimal<Int<BITS, SIGNED>, SCALE>
where
    Bits<BITS>: Width,
{
    type Operand = Side<BITS, SIGNED>;

    #[inline(always)]
    fn native_operand(native: impl Operand) -> Result<Self::Operand, ArithmeticError> {
        let value = native.wrap::<192, true>();
        Ok(match value.checked_resize() {
            Some(whole) => Side::Whole(whole),
            None => Side::Beyond(value),
        })
    }

    #[inline(always)]
    fn operate<const OPERATOR: u8>(
        a: Self::Operand,
        b: Self::Operand,
    ) -> Result<Self, ArithmeticError> {
        let operator = const { Operator::ALL[OPERATOR as usize] };
        match (operator, a, b) {
            (Operator::Neg, _, Side::Raw(raw)) => or_overflow(Self(raw).checked_neg()),
            // The scales cancel, so these need no rescaling.
            (Operator::Mul, Side::Raw(raw), Side::Whole(n))
            | (Operator::Mul, Side::Whole(n), Side::Raw(raw)) => {
                or_overflow(Self::from_checked(raw.checked_scale(n)))
            }
            (Operator::Div, Side::Raw(raw), Side::Whole(n)) => {
                Int::operate::<{ Operator::Div as u8 }>(raw, n).map(Self)
            }
            _ => match (Self::of_side(a), Self::of_side(b)) {
                (Some(a), Some(b)) => match const { Operator::ALL[OPERATOR as usize] } {
                    Operator::Add => or_overflow(a.checked_add(b)),
                    Operator::Mul => or_overflow(a.checked_mul(b)),
                    Operator::Div => a.try_mul_div(Self::ONE, b, Rounding::TowardZero),
                    Operator::Rem if b.is_zero() => Err(DivisionByZero),
                    Operator::Rem => Ok(Self(Part::Remainder.of(&a.0, &b.0))),
                    _ => or_overflow(a.checked_sub(b)),
                },
                _ => Self::beyond_the_range(operator, a, b),
            },
        }
    }
}

impl<const BITS: usize, const SIGNED: bool, const SCALE: u32> Wrapper
    for Decimal<Int<BITS, SIGNED>, SCALE>
where
    Bits<BITS>: Width,
{
    type Value = Self;

    #[inline(always)]
    fn finish(result: Result<Self, ArithmeticError>, operator: Operator) -> Self {
        or_panic(result, operator)
    }
}

type Fixed<const BITS: usize, const SIGNED: bool, const SCALE: u32> =
    Decimal<Int<BITS, SIGNED>, SCALE>;

operands! {
    for [const BITS: usize, const SIGNED: bool, const SCALE: u32] Fixed<BITS, SIGNED, SCALE>:
    Fixed<BITS, SIGNED, SCALE>, |x| Ok(Side::Raw(x.0));
    Int<BITS, SIGNED>, |x| Ok(Side::Whole(x));
}
operands! {
    for [const BITS: usize, const SIGNED: bool, const SCALE: u32] Checked<Fixed<BITS, SIGNED, SCALE>>:
    Checked<Fixed<BITS, SIGNED, SCALE>>, |x| match x.result() {
        Ok(x) => Ok(Side::Raw(x.0)),
        Err(fault) => Err(fault),
    };
    Fixed<BITS, SIGNED, SCALE>, |x| Ok(Side::Raw(x.0));
    Int<BITS, SIGNED>, |x| Ok(Side::Whole(x));
}

binary!(for [const BITS: usize, const SIGNED: bool, const SCALE: u32] Decimal<Int<BITS, SIGNED>, SCALE>,
    [Int<BITS, SIGNED>, &Int<BITS, SIGNED>]: arithmetic);
binary!(for [const BITS: usize, const SIGNED: bool, const SCALE: u32]
    Checked<Decimal<Int<BITS, SIGNED>, SCALE>>,
    [Int<BITS, SIGNED>, &Int<BITS, SIGNED>, Decimal<Int<BITS, SIGNED>, SCALE>, &Decimal<Int<BITS, SIGNED>, SCALE>]: arithmetic);
natives_on_the_left!(for [T, const SCALE: u32] Decimal<T, SCALE>: Add add Sub sub Mul mul Div div Rem rem);
folds!(for [const BITS: usize, const SIGNED: bool, const SCALE: u32] Decimal<Int<BITS, SIGNED>, SCALE>,
    [Bits<BITS>: Width]);

/// The items are never integers, so that `sum::<Checked<_>>()` of those has one meaning.
macro_rules! checked_folds {
    ($($Item:ty),*) => {$(
        checked_folds!(@ $Item, Sum sum, ZERO +);
        checked_folds!(@ $Item, Product product, ONE *);
    )*};
    (@ $Item:ty, $Fold:ident $fold:ident, $START:ident $op:tt) => {
        #[allow(clippy::extra_unused_lifetimes, reason = "the references use it")]
        impl<'a, const BITS: usize, const SIGNED: bool, const SCALE: u32> $Fold<$Item>
            for Checked<Decimal<Int<BITS, SIGNED>, SCALE>>
        where Bits<BITS>: Width,
        {
            fn $fold<I: Iterator<Item = $Item>>(iter: I) -> Self {
                iter.fold(Decimal::$START.into(), |all: Self, x| all $op x)
            }
        }
    };
}
checked_folds!(Self, &'a Self, Fixed<BITS, SIGNED, SCALE>, &'a Fixed<BITS, SIGNED, SCALE>);
