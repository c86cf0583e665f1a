//! Products of many limbs by one.

use crate::limbs::slice::head_mut;
use crate::limbs::word::{mac, split, wide};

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

/// `out -= a × b` over the length of `a`; returns the borrow limb.
#[inline(always)]
pub const fn sub_mul(out: &mut [u64], a: &[u64], b: u64) -> u64 {
    let out = head_mut(out, a.len());
    let mut borrow = 0;
    let mut i = 0;
    while i < a.len() {
        // The incoming borrow is taken last, which keeps the chain between limbs short.
        let (low, high) = split(wide(a[i], b));
        let (rest, first) = out[i].overflowing_sub(low);
        let (rest, second) = rest.overflowing_sub(borrow);
        out[i] = rest;
        borrow = high + first as u64 + second as u64;
        i += 1;
    }
    borrow
}
