//! Limbs from runs of bytes of any length.

use super::NARROW;
use super::slice::{head, part, tail};
use super::word::min;
use crate::width::copy_exact;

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

/// Writes the number that `bytes` make, which are no more than `out` holds. The rest of its
/// top limb comes from `fill`.
#[inline(always)]
pub const fn number(out: &mut [u64], bytes: &[u8], big_endian: bool, fill: u64) {
    let (len, mut i) = (bytes.len(), 0);
    while i < len / 8 {
        out[i] = if big_endian { word(bytes, len - 8 * i - 8).swap_bytes() } else { word(bytes, 8 * i) };
        i += 1;
    }
    let left = len % 8;
    if left > 0 {
        let spare = 64 - 8 * left;
        let value = if !big_endian {
            top_aligned(tail(bytes, len - left)) >> spare
        } else if NARROW {
            let (mut value, mut rest) = (0, head(bytes, left));
            while let [first, others @ ..] = rest {
                (value, rest) = (value << 8 | *first as u64, others);
            }
            value
        } else if len > 8 {
            word(bytes, 0).swap_bytes() >> spare
        } else {
            top_aligned(bytes).swap_bytes()
        };
        out[i] = value | fill << (8 * left);
    }
}
