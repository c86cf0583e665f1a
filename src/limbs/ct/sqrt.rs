//! Square roots of a secret, modulo a public prime.

use super::{carrying, choose, equal_mask, low_bit_mask, ring::SecretRing};
use crate::limbs::mode::{ConstantTime, Minus};
use crate::limbs::{modular::Ring, modular::sqrt::first_guess};
use crate::width::Limbs;

/// The smaller root of `a`, and the mask of whether it is one. `root` is a root of unity of the
/// full order.
///
/// It is Tonelli's method with a round for every factor of two in `m − 1` (RFC 9380, appendix I.4).
#[inline(never)]
pub fn sqrt<L: Limbs>(ring: &impl Ring<L>, a: &L, root: &L, one: &L) -> (L, u64) {
    let ([mut x, mut b], mut z) = (first_guess::<ConstantTime, L>(ring, a, one), *root);
    for log in (1..ring.params().order().1).rev() {
        let is_lower = equal_mask(&ring.squared::<ConstantTime>(&b, u64::from(log) - 1), one);
        x = choose(is_lower, &x, &ring.product::<ConstantTime>(&x, &z));
        z = ring.squared::<ConstantTime>(&z, 1);
        b = choose(is_lower, &b, &ring.product::<ConstantTime>(&b, &z));
    }
    let negated = ring.sub::<ConstantTime>(&L::ZERO, &x);
    let is_smaller = carrying::<Minus, L>(
        &ring.secret_from_montgomery(&x),
        &ring.secret_from_montgomery(&negated),
    )
    .1;
    (
        choose(low_bit_mask(is_smaller), &x, &negated),
        equal_mask(&ring.squared::<ConstantTime>(&x, 1), a),
    )
}
