//! Addition and subtraction: one carry chain, with `SUB` choosing the direction.

use super::slice::{from_u128, head, head_mut, tail, tail_mut, to_u128};
use super::target::STRIPS;
use super::word::{adc, mask, sbb};
use super::{NARROW, unrolled};
use crate::width::{Limbs, view, view_mut};

#[inline(always)]
const fn step<const SUB: bool>(a: u64, b: u64, carry: bool) -> (u64, bool) {
    if SUB { sbb(a, b, carry) } else { adc(a, b, carry) }
}

/// `a ±= b + carry` over the length of `b`; returns the carry.
#[inline(always)]
pub const fn chain<const SUB: bool>(a: &mut [u64], b: &[u64], mut carry: bool) -> bool {
    let a = head_mut(a, b.len());
    let mut i = 0;
    while i < b.len() {
        (a[i], carry) = step::<SUB>(a[i], b[i], carry);
        i += 1;
    }
    carry
}

/// [`chain`] for long slices: the carry stays in the processor's flag within each block.
#[inline]
const fn blocks<const SUB: bool>(mut a: &mut [u64], mut b: &[u64], mut carry: bool) -> bool {
    while STRIPS && b.len() >= 8 {
        carry = chain::<SUB>(a, head(b, 8), carry);
        (a, b) = (tail_mut(a, 8), tail(b, 8));
    }
    chain::<SUB>(a, b, carry)
}

/// `a ±= amount`; returns the carry out of `a`.
#[inline(always)]
pub const fn propagate<const SUB: bool>(a: &mut [u64], mut amount: u64) -> bool {
    let mut i = 0;
    while i < a.len() {
        let carry;
        (a[i], carry) = step::<SUB>(a[i], amount, false);
        if !carry {
            return false;
        }
        amount = 1;
        i += 1;
    }
    amount != 0
}

/// `a += b`, where `b` may be shorter; returns the carry.
pub const fn add_assign(a: &mut [u64], b: &[u64]) -> bool {
    let carry = blocks::<false>(a, b, false);
    propagate::<false>(tail_mut(a, b.len()), carry as u64)
}

/// `a -= b`, where `b` may be shorter; returns the borrow.
pub const fn sub_assign(a: &mut [u64], b: &[u64]) -> bool {
    let borrow = blocks::<true>(a, b, false);
    propagate::<true>(tail_mut(a, b.len()), borrow as u64)
}

/// `a ± (b + carry)` and the carry out.
#[cfg_attr(gint_optimized, inline(always))]
pub const fn carrying<const SUB: bool, L: Limbs>(a: &L, b: &L, mut carry: bool) -> (L, bool) {
    if const { unrolled::<L>(16) } {
        let mut out = L::ZERO;
        let (sum, a, b) = (view_mut(&mut out), view(a), view(b));
        each_limb!(i < L::LEN, L, { (sum[i], carry) = step::<SUB>(a[i], b[i], carry) });
        return (out, carry);
    }
    let mut out = *a;
    carry = blocks::<SUB>(view_mut(&mut out), view(b), carry);
    (out, carry)
}

/// `a ± b`, wrapped.
#[inline(always)]
pub const fn wrapping<const SUB: bool, L: Limbs>(a: &L, b: &L) -> L {
    if const { unrolled::<L>(2) } {
        let (a, b) = (to_u128(a), to_u128(b));
        return from_u128(if SUB { a.wrapping_sub(b) } else { a.wrapping_add(b) });
    }
    carrying::<SUB, L>(a, b, false).0
}

/// The two's complement of `a` if `negate`, else `a`.
#[inline(always)]
pub const fn negate_if<L: Limbs>(a: &L, negate: bool) -> L {
    // Signs are unpredictable, so there is no branch on them: −a = (a ^ −1) − (−1).
    let (mut out, flip) = (L::ZERO, mask(negate));
    if const { NARROW && unrolled::<L>(8) } {
        return if negate { wrapping::<true, L>(&out, a) } else { *a };
    }
    if const { unrolled::<L>(8) } {
        let mut borrow = false;
        let mut i = 0;
        while i < L::LEN {
            (view_mut(&mut out)[i], borrow) = sbb(view(a)[i] ^ flip, flip, borrow);
            i += 1;
        }
    } else {
        let mut i = 0;
        while i < L::LEN {
            view_mut(&mut out)[i] = view(a)[i] ^ flip;
            i += 1;
        }
        propagate::<false>(view_mut(&mut out), negate as u64);
    }
    out
}

/// `a = −a`, wrapped; returns whether `a` is zero.
#[inline]
pub const fn negate(a: &mut [u64]) -> bool {
    let mut i = 0;
    while i < a.len() {
        a[i] = !a[i];
        i += 1;
    }
    propagate::<false>(a, 1)
}
