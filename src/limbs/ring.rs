//! Arithmetic modulo the power of two at which a type wraps.

use super::add::negate;
use super::montgomery::negated_inverse;
use super::mul::row;
use super::slice::{head, resized, tail_mut};
use crate::width::{Limbs, view, view_mut};

/// The inverse of an odd `a`. Each limb of it clears one more limb of `a × x − 1`.
#[inline]
pub const fn inverse<L: Limbs>(a: &L) -> L {
    let (mut x, mut rest, factor): (L, L, u64) =
        (L::ZERO, resized(&[1]), negated_inverse(view(a)[0]));
    negate(view_mut(&mut rest));
    let mut i = 0;
    while i < L::LEN {
        let limb = view(&rest)[i].wrapping_mul(factor);
        view_mut(&mut x)[i] = limb;
        row::add_mul(tail_mut(view_mut(&mut rest), i), head(view(a), L::LEN - i), limb);
        i += 1;
    }
    x
}
