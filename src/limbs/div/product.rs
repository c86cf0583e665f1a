//! Dividing a whole product, in the narrowest type that holds it.

use crate::limbs::mul;
use crate::limbs::slice::{is_zero, resized};
use crate::width::{Limbs, view};

/// `a × b / d`, wrapped, its remainder, and whether the quotient was too long.
#[inline(always)]
pub const fn div_rem<L: Limbs>(a: &L, b: &L, d: &L) -> (L, L, bool) {
    if let Some(product) = if L::LEN >= 4 { mul::if_short(a, b) } else { None } {
        let (q, r) = super::div_rem::<L, L>(&resized(&product), d);
        return (q, r, false);
    }
    let (mut q, mut r) = ([L::ZERO; 2], L::ZERO);
    if L::LEN <= 2 {
        (q, r) = super::div_rem(&mul::full_width(a, b), d);
    } else {
        super::by_lengths(&mut q, Some(&mut r), &mul::full_width(a, b), d, None);
    }
    (q[0], r, !is_zero(view(&q[1])))
}
