//! Three or four limbs by one or two: a product of two amounts, divided by a third. Whatever the type,
//! that is the commonest division that is not [short](super::short), so it has straight-line code.

use super::hardware::{self, INLINE_STEP};
use super::prepared::Prepared;
use super::{reciprocal, step};
use crate::limbs::shift::{right_into, shifted};
use crate::limbs::target::{DIVIDES_LIMBS, DIVIDES_PAIRS, unrolled};
use crate::limbs::thresholds::RECIPROCAL;
use crate::limbs::word::{funnel_left, funnel_right, join, spare_bits, split};
use crate::width::Limbs;

/// The quotient, and the remainder if it is wanted.
type Parts = ([u64; 4], u128);

/// The dividend comes from an `A`, and the divisor from an `L`.
#[inline(always)]
pub const fn divide<const WITH_REMAINDER: bool, A: Limbs, L: Limbs>(
    a: [u64; 4],
    [d0, d1]: [u64; 2],
    known: Option<&Prepared<L>>,
) -> Parts {
    #[inline(never)]
    const fn by_value<const WITH_REMAINDER: bool>(
        a0: u64,
        a1: u64,
        a2: u64,
        a3: u64,
        d0: u64,
        d1: u64,
    ) -> Parts {
        by_lengths::<WITH_REMAINDER>([a0, a1, a2, a3], d0, d1)
    }
    #[inline(never)]
    const fn by_reference<const WITH_REMAINDER: bool>(a: &[u64; 4], d0: u64, d1: u64) -> Parts {
        by_lengths::<WITH_REMAINDER>(*a, d0, d1)
    }
    #[inline(never)]
    const fn by_reciprocal(a0: u64, a1: u64, a2: u64, a3: u64, d: u64, v: u64) -> Parts {
        by_limb::<true>(&[a0, a1, a2, a3], d << spare_bits(d), spare_bits(d), Some(v))
    }
    #[inline]
    const fn by_known_pair(a: &[u64; 4], pair: u128, shift: u32, v: Option<u64>) -> Parts {
        by_pair::<true>(a, pair, shift, v)
    }
    if INLINE_STEP
        && d1 == 0
        && hardware::beats_reciprocal(4 - is_below(&a, 3, d0) as usize, known.is_some())
    {
        return by_limb::<false>(&a, d0, 0, None);
    }
    if let Some(known) = known {
        let d = known.normalized();
        return match *d.limbs {
            [low, high] if L::LEN > 1 => by_known_pair(&a, join(low, high), d.shift, d.reciprocal),
            _ => by_limb::<true>(&a, d.limbs[0], d.shift, d.reciprocal),
        };
    }
    // These are inline so that the compiler works out the reciprocal of a constant, as a native divisor often is.
    if DIVIDES_PAIRS && !INLINE_STEP && d1 == 0 && d0 & d0.wrapping_sub(1) != 0 {
        return by_reciprocal(
            a[0],
            a[1],
            a[2],
            a[3],
            d0,
            reciprocal::of_limb(d0 << spare_bits(d0)),
        );
    }
    if const { !DIVIDES_PAIRS && L::LEN == 1 && unrolled::<A>(4) } {
        return by_one_limb(&a, d0);
    }
    // BPF has five registers for arguments.
    if cfg!(gint_target = "solana") {
        by_reference::<WITH_REMAINDER>(&a, d0, d1)
    } else {
        by_value::<WITH_REMAINDER>(a[0], a[1], a[2], a[3], d0, d1)
    }
}

#[inline(always)]
const fn by_lengths<const WITH_REMAINDER: bool>(a: [u64; 4], d0: u64, d1: u64) -> Parts {
    if d1 == 0 {
        return by_one_limb(&a, d0);
    }
    if d0 == 0 && d1 & d1.wrapping_sub(1) == 0 {
        let mut q = [0; 4];
        right_into(&mut q, &[a[1], a[2], a[3]], 0, d1.trailing_zeros());
        return (q, join(a[0], a[1] & d1.wrapping_sub(1)));
    }
    let shift = spare_bits(d1);
    let (low, high) = (d0 << shift, funnel_left(d0, d1, shift));
    let pays = (RECIPROCAL <= 3 || DIVIDES_PAIRS) && a[3] >= d1;
    let v = if pays {
        Some(reciprocal::of_pair(join(low, high), hardware::div_2by1(u64::MAX, !high, high).0))
    } else {
        None
    };
    by_pair::<WITH_REMAINDER>(&a, join(low, high), shift, v)
}

/// Divides by a `pair` that has been shifted left until its top bit is set.
#[inline(always)]
const fn by_pair<const WITH_REMAINDER: bool>(
    a: &[u64; 4],
    pair: u128,
    shift: u32,
    v: Option<u64>,
) -> Parts {
    let (mut q, mut top) = ([0; 4], join(shifted(a, 3, shift), funnel_left(a[3], 0, shift)));
    unroll_short!(j < 3, {
        let (i, low) = (2 - j, shifted(a, 2 - j, shift));
        (q[i], top) = if is_below(a, i + 1, split(pair).1 >> (shift & 63)) {
            (0, join(low, shifted(a, i + 1, shift)))
        } else {
            step::div_3by2::<true>(low, top, pair, v)
        };
    });
    let (low, high) = split(top);
    (q, if WITH_REMAINDER { join(funnel_right(low, high, shift), high >> (shift & 63)) } else { 0 })
}

#[cfg_attr(gint_optimized, inline(always))]
const fn by_one_limb(a: &[u64; 4], d: u64) -> Parts {
    // A `const fn` on x86-64 comes here only with a power of two, so it needs none of the code below.
    if DIVIDES_PAIRS && !INLINE_STEP || d & d.wrapping_sub(1) == 0 {
        let mut q = [0; 4];
        right_into(&mut q, a, 0, d.trailing_zeros());
        return (q, (a[0] & d.wrapping_sub(1)) as u128);
    }
    if DIVIDES_LIMBS && !DIVIDES_PAIRS && d >> 32 == 0 {
        return by_limb::<false>(a, d, 0, None);
    }
    let shift = spare_bits(d);
    let steps = 2 + !is_below(a, 2, d) as usize + !is_below(a, 3, d) as usize;
    let v = if steps >= RECIPROCAL { Some(reciprocal::of_limb(d << shift)) } else { None };
    by_limb::<true>(a, d << shift, shift, v)
}

/// Divides by a `limb` that has been shifted left. Only one that is `NORMALIZED` may have a reciprocal.
#[cfg_attr(gint_optimized, inline(always))]
const fn by_limb<const NORMALIZED: bool>(
    a: &[u64; 4],
    limb: u64,
    shift: u32,
    v: Option<u64>,
) -> Parts {
    let (mut q, mut r, d) = ([0; 4], funnel_left(a[3], 0, shift), limb >> (shift & 63));
    unroll_short!(j < 4, {
        let (i, low) = (3 - j, shifted(a, 3 - j, shift));
        (q[i], r) = match v {
            _ if is_below(a, i, d) => (0, low),
            _ if !NORMALIZED => hardware::by_any_limb(low, r, limb),
            Some(v) => reciprocal::div_2by1(low, r, limb, v),
            None => hardware::div_2by1_inline(low, r, limb),
        };
    });
    (q, (r >> (shift & 63)) as u128)
}

/// Whether the limbs of `a` from `i` on are below `d`, so that the quotient has none there. Only the top two are tried.
#[inline(always)]
const fn is_below(a: &[u64; 4], i: usize, d: u64) -> bool {
    i == 3 && a[3] < d || i == 2 && a[3] == 0 && a[2] < d
}
