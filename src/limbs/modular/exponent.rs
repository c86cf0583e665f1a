//! An exponent of any length, read where it lies.

use crate::limbs::bits::{bit_len, window};
use crate::limbs::{load::eight_bytes, word::normalizing_shift};

#[derive(Clone, Copy)]
pub struct ExponentBits<'a> {
    limbs: &'a [u64],
    /// Big-endian. If there are any, they stand in for the limbs.
    bytes: &'a [u8],
    /// Its length in bits. Any higher ones are not part of it.
    pub len: u64,
}

impl<'a> ExponentBits<'a> {
    #[inline]
    pub const fn new(limbs: &'a [u64]) -> Self {
        Self { limbs, bytes: &[], len: bit_len(limbs) as u64 }
    }

    #[cfg(feature = "modexp")]
    pub const fn from_be_bytes(bytes: &'a [u8]) -> Self {
        Self { limbs: &[], bytes, len: u64::MAX }.low(8 * bytes.len() as u64)
    }

    /// The bits from `start` up to `end`, which are at most 32.
    #[inline]
    pub const fn bits(&self, start: u64, end: u64) -> u64 {
        let mask = (1 << (end - start)) - 1;
        if !cfg!(feature = "modexp") || self.bytes.is_empty() {
            return window(self.limbs, start as u32) & mask;
        }
        if let Some(at) = (self.bytes.len() - (start / 8) as usize).checked_sub(8) {
            return eight_bytes(self.bytes, at).swap_bytes() >> (start % 8) & mask;
        }
        let (mut bits, mut i) = (0, end.div_ceil(8) as usize);
        while i > (start / 8) as usize {
            bits = bits << 8 | self.bytes[self.bytes.len() - i] as u64;
            i -= 1;
        }
        bits >> (start % 8) & mask
    }

    /// The highest run of at most `width` bits below `end` that starts and ends with a one: where
    /// it starts, and its value.
    #[inline]
    pub const fn window(&self, mut end: u64, width: u64) -> Option<(u64, usize)> {
        while end > 0 {
            let start = end.saturating_sub(32);
            let bits = self.bits(start, end) as u32;
            let len = if bits == 0 { 0 } else { 64 - normalizing_shift(bits as u64) };
            if len >= width as u32 || start == 0 && len > 0 {
                let below = len.saturating_sub(width as u32);
                let below = below + (bits >> below).trailing_zeros();
                return Some((start + below as u64, (bits >> below) as usize));
            }
            // The run may go on below what was read.
            end = start + len as u64;
        }
        None
    }

    /// Its lowest `len` bits.
    #[inline]
    pub const fn low(self, len: u64) -> Self {
        let mut end = if len < self.len { len } else { self.len };
        while end > 0 {
            let start = end.saturating_sub(32);
            if let Some(top) = self.bits(start, end).checked_ilog2() {
                return Self { len: start + top as u64 + 1, ..self };
            }
            end = start;
        }
        Self { len: 0, ..self }
    }
}
