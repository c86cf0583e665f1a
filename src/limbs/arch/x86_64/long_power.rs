//! Modular powers on strips.
//!
//! Values stay below `R` but not always below `m`, which leaves one cheap correction for each
//! product (Gueron, "Efficient software implementations of modular exponentiation", 2012).

use super::cpu::Adx;
use super::{adx, narrow_strips};
use crate::limbs::div;
use crate::limbs::montgomery::negated_inverse;
use crate::limbs::pow::{Exponent, in_ring};
use crate::limbs::reduced::reduce_once;
use crate::limbs::slice::{copy, resized};
use crate::width::{Concat, Limbs, view, view_mut};

type Padded<L> = Concat<L, [u64; 7]>;

/// Takes the value, the factor, scratch, the modulus and its negated inverse.
type Scale = fn(Adx, &mut [u64], Option<&[u64]>, &mut [u64], &[u64], u64);

/// `scratch` is four times as long as the modulus.
#[inline]
fn by_eights(
    cpu: Adx,
    x: &mut [u64],
    factor: Option<&[u64]>,
    scratch: &mut [u64],
    m: &[u64],
    inverse: u64,
) {
    let (t, scratch) = scratch.split_at_mut(2 * m.len());
    adx::split_product(cpu, t, x, factor, scratch);
    adx::reduce(cpu, x, t, m, inverse);
}

/// The strips that take the least time over `len` limbs, and the length that they pad to.
#[inline]
fn best_strips(len: usize) -> (Scale, usize) {
    // A limb's product takes about a seventh longer in the narrow ones.
    let padded = len.next_multiple_of(8);
    if len < 8 || 7 * padded * padded <= 8 * len * len {
        (by_eights, padded)
    } else {
        (narrow_strips::scale, len)
    }
}

/// `base^exponent mod m`, for an odd `m` of `len` limbs and an exponent above zero.
pub fn pow<L: Limbs>(cpu: Adx, base: &L, exponent: Exponent<'_>, m: &L, len: usize) -> L {
    let ((scale, n), inverse) = (best_strips(len), negated_inverse(view(m)[0]));
    let (padded, mut scratch) = (resized::<Padded<L>>(view(m)), <[[Padded<L>; 2]; 2]>::ZERO);
    copy(&mut view_mut(&mut scratch[0])[n..], view(base));
    let entered: Padded<L> = resized(view(&div::remainder(&scratch[0], m)));
    let (modulus, scratch) = (&view(&padded)[..n], &mut view_mut(&mut scratch)[..4 * n]);
    let mut step = |x: &mut Padded<L>, factor: Option<&Padded<L>>| {
        let factor = factor.map(|factor| &view(factor)[..n]);
        scale(cpu, &mut view_mut(x)[..n], factor, scratch, modulus, inverse);
    };
    let mut x = in_ring(&entered, exponent, &mut step);
    // Dividing a value below `R` by `R` leaves at most `m`.
    step(&mut x, Some(&resized(&[1])));
    reduce_once(&resized(view(&x)), false, m)
}
