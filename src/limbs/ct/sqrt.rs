//! Square roots of a secret, modulo a public prime.

use super::{carrying, choose, equal_mask, low_bit_mask};
use crate::limbs::modular::Params;
use crate::width::Limbs;

/// The smaller root of a form, and the mask of whether it is one. `root` is a root of unity of the full order.
///
/// It is Tonelli's method with a round for every factor of two in `m − 1` (RFC 9380, appendix I.4).
#[cfg_attr(not(gint_operators = "free"), inline(always))]
pub fn sqrt<L: Limbs>(params: &Params<L>, a: &L, root: &L, one: &L) -> (L, u64) {
    let ([mut x, mut b], mut z) = (params.first_guess::<true>(a, one), *root);
    for log in (1..params.order().1).rev() {
        let mut power = b;
        for _ in 1..log {
            power = params.mul::<true>(&power, None);
        }
        let is_lower = equal_mask(&power, one);
        x = choose(is_lower, &x, &params.mul::<true>(&x, Some(&z)));
        z = params.mul::<true>(&z, None);
        b = choose(is_lower, &b, &params.mul::<true>(&b, Some(&z)));
    }
    let negated = params.sub::<true>(&L::ZERO, &x);
    let is_smaller =
        carrying::<true, L>(&params.secret_leave(&x), &params.secret_leave(&negated)).1;
    (choose(low_bit_mask(is_smaller), &x, &negated), equal_mask(&params.mul::<true>(&x, None), a))
}
