//! Exponentials, logarithms and powers. Each is worked out in binary floating point, to as many bits
//! as its result has and [`MARGIN`] more, and then rounded once.

use super::Decimal;
use crate::int::Int;
use crate::int::Store;
use crate::limbs::add::propagate;
use crate::limbs::real::Real;
use crate::limbs::real::series::{self, LIMIT};
use crate::limbs::shift;
use crate::limbs::slice::{fits, resized};
use crate::width::{Bits, Width};
use crate::width::{Concat, view, view_mut};

/// The bits kept below the result's last. 32 are promised; the rest cover the last few operations.
const MARGIN: u32 = 36;

/// Room for the most precision that is asked for: the logarithm in a power needs the bits of the
/// result and of the exponent's whole part.
type Wide<const BITS: usize> = Concat<[Store<BITS>; 2], [u64; 3]>;

/// A power above zero, of magnitudes.
#[derive(Clone, Copy)]
enum Power<T> {
    /// `e` to this power.
    OfE(T),
    Whole(T, u32),
    General(T, T),
}

impl<const BITS: usize, const SIGNED: bool, const SCALE: u32> Decimal<Int<BITS, SIGNED>, SCALE>
where
    Bits<BITS>: Width,
{
    /// `e^self`, rounded to nearest, or `None` if that does not fit. A tiny result is 0.
    ///
    /// This, the logarithm and the powers round a value that is within 2^−32 of a unit of the true one. So
    /// only a near-tie can go either way, and a result that the type can hold is exact.
    ///
    /// ```
    /// # use gint::*;
    /// # type Wad = Decimal<U256, 18>;
    /// # let wad = |text| Wad::parse(text).unwrap();
    /// assert_eq!(Wad::ONE.checked_exp(), Some(wad("2.718281828459045235")));
    /// ```
    #[must_use]
    pub const fn checked_exp(self) -> Option<Self> {
        if self.is_zero() {
            return Some(Self::ONE);
        }
        Self::raise(Power::OfE(self.0.unsigned_abs()), self.is_negative(), false)
    }

    /// The natural logarithm, rounded to nearest, or `None` if `self` is not above 0 or that does not
    /// fit. In an unsigned type it does not for a value below 1.
    ///
    /// ```
    /// # use gint::*;
    /// # type Wad = Decimal<I256, 18>;
    /// # let wad = |text| Wad::parse(text).unwrap();
    /// assert_eq!(wad("0.5").checked_ln(), Some(wad("-0.693147180559945309")));
    /// ```
    #[doc(alias("log"))]
    #[must_use]
    pub const fn checked_ln(self) -> Option<Self> {
        if self.is_zero() || self.is_negative() {
            return None;
        }
        let (x, len) = (self.0.unsigned_abs(), series::len_for(Self::UNIT.bit_len() + MARGIN));
        match Self::logarithm(&x, len) {
            Some(log) => Self::nearest(x.is_below(&Self::UNIT), &log.times(&Self::unit(len))),
            None => Some(Self::ZERO),
        }
    }

    /// `self` to a whole power, rounded to nearest, or `None` if that does not fit. 0^0 is 1.
    ///
    /// ```
    /// # use gint::*;
    /// # type Wad = Decimal<U256, 18>;
    /// # let wad = |text| Wad::parse(text).unwrap();
    /// assert_eq!(wad("1.1").checked_pow(2), Some(wad("1.21")));
    /// ```
    #[doc(alias("powi"))]
    #[must_use]
    pub const fn checked_pow(self, exp: u32) -> Option<Self> {
        if exp == 0 || self.is_zero() {
            return Some(if exp == 0 { Self::ONE } else { self });
        }
        Self::raise(
            Power::Whole(self.0.unsigned_abs(), exp),
            false,
            self.is_negative() && exp % 2 == 1,
        )
    }

    /// `self` to any power, rounded to nearest, or `None` if that does not fit or has no value: a
    /// negative base needs a whole exponent, and 0 one that is not negative. 0^0 is 1.
    ///
    /// ```
    /// # use gint::*;
    /// # type Wad = Decimal<U256, 18>;
    /// # let wad = |text| Wad::parse(text).unwrap();
    /// assert_eq!(wad("4").checked_powd(wad("0.5")), Some(wad("2")));
    /// ```
    #[doc(alias("powf"))]
    #[must_use]
    pub const fn checked_powd(self, exp: Self) -> Option<Self> {
        if exp.is_zero() {
            return Some(Self::ONE);
        }
        if self.is_zero() {
            return if exp.is_negative() { None } else { Some(self) };
        }
        let (x, y) = (self.0.unsigned_abs(), exp.0.unsigned_abs());
        let (whole, fraction) = y.div_rem(Self::UNIT);
        if self.is_negative() && !fraction.is_zero() {
            return None;
        }
        let (power, inverted) = if fraction.is_zero() && whole.fits_bits(32) {
            (Power::Whole(x, whole.limbs()[0] as u32), exp.is_negative())
        } else {
            (Power::General(x, y), exp.is_negative() != x.is_below(&Self::UNIT))
        };
        Self::raise(power, inverted, self.is_negative() && whole.is_odd())
    }

    const fn unit(len: usize) -> Real<Wide<BITS>> {
        Real::new(Self::UNIT.limbs(), 0, len)
    }

    /// `|ln x|` for a raw value above zero, or `None` if that is 0.
    const fn logarithm(x: &Int<BITS, false>, len: usize) -> Option<Real<Wide<BITS>>> {
        let (low, high) = if x.is_below(&Self::UNIT) { (x, &Self::UNIT) } else { (&Self::UNIT, x) };
        series::ln(&Real::ratio(high.limbs(), low.limbs(), len))
    }

    /// The power, or its reciprocal if `inverted`, with a sign.
    const fn raise(power: Power<Int<BITS, false>>, inverted: bool, negative: bool) -> Option<Self> {
        // Most results are near 1. One that turns out longer is worked out again.
        let mut bits = Self::UNIT.bit_len() + 24;
        loop {
            let Some((value, len)) = Self::approximate(&power, bits + MARGIN) else {
                return if inverted { Some(Self::ZERO) } else { None };
            };
            let raw =
                if inverted { Self::unit(len).over(&value) } else { Self::unit(len).times(&value) };
            if raw.exponent <= bits as i64 || raw.exponent > BITS as i64 + 1 {
                return Self::nearest(negative, &raw);
            }
            bits = raw.exponent as u32 + 1;
        }
    }

    /// The power with a relative error below `2^(1 − bits)`, and its length; or `None` if it is huge.
    /// A general power takes the base or its reciprocal, whichever is greater.
    const fn approximate(
        power: &Power<Int<BITS, false>>,
        bits: u32,
    ) -> Option<(Real<Wide<BITS>>, usize)> {
        let (t, len) = match power {
            Power::Whole(x, exp) => {
                // The ratio is three units off, so the power is less than `5 × exp`.
                let len = (bits + exp.ilog2() + 4).div_ceil(64) as usize;
                return Some((Real::ratio(x.limbs(), Self::UNIT.limbs(), len).pow(*exp), len));
            }
            Power::OfE(t) => {
                let len = series::len_for(bits);
                (Real::ratio(t.limbs(), Self::UNIT.limbs(), len), len)
            }
            Power::General(x, y) => {
                // The exponent multiplies the logarithm's error.
                let len =
                    series::len_for(bits + (y.bit_len() + 1).saturating_sub(Self::UNIT.bit_len()));
                let Some(log) = Self::logarithm(x, len) else {
                    return Some((Real::new(&[1], 0, len), len));
                };
                (log.times(&Real::ratio(y.limbs(), Self::UNIT.limbs(), len)), len)
            }
        };
        if t.exponent > LIMIT { None } else { Some((series::exp(&t), len)) }
    }

    /// The raw value nearest to `raw`, with a sign.
    const fn nearest(negative: bool, raw: &Real<Wide<BITS>>) -> Option<Self> {
        if raw.exponent > BITS as i64 {
            return None;
        }
        let mut halves = raw.floor(1);
        propagate::<false>(view_mut(&mut halves), 1);
        let rounded = shift::right(&halves, 1, 0);
        if !fits(&rounded, BITS / 64) {
            return None;
        }
        Self::from_checked(Int::checked_from_magnitude(negative, Int(resized(view(&rounded)))))
    }
}
