//! Amounts with a decimal point.

use super::pad::pad;
use super::write::Buffer;
use crate::int::{Int, Store};
use crate::limbs::COMPACT;
use crate::width::{Ascii, Bits, Width};
use core::fmt::{self, Formatter};

/// An amount that displays with a decimal point. Made by [`Int::format_units`].
#[derive(Clone, Copy, Debug)]
pub struct Units<const BITS: usize, const SIGNED: bool>
where
    Bits<BITS>: Width,
{
    value: Int<BITS, SIGNED>,
    decimals: u32,
}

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

/// [`with_point`] in two writes, where the leading zeros have room and no flag adds anything.
#[inline]
fn in_place(
    f: &mut Formatter<'_>,
    negative: bool,
    text: &mut Ascii<'_>,
    decimals: usize,
) -> fmt::Result {
    let len = text.len().max(decimals + 1);
    text.push_sixteen([b'0'; 16]);
    while text.len() < len {
        text.push_eight(u64::from_ne_bytes([b'0'; 8]));
    }
    text.keep(len);
    if negative {
        text.push_front(b'-');
    }
    f.write_str(&text.text()[..text.len() - decimals])?;
    text.keep(decimals);
    let needed = || text.text().bytes().rposition(|digit| digit != b'0').map_or(0, |last| last + 1);
    let shown = f.precision().unwrap_or_else(needed);
    text.push_front(b'.');
    if shown == 0 { Ok(()) } else { f.write_str(&text.text()[..=shown]) }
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

impl<const BITS: usize, const SIGNED: bool> fmt::Display for Units<BITS, SIGNED>
where
    Bits<BITS>: Width,
{
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        let (negative, decimals) = (self.value.is_negative(), self.decimals as usize);
        self.value.with_digits::<Buffer<Store<BITS>>, _>(10, |digits| {
            let plain = f.width().is_none() && !f.sign_plus() && f.precision() <= Some(decimals);
            if !COMPACT && plain && decimals <= 3 * BITS / 8 {
                in_place(f, negative, digits, decimals)
            } else {
                with_point(f, negative, digits.text(), decimals)
            }
        })
    }
}
