//! Room for printed digits, which needs neither clearing beforehand nor a check afterward.

use super::{copy_exact, require};
use core::mem::MaybeUninit;
use core::ptr;

/// Text that grows from the end of a buffer toward its start.
pub struct Ascii<'a> {
    bytes: &'a mut [MaybeUninit<u8>],
    /// Every byte from here on is written, and is ASCII. It is at most the length of `bytes`.
    start: usize,
}

const LOW_BITS: u128 = u128::MAX / 255 * 0x7f;

impl<'a> Ascii<'a> {
    #[inline(always)]
    pub fn new<B>(room: &'a mut MaybeUninit<B>) -> Self {
        let bytes = ptr::slice_from_raw_parts_mut(room.as_mut_ptr().cast(), size_of::<B>());
        // SAFETY: these are the bytes of `room`, and neither type asks anything of them.
        Self { bytes: unsafe { &mut *bytes }, start: size_of::<B>() }
    }

    #[inline(always)]
    pub fn len(&self) -> usize {
        self.bytes.len() - self.start
    }

    /// Each of the `bytes` must be ASCII.
    #[inline(always)]
    fn prepend<const N: usize>(&mut self, bytes: [u8; N]) {
        require!(self.start >= N);
        self.start -= N;
        // SAFETY: they lie within the slice, and a byte array has no alignment.
        unsafe { *self.bytes.as_mut_ptr().add(self.start).cast() = bytes };
    }

    #[inline(always)]
    pub fn push_front(&mut self, byte: u8) {
        self.prepend([byte & 0x7f]);
    }

    /// Puts four bytes in front, the low one first.
    #[inline(always)]
    pub fn push_four(&mut self, word: u32) {
        self.prepend((word & LOW_BITS as u32).to_le_bytes());
    }

    #[inline(always)]
    pub fn push_eight(&mut self, word: u64) {
        self.prepend((word & LOW_BITS as u64).to_le_bytes());
    }

    #[inline(always)]
    #[allow(dead_code, reason = "for some backends")]
    pub fn push_sixteen(&mut self, bytes: [u8; 16]) {
        self.prepend((u128::from_ne_bytes(bytes) & LOW_BITS).to_ne_bytes());
    }

    /// Drops all but the last `len` bytes.
    #[inline(always)]
    pub fn keep(&mut self, len: usize) {
        require!(len <= self.len());
        self.start = self.bytes.len() - len;
    }

    #[inline(always)]
    pub fn set(&mut self, at: usize, byte: u8) {
        self.bytes[self.start..][at].write(byte & 0x7f);
    }

    #[inline(always)]
    pub fn text(&self) -> &str {
        // SAFETY: by the invariant of `start`; ASCII is valid UTF-8.
        unsafe {
            let first = self.bytes.as_ptr().add(self.start).cast();
            core::str::from_utf8_unchecked(&*ptr::slice_from_raw_parts(first, self.len()))
        }
    }
}

/// Copies `text` to an `out` of its length, and views that as text.
#[inline(always)]
pub fn copy_text<'a>(out: &'a mut [u8], text: &str) -> &'a str {
    copy_exact(out, text.as_bytes());
    // SAFETY: these are the bytes of a `str`.
    unsafe { core::str::from_utf8_unchecked(out) }
}

/// Views bytes that are ASCII as text. It clears the top bit of any that is not.
#[inline(always)]
pub fn as_text(bytes: &mut [u8]) -> &str {
    bytes.iter_mut().for_each(|byte| *byte &= 0x7f);
    // SAFETY: ASCII is valid UTF-8.
    unsafe { core::str::from_utf8_unchecked(bytes) }
}
