//! Powers to a secret exponent.

use super::zero_mask;
use crate::limbs::modular::Params;
use crate::limbs::target::SMALL_STACK;
use crate::width::{Limbs, view, view_mut};

/// `a` to a secret power, by a fixed window. Every step reads the whole table.
#[cfg_attr(not(gint_operators = "free"), inline(always))]
pub fn pow<L: Limbs, E: Limbs>(params: &Params<L>, a: &L, exponent: &E) -> L {
    if const { SMALL_STACK } {
        by_windows::<L, E, 4>(params, a, exponent)
    } else if const { L::LEN <= 8 } {
        by_windows::<L, E, 16>(params, a, exponent)
    } else {
        by_windows::<L, E, 32>(params, a, exponent)
    }
}

#[cfg_attr(not(gint_operators = "free"), inline(always))]
fn by_windows<L: Limbs, E: Limbs, const TABLE: usize>(
    params: &Params<L>,
    a: &L,
    exponent: &E,
) -> L {
    let (mut table, width) =
        ([params.secret_enter(&1u64); TABLE], const { TABLE.ilog2() as usize });
    table[1] = *a;
    for i in 2..TABLE {
        table[i] = params.mul::<true>(&table[i - 1], Some(a));
    }
    let entry = |start: usize| {
        let bit = |i: usize| view(exponent).get(i / 64).map_or(0, |limb| limb >> (i % 64) & 1);
        let index = (0..width).fold(0, |index, i| index | bit(start + i) << i);
        let mut found = L::ZERO;
        for (i, power) in (0..).zip(&table) {
            let wanted = zero_mask(&[index ^ i]);
            for j in 0..L::LEN {
                view_mut(&mut found)[j] |= view(power)[j] & wanted;
            }
        }
        found
    };
    let mut start = const { (64 * E::LEN - 1) - (64 * E::LEN - 1) % TABLE.ilog2() as usize };
    let mut x = entry(start);
    while start > 0 {
        start -= width;
        for _ in 0..width {
            x = params.mul::<true>(&x, None);
        }
        x = params.mul::<true>(&x, Some(&entry(start)));
    }
    x
}
