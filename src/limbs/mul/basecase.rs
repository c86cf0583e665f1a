//! Products by a few limbs at once, whose running sum stays in registers.
//!
//! This beats summing by columns, which spills registers, and whose third limb of carries the
//! optimizer turns into slow vector code.

use super::by_limb;
use crate::limbs::backend::tuning::{SQUARE, UNROLLED};
use crate::limbs::backend::{self, mac, reaches, skips};
use crate::limbs::mode::{Sign, Timing};
use crate::limbs::slice::{head, head_mut, part, part_mut, tail_mut};
use crate::width::{Limbs, view, view_mut};

/// Adds `a × b + extra` to `sum`, and shifts its low limb out. No carry is a `bool`, which could
/// become a branch.
#[cfg_attr(gint_optimized, inline(always))]
pub const fn addmul_step<L: Limbs>(sum: &mut L, a: u64, b: &L, extra: u64) -> u64 {
    let (sum, b, top) = (view_mut(sum), view(b), L::LEN - 1);
    let ((out, mut carry), mut i) = (mac(a, b[0], sum[0], extra), 0);
    while i < top {
        (sum[i], carry) = mac(a, b[i + 1], sum[i + 1], carry);
        i += 1;
    }
    sum[top] = carry;
    out
}

/// The same, on the backend's own step where the time may vary.
#[inline(always)]
pub const fn step<T: Timing, L: Limbs>(sum: &mut L, a: u64, b: &L, extra: u64) -> u64 {
    if T::IS_CONSTANT {
        addmul_step(sum, a, b, extra)
    } else {
        backend::addmul_step(sum, a, b, extra)
    }
}

/// `out ±= a × b + sum` over the length of `a`; returns what carries or borrows out.
///
/// Subtraction works on the complement: `out − x = !(!out + x)`.
#[inline(always)]
pub const fn addmul_k<S: Sign, L: Limbs>(out: &mut [u64], a: &[u64], b: &L, mut sum: L) -> L {
    let (out, flip) = (head_mut(out, a.len()), if S::IS_MINUS { u64::MAX } else { 0 });
    let mut i = 0;
    while i < a.len() {
        out[i] = backend::addmul_step(&mut sum, a[i], b, out[i] ^ flip) ^ flip;
        i += 1;
    }
    sum
}

/// [`by_limb::addmul_1`] for an `a` whose length is a constant of at most `UNROLLED`.
#[inline(always)]
pub const fn addmul_short(out: &mut [u64], a: &[u64], b: u64) -> u64 {
    let (out, mut carry) = (head_mut(out, a.len()), 0);
    each_limb!(i < a.len(), UNROLLED > 0, { (out[i], carry) = mac(a[i], b, out[i], carry) });
    carry
}

/// `a × b`, or with no `b`, `a²`, as its low and high halves, for up to eight limbs. Nothing
/// branches on a value.
#[inline(always)]
pub const fn dense<L: Limbs>(a: &L, b: Option<&L>) -> [L; 2] {
    if const { reaches(L::LEN, SQUARE) } && b.is_none() {
        let mut out = [L::ZERO; 2];
        cross_products(view_mut(&mut out), view(a));
        finish_square(view_mut(&mut out), view(a));
        return out;
    }
    // A variable indexes the low half, so in one array with it the high half would be in memory.
    let (mut low, mut high, b) = (L::ZERO, L::ZERO, view(if let Some(b) = b { b } else { a }));
    let (limbs, count, mut j) = (view_mut(&mut low), backend::loop_count(L::LEN), 0);
    while j < count {
        limbs[j] = addmul_step(&mut high, b[j], a, 0);
        j += 1;
    }
    [low, high]
}

/// `a × b`, where a limb of `b` that is zero may be skipped.
#[inline(always)]
pub const fn product<L: Limbs>(a: &L, b: &L) -> [L; 2] {
    let mut out = [L::ZERO; 2];
    let limbs = view_mut(&mut out);
    each_limb!(j < L::LEN, L, {
        if j == 0 || !skips(view(b)[j]) {
            limbs[j + L::LEN] = addmul_short(tail_mut(limbs, j), view(a), view(b)[j]);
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
        if j == 0 || !skips(b[j]) {
            lost |= addmul_short(tail_mut(out, j), head(a, n - j), b[j]);
        }
    });
    lost != 0
}

/// Writes the sum of `a[i] × a[j]` over `i < j` to `out`, which must be zero. `a` has at most 8
/// limbs.
#[inline(always)]
pub const fn cross_products(out: &mut [u64], a: &[u64]) {
    let n = a.len();
    unroll!(i < n - 1, {
        out[n + i] =
            by_limb::addmul_1(part_mut(out, 2 * i + 1, n - i - 1), part(a, i + 1, n - i - 1), a[i]);
    });
}

/// Turns the cross products of `a` into its square: doubles them and adds each `a[i]²`.
#[inline(always)]
pub const fn finish_square(out: &mut [u64], a: &[u64]) {
    let out = head_mut(out, 2 * a.len());
    let (mut below, mut carry) = (0, 0);
    let mut i = 0;
    while i < a.len() {
        let (even, odd) = (out[2 * i] << 1 | below >> 63, out[2 * i + 1] << 1 | out[2 * i] >> 63);
        below = out[2 * i + 1];
        let (low, high) = mac(a[i], a[i], even, carry);
        (out[2 * i], (out[2 * i + 1], carry)) = (low, mac(1, high, odd, 0));
        i += 1;
    }
}
