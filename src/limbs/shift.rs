//! Shifts.

use super::slice::{from_u128, head, head_mut, tail, tail_mut, to_u128};
use super::unrolled;
use super::word::{funnel_left, funnel_right};
use crate::width::{Limbs, view, view_mut};

/// Writes `a << shift` over the length of `a`, for a shift below 64, with the top of `below`
/// entering at the bottom. Returns the bits shifted out.
#[inline(always)]
pub const fn left_into(out: &mut [u64], a: &[u64], below: u64, shift: u32) -> u64 {
    let out = head_mut(out, a.len());
    out[0] = funnel_left(below, a[0], shift);
    let mut i = 1;
    while i < a.len() {
        out[i] = funnel_left(a[i - 1], a[i], shift);
        i += 1;
    }
    funnel_left(a[a.len() - 1], 0, shift)
}

/// Writes `a >> shift` over the length of `a`, for a shift below 64, with the bottom of `above`
/// entering at the top.
#[inline(always)]
pub const fn right_into(out: &mut [u64], a: &[u64], above: u64, shift: u32) {
    let (out, top) = (head_mut(out, a.len()), a.len() - 1);
    let mut i = 0;
    while i < top {
        out[i] = funnel_right(a[i], a[i + 1], shift);
        i += 1;
    }
    out[top] = funnel_right(a[top], above, shift);
}

/// [`left_into`], compiled once for all lengths.
pub const fn left_shared(out: &mut [u64], a: &[u64], below: u64, shift: u32) -> u64 {
    left_into(out, a, below, shift)
}

/// [`right_into`], compiled once for all lengths.
pub const fn right_shared(out: &mut [u64], a: &[u64], above: u64, shift: u32) {
    right_into(out, a, above, shift);
}

/// `a << shift`, for a shift below the width.
#[inline(always)]
pub const fn left<L: Limbs>(a: &L, shift: u32) -> L {
    debug_assert!((shift as usize) < L::LEN * 64);
    if const { unrolled::<L>(2) } {
        return from_u128(to_u128(a) << shift);
    }
    let (limbs, bits) = (shift as usize / 64, shift % 64);
    let mut out = L::ZERO;
    if const { unrolled::<L>(4) } {
        // Moving by one limb and then by two, each or not, needs no branch and no memory.
        left_into(view_mut(&mut out), view(a), 0, bits);
        let out = view_mut(&mut out);
        unroll!(stage < 2, {
            let (step, take) = (1 << stage, limbs >> stage & 1 == 1);
            let mut i = L::LEN;
            while i > 0 {
                i -= 1;
                let moved = if i >= step { out[i - step] } else { 0 };
                out[i] = if take { moved } else { out[i] };
            }
        });
    } else {
        left_shared(tail_mut(view_mut(&mut out), limbs), head(view(a), L::LEN - limbs), 0, bits);
    }
    out
}

/// `a >> shift`, for a shift below the width, with copies of `fill` (0 or all ones) entering.
#[inline(always)]
pub const fn right<L: Limbs>(a: &L, shift: u32, fill: u64) -> L {
    debug_assert!((shift as usize) < L::LEN * 64);
    if const { unrolled::<L>(2) && L::LEN == 2 } {
        let fill = super::word::join(fill, fill);
        return from_u128((to_u128(a) ^ fill) >> shift ^ fill);
    }
    let (limbs, bits) = (shift as usize / 64, shift % 64);
    let mut out = L::ZERO;
    super::slice::fill(view_mut(&mut out), fill);
    if const { unrolled::<L>(4) } {
        right_into(view_mut(&mut out), view(a), fill, bits);
        let out = view_mut(&mut out);
        unroll!(stage < 2, {
            let (step, take) = (1 << stage, limbs >> stage & 1 == 1);
            let mut i = 0;
            while i < L::LEN {
                let moved = if i + step < L::LEN { out[i + step] } else { fill };
                out[i] = if take { moved } else { out[i] };
                i += 1;
            }
        });
    } else {
        right_shared(view_mut(&mut out), tail(view(a), limbs), fill, bits);
    }
    out
}
