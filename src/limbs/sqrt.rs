//! Square roots.
//!
//! Up to four limbs this is Zimmermann's "Karatsuba square root" (1999): the root of the top half,
//! and one division for the rest. Longer roots then grow a limb at a time, as in long division.

use super::add;
use super::add::{add_assign, propagate, sub_assign};
use super::bits::bit_len;
use super::div::knuth::top_pair;
use super::div::prepared::top_reciprocal;
use super::div::reciprocal::div_3by2;
use super::mul::{self, row};
use super::shift::{self, left_into};
use super::slice::{from_u128, head_mut, part, part_mut, resized, tail, tail_mut, to_u128};
use super::word::{join, split, wide};
use crate::width::{Concat, Limbs, view, view_mut};

/// The length of root from which skipping low products pays.
const TRUNCATE_FROM: usize = 8;

/// The root, rounded down.
#[inline]
pub const fn sqrt<L: Limbs>(a: &L) -> L {
    let bits = bit_len(view(a));
    if bits <= 64 {
        return resized(&[view(a)[0].isqrt()]);
    }
    // Shifting by an even amount until one of the top two bits is set shifts the root by half.
    if const { L::LEN <= 2 } || bits <= 128 {
        let half = (128 - bits) / 2;
        return resized(&[of_two_limbs(to_u128(a) << (2 * half)) >> half]);
    }
    if const { L::LEN <= 4 } || bits <= 256 {
        let half = (256 - bits) / 2;
        return from_u128(of_four_limbs(&shift::left(&resized(view(a)), 2 * half)) >> half);
    }
    let n = bits.div_ceil(128) as usize;
    let half = (n as u32 * 128 - bits) / 2;
    let mut root = L::ZERO;
    // Skipping the products below limb `n − 1` halves the work, and nearly always gives the root.
    let mut cut = if super::COMPACT || n < TRUNCATE_FROM { 0 } else { n - 1 };
    loop {
        // The work is on `a × B / 2`: with the remainder halved, the root itself is the divisor.
        let (mut work, shift) = (Concat(L::ZERO, [0u64; 4]), 2 * half + 63);
        let (start, len) = (shift as usize / 64, bits.div_ceil(64) as usize);
        let rest = view_mut(&mut work);
        rest[start + len] = left_into(tail_mut(rest, start), part(view(a), 0, len), 0, shift % 64);
        if by_limbs(head_mut(view_mut(&mut root), n), head_mut(rest, 2 * n + 1), cut) {
            return shift::right(&root, half, 0);
        }
        cut = 0;
    }
}

/// The roots of `i × 2^56` for `i` from 64 to 256, halved to fit.
const ROOTS: [u32; 193] = {
    let mut table = [0; 193];
    let mut i = 0;
    while i < 193 {
        table[i] = ((64 + i as u64) << 54).isqrt() as u32;
        i += 1;
    }
    table
};

/// The root of `a ≥ 2^62`.
#[inline(always)]
const fn of_limb(a: u64) -> u64 {
    if super::COMPACT {
        return a.isqrt();
    }
    // Interpolation is off by under 2^15, so one Newton step lands on the root or just above it.
    let i = (a >> 56) as usize - 64;
    let (below, above) = (ROOTS[i] as u64, ROOTS[i + 1] as u64);
    let seed = 2 * below + (((above - below) * (a >> 24 & 0xffff_ffff)) >> 31);
    let root = (seed + a / seed) / 2;
    root - (wide(root, root) > a as u128) as u64
}

/// The root of `a ≥ 2^126`.
#[inline(always)]
const fn of_two_limbs(a: u128) -> u64 {
    let (low, high) = split(a);
    let top = of_limb(high);
    let q = ((high - top * top) << 31 | low >> 33) / top;
    // The estimate is at most one too large; if it is 2^64, saturating corrects it.
    let root = (top << 32).saturating_add(q);
    root - (wide(root, root) > a) as u64
}

/// The root of `a ≥ 2^254`.
#[inline(always)]
const fn of_four_limbs(a: &[u64; 4]) -> u128 {
    let high = join(a[2], a[3]);
    let top = of_two_limbs(high);
    let q = ((high - wide(top, top)) << 63 | (a[1] >> 1) as u128) / top as u128;
    let root = join(0, top).saturating_add(q);
    let [low, high] = mul::square::<[u64; 2]>(&from_u128(root));
    root - add::carrying::<true, _>(a, &[low[0], low[1], high[0], high[1]], false).1 as u128
}

/// Writes the root of `a`, given `rest = a × B / 2`, where `a` has twice the limbs of `root` and
/// one of its top two bits set. It skips the products below limb `cut` of `rest`, and returns
/// whether the root is certain all the same.
const fn by_limbs(root: &mut [u64], rest: &mut [u64], cut: usize) -> bool {
    let n = root.len();
    let mut top = [0; 5];
    left_into(&mut top, tail(rest, 2 * n - 4), 0, 1);
    (root[n - 2], root[n - 1]) = split(of_four_limbs(&[top[1], top[2], top[3], top[4]]));
    let square = mul::square(&[root[n - 2], root[n - 1]]);
    top[4] = left_into(&mut top, view(&square), 0, 63);
    sub_assign(tail_mut(rest, 2 * n - 4), &top);

    let (d, v) = (top_pair(root), top_reciprocal(root));
    let mut p = n - 2;
    while p > 0 {
        p -= 1;
        // A new limb `q` below the root `known` takes `q × known × B² + q² × B / 2` from the
        // window.
        let known = tail(root, p + 1);
        let window = part_mut(rest, 2 * p, known.len() + 3);
        let last = window.len() - 1;
        let mut q = if top_pair(window) >= d {
            u64::MAX
        } else {
            div_3by2(window[last - 2], top_pair(window), d, v).0
        };
        let skipped = cut.saturating_sub(2 * p + 2);
        let borrow = row::sub_mul(tail_mut(window, 2 + skipped), tail(known, skipped), q);
        window[last] = window[last].wrapping_sub(borrow);
        if skipped == 0 {
            let borrow = add::chain::<true>(window, &times_half_limb(wide(q, q)), false);
            propagate::<true>(tail_mut(window, 3), borrow as u64);
        }
        // The estimate is never too small, and a remainder that is not negative clears the top
        // limb.
        while window[last] != 0 {
            if cut > 0 {
                return false;
            }
            add_assign(tail_mut(window, 2), known);
            add_assign(window, &times_half_limb(2 * q as u128 - 1));
            q -= 1;
        }
        root[p] = q;
    }
    // Each step skipped less than two units of the remainder's top limb.
    cut == 0 || rest[n] >= 2 * n as u64
}

/// `x × B / 2`.
#[inline(always)]
const fn times_half_limb(x: u128) -> [u64; 3] {
    [(x as u64) << 63, (x >> 1) as u64, (x >> 65) as u64]
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::limbs::testing::*;

    #[test]
    fn every_interval_of_the_table() {
        for top in 64..256 {
            for a in [top << 56, top << 56 | 1 << 55, top << 56 | u64::MAX >> 8] {
                let square = a.isqrt().pow(2);
                for a in [a, square, square - 1].into_iter().filter(|a| a >> 62 != 0) {
                    assert_eq!(of_limb(a), a.isqrt());
                }
            }
        }
    }

    #[test]
    fn squares_and_their_neighbours_at_every_length() {
        for_cases(150, &|g| {
            for n in 1..=18 {
                let root = number(&g.limbs(n)) >> g.below(64);
                let square = root.pow(2);
                for a in [
                    &square + &root * 2u8,
                    &square + g.natural(n) % (&root + 1u8),
                    &square - u8::from(root.bits() > 0),
                    square,
                ] {
                    assert_eq!(value(&sqrt::<[u64; 36]>(&array(&a))), a.sqrt(), "{a:x}");
                }
            }
        });
    }
}
