//! The logic behind `&`, `|`, `^` and `!`.

use crate::int::{Int, Store};
use crate::limbs::each_limb;
use crate::width::{Bits, Width};

impl<const BITS: usize, const SIGNED: bool> Int<BITS, SIGNED>
where
    Bits<BITS>: Width,
{
    #[inline]
    pub(crate) const fn and(mut self, rhs: Self) -> Self {
        each_limb!(i < Self::LIMBS, Store<BITS>, { self.limbs_mut()[i] &= rhs.limbs()[i] });
        self
    }

    #[inline]
    pub(crate) const fn or(mut self, rhs: Self) -> Self {
        each_limb!(i < Self::LIMBS, Store<BITS>, { self.limbs_mut()[i] |= rhs.limbs()[i] });
        self
    }

    #[inline]
    pub(crate) const fn xor(mut self, rhs: Self) -> Self {
        each_limb!(i < Self::LIMBS, Store<BITS>, { self.limbs_mut()[i] ^= rhs.limbs()[i] });
        self
    }

    #[inline]
    pub(crate) const fn inverted(mut self) -> Self {
        each_limb!(i < Self::LIMBS, Store<BITS>, { self.limbs_mut()[i] = !self.limbs()[i] });
        self
    }
}
