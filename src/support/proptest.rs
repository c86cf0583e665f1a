//! Values for `any::<U256>()`.

use super::edges::{self, Shape};
use crate::int::Int;
use crate::width::{Bits, Width};
use proptest::arbitrary::{Arbitrary, any};
use proptest::collection::vec;
use proptest::strategy::{BoxedStrategy, Strategy};

impl<const BITS: usize, const SIGNED: bool> Arbitrary for Int<BITS, SIGNED>
where
    Bits<BITS>: Width,
{
    type Parameters = ();
    type Strategy = BoxedStrategy<Self>;

    fn arbitrary_with((): ()) -> Self::Strategy {
        let limb = any::<(u8, u64)>().prop_map(|(choice, raw)| edges::limb(choice, raw));
        (any::<Shape>(), vec(limb, Self::LIMBS))
            .prop_map(|(shape, limbs)| edges::value(shape, limbs.into_iter()))
            .boxed()
    }
}
