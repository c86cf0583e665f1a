//! The faults of money arithmetic.

use core::fmt;

/// The first fault in a [`Checked`](crate::Checked) expression.
///
/// ```
/// # use gint::{ArithmeticError, Checked, U256};
/// assert_eq!((Checked::new(U256::ONE) / 0 - 5).result(), Err(ArithmeticError::DivisionByZero));
/// ```
#[doc(alias("OverflowError", "DivideByZeroError", "MathError"))]
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum ArithmeticError {
    /// The type cannot hold a result or an operand, or a shift amount is out of range.
    Overflow,
    /// A divisor or a step is 0, or 0 is raised to a negative power.
    DivisionByZero,
    /// A function has no real value there: the logarithm of a number that is not above 0, or a root
    /// or a fractional power of a negative number. A negative step is one too.
    Domain,
}

impl ArithmeticError {
    /// What a panic says, where `overflow` is its words for that fault.
    #[inline(always)]
    pub(crate) const fn message(self, overflow: &'static str) -> &'static str {
        match self {
            Self::Overflow => overflow,
            Self::DivisionByZero => "attempt to divide by zero",
            Self::Domain => "the argument is outside the function's domain",
        }
    }
}

impl fmt::Display for ArithmeticError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(match self {
            Self::Overflow => "arithmetic overflow",
            Self::DivisionByZero => "division by zero",
            Self::Domain => self.message(""),
        })
    }
}

impl core::error::Error for ArithmeticError {}

/// An operation that has several faults has one private form that returns this, mostly named `try_…`. Its `Option`
/// form is [`ok`] of that, its plain form [`or_fail`], and its `Checked` form `then`.
pub(crate) type Fallible<T> = Result<T, ArithmeticError>;

/// That form of an operation whose only fault is an overflow.
#[inline(always)]
pub(crate) const fn or_overflow<T: Copy>(result: Option<T>) -> Fallible<T> {
    match result {
        Some(value) => Ok(value),
        None => Err(ArithmeticError::Overflow),
    }
}

#[inline(always)]
pub(crate) const fn ok<T: Copy>(result: Fallible<T>) -> Option<T> {
    match result {
        Ok(value) => Some(value),
        Err(_) => None,
    }
}

/// The value, or else a panic that names the fault. `overflow` is the words for that one.
#[inline(always)]
#[track_caller]
pub(crate) const fn or_fail<T: Copy>(result: Fallible<T>, overflow: &'static str) -> T {
    match result {
        Ok(value) => value,
        Err(fault) => crate::ops::fail(fault.message(overflow)),
    }
}
