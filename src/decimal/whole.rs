//! A whole number as an operand. It need not be a value of the type for the result to be one, as that of `x + -1` is
//! in an unsigned type.

use super::Decimal;
use super::powers::Power;
use crate::ArithmeticError::{self, Overflow};
use crate::Rounding;
use crate::int::{Int, Store};
use crate::limbs::slice::{is_zero, resized};
use crate::limbs::{add, cmp, div, mul};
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
    pub(super) fn times(
        self,
        b: Side<BITS, SIGNED>,
        rounding: Rounding,
    ) -> Result<Self, ArithmeticError> {
        let product = match Self::of_side(b) {
            Some(b) => self.checked_mul_round(b, rounding),
            None => Self::wide_ratio([Side::Raw(self.0), b, Side::Raw(Self::ONE.0)], rounding),
        };
        product.ok_or(Overflow)
    }

    #[inline(always)]
    pub(super) fn over(
        self,
        d: Side<BITS, SIGNED>,
        rounding: Rounding,
    ) -> Result<Self, ArithmeticError> {
        self.times_over(Side::Raw(Self::ONE.0), d, rounding)
    }

    #[inline(always)]
    pub(super) fn times_over(
        self,
        b: Side<BITS, SIGNED>,
        d: Side<BITS, SIGNED>,
        rounding: Rounding,
    ) -> Result<Self, ArithmeticError> {
        let ratio = match (Self::of_side(b), Self::of_side(d)) {
            (Some(b), Some(d)) => self.checked_mul_div_round(b, d, rounding),
            _ => Self::wide_ratio([Side::Raw(self.0), b, d], rounding),
        };
        ratio.ok_or(ArithmeticError::of_division(d.is_zero()))
    }

    #[inline(always)]
    pub(super) fn distance_to(self, other: Side<BITS, SIGNED>) -> Result<Self, ArithmeticError> {
        let distance = match Self::of_side(other) {
            Some(other) => self.checked_abs_diff(other),
            None => Self::narrowed((false, Self::wide_sum(Side::Raw(self.0), other, true).1)),
        };
        distance.ok_or(Overflow)
    }

    #[inline(always)]
    pub(super) fn to_step(
        self,
        step: Side<BITS, SIGNED>,
        rounding: Rounding,
    ) -> Result<Self, ArithmeticError> {
        if let Some(step) = Self::of_side(step) {
            let fault = ArithmeticError::of_step(step.is_zero(), step.is_negative());
            return self.checked_round_to(step, rounding).ok_or(fault);
        }
        // The value is within one such step of 0. The only other multiple that can fit is `MIN`.
        let [(negative, rest), (step_negative, step)] =
            [Side::Raw(self.0), step].map(Self::widened);
        match (step_negative, rounding.goes_away(negative, false, &rest, &step)) {
            (true, _) => Err(ArithmeticError::of_step(false, true)),
            (_, true) => Self::narrowed((negative, step)).ok_or(Overflow),
            _ => Ok(Self::ZERO),
        }
    }

    #[inline(always)]
    pub(super) fn raised_to(
        self,
        exp: Side<BITS, SIGNED>,
        rounding: Option<Rounding>,
    ) -> Result<Self, ArithmeticError> {
        match (Self::of_side(exp), exp) {
            (Some(exp), _) => self.power(exp, rounding).ok_or_else(|| self.power_fault(exp)),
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
    ) -> Result<Self, ArithmeticError> {
        if self.is_zero() {
            return if inverted { Err(ArithmeticError::DivisionByZero) } else { Ok(self) };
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
    ) -> Option<Self> {
        let one = Side::Raw(Self::ONE.0);
        match operator {
            Operator::Mul => Self::wide_ratio([a, b, one], Rounding::TowardZero),
            Operator::Div => Self::wide_ratio([a, one, b], Rounding::TowardZero),
            Operator::Rem if b.is_zero() => None,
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
    fn wide_ratio(sides: [Side<BITS, SIGNED>; 3], rounding: Rounding) -> Option<Self> {
        let [(a_negative, a), (b_negative, b), (d_negative, d)] = sides.map(Self::widened);
        if is_zero(view(&d)) {
            return None;
        }
        let (q, r) = div::div_rem(&mul::low(&a, &b), &d);
        Self::from_checked(Int::from_any_quotient(
            a_negative ^ b_negative ^ d_negative,
            &q,
            &r,
            &d,
            rounding,
        ))
    }

    #[cold]
    #[inline(never)]
    fn wide_sum(a: Side<BITS, SIGNED>, b: Side<BITS, SIGNED>, subtract: bool) -> Signed<BITS> {
        let [(a_negative, a), (b_negative, b)] = [a, b].map(Self::widened);
        if (a_negative != b_negative) == subtract {
            (a_negative, add::wrapping::<false, _>(&a, &b))
        } else if cmp::less(&a, &b, 0) {
            (!a_negative, add::wrapping::<true, _>(&b, &a))
        } else {
            (a_negative, add::wrapping::<true, _>(&a, &b))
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

    fn narrowed((negative, raw): Signed<BITS>) -> Option<Self> {
        Self::from_checked(Int::from_any_quotient(negative, &raw, &0, &1, Rounding::TowardZero))
    }
}
