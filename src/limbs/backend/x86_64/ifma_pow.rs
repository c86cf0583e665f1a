//! Powers modulo a long odd number, in the processor's vectors of 52-bit digits.

use super::{cpu::Avx512, ifma};
use crate::limbs::bits::{bit_len, window};
use crate::limbs::modular::pow::{Run, power};
use crate::limbs::{backend::tuning::POWER_TABLE, div::long::shifted_remainder};
#[cfg(feature = "ct")]
use crate::limbs::{ct, ct::ring::SecretRing};
use crate::limbs::{mode::ConstantTime, modular::Reduction, modular::Ring};
use crate::limbs::{modular::ExponentBits, modular::odd::clear_if_modulus};
use crate::limbs::{modular::redc::negated_inverse, slice::copy, word::split};
use crate::width::{Concat, Limbs, view, view_mut};

type Kernel = fn(Avx512, &mut [u64], Option<&[u64]>, (&[u64], u64), usize);

/// The proof, if the vectors beat the scalar code for a modulus of `len` limbs.
#[inline(always)]
pub fn suits(len: usize) -> Option<Avx512> {
    if len >= 8 { Avx512::detect() } else { None }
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

/// A secret power takes the vectors too, if its modulus is not much shorter than its type.
#[cfg(feature = "ct")]
#[inline(always)]
pub fn secret_pow_mod<L: Limbs, R: Ring<L>>(ring: &R, a: &L, exponent: &[u64]) -> L {
    let (m, is_montgomery) = (ring.limbs(), matches!(R::REDUCTION, Reduction::Montgomery));
    let cpu = suits(m.len()).filter(|_| is_montgomery && 2 * m.len() > L::LEN);
    let (Some(cpu), true) = (cpu, const { L::LEN >= 8 }) else {
        return ct::pow::on_ring(ring, a, exponent);
    };
    // The digits' `R` is the limbs' times `2^up`. Counting finds it with no divide.
    let len = (1..).find(|len| 52 * len >= 64 * m.len() + 2).unwrap();
    let [unit, one] =
        [0, 52 * len - 64 * m.len()].map(|up| ring.secret_to_montgomery(&(1u64 << up)));
    let mut x = Concat(ring.product::<ConstantTime>(a, &one), 0u64);
    let (power, values) = (view_mut(&mut x), [m, view(&one), view(&unit)]);
    // SAFETY: the proof shows AVX-512.
    unsafe {
        match () {
            () if const { L::LEN <= 12 } => by_windows::<2>(cpu, power, values, len, exponent),
            () if const { L::LEN <= 19 } => by_windows::<3>(cpu, power, values, len, exponent),
            () if const { L::LEN <= 32 } => by_windows::<5>(cpu, power, values, len, exponent),
            () if const { L::LEN <= 51 } => by_windows::<8>(cpu, power, values, len, exponent),
            () if const { L::LEN <= 64 } => by_windows::<10>(cpu, power, values, len, exponent),
            () if const { L::LEN <= 129 } => by_windows::<20>(cpu, power, values, len, exponent),
            () => by_windows::<40>(cpu, power, values, len, exponent),
        }
    }
    ring.params().reduce_once::<ConstantTime>(&x.0, x.1)
}

/// Raises `x`, and multiplies it by `unit`, which leaves it below `2m`. `one` is `R mod m`, for an
/// `R` of `len` digits. The table is read in vectors too.
#[cfg(feature = "ct")]
#[cfg_attr(not(gint_model), target_feature(enable = "avx512f"))]
unsafe fn by_windows<const V: usize>(
    cpu: Avx512,
    x: &mut [u64],
    [m, one, unit]: [&[u64]; 3],
    len: usize,
    exponent: &[u64],
) {
    let (mut values, inverse) = (Aligned([[[0; 8]; V]; 4]), negated_inverse(m[0]));
    for (digits, limbs) in values.0.iter_mut().zip([m, one, unit, x]) {
        to_digits(view_mut(digits), limbs);
    }
    let [m, one, unit, base] = &values.0;
    let apply = |x: &mut [u64], run: Run<'_>| {
        run.each(|factor| ifma::mul_assign::<V>(cpu, x, factor, (view(m), inverse), len));
    };
    let mut power = ct::pow::by_windows::<_, 32>(one, base, exponent, apply);
    apply(view_mut(&mut power), Run::times(view(unit)));
    let mut limbs = [[0; 8]; V];
    to_limbs(view_mut(&mut limbs), view(&power));
    x.fill(0);
    copy(x, view(&limbs));
}

#[repr(align(64))]
struct Aligned<T>(T);

/// Calls `then` with aligned room for values of `V` vectors, the digits of one, and their kernel.
#[inline(never)]
fn with_scratch<const V: usize>(then: &mut dyn FnMut(&mut [u64], usize, Kernel)) {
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
