//! Wiping a value. Copies that arithmetic left on the stack are out of reach.

use crate::int::Int;
use crate::width::{Bits, Width};

impl<const BITS: usize, const SIGNED: bool> zeroize::DefaultIsZeroes for Int<BITS, SIGNED> where
    Bits<BITS>: Width
{
}

/// Each of its limbs is zero by default.
#[cfg(feature = "ct")]
impl<T: crate::ct::SecretValue + Default> zeroize::DefaultIsZeroes for crate::Secret<T> {}
