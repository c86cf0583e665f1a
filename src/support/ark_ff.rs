//! Conversions with ark-ff's `BigInt` of the same width.

use crate::int::Int;
use crate::width::{Bits, Width};
use ark_ff::BigInt;

impl<const BITS: usize, const N: usize> From<BigInt<N>> for Int<BITS, false>
where
    Bits<BITS>: Width<Limbs = [u64; N]>,
{
    #[inline]
    fn from(value: BigInt<N>) -> Self {
        Self(value.0)
    }
}

impl<const BITS: usize, const N: usize> From<Int<BITS, false>> for BigInt<N>
where
    Bits<BITS>: Width<Limbs = [u64; N]>,
{
    #[inline]
    fn from(value: Int<BITS, false>) -> Self {
        Self(value.0)
    }
}
