//! A divisor that is normalized and has its reciprocal.

use super::{knuth, reciprocal, small};
use crate::limbs::shift::{left_into, left_shared, right_into, right_shared};
use crate::limbs::slice::{copy, head, head_mut, resized, tail, tail_mut, trimmed};
use crate::limbs::unrolled;
use crate::width::{Concat, Limbs, view, view_mut};

#[derive(Clone, Copy)]
pub struct Prepared<L> {
    /// The divisor, shifted left until the top bit of limb `len − 1` is set.
    limbs: L,
    len: usize,
    shift: u32,
    reciprocal: u64,
}

/// The reciprocal of the top limb of a normalized divisor, or of its top two if it has them.
#[inline(always)]
pub const fn top_reciprocal(d: &[u64]) -> u64 {
    let v = reciprocal::of_limb(d[d.len() - 1]);
    if d.len() == 1 { v } else { reciprocal::of_pair(knuth::top_pair(d), v) }
}

impl<L: Limbs> Prepared<L> {
    /// Prepares a divisor whose top limb is not zero.
    #[inline(always)]
    pub const fn new(d: &[u64]) -> Self {
        let (len, shift) = (d.len(), d[d.len() - 1].leading_zeros());
        let mut limbs = L::ZERO;
        if const { unrolled::<L>(4) } {
            left_into(view_mut(&mut limbs), d, 0, shift);
        } else {
            left_shared(view_mut(&mut limbs), d, 0, shift);
        }
        Self { limbs, len, shift, reciprocal: top_reciprocal(head(view(&limbs), len)) }
    }

    /// The quotient and the remainder of `a`, which is at least as wide as `L`.
    #[inline(always)]
    pub const fn div_rem<A: Limbs>(&self, a: &A) -> (A, L) {
        if const { unrolled::<L>(4) } {
            return match self.len {
                1 => self.in_registers::<A, 1>(a),
                2 if const { L::LEN >= 2 } => self.in_registers::<A, 2>(a),
                3 if const { L::LEN >= 3 } => self.in_registers::<A, 3>(a),
                4 if const { L::LEN >= 4 } => self.in_registers::<A, 4>(a),
                _ => (A::ZERO, L::ZERO),
            };
        }
        let (mut q, mut r, mut u) = (A::ZERO, L::ZERO, Concat(A::ZERO, 0u64));
        let d = head(view(&self.limbs), self.len);
        on_slices(
            view_mut(&mut q),
            view_mut(&mut r),
            view(a),
            d,
            (self.shift, self.reciprocal),
            view_mut(&mut u),
        );
        (q, r)
    }

    /// Fixed-size steps for a divisor of `N` limbs.
    #[inline(always)]
    const fn in_registers<A: Limbs, const N: usize>(&self, a: &A) -> (A, L) {
        let d = head(view(&self.limbs), N);
        let (mut q, mut r) = (A::ZERO, L::ZERO);
        if N == 1 {
            view_mut(&mut r)[0] =
                small::stepwise(view_mut(&mut q), view(a), d[0], self.reciprocal, self.shift);
            return (q, r);
        }
        let mut u = Concat(A::ZERO, 0u64);
        u.1 = left_into(view_mut(&mut u.0), view(a), 0, self.shift);
        let u = view_mut(&mut u);
        unroll!(i < A::LEN + 1 - N, {
            let window = tail_mut(u, A::LEN - N - i);
            // A double-width product seldom fills its limbs, so there the test pays for itself.
            if A::LEN == L::LEN || window[N] != 0 || window[N - 1] >= d[N - 1] {
                knuth::step(window, d, self.reciprocal);
            }
        });
        right_into(view_mut(&mut r), head(u, N), 0, self.shift);
        (resized(tail(u, N)), r)
    }
}

/// Divides over the significant limbs only. `q` and `r` are zero, and `u` is longer than `a`.
const fn on_slices(
    q: &mut [u64],
    r: &mut [u64],
    a: &[u64],
    d: &[u64],
    (shift, v): (u32, u64),
    u: &mut [u64],
) {
    let (a, n) = (trimmed(a), d.len());
    if a.len() < n {
        return copy(r, a);
    }
    if n == 1 {
        r[0] = small::by_limb(q, a, d[0], v, shift);
        return;
    }
    let m = a.len();
    u[m] = left_shared(u, a, 0, shift);
    let u = head_mut(u, if u[m] == 0 && u[m - 1] < d[n - 1] { m } else { m + 1 });
    knuth::divide(u, d, v);
    copy(q, tail(u, n));
    right_shared(r, head(u, n), 0, shift);
}
