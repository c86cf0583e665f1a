//! Conversions with ark-ff's `BigInt` of the same width, and with its `Fp` of the same modulus.

use crate::int::Int;
use crate::limbs::cmp::compare;
use crate::limbs::slice::{resized, trimmed};
use crate::support::amount::strict_conversions;
use crate::width::{Bits, Width, as_limbs, from_limbs, view};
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
    let (ours, theirs) = (trimmed(ours), trimmed(theirs));
    assert!(
        ours.len() == theirs.len() && compare(ours, theirs).is_eq(),
        "the `Mod` and the `Fp` have different moduli"
    );
}

/// Another modulus fails the build.
impl<M: Modulus, P: FpConfig<N>, const N: usize> From<Fp<P, N>> for Mod<M> {
    #[inline]
    fn from(value: Fp<P, N>) -> Self {
        const { assert_same(view(as_limbs(&M::MODULUS)), &P::MODULUS.0) };
        Self::new(from_limbs(resized(&value.into_bigint().0)))
    }
}

/// Another modulus fails the build.
impl<M: Modulus, P: FpConfig<N>, const N: usize> From<Mod<M>> for Fp<P, N> {
    #[inline]
    fn from(value: Mod<M>) -> Self {
        const { assert_same(view(as_limbs(&M::MODULUS)), &P::MODULUS.0) };
        Self::from_bigint(BigInt(resized(view(as_limbs(&value.to_int())))))
            .expect("it is below the modulus")
    }
}

strict_conversions! {
    From from BigInt<N>, for [const BITS: usize, const N: usize] Int<BITS, false>, [Bits<BITS>: Width<Limbs = [u64; N]>];
    From to BigInt<N>, for [const BITS: usize, const N: usize] Int<BITS, false>, [Bits<BITS>: Width<Limbs = [u64; N]>];
}
