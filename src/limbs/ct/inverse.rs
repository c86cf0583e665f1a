//! Bernstein and Yang, "Fast constant-time gcd computation and modular inversion" (2019), with `δ`
//! starting at 1/2.
//!
//! A *divstep* takes `(δ, f, g)`, with `f` odd, to `(1 − δ, g, (g − f) / 2)` if `δ > 0` and `g` is
//! odd, and else to `(1 + δ, f, (g + (g mod 2) × f) / 2)`. Signed values are in two's complement.

use super::{addmul_1, low_bit_mask, masked_chain, sign_mask, zero_mask};
use crate::limbs::word::funnel_right;
use crate::limbs::{backend::secret_mul, mode::Plus, modular::Params, slice::resized};
use crate::width::{Concat, Limbs, view, view_mut};

/// The divsteps that one word can hold, and those between two passes over the whole numbers.
const ROUND: u32 = 15;
const BATCH: u32 = 4 * ROUND;

/// So many divsteps take any `0 ≤ g ≤ f < 2^bits` to `g = 0`. The bound is Wuille's, by convex
/// hulls ("Bounds on divsteps iterations in safegcd", 2021).
pub(super) const fn steps(bits: u64) -> u64 {
    (45907 * bits + 30179) / 19929
}

/// The rows give `f` and `g`, times 2 for each step, from their old values. The magnitudes in a row
/// add up to at most that power of two.
type Matrix = [[u64; 2]; 2];

fn dot([u, v]: [u64; 2], x: u64, y: u64) -> u64 {
    secret_mul(u, x).wrapping_add(secret_mul(v, y))
}

/// `ζ` is `−(δ + 1/2)`. Each word carries its row of the matrix above its own low bits, so that one
/// operation does the work of three.
#[inline(always)]
fn round(zeta: &mut u64, f: u64, g: u64) -> Matrix {
    const LOW: u64 = (1 << ROUND) - 1;
    let (mut f, mut g) = (f & LOW | 1 << (20 + ROUND), g & LOW | 1 << (40 + ROUND));
    for _ in 0..ROUND {
        let (positive, odd) = (sign_mask(*zeta), low_bit_mask(g));
        let (swap, addend) = (positive & odd, (f ^ positive).wrapping_sub(positive));
        *zeta = (*zeta ^ swap).wrapping_sub(1);
        f ^= (f ^ g) & swap;
        g = (g.wrapping_add(addend & odd) as i64 >> 1) as u64;
    }
    // Each field is at most 2^15 either way, so rounding takes off those below it.
    [f, g].map(|word| {
        let word = word.wrapping_add(1 << 19 | 1 << 39) as i64;
        [((word >> 20 & 0xf_ffff) - (1 << 19)) as u64, (word >> 40) as u64]
    })
}

#[inline(never)]
fn batch(zeta: &mut u64, mut f: u64, mut g: u64) -> Matrix {
    let mut all = [[1, 0], [0, 1]];
    for _ in 0..BATCH / ROUND {
        let [top, bottom] = round(zeta, f, g);
        (f, g) = (dot(top, f, g) >> ROUND, dot(bottom, f, g) >> ROUND);
        all = [top, bottom]
            .map(|row| [dot(row, all[0][0], all[1][0]), dot(row, all[0][1], all[1][1])]);
    }
    all
}

/// `Σ factor × value / 2^BATCH`, where that is whole and the sum fits.
#[inline(always)]
fn combine<S: Limbs, const N: usize>(terms: [(u64, &S); N]) -> S {
    // `−x` is `!x + 1`, so a negative factor's term is `|factor| × !value + |factor|`.
    let (mut sum, signs) = (S::ZERO, terms.map(|(factor, _)| sign_mask(factor)));
    let sum_limbs = view_mut(&mut sum);
    for i in 0..N {
        sum_limbs[0] = sum_limbs[0].wrapping_sub(terms[i].0 & signs[i]);
    }
    for i in 0..N {
        let (factor, mut value) = (terms[i].0, *terms[i].1);
        view_mut(&mut value).iter_mut().for_each(|limb| *limb ^= signs[i]);
        addmul_1(sum_limbs, view(&value), (factor ^ signs[i]).wrapping_sub(signs[i]));
    }
    for i in 0..S::LEN {
        let above = if i + 1 < S::LEN { sum_limbs[i + 1] } else { sign_mask(sum_limbs[i]) };
        sum_limbs[i] = funnel_right(sum_limbs[i], above, BATCH);
    }
    sum
}

/// `numerator / a mod m` for values below `m`, and the mask of whether that exists.
#[inline(never)]
pub fn divide<L: Limbs>(numerator: &L, a: &L, params: &Params<L>) -> (L, u64) {
    let signed = |x: &L| Concat(*x, 0u64);
    let m = signed(&params.m);
    // `f × numerator ≡ d × a`, and `g × numerator ≡ e × a`. Both `d` and `e` stay within
    // `(−2m, m)`.
    let (mut f, mut g, mut d, mut e) = (m, signed(a), signed(&L::ZERO), signed(numerator));
    let mut zeta = u64::MAX;
    for _ in 0..const { steps(64 * L::LEN as u64).div_ceil(BATCH as u64) } {
        let [top, bottom] = batch(&mut zeta, view(&f)[0], view(&g)[0]);
        let plain = |[u, v]: [u64; 2]| combine([(u, &f), (v, &g)]);
        (f, g) = (plain(top), plain(bottom));
        let modular = |[u, v]: [u64; 2]| {
            // Add `m` to each that is negative, then take off the multiple that makes the sum
            // whole.
            let k = (u & sign_mask(d.1)).wrapping_add(v & sign_mask(e.1));
            let low = dot([u, v], view(&d)[0], view(&e)[0]);
            let excess = k.wrapping_sub(secret_mul(low, params.inverse)) & ((1 << BATCH) - 1);
            combine([(u, &d), (v, &e), (k.wrapping_sub(excess), &m)])
        };
        (d, e) = (modular(top), modular(bottom));
    }
    // Now `f` is the gcd or its negation. Bring `d` into `(−m, m)`, give it that sign, and then
    // into `[0, m)`.
    let (negative, lift) = (sign_mask(f.1), |d: &mut Concat<L, u64>| {
        let below = sign_mask(d.1);
        masked_chain::<Plus>(view_mut(d), view(&m), below);
    });
    lift(&mut d);
    for x in [&mut f, &mut d] {
        view_mut(x).iter_mut().for_each(|limb| *limb ^= negative);
        masked_chain::<Plus>(view_mut(x), view(&resized::<Concat<L, u64>>(&[1])), negative);
    }
    lift(&mut d);
    view_mut(&mut f)[0] ^= 1;
    (d.0, zero_mask(view(&f)))
}
