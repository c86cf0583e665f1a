//! The methods of `Strict` that only forward to its `Int`.

use super::Strict;
use crate::int::Int;
use crate::width::{Bits, Width};
use crate::{Integer, Number, ParseError, Rounding, Units};

/// Each line is a public method, whose documentation is that of `Int`'s method of its name.
macro_rules! forward {
    ($($(#[$attribute:meta])* [$($kind:tt)+] $name:ident $([$($generics:tt)+])? ($($arguments:tt)*) -> $Out:ty $body:block)*) => {
        impl<const BITS: usize, const SIGNED: bool> Strict<Int<BITS, SIGNED>> where Bits<BITS>: Width {$(
            #[doc = concat!("As [`Int::", stringify!($name), "`].")]
            #[inline]
            $(#[$attribute])*
            #[must_use = "this gives a result, and changes nothing"]
            pub $($kind)+ $name $(<$($generics)+>)? ($($arguments)*) -> $Out $body
        )*}
    };
}

forward! {
    [const fn] from_limbs(limbs: <Bits<BITS> as Width>::Limbs) -> Self { Self(Int::from_limbs(limbs)) }
    [const fn] as_limbs(&self) -> &<Bits<BITS> as Width>::Limbs { self.0.as_limbs() }
    [const fn] from_be_bytes(array: <Bits<BITS> as Width>::Bytes) -> Self { Self(Int::from_be_bytes(array)) }
    [const fn] from_le_bytes(array: <Bits<BITS> as Width>::Bytes) -> Self { Self(Int::from_le_bytes(array)) }
    [const fn] to_be_bytes(self) -> <Bits<BITS> as Width>::Bytes { self.0.to_be_bytes() }
    [const fn] to_le_bytes(self) -> <Bits<BITS> as Width>::Bytes { self.0.to_le_bytes() }
    #[doc(alias("from_big_endian"))]
    [const fn] from_be_slice(slice: &[u8]) -> Option<Self> { Self::wrap(Int::from_be_slice(slice)) }
    #[doc(alias("from_little_endian"))]
    [const fn] from_le_slice(slice: &[u8]) -> Option<Self> { Self::wrap(Int::from_le_slice(slice)) }
    #[track_caller]
    [const fn] from_str_radix(src: &str, radix: u32) -> Result<Self, ParseError> { Self::parsed(Int::from_str_radix(src, radix)) }
    [const fn] parse_units(text: &str, decimals: u32) -> Result<Self, ParseError> { Self::parsed(Int::parse_units(text, decimals)) }
    [const fn] format_units(self, decimals: u32) -> Units<BITS, SIGNED> { self.0.format_units(decimals) }
    [const fn] to_f64(self) -> f64 { self.0.to_f64() }

    [fn] checked_from(value: impl Number) -> Option<Self> { Self::wrap(Int::checked_from(value)) }
    [fn] wrapping_from(value: impl Number) -> Self { Self(Int::wrapping_from(value)) }
    #[doc(alias("as_u32", "as_u64", "as_u128", "as_usize"))]
    #[track_caller]
    [fn] to[T: Integer](self) -> T { self.0.to() }
    [fn] checked_to[T: Integer](self) -> Option<T> { self.0.checked_to() }
    #[doc(alias("low_u32", "low_u64", "low_u128"))]
    [fn] wrapping_to[T: Integer](self) -> T { self.0.wrapping_to() }
    [fn] saturating_to[T: Integer](self) -> T { self.0.saturating_to() }

    [const fn] is_zero(&self) -> bool { self.0.is_zero() }
    [const fn] is_negative(self) -> bool { self.0.is_negative() }
    [const fn] signum(self) -> Self { Self(self.0.signum()) }
    [const fn] unsigned_abs(self) -> Strict<Int<BITS, false>> { Strict(self.0.unsigned_abs()) }
    [const fn] abs_diff(self, other: Self) -> Strict<Int<BITS, false>> { Strict(self.0.abs_diff(other.0)) }
    [const fn] leading_zeros(self) -> u32 { self.0.leading_zeros() }
    [const fn] trailing_zeros(self) -> u32 { self.0.trailing_zeros() }
    #[doc(alias("bits"))]
    [const fn] bit_len(self) -> u32 { self.0.bit_len() }
    [const fn] bit(self, index: u32) -> bool { self.0.bit(index) }
    #[track_caller]
    [const fn] ilog2(self) -> u32 { self.0.ilog2() }
    #[track_caller]
    [const fn] ilog10(self) -> u32 { self.0.ilog10() }

    [const fn] saturating_add(self, rhs: Self) -> Self { Self(self.0.saturating_add(rhs.0)) }
    [const fn] saturating_sub(self, rhs: Self) -> Self { Self(self.0.saturating_sub(rhs.0)) }
    [const fn] saturating_mul(self, rhs: Self) -> Self { Self(self.0.saturating_mul(rhs.0)) }
    [const fn] wrapping_add(self, rhs: Self) -> Self { Self(self.0.wrapping_add(rhs.0)) }
    [const fn] wrapping_sub(self, rhs: Self) -> Self { Self(self.0.wrapping_sub(rhs.0)) }
    [const fn] wrapping_mul(self, rhs: Self) -> Self { Self(self.0.wrapping_mul(rhs.0)) }
    [const fn] wrapping_neg(self) -> Self { Self(self.0.wrapping_neg()) }
    [const fn] overflowing_add(self, rhs: Self) -> (Self, bool) { Self::flagged(self.0.overflowing_add(rhs.0)) }
    [const fn] overflowing_sub(self, rhs: Self) -> (Self, bool) { Self::flagged(self.0.overflowing_sub(rhs.0)) }
    [const fn] overflowing_mul(self, rhs: Self) -> (Self, bool) { Self::flagged(self.0.overflowing_mul(rhs.0)) }
    [const fn] unbounded_shl(self, rhs: u32) -> Self { Self(self.0.unbounded_shl(rhs)) }
    [const fn] unbounded_shr(self, rhs: u32) -> Self { Self(self.0.unbounded_shr(rhs)) }

    [const fn] checked_add(self, rhs: Self) -> Option<Self> { Self::wrap(self.0.checked_add(rhs.0)) }
    [const fn] checked_sub(self, rhs: Self) -> Option<Self> { Self::wrap(self.0.checked_sub(rhs.0)) }
    [const fn] checked_mul(self, rhs: Self) -> Option<Self> { Self::wrap(self.0.checked_mul(rhs.0)) }
    [const fn] checked_div(self, rhs: Self) -> Option<Self> { Self::wrap(self.0.checked_div(rhs.0)) }
    [const fn] checked_rem(self, rhs: Self) -> Option<Self> { Self::wrap(self.0.checked_rem(rhs.0)) }
    [const fn] checked_neg(self) -> Option<Self> { Self::wrap(self.0.checked_neg()) }
    [const fn] checked_abs(self) -> Option<Self> { Self::wrap(self.0.checked_abs()) }
    [const fn] checked_isqrt(self) -> Option<Self> { Self::wrap(self.0.checked_isqrt()) }
    [const fn] checked_shr(self, rhs: u32) -> Option<Self> { Self::wrap(self.0.checked_shr(rhs)) }
    [const fn] checked_pow(self, exp: u32) -> Option<Self> { Self::wrap(self.0.checked_pow(exp)) }
    [const fn] checked_mul_div(self, b: Self, d: Self) -> Option<Self> { Self::wrap(self.0.checked_mul_div(b.0, d.0)) }
    [const fn] checked_div_round(self, rhs: Self, rounding: Rounding) -> Option<Self>
        { Self::wrap(self.0.checked_div_round(rhs.0, rounding)) }
    [const fn] checked_mul_div_round(self, b: Self, d: Self, rounding: Rounding) -> Option<Self>
        { Self::wrap(self.0.checked_mul_div_round(b.0, d.0, rounding)) }
    [const fn] checked_mul_shr(self, b: Self, n: u32, rounding: Rounding) -> Option<Self>
        { Self::wrap(self.0.checked_mul_shr(b.0, n, rounding)) }
    [const fn] checked_shl_div(self, n: u32, d: Self, rounding: Rounding) -> Option<Self>
        { Self::wrap(self.0.checked_shl_div(n, d.0, rounding)) }
}

impl<const BITS: usize, const SIGNED: bool> Strict<Int<BITS, SIGNED>>
where
    Bits<BITS>: Width,
{
    /// As [`Int::full_mul`].
    #[inline]
    #[must_use]
    pub const fn full_mul<const WIDE: usize>(self, rhs: Self) -> Strict<Int<WIDE, SIGNED>>
    where
        Bits<WIDE>: Width,
    {
        Strict(self.0.full_mul(rhs.0))
    }

    /// `self << rhs`, or `None` where that panics. So it is [`Int::shl_exact`], which gives `None` for a lost bit too.
    #[inline]
    #[must_use]
    pub const fn checked_shl(self, rhs: u32) -> Option<Self> {
        Self::wrap(self.0.shl_exact(rhs))
    }

    #[inline(always)]
    pub(crate) const fn wrap(result: Option<Int<BITS, SIGNED>>) -> Option<Self> {
        match result {
            Some(value) => Some(Self(value)),
            None => None,
        }
    }

    #[inline(always)]
    const fn flagged((value, overflow): (Int<BITS, SIGNED>, bool)) -> (Self, bool) {
        (Self(value), overflow)
    }

    #[inline(always)]
    const fn parsed(result: Result<Int<BITS, SIGNED>, ParseError>) -> Result<Self, ParseError> {
        match result {
            Ok(value) => Ok(Self(value)),
            Err(error) => Err(error),
        }
    }
}
