//! Uniform values, and ranges without bias.

use crate::int::Int;
use crate::width::{Bits, Width};
use rand::Rng;
use rand::distr::uniform::{Error, SampleBorrow, SampleUniform, UniformSampler};
use rand::distr::{Distribution, StandardUniform};

impl<const BITS: usize, const SIGNED: bool> Distribution<Int<BITS, SIGNED>> for StandardUniform
where
    Bits<BITS>: Width,
{
    fn sample<R: Rng + ?Sized>(&self, rng: &mut R) -> Int<BITS, SIGNED> {
        let mut value = Int::<BITS, SIGNED>::ZERO;
        value.limbs_mut().fill_with(|| rng.next_u64());
        value
    }
}

/// What rand's `Uniform` holds for an `Int`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Sampler<const BITS: usize, const SIGNED: bool>
where
    Bits<BITS>: Width,
{
    low: Int<BITS, SIGNED>,
    /// The largest value less `low`.
    span: Int<BITS, false>,
}

impl<const BITS: usize, const SIGNED: bool> SampleUniform for Int<BITS, SIGNED>
where
    Bits<BITS>: Width,
{
    type Sampler = Sampler<BITS, SIGNED>;
}

impl<const BITS: usize, const SIGNED: bool> UniformSampler for Sampler<BITS, SIGNED>
where
    Bits<BITS>: Width,
{
    type X = Int<BITS, SIGNED>;

    fn new<A: SampleBorrow<Self::X>, B: SampleBorrow<Self::X>>(
        low: A,
        high: B,
    ) -> Result<Self, Error> {
        Self::new_inclusive(low, high.borrow().checked_sub(Int::ONE).ok_or(Error::EmptyRange)?)
    }

    fn new_inclusive<A: SampleBorrow<Self::X>, B: SampleBorrow<Self::X>>(
        low: A,
        high: B,
    ) -> Result<Self, Error> {
        let (low, high) = (*low.borrow(), *high.borrow());
        if low > high { Err(Error::EmptyRange) } else { Ok(Self { low, span: high.abs_diff(low) }) }
    }

    /// Draws as many bits as the span has until they fall within it, which over half of them do.
    fn sample<R: Rng + ?Sized>(&self, rng: &mut R) -> Self::X {
        loop {
            let bits: Int<BITS, false> = StandardUniform.sample(rng);
            let offset = bits >> self.span.leading_zeros();
            if offset <= self.span {
                return self.low + Int::<BITS, SIGNED>(offset.0);
            }
        }
    }
}
