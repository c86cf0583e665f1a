//! Wiping a value. Copies that arithmetic left on the stack are out of reach.

use super::amount::each_amount;
use crate::width::{Bits, Width};
use crate::{Mod, Modulus};

macro_rules! wiped {
    ([$($generics:tt)*] $T:ty) => {
        impl<$($generics)*> zeroize::DefaultIsZeroes for $T where Bits<BITS>: Width {}
    };
}
each_amount!(wiped and Int);

impl<M: Modulus> zeroize::DefaultIsZeroes for Mod<M> {}

/// Each of its limbs is zero by default.
#[cfg(feature = "ct")]
impl<T: crate::ct::SecretValue + Default> zeroize::DefaultIsZeroes for crate::Secret<T> {}

/// What is left is a modulus of 0, whose results mean nothing.
#[cfg(feature = "ct")]
impl<const BITS: usize> zeroize::Zeroize for crate::ct::SecretModulus<BITS>
where
    Bits<BITS>: Width,
{
    fn zeroize(&mut self) {
        let params = &mut self.0;
        params.inverse.zeroize();
        params
            .squared
            .iter_mut()
            .chain([&mut params.m])
            .for_each(|x| crate::width::view_mut(x).iter_mut().zeroize());
    }
}
