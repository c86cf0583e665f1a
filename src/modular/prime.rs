//! Jacobi symbols and primality.

use crate::int::Int;
use crate::limbs::modular::{jacobi, prime::is_probable_prime};
use crate::width::{Bits, Width};

/// # Primes
impl<const BITS: usize> Int<BITS, false>
where
    Bits<BITS>: Width,
{
    /// The Jacobi symbol `(self / n)`: 1, 0 or −1; or `None` if `n` is even.
    ///
    /// ```
    /// # use gint::{U256, int};
    /// assert_eq!(U256::from(5).jacobi(int!(7)), Some(-1));
    /// ```
    #[doc(alias("legendre"))]
    #[must_use]
    pub const fn jacobi(self, n: Self) -> Option<i8> {
        if n.is_odd() { Some(jacobi::jacobi(&self.0, &n.0)) } else { None }
    }

    /// Whether it passes the Baillie–PSW test. Every prime does. No composite is known to, and none
    /// below 2^64 does.
    ///
    /// Its time depends on `self`, so it must not test a secret, such as a prime of an RSA key.
    ///
    /// ```
    /// # use gint::U256;
    /// assert!(((U256::ONE << 255) - 19u8).is_probable_prime());
    /// ```
    #[doc(alias("is_prime"))]
    #[must_use]
    pub fn is_probable_prime(self) -> bool {
        is_probable_prime(&self.0)
    }
}
