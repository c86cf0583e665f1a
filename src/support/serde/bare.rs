//! Bare numbers, which a format keeps as floats.

use super::format::{Bare, Format};
use crate::int::Int;
use crate::text::float::Shortest;
use crate::width::{Bits, Width};
use serde::{Serializer, de};

/// The highest power of ten that an `f64` holds exactly. Up to it, even a parser that only multiplies or
/// divides gives the nearest float.
const EXACT_POWER: i32 = 22;

impl<const BITS: usize, const SIGNED: bool> Int<BITS, SIGNED>
where
    Bits<BITS>: Width,
{
    /// The raw value of a float, whose type keeps any decimal of so many `digits`.
    pub(super) fn from_shortest<E: de::Error>(
        float: Option<Shortest>,
        digits: u32,
        scale: u32,
    ) -> Result<Self, E> {
        let float = float.ok_or_else(|| E::custom("the number is NaN or infinite"))?;
        if float.digits.unsigned_abs() >= 10u64.pow(digits) {
            return Err(E::custom(format_args!(
                "precision may be lost: the number came as a float of more than {digits} digits; {}",
                Format::of::<E>().remedy
            )));
        }
        let exponent = i64::from(float.exponent) + i64::from(scale);
        let raw = Int::<64, true>::from_i64(float.digits).times_power_of_ten(exponent, None);
        raw.ok_or_else(|| match exponent {
            ..0 if scale == 0 => E::custom("the number is not whole"),
            ..0 => E::custom(crate::ParseErrorKind::TooManyDecimals),
            _ => E::custom(crate::ConvertError::out_of_range(float.digits < 0)),
        })
    }

    /// Writes a raw value as a bare number if it would be read back the same, and else as a string.
    pub(super) fn write_bare<S: Serializer>(
        &self,
        scale: Option<u32>,
        serializer: S,
    ) -> Result<S::Ok, S::Error> {
        let (bare, decimals) = (Format::of::<S::Error>().bare, i64::from(scale.unwrap_or(0)));
        if serializer.is_human_readable() && bare >= Bare::Integers {
            // TOML's integers end at 64 bits with a sign.
            if let Some(whole) = self.times_power_of_ten::<64, true>(-decimals, None) {
                return serializer.serialize_i64(whole.wrapping_to());
            }
            let needs = |float: &f64| match float.abs() < i64::MAX as f64 {
                true => Bare::Fractions,
                false => Bare::Floats,
            };
            if let Some(float) = self.as_short_float(decimals).filter(|float| bare >= needs(float))
            {
                return serializer.serialize_f64(float);
            }
        }
        self.write(scale, false, serializer)
    }

    /// A value other than 0 as a float, if it has at most 15 digits and an exponent that is exact.
    fn as_short_float(&self, decimals: i64) -> Option<f64> {
        let cut = self.unsigned_abs().ilog10().saturating_sub(f64::DIGITS - 1);
        let mut digits: i64 =
            self.times_power_of_ten::<64, true>(-i64::from(cut), None)?.wrapping_to();
        let mut exponent = (i64::from(cut) - decimals) as i32;
        while digits % 10 == 0 {
            (digits, exponent) = (digits / 10, exponent + 1);
        }
        let power =
            (exponent.abs() <= EXACT_POWER).then(|| 10u128.pow(exponent.unsigned_abs()) as f64)?;
        Some(if exponent < 0 { digits as f64 / power } else { digits as f64 * power })
    }
}
