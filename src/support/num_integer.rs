//! `Integer` and `Roots` of num-integer.

use crate::int::Int;
use crate::width::{Bits, Width};
use num_integer::{ExtendedGcd, Integer, Roots};

/// `gcd` and `lcm` wrap if they do not fit, as the operators do.
impl<const BITS: usize, const SIGNED: bool> Integer for Int<BITS, SIGNED>
where
    Bits<BITS>: Width,
{
    #[track_caller]
    fn div_floor(&self, other: &Self) -> Self {
        Self::div_floor(*self, *other)
    }

    #[track_caller]
    fn div_ceil(&self, other: &Self) -> Self {
        Self::div_ceil(*self, *other)
    }

    #[track_caller]
    fn mod_floor(&self, other: &Self) -> Self {
        let r = self % other;
        if !r.is_zero() && r.is_negative() != other.is_negative() { r + other } else { r }
    }

    #[track_caller]
    fn div_rem(&self, other: &Self) -> (Self, Self) {
        Self::div_rem(*self, *other)
    }

    fn gcd(&self, other: &Self) -> Self {
        Self(Self::gcd(*self, *other).0)
    }

    fn lcm(&self, other: &Self) -> Self {
        let part = self.unsigned_abs().checked_div(Self::gcd(*self, *other)).unwrap_or_default();
        Self((part * other.unsigned_abs()).0)
    }

    fn extended_gcd(&self, other: &Self) -> ExtendedGcd<Self> {
        let (gcd, x, y) = Self::extended_gcd(*self, *other);
        ExtendedGcd { gcd: Self(gcd.0), x: Self(x.0), y: Self(y.0) }
    }

    fn is_multiple_of(&self, other: &Self) -> bool {
        Self::is_multiple_of(*self, *other)
    }

    fn is_even(&self) -> bool {
        !self.bit(0)
    }

    fn is_odd(&self) -> bool {
        self.bit(0)
    }
}

impl<const BITS: usize, const SIGNED: bool> Roots for Int<BITS, SIGNED>
where
    Bits<BITS>: Width,
{
    #[track_caller]
    fn nth_root(&self, n: u32) -> Self {
        Self::nth_root(*self, n)
    }
}
