//! Powers modulo an odd number that is known only at run time. `x` is at least as long as `m`,
//! which has no zero limb on top, and the exponent is above zero.

use super::pow::{Run, power};
use super::{ExponentBits, Params, Ring, redc::negated_inverse};
use crate::limbs::backend::tuning::{KARATSUBA, SHORT_MODULUS, SHORT_MODULUS_TYPE};
use crate::limbs::backend::{self, NEVER};
use crate::limbs::slice::{copy, is_zero, resized};
use crate::limbs::{div::long::shifted_remainder, mode::VariableTime};
use crate::width::{Limbs, view, view_mut};

/// Raises `x` if the modulus is so short that it has a product of its own, and returns whether it
/// has. Only the products of `FROM` to `TO` limbs are linked.
#[inline]
pub fn short<const FROM: usize, const TO: usize>(
    x: &mut [u64],
    m: &[u64],
    exponent: ExponentBits<'_>,
) -> bool {
    if const { TO > SHORT_MODULUS_TYPE } {
        return false;
    }
    match m.len() {
        len if !is_zero(&x[len..]) => return false,
        1 if const { FROM <= 1 } => in_type::<[u64; 1]>(x, m, exponent),
        2 if const { FROM <= 2 } => in_type::<[u64; 2]>(x, m, exponent),
        3 if const { FROM <= 3 } => in_type::<[u64; 3]>(x, m, exponent),
        4 if const { FROM <= 4 } => in_type::<[u64; 4]>(x, m, exponent),
        ..=6 if const { FROM <= 6 && TO > 4 } => in_type::<[u64; 6]>(x, m, exponent),
        7..=8 if const { FROM <= 8 && TO > 6 && SHORT_MODULUS > 6 } => {
            in_type::<[u64; 8]>(x, m, exponent)
        }
        _ => return false,
    }
    true
}

#[inline(never)]
pub(super) fn in_type<L: Limbs>(x: &mut [u64], m: &[u64], exponent: ExponentBits<'_>) {
    let ring = Params::<L>::montgomery(&resized(m));
    let mut base: L = resized(x);
    if const { L::LEN <= 2 } {
        base = ring.to_montgomery(&base);
    } else {
        shifted_remainder(view_mut(&mut base), 64 * L::LEN, m, view_mut(&mut [L::ZERO; 4]));
    }
    let power = ring.pow::<VariableTime>(&base, exponent);
    copy(x, view(&ring.product::<VariableTime>(&power, &resized(&[1]))));
}

/// Raises `x`, whatever its length. `scratch` has room for five padded values or more, and all that
/// is left is a table.
pub fn long(x: &mut [u64], m: &[u64], exponent: ExponentBits<'_>, scratch: &mut [u64]) {
    shifted_remainder(x, 64 * m.len(), m, scratch);
    raise(&mut x[..m.len()], m, exponent, scratch);
    clear_if_modulus(x, m);
}

/// The scratch space of `mul_mod_n`: a product, a limb more, and what Karatsuba's method needs.
pub const fn scratch_len(n: usize) -> usize {
    if KARATSUBA == NEVER { 2 * n + 1 } else { 4 * n + 16 }
}

/// Replaces `x`, in Montgomery form, by its plain power, or by `m` if that is 0.
#[inline(always)]
pub fn raise(x: &mut [u64], m: &[u64], exponent: ExponentBits<'_>, scratch: &mut [u64]) {
    let (n, inverse) = (m.len(), negated_inverse(m[0]));
    let (scratch, table) = scratch.split_at_mut(scratch_len(n));
    let mut apply = |x: &mut [u64], run: Run<'_>| {
        run.each(|factor| backend::mul_mod_n(x, factor, (m, inverse), scratch));
    };
    power(x, exponent, table, &mut apply);
    table[..n].fill(0);
    table[0] = 1;
    apply(x, Run::times(&table[..n]));
}

pub fn clear_if_modulus(x: &mut [u64], m: &[u64]) {
    if x.iter().zip(m).all(|(a, b)| a == b) {
        x.fill(0);
    }
}
