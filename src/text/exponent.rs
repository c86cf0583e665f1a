//! Scientific notation.

use super::pad::pad;
use crate::int::{Int, Store};
use crate::limbs::text::write::Buffer;
use crate::width::{Ascii, Bits, Width};
use core::fmt::{self, Formatter};

/// Rounds `digits` to its first `keep`, with ties to even. Returns whether that carried out of the
/// first digit, which leaves `1` and zeros.
#[inline]
fn round(digits: &mut Ascii<'_>, keep: usize) -> bool {
    let (kept, dropped) = digits.text().as_bytes().split_at(keep);
    let up = match dropped {
        [b'5', rest @ ..] => kept[keep - 1] % 2 == 1 || rest.iter().any(|&digit| digit != b'0'),
        [first, ..] => *first > b'5',
        [] => false,
    };
    if !up {
        return false;
    }
    let last = kept.iter().rposition(|&digit| digit != b'9');
    let (at, raised) = last.map_or((0, b'1'), |at| (at, kept[at] + 1));
    digits.set(at, raised);
    (at + 1..keep).for_each(|at| digits.set(at, b'0'));
    last.is_none()
}

/// With a `scale`, the digits count units of 10^−`scale`, and a precision truncates them.
#[inline]
fn scientific(
    f: &mut Formatter<'_>,
    negative: bool,
    digits: &mut Ascii<'_>,
    scale: Option<u32>,
    e: &str,
) -> fmt::Result {
    let decimals = f.precision().unwrap_or_else(|| digits.text()[1..].trim_end_matches('0').len());
    let (keep, length) = (digits.len().min(decimals + 1), digits.len() as i64);
    let exponent = match scale {
        Some(_) if digits.text() == "0" => 0,
        Some(scale) => length - 1 - i64::from(scale),
        None => length - 1 + i64::from(round(digits, keep)),
    };
    let (first, rest) = digits.text()[..keep].split_at(1);
    let point = if decimals > 0 { "." } else { "" };
    Int::<64, true>::from_i64(exponent).with_text::<Buffer<u64>, _>(10, b"", |exponent| {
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
    pub(crate) fn fmt_scientific(
        &self,
        f: &mut Formatter<'_>,
        scale: Option<u32>,
        e: &str,
    ) -> fmt::Result {
        self.with_digits::<Buffer<Store<BITS>>, _>(10, |digits| {
            scientific(f, self.is_negative(), digits, scale, e)
        })
    }
}

impl<const BITS: usize, const SIGNED: bool> fmt::LowerExp for Int<BITS, SIGNED>
where
    Bits<BITS>: Width,
{
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        self.fmt_scientific(f, None, "e")
    }
}

impl<const BITS: usize, const SIGNED: bool> fmt::UpperExp for Int<BITS, SIGNED>
where
    Bits<BITS>: Width,
{
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        self.fmt_scientific(f, None, "E")
    }
}
