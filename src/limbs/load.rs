//! Limbs from runs of bytes of any length.

use super::slice::{self, head, part, set_low, tail, tail_mut};
use super::word::{min, select};
use super::{NARROW, unrolled};
use crate::width::{Limbs, copy_exact, view_mut};

/// Eight bytes from `at` on, the first as the low one.
#[inline(always)]
pub const fn word(bytes: &[u8], at: usize) -> u64 {
    let mut word = [0; 8];
    copy_exact(&mut word, part(bytes, at, 8));
    u64::from_le_bytes(word)
}

/// From one to eight `bytes` as the top of a word, the last as the highest, with zeros below.
#[inline(always)]
pub const fn top_aligned(bytes: &[u8]) -> u64 {
    let (mut word, len) = (0, bytes.len());
    if NARROW {
        let mut rest = bytes;
        while let [first, ..] = *rest {
            (word, rest) = (word >> 8 | (first as u64) << 56, tail(rest, 1));
        }
        return word;
    }
    // Reading the last byte again costs less than a branch on the length.
    unroll!(i < 8, { word |= (bytes[min(i, len - 1)] as u64) << (8 * i) });
    word << (64 - 8 * len)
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
    if big_endian { word(bytes, bytes.len() - 8 * i - 8).swap_bytes() } else { word(bytes, 8 * i) }
}

/// The limb above the whole ones.
#[inline(always)]
const fn top_limb(bytes: &[u8], big_endian: bool, fill: u64) -> u64 {
    let (len, left) = (bytes.len(), bytes.len() % 8);
    if left == 0 {
        return fill;
    }
    let value = if !big_endian {
        top_aligned(tail(bytes, len - left)) >> (64 - 8 * left)
    } else if NARROW {
        let (mut value, mut rest) = (0, head(bytes, left));
        while let [first, others @ ..] = rest {
            (value, rest) = (value << 8 | *first as u64, others);
        }
        value
    } else if len > 8 {
        word(bytes, 0).swap_bytes() >> (64 - 8 * left)
    } else {
        top_aligned(bytes).swap_bytes()
    };
    value | fill << (8 * left)
}
