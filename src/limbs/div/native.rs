//! Division by a native integer, which is often a constant. Its short cases are inline, so that the case and the
//! reciprocal are then constants too.

use super::{div_rem, short, small};
use crate::limbs::slice::{fits, from_u128, resized, to_u128};
use crate::limbs::unrolled;
use crate::width::{Limbs, view};

/// The quotient and the remainder.
#[inline(always)]
pub fn divide<L: Limbs>(a: &L, d: u64) -> (L, u64) {
    if const { !unrolled::<L>(4) || L::LEN <= 2 } {
        return div_rem(a, &d);
    }
    if fits(a, 2) {
        let (q, r) = short::pairs(to_u128(a), d.into());
        return (from_u128(q), r as u64);
    }
    let (q, r) = small::by_one_limb(&resized(view(a)), d);
    (resized(&q), r)
}
