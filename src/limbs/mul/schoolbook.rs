//! Quadratic products of any lengths, in strips of several rows.

use super::comba::{cross_products, finish_square, strip};
use super::row;
use crate::limbs::COMPACT;
use crate::limbs::add::propagate;
use crate::limbs::slice::{fill, head, head_mut, part, part_mut, tail, tail_mut};
use crate::limbs::word::min;

/// `out += a × b`, wrapped to the length of `out`.
pub const fn add_product(out: &mut [u64], a: &[u64], b: &[u64]) {
    let (a, b) = if a.len() < b.len() { (b, a) } else { (a, b) };
    let b = head(b, min(b.len(), out.len()));
    let mut done = 0;
    if !COMPACT {
        done = add_strips::<8>(out, a, b, done);
        done = add_strips::<4>(out, a, b, done);
    }
    let mut j = done;
    while j < b.len() {
        let out = tail_mut(out, j);
        let len = min(a.len(), out.len());
        let carry = row::add_mul(out, head(a, len), b[j]);
        propagate::<false>(tail_mut(out, len), carry);
        j += 1;
    }
}

/// Adds the rows of `b` from `done` on, `K` at a time; returns how many rows are then done.
#[inline(always)]
const fn add_strips<const K: usize>(
    out: &mut [u64],
    a: &[u64],
    b: &[u64],
    mut done: usize,
) -> usize {
    while let Some(rows) = tail(b, done).first_chunk::<K>() {
        let out = tail_mut(out, done);
        let (out, above) = out.split_at_mut(min(a.len() + K, out.len()));
        let carry = strip::<K, false>(out, a, rows);
        propagate::<false>(above, carry as u64);
        done += K;
    }
    done
}

/// `out = a²`, with each cross product computed once.
pub const fn square(out: &mut [u64], a: &[u64]) {
    let n = a.len();
    let out = head_mut(out, 2 * n);
    let blocked = if COMPACT { 0 } else { n / 8 * 8 };
    fill(tail_mut(out, 2 * blocked), 0);
    let mut block = 0;
    while block < blocked / 8 {
        cross_products(part_mut(out, 16 * block, 16), part(a, 8 * block, 8));
        block += 1;
    }
    let mut i = 0;
    while i < n {
        let rows = if i < blocked { 8 } else { 1 };
        add_product(tail_mut(out, 2 * i + rows), tail(a, i + rows), part(a, i, rows));
        i += rows;
    }
    finish_square(out, a);
}
