//! Bitwise operations.

use super::word::select;
use crate::width::{Limbs, view, view_mut};

#[inline(always)]
pub const fn and<L: Limbs>(mut a: L, b: &L) -> L {
    let (out, b) = (view_mut(&mut a), view(b));
    each_limb!(i < L::LEN, L, { out[i] &= b[i] });
    a
}

#[inline(always)]
pub const fn or<L: Limbs>(mut a: L, b: &L) -> L {
    let (out, b) = (view_mut(&mut a), view(b));
    each_limb!(i < L::LEN, L, { out[i] |= b[i] });
    a
}

#[inline(always)]
pub const fn xor<L: Limbs>(mut a: L, b: &L) -> L {
    let (out, b) = (view_mut(&mut a), view(b));
    each_limb!(i < L::LEN, L, { out[i] ^= b[i] });
    a
}

#[inline(always)]
pub const fn not<L: Limbs>(mut a: L) -> L {
    let out = view_mut(&mut a);
    each_limb!(i < L::LEN, L, { out[i] = !out[i] });
    a
}

/// Picks each limb. The optimizer would pick a pointer, and so take both values through memory.
#[inline(always)]
pub const fn choose<L: Limbs>(condition: bool, mut yes: L, no: L) -> L {
    let (out, no) = (view_mut(&mut yes), view(&no));
    each_limb!(i < L::LEN, L, { out[i] = select(condition, out[i], no[i]) });
    yes
}
