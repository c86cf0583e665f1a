//! The plain forms of `Decimal`'s methods: those that panic, and those of a `Checked` one.

use super::Decimal;
use crate::exact::faulting::faulting;
use crate::exact::operand::Value;
use crate::int::Int;
use crate::ops::fail;
use crate::width::{Bits, Width};
use crate::{ArithmeticError, Checked, ExactOperand, Rounding};

impl<const BITS: usize, const SIGNED: bool, const SCALE: u32> Decimal<Int<BITS, SIGNED>, SCALE>
where
    Bits<BITS>: Width,
{
    /// `self` to a whole power, as [`checked_pow`](Self::checked_pow) rounds it.
    ///
    /// # Panics
    ///
    /// If that does not fit.
    ///
    /// ```
    /// # use gint::*;
    /// # type Wad = Decimal<I256, 18>;
    /// assert_eq!(dec!(1.1, Wad).pow(2), dec!(1.21));
    /// ```
    #[doc(alias("powi", "powu"))]
    #[inline]
    #[must_use]
    #[track_caller]
    pub const fn pow(self, exp: u32) -> Self {
        match self.checked_pow(exp) {
            Some(power) => power,
            None => fail("attempt to exponentiate with overflow"),
        }
    }

    /// Why `self` to the power `exp` has no result.
    const fn power_fault(self, exp: Self) -> ArithmeticError {
        if self.is_zero() {
            return ArithmeticError::DivisionByZero;
        }
        ArithmeticError::of_function(!self.is_negative() || exp.fract().is_zero())
    }
}

faulting! {
    for [const BITS: usize, const SIGNED: bool, const SCALE: u32]
    Decimal<Int<BITS, SIGNED>, SCALE>, Decimal<Int<BITS, SIGNED>, SCALE>,
    ["Decimal<I256, 4>" "Decimal<I256, 4>"];

    /// The greatest whole number that is not above it.
    fn floor(x) = x.checked_floor(),
        else ArithmeticError::Overflow, panics "attempt to round with overflow";
    example "\"-2.5\"" "floor()" "-3";

    /// The least whole number that is not below it.
    fn ceil(x) = x.checked_ceil(),
        else ArithmeticError::Overflow, panics "attempt to round with overflow";
    example "\"2.1\"" "ceil()" "3";

    /// Rounds to so many decimal `places`.
    fn round(x; places: u32, rounding: Rounding) = x.checked_round(places, rounding),
        else ArithmeticError::Overflow, panics "attempt to round with overflow";
    example "\"2.675\"" "round(2, Rounding::HalfEven)" "2.68";

    /// The absolute value.
    fn abs(x) = x.checked_abs(),
        else ArithmeticError::Overflow, panics "attempt to negate with overflow";
    example "\"-2.5\"" "abs()" "2.5";

    /// The distance between the two, in the same type.
    fn abs_diff(x, other) = x.checked_abs_diff(other),
        else ArithmeticError::Overflow, panics "attempt to subtract with overflow";
    example "\"1\"" "abs_diff(n(\"2.5\"))" "1.5";

    /// `1 / self`, rounded toward zero.
    fn recip(x) = x.checked_recip(),
        else ArithmeticError::of_division(x.is_zero()), panics "attempt to divide with overflow";
    example "\"8\"" "recip()" "0.125";

    /// `self × b / d`, rounded once, toward zero.
    fn mul_div(x, b, d) = x.checked_mul_div(b, d),
        else ArithmeticError::of_division(d.is_zero()), panics "attempt to multiply with overflow";
    example "\"2\"" "mul_div(n(\"1\"), n(\"3\"))" "0.6666";

    /// The square root, rounded down.
    fn sqrt(x) = x.checked_sqrt(),
        else ArithmeticError::of_function(!x.is_negative()), panics "attempt to take a root with overflow";
    example "\"2\"" "sqrt()" "1.4142";

    /// `self` to any power, rounded to nearest. A negative base needs a whole exponent.
    fn powd(x, exp) = x.checked_powd(exp),
        else x.power_fault(exp), panics "attempt to exponentiate with overflow";
    example "\"4\"" "powd(n(\"0.5\"))" "2";

    /// `e^self`, rounded to nearest.
    fn exp(x) = x.checked_exp(),
        else ArithmeticError::Overflow, panics "attempt to exponentiate with overflow";
    example "\"1\"" "exp()" "2.7183";

    /// `2^self`, rounded to nearest.
    fn exp2(x) = x.checked_exp2(),
        else ArithmeticError::Overflow, panics "attempt to exponentiate with overflow";
    example "\"10\"" "exp2()" "1024";

    /// The natural logarithm, rounded to nearest. In an unsigned type, a negative one is an overflow.
    fn ln(x) = x.checked_ln(),
        else ArithmeticError::of_function(x.0.is_positive()), panics "attempt to take a logarithm with overflow";
    example "\"2\"" "ln()" "0.6931";

    /// The logarithm to base 2, rounded to nearest.
    fn log2(x) = x.checked_log2(),
        else ArithmeticError::of_function(x.0.is_positive()), panics "attempt to take a logarithm with overflow";
    example "\"8\"" "log2()" "3";

    /// The logarithm to base 10, rounded to nearest.
    fn log10(x) = x.checked_log10(),
        else ArithmeticError::of_function(x.0.is_positive()), panics "attempt to take a logarithm with overflow";
    example "\"0.01\"" "log10()" "-2";

    /// The whole part, toward zero.
    fn trunc(x) = Some(x.trunc()),
        else ArithmeticError::Overflow;
    example "\"-2.5\"" "trunc()" "-2";

    /// What `trunc` drops.
    fn fract(x) = Some(x.fract()),
        else ArithmeticError::Overflow;
    example "\"-2.5\"" "fract()" "-0.5";

    /// −1, 0 or 1, by the sign.
    fn signum(x) = Some(x.signum()),
        else ArithmeticError::Overflow;
    example "\"-2.5\"" "signum()" "-1";

    /// `self × rhs`, rounded as given.
    fn mul_round(x, rhs; rounding: Rounding) = x.checked_mul_round(rhs, rounding),
        else ArithmeticError::Overflow;
    example "\"0.0001\"" "mul_round(n(\"0.1\"), Rounding::Ceil)" "0.0001";

    /// `self / rhs`, rounded as given.
    fn div_round(x, rhs; rounding: Rounding) = x.checked_div_round(rhs, rounding),
        else ArithmeticError::of_division(rhs.is_zero());
    example "\"2\"" "div_round(3, Rounding::Ceil)" "0.6667";

    /// `self × b / d`, rounded once, as given.
    fn mul_div_round(x, b, d; rounding: Rounding) = x.checked_mul_div_round(b, d, rounding),
        else ArithmeticError::of_division(d.is_zero());
    example "\"1\"" "mul_div_round(2, 3, Rounding::Ceil)" "0.6667";

    /// The square root, rounded as given.
    fn sqrt_round(x; rounding: Rounding) = x.checked_sqrt_round(rounding),
        else ArithmeticError::of_function(!x.is_negative());
    example "\"2\"" "sqrt_round(Rounding::Ceil)" "1.4143";

    /// As [`Decimal::checked_pow_round`].
    fn pow_round(x; exp: u32, rounding: Rounding) = x.checked_pow_round(exp, rounding),
        else ArithmeticError::Overflow;
    example "\"1.001\"" "pow_round(2, Rounding::Ceil)" "1.0021";

    /// As [`Decimal::checked_powd_round`].
    fn powd_round(x, exp; rounding: Rounding) = x.checked_powd_round(exp, rounding),
        else x.power_fault(exp);
    example "\"2\"" "powd_round(n(\"0.5\"), Rounding::Ceil)" "1.4143";

    /// As [`Decimal::checked_exp_round`].
    fn exp_round(x; rounding: Rounding) = x.checked_exp_round(rounding),
        else ArithmeticError::Overflow;
    example "\"1\"" "exp_round(Rounding::Floor)" "2.7182";

    /// As [`Decimal::checked_ln_round`].
    fn ln_round(x; rounding: Rounding) = x.checked_ln_round(rounding),
        else ArithmeticError::of_function(x.0.is_positive());
    example "\"2\"" "ln_round(Rounding::Ceil)" "0.6932";

    /// As [`Decimal::checked_pow_stepwise`].
    fn pow_stepwise(x; exp: u32) = x.checked_pow_stepwise(exp),
        else ArithmeticError::Overflow;
    example "\"1.009\"" "pow_stepwise(4)" "1.0363";
}
