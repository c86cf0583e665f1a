//! `From` where no value can be lost, and `TryFrom` elsewhere, for `Int` and `Strict`.

use super::traits::checked;
use super::{ConvertError, Source, Target};
use crate::Strict;
use crate::int::Int;
use crate::width::{Bits, WiderThan64, WiderThan128, Width};

/// `[generics] source => target, where bounds;` stamps out one impl, which calls `$convert`.
macro_rules! lossless {
    ($convert:path: $([$($generics:tt)*] $from:ty => $to:ty $(, $bound:path)?;)*) => {$(
        impl<$($generics)*> From<$from> for $to $(where Bits<BITS>: $bound)? {
            #[inline]
            fn from(value: $from) -> Self {
                $convert(value).0
            }
        }
    )*};
}

macro_rules! fallible {
    ($convert:path: $([$($generics:tt)*] $from:ty => $to:ty $(, $bound:path)?;)*) => {$(
        impl<$($generics)*> TryFrom<$from> for $to $(where Bits<BITS>: $bound)? {
            type Error = ConvertError;

            #[inline]
            fn try_from(value: $from) -> Result<Self, ConvertError> {
                checked($convert(value))
            }
        }
    )*};
}

/// Conversions to an `Int` and to its `Strict` alike: from a native integer, or with `between`, from one of their own kind.
macro_rules! to_both {
    ($kind:ident: $($generics:tt $from:ty => $to:ty $(, $bound:path)?;)*) => {
        $kind!(Source::convert: $($generics $from => $to $(, $bound)?;)*);
        $kind!(to_strict: $($generics $from => Strict<$to> $(, $bound)?;)*);
    };
    (between $kind:ident: $($generics:tt $from:ty => $to:ty;)*) => {
        $kind!(Source::convert: $($generics $from => $to;)*);
        $kind!(to_strict: $($generics Strict<$from> => Strict<$to>;)*);
    };
}

#[inline(always)]
fn to_strict<const BITS: usize, const SIGNED: bool>(
    value: impl Source,
) -> (Strict<Int<BITS, SIGNED>>, Option<ConvertError>)
where
    Bits<BITS>: Width,
{
    let (value, error) = value.convert();
    (Strict(value), error)
}

macro_rules! into_every_int {
    ($kind:ident: $($native:ty)*) => {
        $kind!(Source::convert: $([const BITS: usize, const SIGNED: bool] $native =>
            Int<BITS, SIGNED>, Width;)*);
    };
}
into_every_int!(lossless: bool);
into_every_int!(fallible: f32 f64);

to_both! { lossless:
    [const BITS: usize, const SIGNED: bool] u8 => Int<BITS, SIGNED>, Width;
    [const BITS: usize, const SIGNED: bool] u16 => Int<BITS, SIGNED>, Width;
    [const BITS: usize, const SIGNED: bool] u32 => Int<BITS, SIGNED>, Width;
}

macro_rules! from_signed {
    ($($native:ty)*) => {
        to_both!(lossless: $([const BITS: usize] $native => Int<BITS, true>, Width;)*);
        to_both!(fallible: $([const BITS: usize] $native => Int<BITS, false>, Width;)*);
    };
}
from_signed!(i8 i16 i32 i64 isize);

to_both! { lossless:
    [const BITS: usize] u64 => Int<BITS, false>, Width;
    [const BITS: usize] u64 => Int<BITS, true>, WiderThan64;
    [const BITS: usize] usize => Int<BITS, false>, Width;
    [const BITS: usize] usize => Int<BITS, true>, WiderThan64;
    [const BITS: usize] u128 => Int<BITS, false>, WiderThan64;
    [const BITS: usize] u128 => Int<BITS, true>, WiderThan128;
    [const BITS: usize] i128 => Int<BITS, true>, WiderThan64;
}
to_both! { fallible:
    [] u64 => Int<64, true>;
    [] usize => Int<64, true>;
    [] u128 => Int<64, false>;
    [] u128 => Int<64, true>;
    [] u128 => Int<128, true>;
    [] i128 => Int<64, true>;
    [const BITS: usize] i128 => Int<BITS, false>, Width;
}

/// Conversions to a native integer, from an `Int` and from its `Strict` alike.
macro_rules! to_native {
    ($kind:ident: $($generics:tt $from:ty => $to:ty $(, $bound:path)?;)*) => {
        $kind!(Target::convert_from: $($generics $from => $to $(, $bound)?;)*);
        $kind!(of_strict: $($generics Strict<$from> => $to $(, $bound)?;)*);
    };
}

#[inline(always)]
fn of_strict<T: Target, const BITS: usize, const SIGNED: bool>(
    value: Strict<Int<BITS, SIGNED>>,
) -> (T, Option<ConvertError>)
where
    Bits<BITS>: Width,
{
    T::convert_from(value.0)
}

macro_rules! from_every_int {
    ($($native:ty)*) => {
        to_native!(fallible: $([const BITS: usize, const SIGNED: bool] Int<BITS, SIGNED> => $native, Width;)*);
    };
}
from_every_int!(u8 u16 u32 usize i8 i16 i32 isize);

to_native! { lossless:
    [] Int<64, false> => u64;
    [] Int<64, true> => i64;

    [] Int<128, false> => u128;
    [] Int<64, false> => i128;
    [] Int<128, true> => i128;
}
to_native! { fallible:
    [const BITS: usize] Int<BITS, false> => u64, WiderThan64;
    [const BITS: usize] Int<BITS, true> => u64, Width;
    [const BITS: usize] Int<BITS, false> => i64, Width;
    [const BITS: usize] Int<BITS, true> => i64, WiderThan64;
    // These two cannot fail, but coherence allows a bounded `TryFrom` only beside a single `From`.
    [] Int<64, false> => u128;
    [] Int<64, true> => i128;
    [const BITS: usize] Int<BITS, false> => u128, WiderThan128;
    [const BITS: usize] Int<BITS, true> => u128, Width;
    [const BITS: usize] Int<BITS, false> => i128, WiderThan64;
    [const BITS: usize] Int<BITS, true> => i128, WiderThan128;
}

impl<const BITS: usize, const SIGNED: bool> TryFrom<Int<BITS, SIGNED>> for bool
where
    Bits<BITS>: Width,
{
    type Error = ConvertError;

    #[inline]
    fn try_from(value: Int<BITS, SIGNED>) -> Result<Self, ConvertError> {
        match u8::try_from(value)? {
            bit @ (0 | 1) => Ok(bit == 1),
            _ => Err(ConvertError::TooLarge),
        }
    }
}

/// Converts between every two aliases. The widths ascend.
macro_rules! aliases {
    () => {};
    ($narrow:literal $($wide:literal)*) => {
        to_both! { between lossless: $(
            [const SIGNED: bool] Int<$narrow, false> => Int<$wide, SIGNED>;
            [] Int<$narrow, true> => Int<$wide, true>;
        )*}
        to_both! { between fallible:
            [] Int<$narrow, false> => Int<$narrow, true>;
            [] Int<$narrow, true> => Int<$narrow, false>;
            $(
                [] Int<$narrow, true> => Int<$wide, false>;
                [const FROM: bool, const TO: bool] Int<$wide, FROM> => Int<$narrow, TO>;
            )*
        }
        aliases!($($wide)*);
    };
}
aliases!(64 128 192 256 384 512 1024 2048 3072 4096 8192);
