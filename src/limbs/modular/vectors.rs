//! Powers modulo a long odd number, in the processor's vectors of 52-bit digits.

use super::ExponentBits;
use super::odd::{has_short, leave};
use super::pow::{Run, TABLE, power};
use super::redc::negated_inverse;
use crate::limbs::arch::{Avx512, ifma};
use crate::limbs::bits::{bit_len, window};
use crate::limbs::div::long::shifted_remainder;
use crate::limbs::slice::copy;
use crate::limbs::thresholds::IFMA;
use crate::limbs::word::split;

type Scale = fn(Avx512, &mut [u64], Option<&[u64]>, (&[u64], u64), usize);

/// The token, if the vectors beat the scalar code for a modulus of `len` limbs.
#[inline(always)]
pub fn suit(len: usize) -> Option<Avx512> {
    if has_short::<256>() && len >= IFMA { Avx512::detect() } else { None }
}

/// Does what [`long`](super::odd::long) does if the vectors suit the modulus, and returns whether they do.
#[inline]
pub fn if_suited(
    x: &mut [u64],
    m: &[u64],
    exponent: ExponentBits<'_>,
    scratch: &mut [u64],
) -> bool {
    suit(m.len()).map(|cpu| pow(cpu, x, m, exponent, scratch)).is_some()
}

/// `R` has the fewest digits that put it above `4m`.
#[inline]
pub fn pow(cpu: Avx512, x: &mut [u64], m: &[u64], exponent: ExponentBits<'_>, scratch: &mut [u64]) {
    let len = (bit_len(m) as usize + 2).div_ceil(52);
    shifted_remainder(x, 52 * len, m, scratch);
    let lend = match len.div_ceil(8) {
        ..=2 => lend::<2>,
        3 => lend::<3>,
        4..=5 => lend::<5>,
        6..=8 => lend::<8>,
        9..=10 => lend::<10>,
        11..=20 => lend::<20>,
        _ => lend::<40>,
    };
    lend(&mut |room, width, scale| {
        let ((digits, room), inverse) = (room.split_at_mut(width), negated_inverse(m[0]));
        let (form, table) = room.split_at_mut(width);
        to_digits(digits, m);
        to_digits(form, x);
        let mut scale = |x: &mut [u64], run: Run<'_>| {
            run.each(|factor| scale(cpu, x, factor, (digits, inverse), len));
        };
        power(form, exponent, table, &mut scale);
        to_digits(&mut table[..width], &[1]);
        scale(form, Run::times(&table[..width]));
        let limbs = &mut table[..width + 1];
        to_limbs(limbs, form);
        copy(x, limbs);
        leave(x, m);
    });
}

/// Calls `then` with aligned room for values of `V` vectors, the digits of one, and their kernel.
#[inline(never)]
fn lend<const V: usize>(then: &mut dyn FnMut(&mut [u64], usize, Scale)) {
    #[repr(align(64))]
    struct Aligned<T>(T);
    let mut room = Aligned([[[0; 8]; V]; TABLE + 2]);
    then(room.0.as_flattened_mut().as_flattened_mut(), 8 * V, ifma::scale::<V>);
}

#[inline(never)]
fn to_digits(digits: &mut [u64], limbs: &[u64]) {
    for (digit, i) in digits.iter_mut().zip(0..) {
        *digit = window(limbs, 52 * i) & ifma::MASK;
    }
}

fn to_limbs(limbs: &mut [u64], digits: &[u64]) {
    limbs.fill(0);
    for (i, &digit) in digits.iter().enumerate() {
        let (low, high) = split(u128::from(digit) << (52 * i % 64));
        limbs[52 * i / 64] |= low;
        limbs[52 * i / 64 + 1] |= high;
    }
}
