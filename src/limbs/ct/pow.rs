//! Powers to a secret exponent.

use super::{ring::SecretRing, zero_mask};
use crate::limbs::modular::pow::Run;
use crate::limbs::{backend::tuning::SECRET_TABLE, mode::ConstantTime, modular::Ring};
use crate::width::{Limbs, view, view_mut};

/// `a` to a secret power, by a fixed window. Every step reads the whole table.
#[inline(always)]
pub fn pow<L: Limbs>(ring: &impl Ring<L>, a: &L, exponent: &[u64]) -> L {
    if const { L::LEN <= 8 && SECRET_TABLE > 16 } {
        by_windows::<L, 16>(ring, a, exponent)
    } else {
        by_windows::<L, SECRET_TABLE>(ring, a, exponent)
    }
}

#[inline(never)]
fn by_windows<L: Limbs, const TABLE: usize>(ring: &impl Ring<L>, a: &L, exponent: &[u64]) -> L {
    let (mut table, width) =
        ([ring.secret_to_montgomery(&1u64); TABLE], const { TABLE.ilog2() as usize });
    table[1] = *a;
    for i in 2..TABLE {
        table[i] = ring.product::<ConstantTime>(&table[i - 1], a);
    }
    let entry = |start: usize| {
        let bit = |i: usize| exponent.get(i / 64).map_or(0, |limb| limb >> (i % 64) & 1);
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
    // This rounds down by counting, as the checks of the machine code refuse any divide
    // instruction.
    let mut start = 0;
    while start + width < 64 * exponent.len() {
        start += width;
    }
    let mut x = entry(start);
    while start > 0 {
        start -= width;
        let factor = entry(start);
        ring.run::<ConstantTime>(
            view_mut(&mut x),
            Run { squarings: width as u64, factor: view(&factor) },
        );
    }
    x
}
