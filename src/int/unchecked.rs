//! The `unchecked_` methods of the native integers. They are `unsafe` only to match those
//! signatures: each calls its wrapping twin, and none holds an `unsafe` block.
#![allow(unsafe_code)]

use crate::int::Int;
use crate::width::{Bits, Width};

/// # Forms that assume no overflow
impl<const BITS: usize, const SIGNED: bool> Int<BITS, SIGNED>
where
    Bits<BITS>: Width,
{
    /// `self + rhs`, for a caller who has ruled out overflow.
    ///
    /// # Safety
    ///
    /// [`checked_add`](Self::checked_add) must not give `None`.
    ///
    /// ```
    /// # use gint::{U256, int};
    /// assert_eq!(unsafe { U256::ONE.unchecked_add(int!(2)) }, 3);
    /// ```
    #[inline]
    #[must_use]
    pub const unsafe fn unchecked_add(self, rhs: Self) -> Self {
        self.wrapping_add(rhs)
    }

    /// `self - rhs`, for a caller who has ruled out overflow.
    ///
    /// # Safety
    ///
    /// [`checked_sub`](Self::checked_sub) must not give `None`.
    ///
    /// ```
    /// # use gint::{U256, int};
    /// assert_eq!(unsafe { U256::from(3).unchecked_sub(int!(2)) }, 1);
    /// ```
    #[inline]
    #[must_use]
    pub const unsafe fn unchecked_sub(self, rhs: Self) -> Self {
        self.wrapping_sub(rhs)
    }

    /// `self * rhs`, for a caller who has ruled out overflow.
    ///
    /// # Safety
    ///
    /// [`checked_mul`](Self::checked_mul) must not give `None`.
    ///
    /// ```
    /// # use gint::{U256, int};
    /// assert_eq!(unsafe { U256::from(3).unchecked_mul(int!(2)) }, 6);
    /// ```
    #[inline]
    #[must_use]
    pub const unsafe fn unchecked_mul(self, rhs: Self) -> Self {
        self.wrapping_mul(rhs)
    }

    /// `self << rhs`, for a caller who has ruled out overflow.
    ///
    /// # Safety
    ///
    /// [`checked_shl`](Self::checked_shl) must not give `None`.
    ///
    /// ```
    /// # use gint::U256;
    /// assert_eq!(unsafe { U256::ONE.unchecked_shl(4) }, 16);
    /// ```
    #[inline]
    #[must_use]
    pub const unsafe fn unchecked_shl(self, rhs: u32) -> Self {
        self.wrapping_shl(rhs)
    }

    /// `self >> rhs`, for a caller who has ruled out overflow.
    ///
    /// # Safety
    ///
    /// [`checked_shr`](Self::checked_shr) must not give `None`.
    ///
    /// ```
    /// # use gint::U256;
    /// assert_eq!(unsafe { U256::from(16).unchecked_shr(4) }, 1);
    /// ```
    #[inline]
    #[must_use]
    pub const unsafe fn unchecked_shr(self, rhs: u32) -> Self {
        self.wrapping_shr(rhs)
    }

    /// `-self`, for a caller who has ruled out overflow.
    ///
    /// # Safety
    ///
    /// [`checked_neg`](Self::checked_neg) must not give `None`.
    ///
    /// ```
    /// # use gint::I256;
    /// assert_eq!(unsafe { I256::ONE.unchecked_neg() }, -1);
    /// ```
    #[inline]
    #[must_use]
    pub const unsafe fn unchecked_neg(self) -> Self {
        self.wrapping_neg()
    }
}
