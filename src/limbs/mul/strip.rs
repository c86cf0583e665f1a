//! Products by a few limbs at once, whose running sum stays in registers.
//!
//! This beats summing by columns, which spills registers, and whose third limb of carries the optimizer turns into
//! slow vector code.

use super::row;
use crate::limbs::add::chain;
use crate::limbs::slice::{head, head_mut, part, part_mut, tail_mut};
use crate::limbs::target::BRANCHES;
use crate::limbs::word::{adc, mac, split, wide};
use crate::limbs::{NARROW, hint};
use crate::width::{Limbs, view, view_mut};

/// The rows of one strip: as many as leave the sum and the products in registers.
pub const ROWS: usize = 4;
pub type Rows = [u64; ROWS];

/// Adds `a × b + extra` to `sum`, and shifts its low limb out. A carry that is a `bool` may become a
/// branch, so there is none if `SECRET`.
#[cfg_attr(gint_optimized, inline(always))]
pub const fn advance<const SECRET: bool, L: Limbs>(sum: &mut L, a: u64, b: &L, extra: u64) -> u64 {
    let (sum, b, top) = (view_mut(sum), view(b), L::LEN - 1);
    if L::LEN > ROWS || SECRET || BRANCHES {
        let ((out, mut carry), mut i) = (mac(a, b[0], sum[0], extra), 0);
        while i < top {
            (sum[i], carry) = mac(a, b[i + 1], sum[i + 1], carry);
            i += 1;
        }
        sum[top] = carry;
        return out;
    }
    let (mut low, mut high) = (L::ZERO, L::ZERO);
    let (low, high) = (view_mut(&mut low), view_mut(&mut high));
    // With the products made first, the additions are two plain carry chains.
    let mut i = 0;
    while i < L::LEN {
        (low[i], high[i]) = split(wide(a, b[i]));
        i += 1;
    }
    high[top] = high[top].wrapping_add(chain::<false>(low, sum, false) as u64);
    let (out, mut carry) = low[0].overflowing_add(extra);
    let mut i = 0;
    while i < top {
        (sum[i], carry) = adc(low[i + 1], high[i], carry);
        i += 1;
    }
    sum[top] = high[top].wrapping_add(carry as u64);
    out
}

/// `out ±= a × b + sum` over the length of `a`; returns what carries or borrows out.
///
/// Subtraction works on the complement: `out − x = !(!out + x)`.
#[inline(always)]
pub const fn accumulate<const SUB: bool, L: Limbs>(
    out: &mut [u64],
    a: &[u64],
    b: &L,
    mut sum: L,
) -> L {
    let (out, flip) = (head_mut(out, a.len()), if SUB { u64::MAX } else { 0 });
    let mut i = 0;
    while i < a.len() {
        out[i] = advance::<false, L>(&mut sum, a[i], b, out[i] ^ flip) ^ flip;
        i += 1;
    }
    sum
}

/// [`row::add_mul`] for an `a` of a constant length, which in a build for size is at most 4.
#[inline(always)]
pub const fn add_row(out: &mut [u64], a: &[u64], b: u64) -> u64 {
    let (out, mut carry) = (head_mut(out, a.len()), 0);
    each_limb!(i < a.len(), [u64; 4], { (out[i], carry) = mac(a[i], b, out[i], carry) });
    carry
}

/// `a × b` as its low and high halves, in one strip. Nothing branches on a value.
#[inline(always)]
pub const fn whole<L: Limbs>(a: &L, b: &L) -> [L; 2] {
    let (mut low, mut high, rows) = (L::ZERO, L::ZERO, hint::rows(L::LEN));
    let (out, b, mut j) = (view_mut(&mut low), view(b), 0);
    while j < rows {
        out[j] = advance::<true, L>(&mut high, b[j], a, 0);
        j += 1;
    }
    [low, high]
}

/// The same, where a limb of `b` that is zero costs a narrow target nothing.
#[inline(always)]
pub const fn product<L: Limbs>(a: &L, b: &L) -> [L; 2] {
    let mut out = [L::ZERO; 2];
    let limbs = view_mut(&mut out);
    each_limb!(j < L::LEN, L, {
        if !NARROW || j == 0 || view(b)[j] != 0 {
            limbs[j + L::LEN] = add_row(tail_mut(limbs, j), view(a), view(b)[j]);
        }
    });
    out
}

/// `out += a × b`, wrapped, where `out` and `a` have one length of at most 8, and `b` no more.
/// Returns whether any of the products that it made carried out.
#[inline(always)]
pub const fn add_low_half(out: &mut [u64], a: &[u64], b: &[u64]) -> bool {
    let (n, mut lost) = (a.len(), 0);
    unroll!(j < b.len(), {
        if !NARROW || j == 0 || b[j] != 0 {
            lost |= add_row(tail_mut(out, j), head(a, n - j), b[j]);
        }
    });
    lost != 0
}

/// Writes the sum of `a[i] × a[j]` over `i < j` to `out`, which must be zero. `a` has at most 8 limbs.
#[inline(always)]
pub const fn cross_products(out: &mut [u64], a: &[u64]) {
    let n = a.len();
    unroll!(i < n - 1, {
        out[n + i] =
            row::add_mul(part_mut(out, 2 * i + 1, n - i - 1), part(a, i + 1, n - i - 1), a[i]);
    });
}

/// Turns the cross products of `a` into its square: doubles them and adds each `a[i]²`.
#[inline(always)]
pub const fn finish_square<const SECRET: bool>(out: &mut [u64], a: &[u64]) {
    let out = head_mut(out, 2 * a.len());
    let (mut below, mut carry) = (0, 0);
    let mut i = 0;
    while i < a.len() {
        let (even, odd) = (out[2 * i] << 1 | below >> 63, out[2 * i + 1] << 1 | out[2 * i] >> 63);
        below = out[2 * i + 1];
        if SECRET {
            let (low, high) = mac(a[i], a[i], even, carry);
            (out[2 * i], (out[2 * i + 1], carry)) = (low, mac(1, high, odd, 0));
        } else {
            let (low, high) = split(wide(a[i], a[i]));
            let (low, middle) = adc(even, low, carry != 0);
            let (high, top) = adc(odd, high, middle);
            (out[2 * i], out[2 * i + 1], carry) = (low, high, top as u64);
        }
        i += 1;
    }
}
