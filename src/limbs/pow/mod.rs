//! Powers by a sliding window (Menezes, van Oorschot and Vanstone, "Handbook of Applied
//! Cryptography", algorithm 14.85).

mod schedule;
#[cfg(test)]
mod tests;

use super::montgomery::Modulus;
use crate::width::Limbs;
use schedule::{Schedule, Step, TABLE};

/// `base` to an exponent above zero, in any ring. A `const fn` cannot call closures, so
/// [`in_montgomery_form`] walks the same schedule itself.
#[inline(always)]
pub fn in_ring<T: Copy>(
    base: &T,
    exponent: &[u64],
    square: impl Fn(&T) -> T,
    mul: impl Fn(&T, &T) -> T,
) -> T {
    let (mut schedule, first) = Schedule::new(exponent);
    let mut table = [*base; TABLE];
    if schedule.table_len() > 1 {
        let squared = square(base);
        for i in 1..schedule.table_len() {
            table[i] = mul(&table[i - 1], &squared);
        }
    }
    let mut x = table[first];
    while let Some(step) = schedule.step() {
        x = match step {
            Step::Square => square(&x),
            Step::Multiply(index) => mul(&x, &table[index]),
        };
    }
    x
}

/// `base` to an exponent above zero, with both `base` and the result in Montgomery form.
pub const fn in_montgomery_form<L: Limbs>(base: &L, exponent: &[u64], m: &Modulus<L>) -> L {
    let (mut schedule, first) = Schedule::new(exponent);
    let mut table = [*base; TABLE];
    if schedule.table_len() > 1 {
        let squared = m.square(base);
        let mut i = 1;
        while i < schedule.table_len() {
            table[i] = m.mul(&table[i - 1], &squared);
            i += 1;
        }
    }
    let mut x = table[first];
    while let Some(step) = schedule.step() {
        x = match step {
            Step::Square => m.square(&x),
            Step::Multiply(index) => m.mul(&x, &table[index]),
        };
    }
    x
}

/// `base^exponent mod m`, for an odd `m` and an exponent above zero.
pub fn odd_modulus<L: Limbs>(base: &L, exponent: &[u64], m: &L) -> L {
    let m = Modulus::new(m);
    m.leave(&in_montgomery_form(&m.enter(base), exponent, &m))
}
