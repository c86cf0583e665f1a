//! Powers by a sliding window (Menezes, van Oorschot and Vanstone, "Handbook of Applied
//! Cryptography", algorithm 14.85).

mod exponent;
mod schedule;
#[cfg(test)]
mod tests;

use super::montgomery::Modulus;
use crate::width::Limbs;
pub use exponent::Exponent;
use schedule::{Schedule, Step, TABLE};

/// `base` to an exponent above zero, in any ring. `scale` multiplies a value in place by a factor,
/// or with none by itself. A `const fn` cannot call closures, so [`in_montgomery_form`] walks the
/// same schedule itself.
#[inline(always)]
pub fn in_ring<T: Copy>(
    base: &T,
    exponent: Exponent<'_>,
    mut scale: impl FnMut(&mut T, Option<&T>),
) -> T {
    let (mut schedule, first) = Schedule::new(exponent);
    let (mut table, mut x) = ([*base; TABLE], *base);
    if schedule.table_len() > 1 {
        scale(&mut x, None);
        for i in 1..schedule.table_len() {
            table[i] = table[i - 1];
            scale(&mut table[i], Some(&x));
        }
    }
    x = table[first];
    while let Some(step) = schedule.step() {
        match step {
            Step::Square => scale(&mut x, None),
            Step::Multiply(index) => scale(&mut x, Some(&table[index])),
        }
    }
    x
}

/// `base` to an exponent above zero, with both `base` and the result in Montgomery form.
pub const fn in_montgomery_form<L: Limbs>(base: &L, exponent: Exponent<'_>, m: &Modulus<L>) -> L {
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
pub fn odd_modulus<L: Limbs>(base: &L, exponent: Exponent<'_>, m: &L) -> L {
    let m = Modulus::new(m);
    m.leave(&in_montgomery_form(&m.enter(base), exponent, &m))
}
