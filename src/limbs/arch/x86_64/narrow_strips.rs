//! The strips of [`adx`](super::adx) for a length that is not near a multiple of 8. They are four to
//! six limbs wide, so they cover any length from 8 on with no padding.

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

/// Runs `$body` for each strip of `$n` limbs, from the lowest: it starts at `$j` and is `$K` wide.
macro_rules! each_strip {
    ($n:expr, |$j:ident, $K:ident| $body:expr) => {{
        let mut $j = 0;
        while $j < $n {
            $j += match $n - $j {
                4 | 8 => each_strip!(@ $K = 4, $body),
                5 | 9 | 10 | 13 => each_strip!(@ $K = 5, $body),
                _ => each_strip!(@ $K = 6, $body),
            };
        }
    }};
    (@ $K:ident = $width:literal, $body:expr) => {{
        const $K: usize = $width;
        $body;
        $K
    }};
}

/// `x = x × factor / R mod m`, or with no factor `x² / R`, for values below `R`. `t` is scratch.
#[inline]
pub fn scale(
    cpu: Adx,
    x: &mut [u64],
    factor: Option<&[u64]>,
    t: &mut [u64],
    m: &[u64],
    inverse: u64,
) {
    let n = m.len();
    let (x, t) = (&mut x[..n], &mut t[..2 * n]);
    t.fill(0);
    if let Some(factor) = factor {
        each_strip!(n, |j, K| {
            let sum = accumulate(cpu, &mut t[j..], x, &factor[j..], [0; K]);
            t[j + n..][..K].copy_from_slice(&sum);
        });
    } else {
        each_strip!(n, |j, K| {
            cross_products::<[u64; K]>(cpu, &mut t[2 * j..][..2 * K], &x[j..][..K])
        });
        each_strip!(n, |j, K| if j + K < n {
            let sum = accumulate(cpu, &mut t[2 * j + K..], &x[j + K..], &x[j..], [0; K]);
            add_above(&mut t[j + n..], &sum);
        });
        let mut carry = 0;
        each_strip!(n, |j, K| {
            carry = finish_square::<[u64; K]>(cpu, &mut t[2 * j..][..2 * K], &x[j..][..K], carry)
        });
    }
    let mut carry = false;
    each_strip!(n, |j, K| {
        let (q, sum) = clear::<[u64; K]>(cpu, &resized(&t[j..][..K]), m, inverse);
        let sum = accumulate(cpu, &mut t[j + K..], &m[K..], &q, sum);
        carry = chain::<false>(&mut t[j + n..], &sum, carry);
    });
    // The sum is below `R + m`, so taking `m` off one that carried is enough.
    x.copy_from_slice(&t[n..]);
    if carry {
        sub_assign(x, m);
    }
}
