//! The operators, which panic where their `checked_` methods give `None`.

use super::Decimal;
use crate::int::Int;
use crate::ops::{NEGATION, Operator, closed, fail, folds, unary};
use crate::width::{Bits, Width};
use core::ops::{Add, Div, Mul, Neg, Rem, Sub};

#[inline(always)]
#[track_caller]
fn or_fail<T>(result: Option<T>, cause: impl FnOnce() -> &'static str) -> T {
    match result {
        Some(value) => value,
        None => fail(cause()),
    }
}

closed! {
    for [const BITS: usize, const SIGNED: bool, const SCALE: u32] Decimal<Int<BITS, SIGNED>, SCALE>,
    [Bits<BITS>: Width],
    Add add AddAssign add_assign |a, b| or_fail(a.checked_add(*b), || Operator::Add.fault(false));
    Sub sub SubAssign sub_assign |a, b| or_fail(a.checked_sub(*b), || Operator::Sub.fault(false));
    Mul mul MulAssign mul_assign |a, b| or_fail(a.checked_mul(*b), || Operator::Mul.fault(false));
    Div div DivAssign div_assign |a, b|
        or_fail(a.checked_div(*b), || Operator::Div.fault(b.is_zero()));
    Rem rem RemAssign rem_assign |a, b| or_fail(a.checked_rem(*b), || Operator::Rem.fault(true));
}
unary!([const BITS: usize, const SIGNED: bool, const SCALE: u32] Decimal<Int<BITS, SIGNED>, SCALE>,
    [Bits<BITS>: Width], Neg neg |x| or_fail(x.checked_neg(), || NEGATION));
folds!(for [const BITS: usize, const SIGNED: bool, const SCALE: u32] Decimal<Int<BITS, SIGNED>, SCALE>,
    [Bits<BITS>: Width]);
