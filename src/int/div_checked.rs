//! Division that reports a zero divisor, or its one overflow: `MIN / -1`.

use crate::ArithmeticError::{DivisionByZero, Overflow};
use crate::convert::Part;
use crate::exact::Fallible;
use crate::int::Int;
use crate::limbs::hint;
use crate::width::{Bits, Width};

/// # Division that reports a fault
impl<const BITS: usize, const SIGNED: bool> Int<BITS, SIGNED>
where
    Bits<BITS>: Width,
{
    #[inline(always)]
    pub(crate) const fn div_overflows(&self, rhs: &Self) -> bool {
        // The top limb nearly always settles it.
        if !SIGNED || self.limbs()[BITS / 64 - 1] != 1 << 63 {
            return false;
        }
        hint::cold_path();
        self.equals(&Self::MIN) && rhs.const_not().is_zero()
    }

    /// The fault of `self / rhs`, if it has one.
    #[inline(always)]
    pub(crate) const fn check_division(&self, rhs: &Self) -> Fallible<()> {
        if rhs.is_zero() {
            return Err(DivisionByZero);
        }
        if self.div_overflows(rhs) { Err(Overflow) } else { Ok(()) }
    }

    #[inline(always)]
    const fn div_fails(&self, rhs: &Self) -> bool {
        self.check_division(rhs).is_err()
    }

    /// `self / rhs`, or `None` on a zero divisor or overflow.
    ///
    /// ```
    /// # use gint::{U256, int};
    /// assert_eq!(U256::from(7).checked_div(int!(2)), Some(int!(3)));
    /// assert_eq!(U256::from(7).checked_div(U256::ZERO), None);
    /// ```
    #[cfg_attr(gint_inline = "always", inline(always))]
    #[cfg_attr(gint_inline = "never", inline(never))]
    #[must_use]
    pub const fn checked_div(self, rhs: Self) -> Option<Self> {
        if self.div_fails(&rhs) { None } else { Some(self.by_nonzero(&rhs, Part::Quotient)) }
    }

    /// `self % rhs`, or `None` on a zero divisor or if the quotient overflows.
    ///
    /// ```
    /// # use gint::{I256, int};
    /// assert_eq!(I256::MIN.checked_rem(int!(-1)), None);
    /// ```
    #[cfg_attr(gint_inline = "always", inline(always))]
    #[cfg_attr(gint_inline = "never", inline(never))]
    #[must_use]
    pub const fn checked_rem(self, rhs: Self) -> Option<Self> {
        if self.div_fails(&rhs) { None } else { Some(self.by_nonzero(&rhs, Part::Remainder)) }
    }

    /// [`div_euclid`](Self::div_euclid), or `None` on a zero divisor or overflow.
    ///
    /// ```
    /// # use gint::{I256, int};
    /// assert_eq!(I256::from(-7).checked_div_euclid(int!(4)), Some(int!(-2)));
    /// ```
    #[inline]
    #[must_use]
    pub const fn checked_div_euclid(self, rhs: Self) -> Option<Self> {
        if self.div_fails(&rhs) { None } else { Some(self.div_euclid(rhs)) }
    }

    /// [`rem_euclid`](Self::rem_euclid), or `None` on a zero divisor or if the quotient overflows.
    ///
    /// ```
    /// # use gint::{I256, int};
    /// assert_eq!(I256::from(-7).checked_rem_euclid(int!(4)), Some(I256::ONE));
    /// ```
    #[inline]
    #[must_use]
    pub const fn checked_rem_euclid(self, rhs: Self) -> Option<Self> {
        if self.div_fails(&rhs) { None } else { Some(self.rem_euclid(rhs)) }
    }

    /// `self / rhs`, and whether it overflowed.
    ///
    /// # Panics
    ///
    /// On a zero divisor. Without the default feature `divzero-checks`, that gives 0.
    ///
    /// ```
    /// # use gint::{I256, int};
    /// assert_eq!(I256::MIN.overflowing_div(int!(-1)), (I256::MIN, true));
    /// ```
    #[inline]
    #[must_use]
    #[track_caller]
    pub const fn overflowing_div(self, rhs: Self) -> (Self, bool) {
        (self.wrapping_div(rhs), self.div_overflows(&rhs))
    }

    /// `self % rhs`, and whether the quotient overflowed.
    ///
    /// # Panics
    ///
    /// On a zero divisor. Without the default feature `divzero-checks`, that gives `self`.
    ///
    /// ```
    /// # use gint::{I256, int};
    /// assert_eq!(I256::MIN.overflowing_rem(int!(-1)), (I256::ZERO, true));
    /// ```
    #[inline]
    #[must_use]
    #[track_caller]
    pub const fn overflowing_rem(self, rhs: Self) -> (Self, bool) {
        (self.wrapping_rem(rhs), self.div_overflows(&rhs))
    }

    /// [`div_euclid`](Self::div_euclid), and whether it overflowed.
    ///
    /// ```
    /// # use gint::{I256, int};
    /// assert_eq!(I256::MIN.overflowing_div_euclid(int!(-1)), (I256::MIN, true));
    /// ```
    #[inline]
    #[must_use]
    #[track_caller]
    pub const fn overflowing_div_euclid(self, rhs: Self) -> (Self, bool) {
        (self.div_euclid(rhs), self.div_overflows(&rhs))
    }

    /// [`rem_euclid`](Self::rem_euclid), and whether the quotient overflowed.
    ///
    /// ```
    /// # use gint::{I256, int};
    /// assert_eq!(I256::MIN.overflowing_rem_euclid(int!(-1)), (I256::ZERO, true));
    /// ```
    #[inline]
    #[must_use]
    #[track_caller]
    pub const fn overflowing_rem_euclid(self, rhs: Self) -> (Self, bool) {
        (self.rem_euclid(rhs), self.div_overflows(&rhs))
    }

    /// `self / rhs`, clamped to the type's range.
    ///
    /// # Panics
    ///
    /// On a zero divisor. Without the default feature `divzero-checks`, that gives 0.
    ///
    /// ```
    /// # use gint::{I256, int};
    /// assert_eq!(I256::MIN.saturating_div(int!(-1)), I256::MAX);
    /// ```
    #[inline]
    #[must_use]
    #[track_caller]
    pub const fn saturating_div(self, rhs: Self) -> Self {
        Self::clamped(self.overflowing_div(rhs), false)
    }
}
