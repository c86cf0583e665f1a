//! Conversions with ark-ff's `BigInt` of the same width, and with its `Fp` of the same modulus.

use crate::int::Int;
use crate::limbs::cmp::compare;
use crate::width::{Bits, Width};
use crate::{Mod, Modulus};
use ark_ff::{BigInt, Fp, FpConfig, PrimeField};

impl<const BITS: usize, const N: usize> From<BigInt<N>> for Int<BITS, false>
where
    Bits<BITS>: Width<Limbs = [u64; N]>,
{
    #[inline]
    fn from(value: BigInt<N>) -> Self {
        Self::from_limbs(value.0)
    }
}

impl<const BITS: usize, const N: usize> From<Int<BITS, false>> for BigInt<N>
where
    Bits<BITS>: Width<Limbs = [u64; N]>,
{
    #[inline]
    fn from(value: Int<BITS, false>) -> Self {
        Self(value.to_limbs())
    }
}

const fn assert_same(ours: &[u64], theirs: &[u64]) {
    assert!(compare(ours, theirs).is_eq(), "the `Mod` and the `Fp` have different moduli");
}

/// Another modulus fails the build.
impl<M, P: FpConfig<N>, const BITS: usize, const N: usize> From<Fp<P, N>> for Mod<M>
where
    M: Modulus<Uint = Int<BITS, false>>,
    Bits<BITS>: Width<Limbs = [u64; N]>,
{
    #[inline]
    fn from(value: Fp<P, N>) -> Self {
        const { assert_same(M::MODULUS.limbs(), &P::MODULUS.0) };
        Self::new(Int::from_limbs(value.into_bigint().0))
    }
}

/// Another modulus fails the build.
impl<M, P: FpConfig<N>, const BITS: usize, const N: usize> From<Mod<M>> for Fp<P, N>
where
    M: Modulus<Uint = Int<BITS, false>>,
    Bits<BITS>: Width<Limbs = [u64; N]>,
{
    #[inline]
    fn from(value: Mod<M>) -> Self {
        const { assert_same(M::MODULUS.limbs(), &P::MODULUS.0) };
        Self::from_bigint(BigInt(value.to_int().to_limbs())).expect("it is below the modulus")
    }
}
