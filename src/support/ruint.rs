//! Conversions with ruint's `Uint` of the same width, which is also alloy's `U256`.

use crate::ConvertError;
use crate::convert::{Source, checked};
use crate::int::Int;
use crate::width::{Bits, Width};
use ruint::Uint;

impl<const BITS: usize, const LIMBS: usize> From<Uint<BITS, LIMBS>> for Int<BITS, false>
where
    Bits<BITS>: Width,
{
    #[inline]
    fn from(value: Uint<BITS, LIMBS>) -> Self {
        Self(crate::limbs::slice::resized(value.as_limbs()))
    }
}

impl<const BITS: usize, const LIMBS: usize> From<Int<BITS, false>> for Uint<BITS, LIMBS>
where
    Bits<BITS>: Width,
{
    #[inline]
    fn from(value: Int<BITS, false>) -> Self {
        Self::from_limbs_slice(value.limbs())
    }
}

impl<const BITS: usize, const LIMBS: usize> TryFrom<Uint<BITS, LIMBS>> for Int<BITS, true>
where
    Bits<BITS>: Width,
{
    type Error = ConvertError;

    fn try_from(value: Uint<BITS, LIMBS>) -> Result<Self, ConvertError> {
        checked(Int::<BITS, false>::from(value).convert())
    }
}

impl<const BITS: usize, const LIMBS: usize> TryFrom<Int<BITS, true>> for Uint<BITS, LIMBS>
where
    Bits<BITS>: Width,
{
    type Error = ConvertError;

    fn try_from(value: Int<BITS, true>) -> Result<Self, ConvertError> {
        checked(value.convert::<BITS, false>()).map(Into::into)
    }
}
