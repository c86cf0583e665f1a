//! Conversions with `BigInt` and `BigUint`.

use super::version::{BigInt, BigUint, Sign, ToBigInt, ToBigUint};
use crate::int::Int;
use crate::support::amount::{Plain, each_integer, strict_conversions};
use crate::width::{Bits, Width};
use crate::{ConvertError, Strict};

impl<const BITS: usize> From<Int<BITS, false>> for BigUint
where
    Bits<BITS>: Width,
{
    fn from(value: Int<BITS, false>) -> Self {
        Self::from_bytes_le(value.to_le_bytes().as_ref())
    }
}

impl<const BITS: usize> TryFrom<Int<BITS, true>> for BigUint
where
    Bits<BITS>: Width,
{
    type Error = ConvertError;

    fn try_from(value: Int<BITS, true>) -> Result<Self, ConvertError> {
        if value.is_negative() {
            Err(ConvertError::TooSmall)
        } else {
            Ok(value.cast_unsigned().into())
        }
    }
}

impl<const BITS: usize, const SIGNED: bool> From<Int<BITS, SIGNED>> for BigInt
where
    Bits<BITS>: Width,
{
    fn from(value: Int<BITS, SIGNED>) -> Self {
        Self::from_biguint(
            if value.is_negative() { Sign::Minus } else { Sign::Plus },
            value.unsigned_abs().into(),
        )
    }
}

fn narrow<const BITS: usize, const SIGNED: bool>(
    negative: bool,
    magnitude: &BigUint,
) -> Result<Int<BITS, SIGNED>, ConvertError>
where
    Bits<BITS>: Width,
{
    let mut low = Int::<BITS, false>::ZERO;
    low.limbs_mut()
        .iter_mut()
        .zip(magnitude.iter_u64_digits())
        .for_each(|(limb, digit)| *limb = digit);
    Int::exact(Int::with_sign(negative, low))
        .filter(|_| magnitude.bits() <= BITS as u64)
        .ok_or(ConvertError::out_of_range(negative))
}

macro_rules! narrowing {
    ($($big:ty: |$x:ident| $body:expr;)*) => {$(
        impl<const BITS: usize, const SIGNED: bool> TryFrom<$big> for Int<BITS, SIGNED>
        where Bits<BITS>: Width,
        {
            type Error = ConvertError;

            fn try_from($x: $big) -> Result<Self, ConvertError> {
                $body
            }
        }
    )*};
}

narrowing! {
    &BigUint: |x| narrow(false, x);
    &BigInt: |x| narrow(x.sign() == Sign::Minus, x.magnitude());
    BigUint: |x| Self::try_from(&x);
    BigInt: |x| Self::try_from(&x);
}

strict_conversions! {
    From to BigUint, for [const BITS: usize] Int<BITS, false>, [Bits<BITS>: Width];
    TryFrom to BigUint, for [const BITS: usize] Int<BITS, true>, [Bits<BITS>: Width];
    From to BigInt, for [const BITS: usize, const SIGNED: bool] Int<BITS, SIGNED>, [Bits<BITS>: Width];
    TryFrom from &BigUint, for [const BITS: usize, const SIGNED: bool] Int<BITS, SIGNED>, [Bits<BITS>: Width];
    TryFrom from &BigInt, for [const BITS: usize, const SIGNED: bool] Int<BITS, SIGNED>, [Bits<BITS>: Width];
    TryFrom from BigUint, for [const BITS: usize, const SIGNED: bool] Int<BITS, SIGNED>, [Bits<BITS>: Width];
    TryFrom from BigInt, for [const BITS: usize, const SIGNED: bool] Int<BITS, SIGNED>, [Bits<BITS>: Width];
}

macro_rules! to_big {
    ($W:ident) => {
        impl<const BITS: usize, const SIGNED: bool> ToBigInt for $W<Int<BITS, SIGNED>>
        where
            Bits<BITS>: Width,
        {
            fn to_bigint(&self) -> Option<BigInt> {
                Some((*self).into())
            }
        }

        impl<const BITS: usize, const SIGNED: bool> ToBigUint for $W<Int<BITS, SIGNED>>
        where
            Bits<BITS>: Width,
        {
            fn to_biguint(&self) -> Option<BigUint> {
                (!self.is_negative()).then(|| self.unsigned_abs().into())
            }
        }
    };
}
each_integer!(to_big);
