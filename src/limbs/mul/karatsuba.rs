//! Karatsuba's product in its subtractive form (Knuth, TAOCP volume 2, section 4.3.3).
//!
//! `MIN` is the length from which a product is split; `benches/thresholds.rs` measures it.
//! Scratch must have twice the longer operand's length, and two limbs for each level of splitting.

use super::schoolbook;
use crate::limbs::add::{add_assign, negate, propagate, sub_assign};
use crate::limbs::mode::Plus;
use crate::limbs::slice::{copy, fill, head, head_mut, tail, tail_mut};

/// `out = a × b`, where `out` has the two lengths together.
pub const fn product<const MIN: usize>(out: &mut [u64], a: &[u64], b: &[u64], scratch: &mut [u64]) {
    debug_assert!(out.len() == a.len() + b.len());
    let (a, b) = if a.len() < b.len() { (b, a) } else { (a, b) };
    let half = a.len().div_ceil(2);
    if b.len() < MIN || b.len() <= half {
        fill(out, 0);
        return schoolbook::add_product(out, a, b);
    }
    let ((a0, a1), (b0, b1)) = (a.split_at(half), b.split_at(half));
    let (middle, scratch) = scratch.split_at_mut(2 * half);
    let (low, high) = out.split_at_mut(2 * half);
    let (a_gap, b_gap) = low.split_at_mut(half);
    let negative = distance(a_gap, a0, a1) != distance(b_gap, b0, b1);
    product::<MIN>(middle, a_gap, b_gap, scratch);
    product::<MIN>(low, a0, b0, scratch);
    product::<MIN>(high, a1, b1, scratch);
    combine(out, middle, negative);
}

/// `out = a²`, where `out` has twice the length of `a`.
pub const fn square<const MIN: usize>(out: &mut [u64], a: &[u64], scratch: &mut [u64]) {
    if a.len() < MIN {
        return schoolbook::square(out, a);
    }
    let half = a.len().div_ceil(2);
    let (a0, a1) = a.split_at(half);
    let (middle, scratch) = scratch.split_at_mut(2 * half);
    let (low, high) = out.split_at_mut(2 * half);
    distance(head_mut(low, half), a0, a1);
    square::<MIN>(middle, head(low, half), scratch);
    square::<MIN>(low, a0, scratch);
    square::<MIN>(high, a1, scratch);
    combine(out, middle, false);
}

/// `out = a × b`, wrapped to the length of `out`, which must be zero and no shorter than either.
pub const fn low_product<const MIN: usize>(
    out: &mut [u64],
    a: &[u64],
    b: &[u64],
    scratch: &mut [u64],
) {
    let half = out.len() / 2;
    if a.len() + b.len() <= out.len() {
        product::<MIN>(head_mut(out, a.len() + b.len()), a, b, scratch);
    } else if half < MIN || a.len() < half || b.len() < half {
        schoolbook::add_product(out, a, b);
    } else {
        product::<MIN>(head_mut(out, 2 * half), head(a, half), head(b, half), scratch);
        schoolbook::add_product(tail_mut(out, half), tail(a, half), b);
        schoolbook::add_product(tail_mut(out, half), head(a, half), tail(b, half));
    }
}

/// `out = |a − b|`; returns whether `a < b`.
pub const fn distance(out: &mut [u64], a: &[u64], b: &[u64]) -> bool {
    copy(out, a);
    let negative = sub_assign(out, b);
    if negative {
        negate(out);
    }
    negative
}

/// Given `a0·b0` and `a1·b1` side by side in `out`, and `|(a0 − a1)(b0 − b1)|` in `middle`,
/// adds the middle term `a0·b0 + a1·b1 − (a0 − a1)(b0 − b1)` to `out`.
pub const fn combine(out: &mut [u64], middle: &mut [u64], negative: bool) {
    let len = middle.len();
    // The limb above `middle`. It may pass through −1, but the middle term is never negative.
    let mut top = if negative { 0 } else { (negate(middle) as u64).wrapping_sub(1) };
    top = top.wrapping_add(add_assign(middle, head(out, len)) as u64);
    top = top.wrapping_add(add_assign(middle, tail(out, len)) as u64);
    let out = tail_mut(out, len / 2);
    add_assign(out, middle);
    propagate::<Plus>(tail_mut(out, len), top);
}
