//! Products of many limbs by one.

use crate::limbs::backend::mac;
use crate::limbs::slice::{head, head_mut};

/// `a = a × b + carry`; returns the limb that does not fit.
#[inline(always)]
pub const fn mul_1(a: &mut [u64], b: u64, mut carry: u64) -> u64 {
    let mut i = 0;
    while i < a.len() {
        (a[i], carry) = mac(a[i], b, 0, carry);
        i += 1;
    }
    carry
}

/// `out += a × b` over the length of `a`; returns the carry limb.
#[inline(always)]
pub const fn addmul_1(out: &mut [u64], a: &[u64], b: u64) -> u64 {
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
