//! Products that need not be `const`, and so take the processor's strips where those pay.

use super::{full, into, karatsuba};
use crate::limbs::arch::Multiplier;
use crate::limbs::slice::{significant, trimmed};
use crate::limbs::thresholds::KARATSUBA_ON_KERNEL;
use crate::width::{Limbs, view, view_mut};

/// Whether `L` is made of whole tiles, and has at least `min` limbs. Karatsuba's halves must be whole tiles too.
const fn in_tiles<L: Limbs>(min: usize) -> bool {
    Multiplier::HAS_TILES
        && L::LEN >= min
        && L::LEN % 8 == 0
        && (L::LEN <= 64 || L::LEN.is_power_of_two())
}

/// The token, if both factors are long enough that the portable code would skip little.
#[inline(always)]
fn multiplier_for<L: Limbs>(a: &L, b: &L) -> Option<Multiplier> {
    let long = |x: &L| L::LEN == 8 || 4 * significant(view(x)) > 3 * L::LEN;
    Multiplier::detect().filter(|_| long(a) && long(b))
}

/// `a × b`, wrapped.
#[inline(always)]
pub fn low<L: Limbs>(a: &L, b: &L) -> L {
    if const { in_tiles::<L>(16) } {
        if let Some(cpu) = multiplier_for(a, b) {
            let mut out = L::ZERO;
            cpu.tiled_product(view_mut(&mut out), view(a), view(b));
            return out;
        }
    }
    super::low(a, b)
}

/// `a × b` as its low and high halves.
#[inline(always)]
pub fn whole<L: Limbs>(a: &L, b: &L) -> [L; 2] {
    if const { !in_tiles::<L>(8) } {
        return full(a, b);
    }
    let mut out = [L::ZERO; 2];
    match multiplier_for(a, b) {
        Some(cpu) if const { L::LEN >= KARATSUBA_ON_KERNEL } => {
            split(cpu, view_mut(&mut out), view(a), Some(view(b)), view_mut(&mut [L::ZERO; 2]));
        }
        Some(cpu) => cpu.tiled_product(view_mut(&mut out), view(a), view(b)),
        None => into::<L>(view_mut(&mut out), trimmed(view(a)), trimmed(view(b))),
    }
    out
}

/// `a × b`, or with no `b`, `a²`, by [`karatsuba::product`] over the strips, if `scratch` is as long as `out`.
#[inline]
pub fn split(cpu: Multiplier, out: &mut [u64], a: &[u64], b: Option<&[u64]>, scratch: &mut [u64]) {
    let (n, shortest) = (a.len(), KARATSUBA_ON_KERNEL * if b.is_some() { 2 } else { 3 } / 2);
    if !Multiplier::HAS_TILES || n < shortest || n % 16 != 0 || scratch.len() < out.len() {
        out.fill(0);
        return cpu.product(out, a, b);
    }
    let ((a0, a1), (b0, b1)) = (a.split_at(n / 2), b.map(|b| b.split_at(n / 2)).unzip());
    let ((middle, scratch), (low, high)) = (scratch.split_at_mut(n), out.split_at_mut(n));
    let (a_gap, b_gap) = low.split_at_mut(n / 2);
    let a_falls = karatsuba::distance(a_gap, a0, a1);
    let negative = b0.zip(b1).is_some_and(|(b0, b1)| karatsuba::distance(b_gap, b0, b1) != a_falls);
    split(cpu, middle, a_gap, b.and(Some(b_gap)), scratch);
    split(cpu, low, a0, b0, scratch);
    split(cpu, high, a1, b1, scratch);
    karatsuba::combine(out, middle, negative);
}
