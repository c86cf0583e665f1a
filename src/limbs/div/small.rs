//! Three or four limbs by one or two: a product of two amounts, divided by a third. Whatever the
//! type, that is the commonest division of more than two limbs, so it has straight-line code.

use super::{prepared::Prepared, reciprocal, step};
use crate::limbs::backend::tuning::{RECIPROCAL, UNNORMALIZED};
use crate::limbs::backend::{self, reaches};
use crate::limbs::mode::{Wanted, WithRemainder};
use crate::limbs::shift::{right_into, shifted};
use crate::limbs::unrolled;
use crate::limbs::word::{funnel_left, funnel_right, join, normalizing_shift, split};
use crate::width::Limbs;

/// The quotient, and the remainder if it is wanted.
type Parts = ([u64; 4], u128);

/// The dividend comes from an `A`, and the divisor from an `L`.
#[inline(always)]
pub const fn divide<W: Wanted, A: Limbs, L: Limbs>(
    a: [u64; 4],
    [d0, d1]: [u64; 2],
    known: Option<&Prepared<L>>,
) -> Parts {
    #[inline(never)]
    const fn out_of_line<W: Wanted>(a: &[u64; 4], d0: u64, d1: u64) -> Parts {
        by_lengths::<W>(*a, d0, d1)
    }
    #[inline]
    const fn by_known_pair(a: &[u64; 4], pair: u128, shift: u32, v: Option<u64>) -> Parts {
        by_pair::<WithRemainder>(a, pair, shift, v)
    }
    if let Some(known) = known {
        let d = known.normalized();
        return match *d.limbs {
            [low, high] if L::LEN > 1 => by_known_pair(&a, join(low, high), d.shift, d.reciprocal),
            _ => by_limb(&a, d.limbs[0], Some(d.shift), d.reciprocal),
        };
    }
    // A native divisor is often a constant. Inline, the compiler works out its reciprocal.
    if const { L::LEN == 1 && unrolled::<A>(4) } {
        return by_one_limb(&a, d0);
    }
    out_of_line::<W>(&a, d0, d1)
}

#[inline(always)]
const fn by_lengths<W: Wanted>(a: [u64; 4], d0: u64, d1: u64) -> Parts {
    if d1 == 0 {
        return by_one_limb(&a, d0);
    }
    if d0 == 0 && d1 & d1.wrapping_sub(1) == 0 {
        let mut q = [0; 4];
        right_into(&mut q, &[a[1], a[2], a[3]], 0, d1.trailing_zeros());
        return (q, join(a[0], a[1] & d1.wrapping_sub(1)));
    }
    let shift = normalizing_shift(d1);
    let (low, high) = (d0 << shift, funnel_left(d0, d1, shift));
    let pays = RECIPROCAL <= 3 && a[3] >= d1;
    let v = if pays {
        Some(reciprocal::of_pair(join(low, high), reciprocal::of_limb(high)))
    } else {
        None
    };
    by_pair::<W>(&a, join(low, high), shift, v)
}

/// Divides by a `pair` that has been shifted left until its top bit is set.
#[inline(always)]
const fn by_pair<W: Wanted>(a: &[u64; 4], pair: u128, shift: u32, v: Option<u64>) -> Parts {
    let (mut q, mut top) = ([0; 4], join(shifted(a, 3, shift), funnel_left(a[3], 0, shift)));
    unroll_short!(j < 3, {
        let (i, low) = (2 - j, shifted(a, 2 - j, shift));
        (q[i], top) = if is_below(a, i + 1, split(pair).1 >> (shift & 63)) {
            (0, join(low, shifted(a, i + 1, shift)))
        } else {
            step::div_3by2(low, top, pair, v)
        };
    });
    let (low, high) = split(top);
    (q, if W::REMAINDER { join(funnel_right(low, high, shift), high >> (shift & 63)) } else { 0 })
}

#[cfg_attr(gint_optimized, inline(always))]
const fn by_one_limb(a: &[u64; 4], d: u64) -> Parts {
    if d & d.wrapping_sub(1) == 0 {
        let mut q = [0; 4];
        right_into(&mut q, a, 0, d.trailing_zeros());
        return (q, (a[0] & d.wrapping_sub(1)) as u128);
    }
    if UNNORMALIZED > 0 && d >> UNNORMALIZED == 0 {
        return by_limb(a, d, None, None);
    }
    let shift = normalizing_shift(d);
    let steps = 2 + !is_below(a, 2, d) as usize + !is_below(a, 3, d) as usize;
    let v = if reaches(steps, RECIPROCAL) { Some(reciprocal::of_limb(d << shift)) } else { None };
    by_limb(a, d << shift, Some(shift), v)
}

/// Divides by a `limb` that a `shift` has normalized, or with none, by any limb.
#[cfg_attr(gint_optimized, inline(always))]
const fn by_limb(a: &[u64; 4], limb: u64, shift: Option<u32>, v: Option<u64>) -> Parts {
    let (is_normalized, shift) = if let Some(shift) = shift { (true, shift) } else { (false, 0) };
    let (mut q, mut r, d) = ([0; 4], funnel_left(a[3], 0, shift), limb >> (shift & 63));
    unroll_short!(j < 4, {
        let (i, low) = (3 - j, shifted(a, 3 - j, shift));
        (q[i], r) = match v {
            _ if is_below(a, i, d) => (0, low),
            _ if !is_normalized => backend::div_2by1_any(low, r, limb),
            Some(v) => reciprocal::div_2by1(low, r, limb, v),
            None => backend::div_2by1(low, r, limb),
        };
    });
    (q, (r >> (shift & 63)) as u128)
}

/// Whether the limbs of `a` from `i` on are below `d`, so that the quotient has none there. Only
/// the top two are tried.
#[inline(always)]
const fn is_below(a: &[u64; 4], i: usize, d: u64) -> bool {
    i == 3 && a[3] < d || i == 2 && a[3] == 0 && a[2] < d
}
