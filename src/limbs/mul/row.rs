//! Products of many limbs by one.

use crate::limbs::add::chain;
use crate::limbs::slice::{head, head_mut, tail, tail_mut};
use crate::limbs::target::STRIPS;
use crate::limbs::word::{adc, mac, split, wide};

/// `a = a × b + carry`; returns the limb that does not fit.
#[inline(always)]
pub const fn scale(a: &mut [u64], b: u64, mut carry: u64) -> u64 {
    let mut i = 0;
    while i < a.len() {
        (a[i], carry) = mac(a[i], b, 0, carry);
        i += 1;
    }
    carry
}

/// `out += a × b` over the length of `a`; returns the carry limb.
#[inline(always)]
pub const fn add_mul(out: &mut [u64], a: &[u64], b: u64) -> u64 {
    let out = head_mut(out, a.len());
    let mut carry = 0;
    let mut i = 0;
    while i < a.len() {
        (out[i], carry) = mac(a[i], b, out[i], carry);
        i += 1;
    }
    carry
}

/// Writes `from − a × b`, wrapped, over the length of `a`.
#[inline(always)]
pub const fn difference(out: &mut [u64], from: &[u64], a: &[u64], b: u64) {
    let (out, from, mut carry) = (head_mut(out, a.len()), head(from, a.len()), 0);
    let mut i = 0;
    while i < a.len() {
        // `x − y = !(!x + y)`.
        (out[i], carry) = mac(a[i], b, !from[i], carry);
        out[i] = !out[i];
        i += 1;
    }
}

/// `out -= a × b` over the length of `a`; returns the borrow limb.
#[cfg_attr(gint_optimized, inline(always))]
pub const fn sub_mul(out: &mut [u64], mut a: &[u64], b: u64) -> u64 {
    let (mut out, mut borrow) = (head_mut(out, a.len()), 0);
    while STRIPS && a.len() >= 4 {
        borrow = sub_mul_block::<4>(out, a, b, borrow);
        (out, a) = (tail_mut(out, 4), tail(a, 4));
    }
    if STRIPS && a.len() >= 2 {
        borrow = sub_mul_block::<2>(out, a, b, borrow);
        (out, a) = (tail_mut(out, 2), tail(a, 2));
    }
    let mut i = 0;
    while i < a.len() {
        if STRIPS {
            borrow = sub_mul_block::<1>(tail_mut(out, i), &[a[i]], b, borrow);
        } else {
            // `x − y = !(!x + y)`.
            (out[i], borrow) = mac(a[i], b, !out[i], borrow);
            out[i] = !out[i];
        }
        i += 1;
    }
    borrow
}

/// With the products made first, the rest is two plain carry chains.
#[inline(always)]
const fn sub_mul_block<const N: usize>(out: &mut [u64], a: &[u64], b: u64, mut below: u64) -> u64 {
    let (mut low, mut high, mut carry) = ([0; N], [0; N], false);
    let mut i = 0;
    while i < N {
        (low[i], high[i]) = split(wide(a[i], b));
        i += 1;
    }
    let mut i = 0;
    while i < N {
        (low[i], carry) = adc(low[i], below, carry);
        below = high[i];
        i += 1;
    }
    let top = adc(below, 0, carry).0;
    adc(top, 0, chain::<true>(out, &low, false)).0
}
