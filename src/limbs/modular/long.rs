//! The product of a long modulus. Its kernels take slices, so one copy of them serves every width.

use super::{Reduction, Ring, sum};
use crate::limbs::{backend, mode::Timing};
use crate::width::{Concat, Limbs, view, view_mut};

/// `a × b / R`, or with no `b`, `a² / R`.
#[inline(never)]
pub fn mul<T: Timing, L: Limbs>(ring: &impl Ring<L>, a: &L, b: Option<&L>) -> L {
    let (params, m, mut t) = (ring.params(), ring.limbs(), [L::ZERO; 2]);
    let (n, mut out) = (m.len(), Concat(L::ZERO, 0));
    backend::mul_n::<T>(&mut view_mut(&mut t)[..2 * n], &view(a)[..n], b.map(|b| &view(b)[..n]));
    if let Reduction::Crandall = params.reduction {
        let [a, b] = params.terms::<T>(t);
        return params.final_subtraction::<T>(sum::carrying::<T, L>(&a, &b));
    }
    let (limbs, t) = (view_mut(&mut out), &mut view_mut(&mut t)[..2 * n]);
    limbs[n] = backend::redc_n::<T>(&mut limbs[..n], t, m, params.inverse);
    params.final_subtraction::<T>((out.0, out.1))
}
