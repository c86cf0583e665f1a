//! Products of public values that a `const fn` can work out, as they call no kernel.
//!
//! The compiler stops a `const` after two million steps, and each call or turn of a loop is one. So
//! a power that it works out takes one step for two products of limbs, where the quick code takes a
//! dozen.

use super::{Params, Reduction, redc::negated_inverse};
use crate::limbs::add::{carrying, chain};
use crate::limbs::backend::{self, bit_length, mac};
use crate::limbs::mode::{ConstantTime, Minus, Plus, VariableTime};
use crate::limbs::mul::{self, basecase};
use crate::limbs::slice::{limb, resized};
use crate::limbs::{backend::tuning::SHORT_RING, cmp::compare, div, word::mask};
use crate::width::{Limbs, view, view_mut};

impl<L: Limbs> Params<L> {
    /// `a × b / R`, or with no `b`, `a² / R`.
    #[inline]
    pub const fn const_mul(&self, a: &L, b: Option<&L>) -> L {
        self.reduce(self.whole_product(a, b))
    }

    /// The same for two factors, by the plain steps that secrets take, which the compiler evaluates
    /// in fewer steps.
    #[inline]
    pub const fn lean_mul(&self, a: &L, b: &L) -> L {
        let is_precompiled = matches!(self.reduction, Reduction::Precompile(_));
        if self.len < L::LEN || const { L::LEN == 1 || L::LEN > 8 } || is_precompiled {
            return self.const_mul(a, Some(b));
        }
        self.finish(self.terms::<ConstantTime>(basecase::dense(a, Some(b))))
    }

    #[inline(always)]
    pub(super) const fn whole_product(&self, a: &L, b: Option<&L>) -> [L; 2] {
        match b {
            // These limbs are seldom zero, so the product that skips those gains nothing.
            _ if const { L::LEN <= SHORT_RING } => basecase::dense(a, b),
            Some(b) => mul::full_width(a, b),
            None => mul::square(a),
        }
    }

    /// `t / R mod m`, for a public `t` below `m × 2^(64 × len)`.
    #[cfg_attr(gint_optimized, inline(always))]
    pub const fn reduce(&self, t: [L; 2]) -> L {
        if let Reduction::Precompile(_) = self.reduction {
            return div::remainder(&t, &self.m);
        }
        if L::LEN == 1 {
            // For one limb, this subtracts the multiple of `m` that the longer reductions add. The
            // low limbs then cancel, so there is no carry to wait for.
            let (m, t) = (view(&self.m)[0], view(&t));
            let q = t[0].wrapping_mul(self.inverse.wrapping_neg());
            let (rest, borrow) = t[1].overflowing_sub(mac(q, m, 0, 0).1);
            return resized(&[rest.wrapping_add(m & mask(borrow))]);
        }
        self.finish(self.terms::<VariableTime>(t))
    }

    /// Adds the two terms of a reduction, and brings their sum below `m`, with no kernel.
    #[inline(always)]
    const fn finish(&self, [a, b]: [L; 2]) -> L {
        let (x, carry) = carrying::<Plus, L>(&a, &b, false);
        if self.is_seldom_over() {
            self.reduce_seldom(&x, carry)
        } else {
            backend::reduce_once(&x, carry, &self.m)
        }
    }
}

/// `base^exponent mod m`, for an odd `m` and an exponent above zero.
pub const fn pow<L: Limbs>(base: &L, exponent: &L, m: &L) -> L {
    let (start, inverse) = (div::remainder(&[L::ZERO, *base], m), negated_inverse(view(m)[0]));
    let (mut x, mut i, bits) = (start, bit_length(exponent) as usize - 1, view(exponent));
    while i > 0 {
        i -= 1;
        x = product(&x, view(&x), m, inverse);
        if bits[i / 64] >> (i % 64) & 1 == 1 {
            x = product(&x, view(&start), m, inverse);
        }
    }
    product(&x, &[1], m, inverse)
}

/// `a × b / R mod m`, with each pass of the product beside one of the reduction. It needs no
/// scratch either, so a 32-bit processor takes it to Montgomery form and back.
#[inline(always)]
pub const fn product<L: Limbs>(a: &L, b: &[u64], m: &L, inverse: u64) -> L {
    let mut out = L::ZERO;
    accumulate(view_mut(&mut out), view(a), b, view(m), inverse);
    out
}

#[inline(never)]
const fn accumulate(t: &mut [u64], a: &[u64], b: &[u64], m: &[u64], inverse: u64) {
    let (n, mut top, mut i) = (t.len(), 0, 0);
    assert!(a.len() == n && m.len() == n && n > 0);
    while i < n {
        let (factor, mut j) = (limb(b, i), 0);
        let q = a[0].wrapping_mul(factor).wrapping_add(t[0]).wrapping_mul(inverse);
        let (mut added, mut cleared) = (0u128, 0u128);
        while j < n {
            added = a[j] as u128 * factor as u128 + t[j] as u128 + (added >> 64);
            cleared = m[j] as u128 * q as u128 + added as u64 as u128 + (cleared >> 64);
            // The first limb is zero, and the next takes its place.
            t[j - (j > 0) as usize] = cleared as u64;
            j += 1;
        }
        let sum = top as u128 + (added >> 64) + (cleared >> 64);
        (t[n - 1], top, i) = (sum as u64, (sum >> 64) as u64, i + 1);
    }
    if top != 0 || !compare(t, m).is_lt() {
        chain::<Minus>(t, m, false);
    }
}
