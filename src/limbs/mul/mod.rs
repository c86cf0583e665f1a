//! Multiplication: picks a kernel for the width.

pub mod comba;
pub mod karatsuba;
pub mod row;
pub mod schoolbook;
pub mod strip;
#[cfg(test)]
mod tests;

use super::slice::{any_bits, head, head_mut, resized, tail, trimmed};
use super::word::{mac, mask, split, wide};
use super::{COMPACT, unrolled};
use crate::width::{Concat, Limbs, view, view_mut};

/// The length from which Karatsuba's product beats the schoolbook's.
pub const KARATSUBA: usize = 32;

/// The same for squares.
pub const KARATSUBA_SQUARE: usize = 56;

/// Karatsuba's scratch for operands of `L`: 16 limbs cover every level of splitting.
type Scratch<L> = Concat<[L; 2], [u64; 16]>;

const fn splits<L: Limbs>(threshold: usize) -> bool {
    !COMPACT && L::LEN >= threshold
}

/// `out = a × b`, wrapped, where `out` is zero and neither operand is longer than `L` or `out`.
#[inline]
pub const fn into<L: Limbs>(out: &mut [u64], a: &[u64], b: &[u64]) {
    if const { splits::<L>(KARATSUBA) } && a.len() >= KARATSUBA && b.len() >= KARATSUBA {
        let mut scratch = <Scratch<L> as Limbs>::ZERO;
        karatsuba::low_product::<KARATSUBA>(out, a, b, view_mut(&mut scratch));
    } else {
        schoolbook::add_product(out, a, b);
    }
}

/// `a × b`, wrapped.
#[inline(always)]
pub const fn low<L: Limbs>(a: &L, b: &L) -> L {
    if const { unrolled::<L>(2) && L::LEN == 2 } {
        // One `u128` product and two cheap ones. Multiplying whole `u128`s schedules them a fifth
        // slower.
        let (a, b) = (view(a), view(b));
        let (low, high) = split(wide(a[0], b[0]));
        return resized(&[
            low,
            high.wrapping_add(a[0].wrapping_mul(b[1])).wrapping_add(a[1].wrapping_mul(b[0])),
        ]);
    }
    let mut out = L::ZERO;
    if const { unrolled::<L>(4) } {
        comba::low_half(view_mut(&mut out), view(a), view(b));
    } else if const { unrolled::<L>(8) } {
        strip::add_low_half(view_mut(&mut out), view(a), view(b));
    } else {
        into::<L>(view_mut(&mut out), trimmed(view(a)), trimmed(view(b)));
    }
    out
}

/// `a × b` as its low and high halves.
#[inline(always)]
pub const fn full<L: Limbs>(a: &L, b: &L) -> [L; 2] {
    if const { unrolled::<L>(8) } {
        return strip::product(a, b);
    }
    let mut out = [L::ZERO; 2];
    into::<L>(view_mut(&mut out), trimmed(view(a)), trimmed(view(b)));
    out
}

/// `a²` as its low and high halves.
#[inline(always)]
pub const fn square<L: Limbs>(a: &L) -> [L; 2] {
    let mut out = [L::ZERO; 2];
    if const { unrolled::<L>(8) } {
        strip::cross_products(view_mut(&mut out), view(a));
        strip::finish_square(view_mut(&mut out), view(a));
        return out;
    }
    let a = trimmed(view(a));
    let product = head_mut(view_mut(&mut out), 2 * a.len());
    if const { splits::<L>(KARATSUBA_SQUARE) } && a.len() >= KARATSUBA_SQUARE {
        let mut scratch = <Scratch<L> as Limbs>::ZERO;
        karatsuba::square::<KARATSUBA_SQUARE>(product, a, view_mut(&mut scratch));
    } else {
        schoolbook::square(product, a);
    }
    out
}

/// `a × b`, wrapped, and whether any bit was lost.
#[inline(always)]
pub const fn overflowing<L: Limbs>(a: &L, b: &L) -> (L, bool) {
    if const { unrolled::<L>(2) && L::LEN == 2 } && !both(view(a)[1], view(b)[1]) {
        // Only one of the two cross products can be other than zero.
        let (a, b) = (view(a), view(b));
        let (low, carry) = split(wide(a[0], b[0]));
        let (high, lost) = mac(a[1] | b[1], a[0] ^ (a[0] ^ b[0]) & mask(a[1] != 0), carry, 0);
        return (resized(&[low, high]), lost != 0);
    }
    if const { unrolled::<L>(4) } {
        return overflowing_by_rows(a, b, L::LEN);
    }
    if const { unrolled::<L>(8) } {
        // Of two factors whose product fits, one has at most half the limbs, rounded up.
        let half = L::LEN.div_ceil(2);
        let (a_top, b_top) = (any_bits(tail(view(a), half)), any_bits(tail(view(b), half)));
        if !both(a_top, b_top) {
            let (order, swap) = ([a, b], (b_top != 0) as usize);
            return overflowing_by_rows(order[swap], order[1 - swap], half);
        }
    }
    let (a, b) = (trimmed(view(a)), trimmed(view(b)));
    let mut out = Concat(L::ZERO, 0u64);
    into::<L>(view_mut(&mut out), a, b);
    (out.0, out.1 != 0 || a.len() + b.len() > L::LEN + 1)
}

/// Whether neither is zero. Two comparisons would become two branches, each unpredictable alone.
#[inline(always)]
const fn both(a: u64, b: u64) -> bool {
    ((a | a.wrapping_neg()) & (b | b.wrapping_neg())) >> 63 == 1
}

/// [`overflowing`] in straight-line code, where `b` has at most `rows` limbs.
#[inline(always)]
const fn overflowing_by_rows<L: Limbs>(a: &L, b: &L, rows: usize) -> (L, bool) {
    let mut out = L::ZERO;
    let mut overflow = strip::add_low_half(view_mut(&mut out), view(a), head(view(b), rows));
    // The products that were skipped are those of `b[i]` with the top `i` limbs of `a`.
    let mut top_of_a = 0;
    let mut i = 1;
    while i < rows {
        top_of_a |= view(a)[L::LEN - i];
        overflow |= (view(b)[i] != 0) & (top_of_a != 0);
        i += 1;
    }
    (out, overflow)
}

/// `a²`, wrapped.
#[inline]
pub const fn low_square<L: Limbs>(a: &L) -> L {
    // Where the whole square fits, it takes half the products.
    if const { !COMPACT && L::LEN > 8 } && 2 * trimmed(view(a)).len() <= L::LEN {
        square(a)[0]
    } else {
        low(a, a)
    }
}
