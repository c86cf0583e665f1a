//! Division by one limb.

use super::reciprocal::div_2by1;
use crate::limbs::COMPACT;
use crate::limbs::add::propagate;
use crate::limbs::slice::{head_mut, tail_mut};
use crate::limbs::word::{funnel_left, join, mask, split, wide};
use core::hint::cold_path;

/// The length from which [`folded`] beats [`stepwise`].
const FOLD_FROM: usize = 7;

/// Writes `a / d` for `0 < d < 2^32` and returns the remainder.
///
/// One 64-bit division gives `2^64 = m × d + k`, so a remainder `r` above a limb is worth `r × m`
/// in the quotient and leaves `r × k`, which fits one limb. Nothing needs normalizing.
#[inline(always)]
pub const fn by_half_limb(q: &mut [u64], a: &[u64], d: u64) -> u64 {
    debug_assert!(d != 0 && d >> 32 == 0);
    let q = head_mut(q, a.len());
    let (m, k) = (u64::MAX / d, u64::MAX % d + 1);
    let mut r = 0u64;
    let mut i = a.len();
    while i > 0 {
        i -= 1;
        // A carry here is one more 2^64. The wrapped sum is below `r × k`, so `k` more still fits.
        let (sum, carry) = a[i].overflowing_add(r * k);
        let sum = sum + (k & mask(carry));
        // `m` is less than 1 below `2^64 / d`, so the estimate is at most one too small.
        let estimate = split(wide(sum, m)).1;
        let rest = sum - estimate * d;
        let short = rest >= d;
        q[i] = (r + carry as u64) * m + estimate + short as u64;
        r = rest - (d & mask(short));
    }
    r
}

/// Writes `(a << shift) / d` for a normalized `d` with reciprocal `v`, and returns the remainder
/// shifted back.
#[inline]
pub const fn by_limb(q: &mut [u64], a: &[u64], d: u64, v: u64, shift: u32) -> u64 {
    if COMPACT || a.len() < FOLD_FROM {
        stepwise(q, a, d, v, shift)
    } else {
        folded(q, a, d, v, shift)
    }
}

#[inline(always)]
const fn shifted(a: &[u64], i: usize, shift: u32) -> u64 {
    funnel_left(if i > 0 { a[i - 1] } else { 0 }, a[i], shift)
}

/// [`by_limb`] with one 2-by-1 step for each limb.
#[inline(always)]
pub const fn stepwise(q: &mut [u64], a: &[u64], d: u64, v: u64, shift: u32) -> u64 {
    let q = head_mut(q, a.len());
    let mut r = funnel_left(a[a.len() - 1], 0, shift);
    let mut i = a.len();
    while i > 0 {
        i -= 1;
        (q[i], r) = div_2by1(shifted(a, i, shift), r, d, v);
    }
    r >> shift
}

/// [`by_limb`] with one multiplication between a limb and the next, where [`stepwise`] has two.
///
/// The remainder stays two limbs wide. As `B² = (B + v) × d + k`, its top limb `t` leaves `t × k`
/// behind and adds `t × (B + v)` to the quotient.
#[inline(always)]
pub const fn folded(q: &mut [u64], a: &[u64], d: u64, v: u64, shift: u32) -> u64 {
    let (n, k) = (a.len(), v.wrapping_mul(d).wrapping_neg());
    let q = head_mut(q, n);
    let (mut high, mut low) = (funnel_left(a[n - 1], 0, shift), shifted(a, n - 1, shift));
    // The two quotient limbs that may still grow.
    let (mut upper, mut lower) = (0u64, 0u64);
    let mut i = n - 1;
    while i > 0 {
        i -= 1;
        let (rest, carry) = join(shifted(a, i, shift), low).overflowing_add(wide(high, k));
        let (gain_low, gain_high) = split(wide(high, v));
        let (middle, spill) =
            split(lower as u128 + high as u128 + gain_high as u128 + carry as u128);
        // The whole quotient fits `q`, so at the top nothing spills.
        if i + 2 < n {
            let overflow;
            (q[i + 2], overflow) = upper.overflowing_add(spill);
            if overflow {
                cold_path();
                propagate::<false>(tail_mut(q, i + 3), 1);
            }
        }
        (upper, lower) = (middle, gain_low);
        // Taking `d × B` off brings a sum that carried back into two limbs.
        (low, high) = (rest as u64, split(rest).1.wrapping_sub(d & mask(carry)));
    }
    let over = high >= d;
    let (last, r) = div_2by1(low, high - (d & mask(over)), d, v);
    let carry;
    (q[0], carry) = lower.overflowing_add(last);
    q[1] = upper;
    propagate::<false>(tail_mut(q, 1), over as u64 + carry as u64);
    r >> shift
}
