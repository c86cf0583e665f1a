//! Views a number as the integer that it is made of, where a `const fn` cannot call a trait's method.

use core::mem::transmute_copy;

/// A count of decimals, as a type.
pub struct Scale<const SCALE: u32>;

/// A number that is an integer count of units.
///
/// # Safety
///
/// The type is `Raw`, or transparent over it, and each value of `Raw` is one of it.
pub unsafe trait Units: Copy {
    #[doc(hidden)]
    type Raw: Copy;
    #[doc(hidden)]
    type Scale;
}

#[inline(always)]
pub const fn to_units<T: Units>(value: T) -> T::Raw {
    // SAFETY: by the contract of `Units`.
    unsafe { transmute_copy(&value) }
}

#[inline(always)]
pub const fn from_units<T: Units>(raw: T::Raw) -> T {
    // SAFETY: by the contract of `Units`.
    unsafe { transmute_copy(&raw) }
}
