//! Picks the width and the kind of reduction for a modular power.

use crate::limbs::div::prepared::Prepared;
use crate::limbs::pow::in_ring;
use crate::limbs::slice::{resized, significant, trimmed};
use crate::limbs::{COMPACT, arch, mul};
use crate::width::{Limbs, view};

/// `base^exponent mod m`, for `base < m` and an exponent above zero. The work is done in the
/// narrowest type that holds `m`.
pub fn modular<L: Limbs>(base: &L, exponent: &[u64], m: &L) -> L {
    match significant(view(m)) {
        ..=1 if const { !COMPACT && L::LEN > 1 } => narrowed::<L, 1>(base, exponent, m),
        ..=2 if const { !COMPACT && L::LEN > 2 } => narrowed::<L, 2>(base, exponent, m),
        ..=4 if const { !COMPACT && L::LEN > 4 } => narrowed::<L, 4>(base, exponent, m),
        ..=8 if const { !COMPACT && L::LEN > 8 } => narrowed::<L, 8>(base, exponent, m),
        ..=32 if const { L::LEN > 32 } => narrowed::<L, 32>(base, exponent, m),
        _ => by_parity(base, exponent, m),
    }
}

fn narrowed<L: Limbs, const N: usize>(base: &L, exponent: &[u64], m: &L) -> L {
    resized(&by_parity::<[u64; N]>(&resized(view(base)), exponent, &resized(view(m))))
}

fn by_parity<L: Limbs>(base: &L, exponent: &[u64], m: &L) -> L {
    if view(m)[0] & 1 == 1 {
        return arch::pow_odd_modulus(base, exponent, m);
    }
    let m = Prepared::<L>::new(trimmed(view(m)));
    in_ring(base, exponent, |x, y| {
        *x = remainder(&y.map_or_else(|| mul::square(x), |y| mul::full_width(x, y)), &m);
    })
}

#[inline(never)]
fn remainder<L: Limbs>(product: &[L; 2], m: &Prepared<L>) -> L {
    m.div_rem(product).1
}
