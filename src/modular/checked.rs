//! Modular arithmetic that reports a zero modulus.

use crate::int::Int;
use crate::width::{Bits, Width};

/// # Modular arithmetic that reports a zero modulus
impl<const BITS: usize> Int<BITS, false>
where
    Bits<BITS>: Width,
{
    /// [`add_mod`](Self::add_mod), or `None` for a zero modulus, under any features.
    ///
    /// ```
    /// # use gint::{U256, int};
    /// assert_eq!(U256::from(4).checked_add_mod(int!(1), int!(7)), Some(int!(5)));
    /// assert_eq!(U256::from(4).checked_add_mod(int!(1), int!(0)), None);
    /// ```
    #[inline]
    #[must_use]
    pub const fn checked_add_mod(self, rhs: Self, modulus: Self) -> Option<Self> {
        if modulus.is_zero() { None } else { Some(self.add_mod(rhs, modulus)) }
    }

    /// [`sub_mod`](Self::sub_mod), or `None` for a zero modulus, under any features.
    ///
    /// ```
    /// # use gint::{U256, int};
    /// assert_eq!(U256::from(4).checked_sub_mod(int!(1), int!(7)), Some(int!(3)));
    /// assert_eq!(U256::from(4).checked_sub_mod(int!(1), int!(0)), None);
    /// ```
    #[inline]
    #[must_use]
    pub const fn checked_sub_mod(self, rhs: Self, modulus: Self) -> Option<Self> {
        if modulus.is_zero() { None } else { Some(self.sub_mod(rhs, modulus)) }
    }

    /// [`mul_mod`](Self::mul_mod), or `None` for a zero modulus, under any features.
    ///
    /// ```
    /// # use gint::{U256, int};
    /// assert_eq!(U256::from(4).checked_mul_mod(int!(1), int!(7)), Some(int!(4)));
    /// assert_eq!(U256::from(4).checked_mul_mod(int!(1), int!(0)), None);
    /// ```
    #[inline]
    #[must_use]
    pub const fn checked_mul_mod(self, rhs: Self, modulus: Self) -> Option<Self> {
        if modulus.is_zero() { None } else { Some(self.mul_mod(rhs, modulus)) }
    }

    /// [`pow_mod`](Self::pow_mod), or `None` for a zero modulus, under any features.
    ///
    /// ```
    /// # use gint::{U256, int};
    /// assert_eq!(U256::from(4).checked_pow_mod(int!(1), int!(7)), Some(int!(4)));
    /// assert_eq!(U256::from(4).checked_pow_mod(int!(1), int!(0)), None);
    /// ```
    #[inline]
    #[must_use]
    pub fn checked_pow_mod(self, exp: Self, modulus: Self) -> Option<Self> {
        if modulus.is_zero() { None } else { Some(self.pow_mod(exp, modulus)) }
    }
}
