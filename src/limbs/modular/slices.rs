//! The product of a long modulus, on the processor's strips or on their portable twin. One copy serves every width.

use super::{Params, Reduction, Ring, redc};
use crate::limbs::arch::Multiplier;
use crate::limbs::mul::{karatsuba, on_kernel, schoolbook};
use crate::limbs::thresholds::{KARATSUBA, KARATSUBA_SQUARE};
use crate::limbs::{add, ct};
use crate::width::{Concat, Limbs, view, view_mut};

#[inline(always)]
fn kernel(len: usize) -> Option<Multiplier> {
    if len >= Multiplier::SHORTEST_STRIP { Multiplier::detect() } else { None }
}

/// `a × b / R`, or with no `b`, `a² / R`.
#[inline(never)]
pub fn mul<const SECRET: bool, L: Limbs>(ring: &impl Ring<L>, a: &L, b: Option<&L>) -> L {
    let (params, m, mut t) = (ring.params(), ring.limbs(), [L::ZERO; 2]);
    let (n, mut out) = (m.len(), Concat(L::ZERO, 0));
    product::<SECRET>(&mut view_mut(&mut t)[..2 * n], &view(a)[..n], b.map(|b| &view(b)[..n]));
    if let Reduction::Crandall = params.reduction {
        return params.settle::<SECRET>(Params::carrying::<SECRET>(&params.terms::<SECRET>(t)));
    }
    let limbs = view_mut(&mut out);
    limbs[n] = reduce::<SECRET>(&mut limbs[..n], &mut view_mut(&mut t)[..2 * n], m, params.inverse);
    params.settle::<SECRET>((out.0, out.1))
}

/// Writes `a × b`, or with no `b`, `a²`, to a `t` that is zero.
#[inline(always)]
pub fn product<const SECRET: bool>(t: &mut [u64], a: &[u64], b: Option<&[u64]>) {
    match (kernel(a.len()), b) {
        (Some(cpu), _) => cpu.product(t, a, b),
        (None, _) if SECRET => ct::rows(t, a, b),
        (None, Some(b)) => schoolbook::add_product(t, a, b),
        (None, None) => schoolbook::square(t, a),
    }
}

/// The same for public values and any `t`, by Karatsuba's method where that pays. `room` is a little longer than `t`.
#[inline(always)]
pub fn split_product(t: &mut [u64], a: &[u64], b: Option<&[u64]>, room: &mut [u64]) {
    match (kernel(a.len()), b) {
        (Some(cpu), _) => on_kernel::split(cpu, t, a, b, room),
        (None, Some(b)) => karatsuba::product::<KARATSUBA>(t, a, b, room),
        (None, None) => karatsuba::square::<KARATSUBA_SQUARE>(t, a, room),
    }
}

/// Writes a value below `R + m` that is `t / R` modulo `m`, and returns its carry. It spoils `t`.
#[inline(always)]
pub fn reduce<const SECRET: bool>(out: &mut [u64], t: &mut [u64], m: &[u64], inverse: u64) -> u64 {
    if let Some(cpu) = kernel(m.len()) {
        return cpu.reduce(out, t, m, inverse);
    }
    redc::clear_rows::<SECRET>(t, m, inverse);
    let (carries, high) = t.split_at(m.len());
    out.copy_from_slice(high);
    if SECRET { ct::add_assign(out, carries) } else { add::add_assign(out, carries).into() }
}
