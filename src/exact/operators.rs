//! The operators of `Strict` and `Checked`, and the macros that give `Decimal` the same.

use super::operand::sealed::Exact;
use super::operand::{Value, Whole, Wrapper};
use super::{ArithmeticError, Checked, ExactOperand, Strict};
use crate::Operand;
use crate::bounds::ExactNumber;
use crate::convert::Part;
use crate::exact::or_overflow;
use crate::int::Int;
use crate::ops::left::{WithLeft, name, with_left};
use crate::ops::{Operator, unary};
use crate::width::{Bits, Width};
use core::iter::{Product, Sum};
use core::ops::{Add, BitAnd, BitOr, BitXor, Div, Mul, Neg, Not, Rem, Shl, Shr, Sub};

impl<const BITS: usize, const SIGNED: bool> Value for Int<BITS, SIGNED>
where
    Bits<BITS>: Width,
{
    type Operand = Self;

    #[inline(always)]
    fn native_operand(native: impl Operand) -> Result<Self, ArithmeticError> {
        native.wrap::<192, true>().checked_to().ok_or(ArithmeticError::Overflow)
    }

    #[inline(always)]
    fn operate<const OPERATOR: u8>(a: Self, b: Self) -> Result<Self, ArithmeticError> {
        or_overflow(match const { Operator::ALL[OPERATOR as usize] } {
            Operator::Add => a.checked_add(b),
            Operator::Sub | Operator::Neg => a.checked_sub(b),
            Operator::Mul => a.checked_times_operand(b),
            Operator::Div => {
                a.check_division(&b)?;
                Some(Part::Quotient.of(&a, &b))
            }
            Operator::Rem => {
                a.check_division(&b)?;
                Some(Part::Remainder.of(&a, &b))
            }
            Operator::BitAnd => Some(a.const_and(b)),
            Operator::BitOr => Some(a.const_or(b)),
            Operator::BitXor => Some(a.const_xor(b)),
            Operator::Shl => a.shl_exact(b.checked_to().unwrap_or(u32::MAX)),
            Operator::Shr => a.checked_shr(b.checked_to().unwrap_or(u32::MAX)),
        })
    }
}

/// `a` and `b` under an operator. The fault of `a` comes first.
#[inline(always)]
#[track_caller]
pub fn apply<const OPERATOR: u8, W: Wrapper>(a: impl Exact<W>, b: impl Exact<W>) -> W {
    let result = match (a.exact(), b.exact()) {
        (Ok(a), Ok(b)) => W::Value::operate::<OPERATOR>(a, b),
        (Err(fault), _) | (_, Err(fault)) => Err(fault),
    };
    W::finish(result, const { Operator::ALL[OPERATOR as usize] })
}

/// Stamps out `-$W`, `$W op R` and `$W op= R` for every operand `R`, and `L op $W` for each `L` listed.
///
/// The bound `ExactNumber` always holds. It spares gint's own build a look into each operator's arithmetic.
macro_rules! binary {
    (for $generics:tt $W:ty, $left:tt: arithmetic) => {
        unary!($generics $W, [Bits<BITS>: Width], Neg neg |x| apply::<{ Operator::Neg as u8 }, $W>(0u8, x));
        binary!(for $generics $W, $left: Add add AddAssign add_assign, Sub sub SubAssign sub_assign,
            Mul mul MulAssign mul_assign, Div div DivAssign div_assign, Rem rem RemAssign rem_assign,);
    };
    (for $generics:tt $W:ty, $left:tt: $($Op:ident $op:ident $Assign:ident $assign:ident,)+) => {$(
        binary!(@right $generics $W, $W, $Op $op);
        binary!(@right $generics $W, &$W, $Op $op);
        binary!(@rest $generics $W, $Op $op $Assign $assign);
        binary!(@each $generics $W, $left, $Op $op);
    )+};
    (@each $generics:tt $W:ty, [$($lhs:ty),*], $Op:ident $op:ident) => {$(
        binary!(@one #[doc(hidden)] $generics $W: ExactNumber, $lhs, $W, $Op $op);
        binary!(@one #[doc(hidden)] $generics $W: ExactNumber, $lhs, &$W, $Op $op);
    )*};
    (@right [$($generics:tt)*] $W:ty, $lhs:ty, $Op:ident $op:ident) => {
        binary!(@one [$($generics)*, R: ExactOperand<$W>] $W, $lhs, R, $Op $op);
    };
    (
        @one $(#[$doc:meta])? [$($generics:tt)*] $W:ty $(: $Bound:ident)?,
        $lhs:ty, $rhs:ty, $Op:ident $op:ident
    ) => {
        $(#[$doc])?
        impl<$($generics)*> $Op<$rhs> for $lhs where Bits<BITS>: Width, $($W: $Bound)? {
            type Output = $W;

            #[cfg_attr(gint_inline = "always", inline(always))]
            #[cfg_attr(gint_inline = "never", inline(never))]
            #[track_caller]
            fn $op(self, rhs: $rhs) -> $W {
                apply::<{ Operator::$Op as u8 }, $W>(self, rhs)
            }
        }
    };
    (@rest [$($generics:tt)*] $W:ty, $Op:ident $op:ident $Assign:ident $assign:ident) => {
        impl<$($generics)*> WithLeft<name::$Op> for $W where Bits<BITS>: Width {
            #[cfg_attr(gint_inline = "always", inline(always))]
            #[cfg_attr(gint_inline = "never", inline(never))]
            fn with_left(self, lhs: impl Operand) -> Self {
                apply::<{ Operator::$Op as u8 }, Self>(Whole(lhs), self)
            }
        }

        impl<$($generics)*, R: ExactOperand<Self>> core::ops::$Assign<R> for $W where Bits<BITS>: Width {
            #[cfg_attr(gint_inline = "always", inline(always))]
            #[cfg_attr(gint_inline = "never", inline(never))]
            #[track_caller]
            fn $assign(&mut self, rhs: R) {
                *self = apply::<{ Operator::$Op as u8 }, Self>(*self, rhs);
            }
        }
    };
}

/// Puts each native integer on the left of the operators named.
macro_rules! natives_on_the_left {
    (for $generics:tt $W:ty: $($Op:ident $op:ident)+) => {$(
        with_left!($Op $op, $generics $W, [],
            [u8, u16, u32, u64, u128, usize, i8, i16, i32, i64, i128, isize]);
    )+};
}

#[cfg(feature = "decimal")]
pub(crate) use {binary, natives_on_the_left};

binary!(for [const BITS: usize, const SIGNED: bool] Strict<Int<BITS, SIGNED>>,
    [Int<BITS, SIGNED>, &Int<BITS, SIGNED>]: arithmetic);
binary!(for [const BITS: usize, const SIGNED: bool] Checked<Int<BITS, SIGNED>>,
    [Int<BITS, SIGNED>, &Int<BITS, SIGNED>]: arithmetic);

/// What only the wrappers of an integer have.
macro_rules! integer_operators {
    ($($W:ident)*) => {$(
        binary! { for [const BITS: usize, const SIGNED: bool] $W<Int<BITS, SIGNED>>,
            [Int<BITS, SIGNED>, &Int<BITS, SIGNED>]:
            BitAnd bitand BitAndAssign bitand_assign,
            BitOr bitor BitOrAssign bitor_assign,
            BitXor bitxor BitXorAssign bitxor_assign,
        }
        // `Int` has one impl of each shift, on which `(x >> (8 - n)).pow(2)` relies to infer.
        binary! { for [const BITS: usize, const SIGNED: bool] $W<Int<BITS, SIGNED>>, []:
            Shl shl ShlAssign shl_assign,
            Shr shr ShrAssign shr_assign,
        }
        natives_on_the_left!(for [T] $W<T>: Add add Sub sub Mul mul Div div Rem rem
            BitAnd bitand BitOr bitor BitXor bitxor Shl shl Shr shr);
        unary!([const BITS: usize, const SIGNED: bool] $W<Int<BITS, SIGNED>>, [Bits<BITS>: Width],
            Not not |x| x ^ Int::<BITS, SIGNED>::ZERO.const_not());
        integer_operators!(@ $W, Sum sum, ZERO +);
        integer_operators!(@ $W, Product product, ONE *);
    )*};
    (@ $W:ident, $Fold:ident $fold:ident, $START:ident $op:tt) => {
        impl<const BITS: usize, const SIGNED: bool, R: ExactOperand<Self>> $Fold<R>
            for $W<Int<BITS, SIGNED>>
        where Bits<BITS>: Width,
        {
            fn $fold<I: Iterator<Item = R>>(iter: I) -> Self {
                iter.fold(Int::$START.into(), |all: Self, x| all $op x)
            }
        }
    };
}
integer_operators!(Strict Checked);
