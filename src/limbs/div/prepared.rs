//! What can be worked out from a divisor alone. The cases of [division](super) use it where they
//! have it.

use super::{limb, normalized::Normalized};
use crate::limbs::backend::tuning::{DENSE, RECIPROCAL};
use crate::limbs::slice::{head, is_zero, resized};
use crate::limbs::{backend::NEVER, mode::WithRemainder, mul};
use crate::width::{Limbs, view, view_mut};

#[derive(Clone, Copy)]
pub struct Prepared<L> {
    pub divisor: L,
    /// These four are the fields of it as [`Normalized`].
    limbs: L,
    pub len: usize,
    shift: u32,
    reciprocal: u64,
}

impl<L: Limbs> Prepared<L> {
    /// Prepares a divisor whose top limb is not zero.
    #[inline]
    pub const fn new(d: &[u64]) -> Self {
        let (divisor, mut limbs) = (resized(d), L::ZERO);
        let Normalized { len, shift, reciprocal, .. } =
            Normalized::new(view_mut(&mut limbs), d, d.len(), usize::MAX);
        let reciprocal = if let Some(v) = reciprocal { v } else { 0 };
        Self { divisor, limbs, len, shift, reciprocal }
    }

    #[inline(always)]
    pub const fn normalized(&self) -> Normalized<'_> {
        let used = RECIPROCAL != NEVER;
        Normalized {
            limbs: head(view(&self.limbs), self.len),
            len: self.len,
            shift: self.shift,
            reciprocal: if used { Some(self.reciprocal) } else { None },
        }
    }

    /// The quotient and the remainder of `a`, which is at least as wide as `L`.
    #[inline(always)]
    pub const fn div_rem<A: Limbs>(&self, a: &A) -> (A, L) {
        super::divide::<WithRemainder, A, L>(a, &self.divisor, Some(self))
    }
}

/// A divisor that is part of a type, so that even a call knows its case and its reciprocal.
#[allow(dead_code, reason = "for `Decimal`")]
pub trait Constant<L> {
    const DIVISOR: Prepared<L>;
}

/// The quotient and the remainder of `a × b` by a constant, if the quotient fits.
#[cfg_attr(gint_inline = "always", inline(always))]
#[cfg_attr(gint_inline = "never", inline(never))]
#[allow(dead_code, reason = "for `Decimal`")]
pub const fn by_constant<D: Constant<L>, L: Limbs>(a: &L, b: &L) -> Option<[L; 2]> {
    let (q, r) = match if L::LEN >= 4 { mul::if_short(a, b) } else { None } {
        // Whether a price's product has two limbs or three is unpredictable, so one case takes
        // both.
        Some([x, y, z, 0]) if const { D::DIVISOR.len == 1 && L::LEN <= DENSE } => {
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
