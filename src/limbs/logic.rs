//! Bitwise operations.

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
