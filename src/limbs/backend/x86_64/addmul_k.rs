//! Products of eight limbs or more. A multiple of 8 takes [`addmul_8`]. Any other length is
//! covered by blocks of four to six limbs, with no padding. Nothing here branches on a value.

use super::addmul_1::{addmul_1, clear, cross_products, finish_square};
use super::{addmul_8, cpu::Adx};
use crate::limbs::{add::chain, mode::Plus, slice::resized};
use crate::width::{Concat, view_mut};

/// `out += a × b + sum` over the length of `a`; returns what carries out.
#[inline(always)]
fn addmul_k<const K: usize>(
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
        addmul_1(cpu, t, x, b, Some(*out));
        (*out, sum) = (t[0], resized(&t[1..]));
    }
    sum
}

/// Runs `$body` for each block of `$n` limbs, from the lowest: it starts at `$j` and is `$K` wide.
macro_rules! each_block {
    ($n:expr, |$j:ident, $K:ident| $body:expr) => {{
        let mut $j = 0;
        while $j < $n {
            $j += match $n - $j {
                4 | 8 => each_block!(@ $K = 4, $body),
                5 | 9 | 10 | 13 => each_block!(@ $K = 5, $body),
                _ => each_block!(@ $K = 6, $body),
            };
        }
    }};
    (@ $K:ident = $width:literal, $body:expr) => {{
        const $K: usize = $width;
        $body;
        $K
    }};
}

/// Writes `a × b`, or with no `b`, `a²`, to `t`, which must be zero.
#[inline]
pub fn product(cpu: Adx, t: &mut [u64], a: &[u64], b: Option<&[u64]>) {
    let n = a.len();
    match b {
        Some(b) if n % 8 == 0 => addmul_8::product(cpu, t, a, &b[..n]),
        None if n % 8 == 0 => addmul_8::square(cpu, t, a),
        Some(b) => each_block!(n, |j, K| {
            let sum = addmul_k(cpu, &mut t[j..], a, &b[j..], [0; K]);
            t[j + n..][..K].copy_from_slice(&sum);
        }),
        None => {
            each_block!(n, |j, K| cross_products::<[u64; K]>(
                cpu,
                &mut t[2 * j..][..2 * K],
                &a[j..][..K]
            ));
            let (mut spill, mut carry) = (false, 0);
            each_block!(n, |j, K| {
                let sum = addmul_k(cpu, &mut t[2 * j + K..], &a[j + K..], &a[j..], [0; K]);
                spill = chain::<Plus>(&mut t[j + n..], &sum, spill);
            });
            each_block!(n, |j, K| carry =
                finish_square::<[u64; K]>(cpu, &mut t[2 * j..][..2 * K], &a[j..][..K], carry));
        }
    }
}

/// Writes a value below `R + m` that is `t / R` modulo `m`, and returns its carry. It spoils `t`.
#[inline]
pub fn reduce(cpu: Adx, out: &mut [u64], t: &mut [u64], m: &[u64], inverse: u64) -> bool {
    let (n, mut carry) = (m.len(), false);
    if n % 8 == 0 {
        addmul_8::reduce(cpu, out, t, m, inverse);
        return false;
    }
    each_block!(n, |j, K| {
        let (q, sum) = clear::<[u64; K]>(cpu, &resized(&t[j..][..K]), m, inverse);
        let sum = addmul_k(cpu, &mut t[j + K..], &m[K..], &q, sum);
        carry = chain::<Plus>(&mut t[j + n..], &sum, carry);
    });
    out.copy_from_slice(&t[n..]);
    carry
}
