//! Montgomery's product for a long modulus on a 32-bit processor. It is one small loop on slices, as flash and
//! stack are scarce there.

use super::{Params, Reduction};
use crate::limbs::arch::words::{HAS_ROW, add_row};
use crate::limbs::ct::{low_bit_mask, masked_chain};
use crate::limbs::mul::schoolbook;
use crate::limbs::target::{COMPACT, HALF_WORDS};
use crate::width::{Limbs, view, view_mut};

/// Whether this serves a modulus of this type.
pub const fn suit<L: Limbs>() -> bool {
    HALF_WORDS && L::LEN > if HAS_ROW || COMPACT { 4 } else { 8 }
}

#[inline(always)]
pub const fn serve<L: Limbs>(params: &Params<L>) -> bool {
    suit::<L>() && matches!(params.reduction, Reduction::Montgomery)
}

/// The limbs of a constant modulus that this serves.
pub const fn modulus<L: Limbs>(params: &Params<L>) -> Option<&'static [u64]> {
    match params.stored {
        Some(limbs) if serve(params) => Some(limbs.split_at(params.len).0),
        _ => None,
    }
}

/// Raises `x`, a copy of the form `base`, to a public exponent above zero.
#[inline(always)]
pub fn pow<const SECRET: bool, L: Limbs>(
    x: &mut L,
    base: &L,
    exponent: u32,
    m: &[u64],
    inverse: u64,
) {
    for i in (0..(exponent | 1).ilog2()).rev() {
        scale::<SECRET, L>(x, None, m, inverse);
        if exponent >> i & 1 == 1 {
            scale::<SECRET, L>(x, Some(base), m, inverse);
        }
    }
}

/// Replaces the form `x` by `x × factor / R`, or with no factor, `x² / R`.
#[inline(never)]
pub fn scale<const SECRET: bool, L: Limbs>(x: &mut L, factor: Option<&L>, m: &[u64], inverse: u64) {
    let (x, mut t) = (&mut view_mut(x)[..m.len()], [L::ZERO; 2]);
    let carry = product::<SECRET>(x, factor.map(view), m, inverse, view_mut(&mut t));
    let borrow = masked_chain::<true>(x, m, u64::MAX);
    masked_chain::<false>(x, m, low_bit_mask(borrow & !carry));
}

/// Replaces `x` by a value below `R + m` that is `x × factor / R` modulo `m`, and returns its carry. `x` is as long
/// as `m`, and `t` has room for both. Nothing branches on a value if `SECRET`.
#[inline(always)]
pub fn product<const SECRET: bool>(
    x: &mut [u64],
    factor: Option<&[u64]>,
    m: &[u64],
    inverse: u64,
    t: &mut [u64],
) -> u64 {
    let n = m.len();
    if const { !SECRET && !HAS_ROW && !COMPACT } && factor.is_none() {
        schoolbook::square(t, x);
    } else {
        t.fill(0);
        for (j, &limb) in factor.unwrap_or(x)[..n].iter().enumerate() {
            t[j + n] = add_row(t.split_at_mut(j).1, x, limb);
        }
    }
    // Each row's carry takes the place of the limb that it clears.
    for i in 0..n {
        let q = t[i].wrapping_mul(inverse);
        t[i] = add_row(t.split_at_mut(i).1, m, q);
    }
    x.iter_mut().zip(t.split_at(n).1).for_each(|(x, &high)| *x = high);
    add_row(x, t.split_at(n).0, 1)
}
