//! Square roots modulo a prime.

use super::jacobi::jacobi;
use super::{ExponentBits, Params, sum};
use crate::limbs::add::wrapping;
use crate::limbs::cmp::compare;
use crate::limbs::slice::{is_zero, resized};
use crate::limbs::thresholds::{CONST_POWER, TONELLI};
use crate::limbs::{bits, mul, shift, sqrt};
use crate::width::{Limbs, view};

/// A search for a Jacobi symbol of −1 never ends if the modulus is a square. After so many misses, it checks
/// for that.
const PATIENCE: u64 = 16;

/// A root of unity and its repeated squares, for Tonelli's method. The type does not depend on the width, so
/// that generic code can keep one in static memory.
pub type Squares = [[u64; CONST_POWER]; TONELLI as usize];

/// `a` without its factors of two, and their count.
pub const fn odd_part<L: Limbs>(a: &L) -> (L, u32) {
    let twos = bits::trailing_zeros(view(a));
    (shift::right(a, twos, 0), twos)
}

/// The least number whose symbol modulo `m` is −1. A square `m` has none, and gives 1.
pub const fn non_square<L: Limbs>(m: &L) -> u64 {
    let mut z = 2;
    while jacobi(&resized(&[z]), m) != -1 {
        if z == PATIENCE && is_square(m) {
            return 1;
        }
        z += 1;
    }
    z
}

const fn is_square<L: Limbs>(m: &L) -> bool {
    compare(view(&mul::low_square(&sqrt::sqrt(m))), view(m)).is_eq()
}

impl<L: Limbs> Params<L> {
    /// `q` and `s`, where `m − 1` is `q × 2^s` and `q` is odd.
    pub const fn order(&self) -> (L, u32) {
        odd_part(&wrapping::<true, L>(&self.m, &resized(&[1])))
    }

    /// The form of `z^q`. For a prime modulus and a `z` that is no square, its order is `2^s`.
    pub const fn root_of_unity(&self, z: &L) -> L {
        self.const_pow(&self.enter(z), ExponentBits::new(view(&self.order().0)))
    }

    /// Whether a form has the order `2^s`, as only a prime modulus or a rare pseudoprime allows.
    pub const fn has_full_order(&self, root: &L) -> bool {
        let (mut x, mut left) = (*root, self.order().1 - 1);
        while left > 0 {
            (x, left) = (self.const_mul(&x, None), left - 1);
        }
        is_zero(view(&sum::add(&x, &self.one(), &self.m)))
    }

    /// `x` and `b` with `x² = a × b`, where the order of `b` is a power of two. Tonelli's method starts there.
    #[cfg_attr(gint_operators = "forced", inline(always))]
    pub fn first_guess<const SECRET: bool>(&self, a: &L, one: &L) -> [L; 2] {
        let half = shift::right(&self.order().0, 1, 0);
        let w = if is_zero(view(&half)) {
            *one
        } else {
            self.pow::<SECRET>(a, ExponentBits::new(view(&half)))
        };
        let x = self.mul::<SECRET>(a, Some(&w));
        [x, self.mul::<SECRET>(&x, Some(&w))]
    }

    /// `root` and its repeated squares.
    pub const fn squares(&self, root: &L) -> Squares {
        let (mut table, mut x, mut i) = ([Limbs::ZERO; TONELLI as usize], *root, 0);
        while i < table.len() {
            (table[i], x, i) = (resized(view(&x)), self.const_mul(&x, None), i + 1);
        }
        table
    }

    /// A root of `a` modulo a prime, by Tonelli and Shanks, given the `squares` of a root of unity of the full order.
    ///
    /// Each round multiplies `b` by a root of the same order `2^k`, and such a product has a lower order. To
    /// find the order of `b` takes `k` squarings. To save most of them, a power of `b` whose order is at most
    /// 2^8 stands in for it, until that power has become 1.
    #[cfg_attr(gint_operators = "forced", inline(always))]
    pub fn by_tonelli(&self, a: &L, squares: &Squares, one: &L) -> Option<L> {
        let ([mut x, mut b], s) = (self.first_guess::<false>(a, one), self.order().1 as usize);
        let of_order = |log: usize| resized::<L>(&squares[s - log]);
        for skipped in (0..s).step_by(8).rev() {
            let (mut stand_in, mut log) = (b, s - skipped);
            for _ in 0..skipped {
                stand_in = self.mul::<false>(&stand_in, None);
            }
            while view(&stand_in) != view(one) && !is_zero(view(a)) {
                let mut power = stand_in;
                // Modulo a pseudoprime the order need not fall, so the search stops below the last one.
                log = (1..log).find(|_| {
                    power = self.mul::<false>(&power, None);
                    view(&power) == view(one)
                })?;
                stand_in = self.product(&stand_in, &of_order(log));
                b = self.product(&b, &of_order(log + skipped));
                x = self.product(&x, &of_order(log + skipped + 1));
            }
        }
        Some(x)
    }

    /// `x` and `t`, where `x / t` is a root of `a` if that has one and the modulus is prime. Otherwise they
    /// are of no use, so the caller squares the root to check it.
    pub fn root_candidate(&self, a: &L) -> Option<(L, u64)> {
        let m = &self.m;
        let (quarter, eighth) = (shift::right(m, 2, 0), shift::right(m, 3, 0));
        let times = |x: &L, y: &L| self.product(x, y);
        let power = |x: &L, e: &L| {
            if is_zero(view(e)) {
                self.one()
            } else {
                self.pow::<false>(x, ExponentBits::new(view(e)))
            }
        };
        match view(m)[0] % 8 {
            _ if is_zero(view(a)) => Some((*a, 1)),
            1 => self.by_lucas(a, &quarter),
            // Atkin's formula: `2a × v²` is a root of −1.
            5 => {
                let twice = self.add::<false>(a, a);
                let v = power(&twice, &eighth);
                Some((
                    times(
                        &times(a, &v),
                        &self.sub::<false>(&times(&twice, &times(&v, &v)), &self.one()),
                    ),
                    1,
                ))
            }
            _ => Some((power(a, &wrapping::<false, L>(&quarter, &resized(&[1]))), 1)),
        }
    }

    /// Müller's "On the computation of square roots in finite fields" (2004). Unlike Tonelli's
    /// method, it takes no longer where `m − 1` has many factors of two.
    fn by_lucas(&self, a: &L, quarter: &L) -> Option<(L, u64)> {
        if self.symbol(a) != 1 {
            return None;
        }
        let (p, t) = self.search(1, |t| self.product(a, &self.small(t.wrapping_mul(t))))?;
        let two = self.small(2);
        Some((self.lucas(&self.sub::<false>(&p, &two), ExponentBits::new(view(quarter)))[0], t))
    }

    /// Looks from `start` on for a `t` for which `value(t) − 4` has the symbol −1, and gives that value and `t`.
    /// It gives up only on finding that the modulus is not prime.
    #[cfg_attr(gint_operators = "called", inline(never))]
    pub(super) fn search(&self, start: u64, value: impl Fn(u64) -> L) -> Option<(L, u64)> {
        let (m, four) = (&self.m, self.small(4));
        for t in start.. {
            let x = value(t);
            match self.symbol(&self.sub::<false>(&x, &four)) {
                -1 => return Some((x, t)),
                0 if view(&x) != view(&four) => break,
                _ if t == PATIENCE && is_square(m) => break,
                _ => {}
            }
        }
        None
    }

    /// `V(k)` and `V(k + 1)` of the Lucas sequence that starts 2, `p`, with `V(i + 1) = p × V(i) − V(i − 1)`.
    #[cfg_attr(gint_operators = "called", inline(never))]
    pub(super) fn lucas(&self, p: &L, k: ExponentBits<'_>) -> [L; 2] {
        let two = self.small(2);
        let mut v = [two, *p];
        for i in (0..k.len).rev() {
            let (bit, odd) = (k.bits(i, i + 1) as usize, self.mul::<false>(&v[0], Some(&v[1])));
            v[bit] = self.sub::<false>(&self.mul::<false>(&v[bit], None), &two);
            v[1 - bit] = self.sub::<false>(&odd, p);
        }
        v
    }

    /// `R` is a square, so a value's form has the value's symbol.
    pub fn symbol(&self, a: &L) -> i8 {
        jacobi(a, &self.m)
    }

    pub(super) fn small(&self, value: u64) -> L {
        self.enter(&resized(&[value]))
    }

    /// A product where it is not worth inlining.
    #[inline(never)]
    pub(super) fn product(&self, a: &L, b: &L) -> L {
        self.mul::<false>(a, Some(b))
    }
}
