//! What converts to and from an `Int`. Every integer conversion is a change of width.

use super::ConvertError;
use crate::int::Int;
use crate::limbs::slice::to_u128;
use crate::width::{Bits, Width};
use sealed::{Source, Target};

/// A native integer, `bool`, a float, an [`Int`] or a [`Strict`](crate::Strict): what [`Int::wrapping_from`] and its kin take.
///
/// The trait is sealed.
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a native integer, a `bool`, a float or an `Int`"
)]
pub trait Number: Source {}

/// A native integer, an [`Int`] or a [`Strict`](crate::Strict): what [`Int::to`] and its kin give.
///
/// The trait is sealed.
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a native integer, an `Int` or a `Strict`",
    note = "where a `From` impl converts it, as your own may to a `Strict`, write `x.into()`",
    note = "to get a float, call `to_f64` or `to_f32`"
)]
pub trait Integer: Number + Target {}

pub mod sealed {
    use super::{Bits, ConvertError, Int, Width};

    pub trait Source: Copy {
        /// The wrapped value, and why it is not the true one, if it is not.
        #[doc(hidden)]
        fn convert<const BITS: usize, const SIGNED: bool>(
            self,
        ) -> (Int<BITS, SIGNED>, Option<ConvertError>)
        where
            Bits<BITS>: Width;
    }

    pub trait Target: Sized {
        #[doc(hidden)]
        const BOUNDS: (Self, Self);

        /// The wrapped value, and why it is not the true one, if it is not.
        #[doc(hidden)]
        fn convert_from<const BITS: usize, const SIGNED: bool>(
            value: Int<BITS, SIGNED>,
        ) -> (Self, Option<ConvertError>)
        where
            Bits<BITS>: Width;
    }
}

impl<const FROM: usize, const FROM_SIGNED: bool> Source for Int<FROM, FROM_SIGNED>
where
    Bits<FROM>: Width,
{
    #[inline]
    fn convert<const BITS: usize, const SIGNED: bool>(
        self,
    ) -> (Int<BITS, SIGNED>, Option<ConvertError>)
    where
        Bits<BITS>: Width,
    {
        let (out, fits) = self.resize_and_fits();
        (out, (!fits).then_some(ConvertError::out_of_range(self.is_negative())))
    }
}

impl<const TO: usize, const TO_SIGNED: bool> Target for Int<TO, TO_SIGNED>
where
    Bits<TO>: Width,
{
    const BOUNDS: (Self, Self) = (Self::MIN, Self::MAX);

    #[inline]
    fn convert_from<const BITS: usize, const SIGNED: bool>(
        value: Int<BITS, SIGNED>,
    ) -> (Self, Option<ConvertError>)
    where
        Bits<BITS>: Width,
    {
        value.convert()
    }
}

impl<const BITS: usize, const SIGNED: bool> Number for Int<BITS, SIGNED> where Bits<BITS>: Width {}
impl<const BITS: usize, const SIGNED: bool> Integer for Int<BITS, SIGNED> where Bits<BITS>: Width {}

/// A native integer as an `Int`, by way of the 128-bit type of its sign.
#[inline(always)]
fn widen<const SIGNED: bool>(bits: u128) -> Int<128, SIGNED> {
    Int::from_u128(bits)
}

/// The way back: the bits, and the error if they were out of range already or a `cast` changes them.
#[inline(always)]
fn narrow<const SIGNED: bool>(
    (wide, error): (Int<128, SIGNED>, Option<ConvertError>),
    cast: impl FnOnce(u128) -> u128,
) -> (u128, Option<ConvertError>) {
    let bits = to_u128(&wide.0);
    (bits, error.or((cast(bits) != bits).then_some(ConvertError::out_of_range(wide.is_negative()))))
}

macro_rules! native_integers {
    ($($native:ty)*) => {$(
        impl Source for $native {
            #[inline]
            fn convert<const BITS: usize, const SIGNED: bool>(
                self,
            ) -> (Int<BITS, SIGNED>, Option<ConvertError>)
            where Bits<BITS>: Width,
            {
                widen::<{ <$native>::MIN != 0 }>(self as u128).convert()
            }
        }

        impl Target for $native {
            const BOUNDS: (Self, Self) = (Self::MIN, Self::MAX);

            #[inline]
            fn convert_from<const BITS: usize, const SIGNED: bool>(
                value: Int<BITS, SIGNED>,
            ) -> (Self, Option<ConvertError>)
            where Bits<BITS>: Width,
            {
                let wide = value.convert::<128, { <$native>::MIN != 0 }>();
                let (bits, error) = narrow(wide, |x| x as Self as u128);
                (bits as Self, error)
            }
        }

        impl Number for $native {}
        impl Integer for $native {}
    )*};
}

native_integers!(u8 u16 u32 u64 u128 usize i8 i16 i32 i64 i128 isize);

impl Source for bool {
    #[inline]
    fn convert<const BITS: usize, const SIGNED: bool>(
        self,
    ) -> (Int<BITS, SIGNED>, Option<ConvertError>)
    where
        Bits<BITS>: Width,
    {
        u8::from(self).convert()
    }
}

impl Source for f64 {
    #[inline]
    fn convert<const BITS: usize, const SIGNED: bool>(
        self,
    ) -> (Int<BITS, SIGNED>, Option<ConvertError>)
    where
        Bits<BITS>: Width,
    {
        Int::from_float(self)
    }
}

impl Source for f32 {
    #[inline]
    fn convert<const BITS: usize, const SIGNED: bool>(
        self,
    ) -> (Int<BITS, SIGNED>, Option<ConvertError>)
    where
        Bits<BITS>: Width,
    {
        Int::from_float(self.into())
    }
}

impl Number for bool {}
impl Number for f64 {}
impl Number for f32 {}

/// The result of a conversion that may not lose anything.
#[inline(always)]
pub(crate) fn checked<T>((value, error): (T, Option<ConvertError>)) -> Result<T, ConvertError> {
    error.map_or(Ok(value), Err)
}

/// The result of a conversion, or the bound that it passed. A NaN stays 0.
#[inline(always)]
pub(super) fn saturated<T: Target>((value, error): (T, Option<ConvertError>)) -> T {
    match error {
        Some(ConvertError::TooSmall) => T::BOUNDS.0,
        Some(ConvertError::TooLarge) => T::BOUNDS.1,
        Some(ConvertError::NotANumber) | None => value,
    }
}
