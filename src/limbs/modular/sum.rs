//! Sums of values below a modulus, and the last correction of a product.

use super::Params;
use crate::limbs::add::{self, carrying, wrapping};
use crate::limbs::arch::{SELECTS, difference_or};
use crate::limbs::cmp::less;
use crate::limbs::slice::{fits, head, resized};
use crate::limbs::target::{BRANCHES, COMPACT, LOADS_CONSTANTS};
use crate::limbs::word::mask;
use crate::limbs::{ct, hint};
use crate::width::{Limbs, view, view_mut};

/// `(a + b) mod m` for `a, b < m`.
#[inline(always)]
pub const fn add<L: Limbs>(a: &L, b: &L, m: &L) -> L {
    let (sum, carry) = carrying::<false, L>(a, b, false);
    reduce_once(&sum, carry, m)
}

/// `(a − b) mod m` for `a, b < m`.
#[inline(always)]
pub const fn sub<L: Limbs>(a: &L, b: &L, m: &L) -> L {
    let (difference, borrow) = carrying::<true, L>(a, b, false);
    add_if(&difference, m, borrow)
}

/// `−a mod m` if `negate`, else `a`, which is below `m`.
#[inline(always)]
pub const fn negate_if<L: Limbs>(a: &L, negate: bool, m: &L) -> L {
    let negate = negate & !fits(a, 0);
    add_if(&add::negate_if(a, negate), m, negate)
}

/// `(carry, a) mod m` for a value below `2m`.
#[inline(always)]
pub const fn reduce_once<L: Limbs>(a: &L, carry: bool, m: &L) -> L {
    if BRANCHES {
        return if carry || !less(a, m, 0) { wrapping::<true, L>(a, m) } else { *a };
    }
    let (difference, borrow) = carrying::<true, L>(a, m, false);
    add_if(&difference, m, borrow & !carry)
}

/// A whole product modulo the number of all ones, where the high half counts as the low one does.
#[inline(always)]
pub const fn folded<L: Limbs>([low, high]: &[L; 2]) -> L {
    // With 1 more, the sum carries just where it reaches the modulus. No product reaches it twice.
    let (sum, carry) = carrying::<false, L>(low, high, true);
    carrying::<true, L>(&sum, &L::ZERO, !carry).0
}

/// `a + b`, wrapped, if `condition` holds, else `a`.
#[inline(always)]
const fn add_if<L: Limbs>(a: &L, b: &L, condition: bool) -> L {
    if BRANCHES {
        return if condition { wrapping::<false, L>(a, b) } else { *a };
    }
    let mut addend = *b;
    each_limb!(i < L::LEN, L, { view_mut(&mut addend)[i] &= mask(condition) });
    wrapping::<false, L>(a, &addend)
}

/// Whether `L` takes the processor's conditional moves.
const fn selects<L: Limbs>() -> bool {
    SELECTS && !COMPACT && L::LEN <= 8
}

impl<L: Limbs> Params<L> {
    /// `a + b` for two forms, with no branch. Whether a sum passes `m` is unpredictable on a program's values.
    #[cfg_attr(gint_optimized, inline(always))]
    pub(super) fn add<const SECRET: bool>(&self, a: &L, b: &L) -> L {
        let (sum, carry) = Self::carrying::<SECRET>(&[*a, *b]);
        if const { selects::<L>() && L::LEN <= 4 } {
            // `a + b` and `a − (m − b)` both fit in registers, so the processor finds them side by side.
            return difference_or(a, None, view(&wrapping::<true, L>(&self.m, b)), &sum);
        }
        self.reduce_once::<SECRET>(&sum, carry)
    }

    #[cfg_attr(gint_optimized, inline(always))]
    pub(super) fn sub<const SECRET: bool>(&self, a: &L, b: &L) -> L {
        if SECRET {
            let (mut difference, borrow) = ct::carrying::<true, L>(a, b);
            ct::masked_chain::<false>(
                view_mut(&mut difference),
                view(&self.m),
                ct::low_bit_mask(borrow),
            );
            difference
        } else if const { selects::<L>() } {
            let lifted = wrapping::<false, L>(a, &wrapping::<true, L>(&self.m, b));
            difference_or(a, None, view(b), &lifted)
        } else {
            sub(a, b, &self.m)
        }
    }

    /// The sum of two terms, and its carry.
    #[inline(always)]
    pub(super) fn carrying<const SECRET: bool>([a, b]: &[L; 2]) -> (L, u64) {
        if SECRET {
            return ct::carrying::<false, L>(a, b);
        }
        let (sum, carry) = carrying::<false, L>(a, b, false);
        (sum, carry.into())
    }

    /// [`reduce_once`], with conditional moves where the processor has them.
    #[inline(always)]
    pub(super) fn reduce_once<const SECRET: bool>(&self, x: &L, carry: u64) -> L {
        // Only a constant modulus gains by asking whether there can be a carry.
        let carry = if self.stored.is_some() && self.spare_bit { None } else { Some(carry) };
        if const { selects::<L>() } {
            difference_or(x, carry, self.limbs(), x)
        } else if SECRET {
            ct::difference_or(x, carry, view(&self.m), x)
        } else if const { LOADS_CONSTANTS && L::LEN <= 8 } {
            // `x − m` is `!(!x + m)`, and that sum carries exactly when `x` is below `m`.
            let (m, mut out) = (resized(head(hint::hidden(self.limbs()), L::LEN)), *x);
            view_mut(&mut out).iter_mut().for_each(|limb| *limb = !*limb);
            let (mut out, below) = carrying::<false, L>(&out, &m, false);
            for (out, &x) in view_mut(&mut out).iter_mut().zip(view(x)) {
                *out = if below & (carry != Some(1)) { x } else { !*out };
            }
            out
        } else {
            reduce_once(x, carry == Some(1), &self.m)
        }
    }

    /// [`reduce_once`] for a value that is seldom `m` or more, where a branch is the quicker.
    #[inline(always)]
    pub(super) const fn reduce_seldom(&self, x: &L, carry: bool) -> L {
        let carry = carry && !self.spare_bit;
        if carry || view(x)[L::LEN - 1] >= view(&self.m)[L::LEN - 1] {
            hint::cold_path();
            return reduce_once(x, carry, &self.m);
        }
        *x
    }
}
