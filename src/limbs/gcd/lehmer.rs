//! Lehmer's method (Knuth, TAOCP volume 2, section 4.5.2): many steps of Euclid's algorithm are
//! found from the top bits alone, and then applied to the whole numbers at once.

use crate::limbs::word::{funnel_left, join, mul_add, split};
use crate::limbs::{backend::widening_mul, slice::head_mut};

/// Steps that take `(x, y)` to `(a·x − b·y, d·y − c·x)`. The determinant is 1, so the gcd is kept.
#[derive(Clone, Copy)]
pub struct Matrix {
    a: u64,
    b: u64,
    c: u64,
    d: u64,
}

/// Steps on truncated numbers stop at this floor. A word is `d·x + b·y` or `c·x + a·y` of the
/// remainders, so the entries stay below 2^31. A remainder is then off by less than 2^32, and the
/// same steps on the whole numbers cannot make one negative.
const FLOOR: u64 = 1 << 33;

impl Matrix {
    /// Runs Euclid's algorithm while both remainders stay at or above `floor`, and returns them.
    #[inline(always)]
    pub const fn of_words(mut x: u64, mut y: u64, floor: u64) -> (Self, u64, u64) {
        let mut m = Self { a: 1, b: 0, c: 0, d: 1 };
        if x < floor || y < floor {
            return (m, x, y);
        }
        loop {
            let (q, r) = (x / y, x % y);
            if r < floor {
                return (m, x, y);
            }
            (x, m.a, m.b) = (r, mul_add(q, m.c, m.a), mul_add(q, m.d, m.b));
            let (q, r) = (y / x, y % x);
            if r < floor {
                return (m, x, y);
            }
            (y, m.c, m.d) = (r, mul_add(q, m.a, m.c), mul_add(q, m.b, m.d));
        }
    }

    /// About 60 bits' worth of steps for `x` and `y`, which have one length of two limbs or more
    /// and not both a zero top limb. `None` if the next quotient is too long or too close to call.
    #[inline(never)]
    pub const fn of_tops(x: &[u64], y: &[u64]) -> Option<Self> {
        let shift = (x[x.len() - 1] | y[x.len() - 1]).leading_zeros();
        let nearly_done = x.len() == 2 && shift >= 36;
        let (x, y) = (top(x, shift), top(y, shift));
        let (m, _, _) = Self::of_words(split(x).1, split(y).1, FLOOR);
        if m.b | m.c == 0 {
            return None;
        }
        if nearly_done {
            // The rest fits a word, where exact steps do better.
            return Some(m);
        }
        let (x, y) = (difference(m.a, x, m.b, y), difference(m.d, y, m.c, x));
        // These are off by less than 2^31 and at least 2^96, so cutting them to a word leaves an
        // error below the two units that `FLOOR` allows for.
        let shift = split(x | y).1.leading_zeros();
        let (n, _, _) = Self::of_words(top_word(x, shift), top_word(y, shift), FLOOR);
        Some(Self {
            a: mul_add(n.a, m.a, mul_add(n.b, m.c, 0)),
            b: mul_add(n.a, m.b, mul_add(n.b, m.d, 0)),
            c: mul_add(n.c, m.a, mul_add(n.d, m.c, 0)),
            d: mul_add(n.c, m.b, mul_add(n.d, m.d, 0)),
        })
    }

    /// Applies the steps to the remainders.
    #[inline(always)]
    pub const fn reduce(&self, x: &mut [u64], y: &mut [u64]) {
        let y = head_mut(y, x.len());
        // With `−y = !y + 1` every term is positive; what carries out at the top is the excess.
        let (mut x_carry, mut y_carry) = (self.b, self.c);
        let mut i = 0;
        while i < x.len() {
            let (p, q) = (x[i], y[i]);
            (x[i], x_carry) =
                split(widening_mul(self.a, p) + widening_mul(self.b, !q) + x_carry as u128);
            (y[i], y_carry) =
                split(widening_mul(self.d, q) + widening_mul(self.c, !p) + y_carry as u128);
            i += 1;
        }
    }

    /// Applies the steps to the magnitudes of the cofactors, whose signs are opposite, and returns
    /// the limbs that carry out.
    #[inline(always)]
    pub const fn extend(&self, s: &mut [u64], t: &mut [u64]) -> (u64, u64) {
        let t = head_mut(t, s.len());
        let (mut s_carry, mut t_carry) = (0, 0);
        let mut i = 0;
        while i < s.len() {
            let (p, q) = (s[i], t[i]);
            (s[i], s_carry) =
                split(widening_mul(self.a, p) + widening_mul(self.b, q) + s_carry as u128);
            (t[i], t_carry) =
                split(widening_mul(self.c, p) + widening_mul(self.d, q) + t_carry as u128);
            i += 1;
        }
        (s_carry, t_carry)
    }
}

#[inline(always)]
const fn top(a: &[u64], shift: u32) -> u128 {
    let n = a.len();
    let third = if n > 2 { a[n - 3] } else { 0 };
    join(funnel_left(third, a[n - 2], shift), funnel_left(a[n - 2], a[n - 1], shift))
}

#[inline(always)]
const fn top_word(x: u128, shift: u32) -> u64 {
    funnel_left(x as u64, split(x).1, shift)
}

#[inline(always)]
const fn difference(a: u64, x: u128, b: u64, y: u128) -> u128 {
    let ((x0, x1), (y0, y1)) = (split(x), split(y));
    let high = x1.wrapping_mul(a).wrapping_sub(y1.wrapping_mul(b));
    widening_mul(x0, a).wrapping_sub(widening_mul(y0, b)).wrapping_add(join(0, high))
}
