//! The traits of a `Decimal`, each as its own methods.

use crate::int::Int;
use crate::support::amount::Amount;
use crate::text::float::Shortest;
use crate::width::{Bits, Width};
use crate::{Decimal, ParseError, ParseErrorKind, Rounding};
use num_traits::{Bounded, CheckedAdd, CheckedDiv, CheckedMul, CheckedNeg, CheckedRem, CheckedSub};
use num_traits::{FromPrimitive, Num, Signed, ToPrimitive};

bounded!(for [const SIGNED: bool, const SCALE: u32] Decimal<Int<BITS, SIGNED>, SCALE>);
signed!(for [const SCALE: u32] Decimal<Int<BITS, true>, SCALE>);

stamp!(for [const SIGNED: bool, const SCALE: u32] Decimal<Int<BITS, SIGNED>, SCALE> => {
    Num {
        type FromStrRadixErr = ParseError;
        fn from_str_radix(text: &str, radix: u32) -> Result<Self, ParseError> =
            if radix == 10 { Self::parse(text) } else { Err(ParseErrorKind::RadixNotTen.at(0)) };
    }
    ToPrimitive {
        fn to_i64(&self) -> Option<i64> = self.to_int(Rounding::TowardZero).checked_to();
        fn to_u64(&self) -> Option<u64> = self.to_int(Rounding::TowardZero).checked_to();
        fn to_i128(&self) -> Option<i128> = self.to_int(Rounding::TowardZero).checked_to();
        fn to_u128(&self) -> Option<u128> = self.to_int(Rounding::TowardZero).checked_to();
        fn to_f64(&self) -> Option<f64> = Some(Self::to_f64(*self));
    }
    FromPrimitive {
        fn from_i64(n: i64) -> Option<Self> = Self::checked_from(n);
        fn from_u64(n: u64) -> Option<Self> = Self::checked_from(n);
        fn from_i128(n: i128) -> Option<Self> = Self::checked_from(n);
        fn from_u128(n: u128) -> Option<Self> = Self::checked_from(n);
        fn from_f32(n: f32) -> Option<Self> = in_units(Shortest::of(n)?, SCALE).map(Self::from_raw);
        fn from_f64(n: f64) -> Option<Self> = in_units(Shortest::of(n)?, SCALE).map(Self::from_raw);
    }
});

/// A float's shortest decimal, if the scale holds it exactly.
fn in_units<const BITS: usize, const SIGNED: bool>(
    float: Shortest,
    scale: u32,
) -> Option<Int<BITS, SIGNED>>
where
    Bits<BITS>: Width,
{
    let exponent = i64::from(float.exponent) + i64::from(scale);
    Int::<64, true>::from_i64(float.digits).times_power_of_ten(exponent, None)
}
