//! Multiplication: picks a method for the width.

pub mod basecase;
pub mod by_limb;
mod checked;
pub mod karatsuba;
pub mod power;
pub mod schoolbook;
#[cfg(test)]
mod tests;

use super::slice::{above, head_mut, in_limbs, resized, trimmed};
use super::{unrolled, word::split};
use crate::limbs::backend::tuning::{DENSE, KARATSUBA, KARATSUBA_SQUARE, SQUARE, UNROLLED};
use crate::limbs::backend::{reaches, skips, widening_mul};
use crate::width::{Concat, Limbs, view, view_mut};
pub use checked::{checked, if_halves, overflowing};

/// Karatsuba's scratch for operands of `L`: 16 limbs cover every level of splitting.
type Scratch<L> = Concat<[L; 2], [u64; 16]>;

/// `out = a × b`, wrapped, where `out` is zero and neither operand is longer than `L` or `out`.
pub const fn into<L: Limbs>(out: &mut [u64], a: &[u64], b: &[u64]) {
    if const { reaches(L::LEN, KARATSUBA) } && a.len() >= KARATSUBA && b.len() >= KARATSUBA {
        let mut scratch = <Scratch<L> as Limbs>::ZERO;
        karatsuba::low_product::<KARATSUBA>(out, a, b, view_mut(&mut scratch));
    } else {
        schoolbook::add_product(out, a, b);
    }
}

/// `a × b`, if neither has more than two limbs.
#[inline(always)]
pub const fn if_short<L: Limbs>(a: &L, b: &L) -> Option<[u64; 4]> {
    if UNROLLED < 2 || above(a, 2) | above(b, 2) != 0 {
        return None;
    }
    let (a, b): ([u64; 2], [u64; 2]) = (resized(view(a)), resized(view(b)));
    if skips(a[1] | b[1]) {
        let (low, high) = split(widening_mul(a[0], b[0]));
        return Some([low, high, 0, 0]);
    }
    Some(resized(view(&basecase::product(&a, &b))))
}

/// `a × b`, wrapped.
#[cfg_attr(gint_optimized, inline(always))]
pub const fn low<L: Limbs>(a: &L, b: &L) -> L {
    if const { unrolled::<L>(2) && L::LEN == 2 } {
        // One `u128` product and two cheap ones. Multiplying whole `u128`s schedules them a fifth
        // slower.
        let (a, b) = (view(a), view(b));
        let (low, high) = split(widening_mul(a[0], b[0]));
        return resized(&[
            low,
            high.wrapping_add(a[0].wrapping_mul(b[1])).wrapping_add(a[1].wrapping_mul(b[0])),
        ]);
    }
    if const { L::LEN == 1 } {
        return resized(&[view(a)[0].wrapping_mul(view(b)[0])]);
    }
    #[inline(never)]
    const fn out_of_line<L: Limbs>(a: &L, b: &L) -> L {
        if let Some(product) = if L::LEN > UNROLLED { if_short(a, b) } else { None } {
            return resized(&product);
        }
        low_of_all(a, b)
    }
    match if L::LEN > DENSE && L::LEN <= UNROLLED { if_short(a, b) } else { None } {
        Some(product) => resized(&product),
        None if const { unrolled::<L>(4) } => low_of_all(a, b),
        None => in_limbs(out_of_line(a, b)),
    }
}

/// The same, where any limb may be in use.
#[inline(always)]
const fn low_of_all<L: Limbs>(a: &L, b: &L) -> L {
    let mut out = L::ZERO;
    if const { unrolled::<L>(8) } {
        basecase::add_low_half(view_mut(&mut out), view(a), view(b));
    } else {
        into::<L>(view_mut(&mut out), trimmed(view(a)), trimmed(view(b)));
    }
    out
}

/// `a × b` as its low and high halves.
#[inline(always)]
pub const fn full<L: Limbs>(a: &L, b: &L) -> [L; 2] {
    match if L::LEN > 2 { if_short(a, b) } else { None } {
        Some(product) => resized(&product),
        None => full_width(a, b),
    }
}

/// The same, for factors that seldom have zero limbs.
#[inline(always)]
pub const fn full_width<L: Limbs>(a: &L, b: &L) -> [L; 2] {
    if const { unrolled::<L>(8) } {
        return basecase::product(a, b);
    }
    let mut out = [L::ZERO; 2];
    into::<L>(view_mut(&mut out), trimmed(view(a)), trimmed(view(b)));
    out
}

/// `a²` as its low and high halves.
#[inline(always)]
pub const fn square<L: Limbs>(a: &L) -> [L; 2] {
    let mut out = [L::ZERO; 2];
    if const { unrolled::<L>(8) } {
        basecase::cross_products(view_mut(&mut out), view(a));
        basecase::finish_square(view_mut(&mut out), view(a));
        return out;
    }
    let a = trimmed(view(a));
    let product = head_mut(view_mut(&mut out), 2 * a.len());
    if const { reaches(L::LEN, KARATSUBA_SQUARE) } && a.len() >= KARATSUBA_SQUARE {
        let mut scratch = <Scratch<L> as Limbs>::ZERO;
        karatsuba::square::<KARATSUBA_SQUARE>(product, a, view_mut(&mut scratch));
    } else {
        schoolbook::square(product, a);
    }
    out
}

/// `a²`, wrapped.
#[inline]
pub const fn low_square<L: Limbs>(a: &L) -> L {
    // Where the whole square fits, it takes half the products.
    if const { reaches(L::LEN, SQUARE) && L::LEN > 8 } && 2 * trimmed(view(a)).len() <= L::LEN {
        square(a)[0]
    } else {
        low(a, a)
    }
}
