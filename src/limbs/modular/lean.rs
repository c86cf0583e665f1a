//! A power for the compiler to work out. It stops a `const` after two million steps, and each call or turn of a
//! loop is one. So this takes one step for two products of limbs, where the quick code takes a dozen.

use super::redc::negated_inverse;
use crate::limbs::add::chain;
use crate::limbs::bits::length;
use crate::limbs::cmp::compare;
use crate::limbs::div;
use crate::limbs::slice::limb;
use crate::width::{Limbs, view, view_mut};

/// `base^exponent mod m`, for an odd `m` and an exponent above zero.
pub const fn pow<L: Limbs>(base: &L, exponent: &L, m: &L) -> L {
    let (form, inverse) = (div::remainder(&[L::ZERO, *base], m), negated_inverse(view(m)[0]));
    let (mut x, mut i, bits) = (form, length(exponent) as usize - 1, view(exponent));
    while i > 0 {
        i -= 1;
        x = product(&x, view(&x), m, inverse);
        if bits[i / 64] >> (i % 64) & 1 == 1 {
            x = product(&x, view(&form), m, inverse);
        }
    }
    product(&x, &[1], m, inverse)
}

/// `a × b / R mod m`, with each row of the product beside one of the reduction. It needs no scratch either, so a
/// 32-bit processor takes it into a long form and back.
#[inline(always)]
pub const fn product<L: Limbs>(a: &L, b: &[u64], m: &L, inverse: u64) -> L {
    let mut out = L::ZERO;
    accumulate(view_mut(&mut out), view(a), b, view(m), inverse);
    out
}

#[inline(never)]
const fn accumulate(t: &mut [u64], a: &[u64], b: &[u64], m: &[u64], inverse: u64) {
    let (n, mut top, mut i) = (t.len(), 0, 0);
    assert!(a.len() == n && m.len() == n && n > 0);
    while i < n {
        let (factor, mut j) = (limb(b, i), 0);
        let q = a[0].wrapping_mul(factor).wrapping_add(t[0]).wrapping_mul(inverse);
        let (mut row, mut cleared) = (0u128, 0u128);
        while j < n {
            row = a[j] as u128 * factor as u128 + t[j] as u128 + (row >> 64);
            cleared = m[j] as u128 * q as u128 + row as u64 as u128 + (cleared >> 64);
            // The first limb is zero, and the next takes its place.
            t[j - (j > 0) as usize] = cleared as u64;
            j += 1;
        }
        let sum = top as u128 + (row >> 64) + (cleared >> 64);
        (t[n - 1], top, i) = (sum as u64, (sum >> 64) as u64, i + 1);
    }
    if top != 0 || !compare(t, m).is_lt() {
        chain::<true>(t, m, false);
    }
}
