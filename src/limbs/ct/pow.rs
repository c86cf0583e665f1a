//! Powers to a secret exponent.

use super::{ring::SecretRing, zero_mask};
use crate::limbs::modular::pow::Run;
use crate::limbs::{backend::tuning::SECRET_TABLE, mode::ConstantTime, modular::Ring};
use crate::width::{Limbs, view, view_mut};

/// `a` to a secret power, on the ring's own products.
#[inline(never)]
pub fn on_ring<L: Limbs>(ring: &impl Ring<L>, a: &L, exponent: &[u64]) -> L {
    let one = &ring.secret_to_montgomery(&1u64);
    let apply = |x: &mut [u64], run: Run<'_>| ring.run::<ConstantTime>(x, run);
    if const { L::LEN <= 8 && SECRET_TABLE > 16 } {
        by_windows::<L, 16>(one, a, exponent, apply)
    } else {
        by_windows::<L, SECRET_TABLE>(one, a, exponent, apply)
    }
}

/// A fixed window, for any kind of product. Every step reads the whole table.
#[inline(always)]
pub fn by_windows<L: Limbs, const TABLE: usize>(
    one: &L,
    a: &L,
    exponent: &[u64],
    apply: impl Fn(&mut [u64], Run<'_>),
) -> L {
    let (mut table, width) = ([*a; TABLE], const { TABLE.ilog2() as usize });
    table[0] = *one;
    for i in 2..TABLE {
        let (done, rest) = table.split_at_mut(i);
        apply(view_mut(&mut rest[0]), Run::times(view(&done[i - 1])));
    }
    // This rounds down by counting, as the checks of the machine code refuse any divide
    // instruction.
    let mut start = 0;
    while start + width < 64 * exponent.len() {
        start += width;
    }
    let mut x = entry(&table, exponent, start);
    while start > 0 {
        start -= width;
        let factor = entry(&table, exponent, start);
        apply(view_mut(&mut x), Run { squarings: width as u64, factor: view(&factor) });
    }
    x
}

/// The entry that the exponent's bits from `start` on name.
#[inline]
fn entry<L: Limbs, const TABLE: usize>(table: &[L; TABLE], exponent: &[u64], start: usize) -> L {
    let bit = |i: usize| exponent.get(i / 64).map_or(0, |limb| limb >> (i % 64) & 1);
    let index =
        (0..const { TABLE.ilog2() as usize }).fold(0, |index, i| index | bit(start + i) << i);
    let mut found = L::ZERO;
    for (i, power) in (0..).zip(table) {
        let wanted = zero_mask(&[index ^ i]);
        for j in 0..L::LEN {
            view_mut(&mut found)[j] |= view(power)[j] & wanted;
        }
    }
    found
}
