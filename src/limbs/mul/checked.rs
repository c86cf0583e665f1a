//! Products that must fit their type. Of two such factors, one has at most half the limbs.

use super::{basecase, if_short, into};
use crate::limbs::backend::{mac, skips, top_index, widening_mul};
use crate::limbs::slice::{above, any_bits, from_u128, head, resized, tail, tail_mut, to_u128};
use crate::limbs::word::{join, min, select, split};
use crate::limbs::{backend::tuning::DENSE, unrolled};
use crate::width::{Concat, Limbs, view, view_mut};

/// `a × b` and whether it overflowed, in which case the limbs mean nothing.
#[cfg_attr(gint_optimized, inline(always))]
pub const fn checked<L: Limbs>(a: &L, b: &L) -> (L, bool) {
    #[inline(never)]
    const fn out_of_line<L: Limbs>(a: &L, b: &L) -> (L, bool) {
        by_lengths(a, b)
    }
    if const { L::LEN == 1 || unrolled::<L>(4) } { by_lengths(a, b) } else { out_of_line(a, b) }
}

#[inline(always)]
const fn by_lengths<L: Limbs>(a: &L, b: &L) -> (L, bool) {
    let (x, y) = (view(a), view(b));
    if const { unrolled::<L>(2) && L::LEN == 2 } {
        let (product, overflow) = of_pairs([x[0], x[1]], [y[0], y[1]]);
        return (resized(&product), overflow);
    }
    if let Some(product) = if_short(a, b) {
        return (resized(&product), any_bits(tail(&product, min(L::LEN, 4))) != 0);
    }
    if const { unrolled::<L>(4) } {
        let (product, overflow) = of_fours(&resized(x), &resized(y));
        return (resized(&product), overflow | (any_bits(tail(&product, L::LEN)) != 0));
    }
    if const { unrolled::<L>(8) } {
        let half = L::LEN.div_ceil(2);
        let (order, swap) = ([a, b], (above(b, half) != 0) as usize);
        if above(order[1 - swap], half) != 0 {
            return (L::ZERO, true);
        }
        return by_short(order[swap], head(view(order[1 - swap]), half));
    }
    let (m, n) = (top_index(a) + 1, top_index(b) + 1);
    let mut out = Concat(L::ZERO, 0u64);
    if m + n > L::LEN + 1 {
        return (out.0, true);
    }
    into::<L>(view_mut(&mut out), head(x, m), head(y, n));
    (out.0, out.1 != 0)
}

/// `a × b` in a type of four limbs, if both factors fit two. That cannot overflow, and needs no
/// magnitudes.
#[inline(always)]
pub fn if_halves<const SIGNED: bool, L: Limbs>(a: &L, b: &L) -> Option<L> {
    if const { L::LEN != 4 || !unrolled::<L>(4) } {
        return None;
    }
    if !SIGNED {
        return if_short(a, b).map(|product| resized(&product));
    }
    let (x, y) = (view(a), view(b));
    let (a_sign, b_sign) = ((x[1] as i64 >> 63) as u64, (y[1] as i64 >> 63) as u64);
    if (x[2] ^ a_sign) | (x[3] ^ a_sign) | (y[2] ^ b_sign) | (y[3] ^ b_sign) != 0 {
        return None;
    }
    if skips(x[1] | y[1]) {
        return Some(from_u128(widening_mul(x[0], y[0])));
    }
    // Read as unsigned, a negative factor is 2^128 too large.
    let [low, high] = basecase::product::<[u64; 2]>(&resized(x), &resized(y));
    let excess =
        join(y[0] & a_sign, y[1] & a_sign).wrapping_add(join(x[0] & b_sign, x[1] & b_sign));
    Some(resized(view(&[low, from_u128(to_u128(&high).wrapping_sub(excess))])))
}

/// Two limbs by two. Unless the product overflows, at most one of its two cross products is not
/// zero.
#[inline(always)]
const fn of_pairs(a: [u64; 2], b: [u64; 2]) -> ([u64; 2], bool) {
    let both = select(a[1] != 0, b[1], 0);
    let (low, carry) = split(widening_mul(a[0], b[0]));
    let (high, lost) = mac(a[1] | b[1], select(a[1] != 0, b[0], a[0]), carry, 0);
    ([low, high], both | lost != 0)
}

/// Four limbs by two, whichever factor is the long one.
#[inline(always)]
const fn of_fours(a: &[u64; 4], b: &[u64; 4]) -> ([u64; 4], bool) {
    let swap = b[2] | b[3] != 0;
    let both = select(swap, a[2] | a[3], 0);
    let short = [select(swap, a[0], b[0]), select(swap, a[1], b[1])];
    let long = [a[0] ^ b[0] ^ short[0], a[1] ^ b[1] ^ short[1], a[2] | b[2], a[3] | b[3]];
    if DENSE < 4 && (both != 0 || long[3] != 0 && short[1] != 0) {
        return (long, true);
    }
    let mut out = [0; 4];
    let mut lost = both | basecase::addmul_short(&mut out, &long, short[0]);
    if !skips(short[1]) {
        lost |= basecase::addmul_short(tail_mut(&mut out, 1), head(&long, 3), short[1]);
    }
    (out, lost | select(short[1] != 0, long[3], 0) != 0)
}

/// Straight-line code for a `b` of a constant length.
#[inline(always)]
const fn by_short<L: Limbs>(a: &L, b: &[u64]) -> (L, bool) {
    let mut out = L::ZERO;
    let mut overflow = basecase::add_low_half(view_mut(&mut out), view(a), b);
    // The products that were skipped are those of `b[i]` with the top `i` limbs of `a`.
    let mut top_of_a = 0;
    let mut i = 1;
    while i < b.len() {
        top_of_a |= view(a)[L::LEN - i];
        overflow |= (b[i] != 0) & (top_of_a != 0);
        i += 1;
    }
    (out, overflow)
}

/// `a × b`, wrapped, and whether it overflowed, if one pass gives both. A caller that drops the
/// flag then pays nothing for it.
#[inline(always)]
pub const fn overflowing<L: Limbs>(a: &L, b: &L) -> Option<(L, bool)> {
    if const { L::LEN <= 2 || !unrolled::<L>(4) } {
        return None;
    }
    Some(match if L::LEN > DENSE { if_short(a, b) } else { None } {
        Some(product) => (resized(&product), any_bits(tail(&product, L::LEN)) != 0),
        None => by_short(a, view(b)),
    })
}
