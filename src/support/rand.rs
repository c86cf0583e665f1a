//! Uniform values, and ranges without bias.

use super::version::Rng;
use super::version::distr::uniform::{Error, SampleBorrow, SampleUniform, UniformSampler};
use super::version::distr::{Distribution, StandardUniform};
use crate::int::Int;
use crate::limbs::{backend, shift};
use crate::support::amount::{Amount, each_amount};
use crate::width::{Bits, Limbs, Width, as_limbs, from_limbs, view_mut};
use crate::{Mod, Modulus};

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
        self.low + Int::<BITS, SIGNED>(up_to(&self.span.0, rng))
    }
}

/// Draws as many bits as `most` has, until they are no more than that.
fn up_to<L: Limbs, R: Rng + ?Sized>(most: &L, rng: &mut R) -> L {
    loop {
        let mut bits = L::ZERO;
        view_mut(&mut bits).fill_with(|| rng.next_u64());
        let value = shift::right(&bits, 64 * L::LEN as u32 - backend::bit_length(most), 0);
        if !backend::less(most, &value, 0) {
            return value;
        }
    }
}

/// What rand's `Uniform` holds for a `Strict` or a `Decimal`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Scaled<T, S>(S, core::marker::PhantomData<T>);

impl<T, S> Scaled<T, S> {
    fn of(sampler: S) -> Self {
        Self(sampler, core::marker::PhantomData)
    }
}

macro_rules! uniform {
    ([$($generics:tt)*] $T:ty) => {
        impl<$($generics)*> Distribution<$T> for StandardUniform where Bits<BITS>: Width {
            fn sample<R: Rng + ?Sized>(&self, rng: &mut R) -> $T {
                Amount::of_units(self.sample(rng))
            }
        }

        impl<$($generics)*> SampleUniform for $T where Bits<BITS>: Width {
            type Sampler = Scaled<Self, Sampler<BITS, SIGNED>>;
        }

        impl<$($generics)*> UniformSampler for Scaled<$T, Sampler<BITS, SIGNED>>
        where Bits<BITS>: Width
        {
            type X = $T;

            fn new<A: SampleBorrow<$T>, B: SampleBorrow<$T>>(low: A, high: B) -> Result<Self, Error> {
                Sampler::new(low.borrow().units(), high.borrow().units()).map(Self::of)
            }

            fn new_inclusive<A: SampleBorrow<$T>, B: SampleBorrow<$T>>(
                low: A,
                high: B,
            ) -> Result<Self, Error> {
                Sampler::new_inclusive(low.borrow().units(), high.borrow().units()).map(Self::of)
            }

            fn sample<R: Rng + ?Sized>(&self, rng: &mut R) -> $T {
                Amount::of_units(self.0.sample(rng))
            }
        }
    };
}
each_amount!(uniform);

impl<M: Modulus> Distribution<Mod<M>> for StandardUniform {
    fn sample<R: Rng + ?Sized>(&self, rng: &mut R) -> Mod<M> {
        Mod::new(from_limbs(up_to(as_limbs(&(-Mod::<M>::ONE).to_int()), rng)))
    }
}

#[cfg(feature = "ct")]
impl<const BITS: usize> Distribution<crate::Secret<Int<BITS, false>>> for StandardUniform
where
    Bits<BITS>: Width,
{
    fn sample<R: Rng + ?Sized>(&self, rng: &mut R) -> crate::Secret<Int<BITS, false>> {
        crate::Secret::new(self.sample(rng))
    }
}

/// It draws 128 bits more than the type has and reduces them, so no draw is refused, and the bias is below 2^−128.
#[cfg(feature = "ct")]
impl<M: Modulus> Distribution<crate::Secret<Mod<M>>> for StandardUniform {
    fn sample<R: Rng + ?Sized>(&self, rng: &mut R) -> crate::Secret<Mod<M>> {
        let Ok(value) = crate::Secret::draw(|| Ok::<_, core::convert::Infallible>(rng.next_u64()));
        value
    }
}
