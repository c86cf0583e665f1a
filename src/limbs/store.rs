//! A whole value as its big-endian bytes, both ways.

use super::load::word;
use super::slice::{part, part_mut};
use super::target::{COMPACT, CONTRACT, SWAPS_BYTES};
use crate::width::{Bytes, Limbs, bytes_mut, to_bytes, view, view_mut};

#[inline(always)]
pub const fn to_be_bytes<L: Limbs, B: Bytes>(a: &L) -> B {
    if SWAPS_BYTES || COMPACT {
        return to_bytes(a, cfg!(target_endian = "little"), true);
    }
    let (mut out, mut i) = (B::ZERO, 0);
    while i < L::LEN {
        let (out, x, mut j) = (part_mut(bytes_mut(&mut out), 8 * i, 8), view(a)[L::LEN - 1 - i], 0);
        while j < 8 {
            out[j] = (x >> (56 - 8 * j)) as u8;
            j += 1;
        }
        i += 1;
    }
    out
}

#[inline(always)]
pub const fn from_be_bytes<L: Limbs>(bytes: &[u8]) -> L {
    let (mut out, mut i) = (L::ZERO, 0);
    while i < L::LEN {
        let limb = &mut view_mut(&mut out)[L::LEN - 1 - i];
        // WebAssembly loads a whole word at any address, and RISC-V only a byte.
        if SWAPS_BYTES || COMPACT || CONTRACT {
            *limb = word(bytes, 8 * i).swap_bytes();
        } else {
            let bytes = part(bytes, 8 * i, 8);
            unroll!(j < 8, { *limb |= (bytes[j] as u64) << (56 - 8 * j) });
        }
        i += 1;
    }
    out
}
