//! Three or four limbs by one or two: a product of two amounts, divided by a third. Whatever the type,
//! that is the commonest division that is not [short](super::short), so it has straight-line code.

use super::{hardware, knuth, reciprocal};
use crate::limbs::shift::{right_into, shifted};
use crate::limbs::target::{DIVIDES_LIMBS, DIVIDES_PAIRS};
use crate::limbs::thresholds::RECIPROCAL;
use crate::limbs::word::{funnel_left, funnel_right, join, spare_bits, split};

/// The quotient, and the remainder if it is wanted.
pub type Parts = ([u64; 4], u128);

#[inline(always)]
pub const fn divide<const WITH_REMAINDER: bool>(a: [u64; 4], [d0, d1]: [u64; 2]) -> Parts {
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
        let (q, r) =
            by_normalized_limb(&[a0, a1, a2, a3], d << spare_bits(d), spare_bits(d), Some(v));
        (q, r as u128)
    }
    // This is inline so that the compiler works out the reciprocal of a constant. That of any other divisor need not
    // wait for the dividend.
    if DIVIDES_PAIRS && d1 == 0 && d0 & d0.wrapping_sub(1) != 0 {
        return by_reciprocal(
            a[0],
            a[1],
            a[2],
            a[3],
            d0,
            reciprocal::of_limb(d0 << spare_bits(d0)),
        );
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
    let [a0, a1, a2, a3] = a;
    if d1 == 0 {
        let (q, r) = by_one_limb(&a, d0);
        return (q, r as u128);
    }
    if d0 == 0 && d1 & d1.wrapping_sub(1) == 0 {
        let mut q = [0; 4];
        right_into(&mut q, &[a1, a2, a3], 0, d1.trailing_zeros());
        return (q, join(a0, a1 & d1.wrapping_sub(1)));
    }
    let (pair, shift) = normalized(d0, d1);
    let pays = (RECIPROCAL <= 3 || DIVIDES_PAIRS) && a3 >= d1;
    let v = if pays {
        Some(reciprocal::of_pair(pair, reciprocal::of_limb(split(pair).1)))
    } else {
        None
    };
    by_normalized_pair::<WITH_REMAINDER>(&a, pair, shift, v)
}

/// Two limbs, of which the high one is not zero, shifted until the top bit is set; and that shift.
#[inline(always)]
const fn normalized(low: u64, high: u64) -> (u128, u32) {
    let shift = spare_bits(high);
    (join(low << shift, funnel_left(low, high, shift)), shift)
}

#[inline(always)]
pub const fn by_normalized_pair<const WITH_REMAINDER: bool>(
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
            knuth::div_3by2_with::<true>(low, top, pair, v)
        };
    });
    let (low, high) = split(top);
    (q, if WITH_REMAINDER { join(funnel_right(low, high, shift), high >> (shift & 63)) } else { 0 })
}

/// The quotient and the remainder.
#[cfg_attr(gint_optimized, inline(always))]
pub const fn by_one_limb(a: &[u64; 4], d: u64) -> ([u64; 4], u64) {
    let mut q = [0; 4];
    if d & d.wrapping_sub(1) == 0 {
        right_into(&mut q, a, 0, d.trailing_zeros());
        return (q, a[0] & d.wrapping_sub(1));
    }
    if DIVIDES_PAIRS || DIVIDES_LIMBS && d >> 32 == 0 {
        let mut r = 0;
        unroll_short!(j < 4, {
            let i = 3 - j;
            (q[i], r) =
                if is_below(a, i, d) { (0, a[i]) } else { hardware::by_any_limb(a[i], r, d) };
        });
        return (q, r);
    }
    let shift = spare_bits(d);
    let steps = 2 + !is_below(a, 2, d) as usize + !is_below(a, 3, d) as usize;
    let v = if steps >= RECIPROCAL { Some(reciprocal::of_limb(d << shift)) } else { None };
    by_normalized_limb(a, d << shift, shift, v)
}

#[cfg_attr(gint_optimized, inline(always))]
pub const fn by_normalized_limb(
    a: &[u64; 4],
    limb: u64,
    shift: u32,
    v: Option<u64>,
) -> ([u64; 4], u64) {
    let (mut q, mut r, d) = ([0; 4], funnel_left(a[3], 0, shift), limb >> (shift & 63));
    unroll_short!(j < 4, {
        let (i, low) = (3 - j, shifted(a, 3 - j, shift));
        (q[i], r) = match v {
            _ if is_below(a, i, d) => (0, low),
            Some(v) => reciprocal::div_2by1(low, r, limb, v),
            None => hardware::div_2by1_inline(low, r, limb),
        };
    });
    (q, r >> (shift & 63))
}

/// Whether the limbs of `a` from `i` on are below `d`, so that the quotient has none there. Only the top two are tried.
#[inline(always)]
const fn is_below(a: &[u64; 4], i: usize, d: u64) -> bool {
    i == 3 && a[3] < d || i == 2 && a[3] == 0 && a[2] < d
}
