//! A divisor that is normalized and has its reciprocal.

use super::{knuth, reciprocal, small, truncated};
use crate::limbs::shift::{left_into, right_into};
use crate::limbs::slice::{copy, head, head_mut, resized, tail, tail_mut, trimmed};
use crate::limbs::{COMPACT, unrolled};
use crate::width::{Concat, Limbs, view, view_mut};

#[derive(Clone, Copy)]
pub struct Prepared<L> {
    limbs: L,
    len: usize,
    shift: u32,
    reciprocal: u64,
}

/// What the kernels need of a divisor, whatever its type.
#[derive(Clone, Copy)]
pub struct Normalized<'a> {
    /// The divisor shifted left until its top bit is set, or the top limbs of that.
    pub limbs: &'a [u64],
    /// The divisor's whole length.
    pub len: usize,
    pub shift: u32,
    pub reciprocal: u64,
}

/// The reciprocal of the top limb of a normalized divisor, or of its top two if it has them.
#[inline(always)]
pub const fn top_reciprocal(d: &[u64]) -> u64 {
    widen_reciprocal(d, reciprocal::of_limb(d[d.len() - 1]))
}

/// [`top_reciprocal`], given `v`, that of the top limb.
#[inline(always)]
pub const fn widen_reciprocal(d: &[u64], v: u64) -> u64 {
    if d.len() == 1 { v } else { reciprocal::of_pair(knuth::top_pair(d), v) }
}

/// Whether a divisor of `len` limbs is divided in fixed-size steps, which beat a truncated
/// division.
#[inline(always)]
pub const fn is_short<L: Limbs>(len: usize) -> bool {
    unrolled::<L>(8) && len <= 4
}

impl<L: Limbs> Prepared<L> {
    /// Prepares a divisor whose top limb is not zero.
    #[inline(always)]
    pub const fn new(d: &[u64]) -> Self {
        Self::with_reciprocal::<false>(d)
    }

    /// [`new`](Self::new), with the reciprocal from the compiler's 128-bit division if `DIVIDE`.
    #[inline(always)]
    pub const fn with_reciprocal<const DIVIDE: bool>(d: &[u64]) -> Self {
        let (len, shift, mut limbs) = (d.len(), d[d.len() - 1].leading_zeros(), L::ZERO);
        left_into(view_mut(&mut limbs), d, 0, shift);
        let top = view(&limbs)[len - 1];
        let v = if DIVIDE { reciprocal::by_division(top) } else { reciprocal::of_limb(top) };
        Self { limbs, len, shift, reciprocal: widen_reciprocal(head(view(&limbs), len), v) }
    }

    #[inline(always)]
    pub const fn normalized(&self) -> Normalized<'_> {
        Normalized {
            limbs: head(view(&self.limbs), self.len),
            len: self.len,
            shift: self.shift,
            reciprocal: self.reciprocal,
        }
    }

    /// The quotient and the remainder of `a`, which is at least as wide as `L`.
    #[inline(always)]
    pub const fn div_rem<A: Limbs>(&self, a: &A) -> (A, L) {
        match self.len {
            1 if const { unrolled::<L>(8) } => self.fixed(a, 1),
            2 if const { unrolled::<L>(8) && L::LEN > 2 } => self.fixed(a, 2),
            3 if const { unrolled::<L>(8) && L::LEN > 3 } => self.fixed(a, 3),
            4 if const { unrolled::<L>(8) && L::LEN > 4 } => self.fixed(a, 4),
            len if const { unrolled::<L>(8) } && (L::LEN <= 5 || len == L::LEN) => {
                self.fixed(a, L::LEN)
            }
            _ => {
                let (mut q, mut r, mut u) = (A::ZERO, L::ZERO, Concat(A::ZERO, 0u64));
                on_slices(
                    view_mut(&mut q),
                    view_mut(&mut r),
                    view(a),
                    &self.normalized(),
                    view_mut(&mut u),
                );
                (q, r)
            }
        }
    }

    /// The quotient alone, which a long divisor gives for less work.
    #[inline]
    pub const fn quotient(&self, a: &L) -> L {
        let mut q = L::ZERO;
        if const { !COMPACT && L::LEN > 4 }
            && !is_short::<L>(self.len)
            && truncated::applies(trimmed(view(a)).len(), self.len)
            && truncated::divide::<L>(view_mut(&mut q), trimmed(view(a)), &self.normalized())
        {
            return q;
        }
        self.div_rem(a).0
    }

    /// Steps of a fixed size, for a divisor whose length `n` is a constant.
    #[inline(always)]
    const fn fixed<A: Limbs>(&self, a: &A, n: usize) -> (A, L) {
        let d = head(view(&self.limbs), n);
        let (mut q, mut r) = (A::ZERO, L::ZERO);
        if n == 1 {
            view_mut(&mut r)[0] =
                small::stepwise(view_mut(&mut q), view(a), d[0], self.reciprocal, self.shift);
            return (q, r);
        }
        let mut u = Concat(A::ZERO, 0u64);
        u.1 = left_into(view_mut(&mut u.0), view(a), 0, self.shift);
        let u = view_mut(&mut u);
        let mut j = A::LEN + 1 - n;
        while j > 0 {
            j -= 1;
            let window = tail_mut(u, j);
            // A double-width product seldom fills its limbs, so there the test pays for itself.
            if A::LEN == L::LEN || window[n] != 0 || window[n - 1] >= d[n - 1] {
                knuth::step(window, d, self.reciprocal);
            }
        }
        right_into(view_mut(&mut r), head(u, n), 0, self.shift);
        (resized(tail(u, n)), r)
    }
}

/// Divides over the significant limbs only. `q` and `r` are zero, and `u` is longer than `a`.
const fn on_slices(q: &mut [u64], r: &mut [u64], a: &[u64], d: &Normalized<'_>, u: &mut [u64]) {
    let (a, n) = (trimmed(a), d.limbs.len());
    if a.len() < n {
        return copy(r, a);
    }
    if n == 1 {
        r[0] = small::by_limb(q, a, d.limbs[0], d.reciprocal, d.shift);
        return;
    }
    let m = a.len();
    u[m] = left_into(u, a, 0, d.shift);
    let u = head_mut(u, if u[m] == 0 && u[m - 1] < d.limbs[n - 1] { m } else { m + 1 });
    knuth::divide(u, d.limbs, d.reciprocal);
    copy(q, tail(u, n));
    right_into(r, head(u, n), 0, d.shift);
}
