//! Limbs from runs of bytes of any length.

use super::slice::{self, part, set_low, tail, tail_mut};
use super::{unrolled, word::select};
use crate::limbs::backend::load_partial;
use crate::width::{Limbs, copy_exact, view_mut};

/// Eight bytes from `at` on, the first as the low one.
#[inline(always)]
pub const fn eight_bytes(bytes: &[u8], at: usize) -> u64 {
    let mut limb = [0; 8];
    copy_exact(&mut limb, part(bytes, at, 8));
    u64::from_le_bytes(limb)
}

/// The number that exactly the bytes of `L` make.
#[inline(always)]
pub const fn whole<L: Limbs>(bytes: &[u8], big_endian: bool) -> L {
    if big_endian {
        return crate::limbs::backend::from_be_bytes(bytes);
    }
    let mut out = L::ZERO;
    each_limb!(i < L::LEN, L, { view_mut(&mut out)[i] = eight_bytes(bytes, 8 * i) });
    out
}

/// The number that `bytes` make, which are no more than `L` holds, with `fill` above them.
#[inline(always)]
pub const fn number<L: Limbs>(bytes: &[u8], big_endian: bool, fill: u64) -> L {
    let (mut out, whole) = (L::ZERO, bytes.len() / 8);
    let (limbs, top) = (view_mut(&mut out), top_limb(bytes, big_endian, fill));
    if const { unrolled::<L>(4) } {
        unroll_short!(i < L::LEN, {
            limbs[i] =
                if i < whole { limb(bytes, i, big_endian) } else { select(i == whole, top, fill) };
        });
        return out;
    }
    slice::fill(limbs, fill);
    set_low(tail_mut(limbs, whole), top);
    let mut i = 0;
    while i < whole {
        limbs[i] = limb(bytes, i, big_endian);
        i += 1;
    }
    out
}

#[inline(always)]
const fn limb(bytes: &[u8], i: usize, big_endian: bool) -> u64 {
    if big_endian {
        eight_bytes(bytes, bytes.len() - 8 * i - 8).swap_bytes()
    } else {
        eight_bytes(bytes, 8 * i)
    }
}

/// The limb above the whole ones.
#[inline(always)]
const fn top_limb(bytes: &[u8], big_endian: bool, fill: u64) -> u64 {
    let (len, left) = (bytes.len(), bytes.len() % 8);
    if left == 0 {
        return fill;
    }
    let value = if !big_endian {
        load_partial(tail(bytes, len - left)) >> (64 - 8 * left)
    } else if len > 8 {
        eight_bytes(bytes, 0).swap_bytes() >> (64 - 8 * left)
    } else {
        load_partial(bytes).swap_bytes()
    };
    value | fill << (8 * left)
}
