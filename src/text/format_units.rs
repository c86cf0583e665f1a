//! Amounts with a decimal point.

use super::error::BufferTooSmall;
use super::pad::pad;
use crate::int::{Int, Store};
use crate::limbs::text::write::{self, Buffer};
use crate::limbs::{backend::COMPACT, div, ten};
use crate::width::{Ascii, Bits, Limbs, Width, as_text};
use core::fmt::{self, Formatter};
use core::mem::MaybeUninit;

/// An amount that displays with a decimal point. Made by [`Int::format_units`].
#[derive(Clone, Copy, Debug)]
pub struct Units<const BITS: usize, const SIGNED: bool>
where
    Bits<BITS>: Width,
{
    value: Int<BITS, SIGNED>,
    decimals: u32,
}

/// # Printing amounts
impl<const BITS: usize, const SIGNED: bool> Int<BITS, SIGNED>
where
    Bits<BITS>: Width,
{
    /// Displays `self / 10^decimals` exactly, with no trailing zeros: the inverse of
    /// [`parse_units`](Self::parse_units).
    ///
    /// A precision pads with zeros or truncates; it never rounds. Width, fill and sign flags work
    /// as for integers.
    ///
    /// ```
    /// # use gint::U256;
    /// let amount = U256::from(1_234_500).format_units(3);
    /// assert_eq!(amount.to_string(), "1234.5");
    /// assert_eq!(format!("{amount:.2} {amount:.0}"), "1234.50 1234");
    /// ```
    #[inline]
    #[must_use]
    pub const fn format_units(self, decimals: u32) -> Units<BITS, SIGNED> {
        Units { value: self, decimals }
    }
}

/// Writes an amount whose unit fits a limb, with no padding, in one piece.
#[inline(always)]
fn plain<L: Limbs>(
    f: &mut Formatter<'_>,
    negative: bool,
    (whole, fraction): (L, u64),
    decimals: u32,
) -> fmt::Result {
    let mut room = MaybeUninit::<Buffer<L>>::uninit();
    let mut text = Ascii::new(&mut room);
    write::limb_digits(&mut text, fraction, decimals as usize);
    let needed = || text.text().bytes().rposition(|digit| digit != b'0').map_or(0, |last| last + 1);
    let shown = f.precision().unwrap_or_else(needed);
    text.push_front(b'.');
    write::digits(&mut text, &whole, 10, b'a');
    if negative {
        text.push_front(b'-');
    }
    f.write_str(&text.text()[..text.len() + shown - decimals as usize - usize::from(shown == 0)])
}

#[inline]
fn with_point(f: &mut Formatter<'_>, negative: bool, digits: &str, decimals: usize) -> fmt::Result {
    let (whole, fraction) = digits.split_at(digits.len().saturating_sub(decimals));
    let leading = decimals - fraction.len();
    let fraction = fraction.trim_end_matches('0');
    let shown =
        f.precision().unwrap_or(if fraction.is_empty() { 0 } else { leading + fraction.len() });
    let leading = leading.min(shown);
    let fraction = &fraction[..fraction.len().min(shown - leading)];
    let point = if shown > 0 { "." } else { "" };
    pad(
        f,
        negative,
        &[
            (whole, usize::from(whole.is_empty())),
            (point, leading),
            (fraction, shown - leading - fraction.len()),
        ],
    )
}

/// Writes the amount whose magnitude has these `digits`, the last `decimals` of them after the point.
#[inline]
fn write_amount<'a>(
    buffer: &'a mut [u8],
    negative: bool,
    digits: &[u8],
    decimals: u32,
) -> Result<&'a str, BufferTooSmall> {
    let decimals = usize::try_from(decimals).unwrap_or(usize::MAX);
    let (whole, mut fraction) =
        digits.split_at_checked(digits.len().saturating_sub(decimals)).unwrap_or((digits, &[]));
    let zeros = decimals.saturating_sub(fraction.len());
    while let [rest @ .., b'0'] = fraction {
        fraction = rest;
    }
    let (sign, whole): (&[u8], &[u8]) =
        (if negative { b"-" } else { b"" }, if whole.is_empty() { b"0" } else { whole });
    let (point, zeros): (&[u8], usize) = if fraction.is_empty() { (b"", 0) } else { (b".", zeros) };
    let needed = zeros.saturating_add(sign.len() + whole.len() + point.len() + fraction.len());
    let out = buffer.get_mut(..needed).ok_or(BufferTooSmall { needed })?;
    out.fill(b'0');
    out.iter_mut().zip(sign.iter().chain(whole).chain(point)).for_each(|(out, &byte)| *out = byte);
    out.iter_mut().rev().zip(fraction.iter().rev()).for_each(|(out, &byte)| *out = byte);
    Ok(as_text(out))
}

impl<const BITS: usize, const SIGNED: bool> Units<BITS, SIGNED>
where
    Bits<BITS>: Width,
{
    /// Writes what `Display` prints with no flags at the start of `buffer`, without `core::fmt`, and returns that text.
    ///
    /// # Errors
    ///
    /// If `buffer` is shorter than the text.
    ///
    /// ```
    /// # use gint::U256;
    /// let mut buffer = [0; 80];
    /// assert_eq!(U256::from(1_234_500).format_units(3).to_str(&mut buffer), Ok("1234.5"));
    /// ```
    #[inline]
    pub fn to_str(self, buffer: &mut [u8]) -> Result<&str, BufferTooSmall> {
        self.value.with_decimal(|digits| {
            write_amount(buffer, self.value.is_negative(), digits.as_bytes(), self.decimals)
        })
    }

    /// Displays it, with `split` to divide a magnitude by a unit that fits a limb.
    #[inline(always)]
    pub(crate) fn display(
        &self,
        f: &mut Formatter<'_>,
        split: impl FnOnce(&Store<BITS>) -> (Store<BITS>, u64),
    ) -> fmt::Result {
        let decimals = usize::try_from(self.decimals).map_err(|_| fmt::Error)?;
        let negative = self.value.is_negative();
        let unpadded = f.width().is_none() && !f.sign_plus() && f.precision() <= Some(decimals);
        if !COMPACT && unpadded && decimals <= 19 {
            return plain(f, negative, split(&self.value.unsigned_abs().0), self.decimals);
        }
        self.value.with_decimal(|digits| with_point(f, negative, digits, decimals))
    }
}

impl<const BITS: usize, const SIGNED: bool> fmt::Display for Units<BITS, SIGNED>
where
    Bits<BITS>: Width,
{
    #[inline]
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        self.display(f, |a| div::div_rem(a, &ten::in_limb(self.decimals)))
    }
}
