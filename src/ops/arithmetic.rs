//! `+ - * / % & | ^`, unary `-` and `!`, `Sum` and `Product`.

use super::left::{WithLeft, name, with_left};
use super::operand::{IntegerOperand, Operand};
use super::{folds, unary};
use crate::convert::Part;
use crate::int::divisor::Divisor;
use crate::int::{Int, Store};
use crate::limbs::add;
use crate::limbs::backend;
use crate::limbs::mode::{Minus, Plus};
use crate::limbs::{mul::by_limb, unrolled};
use crate::width::{Bits, Width};
use core::ops::{
    Add, AddAssign, BitAnd, BitAndAssign, BitOr, BitOrAssign, BitXor, BitXorAssign, Div, DivAssign,
    Mul, MulAssign, Neg, Not, Rem, RemAssign, Sub, SubAssign,
};

/// Stamps out `Int op $rhs`, `&Int op $rhs` and `Int op= $rhs`. In `$body`, `$a` is an `&Int`.
macro_rules! with_right {
    (
        $(#[$doc:meta])* $Op:ident $op:ident $Assign:ident $assign:ident,
        [$($generics:tt)*] $rhs:ty, |$a:ident, $b:ident| $body:expr
    ) => {
        $(#[$doc])*
        impl<const BITS: usize, const SIGNED: bool, $($generics)*> $Op<$rhs> for Int<BITS, SIGNED>
        where Bits<BITS>: Width,
        {
            type Output = Self;

            #[cfg_attr(gint_inline = "always", inline(always))]
            #[cfg_attr(gint_inline = "never", inline(never))]
            #[track_caller]
            fn $op(self, $b: $rhs) -> Self {
                let $a = &self;
                $body
            }
        }

        impl<const BITS: usize, const SIGNED: bool, $($generics)*> $Op<$rhs> for &Int<BITS, SIGNED>
        where Bits<BITS>: Width,
        {
            type Output = Int<BITS, SIGNED>;

            #[cfg_attr(gint_inline = "always", inline(always))]
            #[cfg_attr(gint_inline = "never", inline(never))]
            #[track_caller]
            fn $op(self, $b: $rhs) -> Self::Output {
                let $a = self;
                $body
            }
        }

        impl<const BITS: usize, const SIGNED: bool, $($generics)*> $Assign<$rhs> for Int<BITS, SIGNED>
        where Bits<BITS>: Width,
        {
            #[cfg_attr(gint_inline = "always", inline(always))]
            #[cfg_attr(gint_inline = "never", inline(never))]
            #[track_caller]
            fn $assign(&mut self, rhs: $rhs) {
                *self = $Op::$op(&*self, rhs);
            }
        }
    };
}
pub(super) use with_right;

/// Stamps out `native op Int`, for each side by value and by reference. In `$body`, `$b` is an `Int`.
macro_rules! native_left {
    ($Op:ident $op:ident, [$($float:ty)*], |$a:ident, $b:ident| $body:expr) => {
        impl<const BITS: usize, const SIGNED: bool> WithLeft<name::$Op> for Int<BITS, SIGNED>
        where Bits<BITS>: Width,
        {
            #[cfg_attr(gint_inline = "always", inline(always))]
            #[cfg_attr(gint_inline = "never", inline(never))]
            fn with_left(self, $a: impl Operand) -> Self {
                let $b = self;
                $body
            }
        }

        native_left!(@ $Op $op, u8 u16 u32 u64 u128 usize i8 i16 i32 i64 i128 isize $($float)*);
    };
    (@ $Op:ident $op:ident, $($native:ty)*) => {
        with_left!($Op $op, [const BITS: usize, const SIGNED: bool] Int<BITS, SIGNED>,
            [Bits<BITS>: Width], [$($native, &$native),*]);
    };
}
pub(super) use native_left;

/// Stamps out an operator from three bodies: for two `&Int`s, for a native on the right, and for
/// one on the left. A single impl over `$Bound` for the right side lets `(x + 1).pow(2)` infer.
macro_rules! operator {
    (
        $Op:ident $op:ident $Assign:ident $assign:ident, $Bound:ident [$($float:ty)*],
        |$a:ident, $b:ident| $both:expr
    ) => {
        operator!($Op $op $Assign $assign, $Bound [$($float)*], |$a, $b| $both,
            $Op::$op($a, $b.wrap::<BITS, SIGNED>()), $Op::$op($a.wrap::<BITS, SIGNED>(), $b));
    };
    (
        $Op:ident $op:ident $Assign:ident $assign:ident, $Bound:ident [$($float:ty)*],
        |$a:ident, $b:ident| $both:expr, $right:expr, $left:expr
    ) => {
        with_right!($Op $op $Assign $assign, [] Int<BITS, SIGNED>,
            |$a, $b| { let $b = &$b; $both });
        with_right!($Op $op $Assign $assign, [] &Int<BITS, SIGNED>, |$a, $b| $both);
        with_right!($Op $op $Assign $assign, [T: $Bound] T, |$a, $b| $right);
        native_left!($Op $op, [$($float)*], |$a, $b| $left);
    };
}

operator!(Add add AddAssign add_assign, Operand [f32 f64],
    |a, b| Int(add::wrapping::<Plus, _>(&a.0, &b.0)));
operator!(Sub sub SubAssign sub_assign, Operand [f32 f64],
    |a, b| Int(add::wrapping::<Minus, _>(&a.0, &b.0)));
operator!(Mul mul MulAssign mul_assign, Operand [f32 f64], |a, b| Int(backend::mul_low(&a.0, &b.0)),
    a.times_native(b), b.times_native(a));
operator!(Div div DivAssign div_assign, Operand [f32 f64], |a, b| Part::Quotient.of(a, b),
    b.divide(*a, Part::Quotient), a.divide_by(b, Part::Quotient));
operator!(Rem rem RemAssign rem_assign, Operand [f32 f64], |a, b| Part::Remainder.of(a, b),
    b.divide(*a, Part::Remainder), a.divide_by(b, Part::Remainder));
operator!(BitAnd bitand BitAndAssign bitand_assign, IntegerOperand [], |a, b| a.const_and(*b));
operator!(BitOr bitor BitOrAssign bitor_assign, IntegerOperand [], |a, b| a.const_or(*b));
operator!(BitXor bitxor BitXorAssign bitxor_assign, IntegerOperand [], |a, b| a.const_xor(*b));

with_right!(Div div DivAssign div_assign, [] Divisor<BITS, SIGNED>, |a, d| d.divide(a, Part::Quotient));
with_right!(Div div DivAssign div_assign, [] &Divisor<BITS, SIGNED>, |a, d| d.divide(a, Part::Quotient));
with_right!(Rem rem RemAssign rem_assign, [] Divisor<BITS, SIGNED>, |a, d| d.divide(a, Part::Remainder));
with_right!(Rem rem RemAssign rem_assign, [] &Divisor<BITS, SIGNED>, |a, d| d.divide(a, Part::Remainder));

unary!([const BITS: usize, const SIGNED: bool] Int<BITS, SIGNED>, [Bits<BITS>: Width],
    Neg neg |x| x.wrapping_neg());
unary!([const BITS: usize, const SIGNED: bool] Int<BITS, SIGNED>, [Bits<BITS>: Width],
    Not not |x| x.const_not());
folds!(for [const BITS: usize, const SIGNED: bool] Int<BITS, SIGNED>, [Bits<BITS>: Width]);

impl<const BITS: usize, const SIGNED: bool> Int<BITS, SIGNED>
where
    Bits<BITS>: Width,
{
    /// A wide type would look for the zeros of a factor that its native type shows to be one limb.
    #[inline(always)]
    #[track_caller]
    fn times_native(&self, factor: impl Operand) -> Self {
        let pays = const { BITS > 128 && unrolled::<Store<BITS>>(16) };
        match if pays { factor.exactly::<64, false>() } else { None } {
            Some(limb) => {
                let mut product = *self;
                by_limb::mul_1(product.limbs_mut(), limb.limbs()[0], 0);
                product
            }
            _ => self * factor.wrap::<BITS, SIGNED>(),
        }
    }
}
