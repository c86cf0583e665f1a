//! Algorithm D for when only the quotient is wanted.
//!
//! It skips each product below the divisor's second limb from the top, which is up to half the work
//! for a long quotient and nearly all for a short one. The result is nearly always certain. Where
//! it is not, as for an exact division or a step that needs a correction, the caller divides in
//! full.

use super::{knuth::top_pair, normalized::Normalized, step::div_3by2};
use crate::limbs::slice::{head, head_mut, part_mut, tail};
use crate::limbs::word::{join, min};
use crate::limbs::{backend, shift::left_into};

/// Writes the quotient of an `a` no shorter than `d`, and returns whether it is certain. The
/// divisor has three limbs or more, and both `scratch` and what is kept of `d` have a limb more
/// than the quotient, or all of `d`.
pub const fn divide(q: &mut [u64], a: &[u64], d: &Normalized<'_>, scratch: &mut [u64]) -> bool {
    let (kept, d_top, d_rest) =
        (tail(a, d.len - 2), top_pair(d.limbs), head(d.limbs, d.limbs.len() - 2));
    let high = left_into(scratch, kept, a[d.len - 3], d.shift);
    // The remainder is its top two limbs, and below them one for each limb of the quotient. `top`
    // starts below `d_top`, as `high` has fewer than 64 bits, and each step leaves it so.
    let mut j = kept.len() - 1;
    let mut top = join(scratch[j], high);
    let (rest, q) = (head_mut(scratch, j), head_mut(q, j));
    while j > 0 {
        j -= 1;
        (q[j], top) = div_3by2(rest[j], top, d_top, d.reciprocal);
        let len = min(j, d_rest.len());
        let borrow =
            backend::submul_1(part_mut(rest, j - len, len), tail(d_rest, d_rest.len() - len), q[j]);
        let Some(left) = top.checked_sub(borrow as u128) else { return false };
        top = left;
    }
    // Each quotient limb skipped less than one unit of the remainder's top limb, so the true
    // remainder is not negative if that limb is at least their number.
    top >> 64 >= rest.len() as u128
}
