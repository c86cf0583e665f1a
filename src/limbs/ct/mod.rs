//! Constant time: no branch, address or divide here depends on the value of a limb.
//!
//! A condition is a *mask*, all ones or zero, that has passed through [`opaque`]. Lengths and shift
//! amounts are public. `docs/secrets.md` lists the files outside this folder that a secret passes through.
#![cfg_attr(not(feature = "ct"), allow(dead_code))]

#[cfg(feature = "ct")]
pub mod div;
#[cfg(feature = "ct")]
pub mod form;
#[cfg(feature = "ct")]
pub mod inverse;
#[cfg(feature = "ct")]
pub mod pow;
#[cfg(feature = "ct")]
pub mod sqrt;
#[cfg(all(test, feature = "ct"))]
mod tests;

use super::arch::opaque::{opaque, opaque_word};
use super::mul::{row, strip};
use super::slice::{any_bits, resized, tail_mut};
use super::target::HALF_WORDS;
use super::word::{self, HALF, steady_mac};
use super::{COMPACT, NARROW, unrolled};
use crate::width::{Limbs, view, view_mut};

/// Whether the optimizer may see that a carry is a `bool`. For AArch64 it would branch on one, in place
/// of adding it.
const PLAIN_CARRIES: bool = cfg!(gint_x86_64);

/// The mask of the lowest bit.
#[inline(always)]
pub fn low_bit_mask(bit: u64) -> u64 {
    // A narrow target may branch even to turn a comparison into a number, so it must not see one.
    opaque((if NARROW { opaque(bit) } else { bit } & 1).wrapping_neg())
}

/// The mask of the highest bit.
#[inline(always)]
pub fn sign_mask(x: u64) -> u64 {
    opaque((if NARROW { opaque(x) } else { x } as i64 >> 63) as u64)
}

/// The same for half a limb.
#[inline(always)]
pub fn word_mask(x: u32) -> u32 {
    opaque_word((opaque_word(x) as i32 >> 31) as u32)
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

/// `a ± b ± carry` and the carry out, each 0 or 1.
#[inline(always)]
fn step<const SUB: bool>(a: u64, b: u64, carry: u64) -> (u64, u64) {
    if PLAIN_CARRIES {
        let (sum, carry) =
            if SUB { word::sbb(a, b, carry != 0) } else { word::adc(a, b, carry != 0) };
        return (sum, carry.into());
    }
    if !NARROW {
        let apply = |a: u64, b: u64| if SUB { a.overflowing_sub(b) } else { a.overflowing_add(b) };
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
pub fn masked_chain<const SUB: bool>(a: &mut [u64], b: &[u64], mask: u64) -> u64 {
    let mut carry = 0;
    if HALF_WORDS {
        debug_assert!(a.len() >= b.len());
        for (a, b) in a.iter_mut().zip(b) {
            (*a, carry) = step::<SUB>(*a, b & mask, carry);
        }
        return carry;
    }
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
        // A long sum is a call, on whose `bool` the optimizer would branch.
        return (out, opaque(carry.into()));
    }
    let mut out = *a;
    let carry = masked_chain::<SUB>(view_mut(&mut out), view(b), u64::MAX);
    (out, carry)
}

/// `yes` where the mask is set, and else `no`.
#[inline(always)]
pub fn choose<L: Limbs>(mask: u64, yes: &L, no: &L) -> L {
    let mut out = *no;
    assign(mask, &mut out, yes);
    out
}

/// `a − b` if that is not negative, and else `other`. With a `carry`, `a` has that for a limb on top.
#[inline(always)]
pub fn difference_or<L: Limbs>(a: &L, carry: Option<u64>, b: &[u64], other: &L) -> L {
    let (difference, borrow) = carrying::<true, L>(a, &resized(b));
    choose(low_bit_mask(borrow & !carry.unwrap_or(0)), other, &difference)
}

/// Gives `step` each index of `L`. A short loop is written out for a 32-bit processor.
#[inline(always)]
fn each_index<L: Limbs>(mut step: impl FnMut(usize)) {
    if const { HALF_WORDS && L::LEN <= 4 } {
        unroll_short!(i < L::LEN, { step(i) });
    } else {
        for i in 0..L::LEN {
            step(i);
        }
    }
}

/// `a = b` where the mask is set.
#[inline(always)]
pub fn assign<L: Limbs>(mask: u64, a: &mut L, b: &L) {
    let (a, b) = (view_mut(a), view(b));
    each_index::<L>(
        #[inline(always)]
        |i| a[i] ^= (a[i] ^ b[i]) & mask,
    );
}

/// Swaps them where the mask is set.
#[inline(always)]
pub fn swap<L: Limbs>(mask: u64, a: &mut L, b: &mut L) {
    let (a, b) = (view_mut(a), view_mut(b));
    each_index::<L>(
        #[inline(always)]
        |i| {
            let differing = (a[i] ^ b[i]) & mask;
            (a[i], b[i]) = (a[i] ^ differing, b[i] ^ differing);
        },
    );
}

/// `a += b`; returns the carry.
#[inline(never)]
pub fn add_assign(a: &mut [u64], b: &[u64]) -> u64 {
    opaque(masked_chain::<false>(a, b, u64::MAX))
}

/// `out += a × b` over the length of `a`; returns the carry limb.
#[inline(always)]
pub fn add_mul(out: &mut [u64], a: &[u64], b: u64) -> u64 {
    let (out, mut carry) = (&mut out[..a.len()], 0);
    for i in 0..a.len() {
        (out[i], carry) = steady_mac(a[i], b, out[i], carry);
    }
    carry
}

/// `a ×= b`; returns the limb that does not fit.
#[inline(always)]
pub fn scale(a: &mut [u64], b: u64) -> u64 {
    let mut carry = 0;
    for limb in a {
        (*limb, carry) = steady_mac(*limb, b, 0, carry);
    }
    carry
}

/// `a × b`, wrapped.
#[inline(always)]
pub fn low_product<L: Limbs>(a: &L, b: &L) -> L {
    let mut out = L::ZERO;
    let mut add =
        |j: usize| add_mul(&mut view_mut(&mut out)[j..], &view(a)[..L::LEN - j], view(b)[j]);
    if const { unrolled::<L>(8) } {
        unroll!(j < L::LEN, {
            add(j);
        });
    } else {
        (0..L::LEN).for_each(|j| _ = add(j));
    }
    out
}

/// `a × b`, or with no `b`, `a²`, for up to eight limbs. It takes the processor's long multiply.
#[inline(always)]
pub const fn product<L: Limbs>(a: &L, b: Option<&L>) -> [L; 2] {
    if let (Some(b), true) = (b, const { HALF_WORDS && !COMPACT }) {
        return strip::whole(a, b);
    }
    let (mut out, a) = ([L::ZERO; 2], view(a));
    let limbs = view_mut(&mut out);
    if !COMPACT && b.is_none() {
        strip::cross_products(limbs, a);
        strip::finish_square::<{ !PLAIN_CARRIES }>(limbs, a);
        return out;
    }
    let (b, mut j) = (if let Some(b) = b { view(b) } else { a }, 0);
    while j < L::LEN {
        limbs[j + L::LEN] = row::add_mul(tail_mut(limbs, j), a, b[j]);
        j += 1;
    }
    out
}

/// The same for any length, into a `t` that is zero. A square's rows leave out the products that it then doubles in.
#[inline(never)]
pub fn rows(t: &mut [u64], a: &[u64], b: Option<&[u64]>) {
    for j in 0..a.len() {
        let (skipped, factor) = b.map_or((j + 1, a[j]), |b| (0, b[j]));
        t[j + a.len()] = add_mul(&mut t[j + skipped..], &a[skipped..], factor);
    }
    if b.is_none() {
        strip::finish_square::<true>(t, a);
    }
}
