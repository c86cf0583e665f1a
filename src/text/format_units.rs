//! Amounts with a decimal point.

use super::pad::pad;
use crate::int::Int;
use crate::width::{Bits, Width};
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
        self.value.with_decimal(|digits| {
            with_point(f, self.value.is_negative(), digits, self.decimals as usize)
        })
    }
}
