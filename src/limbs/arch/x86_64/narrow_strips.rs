//! The strips of [`adx`](super::adx) for lengths that are not near a multiple of 8: `K` limbs wide, for a
//! length that is a multiple of `K`.

use super::cpu::Adx;
use super::rows::{add_row, clear, cross_products, finish_square};
use crate::limbs::add::{chain, sub_assign};
use crate::limbs::mul::schoolbook::add_above;
use crate::limbs::slice::resized;
use crate::width::{Concat, view_mut};

/// `out += a × b + sum` over the length of `a`; returns what carries out.
#[inline(always)]
fn accumulate<const K: usize>(
    cpu: Adx,
    out: &mut [u64],
    a: &[u64],
    b: &[u64],
    mut sum: [u64; K],
) -> [u64; K] {
    let b = &b[..K];
    for (out, &x) in out[..a.len()].iter_mut().zip(a) {
        let mut t = Concat(sum, 0u64);
        let t = view_mut(&mut t);
        add_row(cpu, t, x, b, Some(*out));
        (*out, sum) = (t[0], resized(&t[1..]));
    }
    sum
}

/// `x = x × factor / R mod m`, or with no factor `x² / R`, for values below `R`. `t` is scratch.
pub fn scale<const K: usize>(
    cpu: Adx,
    x: &mut [u64],
    factor: Option<&[u64]>,
    t: &mut [u64],
    m: &[u64],
    inverse: u64,
) {
    let (n, mut carry) = (m.len(), false);
    let blocks = || (0..n / K).map(|block| block * K);
    let t = &mut t[..2 * n];
    t.fill(0);
    if let Some(factor) = factor {
        for j in blocks() {
            let sum = accumulate(cpu, &mut t[j..], x, &factor[j..], [0; K]);
            t[j + n..][..K].copy_from_slice(&sum);
        }
    } else {
        for j in blocks() {
            cross_products::<[u64; K]>(cpu, &mut t[2 * j..][..2 * K], &x[j..][..K]);
        }
        for j in blocks().take(n / K - 1) {
            let sum = accumulate(cpu, &mut t[2 * j + K..], &x[j + K..], &x[j..], [0; K]);
            add_above(&mut t[j + n..], &sum);
        }
        blocks().fold(0, |carry, j| {
            finish_square::<[u64; K]>(cpu, &mut t[2 * j..][..2 * K], &x[j..][..K], carry)
        });
    }
    for j in blocks() {
        let (q, sum) = clear::<[u64; K]>(cpu, &resized(&t[j..][..K]), m, inverse);
        let sum = accumulate(cpu, &mut t[j + K..], &m[K..], &q, sum);
        carry = chain::<false>(&mut t[j + n..], &sum, carry);
    }
    // The sum is below `R + m`, so taking `m` off one that carried is enough.
    x.copy_from_slice(&t[n..]);
    if carry {
        sub_assign(x, m);
    }
}
