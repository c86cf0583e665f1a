//! Multiplication: picks a kernel for the width.

mod checked;
pub mod karatsuba;
pub mod on_kernel;
pub mod power;
pub mod row;
pub mod schoolbook;
pub mod strip;
#[cfg(test)]
mod tests;

use super::slice::{above, head_mut, in_limbs, resized, trimmed};
use super::target::{BRANCHES, SHORT_PATHS, SMALL_STACK};
use super::thresholds::{KARATSUBA, KARATSUBA_SQUARE};
use super::word::{split, wide};
use super::{COMPACT, NARROW, unrolled};
use crate::width::{Concat, Limbs, view, view_mut};
pub use checked::{checked, if_halves, overflowing, repeats};

/// Karatsuba's scratch for operands of `L`: 16 limbs cover every level of splitting.
type Scratch<L> = Concat<[L; 2], [u64; 16]>;

const fn splits<L: Limbs>(threshold: usize) -> bool {
    !SMALL_STACK && L::LEN >= threshold
}

/// `out = a × b`, wrapped, where `out` is zero and neither operand is longer than `L` or `out`.
pub const fn into<L: Limbs>(out: &mut [u64], a: &[u64], b: &[u64]) {
    if const { splits::<L>(KARATSUBA) } && a.len() >= KARATSUBA && b.len() >= KARATSUBA {
        let mut scratch = <Scratch<L> as Limbs>::ZERO;
        karatsuba::low_product::<KARATSUBA>(out, a, b, view_mut(&mut scratch));
    } else {
        schoolbook::add_product(out, a, b);
    }
}

/// `a × b`, if neither has more than two limbs.
#[inline(always)]
pub const fn if_short<L: Limbs>(a: &L, b: &L) -> Option<[u64; 4]> {
    if !SHORT_PATHS || above(a, 2) | above(b, 2) != 0 {
        return None;
    }
    let (a, b): ([u64; 2], [u64; 2]) = (resized(view(a)), resized(view(b)));
    if NARROW && a[1] | b[1] == 0 {
        let (low, high) = split(wide(a[0], b[0]));
        return Some([low, high, 0, 0]);
    }
    Some(resized(view(&strip::product(&a, &b))))
}

/// `a × b`, wrapped.
#[cfg_attr(gint_optimized, inline(always))]
pub const fn low<L: Limbs>(a: &L, b: &L) -> L {
    if const { unrolled::<L>(2) && L::LEN == 2 } {
        // One `u128` product and two cheap ones. Multiplying whole `u128`s schedules them a fifth
        // slower.
        let (a, b) = (view(a), view(b));
        let (low, high) = split(wide(a[0], b[0]));
        return resized(&[
            low,
            high.wrapping_add(a[0].wrapping_mul(b[1])).wrapping_add(a[1].wrapping_mul(b[0])),
        ]);
    }
    if const { L::LEN == 1 } {
        return resized(&[view(a)[0].wrapping_mul(view(b)[0])]);
    }
    if let Some(product) = if L::LEN > 4 || BRANCHES { if_short(a, b) } else { None } {
        return resized(&product);
    }
    if const { unrolled::<L>(4) } {
        return low_of_all(a, b);
    }
    #[inline(never)]
    const fn called<L: Limbs>(a: &L, b: &L) -> L {
        low_of_all(a, b)
    }
    in_limbs(called(a, b))
}

/// The same, where any limb may be in use.
#[inline(always)]
const fn low_of_all<L: Limbs>(a: &L, b: &L) -> L {
    let mut out = L::ZERO;
    if const { unrolled::<L>(8) } {
        strip::add_low_half(view_mut(&mut out), view(a), view(b));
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
        return strip::product(a, b);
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
        strip::cross_products(view_mut(&mut out), view(a));
        strip::finish_square::<false>(view_mut(&mut out), view(a));
        return out;
    }
    let a = trimmed(view(a));
    let product = head_mut(view_mut(&mut out), 2 * a.len());
    if const { splits::<L>(KARATSUBA_SQUARE) } && a.len() >= KARATSUBA_SQUARE {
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
    if const { !COMPACT && L::LEN > 8 } && 2 * trimmed(view(a)).len() <= L::LEN {
        square(a)[0]
    } else {
        low(a, a)
    }
}
