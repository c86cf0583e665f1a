//! Casts to and from bytes. In memory, limbs are little-endian and their bytes in the target's
//! order.
#![allow(unsafe_code)]

use super::amount::each_amount;
use crate::width::{Bits, Width};

macro_rules! plain_data {
    ([$($generics:tt)*] $T:ty) => {
        // SAFETY: the type is transparent over an array of `u64`, for which zeros are a value.
        unsafe impl<$($generics)*> bytemuck::Zeroable for $T where Bits<BITS>: Width {}

        // SAFETY: such an array has no padding, and every bit pattern is a value of the type.
        unsafe impl<$($generics)*> bytemuck::Pod for $T where Bits<BITS>: Width {}
    };
}
each_amount!(plain_data and Int);
