//! 64-bit RISC-V, which has no carry flag. A 32-bit one takes its sum and its bytes from here too.

pub use super::branching::*;

use super::{COMPACT, generic};
use crate::limbs::slice::{part, part_mut};
use crate::width::{Bytes, Limbs, bytes_mut, view, view_mut};

#[cfg(gint_target = "polkavm")]
pub mod tuning {
    pub use crate::limbs::backend::branching::tuning::*;

    pub const STACK: usize = 8192;
}

/// Without the Zbb extension no instruction swaps bytes, and only a byte is loaded at any address.
const BYTEWISE: bool = !cfg!(target_feature = "zbb") && !COMPACT;

/// Skipping the second sum saves more than the branch costs.
#[inline(always)]
pub const fn adc(a: u64, b: u64, carry: bool) -> (u64, bool) {
    if carry { generic::adc(a, b, true) } else { a.overflowing_add(b) }
}

#[inline(always)]
pub const fn sbb(a: u64, b: u64, borrow: bool) -> (u64, bool) {
    if borrow { generic::sbb(a, b, true) } else { a.overflowing_sub(b) }
}

#[inline(always)]
pub const fn to_be_bytes<L: Limbs, B: Bytes>(a: &L) -> B {
    if !BYTEWISE {
        return generic::to_be_bytes(a);
    }
    let (mut out, mut i) = (B::ZERO, 0);
    while i < L::LEN {
        let (bytes, limb) = (part_mut(bytes_mut(&mut out), 8 * i, 8), view(a)[L::LEN - 1 - i]);
        unroll!(j < 8, { bytes[j] = (limb >> (56 - 8 * j)) as u8 });
        i += 1;
    }
    out
}

#[inline(always)]
pub const fn from_be_bytes<L: Limbs>(bytes: &[u8]) -> L {
    if !BYTEWISE {
        return generic::from_be_bytes(bytes);
    }
    let (mut out, mut i) = (L::ZERO, 0);
    while i < L::LEN {
        let (bytes, limb) = (part(bytes, 8 * i, 8), &mut view_mut(&mut out)[L::LEN - 1 - i]);
        unroll!(j < 8, { *limb |= (bytes[j] as u64) << (56 - 8 * j) });
        i += 1;
    }
    out
}
