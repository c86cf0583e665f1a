//! Dividing a whole product, in the narrowest type that holds it.

use super::limb;
use super::prepared::Prepared;
use crate::limbs::mul;
use crate::limbs::slice::{in_limbs, is_zero, resized};
use crate::limbs::target::{CONTRACT, NARROW, OPTIMIZED};
use crate::width::{Limbs, view};

/// `a × b / d`, wrapped, its remainder, and whether the quotient was too long.
#[cfg_attr(gint_optimized, inline(always))]
pub const fn div_rem<L: Limbs>(a: &L, b: &L, d: &L) -> (L, L, bool) {
    if const { L::LEN <= 2 } {
        let (q, r) = super::div_rem(&mul::full_width(a, b), d);
        return (q[0], r, !is_zero(view(&q[1])));
    }
    if let Some(product) = if L::LEN >= 4 { mul::if_short(a, b) } else { None } {
        let (q, r) = super::div_rem::<L, L>(&resized(&product), d);
        return (q, r, false);
    }
    let (mut q, mut r) = ([L::ZERO; 2], L::ZERO);
    super::by_lengths(&mut q, Some(&mut r), &mul::full_width(a, b), &in_limbs(*d), None);
    (in_limbs(q[0]), in_limbs(r), !is_zero(view(&q[1])))
}

/// A divisor that is part of a type, so that even a call knows its case and its reciprocal.
#[allow(dead_code, reason = "for `Decimal`")]
pub trait Constant<L> {
    const DIVISOR: Prepared<L>;
}

/// The quotient and the remainder of `a × b` by a constant, if the quotient fits.
#[allow(dead_code, reason = "for `Decimal`")]
#[inline(always)]
pub const fn by_constant<D: Constant<L>, L: Limbs>(a: &L, b: &L) -> Option<[L; 2]> {
    #[inline(never)]
    const fn called<D: Constant<L>, L: Limbs>(a: &L, b: &L) -> Option<[L; 2]> {
        scaled::<D, L>(a, b)
    }
    #[inline(always)]
    const fn scaled<D: Constant<L>, L: Limbs>(a: &L, b: &L) -> Option<[L; 2]> {
        let (q, r) = match if L::LEN >= 4 { mul::if_short(a, b) } else { None } {
            // Whether a price's product has two limbs or three is unpredictable, so both take this way.
            Some([x, y, z, 0]) if const { D::DIVISOR.len == 1 && !NARROW } => {
                let (mut q, divisor) = ([0; 3], D::DIVISOR);
                let d = divisor.normalized();
                let r = limb::stepwise(&mut q, &[x, y, z], d.limbs[0], d.reciprocal, d.shift);
                (resized(&q), resized(&[r]))
            }
            Some(product) => D::DIVISOR.div_rem(&resized(&product)),
            None => match D::DIVISOR.div_rem(&mul::full_width(a, b)) {
                ([q, high], r) if is_zero(view(&high)) => (q, r),
                _ => return None,
            },
        };
        Some([q, r])
    }
    if const { CONTRACT || !OPTIMIZED } { called::<D, L>(a, b) } else { scaled::<D, L>(a, b) }
}
