//! A `Decimal` from other numbers.

use super::Decimal;
use crate::convert::failed;
use crate::int::Int;
use crate::ops::fail;
use crate::text::float::Shortest;
use crate::width::{Bits, Width};
use crate::{ConvertError, Rounding, Strict};
use core::any::type_name;
use core::fmt::Debug;
use sealed::Scaled;

/// A native integer, an [`Int`], a [`Strict`] or a [`Decimal`]: what [`Decimal::checked_from`] takes.
///
/// The trait is sealed.
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not an integer, a `Strict` or a `Decimal`",
    note = "a float needs a rounding: call `checked_from_round`; for text, call `parse`"
)]
pub trait DecimalSource: RoundedSource {}

/// A [`DecimalSource`] or an `f64`: what [`Decimal::checked_from_round`] takes.
///
/// The trait is sealed.
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not an integer, a `Strict`, a `Decimal` or an `f64`"
)]
pub trait RoundedSource: Scaled {}

mod sealed {
    use super::{Bits, Int, Rounding, Width};

    pub trait Scaled: Copy {
        /// The number in units of 10^−`scale`, if that fits. With no `rounding`, it must be exact.
        #[doc(hidden)]
        fn in_units<const TO: usize, const TO_SIGNED: bool>(
            self,
            scale: u32,
            rounding: Option<Rounding>,
        ) -> Option<Int<TO, TO_SIGNED>>
        where
            Bits<TO>: Width;
    }
}

/// `$parts` gives a number as an `Int`, and the power of ten that it counts.
macro_rules! sources {
    ([$($Trait:ident)+] for [$($generics:tt)*] $T:ty, [$($bounds:tt)*], |$x:ident| $parts:expr) => {
        sources!(@ [$($Trait)+] [$($generics)*] $T, [$($bounds)*]);

        impl<$($generics)*> Scaled for $T where $($bounds)* {
            #[inline]
            fn in_units<const TO: usize, const TO_SIGNED: bool>(
                self,
                scale: u32,
                rounding: Option<Rounding>,
            ) -> Option<Int<TO, TO_SIGNED>>
            where Bits<TO>: Width,
            {
                let $x = self;
                let (digits, exponent): (_, i64) = $parts;
                digits.times_power_of_ten(exponent + i64::from(scale), rounding)
            }
        }
    };
    (@ [] $($rest:tt)*) => {};
    (@ [$Trait:ident $($more:ident)*] [$($generics:tt)*] $T:ty, [$($bounds:tt)*]) => {
        impl<$($generics)*> $Trait for $T where $($bounds)* {}
        sources!(@ [$($more)*] [$($generics)*] $T, [$($bounds)*]);
    };
}

/// A whole number, which is also `TryInto` every `Decimal`.
macro_rules! whole {
    ([$($generics:tt)*] $T:ty, [$($bounds:tt)*], |$x:ident| $int:expr) => {
        sources!([DecimalSource RoundedSource] for [$($generics)*] $T, [$($bounds)*], |$x| ($int, 0));

        impl<const BITS: usize, const SIGNED: bool, const SCALE: u32, $($generics)*> TryFrom<$T>
            for Decimal<Int<BITS, SIGNED>, SCALE>
        where Bits<BITS>: Width, $($bounds)*
        {
            type Error = ConvertError;

            #[inline]
            fn try_from($x: $T) -> Result<Self, ConvertError> {
                Self::checked_from($x).ok_or(ConvertError::out_of_range($int.is_negative()))
            }
        }
    };
    ($($native:ty)*) => {$(
        whole!([] $native, [], |x| Int::<128, { <$native>::MIN != 0 }>::from_u128(x as u128));
    )*};
}

whole!(u8 u16 u32 u64 u128 usize i8 i16 i32 i64 i128 isize);
whole!([const WIDTH: usize, const SIGN: bool] Int<WIDTH, SIGN>, [Bits<WIDTH>: Width], |x| x);
whole!([const WIDTH: usize, const SIGN: bool] Strict<Int<WIDTH, SIGN>>, [Bits<WIDTH>: Width], |x| x.0);
sources!([DecimalSource RoundedSource] for [const WIDTH: usize, const SIGN: bool, const SCALE: u32]
    Decimal<Int<WIDTH, SIGN>, SCALE>, [Bits<WIDTH>: Width], |x| (x.0, -i64::from(SCALE)));
sources!([RoundedSource] for [] f64, [], |x| {
    let Shortest { digits, exponent } = Shortest::of(x)?;
    (Int::<64, true>::from_i64(digits), exponent.into())
});

impl<const BITS: usize, const SIGNED: bool, const SCALE: u32> Decimal<Int<BITS, SIGNED>, SCALE>
where
    Bits<BITS>: Width,
{
    /// Converts exactly, from a native integer, an [`Int`], a [`Strict`], or anything else that has a `From`
    /// or `TryFrom` conversion.
    ///
    /// # Panics
    ///
    /// If the value does not fit.
    ///
    /// ```
    /// # use gint::*;
    /// # type Wad = Decimal<I256, 18>;
    /// assert_eq!(Wad::from(3) / 2, dec!(1.5));
    /// ```
    #[inline]
    #[must_use]
    #[track_caller]
    pub fn from<T: TryInto<Self, Error: Debug>>(value: T) -> Self {
        match value.try_into() {
            Ok(value) => value,
            Err(cause) => failed(type_name::<Self>(), &cause),
        }
    }

    /// Converts exactly, or gives `None` if the value does not fit or has more decimals than the scale.
    ///
    /// ```
    /// # use gint::*;
    /// # type Wad = Decimal<I256, 18>;
    /// assert_eq!(Decimal::<U128, 2>::checked_from(dec!(1.25, Wad)), Some(dec!(1.25)));
    /// assert_eq!(Decimal::<U128, 2>::checked_from(dec!(1.255, Wad)), None);
    /// ```
    #[inline]
    #[must_use]
    pub fn checked_from(value: impl DecimalSource) -> Option<Self> {
        Self::from_checked(value.in_units(SCALE, None))
    }

    /// Converts, rounded as given, or gives `None` if that does not fit.
    ///
    /// An `f64` counts as the shortest decimal that reads back as it, so `0.1` is one tenth. NaN and the
    /// infinities give `None`.
    ///
    /// ```
    /// # use gint::*;
    /// # type Wad = Decimal<I256, 18>;
    /// assert_eq!(Decimal::<U128, 2>::checked_from_round(2.675, Rounding::HalfEven), Some(dec!(2.68)));
    /// ```
    #[doc(alias("from_f64"))]
    #[inline]
    #[must_use]
    pub fn checked_from_round(value: impl RoundedSource, rounding: Rounding) -> Option<Self> {
        Self::from_checked(value.in_units(SCALE, Some(rounding)))
    }

    /// So many hundredths.
    ///
    /// # Panics
    ///
    /// If the type cannot hold that exactly.
    ///
    /// ```
    /// # use gint::*;
    /// # type Wad = Decimal<I256, 18>;
    /// assert_eq!(Wad::percent(5), dec!(0.05));
    /// ```
    #[inline]
    #[must_use]
    #[track_caller]
    pub const fn percent(value: u64) -> Self {
        Self::of_parts(value, 2)
    }

    /// So many basis points, which are ten-thousandths.
    ///
    /// # Panics
    ///
    /// If the type cannot hold that exactly.
    ///
    /// ```
    /// # use gint::*;
    /// # type Wad = Decimal<I256, 18>;
    /// assert_eq!(Wad::bps(30), dec!(0.003));
    /// ```
    #[doc(alias("permille", "basis_points"))]
    #[inline]
    #[must_use]
    #[track_caller]
    pub const fn bps(value: u64) -> Self {
        Self::of_parts(value, 4)
    }

    #[inline(always)]
    #[track_caller]
    const fn of_parts(value: u64, decimals: u32) -> Self {
        match Int::<64, false>::from_u64(value)
            .times_power_of_ten(SCALE as i64 - decimals as i64, None)
        {
            Some(raw) => Self::from_raw(raw),
            None => fail("this `Decimal` cannot hold the rate exactly"),
        }
    }
}
