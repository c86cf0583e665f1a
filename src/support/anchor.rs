//! Anchor's accounts. Their bytes are Borsh's, or for `zero_copy` bytemuck's.

use super::amount::each_amount;
use crate::width::{Bits, Width};

macro_rules! space {
    ([$($generics:tt)*] $T:ty) => {
        impl<$($generics)*> anchor_lang::Space for $T where Bits<BITS>: Width {
            const INIT_SPACE: usize = BITS / 8;
        }

        #[cfg(feature = "anchor-lazy-account")]
        impl<$($generics)*> anchor_lang::__private::Lazy for $T where Bits<BITS>: Width {
            const SIZED: bool = true;

            fn size_of(_: &[u8]) -> usize {
                BITS / 8
            }
        }
    };
}
each_amount!(space and Int);
