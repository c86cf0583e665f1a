//! A power for the compiler to work out. It stops a `const` after two million steps, and each call or turn of a
//! loop is one. So this takes one step for two products of limbs, where the quick code takes a dozen.

use super::redc::negated_inverse;
use crate::limbs::bits::length;
use crate::limbs::div;
use crate::limbs::slice::resized;
use crate::width::{Concat, Limbs, view, view_mut};

/// `base^exponent mod m`, for an odd `m` and an exponent above zero.
pub const fn pow<L: Limbs>(base: &L, exponent: &L, m: &L) -> L {
    let (form, inverse) = (div::remainder(&[L::ZERO, *base], m), negated_inverse(view(m)[0]));
    let (mut x, mut i, bits) = (form, length(exponent) as usize - 1, view(exponent));
    while i > 0 {
        i -= 1;
        x = product(&x, &x, m, inverse);
        if bits[i / 64] >> (i % 64) & 1 == 1 {
            x = product(&x, &form, m, inverse);
        }
    }
    product(&x, &resized(&[1]), m, inverse)
}

/// `a × b / R mod m`, with each row of the product beside one of the reduction.
const fn product<L: Limbs>(a: &L, b: &L, m: &L, inverse: u64) -> L {
    let (mut sum, a, b, limbs) = (Concat(L::ZERO, 0u64), view(a), view(b), view(m));
    let (t, mut i) = (view_mut(&mut sum), 0);
    while i < L::LEN {
        let (factor, mut j) = (b[i] as u128, 1);
        let mut row = a[0] as u128 * factor + t[0] as u128;
        let q = (row as u64 as u128 * inverse as u128) as u64 as u128;
        let mut cleared = limbs[0] as u128 * q + row as u64 as u128;
        while j < L::LEN {
            row = a[j] as u128 * factor + t[j] as u128 + (row >> 64);
            cleared = limbs[j] as u128 * q + row as u64 as u128 + (cleared >> 64);
            t[j - 1] = cleared as u64;
            j += 1;
        }
        let top = t[j] as u128 + (row >> 64) + (cleared >> 64);
        (t[j - 1], t[j], i) = (top as u64, (top >> 64) as u64, i + 1);
    }
    super::sum::reduce_once(&sum.0, sum.1 != 0, m)
}
