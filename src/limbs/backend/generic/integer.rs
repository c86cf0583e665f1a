//! Kernels on whole integers.

use crate::limbs::add::{chain, wrapping};
use crate::limbs::backend::{self, adc, mac, sbb, widening_mul};
use crate::limbs::cmp::{from_the_top, order};
use crate::limbs::slice::{head_mut, resized, to_u128};
use crate::limbs::word::{join, mask, select, split};
use crate::limbs::{backend::tuning::SHORT_RING, bits::bit_len, ct, mode::Plus, mul::basecase};
use crate::width::{Limbs, view, view_mut};
use core::cmp::Ordering;

/// [`less`], and the wrapped and the whole product, for a caller that need not be `const`.
pub use crate::limbs::{backend::less as lt, mul::full as mul_wide, mul::low as mul_low};

/// Whether `a < b` once `flip` is XORed into both top limbs.
#[inline(always)]
pub const fn less<L: Limbs>(a: &L, b: &L, flip: u64) -> bool {
    if const { L::LEN < 2 || L::LEN > 4 } {
        return from_the_top(a, b, flip);
    }
    // Which limb decides is unpredictable, so they all take part.
    let (x, y, top) = (view(a), view(b), L::LEN - 1);
    let (x_high, y_high) = (join(x[top - 1], x[top] ^ flip), join(y[top - 1], y[top] ^ flip));
    (x_high < y_high) | (L::LEN > 2) & (x_high == y_high) & (to_u128(a) < to_u128(b))
}

/// The order of the same. Two comparisons with no branch beat one with a branch.
#[inline(always)]
pub fn cmp<L: Limbs>(a: &L, b: &L, flip: u64) -> Ordering {
    if const { L::LEN > 4 } {
        return order(a, b, flip);
    }
    backend::lt(b, a, flip).cmp(&backend::lt(a, b, flip))
}

/// The length without zero limbs at the top.
#[inline]
pub const fn significant(a: &[u64]) -> usize {
    let mut len = a.len();
    while len > 0 && a[len - 1] == 0 {
        len -= 1;
    }
    len
}

/// The index of the top limb that is not zero, or 0.
#[inline(always)]
pub const fn top_index<L: Limbs>(a: &L) -> usize {
    backend::significant(view(a)).saturating_sub(1)
}

/// The length in bits.
#[inline(always)]
pub const fn bit_length<L: Limbs>(a: &L) -> u32 {
    bit_len(view(a))
}

/// The two's complement of a short `a` if `negate`, else `a`. Signs are unpredictable, so this
/// takes `(a ^ −1) − (−1)`.
#[inline(always)]
pub const fn negate_if<L: Limbs>(a: &L, negate: bool) -> L {
    let (mut out, flip, mut borrow, mut i) = (L::ZERO, mask(negate), false, 0);
    while i < L::LEN {
        (view_mut(&mut out)[i], borrow) = sbb(view(a)[i] ^ flip, flip, borrow);
        i += 1;
    }
    out
}

/// `a + b`, wrapped, if `condition` holds, else `a`.
#[inline(always)]
pub const fn add_if<L: Limbs>(a: &L, b: &L, condition: bool) -> L {
    let mut addend = *b;
    each_limb!(i < L::LEN, L, { view_mut(&mut addend)[i] &= mask(condition) });
    wrapping::<Plus, L>(a, &addend)
}

/// `a << shift` for three or four limbs, and any shift.
#[inline(always)]
pub const fn shl_short<L: Limbs>(a: &L, shift: u32) -> L {
    let (mut x, a) = ([0; 4], view(a));
    if shift >= 256 {
        return L::ZERO;
    }
    unroll_short!(i < L::LEN, {
        x[i] = split(join(if i > 0 { a[i - 1] } else { 0 }, a[i]) << (shift % 64)).1
    });
    let [d, c, b, a] = moved_down([x[3], x[2], x[1], x[0]], shift, 0);
    resized(&[a, b, c, d])
}

/// `a >> shift` for the same, with copies of `fill` entering.
#[inline(always)]
pub const fn shr_short<L: Limbs>(a: &L, shift: u32, fill: u64) -> L {
    let (mut x, a) = ([fill; 4], view(a));
    if shift >= 256 {
        return resized(&x);
    }
    unroll_short!(i < L::LEN, {
        x[i] = (join(a[i], if i + 1 < L::LEN { a[i + 1] } else { fill }) >> (shift % 64)) as u64
    });
    resized(&moved_down(x, shift, fill))
}

/// Moves the limbs down by `shift / 64` places, below 4. Selecting keeps them in registers. An
/// index would take them through memory, and each load would wait for its store.
#[inline(always)]
const fn moved_down([a, b, c, d]: [u64; 4], shift: u32, fill: u64) -> [u64; 4] {
    // As comparisons these give conditional moves, where a test of one bit would give masks.
    let (one, two) = (shift % 128 > shift % 64, shift >= 128);
    let [a, b, c, d] =
        [select(one, b, a), select(one, c, b), select(one, d, c), select(one, fill, d)];
    [select(two, c, a), select(two, d, b), select(two, fill, c), select(two, fill, d)]
}

/// [`basecase::addmul_step`] for public values. With the products made first, the additions are two
/// plain chains of carries.
#[cfg_attr(gint_optimized, inline(always))]
pub const fn addmul_step<L: Limbs>(sum: &mut L, a: u64, b: &L, extra: u64) -> u64 {
    if const { L::LEN > 4 } {
        return basecase::addmul_step(sum, a, b, extra);
    }
    let (sum, b, top, mut low, mut high) = (view_mut(sum), view(b), L::LEN - 1, L::ZERO, L::ZERO);
    let (low, high, mut i) = (view_mut(&mut low), view_mut(&mut high), 0);
    while i < L::LEN {
        (low[i], high[i]) = split(widening_mul(a, b[i]));
        i += 1;
    }
    high[top] = high[top].wrapping_add(chain::<Plus>(low, sum, false) as u64);
    let ((out, mut carry), mut i) = (low[0].overflowing_add(extra), 0);
    while i < top {
        (sum[i], carry) = adc(low[i + 1], high[i], carry);
        i += 1;
    }
    sum[top] = high[top].wrapping_add(carry as u64);
    out
}

/// `out −= a × b` over the length of `a`; returns the borrow limb.
#[cfg_attr(gint_optimized, inline(always))]
pub const fn submul_1(out: &mut [u64], a: &[u64], b: u64) -> u64 {
    let (out, mut borrow, mut i) = (head_mut(out, a.len()), 0, 0);
    while i < a.len() {
        // `x − y` is `!(!x + y)`.
        (out[i], borrow) = mac(a[i], b, !out[i], borrow);
        (out[i], i) = (!out[i], i + 1);
    }
    borrow
}

/// `a × b` for secrets, as its low and high halves.
#[inline(always)]
pub fn secret_mul_wide<L: Limbs>(a: &L, b: &L) -> [L; 2] {
    if const { L::LEN <= SHORT_RING } { basecase::dense(a, Some(b)) } else { ct::mul_wide(a, b) }
}
