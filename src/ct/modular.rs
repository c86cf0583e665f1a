//! A secret integer modulo a public number that is known only at run time.

use super::{CtOption, Secret, SecretValue, choice};
use crate::int::Int;
use crate::limbs::ct::ring::SecretRing;
use crate::limbs::mode::{Minus, Plus};
use crate::limbs::modular::ExponentBits;
use crate::width::{Bits, Width};
use crate::{Exponent, Montgomery};

impl<const BITS: usize> Secret<Int<BITS, false>>
where
    Bits<BITS>: Width,
{
    /// `(self + rhs) mod m`, for any operands.
    ///
    /// ```
    /// # use gint::*;
    /// # let secret = |x: u64| Secret::new(U256::from(x));
    /// let m = Montgomery::new(U256::from(7)).unwrap();
    /// assert_eq!(secret(10).add_mod(secret(6), &m).reveal(), 2);
    /// ```
    #[inline]
    #[must_use]
    pub fn add_mod(self, rhs: Self, m: &Montgomery<BITS>) -> Self {
        Self(Int(m.params.public_sum::<Plus>(&self.0.0, &rhs.0.0)))
    }

    /// `(self − rhs) mod m`, for any operands.
    ///
    /// ```
    /// # use gint::*;
    /// # let secret = |x: u64| Secret::new(U256::from(x));
    /// let m = Montgomery::new(U256::from(7)).unwrap();
    /// assert_eq!(secret(3).sub_mod(secret(5), &m).reveal(), 5);
    /// ```
    #[inline]
    #[must_use]
    pub fn sub_mod(self, rhs: Self, m: &Montgomery<BITS>) -> Self {
        Self(Int(m.params.public_sum::<Minus>(&self.0.0, &rhs.0.0)))
    }

    /// `self^exp mod m`, for a public `exp`: a `u64` or an unsigned [`Int`]. The time depends on `exp`, but
    /// not on `self`.
    ///
    /// ```
    /// # use gint::*;
    /// # let secret = |x: u64| Secret::new(U256::from(x));
    /// let m = Montgomery::new(U256::from(7)).unwrap();
    /// assert_eq!(secret(10).pow_mod_public(65537, &m).reveal(), 5);
    /// ```
    #[inline]
    #[must_use]
    pub fn pow_mod_public(self, exp: impl Exponent, m: &Montgomery<BITS>) -> Self {
        Self(Int(m.params.plain_pow_public(&self.0.0, ExponentBits::new(exp.limbs()))))
    }

    /// `(self × rhs) mod m`, for any operands.
    ///
    /// ```
    /// # use gint::*;
    /// # let secret = |x: u64| Secret::new(U256::from(x));
    /// let m = Montgomery::new(U256::from(7)).unwrap();
    /// assert_eq!(secret(10).mul_mod(secret(4), &m).reveal(), 5);
    /// ```
    #[inline]
    #[must_use]
    pub fn mul_mod(self, rhs: Self, m: &Montgomery<BITS>) -> Self {
        Self(Int(m.params.plain_mul(&self.0.0, &rhs.0.0)))
    }

    /// `self^exp mod m`, for any operands. The time depends on the width of `exp`, not on its value.
    ///
    /// ```
    /// # use gint::*;
    /// # let secret = |x: u64| Secret::new(U256::from(x));
    /// let m = Montgomery::new(U256::from(7)).unwrap();
    /// assert_eq!(secret(10).pow_mod(secret(4), &m).reveal(), 4);
    /// ```
    #[inline]
    #[must_use]
    pub fn pow_mod(self, exp: Secret<impl SecretValue + Exponent>, m: &Montgomery<BITS>) -> Self {
        Self(Int(m.params.plain_pow(&self.0.0, exp.0.secret_limbs())))
    }

    /// The inverse modulo `m`, or none if the two share a factor.
    ///
    /// ```
    /// # use gint::*;
    /// # let secret = |x: u64| Secret::new(U256::from(x));
    /// let m = Montgomery::new(U256::from(7)).unwrap();
    /// assert_eq!(secret(10).inv_mod(&m).unwrap().reveal(), 5);
    /// ```
    #[inline]
    #[must_use]
    pub fn inv_mod(self, m: &Montgomery<BITS>) -> CtOption<Self> {
        let (x, exists) = m.params.plain_inverse(&self.0.0, &m.one);
        CtOption::new(Self(Int(x)), choice(exists))
    }
}
