//! Division and comparison between an `Int` and a native number, which may not fit its type.

use super::{ConvertError, Integer};
use crate::int::Int;
use crate::width::{Bits, Width};
use core::cmp::Ordering;

/// Which result of a division is wanted.
#[derive(Clone, Copy)]
pub enum Part {
    Quotient,
    Remainder,
}

impl Part {
    #[inline(always)]
    #[track_caller]
    pub(crate) fn of<const BITS: usize, const SIGNED: bool>(
        self,
        a: &Int<BITS, SIGNED>,
        b: &Int<BITS, SIGNED>,
    ) -> Int<BITS, SIGNED>
    where
        Bits<BITS>: Width,
    {
        let d = if SIGNED { &b.unsigned_abs().0 } else { &b.0 };
        a.operator((b.is_negative(), d), None, self)
    }

    /// Divides an `Int` and a native integer, in either order. Up to 128 bits a native integer can
    /// be too wide for the type, so there its true value counts.
    #[inline(always)]
    #[track_caller]
    pub(crate) fn of_integers<const BITS: usize, const SIGNED: bool>(
        self,
        a: impl Integer,
        b: impl Integer,
    ) -> Int<BITS, SIGNED>
    where
        Bits<BITS>: Width,
    {
        match (a.convert::<BITS, SIGNED>(), b.convert::<64, false>()) {
            _ if size_of_val(&b) > 8 => {}
            ((_, Some(_)), _) | (_, (_, Some(_)) | (Int([0]), _)) => {}
            ((a, _), (Int([d]), _)) => return a.operator((false, &d), None, self),
        }
        match (a.convert(), b.convert()) {
            ((a, None), (b, None)) => self.of(&a, &b),
            _ if BITS <= 128 => self
                .of::<192, true>(&a.convert::<192, true>().0, &b.convert::<192, true>().0)
                .resize(),
            ((a, _), (b, _)) => self.of(&a, &b),
        }
    }

    #[track_caller]
    pub(crate) fn of_float_divisor<const BITS: usize, const SIGNED: bool>(
        self,
        a: Int<BITS, SIGNED>,
        b: f64,
    ) -> Int<BITS, SIGNED>
    where
        Bits<BITS>: Width,
    {
        assert!(!b.is_nan(), "attempt to divide by NaN");
        match self {
            _ if b.is_finite() => self.of(&a, &Int::wrapping_from(b)),
            Self::Quotient => Int::ZERO,
            Self::Remainder => a,
        }
    }

    #[track_caller]
    pub(crate) fn of_float_dividend<const BITS: usize, const SIGNED: bool>(
        self,
        a: f64,
        b: Int<BITS, SIGNED>,
    ) -> Int<BITS, SIGNED>
    where
        Bits<BITS>: Width,
    {
        assert!(!a.is_nan(), "attempt to divide NaN by an integer");
        assert!(a.is_finite(), "attempt to divide an infinity by an integer");
        self.of(&Int::wrapping_from(a), &b)
    }
}

impl<const BITS: usize, const SIGNED: bool> Int<BITS, SIGNED>
where
    Bits<BITS>: Width,
{
    #[inline]
    pub(crate) fn cmp_integer(&self, other: impl Integer) -> Option<Ordering> {
        Some(match other.convert() {
            (other, None) => self.cmp(&other),
            (_, Some(ConvertError::TooLarge)) => Ordering::Less,
            (_, Some(_)) => Ordering::Greater,
        })
    }
}
