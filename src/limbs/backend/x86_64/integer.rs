//! Kernels on integers that need no new instruction. The lengths of values are unpredictable, and a
//! missed branch costs this processor as much as dozens of instructions.

use crate::limbs::backend::{COMPACT, adc, generic, sbb, widening_mul};
use crate::limbs::mode::{Minus, Sign};
use crate::limbs::slice::{head_mut, is_zero, part, tail, tail_mut};
use crate::limbs::word::{join, mask, split};
use crate::limbs::{add::chain, unrolled};
use crate::width::{Limbs, view, view_mut};

#[inline(always)]
pub const fn hide_modulus(m: &[u64]) -> &[u64] {
    m
}

/// Here the optimizer keeps a carry in the flag, and never branches on it.
#[inline(always)]
pub fn secret_adc<S: Sign>(a: u64, b: u64, carry: u64) -> (u64, u64) {
    let (sum, carry) = if S::IS_MINUS { sbb(a, b, carry != 0) } else { adc(a, b, carry != 0) };
    (sum, carry.into())
}

/// One chain of borrows, which the optimizer does not find in the portable code.
#[inline(always)]
pub fn lt<L: Limbs>(a: &L, b: &L, flip: u64) -> bool {
    if const { L::LEN < 3 || L::LEN > 4 } {
        return generic::less(a, b, flip);
    }
    let (a, b, mut borrow) = (view(a), view(b), 0);
    unroll_short!(i < L::LEN, {
        let flip = if i == L::LEN - 1 { flip } else { 0 };
        let (x, y) = (a[i] ^ flip, b[i] ^ flip);
        // SAFETY: every x86-64 processor has `sbb`. Newer compilers know that.
        #[allow(unused_unsafe)]
        let next = unsafe { core::arch::x86_64::_subborrow_u64(borrow, x, y, &mut 0) };
        borrow = next;
    });
    borrow != 0
}

/// A wide value skips its zeros eight limbs at a time, and searches the next eight with no branch.
#[inline]
pub const fn significant(a: &[u64]) -> usize {
    let mut len = a.len();
    if COMPACT || len <= 8 || a[len - 1] != 0 {
        return generic::significant(a);
    }
    while len > 8 && is_zero(part(a, len - 8, 8)) {
        len -= 8;
    }
    let (start, mut nonzero, mut i) = (len.saturating_sub(8), 1u32, 0);
    while i < 8 {
        nonzero |= ((part(a, start, 8)[i] != 0) as u32) << (i + 1);
        i += 1;
    }
    start + nonzero.ilog2() as usize
}

#[inline(always)]
pub const fn top_index<L: Limbs>(a: &L) -> usize {
    match *view(a) {
        _ if const { !unrolled::<L>(16) } => generic::top_index(a),
        // Most programs keep to one side of 128 bits.
        [_, high, x, y] => {
            if x | y == 0 {
                (high != 0) as usize
            } else {
                2 + (y != 0) as usize
            }
        }
        _ => top_limb(a).0 as usize,
    }
}

#[inline(always)]
pub const fn bit_length<L: Limbs>(a: &L) -> u32 {
    let (i, top) = match *view(a) {
        _ if const { !unrolled::<L>(16) } => return generic::bit_length(a),
        [_, _, low, high] if low | high != 0 => top_of_pair(2, low, high),
        [low, high] => return 128 - join(low, high).leading_zeros(),
        [low, high, _, _] => top_of_pair(0, low, high),
        [.., top] if top != 0 => (L::LEN as u32 - 1, top),
        _ => top_limb(a),
    };
    if top == 0 { 0 } else { 64 * i + top.ilog2() + 1 }
}

/// The index of the top limb of a pair that starts at `i`, and a limb with its length. Unlike a
/// selection, the shift cannot become a branch. It leaves at most one bit beside `high`.
#[inline(always)]
const fn top_of_pair(i: u32, low: u64, high: u64) -> (u32, u64) {
    (i + (high != 0) as u32, high | low >> (63 & mask(high != 0)))
}

/// The highest limb that is not zero, after its index. Each round keeps the half that holds it, so
/// no index needs the value in memory.
#[inline(always)]
const fn top_limb<L: Limbs>(a: &L) -> (u32, u64) {
    let (mut rest, mut index) = (*a, 0);
    let rest = view_mut(&mut rest);
    unroll_short!(round < L::LEN.next_power_of_two().ilog2() as usize, {
        let len = L::LEN.div_ceil(1 << round);
        let (kept, upper) = (len.div_ceil(2), len / 2);
        let (lower, mut i) = (mask(is_zero(part(rest, kept, upper))), 0);
        while i < kept {
            rest[i] = rest[i] & lower | if i < upper { rest[kept + i] } else { 0 };
            i += 1;
        }
        index += kept as u32 & !lower as u32;
    });
    (index, rest[0])
}

#[cfg_attr(gint_optimized, inline(always))]
pub const fn submul_1(out: &mut [u64], mut a: &[u64], b: u64) -> u64 {
    if COMPACT {
        return generic::submul_1(out, a, b);
    }
    let (mut out, mut borrow) = (head_mut(out, a.len()), 0);
    while a.len() >= 4 {
        borrow = submul_block::<4>(out, a, b, borrow);
        (out, a) = (tail_mut(out, 4), tail(a, 4));
    }
    if a.len() >= 2 {
        borrow = submul_block::<2>(out, a, b, borrow);
        (out, a) = (tail_mut(out, 2), tail(a, 2));
    }
    if a.is_empty() { borrow } else { submul_block::<1>(out, a, b, borrow) }
}

/// A product spoils the carry flag. With the products made first, the rest is two plain chains.
#[inline(always)]
const fn submul_block<const N: usize>(out: &mut [u64], a: &[u64], b: u64, mut below: u64) -> u64 {
    let (mut low, mut high, mut carry) = ([0; N], [0; N], false);
    unroll_short!(i < N, { (low[i], high[i]) = split(widening_mul(a[i], b)) });
    unroll_short!(i < N, { ((low[i], carry), below) = (adc(low[i], below, carry), high[i]) });
    adc(adc(below, 0, carry).0, 0, chain::<Minus>(out, &low, false)).0
}
