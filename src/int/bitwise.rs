//! The logic behind `&`, `|`, `^` and `!`.

use crate::int::Int;
use crate::limbs::logic;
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
    pub const fn const_and(self, rhs: Self) -> Self {
        Self(logic::and(self.0, &rhs.0))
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
    pub const fn const_or(self, rhs: Self) -> Self {
        Self(logic::or(self.0, &rhs.0))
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
    pub const fn const_xor(self, rhs: Self) -> Self {
        Self(logic::xor(self.0, &rhs.0))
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
    pub const fn const_not(self) -> Self {
        Self(logic::not(self.0))
    }
}
