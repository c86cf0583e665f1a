//! Knuth's steps for a divisor so short that their window stays in registers.

use super::{knuth::step, normalized::Normalized};
use crate::limbs::backend::tuning::SHORT_DIVISOR;
use crate::limbs::shift::{left_into, right_into, shifted};
use crate::limbs::slice::{head, part};
use crate::width::{Concat, Limbs, require, view_mut};

/// Writes the quotient, and the remainder unless `r` is empty, for an `a` that is no shorter than
/// `d`.
#[inline(always)]
pub const fn divide(
    q: &mut [u64],
    r: &mut [u64],
    a: &[u64],
    d: &[u64],
    known: Option<&Normalized<'_>>,
) {
    match d.len() {
        2 if const { SHORT_DIVISOR >= 2 } => steps::<[u64; 2]>(q, r, a, d, known),
        3 if const { SHORT_DIVISOR >= 3 } => steps::<[u64; 3]>(q, r, a, d, known),
        _ if const { SHORT_DIVISOR >= 4 } => steps::<[u64; 4]>(q, r, a, d, known),
        _ => {
            require!(false);
        }
    }
}

#[inline(never)]
const fn steps<D: Limbs>(
    q: &mut [u64],
    r: &mut [u64],
    a: &[u64],
    d: &[u64],
    known: Option<&Normalized<'_>>,
) {
    require!(D::LEN <= d.len() && D::LEN <= a.len());
    let (n, mut j, mut room, mut window) =
        (D::LEN, a.len() - D::LEN, D::ZERO, Concat(D::ZERO, 0u64));
    let d = Normalized::or_new(known, view_mut(&mut room), head(d, n), n, j + 1);
    require!(n <= d.limbs.len() && j < q.len());
    let (window, limbs) = (view_mut(&mut window), head(d.limbs, n));
    window[n] = left_into(window, part(a, j, n), if j > 0 { a[j - 1] } else { 0 }, d.shift);
    // The top quotient limb is often zero, as for a product of two values below the divisor.
    if window[n] != 0 || window[n - 1] >= limbs[n - 1] {
        step(window, limbs, d.reciprocal);
    }
    q[j] = window[n];
    while j > 0 {
        j -= 1;
        require!(j < a.len() && j < q.len());
        unroll_short!(i < n, { window[n - i] = window[n - i - 1] });
        window[0] = shifted(a, j, d.shift);
        step(window, limbs, d.reciprocal);
        q[j] = window[n];
    }
    if !r.is_empty() {
        right_into(r, head(window, n), 0, d.shift);
    }
}
