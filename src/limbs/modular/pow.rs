//! Powers to a public exponent, by a sliding window (Menezes, van Oorschot and Vanstone, "Handbook
//! of Applied Cryptography", algorithm 14.85). One loop serves every width and every kind of
//! product.

use super::{ExponentBits, Params};
use crate::limbs::{backend::tuning::POWER_TABLE, slice::resized};
use crate::width::{Limbs, view};

/// So many squarings, and then a product if there is a factor. A run is one call, and within it a
/// short value stays in registers.
#[derive(Clone, Copy)]
pub struct Run<'a> {
    pub squarings: u64,
    /// Empty if there is none. The length in a `None` would be old stack, and the optimizer may
    /// branch on it early.
    pub factor: &'a [u64],
}

impl<'a> Run<'a> {
    #[inline(always)]
    pub const fn times(factor: &'a [u64]) -> Self {
        Self { squarings: 0, factor }
    }

    /// Calls `step` for each product in turn, with no factor for a square.
    #[inline(always)]
    pub fn each(self, mut step: impl FnMut(Option<&[u64]>)) {
        for done in 0..self.squarings + u64::from(!self.factor.is_empty()) {
            step(Some(self.factor).filter(|_| done == self.squarings));
        }
    }

    /// Applies it to `x`, with a `mul` that takes no factor for a square.
    #[inline(always)]
    pub fn on<L: Limbs>(self, x: &mut [u64], mul: impl Fn(&L, Option<&L>) -> L) {
        let mut value = resized::<L>(&x[..L::LEN]);
        for _ in 0..self.squarings {
            value = mul(&value, None);
        }
        if let factor @ [_, ..] = self.factor {
            value = mul(&value, Some(&resized(&factor[..L::LEN])));
        }
        x[..L::LEN].copy_from_slice(view(&value));
    }
}

/// A wider window saves products, and costs twice the table.
#[inline]
const fn window_width(bits: u64) -> u64 {
    match bits {
        0..=20 => 1,
        _ if bits <= 64 || POWER_TABLE < 8 => 3,
        65..=240 => 4,
        _ => 5,
    }
}

/// Raises `x` to an exponent above zero, where `apply` applies a run to a value in place. `table`
/// has room for one value or more, and gains from up to [`POWER_TABLE`].
#[inline(never)]
pub fn power(
    x: &mut [u64],
    exponent: ExponentBits<'_>,
    table: &mut [u64],
    apply: &mut dyn FnMut(&mut [u64], Run<'_>),
) {
    let (n, mut width) = (x.len(), window_width(exponent.len));
    while n << (width - 1) > table.len() {
        width -= 1;
    }
    // Entry `i` is the power `2i + 1`.
    table[..n].copy_from_slice(x);
    if width > 1 {
        apply(x, Run { squarings: 1, factor: &[] });
    }
    let start = |i: usize| i.wrapping_mul(n);
    for i in 1..1 << (width - 1) {
        let (before, entry) = table[start(i - 1)..start(i + 1)].split_at_mut(n);
        entry.copy_from_slice(before);
        apply(entry, Run::times(x));
    }
    let entry = |value: usize| &table[start(value / 2)..][..n];
    let Some((mut position, first)) = exponent.window(exponent.len, width) else { unreachable!() };
    x.copy_from_slice(entry(first));
    while position > 0 {
        let next = exponent.window(position, width);
        let (start, factor) = next.map_or((0, &[][..]), |(start, value)| (start, entry(value)));
        apply(x, Run { squarings: position - start, factor });
        position = start;
    }
}

impl<L: Limbs> Params<L> {
    /// [`power`] for a `const fn`, which can call no closure and no kernel.
    #[inline(never)]
    pub const fn const_pow(&self, base: &L, exponent: ExponentBits<'_>) -> L {
        let (width, mut table, mut i) = (window_width(exponent.len), [*base; POWER_TABLE], 1);
        let square = if width > 1 { self.const_mul(base, None) } else { *base };
        while i < 1 << (width - 1) {
            (table[i], i) = (self.const_mul(&table[i - 1], Some(&square)), i + 1);
        }
        let Some((mut position, first)) = exponent.window(exponent.len, width) else {
            unreachable!()
        };
        let mut x = table[first / 2];
        while position > 0 {
            let next = exponent.window(position, width);
            while position > if let Some((start, _)) = next { start } else { 0 } {
                (x, position) = (self.const_mul(&x, None), position - 1);
            }
            if let Some((_, value)) = next {
                x = self.const_mul(&x, Some(&table[value / 2]));
            }
        }
        x
    }
}
