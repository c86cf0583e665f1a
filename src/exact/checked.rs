//! A number that remembers a fault through the rest of an expression.

use super::ArithmeticError;
use crate::int::Int;
use crate::width::{Bits, Scale, Units, Width, from_units, to_units};

/// An integer or a `Decimal` that remembers a fault through the rest of an expression, where
/// [`Strict`](crate::Strict) or `Decimal` would panic. [`result`](Self::result) then names the first.
///
/// Start with [`new`](Self::new) for an integer, and with `Checked::from` for a `Decimal`.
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
#[derive(Clone, Copy, Debug)]
#[must_use = "a fault shows only in what `result` or `get` gives"]
pub struct Checked<T>(pub(crate) Result<T, ArithmeticError>);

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
        Self(Ok(value))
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
        match self.0 {
            Ok(value) => Checked::unless_overflow(value.checked_resize()),
            Err(fault) => Checked(Err(fault)),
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
        self.0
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
        match self.0 {
            Ok(value) => Some(value),
            Err(_) => None,
        }
    }

    #[inline(always)]
    const fn unless_overflow(result: Option<T>) -> Self {
        match result {
            Some(value) => Self(Ok(value)),
            None => Self(Err(ArithmeticError::Overflow)),
        }
    }
}

// One impl serves both kinds of value, so that the path `Checked::pow` names one function.
impl<T, const BITS: usize, const SIGNED: bool, const SCALE: u32> Checked<T>
where
    T: Units<Raw = Int<BITS, SIGNED>, Scale = Scale<SCALE>>,
    Bits<BITS>: Width,
{
    /// `self` to the power `exp`. A `Decimal` is rounded to nearest.
    ///
    /// ```
    /// # use gint::*;
    /// assert_eq!(Checked::new(U256::from(2)).pow(256).get(), None);
    /// ```
    #[inline]
    pub const fn pow(self, exp: u32) -> Self {
        let Ok(value) = self.0 else { return self };
        let power = match to_units(value) {
            #[cfg(feature = "decimal")]
            raw if const { SCALE > 0 } => {
                match crate::Decimal::<_, SCALE>::from_raw(raw).checked_pow(exp) {
                    Some(power) => Some(power.to_raw()),
                    None => None,
                }
            }
            raw => raw.checked_pow(exp),
        };
        match power {
            Some(raw) => Self(Ok(from_units(raw))),
            None => Self(Err(ArithmeticError::Overflow)),
        }
    }
}

impl<T> From<T> for Checked<T> {
    #[inline]
    fn from(value: T) -> Self {
        Self(Ok(value))
    }
}

impl<T: Default> Default for Checked<T> {
    #[inline]
    fn default() -> Self {
        T::default().into()
    }
}
