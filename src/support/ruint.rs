//! Conversions with ruint's `Uint` of the same width, which is also alloy's `U256`. At any width,
//! it is a [`Number`] and an [`Integer`].

use crate::convert::{Source, Target, checked};
use crate::int::Int;
use crate::limbs::slice::{is_zero, resized};
use crate::support::amount::strict_conversions;
use crate::width::{Bits, Width};
use crate::{ConvertError, Integer, Number};
use ruint::Uint;

impl<const BITS: usize, const LIMBS: usize> From<Uint<BITS, LIMBS>> for Int<BITS, false>
where
    Bits<BITS>: Width,
{
    #[inline]
    fn from(value: Uint<BITS, LIMBS>) -> Self {
        Self(resized(value.as_limbs()))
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

impl<const BITS: usize, const SIGNED: bool> Int<BITS, SIGNED>
where
    Bits<BITS>: Width,
{
    /// As [`Source::convert`], from a sign and a magnitude of any length.
    #[inline]
    pub(super) fn of_any_magnitude(negative: bool, limbs: &[u64]) -> (Self, Option<ConvertError>) {
        let (value, overflow) = Self::with_sign(negative, Int(resized(limbs)));
        let lost = overflow || !is_zero(limbs.get(Self::LIMBS..).unwrap_or_default());
        (value, lost.then_some(ConvertError::out_of_range(negative)))
    }

    /// The low bits of the two's complement, and why a type of that width and sign cannot hold the value.
    #[inline]
    pub(super) fn to_any_width<const TO: usize, const LIMBS: usize>(
        self,
        signed: bool,
    ) -> (Uint<TO, LIMBS>, Option<ConvertError>) {
        let mut limbs =
            core::array::from_fn(|i| self.limbs().get(i).copied().unwrap_or(self.sign_limb()));
        if let Some(top) = limbs.last_mut() {
            *top &= u64::MAX >> (64 * LIMBS - TO);
        }
        let length = if self.is_negative() { !self } else { self }.bit_len() as usize;
        let fits = self.is_zero()
            || if signed { length < TO } else { length <= TO && !self.is_negative() };
        (Uint::from_limbs(limbs), (!fits).then_some(ConvertError::out_of_range(self.is_negative())))
    }
}

/// Makes `$T` a [`Number`] and an [`Integer`], from its sign and magnitude, and from its bits.
macro_rules! any_width {
    ($T:ident, $signed:literal, |$x:ident| $parts:expr, $from_bits:expr) => {
        impl<const WIDTH: usize, const LIMBS: usize> Number for $T<WIDTH, LIMBS> {}
        impl<const WIDTH: usize, const LIMBS: usize> Integer for $T<WIDTH, LIMBS> {}

        impl<const WIDTH: usize, const LIMBS: usize> Source for $T<WIDTH, LIMBS> {
            #[inline]
            fn convert<const BITS: usize, const SIGNED: bool>(
                self,
            ) -> (Int<BITS, SIGNED>, Option<ConvertError>)
            where
                Bits<BITS>: Width,
            {
                let $x = self;
                let (negative, magnitude) = $parts;
                Int::of_any_magnitude(negative, magnitude.as_limbs())
            }
        }

        impl<const WIDTH: usize, const LIMBS: usize> Target for $T<WIDTH, LIMBS> {
            const BOUNDS: (Self, Self) = (Self::MIN, Self::MAX);

            #[inline]
            fn convert_from<const BITS: usize, const SIGNED: bool>(
                value: Int<BITS, SIGNED>,
            ) -> (Self, Option<ConvertError>)
            where
                Bits<BITS>: Width,
            {
                let (bits, error) = value.to_any_width($signed);
                ($from_bits(bits), error)
            }
        }
    };
}
#[cfg(feature = "alloy-primitives")]
pub(super) use any_width;

any_width!(Uint, false, |x| (false, x), core::convert::identity);

strict_conversions! {
    From from Uint<BITS, LIMBS>, for [const BITS: usize, const LIMBS: usize] Int<BITS, false>, [Bits<BITS>: Width];
    From to Uint<BITS, LIMBS>, for [const BITS: usize, const LIMBS: usize] Int<BITS, false>, [Bits<BITS>: Width];
    TryFrom from Uint<BITS, LIMBS>, for [const BITS: usize, const LIMBS: usize] Int<BITS, true>, [Bits<BITS>: Width];
    TryFrom to Uint<BITS, LIMBS>, for [const BITS: usize, const LIMBS: usize] Int<BITS, true>, [Bits<BITS>: Width];
}
