//! Square roots modulo a prime.

use super::jacobi::jacobi;
use super::{ExponentBits, Params};
use crate::limbs::add::wrapping;
use crate::limbs::slice::{is_zero, resized};
use crate::limbs::{mul, shift, sqrt};
use crate::width::{Limbs, view};

/// After so many misses, a search for a symbol of −1 asks whether there is any.
const PATIENCE: u64 = 16;

impl<L: Limbs> Params<L> {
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

    /// The first `value(t)` from `start` on that, less 4, has the symbol −1; and that `t`. It gives up
    /// only on finding that the modulus is not prime.
    pub(super) fn search(&self, start: u64, value: impl Fn(u64) -> L) -> Option<(L, u64)> {
        let (m, four) = (&self.m, self.small(4));
        for t in start.. {
            let x = value(t);
            match self.symbol(&self.sub::<false>(&x, &four)) {
                -1 => return Some((x, t)),
                0 if view(&x) != view(&four) => break,
                _ if t == PATIENCE && view(&mul::low_square(&sqrt::sqrt(m))) == view(m) => break,
                _ => {}
            }
        }
        None
    }

    /// `V(k)` and `V(k + 1)` of the Lucas sequence that starts 2, `p`, with `V(i + 1) = p × V(i) − V(i − 1)`.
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
    fn symbol(&self, a: &L) -> i8 {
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
