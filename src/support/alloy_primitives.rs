//! Conversions with alloy's signed integers, hashes and addresses. Its unsigned integers are ruint's.

use super::ruint::any_width;
use crate::convert::{Source, Target};
use crate::int::Int;
use crate::support::amount::strict_conversions;
use crate::width::{Bits, Width};
use crate::{ConvertError, Integer, Number};
use alloy_primitives::{Address, FixedBytes, Signed};

impl<const BITS: usize, const LIMBS: usize> From<Signed<BITS, LIMBS>> for Int<BITS, true>
where
    Bits<BITS>: Width,
{
    #[inline]
    fn from(value: Signed<BITS, LIMBS>) -> Self {
        Self(crate::limbs::slice::resized(value.as_limbs()))
    }
}

impl<const BITS: usize, const LIMBS: usize> From<Int<BITS, true>> for Signed<BITS, LIMBS>
where
    Bits<BITS>: Width,
{
    #[inline]
    fn from(value: Int<BITS, true>) -> Self {
        Self::from_raw(value.cast_unsigned().into())
    }
}

any_width!(Signed, true, |x| (x.is_negative(), x.unsigned_abs()), Self::from_raw);

/// The bytes are a big-endian number, with no sign.
impl<const BITS: usize, const SIGNED: bool, const N: usize> TryFrom<FixedBytes<N>>
    for Int<BITS, SIGNED>
where
    Bits<BITS>: Width,
{
    type Error = ConvertError;

    #[inline]
    fn try_from(bytes: FixedBytes<N>) -> Result<Self, ConvertError> {
        let magnitude = Int::from_be_slice(&bytes.0);
        magnitude.and_then(|x| Self::checked_from_magnitude(false, x)).ok_or(ConvertError::TooLarge)
    }
}

impl<const BITS: usize, const SIGNED: bool, const N: usize> TryFrom<Int<BITS, SIGNED>>
    for FixedBytes<N>
where
    Bits<BITS>: Width,
{
    type Error = ConvertError;

    #[inline]
    fn try_from(value: Int<BITS, SIGNED>) -> Result<Self, ConvertError> {
        let (digits, mut bytes) = (value.unsigned_abs().to_be_bytes_trimmed(), [0; N]);
        let start = N.checked_sub(digits.len()).filter(|_| !value.is_negative());
        bytes[start.ok_or(ConvertError::out_of_range(value.is_negative()))?..]
            .copy_from_slice(&digits);
        Ok(Self(bytes))
    }
}

impl<const BITS: usize, const SIGNED: bool> TryFrom<Address> for Int<BITS, SIGNED>
where
    Bits<BITS>: Width,
{
    type Error = ConvertError;

    #[inline]
    fn try_from(address: Address) -> Result<Self, ConvertError> {
        address.0.try_into()
    }
}

impl<const BITS: usize, const SIGNED: bool> TryFrom<Int<BITS, SIGNED>> for Address
where
    Bits<BITS>: Width,
{
    type Error = ConvertError;

    #[inline]
    fn try_from(value: Int<BITS, SIGNED>) -> Result<Self, ConvertError> {
        value.try_into().map(Self)
    }
}

strict_conversions! {
    From from Signed<BITS, LIMBS>, for [const BITS: usize, const LIMBS: usize] Int<BITS, true>, [Bits<BITS>: Width];
    From to Signed<BITS, LIMBS>, for [const BITS: usize, const LIMBS: usize] Int<BITS, true>, [Bits<BITS>: Width];
    TryFrom from FixedBytes<N>, for [const BITS: usize, const SIGNED: bool, const N: usize] Int<BITS, SIGNED>, [Bits<BITS>: Width];
    TryFrom to FixedBytes<N>, for [const BITS: usize, const SIGNED: bool, const N: usize] Int<BITS, SIGNED>, [Bits<BITS>: Width];
    TryFrom from Address, for [const BITS: usize, const SIGNED: bool] Int<BITS, SIGNED>, [Bits<BITS>: Width];
    TryFrom to Address, for [const BITS: usize, const SIGNED: bool] Int<BITS, SIGNED>, [Bits<BITS>: Width];
}
