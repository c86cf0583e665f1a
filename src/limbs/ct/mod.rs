//! Constant time: no branch, address or divide here depends on the value of a limb.
//!
//! A condition is a *mask*, all ones or zero, that has passed through [`opaque`]. Lengths and shift
//! amounts are public. `docs/secrets.md` lists the files outside this folder that a secret passes
//! through.
#![cfg_attr(not(feature = "ct"), allow(dead_code))]

#[cfg(feature = "ct")]
pub mod div;
#[cfg(feature = "ct")]
pub mod inverse;
#[cfg(feature = "ct")]
pub mod pow;
#[cfg(feature = "ct")]
pub mod ring;
#[cfg(feature = "ct")]
pub mod sqrt;
#[cfg(all(test, feature = "ct"))]
mod tests;

use super::{mul::basecase, slice::any_bits, unrolled};
use crate::limbs::backend::tuning::CARRY_BLOCK;
use crate::limbs::backend::{self, opaque, secret_adc, secret_mac};
use crate::limbs::mode::{Minus, Plus, Sign};
use crate::width::{Limbs, view, view_mut};

/// The mask of the lowest bit.
#[inline(always)]
pub fn low_bit_mask(bit: u64) -> u64 {
    opaque((backend::mask_source(bit) & 1).wrapping_neg())
}

/// The mask of the highest bit.
#[inline(always)]
pub fn sign_mask(x: u64) -> u64 {
    opaque((backend::mask_source(x) as i64 >> 63) as u64)
}

#[inline(always)]
pub fn zero_mask(a: &[u64]) -> u64 {
    let any = any_bits(a);
    sign_mask(!any & any.wrapping_sub(1))
}

#[inline(always)]
pub fn equal_mask<L: Limbs>(a: &L, b: &L) -> u64 {
    zero_mask(&[view(a).iter().zip(view(b)).fold(0, |any, (a, b)| any | a ^ b)])
}

/// `a ±= b & mask` over the length of `b`; returns the carry.
#[inline(always)]
pub fn masked_chain<S: Sign>(a: &mut [u64], b: &[u64], mask: u64) -> u64 {
    let mut carry = 0;
    if CARRY_BLOCK == 1 {
        debug_assert!(a.len() >= b.len());
        for (a, b) in a.iter_mut().zip(b) {
            (*a, carry) = secret_adc::<S>(*a, b & mask, carry);
        }
        return carry;
    }
    let mut run = |a: &mut [u64], b: &[u64]| {
        // Masking first leaves one chain, whose carry stays in the processor's flag.
        let mut masked = [0; CARRY_BLOCK];
        for i in 0..b.len() {
            masked[i] = b[i] & mask;
        }
        for i in 0..b.len() {
            (a[i], carry) = secret_adc::<S>(a[i], masked[i], carry);
        }
    };
    let whole = b.len() / CARRY_BLOCK * CARRY_BLOCK;
    for i in 0..whole / CARRY_BLOCK {
        run(&mut a[CARRY_BLOCK * i..][..CARRY_BLOCK], &b[CARRY_BLOCK * i..][..CARRY_BLOCK]);
    }
    run(&mut a[whole..b.len()], &b[whole..]);
    carry
}

/// `a ± b` and the carry.
#[inline(always)]
pub fn carrying<S: Sign, L: Limbs>(a: &L, b: &L) -> (L, u64) {
    let mut out = *a;
    let carry = masked_chain::<S>(view_mut(&mut out), view(b), u64::MAX);
    (out, opaque(carry))
}

/// `yes` where the mask is set, and else `no`.
#[inline(always)]
pub fn choose<L: Limbs>(mask: u64, yes: &L, no: &L) -> L {
    let mut out = *no;
    assign(mask, &mut out, yes);
    out
}

/// `a − b` if that is not negative, and else `other`. With a `carry`, `a` has that for a limb on
/// top.
#[inline(always)]
pub fn difference_or<L: Limbs>(a: &L, carry: Option<u64>, b: &L, other: &L) -> L {
    let (difference, borrow) = carrying::<Minus, L>(a, b);
    choose(low_bit_mask(borrow & !carry.unwrap_or(0)), other, &difference)
}

/// `a = b` where the mask is set.
#[inline(always)]
pub fn assign<L: Limbs>(mask: u64, a: &mut L, b: &L) {
    let (a, b) = (view_mut(a), view(b));
    each_limb!(i < L::LEN, L::LEN <= 4, { a[i] ^= (a[i] ^ b[i]) & mask });
}

/// Swaps them where the mask is set.
#[inline(always)]
pub fn swap<L: Limbs>(mask: u64, a: &mut L, b: &mut L) {
    let (a, b) = (view_mut(a), view_mut(b));
    each_limb!(i < L::LEN, L::LEN <= 4, {
        let differing = (a[i] ^ b[i]) & mask;
        (a[i], b[i]) = (a[i] ^ differing, b[i] ^ differing);
    });
}

/// `a += b`; returns the carry.
#[inline(never)]
pub fn add_assign(a: &mut [u64], b: &[u64]) -> u64 {
    opaque(masked_chain::<Plus>(a, b, u64::MAX))
}

/// `out += a × b` over the length of `a`; returns the carry limb.
#[inline(always)]
pub fn addmul_1(out: &mut [u64], a: &[u64], b: u64) -> u64 {
    let (out, mut carry) = (&mut out[..a.len()], 0);
    for i in 0..a.len() {
        (out[i], carry) = secret_mac(a[i], b, out[i], carry);
    }
    carry
}

/// `a ×= b`; returns the limb that does not fit.
#[inline(always)]
pub fn mul_1(a: &mut [u64], b: u64) -> u64 {
    let mut carry = 0;
    for limb in a {
        (*limb, carry) = secret_mac(*limb, b, 0, carry);
    }
    carry
}

/// `a × b`, wrapped.
#[inline(always)]
pub fn low_product<L: Limbs>(a: &L, b: &L) -> L {
    let mut out = L::ZERO;
    let mut add =
        |j: usize| addmul_1(&mut view_mut(&mut out)[j..], &view(a)[..L::LEN - j], view(b)[j]);
    if const { unrolled::<L>(8) } {
        unroll!(j < L::LEN, {
            add(j);
        });
    } else {
        (0..L::LEN).for_each(|j| _ = add(j));
    }
    out
}

/// `a × b` as its low and high halves.
#[inline(always)]
pub fn mul_wide<L: Limbs>(a: &L, b: &L) -> [L; 2] {
    let mut t = [L::ZERO; 2];
    mul_n(view_mut(&mut t), view(a), Some(view(b)));
    t
}

/// Writes `a × b`, or with no `b`, `a²`, to a `t` that is zero. A square makes each cross product
/// once.
#[inline(never)]
pub fn mul_n(t: &mut [u64], a: &[u64], b: Option<&[u64]>) {
    for j in 0..a.len() {
        let (skipped, factor) = b.map_or((j + 1, a[j]), |b| (0, b[j]));
        t[j + a.len()] = addmul_1(&mut t[j + skipped..], &a[skipped..], factor);
    }
    if b.is_none() {
        basecase::finish_square(t, a);
    }
}
