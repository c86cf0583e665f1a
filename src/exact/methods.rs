//! The methods and constants of `Strict` that only forward to its `Int`.

use super::Strict;
use crate::int::Int;
use crate::width::{Bits, Width};
use crate::{
    BufferTooSmall, DecimalMark, Digits, Integer, Number, ParseError, Rounding, TrimmedBytes, Units,
};
use core::borrow::Borrow;
use core::cmp::Ordering;
use core::convert::identity;

type Limbs<const BITS: usize> = <Bits<BITS> as Width>::Limbs;
type Bytes<const BITS: usize> = <Bits<BITS> as Width>::Bytes;
type Unsigned<const BITS: usize> = Strict<Int<BITS, false>>;
type Signed<const BITS: usize> = Strict<Int<BITS, true>>;

/// Each line gives a signature, what wraps the result and the arguments of `Int`'s method, and the methods that have
/// them. Their documentation is that of `Int`'s.
macro_rules! forward {
    (
        impl $generics:tt $SIGNED:tt;
        $($kind:tt $parameters:tt -> $Out:ty = $wrap:ident $arguments:tt: $($name:ident)+;)*
    ) => {
        forward!(@impl $generics $SIGNED {
            $($(forward!(@fn $SIGNED $kind $name $parameters $Out, $wrap $arguments);)+)*
        });
    };
    (@impl [$($generics:tt)*] $SIGNED:tt { $($methods:tt)* }) => {
        impl<const BITS: usize, $($generics)*> Strict<Int<BITS, $SIGNED>> where Bits<BITS>: Width {
            $($methods)*
        }
    };
    (@fn $SIGNED:tt [$($kind:ident)+ $(<$T:ident: $Bound:ident>)?] $name:ident $parameters:tt $Out:ty, $wrap:ident $arguments:tt) => {
        #[doc = concat!("As [`Int::", stringify!($name), "`].")]
        #[inline]
        #[must_use = "this gives a result, and changes nothing"]
        #[track_caller]
        pub $($kind)+ $name $(<$T: $Bound>)? $parameters -> $Out {
            $wrap(Int::<BITS, $SIGNED>::$name $arguments)
        }
    };
}

forward! {
    impl [const SIGNED: bool] SIGNED;
    [const fn] () -> Self = Strict(): min_value max_value;
    [const fn] (limbs: Limbs<BITS>) -> Self = Strict(limbs): from_limbs;
    [const fn] (limbs: &[u64]) -> Option<Self> = some(limbs): from_limbs_slice;
    [const fn] (self) -> Limbs<BITS> = identity(self.0): to_limbs;
    [const fn] (&self) -> &Limbs<BITS> = identity(&self.0): as_limbs;
    [const fn] (&mut self) -> &mut Limbs<BITS> = identity(&mut self.0): as_limbs_mut;
    [const fn] (array: Bytes<BITS>) -> Self = Strict(array): from_be_bytes from_le_bytes from_ne_bytes;
    [const fn] (self) -> Bytes<BITS> = identity(self.0): to_be_bytes to_le_bytes to_ne_bytes;
    [const fn] (slice: &[u8]) -> Option<Self> = some(slice): from_be_slice from_le_slice;
    [const fn] (self) -> TrimmedBytes<BITS> = identity(self.0): to_be_bytes_trimmed;
    [const fn] (self, index: usize) -> u8 = identity(self.0, index): byte;
    [const fn] (self) -> usize = identity(self.0): byte_len;
    [const fn] (x: Self) -> Self = Strict(x.0): from_be from_le;

    [const fn] (src: &str) -> Result<Self, ParseError> = parsed(src): parse;
    [const fn] (src: &[u8]) -> Result<Self, ParseError> = parsed(src): from_ascii;
    [const fn] (src: &str, radix: u32) -> Result<Self, ParseError> = parsed(src, radix): from_str_radix;
    [const fn] (text: &str, decimals: u32) -> Result<Self, ParseError> = parsed(text, decimals): parse_units;
    [const fn] (text: &str, decimals: u32, mark: DecimalMark) -> Result<Self, ParseError> = parsed(text, decimals, mark):
        parse_units_with;
    [const fn] (self, decimals: u32) -> Units<BITS, SIGNED> = identity(self.0, decimals): format_units;
    [fn] (self, radix: u32, buffer: &mut [u8]) -> Result<&str, BufferTooSmall> = identity(self.0, radix, buffer): to_str_radix;
    [fn] (self, base: u64) -> Digits<BITS> = identity(self.0, base): digits;
    [fn] (negative: bool, base: u64, digits: impl IntoIterator<Item: Borrow<u64>>) -> Option<Self> = some(negative, base, digits):
        from_digits;
    [const fn] (self, base: u64, places: i32) -> Option<Self> = some(self.0, base, places): checked_shift_digits;

    [fn] (value: impl Number) -> Self = Strict(value): wrapping_from saturating_from;
    [fn] (value: impl Number) -> Option<Self> = some(value): checked_from;
    [fn <T: Integer>] (self) -> T = identity(self.0): to wrapping_to saturating_to;
    [fn <T: Integer>] (self) -> Option<T> = identity(self.0): checked_to;
    [const fn] (self) -> f64 = identity(self.0): to_f64;
    [const fn] (self) -> f32 = identity(self.0): to_f32;
    [const fn] (self) -> Signed<BITS> = Strict(self.0): cast_signed;
    [const fn] (self) -> Unsigned<BITS> = Strict(self.0): cast_unsigned unsigned_abs;
    [const fn] (negative: bool, magnitude: Unsigned<BITS>) -> Option<Self> = some(negative, magnitude.0): checked_from_magnitude;

    [const fn] (&self) -> bool = identity(&self.0): is_zero is_odd is_even;
    [const fn] (self) -> bool = identity(self.0): is_negative is_positive to_bool;
    [const fn] (&self, other: &Self) -> Ordering = identity(&self.0, &other.0): const_cmp;
    [const fn] (self, n: u32) -> bool = identity(self.0, n): bit fits_bits;
    [const fn] (self) -> u32 = identity(self.0):
        count_ones count_zeros leading_zeros trailing_zeros leading_ones trailing_ones bit_len bit_width ilog2 ilog10;
    [const fn] (self) -> Option<u32> = identity(self.0): highest_one lowest_one checked_ilog2 checked_ilog10;
    [const fn] (self, base: Self) -> u32 = identity(self.0, base.0): ilog;
    [const fn] (self, base: Self) -> Option<u32> = identity(self.0, base.0): checked_ilog;

    [const fn] (self) -> Self = Strict(self.0):
        signum const_not reverse_bits swap_bytes to_be to_le isolate_highest_one isolate_lowest_one
        wrapping_neg wrapping_abs saturating_neg saturating_abs strict_neg strict_abs;
    [const fn] (self) -> Option<Self> = some(self.0): checked_neg checked_abs checked_isqrt inv_ring;
    [const fn] (self) -> (Self, bool) = flagged(self.0): overflowing_neg overflowing_abs;

    [const fn] (self, n: u32) -> Self = Strict(self.0, n):
        unbounded_shl unbounded_shr wrapping_shl wrapping_shr strict_shr rotate_left rotate_right wrap_to_bits
        wrapping_pow saturating_pow strict_pow nth_root;
    [const fn] (self, n: u32) -> Option<Self> = some(self.0, n): checked_shr shl_exact shr_exact checked_pow checked_nth_root;
    [const fn] (self, n: u32) -> (Self, bool) = flagged(self.0, n): overflowing_shr overflowing_pow;
    [const fn] (self, n: u32) -> (Self, Self) = both(self.0, n): nth_root_rem;
    [const fn] (self, exp: Unsigned<BITS>) -> Self = Strict(self.0, exp.0): wrapping_pow_wide;

    [const fn] (self, rhs: Self) -> Self = Strict(self.0, rhs.0):
        const_and const_or const_xor midpoint wrapping_add wrapping_sub wrapping_mul saturating_add saturating_sub saturating_mul
        strict_add strict_sub strict_mul strict_div strict_rem strict_div_euclid strict_rem_euclid;
    [const fn] (self, rhs: Self) -> Option<Self> = some(self.0, rhs.0):
        checked_add checked_sub checked_mul checked_div checked_rem checked_div_euclid checked_rem_euclid checked_lcm;
    [const fn] (self, rhs: Self) -> (Self, bool) = flagged(self.0, rhs.0): overflowing_add overflowing_sub overflowing_mul;
    [const fn] (self, rhs: Self, carry: bool) -> (Self, bool) = flagged(self.0, rhs.0, carry): carrying_add borrowing_sub;
    [const fn] (self, other: Self) -> Unsigned<BITS> = Strict(self.0, other.0): abs_diff gcd;
    [const fn] (self, other: Self) -> (Unsigned<BITS>, Signed<BITS>, Signed<BITS>) = all_three(self.0, other.0): extended_gcd;
    [const fn] (self, rhs: Self) -> bool = identity(self.0, rhs.0): is_multiple_of;
    [fn] (self, rhs: Self) -> (Unsigned<BITS>, Self) = both(self.0, rhs.0): widening_mul;

    // A zero divisor is a fault under any features.
    [const fn] (self, rhs: Self) -> Self = Strict(self.0, rhs.0.as_divisor()):
        wrapping_div wrapping_rem wrapping_div_euclid wrapping_rem_euclid saturating_div;
    [const fn] (self, rhs: Self) -> (Self, bool) = flagged(self.0, rhs.0.as_divisor()):
        overflowing_div overflowing_rem overflowing_div_euclid overflowing_rem_euclid;

    [const fn] (self, b: Self, d: Self) -> Option<Self> = some(self.0, b.0, d.0): checked_mul_div checked_mul_div_ceil;
    [const fn] (self, b: Self, d: Self) -> Option<(Self, Self)> = both_if_some(self.0, b.0, d.0): checked_mul_div_rem;
    [const fn] (self, rhs: Self, rounding: Rounding) -> Option<Self> = some(self.0, rhs.0, rounding): checked_div_round;
    [const fn] (self, b: Self, d: Self, rounding: Rounding) -> Option<Self> = some(self.0, b.0, d.0, rounding): checked_mul_div_round;
    [const fn] (self, b: Self, n: u32, rounding: Rounding) -> Option<Self> = some(self.0, b.0, n, rounding): checked_mul_shr;
    [const fn] (self, n: u32, d: Self, rounding: Rounding) -> Option<Self> = some(self.0, n, d.0, rounding): checked_shl_div;
}

forward! {
    impl [] false;
    [const fn] (self) -> bool = identity(self.0): is_power_of_two;
    [fn] (self) -> bool = identity(self.0): is_probable_prime;
    [const fn] (self) -> Option<Self> = some(self.0): checked_next_power_of_two;
    [const fn] (self, rhs: Self) -> Option<Self> = some(self.0, rhs.0): checked_next_multiple_of inv_mod;
    [const fn] (self, n: Self) -> Option<i8> = identity(self.0, n.0): jacobi;
    [const fn] (self, rhs: Self) -> Option<Signed<BITS>> = some(self.0, rhs.0): checked_signed_diff;
    [fn] (self, rhs: Self, carry: Self) -> (Self, Self) = both(self.0, rhs.0, carry.0): carrying_mul;
    [fn] (self, rhs: Self, carry: Self, add: Self) -> (Self, Self) = both(self.0, rhs.0, carry.0, add.0): carrying_mul_add;

    [const fn] (self, rhs: Signed<BITS>) -> Self = Strict(self.0, rhs.0):
        wrapping_add_signed wrapping_sub_signed saturating_add_signed saturating_sub_signed strict_add_signed strict_sub_signed;
    [const fn] (self, rhs: Signed<BITS>) -> Option<Self> = some(self.0, rhs.0): checked_add_signed checked_sub_signed;
    [const fn] (self, rhs: Signed<BITS>) -> (Self, bool) = flagged(self.0, rhs.0): overflowing_add_signed overflowing_sub_signed;

    // So is a zero modulus.
    [const fn] (self, rhs: Self, modulus: Self) -> Self = Strict(self.0, rhs.0, modulus.0.as_divisor()): add_mod sub_mod mul_mod;
    [fn] (self, exp: Self, modulus: Self) -> Self = Strict(self.0, exp.0, modulus.0.as_divisor()): pow_mod;
    [const fn] (self, rhs: Self, modulus: Self) -> Option<Self> = some(self.0, rhs.0, modulus.0):
        checked_add_mod checked_sub_mod checked_mul_mod;
    [fn] (self, exp: Self, modulus: Self) -> Option<Self> = some(self.0, exp.0, modulus.0): checked_pow_mod;
}

forward! {
    impl [] true;
    [const fn] (self, rhs: Unsigned<BITS>) -> Self = Strict(self.0, rhs.0):
        wrapping_add_unsigned wrapping_sub_unsigned saturating_add_unsigned saturating_sub_unsigned
        strict_add_unsigned strict_sub_unsigned;
    [const fn] (self, rhs: Unsigned<BITS>) -> Option<Self> = some(self.0, rhs.0): checked_add_unsigned checked_sub_unsigned;
    [const fn] (self, rhs: Unsigned<BITS>) -> (Self, bool) = flagged(self.0, rhs.0): overflowing_add_unsigned overflowing_sub_unsigned;
}

macro_rules! constants {
    ($($NAME:ident: $type:ty),*) => {$(
        #[doc = concat!("As [`Int::", stringify!($NAME), "`].")]
        pub const $NAME: $type = Int::<BITS, SIGNED>::$NAME;
    )*};
}

impl<const BITS: usize> Signed<BITS>
where
    Bits<BITS>: Width,
{
    /// −1.
    pub const NEG_ONE: Self = Self(Int::NEG_ONE);
}

impl<const BITS: usize, const SIGNED: bool> Strict<Int<BITS, SIGNED>>
where
    Bits<BITS>: Width,
{
    constants!(BITS: u32, BYTES: usize, LIMBS: usize, DIGITS: u32, IS_SIGNED: bool, RADIX: u32, IS_EXACT: bool);

    /// Whether overflow wraps, as [`Int::IS_MODULO`] says that it does there. Here it panics.
    pub const IS_MODULO: bool = false;

    /// As [`Int::set_bit`].
    #[inline]
    #[track_caller]
    pub const fn set_bit(&mut self, index: u32, value: bool) {
        self.0.set_bit(index, value);
    }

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
        some(self.0.shl_exact(rhs))
    }

    /// The wrapped `self << rhs`, and whether that would panic, as it does if it loses a bit.
    ///
    /// ```
    /// # use gint::*;
    /// assert_eq!(Strict(U256::MAX).overflowing_shl(1), (Strict(U256::MAX - 1), true));
    /// ```
    #[inline]
    #[must_use]
    pub const fn overflowing_shl(self, rhs: u32) -> (Self, bool) {
        (self.wrapping_shl(rhs), self.checked_shl(rhs).is_none())
    }
}

#[inline(always)]
pub(crate) const fn some<T: Copy>(result: Option<T>) -> Option<Strict<T>> {
    match result {
        Some(value) => Some(Strict(value)),
        None => None,
    }
}

#[inline(always)]
const fn flagged<T: Copy>((value, overflow): (T, bool)) -> (Strict<T>, bool) {
    (Strict(value), overflow)
}

#[inline(always)]
const fn both<A: Copy, B: Copy>((a, b): (A, B)) -> (Strict<A>, Strict<B>) {
    (Strict(a), Strict(b))
}

#[inline(always)]
const fn both_if_some<T: Copy>(result: Option<(T, T)>) -> Option<(Strict<T>, Strict<T>)> {
    match result {
        Some(pair) => Some(both(pair)),
        None => None,
    }
}

#[inline(always)]
const fn all_three<A: Copy, B: Copy>((a, b, c): (A, B, B)) -> (Strict<A>, Strict<B>, Strict<B>) {
    (Strict(a), Strict(b), Strict(c))
}

#[inline(always)]
const fn parsed<T: Copy>(result: Result<T, ParseError>) -> Result<Strict<T>, ParseError> {
    match result {
        Ok(value) => Ok(Strict(value)),
        Err(error) => Err(error),
    }
}
