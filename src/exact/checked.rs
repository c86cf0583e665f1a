//! A number that remembers a fault through the rest of an expression.

use super::ArithmeticError;
use crate::Integer;
use crate::exact::{Fallible, or_overflow};
use crate::int::Int;
use crate::width::{Bits, Width};
use core::fmt;

/// An integer or a `Decimal` that remembers a fault through the rest of an expression, where
/// [`Strict`](crate::Strict) or `Decimal` would panic. [`result`](Self::result) then names the first.
///
/// Start with [`new`](Self::new) or [`of`](Self::of) for an integer, and with `Checked::from` for a `Decimal`.
///
/// It has no `==`, order, text or stored form, as a fault has no value. The other operand is an
/// [`ExactOperand`](crate::ExactOperand), and the [two traps](crate::Strict#two-traps) of `Strict`
/// are its traps too.
///
/// ```
/// # use gint::{Checked, U256};
/// let share = |a: U256, b: U256, total: U256| (Checked::new(a) * b / total).get();
/// assert_eq!(share(U256::from(30), U256::from(4), U256::from(6)), Some(U256::from(20)));
/// assert_eq!(share(U256::MAX, U256::from(4), U256::from(6)), None);
/// assert_eq!(share(U256::ONE, U256::ONE, U256::ZERO), None);
/// ```
#[derive(Clone, Copy)]
#[must_use = "a fault shows only in what `result` or `get` gives"]
pub struct Checked<T> {
    /// After a fault it means nothing. It is not in a `Result`, as a value that may be undefined holds its
    /// WebAssembly locals for the whole function, and CosmWasm limits those.
    pub(crate) value: T,
    pub(crate) fault: Option<ArithmeticError>,
}

impl<const BITS: usize, const SIGNED: bool> Checked<Int<BITS, SIGNED>>
where
    Bits<BITS>: Width,
{
    /// Starts an expression.
    ///
    /// ```
    /// # use gint::{Checked, U256};
    /// assert_eq!((Checked::new(U256::ONE) + 1).get(), Some(U256::from(2)));
    /// ```
    #[inline]
    pub const fn new(value: Int<BITS, SIGNED>) -> Self {
        Self { value, fault: None }
    }

    /// Starts an expression from any native integer or `Int`. One that does not fit is an overflow.
    ///
    /// ```
    /// # use gint::{Checked, U256};
    /// assert_eq!(Checked::<U256>::of(5u128).get(), Some(U256::from(5)));
    /// assert_eq!(Checked::<U256>::of(-5).get(), None);
    /// ```
    #[inline]
    pub fn of(value: impl Integer) -> Self {
        Self::new(Int::ZERO).then(or_overflow(Int::checked_from(value)))
    }

    /// The same value at another width or sign. One that does not fit is an overflow.
    ///
    /// ```
    /// # use gint::*;
    /// assert_eq!(Checked::new(U512::MAX).resize::<256, false>().get(), None);
    /// ```
    #[inline]
    pub const fn resize<const TO_BITS: usize, const TO_SIGNED: bool>(
        self,
    ) -> Checked<Int<TO_BITS, TO_SIGNED>>
    where
        Bits<TO_BITS>: Width,
    {
        let (value, fits) = self.value.resize_and_fits();
        Checked {
            value,
            fault: if fits || self.fault.is_some() {
                self.fault
            } else {
                Some(ArithmeticError::Overflow)
            },
        }
    }
}

impl<T: Copy> Checked<T> {
    /// The result, or the first fault on the way to it.
    ///
    /// ```
    /// # use gint::*;
    /// assert_eq!((Checked::new(U256::ONE) - 2 + 5).result(), Err(ArithmeticError::Overflow));
    /// ```
    #[inline]
    pub const fn result(self) -> Result<T, ArithmeticError> {
        match self.fault {
            None => Ok(self.value),
            Some(fault) => Err(fault),
        }
    }

    /// The result, or `None` if any step on the way to it was a fault.
    ///
    /// ```
    /// # use gint::*;
    /// assert_eq!((Checked::new(U256::ONE) - 2 + 5).get(), None);
    /// ```
    #[inline]
    #[must_use]
    pub const fn get(self) -> Option<T> {
        if self.fault.is_none() { Some(self.value) } else { None }
    }

    /// The same, but with this fault unless it has one.
    #[inline(always)]
    pub(crate) const fn failed(self, fault: ArithmeticError) -> Self {
        if self.fault.is_some() { self } else { Self { fault: Some(fault), ..self } }
    }

    /// Takes what a `checked_` method gave for the value, where `None` stands for `fault`. An earlier fault stays.
    #[inline(always)]
    pub(crate) const fn then(self, result: Fallible<T>) -> Self {
        match result {
            Ok(value) => Self { value, ..self },
            Err(fault) => self.failed(fault),
        }
    }

    /// Applies a method to the value and its operands, unless one of those is a fault. The first such stays.
    #[inline(always)]
    pub(crate) fn with<O: Copy + Default, const N: usize>(
        self,
        operands: [Result<O, ArithmeticError>; N],
        method: impl FnOnce(T, [O; N]) -> Result<T, ArithmeticError>,
    ) -> Self {
        let mut values = [O::default(); N];
        for (value, operand) in values.iter_mut().zip(operands) {
            match operand {
                Ok(operand) => *value = operand,
                Err(fault) => return self.failed(fault),
            }
        }
        match self.result().and_then(|value| method(value, values)) {
            Ok(value) => Self { value, fault: None },
            Err(fault) => self.failed(fault),
        }
    }
}

impl<T: fmt::Debug> fmt::Debug for Checked<T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_tuple("Checked").field(&self.fault.map_or(Ok(&self.value), Err)).finish()
    }
}

impl<T> From<T> for Checked<T> {
    #[inline]
    fn from(value: T) -> Self {
        Self { value, fault: None }
    }
}

impl<T: Default> Default for Checked<T> {
    #[inline]
    fn default() -> Self {
        T::default().into()
    }
}
