//! Sums and products of iterators. They wrap, as `+` and `*` do.

use crate::int::Int;
use crate::width::{Bits, Width};
use core::iter::{Product, Sum};

impl<const BITS: usize, const SIGNED: bool> Sum for Int<BITS, SIGNED>
where
    Bits<BITS>: Width,
{
    fn sum<I: Iterator<Item = Self>>(iter: I) -> Self {
        iter.fold(Self::ZERO, |sum, x| sum + x)
    }
}

impl<'a, const BITS: usize, const SIGNED: bool> Sum<&'a Self> for Int<BITS, SIGNED>
where
    Bits<BITS>: Width,
{
    fn sum<I: Iterator<Item = &'a Self>>(iter: I) -> Self {
        iter.copied().sum()
    }
}

impl<const BITS: usize, const SIGNED: bool> Product for Int<BITS, SIGNED>
where
    Bits<BITS>: Width,
{
    fn product<I: Iterator<Item = Self>>(iter: I) -> Self {
        iter.fold(Self::ONE, |product, x| product * x)
    }
}

impl<'a, const BITS: usize, const SIGNED: bool> Product<&'a Self> for Int<BITS, SIGNED>
where
    Bits<BITS>: Width,
{
    fn product<I: Iterator<Item = &'a Self>>(iter: I) -> Self {
        iter.copied().product()
    }
}
