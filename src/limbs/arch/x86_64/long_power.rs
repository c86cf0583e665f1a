//! Modular powers on the strips of [`adx`], for a modulus padded to whole tiles.
//!
//! Values stay below `R` but not always below `m`, which leaves one cheap correction for each
//! product (Gueron, "Efficient software implementations of modular exponentiation", 2012).

use super::adx;
use super::cpu::Adx;
use crate::limbs::div;
use crate::limbs::montgomery::negated_inverse;
use crate::limbs::pow::{Exponent, in_ring};
use crate::limbs::reduced::reduce_once;
use crate::limbs::slice::{copy, resized};
use crate::width::{Concat, Limbs, view, view_mut};

type Padded<L> = Concat<L, [u64; 7]>;

/// Whether a modulus of `len` limbs gains more from the strips than its padding costs.
#[inline(always)]
pub fn pays(len: usize) -> bool {
    3 * len.next_multiple_of(8) <= 4 * len
}

/// `base^exponent mod m`, for an odd `m` of `len` limbs and an exponent above zero.
pub fn pow<L: Limbs>(cpu: Adx, base: &L, exponent: Exponent<'_>, m: &L, len: usize) -> L {
    let (n, inverse) = (len.next_multiple_of(8), negated_inverse(view(m)[0]));
    let (padded, mut scratch) = (resized::<Padded<L>>(view(m)), <[Padded<L>; 2]>::ZERO);
    copy(&mut view_mut(&mut scratch)[n..], view(base));
    let entered: Padded<L> = resized(view(&div::remainder(&scratch, m)));
    let (modulus, t) = (&view(&padded)[..n], &mut view_mut(&mut scratch)[..2 * n]);
    let mut x = in_ring(&entered, exponent, |x, factor| {
        let x = &mut view_mut(x)[..n];
        t.fill(0);
        match factor {
            Some(factor) => adx::product(cpu, t, x, &view(factor)[..n]),
            None => adx::square(cpu, t, x),
        }
        adx::reduce(cpu, x, t, modulus, inverse);
    });
    // Dividing a value below `R` by `R` leaves at most `m`.
    let x = &mut view_mut(&mut x)[..n];
    t[..n].copy_from_slice(x);
    t[n..].fill(0);
    adx::reduce(cpu, x, t, modulus, inverse);
    reduce_once(&resized(x), false, m)
}
