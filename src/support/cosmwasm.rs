//! Conversions with cosmwasm-std's integers and decimals: `From` both ways for the same range, and
//! `TryFrom` for every other.

use super::version::{Int64, Int128, Int256, Int512, Uint64, Uint128, Uint256, Uint512};
use crate::convert::{Source, Target, checked};
use crate::int::Int;
use crate::{ConvertError, Strict};

/// One of cosmwasm-std's integers.
trait Theirs {
    type Ours;

    fn ours(self) -> Self::Ours;
    fn of_ours(ours: Self::Ours) -> Self;
}

macro_rules! from {
    ($($From:ty => $To:ty, |$x:ident| $body:expr;)*) => {$(
        impl From<$From> for $To {
            #[inline]
            fn from($x: $From) -> Self {
                $body
            }
        }
    )*};
}

macro_rules! try_from {
    ($([$($generics:tt)*] $From:ty => $To:ty, |$x:ident| $body:expr;)*) => {$(
        impl<$($generics)*> TryFrom<$From> for $To {
            type Error = ConvertError;

            #[inline]
            fn try_from($x: $From) -> Result<Self, ConvertError> {
                $body
            }
        }
    )*};
}

macro_rules! integers {
    ($($Theirs:ident $bits:literal $signed:literal, $others:tt, |$x:ident| $make:expr;)*) => {$(
        impl Theirs for $Theirs {
            type Ours = Int<$bits, $signed>;

            #[inline]
            fn ours(self) -> Self::Ours {
                Int::<$bits, $signed>::from_le_bytes(self.to_le_bytes())
            }

            #[inline]
            fn of_ours($x: Self::Ours) -> Self {
                $make
            }
        }

        // `Strict::from` takes any `Integer`, and hides the trait's method of that name.
        impl crate::Number for $Theirs {}
        impl crate::Integer for $Theirs {}

        impl Source for $Theirs {
            #[inline]
            fn convert<const BITS: usize, const SIGNED: bool>(self) -> (Int<BITS, SIGNED>, Option<ConvertError>)
            where crate::Bits<BITS>: crate::Width,
            {
                self.ours().convert()
            }
        }

        impl Target for $Theirs {
            const BOUNDS: (Self, Self) = (Self::MIN, Self::MAX);

            #[inline]
            fn convert_from<const BITS: usize, const SIGNED: bool>(x: Int<BITS, SIGNED>) -> (Self, Option<ConvertError>)
            where crate::Bits<BITS>: crate::Width,
            {
                let (x, error) = x.convert::<$bits, $signed>();
                (Self::of_ours(x), error)
            }
        }

        from! {
            $Theirs => Int<$bits, $signed>, |x| x.ours();
            $Theirs => Strict<Int<$bits, $signed>>, |x| Strict(x.ours());
            Int<$bits, $signed> => $Theirs, |x| Self::of_ours(x);
            Strict<Int<$bits, $signed>> => $Theirs, |x| Self::of_ours(x.0);
        }
        integers!(@pair $Theirs, [] Int<$bits, { !$signed }>);
        integers!(@others $Theirs $others);
    )*};
    // Coherence allows no impl for "every other width", so these are the widths that have a name.
    (@others $Theirs:ident [$($bits:literal)*]) => {
        $(integers!(@pair $Theirs, [const SIGNED: bool] Int<$bits, SIGNED>);)*
    };
    (@pair $Theirs:ident, $generics:tt $Ours:ty) => {
        try_from! {
            $generics $Theirs => $Ours, |x| checked(x.ours().convert());
            $generics $Theirs => Strict<$Ours>, |x| checked(x.ours().convert()).map(Strict);
            $generics $Ours => $Theirs, |x| checked(x.convert()).map(Self::of_ours);
            $generics Strict<$Ours> => $Theirs, |x| checked(x.convert()).map(Self::of_ours);
        }
    };
}

integers! {
    Uint64 64 false, [128 192 256 384 512 1024], |x| Self::new(x.wrapping_to());
    Int64 64 true, [128 192 256 384 512 1024], |x| Self::new(x.wrapping_to());
    Uint128 128 false, [64 192 256 384 512 1024], |x| Self::new(x.wrapping_to());
    Int128 128 true, [64 192 256 384 512 1024], |x| Self::new(x.wrapping_to());
    Uint256 256 false, [64 128 192 384 512 1024], |x| Self::from_le_bytes(x.to_le_bytes());
    Int256 256 true, [64 128 192 384 512 1024], |x| Self::from_le_bytes(x.to_le_bytes());
    Uint512 512 false, [64 128 192 256 384 1024], |x| Self::from_le_bytes(x.to_le_bytes());
    Int512 512 true, [64 128 192 256 384 1024], |x| Self::from_le_bytes(x.to_le_bytes());
}

#[cfg(feature = "decimal")]
mod decimals {
    use super::super::version::{
        Decimal as Decimal128, Decimal256, SignedDecimal, SignedDecimal256,
    };
    use super::{ConvertError, Int, Source, Theirs, checked};

    type Wad<const BITS: usize, const SIGNED: bool> = crate::Decimal<Int<BITS, SIGNED>, 18>;

    macro_rules! decimals {
        ($($Theirs:ident $bits:literal $signed:literal, $others:tt;)*) => {$(
            from! {
                $Theirs => Wad<$bits, $signed>, |x| Self::from_raw(x.atomics().ours());
                Wad<$bits, $signed> => $Theirs, |x| Self::new(Theirs::of_ours(x.to_raw()));
            }
            decimals!(@pair $Theirs, [] Wad<$bits, { !$signed }>);
            decimals!(@others $Theirs $others);
        )*};
        (@others $Theirs:ident [$($bits:literal)*]) => {
            $(decimals!(@pair $Theirs, [const SIGNED: bool] Wad<$bits, SIGNED>);)*
        };
        (@pair $Theirs:ident, $generics:tt $Ours:ty) => {
            try_from! {
                $generics $Theirs => $Ours, |x| checked(x.atomics().ours().convert()).map(Self::from_raw);
                $generics $Ours => $Theirs, |x| checked(x.to_raw().convert()).map(|x| Self::new(Theirs::of_ours(x)));
            }
        };
    }

    decimals! {
        Decimal128 128 false, [64 192 256 384 512 1024];
        SignedDecimal 128 true, [64 192 256 384 512 1024];
        Decimal256 256 false, [64 128 192 384 512 1024];
        SignedDecimal256 256 true, [64 128 192 384 512 1024];
    }
}
