//! `Int`, `Strict` and `Decimal` alike, for the bridges that treat them so.

use crate::int::Int;
use crate::width::{Bits, Width};

/// An integer that counts units of 10^−`SCALE`.
pub trait Amount<const BITS: usize, const SIGNED: bool>: Copy
where
    Bits<BITS>: Width,
{
    const SCALE: u32 = 0;

    fn of_units(units: Int<BITS, SIGNED>) -> Self;
    fn units(&self) -> Int<BITS, SIGNED>;

    /// Such as `GintU256` or `GintI256Scale18`. It must not be that of another crate's `U256`.
    #[cfg(any(
        feature = "anchor-idl-build",
        feature = "borsh-schema",
        feature = "schemars",
        feature = "schemars-08"
    ))]
    fn schema_name() -> alloc::string::String {
        let sign = if SIGNED { 'I' } else { 'U' };
        match Self::SCALE {
            0 => alloc::format!("Gint{sign}{BITS}"),
            scale => alloc::format!("Gint{sign}{BITS}Scale{scale}"),
        }
    }
}

impl<const BITS: usize, const SIGNED: bool> Amount<BITS, SIGNED> for Int<BITS, SIGNED>
where
    Bits<BITS>: Width,
{
    #[inline]
    fn of_units(units: Int<BITS, SIGNED>) -> Self {
        units
    }

    #[inline]
    fn units(&self) -> Int<BITS, SIGNED> {
        *self
    }
}

impl<const BITS: usize, const SIGNED: bool> Amount<BITS, SIGNED>
    for crate::Strict<Int<BITS, SIGNED>>
where
    Bits<BITS>: Width,
{
    #[inline]
    fn of_units(units: Int<BITS, SIGNED>) -> Self {
        Self(units)
    }

    #[inline]
    fn units(&self) -> Int<BITS, SIGNED> {
        self.0
    }
}

#[cfg(feature = "decimal")]
impl<const BITS: usize, const SIGNED: bool, const SCALE: u32> Amount<BITS, SIGNED>
    for crate::Decimal<Int<BITS, SIGNED>, SCALE>
where
    Bits<BITS>: Width,
{
    const SCALE: u32 = SCALE;

    #[inline]
    fn of_units(units: Int<BITS, SIGNED>) -> Self {
        Self::from_raw(units)
    }

    #[inline]
    fn units(&self) -> Int<BITS, SIGNED> {
        self.to_raw()
    }
}

/// Calls `$stamp!([generics] Type)` for `Strict` and `Decimal`, and with `and Int` for that too. Each has
/// the parameters `BITS` and `SIGNED`.
macro_rules! each_amount {
    ($stamp:ident and Int) => {
        $stamp!([const BITS: usize, const SIGNED: bool] crate::Int<BITS, SIGNED>);
        crate::support::amount::each_amount!($stamp);
    };
    ($stamp:ident) => {
        $stamp!([const BITS: usize, const SIGNED: bool] crate::Strict<crate::Int<BITS, SIGNED>>);
        #[cfg(feature = "decimal")]
        $stamp!([const BITS: usize, const SIGNED: bool, const SCALE: u32]
            crate::Decimal<crate::Int<BITS, SIGNED>, SCALE>);
    };
}
pub(crate) use each_amount;

/// Calls `$stamp!(Wrapper …)` for `Int`, whose wrapper is [`Plain`], and for `Strict`.
macro_rules! each_integer {
    ($stamp:ident $(: $($rest:tt)*)?) => {
        $stamp!(Plain $(: $($rest)*)?);
        $stamp!(Strict $(: $($rest)*)?);
    };
}
pub(crate) use each_integer;

pub type Plain<T> = T;

/// Gives a `Strict` the conversion that its `Int` has from another type, or with `to`, to it.
macro_rules! strict_conversions {
    ($($Trait:ident $direction:ident $Theirs:ty, for $generics:tt $Ours:ty, $bounds:tt;)*) => {
        $(strict_conversions!(@ $Trait $direction $Theirs, $generics $Ours, $bounds);)*
    };
    (@ $Trait:ident from $Theirs:ty, $generics:tt $Ours:ty, $bounds:tt) => {
        strict_conversions!(@$Trait $generics $bounds $Theirs => crate::Strict<$Ours>, |x| x, crate::Strict);
    };
    (@ $Trait:ident to $Theirs:ty, $generics:tt $Ours:ty, $bounds:tt) => {
        strict_conversions!(@$Trait $generics $bounds crate::Strict<$Ours> => $Theirs, |x| x.0, core::convert::identity);
    };
    (@From [$($generics:tt)*] [$($bounds:tt)*] $From:ty => $To:ty, |$x:ident| $inner:expr, $wrap:path) => {
        impl<$($generics)*> From<$From> for $To where $($bounds)* {
            #[inline]
            fn from($x: $From) -> Self {
                $wrap($inner.into())
            }
        }
    };
    (@TryFrom [$($generics:tt)*] [$($bounds:tt)*] $From:ty => $To:ty, |$x:ident| $inner:expr, $wrap:path) => {
        impl<$($generics)*> TryFrom<$From> for $To where $($bounds)* {
            type Error = crate::ConvertError;

            #[inline]
            fn try_from($x: $From) -> Result<Self, crate::ConvertError> {
                $inner.try_into().map($wrap)
            }
        }
    };
}
pub(crate) use strict_conversions;

/// What a type's operators do with a result that it cannot hold.
pub trait Policy: Copy {
    #[track_caller]
    fn of_result(value: impl crate::Integer) -> Self;

    #[track_caller]
    fn to_the(self, exp: u64) -> Self;
}

impl<const BITS: usize, const SIGNED: bool> Policy for Int<BITS, SIGNED>
where
    Bits<BITS>: Width,
{
    #[inline]
    fn of_result(value: impl crate::Integer) -> Self {
        Self::wrapping_from(value)
    }

    #[inline]
    fn to_the(self, exp: u64) -> Self {
        self.wrapping_pow_wide(Int::from_u64(exp))
    }
}

impl<const BITS: usize, const SIGNED: bool> Policy for crate::Strict<Int<BITS, SIGNED>>
where
    Bits<BITS>: Width,
{
    #[inline]
    fn of_result(value: impl crate::Integer) -> Self {
        Self::from(value)
    }

    /// Only 0 and ±1 have a power beyond a `u32`, and for those its parity is all that counts.
    #[inline]
    fn to_the(self, exp: u64) -> Self {
        self.pow(u32::try_from(exp).unwrap_or(u32::MAX - 1 + exp as u32 % 2))
    }
}
