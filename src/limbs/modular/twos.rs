//! Arithmetic modulo `2^bits`, on just the limbs that hold so many bits.

use super::pow::{Run, power};
use super::{ExponentBits, redc::negated_inverse};
use crate::limbs::add::{negate, propagate};
use crate::limbs::mul::{self, schoolbook};
use crate::limbs::slice::{copy, head, resized, tail_mut};
use crate::limbs::{backend::tuning::SHORT_MODULUS_TYPE, mode::Plus, mul::by_limb};
use crate::limbs::{shift::left_into, word::min};
use crate::width::{Limbs, view};

/// Drops the bits of the top limb that lie above the modulus.
#[inline(always)]
const fn wrap(x: &mut [u64], bits: u32) {
    x[x.len() - 1] &= u64::MAX >> (bits.wrapping_neg() % 64);
}

/// Divides `x` by an odd `d`. Each limb of the quotient `q` clears one more limb of `d × q − x`.
#[inline]
pub const fn divide(x: &mut [u64], d: &[u64], bits: u32) {
    let (factor, mut i) = (negated_inverse(d[0]), 0);
    negate(x);
    while i < x.len() {
        let rest = tail_mut(x, i);
        let (limb, len) = (rest[0].wrapping_mul(factor), min(rest.len(), d.len()));
        let carry = by_limb::addmul_1(rest, head(d, len), limb);
        propagate::<Plus>(tail_mut(rest, len), carry);
        (rest[0], i) = (limb, i + 1);
    }
    wrap(x, bits);
}

/// Raises `x` to an exponent above zero, for `bits` below 2^16. `scratch` has room for three values
/// and a limb, or more.
#[inline]
pub fn pow(x: &mut [u64], bits: u32, mut exponent: ExponentBits<'_>, scratch: &mut [u64]) {
    if x[0] & 1 == 1 {
        // There are 2^(bits − 1) odd values, so each one's order divides that.
        exponent = exponent.low(u64::from(bits) - 1);
    } else if exponent.len > 16 {
        return x.fill(0);
    }
    if exponent.len == 0 {
        x.fill(0);
        return x[0] = 1;
    }
    let (room, table) = scratch.split_at_mut(2 * x.len() + 1);
    power(x, exponent, table, &mut |x, run| match x.len() {
        1 if const { SHORT_MODULUS_TYPE == 256 } => short::<[u64; 1]>(x, run),
        2 if const { SHORT_MODULUS_TYPE == 256 } => short::<[u64; 2]>(x, run),
        ..=4 if const { SHORT_MODULUS_TYPE == 256 } => short::<[u64; 4]>(x, run),
        _ => run.each(|factor| long(x, factor, room)),
    });
    wrap(x, bits);
}

#[inline(always)]
fn short<L: Limbs>(x: &mut [u64], run: Run<'_>) {
    let mut value: L = resized(x);
    for _ in 0..run.squarings {
        value = mul::low(&value, &value);
    }
    if let factor @ [_, ..] = run.factor {
        value = mul::low(&value, &resized(factor));
    }
    let limbs = view(&value);
    unroll_short!(i < L::LEN, {
        if i < x.len() {
            x[i] = limbs[i];
        }
    });
}

#[inline(always)]
fn long(x: &mut [u64], factor: Option<&[u64]>, room: &mut [u64]) {
    let (len, (out, doubled)) = (x.len(), room.split_at_mut(x.len() + 1));
    out.fill(0);
    match factor {
        None if const { SHORT_MODULUS_TYPE == 256 } => {
            // The square of the high half wraps away.
            let (low, high) = x.split_at(len.div_ceil(2));
            schoolbook::square(out, low);
            left_into(doubled, high, 0, 1);
            schoolbook::add_product(&mut out[low.len()..len], low, &doubled[..high.len()]);
        }
        _ => schoolbook::add_product(&mut out[..len], x, factor.unwrap_or(x)),
    }
    copy(x, out);
}
