//! Casts to and from bytes. In memory, limbs are little-endian and their bytes in the target's
//! order.
#![allow(unsafe_code)]

use crate::int::Int;
use crate::width::{Bits, Width};

// SAFETY: `Int` is transparent over an array of `u64`, for which zeros are a value.
unsafe impl<const BITS: usize, const SIGNED: bool> bytemuck::Zeroable for Int<BITS, SIGNED> where
    Bits<BITS>: Width
{
}

// SAFETY: such an array has no padding, and every bit pattern is a value of it.
unsafe impl<const BITS: usize, const SIGNED: bool> bytemuck::Pod for Int<BITS, SIGNED> where
    Bits<BITS>: Width
{
}
