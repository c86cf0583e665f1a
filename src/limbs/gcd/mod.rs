//! Greatest common divisors, with and without a cofactor.

mod lehmer;
#[cfg(test)]
mod tests;

use super::slice::{from_u128, head, head_mut, is_zero, resized, to_u128, trimmed};
use super::word::{funnel_right, join, mask, split};
use super::{div::div_rem, mul::schoolbook::add_product};
use crate::limbs::backend::{less, shl_128, shr_128};
use crate::width::{Limbs, view, view_mut};
use lehmer::Matrix;

/// Stein's binary method on odd numbers, which beats Euclid's where no cofactor is wanted.
#[inline]
const fn of_odd_words(mut x: u64, mut y: u64) -> u64 {
    while x != y {
        let zeros = x.wrapping_sub(y).trailing_zeros();
        (x, y) = (x.abs_diff(y) >> zeros, if x < y { x } else { y });
    }
    x
}

/// The same method on any two limbs, until both numbers fit one.
#[inline]
const fn of_pairs(mut x: u128, mut y: u128) -> u128 {
    if x == 0 || y == 0 {
        return x | y;
    }
    let common = (x | y).trailing_zeros();
    (x, y) = (shr_128(x, x.trailing_zeros()), shr_128(y, y.trailing_zeros()));
    while (x | y) >> 64 != 0 {
        let (difference, smaller) = x.overflowing_sub(y);
        let (flip, low) = (mask(smaller), difference as u64);
        // `y + (x − y)` if `x` is the smaller.
        y = y.wrapping_add(difference & (smaller as u128).wrapping_neg());
        // Negating carries into the high limb only if the low one is zero.
        let (magnitude_low, magnitude_high) =
            ((low ^ flip).wrapping_sub(flip), split(difference).1 ^ flip);
        x = if low != 0 {
            let zeros = low.trailing_zeros();
            join(funnel_right(magnitude_low, magnitude_high, zeros), magnitude_high >> zeros)
        } else if difference != 0 {
            let magnitude = magnitude_high.wrapping_sub(flip);
            (magnitude >> magnitude.trailing_zeros()) as u128
        } else {
            return shl_128(y, common);
        };
    }
    shl_128(of_odd_words(x as u64, y as u64) as u128, common)
}

/// The length of the longer of `x` and `y`, which is at most `len`.
#[inline(always)]
const fn common_len<L: Limbs>(x: &L, y: &L, mut len: usize) -> usize {
    while len > 1 && view(x)[len - 1] | view(y)[len - 1] == 0 {
        len -= 1;
    }
    len
}

/// How many limbs to work on, where `len` are in use. A short type does them all, with no loop.
#[inline(always)]
const fn span<L: Limbs>(len: usize) -> usize {
    if const { super::unrolled::<L>(4) } { L::LEN } else { len }
}

#[inline(never)]
pub const fn gcd<L: Limbs>(a: &L, b: &L) -> L {
    let (mut x, mut y, mut len) = (*a, *b, L::LEN);
    loop {
        len = common_len(&x, &y, len);
        if len <= 2 {
            return from_u128(of_pairs(to_u128(&x), to_u128(&y)));
        }
        if let Some(steps) = Matrix::of_tops(head(view(&x), len), head(view(&y), len)) {
            steps.reduce(head_mut(view_mut(&mut x), span::<L>(len)), view_mut(&mut y));
            continue;
        }
        if less(&x, &y, 0) {
            (x, y) = (y, x);
        }
        if is_zero(view(&y)) {
            return x;
        }
        x = div_rem(&x, &y).1;
    }
}

/// A gcd and a cofactor of `a`: `gcd ≡ ±magnitude × a` modulo `m`, and `magnitude ≤ m / gcd`.
pub struct Cofactor<L> {
    pub gcd: L,
    pub magnitude: L,
    pub negative: bool,
}

/// The extended algorithm, for `m` above zero.
#[inline(never)]
pub const fn with_cofactor<L: Limbs>(a: &L, m: &L) -> Cofactor<L> {
    // Modulo `m`, `x ≡ −s × a` and `y ≡ t × a`. As `m = t × x + s × y`, neither outgrows `m`.
    let (mut x, mut y, mut len) = (*m, *a, L::LEN);
    let (mut s, mut t, mut grown): (L, L, usize) = (L::ZERO, resized(&[1]), 1);
    loop {
        len = common_len(&x, &y, len);
        let (x_low, y_low) = (view(&x)[0], view(&y)[0]);
        if len == 1 && x_low != 0 && y_low != 0 {
            // The steps stop one short of a zero remainder, so the smaller one is the gcd.
            let (steps, x, y) = Matrix::of_words(x_low, y_low, 1);
            extend(&steps, &mut s, &mut t, grown);
            let negative = x < y;
            return Cofactor {
                gcd: resized(&[if negative { x } else { y }]),
                magnitude: *[&t, &s][negative as usize],
                negative,
            };
        }
        let (x_top, y_top) = (head(view(&x), len), head(view(&y), len));
        if let Some(steps) = if len > 1 { Matrix::of_tops(x_top, y_top) } else { None } {
            steps.reduce(head_mut(view_mut(&mut x), span::<L>(len)), view_mut(&mut y));
            grown = extend(&steps, &mut s, &mut t, grown);
            continue;
        }
        if is_zero(view(&y)) {
            return Cofactor { gcd: x, magnitude: s, negative: true };
        }
        if is_zero(view(&x)) {
            return Cofactor { gcd: y, magnitude: t, negative: false };
        }
        if less(&x, &y, 0) {
            long_step(&mut y, &x, &mut t, &s);
        } else {
            long_step(&mut x, &y, &mut s, &t);
        }
        grown = common_len(&s, &t, L::LEN);
    }
}

/// Applies `steps` to cofactors of `len` limbs, and returns their new length.
#[inline(always)]
const fn extend<L: Limbs>(steps: &Matrix, s: &mut L, t: &mut L, len: usize) -> usize {
    let (s, t, len) = (view_mut(s), view_mut(t), span::<L>(len));
    let carries = steps.extend(head_mut(s, len), t);
    if len == L::LEN {
        return len;
    }
    (s[len], t[len]) = carries;
    len + (carries.0 | carries.1 != 0) as usize
}

/// One step of Euclid's algorithm with a quotient of any length.
#[inline(never)]
const fn long_step<L: Limbs>(larger: &mut L, smaller: &L, cofactor: &mut L, other: &L) {
    let q;
    (q, *larger) = div_rem(larger, smaller);
    add_product(view_mut(cofactor), trimmed(view(&q)), trimmed(view(other)));
}

/// The `x` below `m` with `a × x ≡ 1`, for `a < m`.
#[inline(never)]
pub const fn inverse<L: Limbs>(a: &L, m: &L) -> Option<L> {
    let found = with_cofactor(a, m);
    if view(&found.gcd)[0] != 1 || !super::slice::fits(&found.gcd, 1) {
        return None;
    }
    Some(super::modular::sum::negate_if(&found.magnitude, found.negative, m))
}
