//! The formatting traits for whole digits, and `to_str_radix`.

use super::error::BufferTooSmall;
use super::pad::{is_plain, pad_integral};
use super::parse::checked_radix;
use crate::int::{Int, Store};
use crate::limbs::slice::{fits, to_u128};
use crate::limbs::text::write::{self, BinaryBuffer, Buffer};
use crate::width::{Ascii, Bits, Bytes, Width, copy_text};
use core::fmt::{self, Formatter};
use core::mem::MaybeUninit;

/// # Printing
impl<const BITS: usize, const SIGNED: bool> Int<BITS, SIGNED>
where
    Bits<BITS>: Width,
{
    /// Writes the value in `radix` at the start of `buffer`, without `core::fmt`, and returns that
    /// text: a minus sign if negative, then lowercase digits.
    ///
    /// # Errors
    ///
    /// If `buffer` is shorter than the text. `BITS + 1` bytes are enough for any radix.
    ///
    /// # Panics
    ///
    /// If `radix` is not from 2 to 36.
    ///
    /// ```
    /// # use gint::I256;
    /// let mut buffer = [0; 80];
    /// assert_eq!(I256::from(-255).to_str_radix(16, &mut buffer), Ok("-ff"));
    /// ```
    #[doc(alias("to_string"))]
    #[inline]
    #[track_caller]
    pub fn to_str_radix(self, radix: u32, buffer: &mut [u8]) -> Result<&str, BufferTooSmall> {
        let radix = checked_radix(radix);
        let copy = move |text: &str| {
            let buffer = buffer;
            let out = buffer.get_mut(..text.len()).ok_or(BufferTooSmall { needed: text.len() })?;
            Ok(copy_text(out, text))
        };
        if radix >= 8 {
            self.with_text::<Buffer<Store<BITS>>, _>(radix, b"", copy)
        } else {
            self.with_text::<BinaryBuffer<Store<BITS>>, _>(radix, b"", copy)
        }
    }

    /// Calls `then` with the sign, `prefix` and the digits of the magnitude.
    #[inline(always)]
    pub(crate) fn with_text<B: Bytes, T>(
        &self,
        radix: u8,
        prefix: &[u8],
        then: impl FnOnce(&str) -> T,
    ) -> T {
        self.with_digits::<B, T>(radix, |text| {
            prefix.iter().rev().for_each(|&byte| text.push_front(byte));
            if SIGNED {
                text.push_front(b'-');
                text.keep(text.len() - usize::from(!self.is_negative()));
            }
            then(text.text())
        })
    }

    /// Calls `then` with the magnitude's digits, which have the rest of a `B` in front to grow into.
    #[inline(always)]
    pub(super) fn with_digits<B: Bytes, T>(
        &self,
        radix: u8,
        then: impl FnOnce(&mut Ascii<'_>) -> T,
    ) -> T {
        let mut room = MaybeUninit::<B>::uninit();
        let mut text = Ascii::new(&mut room);
        write::digits(&mut text, &self.unsigned_abs().0, radix, b'a');
        then(&mut text)
    }

    /// Calls `then` with the decimal digits of the magnitude.
    #[inline(always)]
    pub(super) fn with_decimal<T>(&self, then: impl FnOnce(&str) -> T) -> T {
        self.with_digits::<Buffer<Store<BITS>>, T>(10, |digits| then(digits.text()))
    }

    /// Formats the two's complement, as the native integers do in these radixes.
    #[inline(always)]
    fn fmt_bits<B: Bytes>(
        &self,
        f: &mut Formatter<'_>,
        radix: u8,
        ten: u8,
        prefix: &str,
    ) -> fmt::Result {
        let mut room = MaybeUninit::<B>::uninit();
        let mut digits = Ascii::new(&mut room);
        write::digits(&mut digits, &self.0, radix, ten);
        pad_integral(f, false, prefix, digits.text())
    }
}

impl<const BITS: usize, const SIGNED: bool> fmt::Display for Int<BITS, SIGNED>
where
    Bits<BITS>: Width,
{
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        // The standard library comes optimized, even to a debug build.
        if !cfg!(gint_optimized) && !self.is_negative() && fits(&self.0, 2) {
            return fmt::Display::fmt(&to_u128(&self.0), f);
        }
        self.with_text::<Buffer<Store<BITS>>, _>(10, b"", |text| match text.strip_prefix('-') {
            _ if is_plain(f) => f.write_str(text),
            digits => f.pad_integral(digits.is_none(), "", digits.unwrap_or(text)),
        })
    }
}

impl<const BITS: usize, const SIGNED: bool> fmt::Debug for Int<BITS, SIGNED>
where
    Bits<BITS>: Width,
{
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        // Stable Rust has no other way to see `{:x?}` and `{:X?}`.
        #[allow(deprecated)]
        match f.flags() >> 4 & 3 {
            0 => fmt::Display::fmt(self, f),
            2 => fmt::UpperHex::fmt(self, f),
            _ => fmt::LowerHex::fmt(self, f),
        }
    }
}

impl<const BITS: usize, const SIGNED: bool> fmt::LowerHex for Int<BITS, SIGNED>
where
    Bits<BITS>: Width,
{
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        self.fmt_bits::<Buffer<Store<BITS>>>(f, 16, b'a', "0x")
    }
}

impl<const BITS: usize, const SIGNED: bool> fmt::UpperHex for Int<BITS, SIGNED>
where
    Bits<BITS>: Width,
{
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        self.fmt_bits::<Buffer<Store<BITS>>>(f, 16, b'A', "0x")
    }
}

impl<const BITS: usize, const SIGNED: bool> fmt::Octal for Int<BITS, SIGNED>
where
    Bits<BITS>: Width,
{
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        self.fmt_bits::<Buffer<Store<BITS>>>(f, 8, b'a', "0o")
    }
}

impl<const BITS: usize, const SIGNED: bool> fmt::Binary for Int<BITS, SIGNED>
where
    Bits<BITS>: Width,
{
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        self.fmt_bits::<BinaryBuffer<Store<BITS>>>(f, 2, b'a', "0b")
    }
}
