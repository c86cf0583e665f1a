//! Values for `any::<U256>()` and for ranges, which shrink to the boundary of a failure.

use super::amount::{Amount, each_amount};
use super::edges::{self, Shape};
use super::shaped;
use crate::int::Int;
use crate::width::{Bits, Width};
use crate::{Mod, Modulus};
use core::ops::{Bound, RangeBounds};
use proptest::arbitrary::{Arbitrary, any};
use proptest::collection::vec;
use proptest::strategy::{BoxedStrategy, NewTree, Strategy, ValueTree};
use proptest::test_runner::TestRunner;

macro_rules! arbitrary {
    ([$($generics:tt)*] $T:ty) => {
        impl<$($generics)*> Arbitrary for $T where Bits<BITS>: Width {
            type Parameters = ();
            type Strategy = BoxedStrategy<Self>;

            fn arbitrary_with((): ()) -> Self::Strategy {
                Int::any_in(..).prop_map(Self::of_units).boxed()
            }
        }
    };
}
each_amount!(arbitrary and Int);

impl<M: Modulus> Arbitrary for Mod<M> {
    type Parameters = ();
    type Strategy = BoxedStrategy<Self>;

    fn arbitrary_with((): ()) -> Self::Strategy {
        Self::MODULUS.any_below().prop_map(Self::new).boxed()
    }
}

pub trait Below: Sized {
    #[doc(hidden)]
    fn any_below(self) -> BoxedStrategy<Self>;
}

impl<const BITS: usize> Below for Int<BITS, false>
where
    Bits<BITS>: Width,
{
    fn any_below(self) -> BoxedStrategy<Self> {
        Self::any_in(..self)
    }
}

impl<const BITS: usize, const SIGNED: bool> crate::Strict<Int<BITS, SIGNED>>
where
    Bits<BITS>: Width,
{
    /// As [`Int::any_in`].
    #[track_caller]
    pub fn any_in(range: impl RangeBounds<Self>) -> BoxedStrategy<Self> {
        let ends = (range.start_bound().map(|x| x.0), range.end_bound().map(|x| x.0));
        Int::any_in(ends).prop_map(Self).boxed()
    }
}

impl<const BITS: usize, const SIGNED: bool> Int<BITS, SIGNED>
where
    Bits<BITS>: Width,
{
    /// A proptest strategy for the values in `range`, under the feature `proptest`. It favours the
    /// range's ends, and shrinks toward its value nearest to 0.
    ///
    /// # Panics
    ///
    /// If the range is empty.
    ///
    /// ```
    /// # use gint::U256;
    /// proptest::proptest!(|(amount in U256::any_in(U256::ONE..U256::ONE << 112))| {
    ///     assert!(amount.checked_mul(amount).is_some());
    /// });
    /// ```
    #[track_caller]
    pub fn any_in(range: impl RangeBounds<Self>) -> BoxedStrategy<Self> {
        let end =
            |bound: Bound<&Self>, widest: Self, inward: fn(Self, Self) -> Option<Self>| match bound
            {
                Bound::Included(&end) => Some(end),
                Bound::Excluded(&end) => inward(end, Self::ONE),
                Bound::Unbounded => Some(widest),
            };
        let low = end(range.start_bound(), Self::MIN, Self::checked_add);
        let high = end(range.end_bound(), Self::MAX, Self::checked_sub);
        let (low, high) =
            low.zip(high).filter(|(low, high)| low <= high).expect("the range is empty");
        Between { low, high }.boxed()
    }
}

#[derive(Debug)]
struct Between<const BITS: usize, const SIGNED: bool>
where
    Bits<BITS>: Width,
{
    low: Int<BITS, SIGNED>,
    high: Int<BITS, SIGNED>,
}

impl<const BITS: usize, const SIGNED: bool> Strategy for Between<BITS, SIGNED>
where
    Bits<BITS>: Width,
{
    type Tree = Search<BITS, SIGNED>;
    type Value = Int<BITS, SIGNED>;

    fn new_tree(&self, runner: &mut TestRunner) -> NewTree<Self> {
        let limb = any::<(u8, u64)>().prop_map(|(choice, raw)| edges::limb(choice, raw));
        let (shape, limbs, downward) =
            (any::<Shape>(), vec(limb, BITS / 64), any::<bool>()).new_tree(runner)?.current();
        let mut value: Self::Value = shaped::value(shape, limbs.into_iter());
        if value < self.low || value > self.high {
            // The range is not the whole type, so its size fits.
            let offset = Int((value.cast_unsigned() % (self.high.abs_diff(self.low) + 1u8)).0);
            value = if downward {
                self.high.wrapping_sub(offset)
            } else {
                self.low.wrapping_add(offset)
            };
        } else if shape.1 % 16 == 0 {
            value = if downward { self.high } else { self.low };
        }
        let origin = Int::ZERO.clamp(self.low, self.high);
        let distance = value.abs_diff(origin);
        Ok(Search {
            origin,
            below: value < origin,
            least: Int::ZERO,
            current: distance,
            failed: distance,
        })
    }
}

/// A binary search for the least distance from `origin` at which a test fails.
struct Search<const BITS: usize, const SIGNED: bool>
where
    Bits<BITS>: Width,
{
    origin: Int<BITS, SIGNED>,
    below: bool,
    /// The least distance that is not known to pass.
    least: Int<BITS, false>,
    current: Int<BITS, false>,
    failed: Int<BITS, false>,
}

impl<const BITS: usize, const SIGNED: bool> Search<BITS, SIGNED>
where
    Bits<BITS>: Width,
{
    /// Searches for the length first, as proptest stops after fewer steps than a wide type has bits.
    fn halve(&mut self) {
        let (shortest, longest) = (self.least.bit_len(), self.failed.bit_len());
        self.current = if longest > shortest + 1 {
            Int::ONE.wrapping_shl((shortest + longest) / 2 - 1).max(self.least)
        } else {
            self.least.midpoint(self.failed)
        };
    }
}

impl<const BITS: usize, const SIGNED: bool> ValueTree for Search<BITS, SIGNED>
where
    Bits<BITS>: Width,
{
    type Value = Int<BITS, SIGNED>;

    fn current(&self) -> Self::Value {
        self.origin.wrapping_add(Int::from_magnitude(self.below, &self.current.0))
    }

    fn simplify(&mut self) -> bool {
        if self.current == self.least {
            return false;
        }
        self.failed = self.current;
        self.halve();
        true
    }

    fn complicate(&mut self) -> bool {
        if self.current == self.failed {
            return false;
        }
        self.least = self.current + 1u8;
        self.halve();
        true
    }
}
