//! Slicing, copying and trimming, in forms that a `const fn` can call.

use super::word::{join, min, split};
use crate::limbs::backend::significant;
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
    if const { cfg!(gint_optimized) && super::unrolled::<L>(8) } { resized(view(&a)) } else { a }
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

/// A limb that is zero exactly when all limbs above the lowest `len` are. A caller can OR this for
/// two values, and so test both with one branch.
#[inline(always)]
pub const fn above<L: Limbs>(a: &L, len: usize) -> u64 {
    if L::LEN > 8 {
        // In a wide type, one limb nearly always decides.
        return (L::LEN > len && (view(a)[len] != 0 || !is_zero(tail(view(a), len)))) as u64;
    }
    let (rest, mut any) = (tail(view(a), min(len, L::LEN)), 0);
    each_limb!(i < rest.len(), L, { any |= rest[i] });
    any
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
