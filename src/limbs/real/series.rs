//! `e^t` and `ln x`, by series whose terms are all positive.

use super::{Real, bits_of};
use crate::limbs::add::{add_assign, negate};
use crate::limbs::slice::{head, head_mut, is_zero, part, resized, tail_mut, trimmed};
use crate::limbs::{backend::widening_mul, div::limb, mul, word::split};
use crate::width::{Limbs, view, view_mut};

/// From `2^LIMIT` on, `e^t` overflows every type, and `e^−t` is 0 at every scale.
pub const LIMIT: i64 = 14;

/// How many limbs keep the error of [`exp`] and [`ln`] below `2^−bits`.
///
/// In `exp`, each of fewer than 2^9 terms is off by under a unit. At most `LIMIT + halvings`
/// squarings then each double the error and add a unit. That is under `2^(LIMIT + halvings + 10)`
/// units. An argument that is 16 units off adds `2^(LIMIT + 4)`, and the terms of `ln` and its
/// result's truncation less than `2^(LIMIT + 1)`. Together they stay below twice the first.
pub const fn len_for(bits: u32) -> usize {
    let mut len = bits as usize / 64;
    while bits_of(len) < bits as i64 + LIMIT + halvings(len) + 12 {
        len += 1;
    }
    len
}

/// How far below 1 the argument is brought, so that the terms cost about what the squarings do.
const fn halvings(len: usize) -> i64 {
    (48 * len as u32).isqrt() as i64
}

#[derive(Clone, Copy)]
enum Series {
    /// `Σ u^k / k!` over `k ≥ 1`.
    Exp,
    /// `Σ u^k / k`.
    Log,
}

/// Sums a series for a fraction `u ≤ 1/4` of `len`
/// limbs. It ends at the first term that is 0 there.
const fn sum<W: Limbs>(series: Series, u: &W, len: usize) -> W {
    let (mut sum, mut power, mut k) = (*u, *u, 2);
    let u = trimmed(head(view(u), len));
    loop {
        let (mut product, factor) = ([W::ZERO; 2], trimmed(head(view(&power), len)));
        let Some(high) = (factor.len() + u.len()).checked_sub(len + 1) else { return sum };
        mul::into::<W>(head_mut(view_mut(&mut product), len + high + 1), factor, u);
        let (next, mut term) = (part(view(&product), len, high + 1), W::ZERO);
        limb::divide(view_mut(&mut term), next, k, None);
        add_assign(view_mut(&mut sum), head(view(&term), next.len()));
        (power, k) = (if let Series::Exp = series { term } else { resized(next) }, k + 1);
    }
}

/// `e^t`, for `t < 2^LIMIT`: Taylor's series on `t / 2^s`, and then `s` squarings.
pub const fn exp<W: Limbs>(t: &Real<W>) -> Real<W> {
    let (len, excess) = (t.len, t.exponent + halvings(t.len));
    let mut squarings = if excess > 0 { excess } else { 0 };
    let mut series = sum::<W>(Series::Exp, &t.floor(bits_of(len) - squarings), len);
    view_mut(&mut series)[len] = 1;
    let mut power = Real::new(head(view(&series), len + 1), -bits_of(len), len);
    while squarings > 0 {
        (power, squarings) = (power.times(&power), squarings - 1);
    }
    power
}

/// The bits after the point in [`estimate`].
const ESTIMATED: u32 = 48;

/// `⌊ln(2) × 2^64⌋`.
const LN_2: u64 = LOGS[0][3];

/// `ln x` to about [`ESTIMATED`] bits, for `x ≥ 1`. Squaring the top limb gives one bit of `log2 x`
/// at a time. Every step truncates, so this is never too large.
const fn estimate<W: Limbs>(x: &Real<W>) -> u64 {
    let (mut log, mut top, mut i) = (x.exponent as u64 - 1, view(&x.mantissa)[x.len - 1], 0);
    while i < ESTIMATED {
        let square = split(widening_mul(top, top)).1;
        (log, top, i) = (log << 1 | square >> 63, square << (!square >> 63), i + 1);
    }
    split(widening_mul(log, LN_2)).1
}

/// `ln x` for `1 ≤ x < 2^16384`, or `None` if that is 0 at this precision. The bound of
/// [`len_for`] is on its absolute error.
///
/// With an estimate `y` and `d = 1 − e^y / x`, it is `y − ln(1 − d)`, whose series is short.
pub const fn ln<W: Limbs>(x: &Real<W>) -> Option<Real<W>> {
    // A ratio that should be just above 1 may have been truncated to just below it.
    if x.exponent < 1 {
        return None;
    }
    let (len, y) = (x.len, estimate(x));
    let power = if y == 0 {
        Real::new(&[1], 0, len)
    } else {
        exp(&Real::new(&[y], -(ESTIMATED as i64), len))
    };
    let (ratio, mut d) = (power.over(x), W::ZERO);
    // A ratio of 1 or more is within the error of 1, as the estimate is never too large.
    if ratio.exponent < 1 {
        d = ratio.floor(bits_of(len));
        negate(head_mut(view_mut(&mut d), len));
    }
    let mut log = sum::<W>(Series::Log, &d, len);
    let top = tail_mut(view_mut(&mut log), len - 1);
    add_assign(top, &[y << (64 - ESTIMATED), y >> ESTIMATED]);
    if is_zero(view(&log)) { None } else { Some(Real::new(view(&log), -bits_of(len), len)) }
}

/// `ln 2` and `ln 10 / 4` as fractions of four limbs, rounded down.
const LOGS: [[u64; 4]; 2] = [
    [0x8a0d_175b_8baa_fa2b, 0x40f3_4326_7298_b62d, 0xc9e3_b398_03f2_f6af, 0xb172_17f7_d1cf_79ab],
    [0x83c6_1e82_01f0_2d72, 0xe28f_ecf9_da5d_f90e, 0xea56_d62b_82d3_0a28, 0x935d_8ddd_aaa8_ac16],
];

/// `ln 2` or `ln 10`, as exact as [`ln`] gives it.
pub const fn ln_of_base<W: Limbs>(base: u64, len: usize) -> Real<W> {
    match base {
        2 if len <= 4 => Real::new(&LOGS[0], -256, len),
        10 if len <= 4 => Real::new(&LOGS[1], -254, len),
        _ => ln(&Real::new(&[base], 0, len)).unwrap(),
    }
}
