//! Knuth's algorithm D (TAOCP volume 2, section 4.3.1), with 3-by-2 estimates.
//!
//! The divisor `d` is normalized and has at least two limbs; `v` is the reciprocal of its top two,
//! without which an estimate takes a divide.
//! A *window* is one limb longer than `d` and less than `d × B`. A step leaves the remainder in the
//! window's low limbs and the quotient limb in its top one.

use super::step::div_3by2;
use crate::limbs::add::{add_assign, chain, propagate};
use crate::limbs::mode::{Minus, Plus};
use crate::limbs::mul::basecase;
use crate::limbs::slice::{head, head_mut, part, part_mut, tail, tail_mut};
use crate::limbs::word::{join, split};
use crate::limbs::{backend, backend::tuning::ADDMUL_K, cmp::compare, hint::cold_path};
use crate::width::require;

/// How many quotient limbs a [`block`] finds.
const BLOCK: usize = 4;

/// The length of divisor from which blocks pay.
const BLOCKS_FROM: usize = 10;

#[inline(always)]
pub const fn top_pair(a: &[u64]) -> u128 {
    join(a[a.len() - 2], a[a.len() - 1])
}

#[cfg_attr(gint_optimized, inline(always))]
pub const fn step(window: &mut [u64], d: &[u64], v: Option<u64>) {
    let n = d.len();
    require!(n >= 2 && n < window.len());
    let window = head_mut(window, n + 1);
    if n > 2 && top_pair(window) == top_pair(d) {
        // The estimate would overflow a limb, and the window is so near `d × B` that the quotient
        // is exactly `B − 1`.
        cold_path();
        // Taking `d × (B − 1)` off is adding `d`, and taking `d × B` off.
        chain::<Plus>(window, d, false);
        chain::<Minus>(tail_mut(window, 1), head(d, n - 1), false);
        window[n] = u64::MAX;
        return;
    }
    let (mut q, top) = div_3by2(window[n - 2], top_pair(window), top_pair(d), v);
    let borrow = if n > 2 { backend::submul_1(window, head(d, n - 2), q) } else { 0 };
    let (top, negative) = top.overflowing_sub(borrow as u128);
    (window[n - 2], window[n - 1]) = split(top);
    // The rest of the divisor is below one part in `B²`, so `q` is at most one too large.
    if negative {
        cold_path();
        chain::<Plus>(window, d, false);
        q -= 1;
    }
    window[n] = q;
}

/// Divides `u`, whose top `d.len()` limbs are less than `d`. The remainder takes the place of its
/// low `d.len()` limbs, and the quotient that of the rest.
pub const fn divide(u: &mut [u64], d: &[u64], v: Option<u64>) {
    let n = d.len();
    let mut left = u.len() - n;
    while left > 0 {
        let whole = ADDMUL_K >= BLOCK && n >= BLOCKS_FROM && left >= BLOCK;
        if whole && block(part_mut(u, left - BLOCK, n + BLOCK), d, v) {
            left -= BLOCK;
        } else {
            left -= 1;
            require!(left < u.len());
            step(tail_mut(u, left), d, v);
        }
    }
}

/// Does `BLOCK` steps against the top of the divisor alone, then takes off the rest of it in one
/// `addmul_k`, which is quicker than `submul_1` for each. Declines if that top alone would give too
/// long a quotient.
pub const fn block(u: &mut [u64], d: &[u64], v: Option<u64>) -> bool {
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
    let owed = basecase::addmul_k::<Minus, _>(rest, d_low, q, [0; BLOCK]);
    let borrow = chain::<Minus>(tail_mut(rest, n - TOP), &owed, false);
    // The top has a limb more than the quotient, which is therefore at most one too large.
    if propagate::<Minus>(tail_mut(rest, n - 1), borrow as u64) {
        add_assign(rest, d);
        propagate::<Minus>(q, 1);
    }
    true
}
