//! The logic behind `&`, `|`, `^` and `!`.

use crate::int::Int;
use crate::width::{Bits, Width};

impl<const BITS: usize, const SIGNED: bool> Int<BITS, SIGNED>
where
    Bits<BITS>: Width,
{
    #[inline]
    pub(crate) const fn and(mut self, rhs: Self) -> Self {
        let mut i = 0;
        while i < Self::LIMBS {
            self.limbs_mut()[i] &= rhs.limbs()[i];
            i += 1;
        }
        self
    }

    #[inline]
    pub(crate) const fn or(mut self, rhs: Self) -> Self {
        let mut i = 0;
        while i < Self::LIMBS {
            self.limbs_mut()[i] |= rhs.limbs()[i];
            i += 1;
        }
        self
    }

    #[inline]
    pub(crate) const fn xor(mut self, rhs: Self) -> Self {
        let mut i = 0;
        while i < Self::LIMBS {
            self.limbs_mut()[i] ^= rhs.limbs()[i];
            i += 1;
        }
        self
    }

    #[inline]
    pub(crate) const fn inverted(mut self) -> Self {
        let mut i = 0;
        while i < Self::LIMBS {
            self.limbs_mut()[i] = !self.limbs()[i];
            i += 1;
        }
        self
    }
}
