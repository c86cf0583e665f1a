//! Scientific notation.

use super::pad::pad;
use super::write::{self, Buffer};
use crate::int::{Int, Store};
use crate::width::{Bits, Bytes, Width, ascii, bytes_mut};
use core::fmt::{self, Formatter};

/// Rounds `digits` to its first `keep`, with ties to even. Returns whether that carried out of the
/// first digit, which leaves `1` and zeros.
fn round(digits: &mut [u8], keep: usize) -> bool {
    let (kept, dropped) = digits.split_at_mut(keep);
    let up = match dropped {
        [b'5', rest @ ..] => kept[keep - 1] % 2 == 1 || rest.iter().any(|&digit| digit != b'0'),
        [first, ..] => *first > b'5',
        [] => false,
    };
    if !up {
        return false;
    }
    let nines = kept.iter().rev().take_while(|&&digit| digit == b'9').count();
    kept[keep - nines..].fill(b'0');
    kept[(keep - nines).saturating_sub(1)] += 1;
    nines == keep
}

fn scientific(f: &mut Formatter<'_>, negative: bool, digits: &mut [u8], e: &str) -> fmt::Result {
    let decimals = f.precision().unwrap_or_else(|| ascii(&digits[1..]).trim_end_matches('0').len());
    let keep = digits.len().min(decimals + 1);
    let exponent = digits.len() - 1 + usize::from(round(digits, keep));
    let (first, rest) = ascii(&digits[..keep]).split_at(1);
    let point = if decimals > 0 { "." } else { "" };
    Int::<64, false>::from_limb(exponent as u64).with_decimal(|exponent| {
        pad(
            f,
            negative,
            &[(first, 0), (point, 0), (rest, decimals - rest.len()), (e, 0), (exponent, 0)],
        )
    })
}

impl<const BITS: usize, const SIGNED: bool> Int<BITS, SIGNED>
where
    Bits<BITS>: Width,
{
    fn fmt_scientific(&self, f: &mut Formatter<'_>, e: &str) -> fmt::Result {
        let mut buffer = <Buffer<Store<BITS>> as Bytes>::ZERO;
        let buffer = bytes_mut(&mut buffer);
        let start = write::digits(buffer, &self.unsigned_abs().0, 10, b'a');
        scientific(f, self.is_negative(), &mut buffer[start..], e)
    }
}

impl<const BITS: usize, const SIGNED: bool> fmt::LowerExp for Int<BITS, SIGNED>
where
    Bits<BITS>: Width,
{
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        self.fmt_scientific(f, "e")
    }
}

impl<const BITS: usize, const SIGNED: bool> fmt::UpperExp for Int<BITS, SIGNED>
where
    Bits<BITS>: Width,
{
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        self.fmt_scientific(f, "E")
    }
}
