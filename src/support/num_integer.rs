//! `Integer` and `Roots` of num-integer.

use super::amount::{Plain, Policy, each_integer};
use crate::Strict;
use crate::int::Int;
use crate::width::{Bits, Width};
use num_integer::{ExtendedGcd, Integer, Roots};

macro_rules! traits {
    ($W:ident) => {
        /// `gcd` and `lcm` do as the operators do if they do not fit.
        impl<const BITS: usize, const SIGNED: bool> Integer for $W<Int<BITS, SIGNED>>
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

            #[track_caller]
            fn gcd(&self, other: &Self) -> Self {
                Self::of_result(Self::gcd(*self, *other))
            }

            #[track_caller]
            fn lcm(&self, other: &Self) -> Self {
                let part =
                    self.unsigned_abs().checked_div(Self::gcd(*self, *other)).unwrap_or_default();
                Self::of_result(part * other.unsigned_abs())
            }

            #[track_caller]
            fn extended_gcd(&self, other: &Self) -> ExtendedGcd<Self> {
                let (gcd, x, y) = Self::extended_gcd(*self, *other);
                ExtendedGcd {
                    gcd: Self::of_result(gcd),
                    x: Self::of_result(x),
                    y: Self::of_result(y),
                }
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

        impl<const BITS: usize, const SIGNED: bool> Roots for $W<Int<BITS, SIGNED>>
        where
            Bits<BITS>: Width,
        {
            #[track_caller]
            fn nth_root(&self, n: u32) -> Self {
                Self::nth_root(*self, n)
            }
        }
    };
}
each_integer!(traits);
