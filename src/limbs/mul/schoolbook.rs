//! Quadratic products of any lengths, in strips of several rows.

use super::row;
use super::strip::{ROWS, accumulate, add_low_half, cross_products, finish_square};
use crate::limbs::add::{chain, propagate};
use crate::limbs::slice::{fill, head, head_mut, part, part_mut, tail, tail_mut};
use crate::limbs::target::STRIPS;
use crate::limbs::word::min;

/// `out += a × b`, wrapped to the length of `out`.
pub const fn add_product(mut out: &mut [u64], a: &[u64], b: &[u64]) {
    let (a, b) = if a.len() < b.len() { (b, a) } else { (a, b) };
    let mut b = head(b, min(b.len(), out.len()));
    while let (true, Some((rows, rest))) = (STRIPS, b.split_first_chunk::<ROWS>()) {
        if out.len() <= a.len() {
            // The strip ends in a triangle, whose upper products would be dropped.
            let len = out.len() - ROWS;
            let sum = accumulate::<false, _>(out, head(a, len), rows, [0; ROWS]);
            chain::<false>(tail_mut(out, len), &sum, false);
            add_low_half(part_mut(out, len, ROWS), part(a, len, ROWS), rows);
        } else {
            add_rows(out, a, rows);
        }
        (out, b) = (tail_mut(out, ROWS), rest);
    }
    match *b {
        [x, y, z] if STRIPS => return add_rows(out, a, &[x, y, z]),
        [x, y] if STRIPS => return add_rows(out, a, &[x, y]),
        _ => {}
    }
    let mut j = 0;
    while j < b.len() {
        let out = tail_mut(out, j);
        let len = min(a.len(), out.len());
        let carry = row::add_mul(out, head(a, len), b[j]);
        propagate::<false>(tail_mut(out, len), carry);
        j += 1;
    }
}

/// `out += a × rows`, wrapped.
#[inline(always)]
const fn add_rows<const N: usize>(out: &mut [u64], a: &[u64], rows: &[u64; N]) {
    let len = min(a.len(), out.len());
    let sum = accumulate::<false, _>(out, head(a, len), rows, [0; N]);
    add_above(tail_mut(out, len), &sum);
}

/// `out += sum`, wrapped; returns whether it carried out of an `out` that is at least as long.
#[inline(always)]
pub const fn add_above<const N: usize>(out: &mut [u64], sum: &[u64; N]) -> bool {
    if out.len() < N {
        return chain::<false>(out, head(sum, out.len()), false);
    }
    chain::<false>(out, sum, false) && propagate::<false>(tail_mut(out, N), 1)
}

/// `out = a²`, with each cross product computed once.
pub const fn square(out: &mut [u64], a: &[u64]) {
    let n = a.len();
    let out = head_mut(out, 2 * n);
    let blocks = if STRIPS { n / ROWS } else { 0 };
    fill(out, 0);
    let mut block = 0;
    while block < blocks {
        cross_products(part_mut(out, 2 * ROWS * block, 2 * ROWS), part(a, ROWS * block, ROWS));
        block += 1;
    }
    let mut i = 0;
    while i < n {
        let rows = if i < blocks * ROWS { ROWS } else { 1 };
        add_product(tail_mut(out, 2 * i + rows), tail(a, i + rows), part(a, i, rows));
        i += rows;
    }
    finish_square::<false>(out, a);
}
