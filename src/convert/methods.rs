//! The conversion methods of `Int`.

use super::traits::{checked, saturated};
use super::{Integer, Number};
use crate::int::Int;
use crate::width::{Bits, Width};
use core::any::type_name;
use core::fmt::Debug;

#[cold]
#[track_caller]
pub fn failed(target: &str, cause: &dyn Debug) -> ! {
    panic!("cannot convert to {target}: {cause:?}")
}

/// # Conversions
impl<const BITS: usize, const SIGNED: bool> Int<BITS, SIGNED>
where
    Bits<BITS>: Width,
{
    /// Converts anything that has a `From` or `TryFrom` conversion, keeping its value. A float is
    /// truncated toward zero.
    ///
    /// In code that is generic over the sign, write a constant as `int!(10)`: which of `From` and
    /// `TryFrom` an `i32` has depends on the sign.
    ///
    /// # Panics
    ///
    /// If the value does not fit.
    ///
    /// ```
    /// # use gint::{I256, I512, U256};
    /// assert_eq!(U256::from(1), U256::ONE);
    /// assert_eq!(I512::from(I256::from(-2.9)), -2);
    /// ```
    #[doc(alias("unchecked_from"))]
    #[inline]
    #[must_use]
    #[track_caller]
    pub fn from<T: TryInto<Self, Error: Debug>>(value: T) -> Self {
        match value.try_into() {
            Ok(value) => value,
            Err(cause) => failed(type_name::<Self>(), &cause),
        }
    }

    /// Converts as the C++ constructor does: extends by the sign, then keeps the low bits.
    ///
    /// A float is truncated toward zero first. NaN gives 0, and an infinity `MAX` or `MIN`.
    ///
    /// ```
    /// # use gint::U256;
    /// assert_eq!(U256::wrapping_from(-1), U256::MAX);
    /// ```
    #[inline]
    #[must_use]
    pub fn wrapping_from(value: impl Number) -> Self {
        value.convert().0
    }

    /// Converts, or returns `None` if the value does not fit or is NaN.
    ///
    /// ```
    /// # use gint::U256;
    /// assert_eq!(U256::checked_from(-1), None);
    /// ```
    #[inline]
    #[must_use]
    pub fn checked_from(value: impl Number) -> Option<Self> {
        checked(value.convert()).ok()
    }

    /// Converts, clamped to the type's range. NaN gives 0.
    ///
    /// ```
    /// # use gint::U256;
    /// assert_eq!(U256::saturating_from(1e100), U256::MAX);
    /// ```
    #[doc(alias("from_f64_lossy"))]
    #[inline]
    #[must_use]
    pub fn saturating_from(value: impl Number) -> Self {
        saturated(value.convert())
    }

    /// Converts to a native integer or another `Int`, keeping the value.
    ///
    /// # Panics
    ///
    /// If the value does not fit.
    ///
    /// ```
    /// # use gint::U256;
    /// assert_eq!(U256::from(300).to::<u16>(), 300);
    /// ```
    #[doc(alias("as_u32", "as_u64", "as_u128", "as_usize", "as_i32", "as_i64", "as_i128"))]
    #[inline]
    #[must_use]
    #[track_caller]
    pub fn to<T: Integer>(self) -> T {
        match checked(T::convert_from(self)) {
            Ok(value) => value,
            Err(cause) => failed(type_name::<T>(), &cause),
        }
    }

    /// Converts as the C++ cast does: keeps the low bits.
    ///
    /// ```
    /// # use gint::U256;
    /// assert_eq!(U256::from(300).wrapping_to::<u8>(), 44);
    /// ```
    #[doc(alias("low_u32", "low_u64", "low_u128", "static_cast"))]
    #[doc(alias("low_i32", "low_i64", "low_usize"))]
    #[inline]
    #[must_use]
    pub fn wrapping_to<T: Integer>(self) -> T {
        T::convert_from(self).0
    }

    /// Converts, or returns `None` if the value does not fit.
    ///
    /// ```
    /// # use gint::U256;
    /// assert_eq!(U256::from(300).checked_to::<u8>(), None);
    /// ```
    #[inline]
    #[must_use]
    pub fn checked_to<T: Integer>(self) -> Option<T> {
        checked(T::convert_from(self)).ok()
    }

    /// Converts, clamped to the range of `T`.
    ///
    /// ```
    /// # use gint::I256;
    /// assert_eq!(I256::from(-300).saturating_to::<i8>(), -128);
    /// ```
    #[inline]
    #[must_use]
    pub fn saturating_to<T: Integer>(self) -> T {
        saturated(T::convert_from(self))
    }

    /// Converts in a `const`, wrapping.
    ///
    /// ```
    /// # use gint::U256;
    /// assert_eq!(const { U256::from_u64(7) }, 7);
    /// ```
    #[inline]
    #[must_use]
    pub const fn from_u64(value: u64) -> Self {
        Self::from_limb(value)
    }

    /// Converts in a `const`, wrapping.
    ///
    /// ```
    /// # use gint::U256;
    /// assert_eq!(const { U256::from_i64(-1) }, U256::MAX);
    /// ```
    #[inline]
    #[must_use]
    pub const fn from_i64(value: i64) -> Self {
        Self::from_i128(value as i128)
    }

    /// Converts in a `const`, wrapping.
    ///
    /// ```
    /// # use gint::U256;
    /// assert_eq!(const { U256::from_u128(u128::MAX) }, u128::MAX);
    /// ```
    #[inline]
    #[must_use]
    pub const fn from_u128(value: u128) -> Self {
        Self(crate::limbs::slice::from_u128(value))
    }

    /// Converts in a `const`, wrapping.
    ///
    /// ```
    /// # use gint::I256;
    /// assert_eq!(const { I256::from_i128(i128::MIN) }, i128::MIN);
    /// ```
    #[inline]
    #[must_use]
    pub const fn from_i128(value: i128) -> Self {
        Int::<128, true>::from_u128(value as u128).resize()
    }
}
