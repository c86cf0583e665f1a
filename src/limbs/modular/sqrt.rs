//! Square roots modulo a prime.

use super::jacobi::{jacobi, of_small_prime};
use super::{ExponentBits, Params, Ring, constant, sum};
use crate::limbs::mode::{Minus, Plus, Timing, VariableTime};
use crate::limbs::slice::{is_zero, resized};
use crate::limbs::{add::wrapping, bits, cmp::compare, mul, shift, sqrt};
use crate::width::{Limbs, view};

/// The longest modulus whose powers the compiler works out unasked. It stops a `const` after two
/// million steps.
pub const CONST_POWER: usize = 6;

/// The most factors of two in `m − 1` for which Tonelli's square root, whose time grows with their
/// square, is taken. A Lucas sequence takes the others.
pub const TONELLI: u32 = 48;

/// A search for a Jacobi symbol of −1 never ends if the modulus is a square. After so many misses,
/// it checks for that.
const PATIENCE: u64 = 16;

/// A root of unity and its repeated squares, for Tonelli's method. The type does not depend on the
/// width, so that generic code can keep one in static memory.
pub type Squares = [[u64; CONST_POWER]; TONELLI as usize];

/// `a` without its factors of two, and their count.
pub const fn odd_part<L: Limbs>(a: &L) -> (L, u32) {
    let twos = bits::trailing_zeros(view(a));
    (shift::right(a, twos, 0), twos)
}

/// The least number whose symbol modulo `m` is −1. A square `m` has none, and gives 1.
///
/// The symbol is multiplicative, so that number is a prime.
pub const fn non_square<L: Limbs>(m: &L) -> u64 {
    let mut z = 2;
    loop {
        let mut factor = 2;
        while factor * factor <= z && z % factor != 0 {
            factor += 1;
        }
        if factor * factor > z && of_small_prime(z, view(m)) == -1 {
            return z;
        }
        if z == PATIENCE && is_square(m) {
            return 1;
        }
        z += 1;
    }
}

#[inline(never)]
const fn is_square<L: Limbs>(m: &L) -> bool {
    compare(view(&mul::low_square(&sqrt::sqrt(m))), view(m)).is_eq()
}

impl<L: Limbs> Params<L> {
    /// `q` and `s`, where `m − 1` is `q × 2^s` and `q` is odd.
    pub const fn order(&self) -> (L, u32) {
        odd_part(&wrapping::<Minus, L>(&self.m, &resized(&[1])))
    }

    /// `z^q`, in Montgomery form. For a prime modulus and a `z` that is no square, its order is
    /// `2^s`.
    pub const fn root_of_unity(&self, z: &L) -> L {
        self.to_montgomery(&constant::pow(z, &self.order().0, &self.m))
    }

    /// Whether a value has the order `2^s`, as only a prime modulus or a rare pseudoprime allows.
    pub const fn has_full_order(&self, root: &L) -> bool {
        let (mut x, mut left) = (*root, self.order().1 - 1);
        while left > 0 {
            (x, left) = (self.const_mul(&x, None), left - 1);
        }
        is_zero(view(&sum::add(&x, &self.one(), &self.m)))
    }

    /// `root` and its repeated squares.
    pub const fn squares(&self, root: &L) -> Squares {
        let (mut table, mut x, mut i) = ([Limbs::ZERO; TONELLI as usize], *root, 0);
        while i < table.len() {
            (table[i], x, i) = (resized(view(&x)), self.const_mul(&x, None), i + 1);
        }
        table
    }

    /// `R` is a square, so Montgomery form keeps a value's symbol.
    pub fn symbol(&self, a: &L) -> i8 {
        jacobi(a, &self.m)
    }
}

/// A value to a public exponent, where `one` is 1 in Montgomery form.
#[inline]
fn power<T: Timing, L: Limbs>(ring: &impl Ring<L>, a: &L, exponent: &L, one: &L) -> L {
    let exponent = ExponentBits::new(view(exponent));
    if exponent.len == 0 { *one } else { ring.pow::<T>(a, exponent) }
}

/// `x` and `b` with `x² = a × b`, where the order of `b` is a power of two. Tonelli's method starts
/// there.
#[inline(never)]
pub fn first_guess<T: Timing, L: Limbs>(ring: &impl Ring<L>, a: &L, one: &L) -> [L; 2] {
    let w = power::<T, L>(ring, a, &shift::right(&ring.params().order().0, 1, 0), one);
    let x = ring.product::<T>(a, &w);
    [x, ring.product::<T>(&x, &w)]
}

/// A root of `a` modulo a prime, by Tonelli and Shanks, given the `squares` of a root of unity of
/// the full order.
///
/// Each round multiplies `b` by a root of the same order `2^k`, and such a product has a lower
/// order. To find the order of `b` takes `k` squarings. To save most of them, a power of `b` whose
/// order is at most 2^8 stands in for it, until that power has become 1.
#[inline(never)]
pub fn by_tonelli<L: Limbs>(ring: &impl Ring<L>, a: &L, squares: &Squares, one: &L) -> Option<L> {
    let ([mut x, mut b], s) =
        (first_guess::<VariableTime, L>(ring, a, one), ring.params().order().1 as usize);
    let times_root =
        |x: &L, log: usize| ring.product::<VariableTime>(x, &resized(&squares[s - log]));
    for skipped in (0..s).step_by(8).rev() {
        let (mut stand_in, mut log) =
            (ring.squared::<VariableTime>(&b, skipped as u64), s - skipped);
        while view(&stand_in) != view(one) && !is_zero(view(a)) {
            let mut power = stand_in;
            // Modulo a pseudoprime the order need not fall, so the search stops below the last one.
            log = (1..log).find(|_| {
                power = ring.squared::<VariableTime>(&power, 1);
                view(&power) == view(one)
            })?;
            stand_in = times_root(&stand_in, log);
            b = times_root(&b, log + skipped);
            x = times_root(&x, log + skipped + 1);
        }
    }
    Some(x)
}

/// `x` and `t`, where `x / t` is a root of `a` if that has one and the modulus is prime. Otherwise
/// they are of no use, so the caller squares the root to check it. `one` is 1 in Montgomery form.
#[inline(never)]
pub fn root_candidate<L: Limbs>(ring: &impl Ring<L>, a: &L, one: &L) -> Option<(L, u64)> {
    let (params, times) = (ring.params(), |x: &L, y: &L| ring.product::<VariableTime>(x, y));
    let quarter = shift::right(&params.m, 2, 0);
    match view(&params.m)[0] % 8 {
        _ if is_zero(view(a)) => Some((*a, 1)),
        // Müller's "On the computation of square roots in finite fields" (2004). Unlike Tonelli's
        // method, it takes no longer where `m − 1` has many factors of two.
        1 if params.symbol(a) != 1 => None,
        1 => {
            let (p, t) = search(ring, 1, |t| times(a, &ring.small(t.wrapping_mul(t))))?;
            let p = ring.sub::<VariableTime>(&p, &ring.small(2));
            Some((lucas(ring, &p, ExponentBits::new(view(&quarter)))[0], t))
        }
        // Atkin's formula: `2a × v²` is a root of −1.
        5 => {
            let twice = ring.add::<VariableTime>(a, a);
            let v = power::<VariableTime, L>(ring, &twice, &shift::right(&quarter, 1, 0), one);
            let unit = times(&twice, &times(&v, &v));
            Some((times(&times(a, &v), &ring.sub::<VariableTime>(&unit, one)), 1))
        }
        _ => Some((
            power::<VariableTime, L>(ring, a, &wrapping::<Plus, L>(&quarter, &resized(&[1])), one),
            1,
        )),
    }
}

/// Looks from `start` on for a `t` for which `value(t) − 4` has the symbol −1, and gives that value
/// and `t`. It gives up only on finding that the modulus is not prime.
#[inline(never)]
pub(super) fn search<L: Limbs>(
    ring: &impl Ring<L>,
    start: u64,
    value: impl Fn(u64) -> L,
) -> Option<(L, u64)> {
    let (params, four) = (ring.params(), ring.small(4));
    for t in start.. {
        let x = value(t);
        match params.symbol(&ring.sub::<VariableTime>(&x, &four)) {
            -1 => return Some((x, t)),
            0 if view(&x) != view(&four) => break,
            _ if t == PATIENCE && is_square(&params.m) => break,
            _ => {}
        }
    }
    None
}

/// `V(k)` and `V(k + 1)` of the Lucas sequence that starts 2, `p`, with
/// `V(i + 1) = p × V(i) − V(i − 1)`.
#[inline(never)]
pub(super) fn lucas<L: Limbs>(ring: &impl Ring<L>, p: &L, k: ExponentBits<'_>) -> [L; 2] {
    let two = ring.small(2);
    let mut v = [two, *p];
    for i in (0..k.len).rev() {
        let (bit, odd) = (k.bits(i, i + 1) as usize, ring.product::<VariableTime>(&v[0], &v[1]));
        v[bit] = ring.sub::<VariableTime>(&ring.squared::<VariableTime>(&v[bit], 1), &two);
        v[1 - bit] = ring.sub::<VariableTime>(&odd, p);
    }
    v
}
