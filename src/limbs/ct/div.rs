//! Knuth's algorithm D where the divisor is secret too, and so is its length.

use super::{addmul_1, assign, choose, low_bit_mask, masked_chain, mul_1, zero_mask};
use crate::limbs::backend::{secret_adc, secret_mac as mac, secret_mul as times};
use crate::limbs::mode::{Minus, Plus};
use crate::limbs::{shift, unrolled, word::funnel_right};
use crate::width::{Concat, Limbs, view, view_mut};

/// `⌊(B² − 1) / d⌋ − B` for a `d` whose top bit is set, where `B` is 2^64. It is algorithm 2 of
/// Möller and Granlund, "Improved division by invariant integers" (2011), with a long division for
/// its table.
#[inline(always)]
pub(super) fn reciprocal(d: u64) -> u64 {
    let (mut v, mut rest) = (0, (1u64 << 19) - (3 << 8));
    for bit in (0..11).rev() {
        let less = rest.wrapping_sub(d >> 55 << bit);
        let over = super::sign_mask(less);
        (v, rest) = (v | !over & 1 << bit, less.wrapping_add(d >> 55 << bit & over));
    }
    let d40 = (d >> 24).wrapping_add(1);
    let v = (v << 11).wrapping_sub(times(times(v, v), d40) >> 40).wrapping_sub(1);
    let v = (v << 13).wrapping_add(times(v, (1u64 << 60).wrapping_sub(times(v, d40))) >> 47);
    let error = (v >> 1 & low_bit_mask(d)).wrapping_sub(times(v, (d >> 1).wrapping_add(d & 1)));
    let v = (v << 31).wrapping_add(mac(v, error, 0, 0).1 >> 1);
    v.wrapping_sub(mac(v, d, d, 0).1).wrapping_sub(d)
}

/// `(high, low) / d`, or `B − 1` if that is less, for `high ≤ d` (their algorithm 4).
#[inline(always)]
pub(super) fn estimate(low: u64, high: u64, d: u64, v: u64) -> u64 {
    let (fraction, q) = mac(v, high, low, 0);
    let q = q.wrapping_add(high).wrapping_add(1);
    let r = low.wrapping_sub(times(q, d));
    let over = low_bit_mask(secret_adc::<Minus>(fraction, r, 0).1);
    let under = secret_adc::<Minus>(r.wrapping_add(d & over), d, 0).1 ^ 1;
    q.wrapping_add(over).wrapping_add(under) | zero_mask(&[high ^ d])
}

/// Quotient limb `j`, of a `u` that is less than `d × B^(j + 1)`.
///
/// If this limb is not zero, the divisor had at most `n − j` limbs before it was moved up, so its
/// low `j` limbs are now zero and can be left out. If this limb is zero, leaving them out changes
/// nothing either, as the rest still holds the divisor's top bit.
#[inline(always)]
fn quotient_limb(u: &mut [u64], d: &[u64], v: u64, j: usize) -> u64 {
    let (n, d) = (d.len(), &d[j..]);
    let (window, above) = u[2 * j..=n + j].split_at_mut(n - j);
    let mut q = estimate(window[n - j - 1], above[0], d[n - j - 1], v);
    // `x − y` is `!(!x + y)`.
    window.iter_mut().for_each(|limb| *limb = !*limb);
    let mut top = above[0].wrapping_sub(addmul_1(window, d, q));
    window.iter_mut().for_each(|limb| *limb = !*limb);
    // The estimate is at most two too large.
    for _ in 0..2 {
        let negative = super::sign_mask(top);
        top = top.wrapping_add(masked_chain::<Plus>(window, d, negative));
        q = q.wrapping_add(negative);
    }
    q
}

/// Shifts `x` where the mask is set.
#[inline(always)]
fn move_if<L: Limbs>(mask: u64, x: &mut L, bits: u32, shift: impl Fn(&L, u32) -> L) {
    #[inline(never)]
    fn out_of_line<L: Limbs>(mask: u64, x: &mut L, bits: u32, shift: impl Fn(&L, u32) -> L) {
        assign(mask, x, &shift(x, bits));
    }
    if const { unrolled::<L>(8) } {
        assign(mask, x, &shift(x, bits));
    } else {
        out_of_line(mask, x, bits, shift);
    }
}

/// The quotient and the remainder; for a zero divisor, 0 and `a`.
#[inline]
pub fn div_rem<L: Limbs>(a: &L, divisor: &L) -> (L, L) {
    let (n, by_zero) = (L::LEN, zero_mask(view(divisor)));
    let (mut u, mut d) = ([*a, L::ZERO], *divisor);
    // Both move up until the divisor's top bit is set. First they move by whole limbs, in stages
    // that a mask takes or skips. Then they are multiplied by `up`, a power of two, as a shift by a
    // secret amount may branch. The remainder comes back by a product with `down`, which is
    // `2^63 / up`, and a fixed shift.
    let (mut moved, stages) = ([0; 9], const { L::LEN.next_power_of_two().ilog2() as usize });
    for stage in (0..stages).rev() {
        let bits = 64 << stage;
        moved[stage] = zero_mask(&view(&d)[n - (1 << stage)..]);
        move_if(moved[stage], &mut d, bits, shift::left);
        move_if(moved[stage], &mut u, bits, shift::left);
    }
    let (mut top, mut up, mut down) = (view(&d)[n - 1], 1u64, 1u64 << 63);
    for bits in [32, 16, 8, 4, 2, 1] {
        let short = super::sign_mask((top >> (64 - bits)).wrapping_sub(1));
        top = choose(short, &(top << bits), &top);
        (up, down) = (choose(short, &(up << bits), &up), choose(short, &(down >> bits), &down));
    }
    mul_1(view_mut(&mut d), up);
    mul_1(view_mut(&mut u), up);

    let (mut q, v) = (L::ZERO, reciprocal(view(&d)[n - 1]));
    if const { unrolled::<L>(8) } {
        unroll!(i < n, {
            view_mut(&mut q)[n - 1 - i] = quotient_limb(view_mut(&mut u), view(&d), v, n - 1 - i);
        });
    } else {
        for j in (0..n).rev() {
            view_mut(&mut q)[j] = quotient_limb(view_mut(&mut u), view(&d), v, j);
        }
    }

    let mut scaled = Concat(u[0], 0u64);
    scaled.1 = mul_1(view_mut(&mut scaled.0), down);
    let mut r = L::ZERO;
    for i in 0..n {
        view_mut(&mut r)[i] = funnel_right(view(&scaled)[i], view(&scaled)[i + 1], 63);
    }
    for (stage, &mask) in moved[..stages].iter().enumerate() {
        move_if(mask, &mut r, 64 << stage, |x, bits| shift::right(x, bits, 0));
    }
    (choose(by_zero, &L::ZERO, &q), choose(by_zero, a, &r))
}
