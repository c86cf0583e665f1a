//! The logic behind `&`, `|`, `^` and `!`.

use crate::int::{Int, Store};
use crate::limbs::each_limb;
use crate::width::{Bits, Width};

impl<const BITS: usize, const SIGNED: bool> Int<BITS, SIGNED>
where
    Bits<BITS>: Width,
{
    /// `self & rhs`, in a `const`.
    ///
    /// ```
    /// # use gint::*;
    /// const X: U256 = U256::MAX.const_and(int!(0b110));
    /// assert_eq!(X, 0b110);
    /// ```
    #[inline]
    #[must_use]
    pub const fn const_and(mut self, rhs: Self) -> Self {
        each_limb!(i < Self::LIMBS, Store<BITS>, { self.limbs_mut()[i] &= rhs.limbs()[i] });
        self
    }

    /// `self | rhs`, in a `const`.
    ///
    /// ```
    /// # use gint::*;
    /// const X: U256 = U256::ONE.const_or(int!(0b110));
    /// assert_eq!(X, 0b111);
    /// ```
    #[inline]
    #[must_use]
    pub const fn const_or(mut self, rhs: Self) -> Self {
        each_limb!(i < Self::LIMBS, Store<BITS>, { self.limbs_mut()[i] |= rhs.limbs()[i] });
        self
    }

    /// `self ^ rhs`, in a `const`.
    ///
    /// ```
    /// # use gint::*;
    /// const X: U256 = U256::ONE.const_xor(int!(0b11));
    /// assert_eq!(X, 0b10);
    /// ```
    #[inline]
    #[must_use]
    pub const fn const_xor(mut self, rhs: Self) -> Self {
        each_limb!(i < Self::LIMBS, Store<BITS>, { self.limbs_mut()[i] ^= rhs.limbs()[i] });
        self
    }

    /// `!self`, in a `const`.
    ///
    /// ```
    /// # use gint::*;
    /// const X: U256 = U256::MAX.const_not();
    /// assert_eq!(X, 0);
    /// ```
    #[inline]
    #[must_use]
    pub const fn const_not(mut self) -> Self {
        each_limb!(i < Self::LIMBS, Store<BITS>, { self.limbs_mut()[i] = !self.limbs()[i] });
        self
    }
}
