//! Wiping a value. Copies that arithmetic left on the stack are out of reach.

use super::amount::each_amount;
use crate::width::{Bits, Width};
use crate::{Int, Mod, Modulus};

macro_rules! wiped {
    ([$($generics:tt)*] $T:ty) => {
        impl<$($generics)*> zeroize::DefaultIsZeroes for $T where Bits<BITS>: Width {}
    };
}
each_amount!(wiped and Int);
wiped!([M: Modulus<Uint = Int<BITS, false>>, const BITS: usize] Mod<M>);

/// Each of its limbs is zero by default.
#[cfg(feature = "ct")]
impl<T: crate::ct::SecretValue + Default> zeroize::DefaultIsZeroes for crate::Secret<T> {}
