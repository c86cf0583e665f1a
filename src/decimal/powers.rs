//! Exponentials, logarithms and powers. Each is worked out in binary floating point, to as many bits
//! as its result has and [`MARGIN`] more, and then rounded once.

use super::Decimal;
use crate::ArithmeticError::{DivisionByZero, Domain};
use crate::Rounding;
use crate::exact::{Fallible, or_overflow};
use crate::int::Int;
use crate::int::Store;
use crate::limbs::bits::bit_len;
use crate::limbs::real::Real;
use crate::limbs::real::series::{self, LIMIT};
use crate::limbs::slice::head;
use crate::width::Concat;
use crate::width::{Bits, Width};

/// The bits kept below the result's last. 32 are promised; the rest cover the last few operations.
const MARGIN: u32 = 36;

/// Room for the most precision that is asked for: the logarithm in a power needs the bits of the
/// result and of the exponent's whole part.
pub type Wide<const BITS: usize> = Concat<[Store<BITS>; 2], [u64; 3]>;

#[derive(Clone, Copy)]
pub enum Base {
    E,
    /// 2 or 10, which the type itself may be too small to hold.
    Whole(u64),
}

/// A power above zero, of raw magnitudes.
#[derive(Clone, Copy)]
pub enum Power<'a, T> {
    Of(Base, T),
    Whole(T, &'a [u64]),
    General(T, T),
}

impl<const BITS: usize, const SIGNED: bool, const SCALE: u32> Decimal<Int<BITS, SIGNED>, SCALE>
where
    Bits<BITS>: Width,
{
    // With no `rounding`, each of these rounds to nearest, and a tie may go either way.

    pub(super) const fn exponential(self, base: Base, rounding: Option<Rounding>) -> Option<Self> {
        if self.is_zero() {
            return Some(Self::ONE);
        }
        Self::raise(Power::Of(base, self.0.unsigned_abs()), self.is_negative(), false, rounding)
    }

    pub(super) const fn try_log(self, base: Base, rounding: Option<Rounding>) -> Fallible<Self> {
        if self.is_zero() || self.is_negative() {
            return Err(Domain);
        }
        // A logarithm is below 2^LIMIT, so that is the most by which it multiplies the error of the base's.
        let extra = if let Base::E = base { 0 } else { LIMIT as u32 + 2 };
        let (x, len) =
            (self.0.unsigned_abs(), series::len_for(Self::UNIT.bit_len() + MARGIN + extra));
        let Some(mut log) = Self::absolute_ln(&x, len) else { return Ok(Self::ZERO) };
        if let Base::Whole(base) = base {
            log = log.over(&series::ln_of_base(base, len));
        }
        let (negative, raw) = (x.is_below(&Self::UNIT), log.times(&Self::unit(len)));
        or_overflow(Self::from_real(negative, &raw, rounding, None))
    }

    pub(super) const fn whole_power(self, exp: u32, rounding: Option<Rounding>) -> Option<Self> {
        if exp == 0 || self.is_zero() {
            return Some(if exp == 0 { Self::ONE } else { self });
        }
        let negative = self.is_negative() && exp % 2 == 1;
        Self::raise(Power::Whole(self.0.unsigned_abs(), &[exp as u64]), false, negative, rounding)
    }

    pub(super) const fn try_powd(self, exp: Self, rounding: Option<Rounding>) -> Fallible<Self> {
        if exp.is_zero() {
            return Ok(Self::ONE);
        }
        if self.is_zero() {
            return if exp.is_negative() { Err(DivisionByZero) } else { Ok(self) };
        }
        let (x, y) = (self.0.unsigned_abs(), exp.0.unsigned_abs());
        let (whole, fraction) = y.div_rem(Self::UNIT);
        if self.is_negative() && !fraction.is_zero() {
            return Err(Domain);
        }
        let (power, inverted) = if fraction.is_zero() && whole.fits_bits(32) {
            (Power::Whole(x, head(whole.limbs(), 1)), exp.is_negative())
        } else {
            (Power::General(x, y), exp.is_negative() != x.is_below(&Self::UNIT))
        };
        or_overflow(Self::raise(power, inverted, self.is_negative() && whole.is_odd(), rounding))
    }

    const fn unit(len: usize) -> Real<Wide<BITS>> {
        Real::new(Self::UNIT.limbs(), 0, len)
    }

    /// `|ln x|` for a raw value above zero, or `None` if that is 0.
    const fn absolute_ln(x: &Int<BITS, false>, len: usize) -> Option<Real<Wide<BITS>>> {
        let (low, high) = if x.is_below(&Self::UNIT) { (x, &Self::UNIT) } else { (&Self::UNIT, x) };
        series::ln(&Real::ratio(high.limbs(), low.limbs(), len))
    }

    /// The power, or its reciprocal if `inverted`, with a sign.
    pub(super) const fn raise(
        power: Power<'_, Int<BITS, false>>,
        inverted: bool,
        negative: bool,
        rounding: Option<Rounding>,
    ) -> Option<Self> {
        // Most results are near 1. One that turns out longer is worked out again.
        let mut bits = Self::UNIT.bit_len() + 24;
        loop {
            let Some((value, len)) = Self::approximate(&power, bits + MARGIN) else {
                if !inverted {
                    return None;
                }
                // It is far below half a unit, but not 0.
                let away = matches!(rounding, Some(how) if how.goes_away(negative, false, &1, &4));
                return Self::from_checked(Int::from_rounded(negative, Int::ZERO, away));
            };
            let raw =
                if inverted { Self::unit(len).over(&value) } else { Self::unit(len).times(&value) };
            if raw.exponent <= bits as i64 || raw.exponent > BITS as i64 + 1 {
                return Self::from_real(negative, &raw, rounding, Some(&(&power, inverted)));
            }
            bits = raw.exponent as u32 + 1;
        }
    }

    /// The power with a relative error below `2^(1 − bits)`, and its length; or `None` if it is huge.
    /// A general power takes the base or its reciprocal, whichever is greater.
    const fn approximate(
        power: &Power<'_, Int<BITS, false>>,
        bits: u32,
    ) -> Option<(Real<Wide<BITS>>, usize)> {
        let (t, len) = match power {
            Power::Whole(x, exp) => {
                // The ratio is three units off, so the power is less than `5 × exp`. A base other than 1 is at least
                // a unit from it, so `pow` stops before it has taken more bits of the exponent than `most`.
                let (log, most) = (bit_len(exp) - 1, Self::UNIT.bit_len() + 31);
                let len = (bits + if log < most { log } else { most } + 4).div_ceil(64) as usize;
                return Some((Real::ratio(x.limbs(), Self::UNIT.limbs(), len).pow(exp), len));
            }
            Power::Of(Base::E, t) => {
                let len = series::len_for(bits);
                (Real::ratio(t.limbs(), Self::UNIT.limbs(), len), len)
            }
            Power::Of(Base::Whole(base), t) => {
                // The exponent multiplies the error of the base's logarithm.
                let len = series::len_for(bits + LIMIT as u32 + 2);
                let t = Real::ratio(t.limbs(), Self::UNIT.limbs(), len);
                (t.times(&series::ln_of_base(*base, len)), len)
            }
            Power::General(x, y) => {
                // The exponent multiplies the logarithm's error.
                let len =
                    series::len_for(bits + (y.bit_len() + 1).saturating_sub(Self::UNIT.bit_len()));
                let Some(log) = Self::absolute_ln(x, len) else {
                    return Some((Real::new(&[1], 0, len), len));
                };
                (log.times(&Real::ratio(y.limbs(), Self::UNIT.limbs(), len)), len)
            }
        };
        if t.exponent > LIMIT { None } else { Some((series::exp(&t), len)) }
    }
}
