//! Slicing, copying and trimming, in forms that a `const fn` can call.

use super::target::{OPTIMIZED, STRIPS};
use super::word::{join, min, split};
use crate::width::{Limbs, copy_exact, require, view, view_mut};
pub use crate::width::{head, head_mut, tail, tail_mut};

/// `&a[start..][..len]`.
#[inline(always)]
pub const fn part<T>(a: &[T], start: usize, len: usize) -> &[T] {
    head(tail(a, start), len)
}

#[inline(always)]
pub const fn part_mut<T>(a: &mut [T], start: usize, len: usize) -> &mut [T] {
    head_mut(tail_mut(a, start), len)
}

/// Limb `i`, or zero past the end.
#[inline(always)]
pub const fn limb(a: &[u64], i: usize) -> u64 {
    if i < a.len() { a[i] } else { 0 }
}

#[inline(always)]
pub const fn fill(a: &mut [u64], value: u64) {
    let mut i = 0;
    while i < a.len() {
        a[i] = value;
        i += 1;
    }
}

/// Half `i`, counted in 32 bits.
#[inline(always)]
pub const fn half(a: &[u64], i: usize) -> u32 {
    (a[i / 2] >> (i % 2 * 32)) as u32
}

/// Sets the lowest limb, if there is one.
#[inline(always)]
pub const fn set_low(a: &mut [u64], value: u64) {
    if let [low, ..] = a {
        *low = value;
    }
}

/// Copies as many low limbs as both sides have.
#[inline(always)]
pub const fn copy(out: &mut [u64], a: &[u64]) {
    let len = min(out.len(), a.len());
    copy_exact(head_mut(out, len), head(a, len));
}

/// `a`, cut or extended with zeros.
#[cfg_attr(gint_optimized, inline(always))]
pub const fn resized<L: Limbs>(a: &[u64]) -> L {
    let mut out = L::ZERO;
    let limbs = view_mut(&mut out);
    if const { super::unrolled::<L>(8) } {
        // Limb by limb, the value stays in registers. A block copy would go through memory, and on
        // some targets through a call.
        let len = a.len();
        unroll!(i < L::LEN, { limbs[i] = if i < len { a[i] } else { 0 } });
    } else {
        copy(limbs, a);
    }
    out
}

/// A result that a call wrote to memory, read so that it can join one that is in registers.
#[inline(always)]
pub const fn in_limbs<L: Limbs>(a: L) -> L {
    if const { OPTIMIZED && super::unrolled::<L>(8) } { resized(view(&a)) } else { a }
}

#[inline(always)]
pub const fn to_u128<L: Limbs>(a: &L) -> u128 {
    join(view(a)[0], limb(view(a), 1))
}

#[inline(always)]
pub const fn from_u128<L: Limbs>(x: u128) -> L {
    let (low, high) = split(x);
    resized(&[low, high])
}

/// Whether `a` has at most `len` limbs that are not zero.
#[inline(always)]
pub const fn fits<L: Limbs>(a: &L, len: usize) -> bool {
    above(a, len) == 0
}

/// A limb that is zero exactly when all limbs above the lowest `len` are. A caller can OR this for two values,
/// and so test both with one branch.
#[inline(always)]
pub const fn above<L: Limbs>(a: &L, len: usize) -> u64 {
    if L::LEN > 8 {
        // In a wide type, one limb nearly always settles it.
        return (L::LEN > len && (view(a)[len] != 0 || !is_zero(tail(view(a), len)))) as u64;
    }
    let (rest, mut any) = (tail(view(a), min(len, L::LEN)), 0);
    each_limb!(i < rest.len(), L, { any |= rest[i] });
    any
}

/// The index of the top limb that is not zero, or 0.
#[inline(always)]
pub const fn top_index<L: Limbs>(a: &L) -> usize {
    let a = view(a);
    if const { !STRIPS || L::LEN > 16 } {
        return significant(a).saturating_sub(1);
    }
    if L::LEN > 2 && a[L::LEN - 1] != 0 {
        return L::LEN - 1;
    }
    if L::LEN == 4 {
        // Most programs keep to one side of 128 bits.
        return if a[2] != 0 { 2 } else { (a[1] != 0) as usize };
    }
    // Lengths are unpredictable, so the search halves its range with no branch.
    let (mut start, mut len) = (0, L::LEN);
    unroll_short!(_round < L::LEN.next_power_of_two().ilog2() as usize, {
        let half = len / 2;
        len -= half;
        start += half * !is_zero(part(a, start + len, half)) as usize;
    });
    start
}

/// The length without zero limbs at the top.
#[inline]
pub const fn significant(a: &[u64]) -> usize {
    let mut len = a.len();
    if STRIPS && len > 8 && a[len - 1] == 0 {
        // Wide values skip their zeros eight limbs at a time, and search the next eight with no
        // branch.
        while len > 8 && is_zero(part(a, len - 8, 8)) {
            len -= 8;
        }
        let (start, mut nonzero) = (len.saturating_sub(8), 1u32);
        let mut i = 0;
        while i < 8 {
            nonzero |= ((part(a, start, 8)[i] != 0) as u32) << (i + 1);
            i += 1;
        }
        return start + nonzero.ilog2() as usize;
    }
    while len > 0 && a[len - 1] == 0 {
        len -= 1;
    }
    len
}

#[inline]
pub const fn trimmed(a: &[u64]) -> &[u64] {
    let len = significant(a);
    require!(len <= a.len());
    head(a, len)
}

#[inline(always)]
pub const fn is_zero(a: &[u64]) -> bool {
    any_bits(a) == 0
}

/// The OR of all limbs.
#[inline(always)]
pub const fn any_bits(a: &[u64]) -> u64 {
    let mut any = 0;
    let mut i = 0;
    while i < a.len() {
        any |= a[i];
        i += 1;
    }
    any
}
