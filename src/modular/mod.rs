//! Modular arithmetic on unsigned integers.

mod checked;
#[cfg(feature = "modexp")]
pub(crate) mod modexp;
pub(crate) mod montgomery;
mod prime;

use crate::int::{Int, by_zero};
use crate::limbs::backend;
use crate::limbs::mode::Plus;
use crate::limbs::modular::{ExponentBits, any, sum};
use crate::limbs::{add, div, gcd, mul, shift};
use crate::width::{Bits, Width};

/// # Modular arithmetic
impl<const BITS: usize> Int<BITS, false>
where
    Bits<BITS>: Width,
{
    /// `(self + rhs) mod modulus`, for any operands.
    ///
    /// # Panics
    ///
    /// On a zero modulus. Without the default feature `divzero-checks`, that gives 0.
    ///
    /// ```
    /// # use gint::{U256, int};
    /// assert_eq!(U256::MAX.add_mod(U256::MAX, int!(100)), 70);
    /// ```
    #[inline]
    #[must_use]
    #[track_caller]
    pub const fn add_mod(self, rhs: Self, modulus: Self) -> Self {
        if modulus.is_zero() {
            return by_zero(Self::ZERO);
        }
        let (sum, carry) = add::carrying::<Plus, _>(&self.0, &rhs.0, false);
        if self.is_below(&modulus) & rhs.is_below(&modulus) {
            return Self(backend::reduce_once(&sum, carry, &modulus.0));
        }
        if !carry {
            return Self(div::remainder(&sum, &modulus.0));
        }
        // Half the sum fits the type, and so takes the same short cases.
        let half = Self(shift::right(&sum, 1, u64::MAX));
        let (rest, is_odd) = (half.wrapping_rem(modulus).0, Self(sum).is_odd());
        let (twice, carry) = add::carrying::<Plus, _>(&rest, &rest, is_odd);
        Self(backend::reduce_once(&twice, carry, &modulus.0))
    }

    /// `(self − rhs) mod modulus`, for any operands.
    ///
    /// # Panics
    ///
    /// On a zero modulus. Without the default feature `divzero-checks`, that gives 0.
    ///
    /// ```
    /// # use gint::{U256, int};
    /// assert_eq!(U256::from(3).sub_mod(int!(5), int!(7)), 5);
    /// ```
    #[inline]
    #[must_use]
    #[track_caller]
    pub const fn sub_mod(self, rhs: Self, modulus: Self) -> Self {
        if modulus.is_zero() {
            return by_zero(Self::ZERO);
        }
        if self.is_below(&modulus) & rhs.is_below(&modulus) {
            return Self(sum::sub(&self.0, &rhs.0, &modulus.0));
        }
        let rest = div::remainder(&self.abs_diff(rhs).0, &modulus.0);
        Self(sum::negate_if(&rest, self.is_below(&rhs), &modulus.0))
    }

    /// `(self × rhs) mod modulus`, for any operands. For many products with one odd modulus,
    /// [`Montgomery`](crate::Montgomery) is quicker.
    ///
    /// # Panics
    ///
    /// On a zero modulus. Without the default feature `divzero-checks`, that gives 0.
    ///
    /// ```
    /// # use gint::{U256, int};
    /// assert_eq!(U256::MAX.mul_mod(U256::MAX, int!(100)), 25);
    /// ```
    #[inline]
    #[must_use]
    #[track_caller]
    pub const fn mul_mod(self, rhs: Self, modulus: Self) -> Self {
        if modulus.is_zero() {
            return by_zero(Self::ZERO);
        }
        if modulus.equals(&Self::MAX) {
            return Self(sum::modulo_all_ones(&mul::full(&self.0, &rhs.0)));
        }
        Self(div::product::div_rem(&self.0, &rhs.0, &modulus.0).1)
    }

    /// `self^exp mod modulus`, for any operands. The time depends on the exponent's bits, so it
    /// must not be a secret.
    ///
    /// # Panics
    ///
    /// On a zero modulus. Without the default feature `divzero-checks`, that gives 0.
    ///
    /// ```
    /// # use gint::{U256, int};
    /// assert_eq!(U256::from(4).pow_mod(int!(13), int!(497)), 445);
    /// ```
    #[must_use]
    #[track_caller]
    pub fn pow_mod(self, exp: Self, modulus: Self) -> Self {
        if modulus.is_zero() {
            return by_zero(Self::ZERO);
        }
        let mut x = self;
        any::pow(&mut x.0, ExponentBits::new(exp.limbs()), &modulus.0);
        x
    }

    /// The `x` below `modulus` with `self × x ≡ 1`, or `None` if the two share a factor or the
    /// modulus is 0. Modulo 1, the inverse of everything is 0.
    ///
    /// ```
    /// # use gint::{U256, int};
    /// assert_eq!(U256::from(3).inv_mod(int!(10)), Some(int!(7)));
    /// assert_eq!(U256::from(4).inv_mod(int!(10)), None);
    /// ```
    #[must_use]
    pub const fn inv_mod(self, modulus: Self) -> Option<Self> {
        if modulus.is_zero() {
            return None;
        }
        match gcd::inverse(&self.reduced(&modulus).0, &modulus.0) {
            Some(inverse) => Some(Self(inverse)),
            None => None,
        }
    }

    #[inline]
    const fn reduced(self, modulus: &Self) -> Self {
        if self.is_below(modulus) { self } else { self.wrapping_rem(*modulus) }
    }
}
