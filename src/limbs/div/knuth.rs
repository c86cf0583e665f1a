//! Knuth's algorithm D (TAOCP volume 2, section 4.3.1), with 3-by-2 estimates.
//!
//! The divisor `d` is normalized and has at least two limbs; `v` is the reciprocal of its top two.
//! A *window* is one limb longer than `d` and less than `d × B`. A step leaves the remainder in the
//! window's low limbs and the quotient limb in its top one.

use super::reciprocal::div_3by2;
use crate::limbs::COMPACT;
use crate::limbs::add::{add_assign, chain, propagate};
use crate::limbs::cmp::compare;
use crate::limbs::mul::{row, strip};
use crate::limbs::slice::{head, head_mut, part, part_mut, tail, tail_mut};
use crate::limbs::word::{join, split};
use crate::limbs::hint::cold_path;

/// How many quotient limbs a [`block`] finds.
const BLOCK: usize = strip::ROWS;

/// The divisor length from which blocks beat single steps.
const BLOCK_FROM: usize = 10;

#[inline(always)]
pub const fn top_pair(a: &[u64]) -> u128 {
    join(a[a.len() - 2], a[a.len() - 1])
}

#[inline(always)]
pub const fn step(window: &mut [u64], d: &[u64], v: u64) {
    let n = d.len();
    let window = head_mut(window, n + 1);
    if top_pair(window) == top_pair(d) {
        return saturated_step(window, d);
    }
    let (q, top) = div_3by2(window[n - 2], top_pair(window), top_pair(d), v);
    let borrow = row::sub_mul(window, head(d, n - 2), q);
    settle(window, d, q, top, borrow);
}

/// The step for a window that starts with the divisor's top two limbs. The estimate would overflow
/// a limb, and the window is so near `d × B` that the quotient is exactly `B − 1`.
#[inline(always)]
pub const fn saturated_step(window: &mut [u64], d: &[u64]) {
    cold_path();
    row::sub_mul(window, d, u64::MAX);
    window[d.len()] = u64::MAX;
}

/// Ends a step, given the 3-by-2 quotient `q`, its remainder `top`, and the borrow from taking
/// `q` times the rest of the divisor. That rest is below one part in `B²`, so `q` is at most one
/// too large.
#[inline(always)]
pub const fn settle(window: &mut [u64], d: &[u64], mut q: u64, top: u128, borrow: u64) {
    let n = d.len();
    let (top, negative) = top.overflowing_sub(borrow as u128);
    (window[n - 2], window[n - 1]) = split(top);
    if negative {
        cold_path();
        chain::<false>(window, d, false);
        q -= 1;
    }
    window[n] = q;
}

/// Divides `u`, whose top `d.len()` limbs are less than `d`. The remainder takes the place of its
/// low `d.len()` limbs, and the quotient that of the rest.
pub const fn divide(u: &mut [u64], d: &[u64], v: u64) {
    let n = d.len();
    let mut left = u.len() - n;
    while left > 0 {
        if !COMPACT
            && n >= BLOCK_FROM
            && left >= BLOCK
            && block(part_mut(u, left - BLOCK, n + BLOCK), d, v)
        {
            left -= BLOCK;
        } else {
            left -= 1;
            step(tail_mut(u, left), d, v);
        }
    }
}

/// Does `BLOCK` steps against the top of the divisor alone, then takes off the rest of it in one
/// strip, which is quicker than as many rows. Declines if that top alone would give too long a
/// quotient.
pub const fn block(u: &mut [u64], d: &[u64], v: u64) -> bool {
    const TOP: usize = BLOCK + 1;
    let n = d.len();
    let (d_low, d_top) = (head(d, n - TOP), part(d, n - TOP, TOP));
    let u_top = part_mut(u, n - TOP, TOP + BLOCK);
    if compare(tail(u_top, BLOCK), d_top).is_eq() {
        return false;
    }
    let mut j = BLOCK;
    while j > 0 {
        j -= 1;
        step(tail_mut(u_top, j), d_top, v);
    }
    let (rest, q) = u.split_at_mut(n);
    let Some(q) = q.first_chunk_mut::<BLOCK>() else { unreachable!() };
    let owed = strip::accumulate::<true, _>(rest, d_low, q, [0; BLOCK]);
    let borrow = chain::<true>(tail_mut(rest, n - TOP), &owed, false);
    // The top has a limb more than the quotient, which is therefore at most one too large.
    if propagate::<true>(tail_mut(rest, n - 1), borrow as u64) {
        add_assign(rest, d);
        propagate::<true>(q, 1);
    }
    true
}
