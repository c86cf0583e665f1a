//! Montgomery's "Modular multiplication without trial division" (1985). A value `x` is kept as
//! `x × R mod m`, where `R` is a power of 2^64 above `m`.

use super::add::{carrying, propagate};
use super::div;
use super::mul::schoolbook::add_above;
use super::mul::strip::{ROWS, Rows, accumulate, advance};
use super::mul::{self, row};
use super::reduced::settle;
use super::slice::{copy, head, head_mut, part, resized, significant, tail, tail_mut};
use super::target::STRIPS;
use super::word::{mask, split, wide};
use super::{NARROW, unrolled};
use crate::width::{Limbs, view, view_mut};

/// An odd modulus.
#[derive(Clone, Copy)]
pub struct Modulus<L> {
    pub limbs: L,
    /// `−1 / m mod 2^64`.
    pub inverse: u64,
    /// `R` is 2^64 to this power.
    pub len: usize,
}

/// `−1 / m mod 2^64` for an odd `m`. The seed has 5 right bits, and each Newton step doubles them.
#[inline]
pub const fn negated_inverse(m: u64) -> u64 {
    let mut x = m.wrapping_mul(3) ^ 2;
    let mut _step = 0;
    while _step < 4 {
        x = x.wrapping_mul(2u64.wrapping_sub(m.wrapping_mul(x)));
        _step += 1;
    }
    x.wrapping_neg()
}

impl<L: Limbs> Modulus<L> {
    #[inline]
    pub const fn new(m: &L) -> Self {
        debug_assert!(view(m)[0] & 1 == 1);
        let len = if const { unrolled::<L>(8) } { L::LEN } else { significant(view(m)) };
        Self { limbs: *m, inverse: negated_inverse(view(m)[0]), len }
    }

    /// `a × R mod m`, for any `a`.
    pub const fn enter(&self, a: &L) -> L {
        let mut shifted = [L::ZERO; 2];
        copy(tail_mut(view_mut(&mut shifted), self.len), view(a));
        div::remainder(&shifted, &self.limbs)
    }

    /// `a / R mod m`, for `a < m`.
    pub const fn leave(&self, a: &L) -> L {
        self.reduce(&mut [*a, L::ZERO])
    }

    /// `a × b / R mod m`, for `a, b < m`.
    #[inline]
    pub const fn mul(&self, a: &L, b: &L) -> L {
        self.reduce(&mut mul::full_width(a, b))
    }

    /// `a² / R mod m`, for `a < m`.
    #[inline]
    pub const fn square(&self, a: &L) -> L {
        self.reduce(&mut mul::square(a))
    }

    /// `t / R mod m`, for `t < m × R`.
    #[inline(always)]
    const fn reduce(&self, t: &mut [L; 2]) -> L {
        if L::LEN == 1 && !NARROW {
            // Taking the multiple of `m` off, where the rest add it, leaves no carry to wait for.
            let (m, t) = (view(&self.limbs)[0], view(t));
            let q = t[0].wrapping_mul(self.inverse.wrapping_neg());
            let (rest, borrow) = t[1].overflowing_sub(split(wide(q, m)).1);
            return resized(&[rest.wrapping_add(m & mask(borrow))]);
        }
        let (high, carry) = self.reduce_partly(t);
        settle(&high, carry, &self.limbs)
    }

    /// The same, but only below `2m`: its limbs and their carry.
    #[inline(always)]
    pub const fn reduce_partly(&self, t: &mut [L; 2]) -> (L, bool) {
        if const { unrolled::<L>(8) } {
            return carrying::<false, L>(&t[1], &clear(&t[0], &self.limbs, self.inverse).1, false);
        }
        let (m, n) = (view(&self.limbs), self.len);
        let carry = clear_low_half(head_mut(view_mut(t), 2 * n), head(m, n), self.inverse);
        let mut high: L = resized(part(view(t), n, n));
        if n < L::LEN {
            view_mut(&mut high)[n] = carry as u64;
        }
        (high, carry && n == L::LEN)
    }
}

/// Adds to `t` the multiple of `m` that clears its low half; returns the carry.
const fn clear_low_half(t: &mut [u64], m: &[u64], inverse: u64) -> bool {
    let n = m.len();
    let (mut done, mut carry) = (0, false);
    while STRIPS && done + ROWS <= n {
        let t = tail_mut(t, done);
        let (q, spill) = clear::<Rows>(&resized(t), &resized(m), inverse);
        let spill = accumulate::<false, _>(tail_mut(t, ROWS), tail(m, ROWS), &q, spill);
        carry |= add_above(tail_mut(t, n), &spill);
        done += ROWS;
    }
    let mut i = done;
    while i < n {
        let t = tail_mut(t, i);
        let spill = row::add_mul(t, m, t[0].wrapping_mul(inverse));
        carry |= propagate::<false>(tail_mut(t, n), spill);
        i += 1;
    }
    carry
}

/// The `q` for which the low half of `t + q × m` is zero, and the high half.
#[inline(always)]
const fn clear<L: Limbs>(t: &L, m: &L, inverse: u64) -> (L, L) {
    let (mut q, mut sum) = (L::ZERO, *t);
    let mut i = 0;
    while i < L::LEN {
        view_mut(&mut q)[i] = view(&sum)[0].wrapping_mul(inverse);
        advance(&mut sum, view(&q)[i], m, 0);
        i += 1;
    }
    (q, sum)
}
