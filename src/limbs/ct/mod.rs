//! Constant time: no branch, address or divide here depends on the value of a limb.
//!
//! A condition is a *mask*, all ones or zero, that has passed through [`opaque`]. Lengths, shift
//! amounts and moduli are public. A secret goes outside this folder only to these:
//!
//! - `word::{mac, wide, funnel_left, funnel_right}` and `shift::{left, right}`,
//! - `mul::row::{add_mul, scale}`,
//! - on x86-64, `word::{adc, sbb}`, `add::carrying` and the squares of `mul::strip`,
//! - `slice::{resized, any_bits}`, and the processor's `Kernel`.

pub mod div;
pub mod field;
pub mod inverse;
#[cfg(test)]
mod tests;

use super::arch::opaque::opaque;
use super::mul::{row, strip};
use super::slice::any_bits;
use super::word::{self, HALF};
use super::{NARROW, unrolled};
use crate::width::{Limbs, view, view_mut};

/// Whether the optimizer may see that a carry is a `bool`. For AArch64 it would branch on one, in place
/// of adding it.
const PLAIN_CARRIES: bool = cfg!(gint_x86_64);

/// The mask of the lowest bit.
#[inline(always)]
pub fn mask(bit: u64) -> u64 {
    // A narrow target may branch even to turn a comparison into a number, so it must not see one.
    opaque((if NARROW { opaque(bit) } else { bit } & 1).wrapping_neg())
}

/// The mask of the highest bit.
#[inline(always)]
pub fn sign(x: u64) -> u64 {
    opaque((if NARROW { opaque(x) } else { x } as i64 >> 63) as u64)
}

#[inline(always)]
pub fn is_zero(a: &[u64]) -> u64 {
    let any = any_bits(a);
    sign(!any & any.wrapping_sub(1))
}

/// `a ± b ± carry` and the carry out, each 0 or 1.
#[inline(always)]
fn step<const SUB: bool>(a: u64, b: u64, carry: u64) -> (u64, u64) {
    if PLAIN_CARRIES {
        let (sum, carry) =
            if SUB { word::sbb(a, b, carry != 0) } else { word::adc(a, b, carry != 0) };
        return (sum, carry.into());
    }
    if !NARROW {
        let apply = if SUB { u64::overflowing_sub } else { u64::overflowing_add };
        let (sum, first) = apply(a, b);
        let (sum, second) = apply(sum, carry);
        return (sum, opaque((first | second).into()));
    }
    // The sum of two halves holds its carry, where finding that of two limbs takes a comparison.
    let (b, carry) = if SUB { (!b, carry ^ 1) } else { (b, carry) };
    let low = (a & HALF) + (b & HALF) + carry;
    let high = (a >> 32) + (b >> 32) + (low >> 32);
    (high << 32 | low & HALF, high >> 32 ^ u64::from(SUB))
}

/// `a ±= b & mask` over the length of `b`; returns the carry.
#[inline(always)]
pub fn chain<const SUB: bool>(a: &mut [u64], b: &[u64], mask: u64) -> u64 {
    let mut carry = 0;
    let mut run = |a: &mut [u64], b: &[u64]| {
        // Masking first leaves one chain, whose carry stays in the processor's flag.
        let mut masked = [0; 8];
        for i in 0..b.len() {
            masked[i] = b[i] & mask;
        }
        for i in 0..b.len() {
            (a[i], carry) = step::<SUB>(a[i], masked[i], carry);
        }
    };
    let whole = b.len() - b.len() % 8;
    for i in 0..whole / 8 {
        run(&mut a[8 * i..][..8], &b[8 * i..][..8]);
    }
    run(&mut a[whole..b.len()], &b[whole..]);
    carry
}

/// `a ± b` and the carry.
#[inline(always)]
pub fn carrying<const SUB: bool, L: Limbs>(a: &L, b: &L) -> (L, u64) {
    if PLAIN_CARRIES {
        let (out, carry) = super::add::carrying::<SUB, L>(a, b, false);
        return (out, carry.into());
    }
    let mut out = *a;
    let carry = chain::<SUB>(view_mut(&mut out), view(b), u64::MAX);
    (out, carry)
}

/// `b` where the mask is set, and else `a`.
#[inline(always)]
pub fn select<L: Limbs>(a: &L, b: &L, mask: u64) -> L {
    let mut out = *a;
    for i in 0..L::LEN {
        view_mut(&mut out)[i] ^= (view(a)[i] ^ view(b)[i]) & mask;
    }
    out
}

/// `a × b`, wrapped.
#[inline(always)]
pub fn low_product<L: Limbs>(a: &L, b: &L) -> L {
    let mut out = L::ZERO;
    let mut add =
        |j: usize| row::add_mul(&mut view_mut(&mut out)[j..], &view(a)[..L::LEN - j], view(b)[j]);
    if const { unrolled::<L>(8) } {
        unroll!(j < L::LEN, {
            add(j);
        });
    } else {
        (0..L::LEN).for_each(|j| _ = add(j));
    }
    out
}

/// `a × b`, or with no `b`, `a²`, without the processor's kernel.
#[inline(always)]
pub fn product<L: Limbs>(a: &L, b: Option<&L>) -> [L; 2] {
    let mut out = [L::ZERO; 2];
    if const { unrolled::<L>(8) && PLAIN_CARRIES } && b.is_none() {
        strip::cross_products(view_mut(&mut out), view(a));
        strip::finish_square(view_mut(&mut out), view(a));
        return out;
    }
    let (limbs, b) = (view_mut(&mut out), view(b.unwrap_or(a)));
    for j in 0..L::LEN {
        limbs[j + L::LEN] = row::add_mul(&mut limbs[j..], view(a), b[j]);
    }
    out
}
