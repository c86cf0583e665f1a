//! The operators of `Strict` and `Checked`, which differ only in what they do with a fault.

use super::operand::sealed::Exact;
use super::operand::{ExactOperand, Wrapper};
use super::{Checked, Strict};
use crate::int::Int;
use crate::ops::left::{WithLeft, name, with_left};
use crate::ops::{NEGATION, Operator, unary};
use crate::width::{Bits, Width};
use core::iter::{Product, Sum};
use core::ops::{
    Add, AddAssign, BitAnd, BitAndAssign, BitOr, BitOrAssign, BitXor, BitXorAssign, Div, DivAssign,
    Mul, MulAssign, Neg, Not, Rem, RemAssign, Shl, ShlAssign, Shr, ShrAssign, Sub, SubAssign,
};

/// An operator's true result, or `None` on a fault.
trait Rule {
    const OPERATOR: Operator;

    fn exactly<const BITS: usize, const SIGNED: bool>(
        a: Int<BITS, SIGNED>,
        b: Int<BITS, SIGNED>,
    ) -> Option<Int<BITS, SIGNED>>
    where
        Bits<BITS>: Width;
}

macro_rules! rules {
    (|$a:ident, $b:ident| $($Op:ident => $result:expr,)*) => {$(
        impl Rule for name::$Op {
            const OPERATOR: Operator = Operator::$Op;

            #[inline(always)]
            fn exactly<const BITS: usize, const SIGNED: bool>(
                $a: Int<BITS, SIGNED>,
                $b: Int<BITS, SIGNED>,
            ) -> Option<Int<BITS, SIGNED>>
            where Bits<BITS>: Width,
            {
                $result
            }
        }
    )*};
}

rules! { |a, b|
    Add => a.checked_add(b),
    Sub => a.checked_sub(b),
    Mul => a.checked_mul(b),
    Div => a.checked_div(b),
    Rem => a.checked_rem(b),
    BitAnd => Some(a.and(b)),
    BitOr => Some(a.or(b)),
    BitXor => Some(a.xor(b)),
    Shl => a.shl_exact(b.checked_to()?),
    Shr => a.checked_shr(b.checked_to()?),
}

/// `a` and `b` under an operator.
#[inline(always)]
#[track_caller]
fn apply<O: Rule, W: Wrapper<Int = Int<BITS, SIGNED>>, const BITS: usize, const SIGNED: bool>(
    _: O,
    a: impl Exact<W>,
    b: impl Exact<W>,
) -> W
where
    Bits<BITS>: Width,
{
    let (Some(a), Some(b)) = (a.exact(), b.exact()) else {
        return W::settle(None, || O::OPERATOR.fault(false));
    };
    W::settle(O::exactly(a, b), || O::OPERATOR.fault(b.is_zero()))
}

macro_rules! binary {
    ($W:ident: $($Op:ident $op:ident $Assign:ident $assign:ident $($Int:ident)?,)*) => {$(
        binary!(@ $W $Op $op, $W<Int<BITS, SIGNED>>);
        binary!(@ $W $Op $op, &$W<Int<BITS, SIGNED>>);
        with_left!($Op $op, [T] $W<T>, [],
            [u8, u16, u32, u64, u128, usize, i8, i16, i32, i64, i128, isize]);
        $(with_left!($Op $op, [const BITS: usize, const SIGNED: bool] $W<Int<BITS, SIGNED>>,
            [Bits<BITS>: Width], [$Int<BITS, SIGNED>, &$Int<BITS, SIGNED>]);)?

        impl<const BITS: usize, const SIGNED: bool, L: Exact<Self>> WithLeft<name::$Op, L>
            for $W<Int<BITS, SIGNED>>
        where Bits<BITS>: Width,
        {
            #[inline(always)]
            fn with_left(self, lhs: L) -> Self {
                apply(name::$Op, lhs, self)
            }
        }

        impl<const BITS: usize, const SIGNED: bool, R: ExactOperand<Self>> $Assign<R>
            for $W<Int<BITS, SIGNED>>
        where Bits<BITS>: Width,
        {
            #[inline(always)]
            #[track_caller]
            fn $assign(&mut self, rhs: R) {
                *self = apply(name::$Op, *self, rhs);
            }
        }
    )*};
    (@ $W:ident $Op:ident $op:ident, $lhs:ty) => {
        impl<const BITS: usize, const SIGNED: bool, R: ExactOperand<$W<Int<BITS, SIGNED>>>> $Op<R> for $lhs
        where Bits<BITS>: Width,
        {
            type Output = $W<Int<BITS, SIGNED>>;

            #[inline(always)]
            #[track_caller]
            fn $op(self, rhs: R) -> Self::Output {
                apply(name::$Op, self, rhs)
            }
        }
    };
}

macro_rules! operators {
    ($($W:ident)*) => {$(
        binary! { $W:
            Add add AddAssign add_assign Int,
            Sub sub SubAssign sub_assign Int,
            Mul mul MulAssign mul_assign Int,
            Div div DivAssign div_assign Int,
            Rem rem RemAssign rem_assign Int,
            BitAnd bitand BitAndAssign bitand_assign Int,
            BitOr bitor BitOrAssign bitor_assign Int,
            BitXor bitxor BitXorAssign bitxor_assign Int,
            // `Int` has one impl of each shift, on which `(x >> (8 - n)).pow(2)` relies to infer.
            Shl shl ShlAssign shl_assign,
            Shr shr ShrAssign shr_assign,
        }
        unary!([const BITS: usize, const SIGNED: bool] $W<Int<BITS, SIGNED>>, [Bits<BITS>: Width],
            Neg neg |x| Wrapper::settle(x.value().and_then(Int::checked_neg), || NEGATION));
        unary!([const BITS: usize, const SIGNED: bool] $W<Int<BITS, SIGNED>>, [Bits<BITS>: Width],
            Not not |x| Wrapper::settle(x.value().map(Int::inverted), || ""));
        operators!(@ $W, Sum sum, ZERO, Add);
        operators!(@ $W, Product product, ONE, Mul);
    )*};
    (@ $W:ident, $Fold:ident $fold:ident, $START:ident, $Op:ident) => {
        impl<const BITS: usize, const SIGNED: bool, R: ExactOperand<Self>> $Fold<R>
            for $W<Int<BITS, SIGNED>>
        where Bits<BITS>: Width,
        {
            fn $fold<I: Iterator<Item = R>>(iter: I) -> Self {
                iter.fold(Int::$START.into(), |all, x| apply(name::$Op, all, x))
            }
        }
    };
}
operators!(Strict Checked);
