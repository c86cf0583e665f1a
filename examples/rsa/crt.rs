//! RSA's private operation by the Chinese remainder theorem (RFC 8017, section 5.1.2), in constant time.

use gint::ct::{CtOption, SecretModulus};
use gint::{Bits, Int, Montgomery, Secret, Width};

pub const PUBLIC_EXPONENT: u64 = 65537;

type Number<const BITS: usize> = Secret<Int<BITS, false>>;

/// `HALF` is the width of a prime.
pub struct PrivateKey<const HALF: usize>
where
    Bits<HALF>: Width,
{
    moduli: [SecretModulus<HALF>; 2],
    exponents: [Number<HALF>; 2],
    q: Number<HALF>,
    q_inverse: Number<HALF>,
}

impl<const HALF: usize> PrivateKey<HALF>
where
    Bits<HALF>: Width,
{
    /// Takes the parts in the order of PKCS #1. An even prime gives none.
    pub fn new([p, q, dp, dq, q_inverse]: [Number<HALF>; 5]) -> CtOption<Self> {
        let moduli = SecretModulus::new(p).zip(SecretModulus::new(q));
        moduli.map(|moduli| Self { moduli: moduli.into(), exponents: [dp, dq], q, q_inverse })
    }

    /// The message, or none if it does not encrypt to `ciphertext` under `n`. That refuses a ciphertext at or
    /// above `n`, and withholds a result that a fault has spoiled, which would give away a prime.
    pub fn decrypt<const FULL: usize>(
        &self,
        ciphertext: Int<FULL, false>,
        n: &Montgomery<FULL>,
    ) -> CtOption<Number<FULL>>
    where
        Bits<FULL>: Width,
    {
        let ([p, q], [dp, dq], c) = (&self.moduli, self.exponents, Secret::new(ciphertext));
        let (by_p, by_q) = (p.pow(p.reduce(c), dp), q.pow(q.reduce(c), dq));
        let multiple = p.mul(p.sub(by_p, by_q), self.q_inverse);
        let message = multiple.full_mul(self.q) + by_q.resize();
        CtOption::new(message, message.pow_mod_public(PUBLIC_EXPONENT, n).ct_eq(&c))
    }
}
