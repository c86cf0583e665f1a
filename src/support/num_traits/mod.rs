//! Every trait that num-traits implements for `u128` and `i128`, for `Int` and `Strict`. A `Decimal` has those that suit it, and a `Mod` has `Zero` and `One`.

use super::amount::{Amount, Plain, Policy, each_amount, each_integer};
use crate::int::Int;
use crate::width::{Bits, Width};
use crate::{Mod, Modulus, ParseError, Strict};
use num_traits::ops::overflowing::{OverflowingAdd, OverflowingMul, OverflowingSub};
use num_traits::{
    AsPrimitive, Bounded, CheckedAdd, CheckedDiv, CheckedEuclid, CheckedMul, CheckedNeg,
    CheckedRem, CheckedShl, CheckedShr, CheckedSub, ConstOne, ConstZero, Euclid, FromBytes,
    FromPrimitive, MulAdd, MulAddAssign, Num, NumCast, One, Pow, PrimInt, Saturating,
    SaturatingAdd, SaturatingMul, SaturatingSub, Signed, ToBytes, ToPrimitive, Unsigned,
    WrappingAdd, WrappingMul, WrappingNeg, WrappingShl, WrappingShr, WrappingSub, Zero,
};

/// Stamps out traits for each of a list of types. Each method is `name(arguments) -> Output = body;`.
macro_rules! stamp {
    ($(for $generics:tt $T:ty),+ => $traits:tt) => {
        $(stamp!(@each $generics $T, $traits);)+
    };
    (@each $generics:tt $T:ty, { $($Trait:path { $($items:tt)* })* }) => {
        $(stamp!(@one $generics $T, $Trait, $($items)*);)*
    };
    (
        @one [$($generics:tt)*] $T:ty, $Trait:path, $(type $Name:ident = $type:ty;)* $(const $NAME:ident;)*
        $(fn $method:ident $args:tt -> $out:ty = $body:expr;)*
    ) => {
        impl<const BITS: usize, $($generics)*> $Trait for $T where Bits<BITS>: Width {
            $(type $Name = $type;)*
            $(const $NAME: Self = Self::$NAME;)*
            $(
                #[inline]
                #[track_caller]
                fn $method $args -> $out {
                    $body
                }
            )*
        }
    };
}

/// The same for `Int` and `Strict`, of both signs.
macro_rules! forward {
    ($($traits:tt)*) => {
        stamp!(for [const SIGNED: bool] Int<BITS, SIGNED>, for [const SIGNED: bool] Strict<Int<BITS, SIGNED>> => { $($traits)* });
    };
}

/// The bounds, and the arithmetic that checks them, which the integers and `Decimal` have alike.
macro_rules! bounded {
    ($(for $generics:tt $T:ty),+) => {
        stamp!($(for $generics $T),+ => {
            Bounded {
                fn min_value() -> Self = Self::MIN;
                fn max_value() -> Self = Self::MAX;
            }
            CheckedAdd { fn checked_add(&self, rhs: &Self) -> Option<Self> = Self::checked_add(*self, *rhs); }
            CheckedSub { fn checked_sub(&self, rhs: &Self) -> Option<Self> = Self::checked_sub(*self, *rhs); }
            CheckedMul { fn checked_mul(&self, rhs: &Self) -> Option<Self> = Self::checked_mul(*self, *rhs); }
            CheckedDiv { fn checked_div(&self, rhs: &Self) -> Option<Self> = Self::checked_div(*self, *rhs); }
            CheckedRem { fn checked_rem(&self, rhs: &Self) -> Option<Self> = Self::checked_rem(*self, *rhs); }
            CheckedNeg { fn checked_neg(&self) -> Option<Self> = Self::checked_neg(*self); }
        });
    };
}
bounded!(for [const SIGNED: bool] Int<BITS, SIGNED>, for [const SIGNED: bool] Strict<Int<BITS, SIGNED>>);

/// Traits whose one method takes two references and has an inherent namesake.
macro_rules! by_reference {
    ($out:ty: $($Trait:ident $method:ident),*) => {
        forward!($($Trait { fn $method(&self, rhs: &Self) -> $out = Self::$method(*self, *rhs);
            })*);
    };
}
by_reference!(Self: WrappingAdd wrapping_add, WrappingSub wrapping_sub, WrappingMul wrapping_mul);
by_reference!(Self: SaturatingAdd saturating_add, SaturatingSub saturating_sub);
by_reference!(Self: SaturatingMul saturating_mul);
by_reference!((Self, bool): OverflowingAdd overflowing_add, OverflowingSub overflowing_sub);
by_reference!((Self, bool): OverflowingMul overflowing_mul);

forward! {
    ConstZero { const ZERO; }
    ConstOne { const ONE; }
    Num {
        type FromStrRadixErr = ParseError;

        fn from_str_radix(text: &str, radix: u32) -> Result<Self, ParseError> =
            Self::from_str_radix(text, radix);
    }
    CheckedShl { fn checked_shl(&self, n: u32) -> Option<Self> = Self::checked_shl(*self, n); }
    CheckedShr { fn checked_shr(&self, n: u32) -> Option<Self> = Self::checked_shr(*self, n); }
    WrappingNeg { fn wrapping_neg(&self) -> Self = Self::wrapping_neg(*self); }
    WrappingShl { fn wrapping_shl(&self, n: u32) -> Self = Self::wrapping_shl(*self, n); }
    WrappingShr { fn wrapping_shr(&self, n: u32) -> Self = Self::wrapping_shr(*self, n); }
    Saturating {
        fn saturating_add(self, rhs: Self) -> Self = Self::saturating_add(self, rhs);

        fn saturating_sub(self, rhs: Self) -> Self = Self::saturating_sub(self, rhs);
    }
    Euclid {
        fn div_euclid(&self, rhs: &Self) -> Self = Self::div_euclid(*self, *rhs);

        fn rem_euclid(&self, rhs: &Self) -> Self = Self::rem_euclid(*self, *rhs);
    }
    CheckedEuclid {
        fn checked_div_euclid(&self, rhs: &Self) -> Option<Self> =
            Self::checked_div_euclid(*self, *rhs);

        fn checked_rem_euclid(&self, rhs: &Self) -> Option<Self> =
            Self::checked_rem_euclid(*self, *rhs);
    }
    MulAdd {
        type Output = Self;

        fn mul_add(self, a: Self, b: Self) -> Self = self * a + b;
    }
    MulAddAssign { fn mul_add_assign(&mut self, a: Self, b: Self) -> () = *self = *self * a + b; }
    ToBytes {
        type Bytes = <Bits<BITS> as Width>::Bytes;

        fn to_le_bytes(&self) -> Self::Bytes = Self::to_le_bytes(*self);
        fn to_be_bytes(&self) -> Self::Bytes = Self::to_be_bytes(*self);
    }
    FromBytes {
        type Bytes = <Bits<BITS> as Width>::Bytes;

        fn from_le_bytes(bytes: &Self::Bytes) -> Self = Self::from_le_bytes(*bytes);
        fn from_be_bytes(bytes: &Self::Bytes) -> Self = Self::from_be_bytes(*bytes);
    }
    ToPrimitive {
        fn to_i64(&self) -> Option<i64> = self.checked_to();

        fn to_u64(&self) -> Option<u64> = self.checked_to();
        fn to_i128(&self) -> Option<i128> = self.checked_to();

        fn to_u128(&self) -> Option<u128> = self.checked_to();
        fn to_f32(&self) -> Option<f32> = Some(Self::to_f32(*self));

        fn to_f64(&self) -> Option<f64> = Some(Self::to_f64(*self));
    }
    FromPrimitive {
        fn from_i64(n: i64) -> Option<Self> = Self::checked_from(n);

        fn from_u64(n: u64) -> Option<Self> = Self::checked_from(n);
        fn from_i128(n: i128) -> Option<Self> = Self::checked_from(n);

        fn from_u128(n: u128) -> Option<Self> = Self::checked_from(n);
        fn from_f64(n: f64) -> Option<Self> = Self::checked_from(n);
    }
    PrimInt {
        fn count_ones(self) -> u32 = Self::count_ones(self);

        fn count_zeros(self) -> u32 = Self::count_zeros(self);
        fn leading_zeros(self) -> u32 = Self::leading_zeros(self);

        fn trailing_zeros(self) -> u32 = Self::trailing_zeros(self);
        fn rotate_left(self, n: u32) -> Self = Self::rotate_left(self, n);

        fn rotate_right(self, n: u32) -> Self = Self::rotate_right(self, n);
        fn signed_shl(self, n: u32) -> Self = Self::wrapping_from(self.cast_signed() << n);

        fn unsigned_shl(self, n: u32) -> Self = Self::wrapping_from(self.cast_unsigned() << n);
        fn signed_shr(self, n: u32) -> Self = Self::wrapping_from(self.cast_signed() >> n);

        fn unsigned_shr(self, n: u32) -> Self = Self::wrapping_from(self.cast_unsigned() >> n);
        fn swap_bytes(self) -> Self = Self::swap_bytes(self);

        fn reverse_bits(self) -> Self = Self::reverse_bits(self);
        fn from_be(x: Self) -> Self = Self::from_be(x);

        fn from_le(x: Self) -> Self = Self::from_le(x);
        fn to_be(self) -> Self = Self::to_be(self);

        fn to_le(self) -> Self = Self::to_le(self);
        fn pow(self, exp: u32) -> Self = Self::pow(self, exp);
    }
    AsPrimitive<f32> { fn as_(self) -> f32 = Self::to_f32(self); }
    AsPrimitive<f64> { fn as_(self) -> f64 = Self::to_f64(self); }
}

stamp!(for [] Int<BITS, false>, for [] Strict<Int<BITS, false>> => { Unsigned {} });

macro_rules! signed {
    ($($types:tt)*) => {
        stamp!($($types)* => {
            Signed {
                fn abs(&self) -> Self = Self::abs(*self);
                fn abs_sub(&self, other: &Self) -> Self = if self <= other { Self::ZERO } else { self - other };
                fn signum(&self) -> Self = Self::signum(*self);
                fn is_positive(&self) -> bool = self.units().is_positive();
                fn is_negative(&self) -> bool = self.units().is_negative();
            }
        });
    };
}
signed!(for [] Int<BITS, true>, for [] Strict<Int<BITS, true>>);

macro_rules! num_cast {
    ($W:ident) => {
        /// `ToPrimitive` shows no more than 128 bits of an integer. So past that range only a float
        /// converts, and a wider integer gives `None` instead of a rounded value: use
        /// [`Int::checked_from`].
        impl<const BITS: usize, const SIGNED: bool> NumCast for $W<Int<BITS, SIGNED>>
        where
            Bits<BITS>: Width,
        {
            fn from<T: ToPrimitive>(n: T) -> Option<Self> {
                cast(n).map(Self::of_units)
            }
        }

        impl<const BITS: usize, const SIGNED: bool, const TO_BITS: usize, const TO_SIGNED: bool>
            AsPrimitive<$W<Int<TO_BITS, TO_SIGNED>>> for $W<Int<BITS, SIGNED>>
        where
            Bits<BITS>: Width,
            Bits<TO_BITS>: Width,
        {
            fn as_(self) -> $W<Int<TO_BITS, TO_SIGNED>> {
                self.wrapping_to()
            }
        }
    };
}
each_integer!(num_cast);

fn cast<T: ToPrimitive, const BITS: usize, const SIGNED: bool>(n: T) -> Option<Int<BITS, SIGNED>>
where
    Bits<BITS>: Width,
{
    match (n.to_i128(), n.to_u128()) {
        (Some(n), _) => Int::checked_from(n),
        (_, Some(n)) => Int::checked_from(n),
        _ if matches!(core::any::type_name::<T>(), "f32" | "f64") => Int::checked_from(n.to_f64()?),
        _ => None,
    }
}

/// As with `as`, an integer wraps and a float saturates.
macro_rules! casts_into {
    ($W:ident: $($native:ty)*: |$x:ident| $body:expr) => {$(
        impl<const BITS: usize, const SIGNED: bool> AsPrimitive<$W<Int<BITS, SIGNED>>> for $native
        where Bits<BITS>: Width,
        {
            fn as_(self) -> $W<Int<BITS, SIGNED>> {
                let $x = self;
                Amount::of_units($body)
            }
        }
    )*};
}

macro_rules! casts {
    ($($native:ty)*) => {
        each_integer!(casts_into: bool $($native)*: |x| Int::wrapping_from(x));
        forward!($(AsPrimitive<$native> { fn as_(self) -> $native = self.wrapping_to(); })*);
    };
}
casts!(u8 u16 u32 u64 u128 usize i8 i16 i32 i64 i128 isize);
each_integer!(casts_into: f32 f64: |x| Int::saturating_from(x));
each_integer!(casts_into: char: |x| Int::wrapping_from(x as u32));

macro_rules! powers {
    ($W:ident: $($native:ty)*) => {$(
        stamp!(for [const SIGNED: bool] $W<Int<BITS, SIGNED>>, for [const SIGNED: bool] &$W<Int<BITS, SIGNED>> => {
            Pow<$native> {
                type Output = $W<Int<BITS, SIGNED>>;
                fn pow(self, exp: $native) -> Self::Output = self.to_the(exp as u64);
            }
            Pow<&$native> {
                type Output = $W<Int<BITS, SIGNED>>;
                fn pow(self, exp: &$native) -> Self::Output = self.to_the(*exp as u64);
            }
        });
    )*};
}
each_integer!(powers: u8 u16 u32 usize);

#[cfg(feature = "decimal")]
mod decimal;

macro_rules! identities {
    ($generics:tt $T:ty) => {
        identities!($generics $T, [Bits<BITS>: Width]);
    };
    ([$($generics:tt)*] $T:ty, [$($bounds:tt)*]) => {
        impl<$($generics)*> Zero for $T where $($bounds)* {
            #[inline]
            fn zero() -> Self {
                Self::ZERO
            }

            #[inline]
            fn is_zero(&self) -> bool {
                *self == Self::ZERO
            }
        }

        impl<$($generics)*> One for $T where $($bounds)* {
            #[inline]
            fn one() -> Self {
                Self::ONE
            }
        }
    };
}
each_amount!(identities and Int);
identities!([M: Modulus] Mod<M>, []);
