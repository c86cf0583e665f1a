//! Powers that wrap.

use super::{low, low_square};
use crate::limbs::mode::{Minus, Plus};
use crate::limbs::{add::wrapping, backend::bit_length, backend::tuning::DENSE, bits::window};
use crate::limbs::{modular::twos, shift, slice::resized, unrolled};
use crate::width::{Limbs, view, view_mut};

/// The terms of the binomial series that [`wide`] takes.
const TERMS: u32 = 8;

/// `base^exponent`.
pub const fn short<L: Limbs>(base: &L, exponent: u32) -> L {
    let Some(top) = exponent.checked_ilog2() else { return resized(&[1]) };
    if const { unrolled::<L>(DENSE) } {
        let [power, square] = from_the_bottom(base, &[exponent as u64], top);
        return low(&power, &square);
    }
    // From the top, a short base stays a short factor.
    let (mut power, mut i) = (*base, top);
    while i > 0 {
        (power, i) = (low_square(&power), i - 1);
        if exponent >> i & 1 == 1 {
            power = low(&power, base);
        }
    }
    power
}

/// `base` to the exponent's lowest `bits` bits, and to `2^bits`. The squares do not wait for the
/// products.
#[inline(always)]
const fn from_the_bottom<L: Limbs>(base: &L, exponent: &[u64], bits: u32) -> [L; 2] {
    let (mut power, mut square, mut i) = (resized(&[1]), *base, 0);
    while i < bits {
        if window(exponent, i) & 1 == 1 {
            power = low(&power, &square);
        }
        (square, i) = (low(&square, &square), i + 1);
    }
    [power, square]
}

/// `base^exponent`, in a time that hardly grows with the exponent.
///
/// For an odd base, `z = base^(2^k) − 1` is a multiple of `2^(k + 2)`. With `k + 2` an eighth of
/// the width, `z^8` wraps to zero, so `(1 + z)^e` is eight terms of its binomial series, however
/// long `e` is.
pub const fn wide<L: Limbs>(base: &L, exponent: &L) -> L {
    let (bits, k, one) = (bit_length(exponent), 64 * L::LEN as u32 / TERMS - 2, resized(&[1]));
    if view(base)[0] & 1 == 0 && bits > 16 {
        return L::ZERO;
    }
    if bits <= 32 && (bits <= k + TERMS || view(base)[0] & 1 == 0) {
        return short(base, view(exponent)[0] as u32);
    }
    let is_long = bits > k + TERMS;
    let [power, square] = from_the_bottom(base, view(exponent), if is_long { k } else { bits });
    if !is_long {
        return power;
    }
    // By Horner's rule, each step is `1 + sum × (e − j + 1) × z / j`. The twos of `j` come out of
    // `z`. That leaves its top bits wrong, but another factor `z` wraps them away. The odd parts
    // gather in one denominator.
    let (z, e) = (wrapping::<Minus, L>(&square, &one), shift::right(exponent, k, 0));
    let (mut sum, mut denominator, mut j) = (one, 1, TERMS as u64 - 1);
    while j > 0 {
        let factor =
            low(&wrapping::<Minus, L>(&e, &resized(&[j - 1])), &halved(&z, j.trailing_zeros()));
        denominator *= j >> j.trailing_zeros();
        (sum, j) = (wrapping::<Plus, L>(&low(&sum, &factor), &resized(&[denominator])), j - 1);
    }
    twos::divide(view_mut(&mut sum), &[denominator], 64 * L::LEN as u32);
    low(&power, &sum)
}

/// `a / 2^times`, for under 64 times.
#[inline(always)]
const fn halved<L: Limbs>(a: &L, times: u32) -> L {
    let mut out = L::ZERO;
    shift::right_into(view_mut(&mut out), view(a), 0, times);
    out
}
