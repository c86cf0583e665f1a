//! Counting and finding bits.

use super::hint::cold_path;
use super::slice::{half, is_zero, limb, part, resized, significant, to_u128, top_index};
use super::target::{BRANCHES, COMPACT, HALF_WORDS, STRIPS, unrolled};
use super::word::{funnel_right, mask, select};
use super::{add, shift};
use crate::width::{Limbs, view, view_mut};

#[inline]
pub const fn bit_len(a: &[u64]) -> u32 {
    match significant(a) {
        0 => 0,
        len => len as u32 * 64 - a[len - 1].leading_zeros(),
    }
}

/// [`bit_len`] of a whole value.
#[inline(always)]
pub const fn length<L: Limbs>(a: &L) -> u32 {
    if const { HALF_WORDS && unrolled::<L>(4) } {
        unroll!(j < 2 * L::LEN, {
            let i = 2 * L::LEN - 1 - j;
            if half(view(a), i) != 0 {
                return 32 * i as u32 + half(view(a), i).ilog2() + 1;
            }
        });
        return 0;
    }
    if const { !STRIPS } {
        return bit_len(view(a));
    }
    if L::LEN <= 2 {
        return 128 - to_u128(a).leading_zeros();
    }
    if const { L::LEN > 4 && unrolled::<L>(16) } {
        let (i, top) = top_limb(a);
        return if top == 0 { 0 } else { 64 * i + top.ilog2() + 1 };
    }
    let i = match *view(a) {
        [_, high, x, y] if x | y == 0 => (high != 0) as usize,
        [_, _, _, high] => 2 + (high != 0) as usize,
        _ => top_index(a),
    };
    match view(a)[i].checked_ilog2() {
        Some(log) => 64 * i as u32 + log + 1,
        None => 0,
    }
}

/// The highest limb that is not zero, after its index. Each round keeps the half that holds it, so
/// there is no branch, and no index that would need the value in memory.
#[inline(always)]
const fn top_limb<L: Limbs>(a: &L) -> (u32, u64) {
    let (mut rest, mut index) = (*a, 0);
    let rest = view_mut(&mut rest);
    unroll_short!(round < L::LEN.next_power_of_two().ilog2() as usize, {
        let len = L::LEN.div_ceil(1 << round);
        let (kept, upper) = (len.div_ceil(2), len / 2);
        let lower = mask(is_zero(part(rest, kept, upper)));
        let mut i = 0;
        while i < kept {
            rest[i] = rest[i] & lower | if i < upper { rest[kept + i] } else { 0 };
            i += 1;
        }
        index += kept as u32 & !lower as u32;
    });
    (index, rest[0])
}

#[inline]
pub const fn trailing_zeros(a: &[u64]) -> u32 {
    // The lowest word nearly always settles it, and then no other need be loaded.
    if HALF_WORDS && !COMPACT && half(a, 0) != 0 {
        return half(a, 0).trailing_zeros();
    }
    if !HALF_WORDS && a[0] != 0 {
        return a[0].trailing_zeros();
    }
    cold_path();
    let mut i = 0;
    while i < a.len() {
        if a[i] != 0 {
            return i as u32 * 64 + a[i].trailing_zeros();
        }
        i += 1;
    }
    a.len() as u32 * 64
}

#[inline]
pub const fn count_ones(a: &[u64]) -> u32 {
    let mut count = 0;
    let mut i = 0;
    while i < a.len() {
        count += a[i].count_ones();
        i += 1;
    }
    count
}

/// The 64 bits from bit `start` upward, with zeros past the end.
#[inline]
pub const fn window(a: &[u64], start: u32) -> u64 {
    let i = limbs_in!(start);
    funnel_right(limb(a, i), limb(a, i + 1), start % 64)
}

#[inline(always)]
pub const fn is_power_of_two<L: Limbs>(a: &L) -> bool {
    // The lowest word nearly always shows that it is not.
    let low = view(a)[0];
    if (if HALF_WORDS { (low as u32).count_ones() } else { low.count_ones() }) > 1 {
        return false;
    }
    cold_path();
    trailing_zeros(view(a)) + 1 == length(a)
}

/// The least power of two that is not below `a`, wrapped.
#[inline(always)]
pub const fn next_power_of_two<L: Limbs>(a: &L) -> L {
    if BRANCHES {
        return shift::placed(1, length(a) - is_power_of_two(a) as u32);
    }
    let (less, was_zero) = add::carrying::<true, L>(a, &resized(&[1]), false);
    shift::placed(1, length(&if was_zero { L::ZERO } else { less }))
}

/// The low `n` bits of `a`. Above them are zeros, or if `SIGNED`, copies of the top one.
#[inline(always)]
pub const fn extended<const SIGNED: bool, L: Limbs>(a: &L, n: u32) -> L {
    let Some(top) = n.checked_sub(1) else { return L::ZERO };
    let (mut out, edge, spare) = (*a, limbs_in!(top), !top % 64);
    let raised = if SIGNED { (limb(view(a), edge) << spare) as i64 } else { 0 };
    let limbs = view_mut(&mut out);
    each_limb!(i < L::LEN, L, {
        let last = if SIGNED { (raised >> spare) as u64 } else { limbs[i] & u64::MAX >> spare };
        limbs[i] = select(i < edge, limbs[i], select(i == edge, last, (raised >> 63) as u64))
    });
    out
}
