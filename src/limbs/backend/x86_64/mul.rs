//! Products that need not be `const`, and so take ADX where that pays.

use super::{addmul_1, addmul_8, addmul_k, cpu::Adx, significant};
use crate::limbs::backend::{COMPACT, generic};
use crate::limbs::mul::{self, karatsuba};
use crate::limbs::{mode::ConstantTime, slice::trimmed};
use crate::width::{Limbs, view, view_mut};

/// The length from which Karatsuba's product beats [`addmul_8`].
const KARATSUBA: usize = 64;

/// Whether `L` is made of whole blocks of eight limbs, and has at least `min`. Karatsuba's halves
/// must be whole blocks too.
const fn in_blocks<L: Limbs>(min: usize) -> bool {
    L::LEN >= min && L::LEN % 8 == 0 && (L::LEN <= 64 || L::LEN.is_power_of_two())
}

/// Whether a product of `L` stays in registers, on [`addmul_1`].
pub const fn in_registers<L: Limbs>() -> bool {
    !COMPACT && L::LEN >= 3 && L::LEN <= 8
}

/// ADX, if both factors are so long that the portable code would skip little.
#[inline(always)]
fn adx_for<L: Limbs>(a: &L, b: &L) -> Option<Adx> {
    let long = |x: &L| L::LEN == 8 || 4 * significant(view(x)) > 3 * L::LEN;
    Adx::detect().filter(|_| long(a) && long(b))
}

#[inline(always)]
pub fn mul_low<L: Limbs>(a: &L, b: &L) -> L {
    if const { in_blocks::<L>(16) } {
        if let Some(cpu) = adx_for(a, b) {
            let mut out = L::ZERO;
            addmul_8::product(cpu, view_mut(&mut out), view(a), view(b));
            return out;
        }
    }
    mul::low(a, b)
}

#[inline(always)]
pub fn mul_wide<L: Limbs>(a: &L, b: &L) -> [L; 2] {
    if const { !in_blocks::<L>(8) } {
        return mul::full(a, b);
    }
    let mut out = [L::ZERO; 2];
    match adx_for(a, b) {
        Some(cpu) if const { L::LEN >= KARATSUBA } => {
            split(cpu, view_mut(&mut out), view(a), Some(view(b)), view_mut(&mut [L::ZERO; 2]));
        }
        Some(cpu) => addmul_8::product(cpu, view_mut(&mut out), view(a), view(b)),
        None => mul::into::<L>(view_mut(&mut out), trimmed(view(a)), trimmed(view(b))),
    }
    out
}

#[inline(always)]
pub fn secret_mul_wide<L: Limbs>(a: &L, b: &L) -> [L; 2] {
    let mut t = [L::ZERO; 2];
    if const { L::LEN > 8 } {
        super::mul_n::<ConstantTime>(view_mut(&mut t), view(a), Some(view(b)));
        return t;
    }
    match Adx::detect() {
        Some(cpu) if const { in_registers::<L>() } => addmul_1::product(cpu, a, Some(b)),
        _ => generic::secret_mul_wide(a, b),
    }
}

/// `a × b`, or with no `b`, `a²`, as [`karatsuba::product`] does it, if `scratch` is as long as
/// `out`.
#[inline]
pub fn split(cpu: Adx, out: &mut [u64], a: &[u64], b: Option<&[u64]>, scratch: &mut [u64]) {
    let (n, shortest) = (a.len(), KARATSUBA * if b.is_some() { 2 } else { 3 } / 2);
    if n < shortest || n % 16 != 0 || scratch.len() < out.len() {
        out.fill(0);
        return addmul_k::product(cpu, out, a, b);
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
