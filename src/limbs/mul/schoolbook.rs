//! Quadratic products of any lengths, by several limbs of a factor at a time.

use super::basecase::{add_low_half, addmul_k, cross_products, finish_square};
use super::by_limb;
use crate::limbs::add::{chain, propagate};
use crate::limbs::slice::{fill, head, head_mut, part, part_mut, tail, tail_mut};
use crate::limbs::{backend::tuning::ADDMUL_K, mode::Plus, word::min};

/// `out += a × b`, wrapped to the length of `out`.
pub const fn add_product(mut out: &mut [u64], a: &[u64], b: &[u64]) {
    let (a, b) = if a.len() < b.len() { (b, a) } else { (a, b) };
    let mut b = head(b, min(b.len(), out.len()));
    while let (true, Some((factor, rest))) = (ADDMUL_K > 1, b.split_first_chunk::<ADDMUL_K>()) {
        if out.len() <= a.len() {
            // This part ends in a triangle, whose upper products would be dropped.
            let len = out.len() - ADDMUL_K;
            let sum = addmul_k::<Plus, _>(out, head(a, len), factor, [0; ADDMUL_K]);
            chain::<Plus>(tail_mut(out, len), &sum, false);
            add_low_half(part_mut(out, len, ADDMUL_K), part(a, len, ADDMUL_K), factor);
        } else {
            add_part(out, a, factor);
        }
        (out, b) = (tail_mut(out, ADDMUL_K), rest);
    }
    match *b {
        [x, y, z] if ADDMUL_K > 3 => return add_part(out, a, &[x, y, z]),
        [x, y] if ADDMUL_K > 2 => return add_part(out, a, &[x, y]),
        _ => {}
    }
    let mut j = 0;
    while j < b.len() {
        let out = tail_mut(out, j);
        let len = min(a.len(), out.len());
        let carry = by_limb::addmul_1(out, head(a, len), b[j]);
        propagate::<Plus>(tail_mut(out, len), carry);
        j += 1;
    }
}

/// `out += a × factor`, wrapped.
#[inline(always)]
const fn add_part<const N: usize>(out: &mut [u64], a: &[u64], factor: &[u64; N]) {
    let len = min(a.len(), out.len());
    let sum = addmul_k::<Plus, _>(out, head(a, len), factor, [0; N]);
    add_above(tail_mut(out, len), &sum);
}

/// `out += sum`, wrapped; returns whether it carried out of an `out` that is at least as long.
#[inline(always)]
pub const fn add_above<const N: usize>(out: &mut [u64], sum: &[u64; N]) -> bool {
    if out.len() < N {
        return chain::<Plus>(out, head(sum, out.len()), false);
    }
    chain::<Plus>(out, sum, false) && propagate::<Plus>(tail_mut(out, N), 1)
}

/// `out = a²`, with each cross product computed once.
pub const fn square(out: &mut [u64], a: &[u64]) {
    let n = a.len();
    let out = head_mut(out, 2 * n);
    let blocks = if ADDMUL_K > 1 { n / ADDMUL_K } else { 0 };
    fill(out, 0);
    let mut block = 0;
    while block < blocks {
        cross_products(
            part_mut(out, 2 * ADDMUL_K * block, 2 * ADDMUL_K),
            part(a, ADDMUL_K * block, ADDMUL_K),
        );
        block += 1;
    }
    let mut i = 0;
    while i < n {
        let len = if i < blocks * ADDMUL_K { ADDMUL_K } else { 1 };
        add_product(tail_mut(out, 2 * i + len), tail(a, i + len), part(a, i, len));
        i += len;
    }
    finish_square(out, a);
}
