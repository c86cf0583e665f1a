//! To and from integers, other scales and floats.

use super::Decimal;
use crate::Rounding;
use crate::int::Int;
use crate::int::Store;
use crate::limbs::div::prepared::Constant;
use crate::limbs::slice::{is_zero, resized};
use crate::limbs::{bits, div, shift};
use crate::width::{Bits, Width};
use crate::width::{Concat, view};

impl<const BITS: usize, const SIGNED: bool, const SCALE: u32> Decimal<Int<BITS, SIGNED>, SCALE>
where
    Bits<BITS>: Width,
{
    /// A whole number, or `None` if it does not fit.
    ///
    /// ```
    /// # use gint::*;
    /// # type Wad = Decimal<U256, 18>;
    /// assert_eq!(Wad::checked_from_int(int!(1)), Some(Wad::ONE));
    /// ```
    #[inline]
    #[must_use]
    pub const fn checked_from_int(value: Int<BITS, SIGNED>) -> Option<Self> {
        Self::from_checked(value.checked_mul(Self::ONE.0))
    }

    /// `n / d`, rounded as given, or `None` if `d` is 0 or that does not fit.
    ///
    /// ```
    /// # use gint::*;
    /// # type Wad = Decimal<U256, 18>;
    /// # let wad = |text| Wad::parse(text).unwrap();
    /// assert_eq!(Wad::checked_from_ratio(int!(3), int!(8), Rounding::Floor), Some(wad("0.375")));
    /// ```
    #[doc(alias("from_ratio"))]
    #[inline]
    #[must_use]
    pub const fn checked_from_ratio(
        n: Int<BITS, SIGNED>,
        d: Int<BITS, SIGNED>,
        rounding: Rounding,
    ) -> Option<Self> {
        Self::from_checked(n.checked_mul_div_round(Self::ONE.0, d, rounding))
    }

    /// The whole number that it rounds to, which always fits.
    ///
    /// ```
    /// # use gint::*;
    /// # type Wad = Decimal<U256, 18>;
    /// # let wad = |text| Wad::parse(text).unwrap();
    /// assert_eq!(wad("2.5").to_int(Rounding::HalfEven), 2);
    /// ```
    #[doc(alias("to_uint_floor", "to_uint_ceil"))]
    #[inline]
    #[must_use]
    pub const fn to_int(self, rounding: Rounding) -> Int<BITS, SIGNED> {
        let (q, r) = Self::DIVISOR.div_rem(&self.0.unsigned_abs().0);
        Int::from_quotient(self.is_negative(), [Int(q), Int(r), Self::UNIT], rounding).unwrap()
    }

    /// The same number at another scale, rounded as given, or `None` if that does not fit.
    ///
    /// ```
    /// # use gint::*;
    /// # type Wad = Decimal<U256, 18>;
    /// # let wad = |text| Wad::parse(text).unwrap();
    /// let cents = wad("2.675").checked_rescale::<2>(Rounding::Floor).unwrap();
    /// assert_eq!(cents.to_raw(), 267);
    /// ```
    #[inline]
    #[must_use]
    pub const fn checked_rescale<const TO: u32>(
        self,
        rounding: Rounding,
    ) -> Option<Decimal<Int<BITS, SIGNED>, TO>> {
        Decimal::from_checked(self.0.times_power_of_ten(TO as i64 - SCALE as i64, Some(rounding)))
    }

    /// A token's `amount`, which counts units of 10^−`decimals`, rounded as given; or `None` if that does
    /// not fit.
    ///
    /// ```
    /// # use gint::*;
    /// # type Wad = Decimal<I256, 18>;
    /// assert_eq!(Wad::checked_from_units(int!(1_500_000), 6, Rounding::Floor), Some(dec!(1.5)));
    /// ```
    #[doc(alias("from_atomics", "with_precision"))]
    #[inline]
    #[must_use]
    pub const fn checked_from_units(
        amount: Int<BITS, SIGNED>,
        decimals: u32,
        rounding: Rounding,
    ) -> Option<Self> {
        Self::from_checked(
            amount.times_power_of_ten(SCALE as i64 - decimals as i64, Some(rounding)),
        )
    }

    /// How many units of 10^−`decimals` it is, rounded as given, or `None` if that does not fit.
    ///
    /// ```
    /// # use gint::*;
    /// # type Wad = Decimal<I256, 18>;
    /// assert_eq!(dec!(1.2345678, Wad).checked_to_units(6, Rounding::Ceil), Some(int!(1_234_568)));
    /// ```
    #[inline]
    #[must_use]
    pub const fn checked_to_units(
        self,
        decimals: u32,
        rounding: Rounding,
    ) -> Option<Int<BITS, SIGNED>> {
        self.0.times_power_of_ten(decimals as i64 - SCALE as i64, Some(rounding))
    }

    /// The nearest `f64`, with ties to even.
    ///
    /// ```
    /// # use gint::*;
    /// # type Wad = Decimal<U256, 18>;
    /// # let wad = |text| Wad::parse(text).unwrap();
    /// assert_eq!(wad("0.1").to_f64(), 0.1);
    /// ```
    #[must_use]
    pub const fn to_f64(self) -> f64 {
        if self.is_zero() {
            return 0.0;
        }
        // The quotient gets 64 bits or more, so that the rest only breaks a tie.
        let magnitude = self.0.unsigned_abs();
        let up = (64 + Self::UNIT.bit_len()).saturating_sub(magnitude.bit_len());
        let wide: Concat<Store<BITS>, u64> = shift::left(&resized(magnitude.limbs()), up);
        let (q, r) = div::div_rem(&wide, &Self::UNIT.0);
        let cut = bits::bit_len(view(&q)) - 64;
        let inexact = !is_zero(view(&r)) || bits::trailing_zeros(view(&q)) < cut;
        let value = nearest(bits::window(view(&q), cut) | inexact as u64, cut as i64 - up as i64);
        if self.is_negative() { -value } else { value }
    }
}

/// The float nearest to `top × 2^exponent`, where the top bit of `top` is set.
const fn nearest(top: u64, exponent: i64) -> f64 {
    let biased = exponent + 63 + 1023;
    // A subnormal float keeps fewer bits.
    let (field, dropped) = match biased {
        2047.. => return f64::INFINITY,
        1.. => (biased as u64 - 1, 11),
        -52.. => (0, 12 - biased),
        _ => return 0.0,
    };
    let odd = top as u128 >> dropped & 1;
    let kept = (top as u128 + (1 << (dropped - 1)) - 1 + odd) >> dropped;
    // The leading bit, and any carry out of it, add to the exponent's field.
    f64::from_bits((field << 52) + kept as u64)
}
