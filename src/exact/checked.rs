//! An integer that remembers a fault through the rest of an expression.

use crate::int::Int;
use crate::width::{Bits, Width};

/// An integer that remembers any fault on which [`Strict`](crate::Strict) panics, through the rest
/// of an expression. [`get`](Self::get) then gives `None`.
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
#[must_use = "a fault shows only in what `get` gives"]
pub struct Checked<T>(pub(super) Option<T>);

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
        Self(Some(value))
    }

    /// The result, or `None` if any step on the way to it was a fault.
    ///
    /// ```
    /// # use gint::{Checked, U256};
    /// assert_eq!((Checked::new(U256::ONE) - 2 + 5).get(), None);
    /// ```
    #[inline]
    #[must_use]
    pub const fn get(self) -> Option<Int<BITS, SIGNED>> {
        self.0
    }

    /// `self` to the power `exp`.
    ///
    /// ```
    /// # use gint::{Checked, U256};
    /// assert_eq!(Checked::new(U256::from(2)).pow(256).get(), None);
    /// ```
    #[inline]
    pub const fn pow(self, exp: u32) -> Self {
        match self.0 {
            Some(value) => Self(value.checked_pow(exp)),
            None => self,
        }
    }
}

impl<T> From<T> for Checked<T> {
    #[inline]
    fn from(value: T) -> Self {
        Self(Some(value))
    }
}

impl<T: Default> Default for Checked<T> {
    #[inline]
    fn default() -> Self {
        T::default().into()
    }
}
