//! Addition and subtraction: one carry chain, for either sign.

use super::slice::{from_u128, head, head_mut, tail, tail_mut, to_u128};
use super::{unrolled, word::mask};
use crate::limbs::backend::tuning::CARRY_BLOCK;
use crate::limbs::backend::{self, adc, sbb};
use crate::limbs::mode::{Minus, Plus, Sign};
use crate::width::{Limbs, view, view_mut};

#[inline(always)]
const fn step<S: Sign>(a: u64, b: u64, carry: bool) -> (u64, bool) {
    if S::IS_MINUS { sbb(a, b, carry) } else { adc(a, b, carry) }
}

/// `a ±= b + carry` over the length of `b`; returns the carry.
#[inline(always)]
pub const fn chain<S: Sign>(a: &mut [u64], b: &[u64], mut carry: bool) -> bool {
    let a = head_mut(a, b.len());
    let mut i = 0;
    while i < b.len() {
        (a[i], carry) = step::<S>(a[i], b[i], carry);
        i += 1;
    }
    carry
}

/// [`chain`] for long slices: the carry stays in the processor's flag within each block.
#[inline]
const fn blocks<S: Sign>(mut a: &mut [u64], mut b: &[u64], mut carry: bool) -> bool {
    while CARRY_BLOCK > 1 && b.len() >= CARRY_BLOCK {
        carry = chain::<S>(a, head(b, CARRY_BLOCK), carry);
        (a, b) = (tail_mut(a, CARRY_BLOCK), tail(b, CARRY_BLOCK));
    }
    chain::<S>(a, b, carry)
}

/// `a ±= amount`; returns the carry out of `a`.
#[inline(always)]
pub const fn propagate<S: Sign>(a: &mut [u64], mut amount: u64) -> bool {
    let mut i = 0;
    while i < a.len() {
        let carry;
        (a[i], carry) = step::<S>(a[i], amount, false);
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
    let carry = blocks::<Plus>(a, b, false);
    propagate::<Plus>(tail_mut(a, b.len()), carry as u64)
}

/// `a -= b`, where `b` may be shorter; returns the borrow.
pub const fn sub_assign(a: &mut [u64], b: &[u64]) -> bool {
    let borrow = blocks::<Minus>(a, b, false);
    propagate::<Minus>(tail_mut(a, b.len()), borrow as u64)
}

/// `a ± (b + carry)` and the carry out.
#[cfg_attr(gint_optimized, inline(always))]
pub const fn carrying<S: Sign, L: Limbs>(a: &L, b: &L, mut carry: bool) -> (L, bool) {
    if const { unrolled::<L>(16) } {
        let mut out = L::ZERO;
        let (sum, a, b) = (view_mut(&mut out), view(a), view(b));
        each_limb!(i < L::LEN, L, { (sum[i], carry) = step::<S>(a[i], b[i], carry) });
        return (out, carry);
    }
    let mut out = *a;
    carry = blocks::<S>(view_mut(&mut out), view(b), carry);
    (out, carry)
}

/// `a ± b`, wrapped.
#[inline(always)]
pub const fn wrapping<S: Sign, L: Limbs>(a: &L, b: &L) -> L {
    if const { unrolled::<L>(2) } {
        let (a, b) = (to_u128(a), to_u128(b));
        return from_u128(if S::IS_MINUS { a.wrapping_sub(b) } else { a.wrapping_add(b) });
    }
    carrying::<S, L>(a, b, false).0
}

/// The two's complement of `a` if `negate`, else `a`.
#[inline(always)]
pub const fn negate_if<L: Limbs>(a: &L, negate: bool) -> L {
    if const { unrolled::<L>(8) } {
        return backend::negate_if(a, negate);
    }
    let mut out = *a;
    each_limb!(i < L::LEN, L, { view_mut(&mut out)[i] ^= mask(negate) });
    propagate::<Plus>(view_mut(&mut out), negate as u64);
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
    propagate::<Plus>(a, 1)
}
