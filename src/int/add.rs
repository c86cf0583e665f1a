//! Addition and subtraction.

use crate::int::Int;
use crate::limbs::add::{carrying, wrapping};
use crate::limbs::mode::{Minus, Plus};
use crate::limbs::slice::{from_u128, to_u128};
use crate::width::{Bits, Width};

/// # Sums and differences
impl<const BITS: usize, const SIGNED: bool> Int<BITS, SIGNED>
where
    Bits<BITS>: Width,
{
    /// `self + rhs`, wrapped.
    ///
    /// ```
    /// # use gint::{U256, int};
    /// assert_eq!(U256::MAX.wrapping_add(int!(2)), 1);
    /// ```
    #[inline]
    #[must_use]
    pub const fn wrapping_add(self, rhs: Self) -> Self {
        Self(wrapping::<Plus, _>(&self.0, &rhs.0))
    }

    /// `self - rhs`, wrapped.
    ///
    /// ```
    /// # use gint::U256;
    /// assert_eq!(U256::ZERO.wrapping_sub(U256::ONE), U256::MAX);
    /// ```
    #[inline]
    #[must_use]
    pub const fn wrapping_sub(self, rhs: Self) -> Self {
        Self(wrapping::<Minus, _>(&self.0, &rhs.0))
    }

    /// `self + rhs`, wrapped, and whether it overflowed.
    ///
    /// ```
    /// # use gint::I256;
    /// assert_eq!(I256::MAX.overflowing_add(I256::ONE), (I256::MIN, true));
    /// ```
    #[cfg_attr(gint_optimized, inline(always))]
    #[must_use]
    pub const fn overflowing_add(self, rhs: Self) -> (Self, bool) {
        if BITS == 128 {
            let (a, b) = (to_u128(&self.0), to_u128(&rhs.0));
            let overflow = if SIGNED {
                (a as i128).overflowing_add(b as i128).1
            } else {
                a.overflowing_add(b).1
            };
            return (self.wrapping_add(rhs), overflow);
        }
        self.carrying_add(rhs, false)
    }

    /// `self - rhs`, wrapped, and whether it overflowed.
    ///
    /// ```
    /// # use gint::U256;
    /// assert_eq!(U256::ZERO.overflowing_sub(U256::ONE), (U256::MAX, true));
    /// ```
    #[cfg_attr(gint_optimized, inline(always))]
    #[must_use]
    pub const fn overflowing_sub(self, rhs: Self) -> (Self, bool) {
        if BITS == 128 {
            let (a, b) = (to_u128(&self.0), to_u128(&rhs.0));
            let overflow = if SIGNED { (a as i128).overflowing_sub(b as i128).1 } else { a < b };
            return (self.wrapping_sub(rhs), overflow);
        }
        self.borrowing_sub(rhs, false)
    }

    /// `self + rhs + carry`, wrapped, and whether it overflowed: unsigned, that is the next carry.
    ///
    /// ```
    /// # use gint::U256;
    /// assert_eq!(U256::MAX.carrying_add(U256::ZERO, true), (U256::ZERO, true));
    /// ```
    #[inline]
    #[must_use]
    pub const fn carrying_add(self, rhs: Self, carry: bool) -> (Self, bool) {
        self.with_overflow(&rhs, carrying::<Plus, _>(&self.0, &rhs.0, carry))
    }

    /// `self - rhs - borrow`, wrapped, and whether it overflowed: unsigned, that is the next
    /// borrow.
    ///
    /// ```
    /// # use gint::U256;
    /// assert_eq!(U256::ONE.borrowing_sub(U256::ONE, true), (U256::MAX, true));
    /// ```
    #[inline]
    #[must_use]
    pub const fn borrowing_sub(self, rhs: Self, borrow: bool) -> (Self, bool) {
        self.with_overflow(&rhs, carrying::<Minus, _>(&self.0, &rhs.0, borrow))
    }

    /// Turns a carry into whether the result overflowed. In the true result, the bit above the width is the XOR
    /// of both signs and the carry. The result fits if that bit equals its sign.
    #[inline(always)]
    const fn with_overflow(
        &self,
        rhs: &Self,
        (limbs, carry): (super::Store<BITS>, bool),
    ) -> (Self, bool) {
        let result = Self(limbs);
        (result, (self.is_negative() ^ rhs.is_negative() ^ carry) != result.is_negative())
    }

    /// `self + rhs`, or `None` on overflow.
    ///
    /// ```
    /// # use gint::{U256, int};
    /// assert_eq!(U256::ONE.checked_add(U256::ONE), Some(int!(2)));
    /// assert_eq!(U256::MAX.checked_add(U256::ONE), None);
    /// ```
    #[inline]
    #[must_use]
    pub const fn checked_add(self, rhs: Self) -> Option<Self> {
        Self::exact(self.overflowing_add(rhs))
    }

    /// `self - rhs`, or `None` on overflow.
    ///
    /// ```
    /// # use gint::U256;
    /// assert_eq!(U256::ZERO.checked_sub(U256::ONE), None);
    /// ```
    #[inline]
    #[must_use]
    pub const fn checked_sub(self, rhs: Self) -> Option<Self> {
        Self::exact(self.overflowing_sub(rhs))
    }

    /// `self + rhs`, clamped to the type's range.
    ///
    /// ```
    /// # use gint::U256;
    /// assert_eq!(U256::MAX.saturating_add(U256::ONE), U256::MAX);
    /// ```
    #[inline]
    #[must_use]
    pub const fn saturating_add(self, rhs: Self) -> Self {
        Self::clamped(self.overflowing_add(rhs), rhs.is_negative())
    }

    /// `self - rhs`, clamped to the type's range.
    ///
    /// ```
    /// # use gint::{U256, int};
    /// assert_eq!(U256::ONE.saturating_sub(int!(5)), 0);
    /// ```
    #[inline]
    #[must_use]
    pub const fn saturating_sub(self, rhs: Self) -> Self {
        Self::clamped(self.overflowing_sub(rhs), !rhs.is_negative())
    }

    /// The distance between the two values.
    ///
    /// ```
    /// # use gint::{I256, U256};
    /// assert_eq!(I256::MIN.abs_diff(I256::MAX), U256::MAX);
    /// ```
    #[inline]
    #[must_use]
    pub const fn abs_diff(self, other: Self) -> Int<BITS, false> {
        if BITS == 128 {
            let (a, b) = (to_u128(&self.0), to_u128(&other.0));
            return Int(from_u128(if SIGNED {
                (a as i128).abs_diff(b as i128)
            } else {
                a.abs_diff(b)
            }));
        }
        let (difference, overflow) = self.overflowing_sub(other);
        Int::from_magnitude(difference.is_negative() != overflow, &difference.0)
    }

    /// `(self + rhs) / 2`, rounded toward zero, without overflow.
    ///
    /// ```
    /// # use gint::{I256, U256};
    /// assert_eq!(U256::MAX.midpoint(U256::MAX - 2), U256::MAX - 1);
    /// assert_eq!(I256::from(-7).midpoint(I256::ZERO), -3);
    /// ```
    #[inline]
    #[must_use]
    pub const fn midpoint(self, rhs: Self) -> Self {
        let differing = self.const_xor(rhs);
        let floor = self.const_and(rhs).wrapping_add(differing.wrapping_shr(1));
        floor.wrapping_add(Self::from_limb((floor.is_negative() && differing.bit(0)) as u64))
    }
}
