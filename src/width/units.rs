//! Views a number as the integer that it is made of, where a `const fn` cannot call a trait's method.

use super::Width;

/// A number that is an integer count of units.
///
/// # Safety
///
/// The type is `Raw`, or transparent over it, and each value of `Raw` is one of it.
pub unsafe trait AsRaw: Copy {
    #[doc(hidden)]
    type Raw: Copy;
}

#[cfg(feature = "rkyv")]
#[inline(always)]
pub const fn from_raw<T: AsRaw>(raw: T::Raw) -> T {
    // SAFETY: by the contract of `AsRaw`.
    unsafe { core::mem::transmute_copy(&raw) }
}

/// An integer that is its limbs.
///
/// # Safety
///
/// The type is transparent over the limbs of its `Width`, and any limbs are a value of it.
pub unsafe trait AsLimbs: Copy {
    #[doc(hidden)]
    type Width: Width;
}

#[inline(always)]
pub const fn as_limbs<T: AsLimbs>(value: &T) -> &<T::Width as Width>::Store {
    // SAFETY: by the contract of `AsLimbs`.
    unsafe { &*(value as *const T as *const _) }
}

#[inline(always)]
pub const fn from_limbs<T: AsLimbs>(limbs: <T::Width as Width>::Store) -> T {
    // SAFETY: by the contract of `AsLimbs`.
    unsafe { *(&raw const limbs as *const T) }
}

#[cfg(feature = "ct")]
#[inline(always)]
pub const fn as_limbs_mut<T: AsLimbs>(value: &mut T) -> &mut <T::Width as Width>::Store {
    // SAFETY: by the contract of `AsLimbs`.
    unsafe { &mut *(value as *mut T as *mut _) }
}
