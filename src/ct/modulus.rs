//! A modulus that is secret itself.

use super::{CtOption, Secret, SecretValue, choice};
use crate::Exponent;
use crate::int::{Int, Store};
use crate::limbs::ct::ring::SecretRing;
use crate::limbs::mode::{Minus, Plus};
use crate::limbs::modular::Params;
use crate::width::{Bits, Width};
use core::fmt;

/// A secret odd modulus, such as one of RSA's primes.
///
/// No branch or address depends on it, nor on its length: the time follows `BITS`. The operands may be any
/// values, and the results are below the modulus. Its `Debug` shows no digit, and under the feature
/// `zeroize` it can be wiped.
///
/// ```
/// use gint::ct::SecretModulus;
/// use gint::{Secret, U256, U512};
///
/// let p = SecretModulus::new(Secret::new(U256::from(1_000_000_007))).unwrap();
/// let x = p.reduce(Secret::new(U512::from(1_000_000_009)));
/// assert_eq!(p.pow(x, Secret::new(U256::from(20))).reveal(), 1 << 20);
/// ```
#[derive(Clone)]
pub struct SecretModulus<const BITS: usize>(pub(crate) Params<Store<BITS>>)
where
    Bits<BITS>: Width;

impl<const BITS: usize> SecretModulus<BITS>
where
    Bits<BITS>: Width,
{
    /// Prepares `modulus`, or gives none if it is even.
    ///
    /// ```
    /// # use gint::{*, ct::SecretModulus};
    /// # let secret = |x: u64| Secret::new(U256::from(x));
    /// assert!(SecretModulus::new(secret(10)).is_none().to_bool());
    /// ```
    #[must_use]
    pub fn new(modulus: Secret<Int<BITS, false>>) -> CtOption<Self> {
        // An even one goes through the same steps, as its odd neighbour.
        CtOption::new(Self(Params::of_secret(&(modulus | Secret::ONE).0.0)), modulus.is_odd())
    }

    /// An integer of any width, reduced.
    ///
    /// ```
    /// # use gint::{*, ct::SecretModulus};
    /// # let secret = |x: u64| Secret::new(U256::from(x));
    /// # let p = SecretModulus::new(secret(7)).unwrap();
    /// assert_eq!(p.reduce(Secret::new(U512::from(10))).reveal(), 3);
    /// ```
    #[must_use]
    pub fn reduce(&self, value: Secret<impl SecretValue + Exponent>) -> Secret<Int<BITS, false>> {
        Secret(Int(self.0.plain_reduce(value.0.secret_limbs())))
    }

    /// `a + b`.
    ///
    /// ```
    /// # use gint::{*, ct::SecretModulus};
    /// # let secret = |x: u64| Secret::new(U256::from(x));
    /// # let p = SecretModulus::new(secret(7)).unwrap();
    /// assert_eq!(p.add(secret(10), secret(6)).reveal(), 2);
    /// ```
    #[must_use]
    pub fn add(
        &self,
        a: Secret<Int<BITS, false>>,
        b: Secret<Int<BITS, false>>,
    ) -> Secret<Int<BITS, false>> {
        Secret(Int(self.0.plain_sum::<Plus>(&a.0.0, &b.0.0)))
    }

    /// `a − b`.
    ///
    /// ```
    /// # use gint::{*, ct::SecretModulus};
    /// # let secret = |x: u64| Secret::new(U256::from(x));
    /// # let p = SecretModulus::new(secret(7)).unwrap();
    /// assert_eq!(p.sub(secret(3), secret(5)).reveal(), 5);
    /// ```
    #[must_use]
    pub fn sub(
        &self,
        a: Secret<Int<BITS, false>>,
        b: Secret<Int<BITS, false>>,
    ) -> Secret<Int<BITS, false>> {
        Secret(Int(self.0.plain_sum::<Minus>(&a.0.0, &b.0.0)))
    }

    /// `a × b`.
    ///
    /// ```
    /// # use gint::{*, ct::SecretModulus};
    /// # let secret = |x: u64| Secret::new(U256::from(x));
    /// # let p = SecretModulus::new(secret(7)).unwrap();
    /// assert_eq!(p.mul(secret(10), secret(4)).reveal(), 5);
    /// ```
    #[must_use]
    pub fn mul(
        &self,
        a: Secret<Int<BITS, false>>,
        b: Secret<Int<BITS, false>>,
    ) -> Secret<Int<BITS, false>> {
        Secret(Int(self.0.plain_mul(&a.0.0, &b.0.0)))
    }

    /// `a` to a secret power. The time depends on the width of `exp`, not on its value.
    ///
    /// ```
    /// # use gint::{*, ct::SecretModulus};
    /// # let secret = |x: u64| Secret::new(U256::from(x));
    /// # let p = SecretModulus::new(secret(7)).unwrap();
    /// assert_eq!(p.pow(secret(10), secret(4)).reveal(), 4);
    /// ```
    #[must_use]
    pub fn pow(
        &self,
        a: Secret<Int<BITS, false>>,
        exp: Secret<impl SecretValue + Exponent>,
    ) -> Secret<Int<BITS, false>> {
        Secret(Int(self.0.plain_pow(&a.0.0, exp.0.secret_limbs())))
    }

    /// The inverse of `a`, or none if it shares a factor with the modulus.
    ///
    /// ```
    /// # use gint::{*, ct::SecretModulus};
    /// # let secret = |x: u64| Secret::new(U256::from(x));
    /// # let p = SecretModulus::new(secret(7)).unwrap();
    /// assert_eq!(p.inv(secret(10)).unwrap().reveal(), 5);
    /// ```
    #[must_use]
    pub fn inv(&self, a: Secret<Int<BITS, false>>) -> CtOption<Secret<Int<BITS, false>>> {
        let (x, exists) = self.0.plain_inverse(&a.0.0, &self.0.secret_to_montgomery(&1u64));
        CtOption::new(Secret(Int(x)), choice(exists))
    }
}

impl<const BITS: usize> fmt::Debug for SecretModulus<BITS>
where
    Bits<BITS>: Width,
{
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("SecretModulus(..)")
    }
}
