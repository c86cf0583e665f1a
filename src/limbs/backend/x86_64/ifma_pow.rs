//! Powers modulo a long odd number, in the processor's vectors of 52-bit digits.

use super::{cpu::Avx512, ifma};
use crate::limbs::bits::{bit_len, window};
use crate::limbs::modular::pow::{Run, power};
use crate::limbs::{backend::tuning::POWER_TABLE, div::long::shifted_remainder};
use crate::limbs::{modular::ExponentBits, modular::odd::clear_if_modulus};
use crate::limbs::{modular::redc::negated_inverse, slice::copy, word::split};

type Kernel = fn(Avx512, &mut [u64], Option<&[u64]>, (&[u64], u64), usize);

/// The proof, if the vectors beat the scalar code for a modulus of `len` limbs.
#[inline(always)]
pub fn suits(len: usize) -> Option<Avx512> {
    if cfg!(gint_optimized) && len >= 8 { Avx512::detect() } else { None }
}

/// `R` has the fewest digits that put it above `4m`.
#[inline]
pub fn pow(cpu: Avx512, x: &mut [u64], m: &[u64], exponent: ExponentBits<'_>, scratch: &mut [u64]) {
    let len = (bit_len(m) as usize + 2).div_ceil(52);
    shifted_remainder(x, 52 * len, m, scratch);
    let with_scratch = match len.div_ceil(8) {
        ..=2 => with_scratch::<2>,
        3 => with_scratch::<3>,
        4..=5 => with_scratch::<5>,
        6..=8 => with_scratch::<8>,
        9..=10 => with_scratch::<10>,
        11..=20 => with_scratch::<20>,
        _ => with_scratch::<40>,
    };
    with_scratch(&mut |room, width, kernel| {
        let ((digits, room), inverse) = (room.split_at_mut(width), negated_inverse(m[0]));
        let (base, table) = room.split_at_mut(width);
        to_digits(digits, m);
        to_digits(base, x);
        let mut apply = |x: &mut [u64], run: Run<'_>| {
            run.each(|factor| kernel(cpu, x, factor, (digits, inverse), len));
        };
        power(base, exponent, table, &mut apply);
        to_digits(&mut table[..width], &[1]);
        apply(base, Run::times(&table[..width]));
        let limbs = &mut table[..width + 1];
        to_limbs(limbs, base);
        copy(x, limbs);
        clear_if_modulus(x, m);
    });
}

/// Calls `then` with aligned room for values of `V` vectors, the digits of one, and their kernel.
#[inline(never)]
fn with_scratch<const V: usize>(then: &mut dyn FnMut(&mut [u64], usize, Kernel)) {
    #[repr(align(64))]
    struct Aligned<T>(T);
    let mut room = Aligned([[[0; 8]; V]; POWER_TABLE + 2]);
    then(room.0.as_flattened_mut().as_flattened_mut(), 8 * V, ifma::mul_assign::<V>);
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
