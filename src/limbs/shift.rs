//! Shifts.

use super::slice::{self, from_u128, head, head_mut, part, tail, tail_mut, to_u128};
use super::unrolled;
use super::word::{funnel_left, min, split};
use super::{backend::tuning::DENSE, word::mask};
use crate::limbs::backend::{self, shl_128, shld, shr_128, shrd, widening_mul};
use crate::width::{Limbs, require, view, view_mut};

/// Limb `i` of `a << shift`, for a shift below 64.
#[inline(always)]
pub const fn shifted(a: &[u64], i: usize, shift: u32) -> u64 {
    shld(if i > 0 { a[i - 1] } else { 0 }, a[i], shift)
}

/// Writes `a << shift` over the length of `a`, for a shift below 64, with the top of `below`
/// entering at the bottom. Returns the bits shifted out.
#[inline]
pub const fn left_into(out: &mut [u64], a: &[u64], below: u64, shift: u32) -> u64 {
    require!(!a.is_empty() && a.len() <= out.len());
    let out = head_mut(out, a.len());
    out[0] = shld(below, a[0], shift);
    let mut i = 1;
    while i < a.len() {
        out[i] = shld(a[i - 1], a[i], shift);
        i += 1;
    }
    shld(a[a.len() - 1], 0, shift)
}

/// Writes `a >> shift` over the length of `a`, for a shift below 64, with the bottom of `above`
/// entering at the top.
#[inline]
pub const fn right_into(out: &mut [u64], a: &[u64], above: u64, shift: u32) {
    require!(!a.is_empty() && a.len() <= out.len());
    let (out, top) = (head_mut(out, a.len()), a.len() - 1);
    let mut i = 0;
    while i + 1 < a.len() {
        out[i] = shrd(a[i], a[i + 1], shift);
        i += 1;
    }
    out[top] = shrd(a[top], above, shift);
}

/// The shift, or the width if that is less.
#[inline(always)]
const fn clamped<L: Limbs>(shift: u32) -> u32 {
    if shift < 64 * L::LEN as u32 { shift } else { 64 * L::LEN as u32 }
}

/// Whether the top `count` bits of `a`, which has so many, are all those of `sign`.
#[inline(always)]
pub const fn has_room<L: Limbs>(a: &L, count: u32, sign: u64) -> bool {
    let (a, whole, mut i) = (view(a), limbs_in!(count), 0);
    // Most values are so short that they leave whole limbs to spare.
    if const { unrolled::<L>(4) && L::LEN == 4 }
        && (a[3] ^ sign) | (a[2] ^ sign) == 0
        && count <= 128
    {
        return true;
    }
    while i < L::LEN {
        let limb = a[L::LEN - 1 - i] ^ sign;
        if i == whole {
            return limb & !(u64::MAX >> (count % 64)) == 0;
        }
        if limb != 0 {
            return false;
        }
        i += 1;
    }
    true
}

/// `a << shift`, for any shift.
#[inline(always)]
pub const fn left<L: Limbs>(a: &L, shift: u32) -> L {
    if const { unrolled::<L>(2) } {
        return from_u128(if shift < 128 { shl_128(to_u128(a), shift) } else { 0 });
    }
    if const { unrolled::<L>(4) } {
        return backend::shl_short(a, shift);
    }
    if const { unrolled::<L>(16) } {
        return branchless::<L>(&[L::ZERO, *a], L::LEN - min(limbs_in!(shift), L::LEN), shift);
    }
    let (limbs, mut out) = (limbs_in!(shift), L::ZERO);
    if limbs < L::LEN {
        left_into(
            tail_mut(view_mut(&mut out), limbs),
            head(view(a), L::LEN - limbs),
            0,
            shift % 64,
        );
    }
    out
}

/// `limb << shift`, for any shift.
#[inline(always)]
pub const fn placed<L: Limbs>(limb: u64, shift: u32) -> L {
    let (mut out, at) = (L::ZERO, limbs_in!(shift));
    let (low, high) = (limb << (shift % 64), funnel_left(limb, 0, shift % 64));
    if const { unrolled::<L>(4) && L::LEN > DENSE } {
        out = left(&slice::resized(&[limb]), shift);
    } else if const { unrolled::<L>(8) } {
        each_limb!(i < L::LEN, L, {
            view_mut(&mut out)[i] = low & mask(i == at) | high & mask(i == at + 1)
        });
    } else if at < L::LEN {
        view_mut(&mut out)[at] = low;
        slice::set_low(tail_mut(view_mut(&mut out), at + 1), high);
    }
    out
}

/// `a >> shift`, for any shift, with copies of `fill` (0 or all ones) entering.
#[inline(always)]
pub const fn right<L: Limbs>(a: &L, shift: u32, fill: u64) -> L {
    if const { unrolled::<L>(2) } {
        let flip = if L::LEN == 2 { ((fill & 1) as u128).wrapping_neg() } else { fill as u128 };
        return from_u128(if shift < 128 {
            shr_128(to_u128(a) ^ flip, shift) ^ flip
        } else {
            flip
        });
    }
    if const { unrolled::<L>(4) } {
        return backend::shr_short(a, shift, fill);
    }
    let (limbs, mut out) = (limbs_in!(shift), L::ZERO);
    slice::fill(view_mut(&mut out), fill);
    if const { unrolled::<L>(16) } {
        let shift = clamped::<L>(shift);
        return branchless::<L>(&[*a, out], shift.div_ceil(64) as usize, shift.wrapping_neg());
    }
    if limbs < L::LEN {
        right_into(view_mut(&mut out), tail(view(a), limbs), fill, shift % 64);
    }
    out
}

/// The limbs of `both << (shift % 64)` from `first` on, which is at most the length of `L`.
///
/// An offset into memory moves whole limbs with no branch. One product by a power of two then
/// gives both parts of a limb, for fewer instructions than two shifts.
#[inline(always)]
const fn branchless<L: Limbs>(both: &[L; 2], first: usize, shift: u32) -> L {
    let factor = 1 << (shift % 64);
    let limbs = part(view(both), first, L::LEN);
    // The limb below `first` gives its top bits. At 0 there is none, and limb 0 is read in its
    // place. That adds nothing, as then either the factor is 1 or that limb is 0.
    let (mut out, mut below) =
        (L::ZERO, split(widening_mul(view(both)[first.saturating_sub(1)], factor)).1);
    let mut i = 0;
    while i < L::LEN {
        let (low, high) = split(widening_mul(limbs[i], factor));
        (view_mut(&mut out)[i], below) = (low | below, high);
        i += 1;
    }
    out
}
