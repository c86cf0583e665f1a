//! Splits the modulus of a power into its odd part and a power of two, and picks a width for each.

use crate::limbs::pow::Exponent;
use crate::limbs::slice::{resized, significant, trimmed};
use crate::limbs::{COMPACT, add, arch, bits, div, mul, ring, shift};
use crate::width::{Limbs, view, view_mut};

/// `base^exponent mod m`, for `base < m` and an exponent above zero.
pub fn modular<L: Limbs>(base: &L, exponent: Exponent<'_>, m: &L) -> L {
    let twos = bits::trailing_zeros(view(m));
    if twos == 0 {
        return odd_modulus(base, exponent, m);
    }
    let (odd, low) = (shift::right(m, twos, 0), ring::pow(base, exponent, twos));
    if bits::length(&odd) == 1 {
        return low;
    }
    // Garner's formula: add the multiple of the odd part that makes the low bits right too.
    let mut power = odd_modulus(&div::remainder(base, &odd), exponent, &odd);
    let factor = ring::quotient(&add::wrapping::<true, L>(&low, &power), &odd, twos);
    mul::schoolbook::add_product(view_mut(&mut power), trimmed(view(&odd)), trimmed(view(&factor)));
    power
}

/// The work is done in the narrowest type that holds `m`.
fn odd_modulus<L: Limbs>(base: &L, exponent: Exponent<'_>, m: &L) -> L {
    match significant(view(m)) {
        ..=1 if const { !COMPACT && L::LEN > 1 } => narrowed::<L, 1>(base, exponent, m),
        ..=2 if const { !COMPACT && L::LEN > 2 } => narrowed::<L, 2>(base, exponent, m),
        ..=3 if const { !COMPACT && L::LEN > 3 } => narrowed::<L, 3>(base, exponent, m),
        ..=4 if const { !COMPACT && L::LEN > 4 } => narrowed::<L, 4>(base, exponent, m),
        ..=5 if const { !COMPACT && L::LEN > 5 } => narrowed::<L, 5>(base, exponent, m),
        ..=6 if const { !COMPACT && L::LEN > 6 } => narrowed::<L, 6>(base, exponent, m),
        ..=7 if const { !COMPACT && L::LEN > 7 } => narrowed::<L, 7>(base, exponent, m),
        ..=8 if const { !COMPACT && L::LEN > 8 } => narrowed::<L, 8>(base, exponent, m),
        ..=32 if const { L::LEN > 32 } => narrowed::<L, 32>(base, exponent, m),
        _ => arch::pow_odd_modulus(base, exponent, m),
    }
}

fn narrowed<L: Limbs, const N: usize>(base: &L, exponent: Exponent<'_>, m: &L) -> L {
    resized(&arch::pow_odd_modulus::<[u64; N]>(&resized(view(base)), exponent, &resized(view(m))))
}
