//! A whole number as an operand. It need not be a value of the type for the result to be one, as that of `x + -1` is
//! in an unsigned type.

use super::Decimal;
use super::powers::Power;
use crate::ArithmeticError::{DivisionByZero, Domain, Overflow};
use crate::Rounding;
use crate::exact::{Fallible, or_overflow};
use crate::int::{Int, Store};
use crate::limbs::backend;
use crate::limbs::mode::{Minus, Plus};
use crate::limbs::slice::{is_zero, resized};
use crate::limbs::{add, div, mul};
use crate::ops::Operator;
use crate::width::{Bits, Concat, Width, view};

/// One side of an operator.
#[derive(Clone, Copy)]
pub enum Side<const BITS: usize, const SIGNED: bool>
where
    Bits<BITS>: Width,
{
    /// A decimal's raw value.
    Raw(Int<BITS, SIGNED>),
    Whole(Int<BITS, SIGNED>),
    /// A native integer that the type's own integer cannot hold.
    Beyond(Int<192, true>),
}

/// Holds any whole operand times the unit, and then times a raw value.
type Wide<const BITS: usize> = Concat<[Store<BITS>; 3], u64>;

/// A sign, and a raw magnitude.
type Signed<const BITS: usize> = (bool, Wide<BITS>);

impl<const BITS: usize, const SIGNED: bool> Side<BITS, SIGNED>
where
    Bits<BITS>: Width,
{
    #[inline(always)]
    pub(super) fn is_zero(&self) -> bool {
        matches!(self, Self::Raw(x) | Self::Whole(x) if x.is_zero())
    }
}

impl<const BITS: usize, const SIGNED: bool> Default for Side<BITS, SIGNED>
where
    Bits<BITS>: Width,
{
    #[inline(always)]
    fn default() -> Self {
        Self::Raw(Int::ZERO)
    }
}

impl<const BITS: usize, const SIGNED: bool, const SCALE: u32> Decimal<Int<BITS, SIGNED>, SCALE>
where
    Bits<BITS>: Width,
{
    #[inline(always)]
    pub(super) fn of_side(side: Side<BITS, SIGNED>) -> Option<Self> {
        match side {
            Side::Raw(raw) => Some(Self(raw)),
            Side::Whole(whole) => Self::checked_from_int(whole),
            Side::Beyond(_) => None,
        }
    }

    #[inline(always)]
    pub(super) fn times(self, b: Side<BITS, SIGNED>, rounding: Rounding) -> Fallible<Self> {
        match Self::of_side(b) {
            Some(b) => or_overflow(self.checked_mul_round(b, rounding)),
            None => Self::wide_ratio([Side::Raw(self.0), b, Side::Raw(Self::ONE.0)], rounding),
        }
    }

    #[inline(always)]
    pub(super) fn over(self, d: Side<BITS, SIGNED>, rounding: Rounding) -> Fallible<Self> {
        self.times_over(Side::Raw(Self::ONE.0), d, rounding)
    }

    #[inline(always)]
    pub(super) fn times_over(
        self,
        b: Side<BITS, SIGNED>,
        d: Side<BITS, SIGNED>,
        rounding: Rounding,
    ) -> Fallible<Self> {
        match (Self::of_side(b), Self::of_side(d)) {
            (Some(b), Some(d)) => self.try_mul_div(b, d, rounding),
            _ => Self::wide_ratio([Side::Raw(self.0), b, d], rounding),
        }
    }

    #[inline(always)]
    pub(super) fn distance_to(self, other: Side<BITS, SIGNED>) -> Fallible<Self> {
        match Self::of_side(other) {
            Some(other) => or_overflow(self.checked_abs_diff(other)),
            None => Self::narrowed((false, Self::wide_sum(Side::Raw(self.0), other, true).1)),
        }
    }

    #[inline(always)]
    pub(super) fn to_step(self, step: Side<BITS, SIGNED>, rounding: Rounding) -> Fallible<Self> {
        if let Some(step) = Self::of_side(step) {
            return self.try_round_to(step, rounding);
        }
        // The value is within one such step of 0. The only other multiple that can fit is `MIN`.
        let [(negative, rest), (step_negative, step)] =
            [Side::Raw(self.0), step].map(Self::widened);
        match (step_negative, rounding.goes_away(negative, false, &rest, &step)) {
            (true, _) => Err(Domain),
            (_, true) => Self::narrowed((negative, step)),
            _ => Ok(Self::ZERO),
        }
    }

    #[inline(always)]
    pub(super) fn raised_to(
        self,
        exp: Side<BITS, SIGNED>,
        rounding: Option<Rounding>,
    ) -> Fallible<Self> {
        match (Self::of_side(exp), exp) {
            (Some(exp), _) => self.try_powd(exp, rounding),
            (_, Side::Raw(n) | Side::Whole(n)) => {
                self.raised_far(n.is_negative(), n.unsigned_abs().limbs(), rounding)
            }
            (_, Side::Beyond(n)) => {
                self.raised_far(n.is_negative(), n.unsigned_abs().limbs(), rounding)
            }
        }
    }

    /// `self` to a whole power that is no value of this type, and so is not 0.
    fn raised_far(
        self,
        inverted: bool,
        count: &[u64],
        rounding: Option<Rounding>,
    ) -> Fallible<Self> {
        if self.is_zero() {
            return if inverted { Err(DivisionByZero) } else { Ok(self) };
        }
        let negative = self.is_negative() && count[0] % 2 == 1;
        Self::raise(Power::Whole(self.0.unsigned_abs(), count), inverted, negative, rounding)
            .ok_or(Overflow)
    }

    /// An operator, one of whose operands is no value of this type.
    #[cold]
    #[inline(never)]
    pub(super) fn beyond_the_range(
        operator: Operator,
        a: Side<BITS, SIGNED>,
        b: Side<BITS, SIGNED>,
    ) -> Fallible<Self> {
        let one = Side::Raw(Self::ONE.0);
        match operator {
            Operator::Mul => Self::wide_ratio([a, b, one], Rounding::TowardZero),
            Operator::Div => Self::wide_ratio([a, one, b], Rounding::TowardZero),
            Operator::Rem if b.is_zero() => Err(DivisionByZero),
            Operator::Rem => {
                let [(negative, a), (_, b)] = [a, b].map(Self::widened);
                Self::narrowed((negative, div::remainder(&a, &b)))
            }
            _ => Self::narrowed(Self::wide_sum(a, b, !matches!(operator, Operator::Add))),
        }
    }

    /// `a × b / d`, where one of the factors is a value of this type.
    #[cold]
    #[inline(never)]
    fn wide_ratio(sides: [Side<BITS, SIGNED>; 3], rounding: Rounding) -> Fallible<Self> {
        let [(a_negative, a), (b_negative, b), (d_negative, d)] = sides.map(Self::widened);
        if is_zero(view(&d)) {
            return Err(DivisionByZero);
        }
        let (q, r) = div::div_rem(&mul::low(&a, &b), &d);
        let negative = a_negative ^ b_negative ^ d_negative;
        Int::from_any_quotient(negative, &q, &r, &d, rounding).map(Self).ok_or(Overflow)
    }

    #[cold]
    #[inline(never)]
    fn wide_sum(a: Side<BITS, SIGNED>, b: Side<BITS, SIGNED>, subtract: bool) -> Signed<BITS> {
        let [(a_negative, a), (b_negative, b)] = [a, b].map(Self::widened);
        if (a_negative != b_negative) == subtract {
            (a_negative, add::wrapping::<Plus, _>(&a, &b))
        } else if backend::less(&a, &b, 0) {
            (!a_negative, add::wrapping::<Minus, _>(&b, &a))
        } else {
            (a_negative, add::wrapping::<Minus, _>(&a, &b))
        }
    }

    fn widened(side: Side<BITS, SIGNED>) -> Signed<BITS> {
        let scaled = |whole: &[u64]| mul::low(&resized(whole), &resized(Self::UNIT.limbs()));
        match side {
            Side::Raw(x) => (x.is_negative(), resized(x.unsigned_abs().limbs())),
            Side::Whole(x) => (x.is_negative(), scaled(x.unsigned_abs().limbs())),
            Side::Beyond(x) => (x.is_negative(), scaled(x.unsigned_abs().limbs())),
        }
    }

    fn narrowed((negative, raw): Signed<BITS>) -> Fallible<Self> {
        Int::from_any_quotient(negative, &raw, &0, &1, Rounding::TowardZero)
            .map(Self)
            .ok_or(Overflow)
    }
}
