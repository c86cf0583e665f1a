//! Values for fuzzers.

use super::amount::{Amount, each_amount};
use super::{edges, shaped};
use crate::int::Int;
use crate::width::{Bits, Width};
use arbitrary::{Arbitrary, Result, Unstructured};

impl<'a, const BITS: usize, const SIGNED: bool> Arbitrary<'a> for Int<BITS, SIGNED>
where
    Bits<BITS>: Width,
{
    fn arbitrary(input: &mut Unstructured<'a>) -> Result<Self> {
        let shape = input.arbitrary()?;
        // Integers come from the input without fail: past its end they are zeros.
        let limbs = core::iter::repeat_with(|| {
            input.arbitrary().map_or(0, |(choice, raw)| edges::limb(choice, raw))
        });
        Ok(shaped::value(shape, limbs))
    }

    fn size_hint(_depth: usize) -> (usize, Option<usize>) {
        let size = 3 + 9 * Self::LIMBS;
        (size, Some(size))
    }
}

macro_rules! as_raw {
    ([$($generics:tt)*] $T:ty) => {
        impl<'a, $($generics)*> Arbitrary<'a> for $T where Bits<BITS>: Width {
            fn arbitrary(input: &mut Unstructured<'a>) -> Result<Self> {
                input.arbitrary().map(Self::of_units)
            }

            fn size_hint(depth: usize) -> (usize, Option<usize>) {
                Int::<BITS, SIGNED>::size_hint(depth)
            }
        }
    };
}
each_amount!(as_raw);
