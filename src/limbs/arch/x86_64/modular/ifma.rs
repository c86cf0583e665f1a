//! Wide modular powers on AVX-512 IFMA, in digits of 52 bits (Gueron and Krasnov, "Accelerating
//! big integer arithmetic using Intel IFMA extensions", 2016).
//!
//! `R` is a power of 2^52 above `4m`. Products of values below `2m` then stay below `2m`, with no
//! correction.
#![allow(clippy::incompatible_msrv, reason = "`build.rs` leaves this out before Rust 1.89")]

use super::super::cpu::Avx512;
use super::super::intrinsics::*;
use super::super::vector::{load, ripple};
use crate::limbs::bits::{bit_len, window};
use crate::limbs::div;
use crate::limbs::modular::pow::power;
use crate::limbs::modular::sum::reduce_once;
use crate::limbs::modular::{ExponentBits, Params};
use crate::limbs::shift::left_into;
use crate::limbs::word::{split, wide};
use crate::width::{Concat, Limbs, view, view_mut};

const MASK: u64 = (1 << 52) - 1;

/// `V` vectors of digits.
#[derive(Clone, Copy)]
#[repr(align(64))]
struct Lanes<const V: usize>([[u64; 8]; V]);

impl<const V: usize> Lanes<V> {
    fn from_limbs(limbs: &[u64]) -> Self {
        let mut digits = Self([[0; 8]; V]);
        for (digit, i) in digits.0.as_flattened_mut().iter_mut().zip(0..) {
            *digit = window(limbs, 52 * i) & MASK;
        }
        digits
    }

    /// Writes the value to `limbs`, which must be zero and long enough for it.
    fn write_to(&self, limbs: &mut [u64]) {
        for (i, &digit) in self.0.as_flattened().iter().enumerate() {
            let (low, high) = split(u128::from(digit) << (52 * i % 64));
            limbs
                .iter_mut()
                .skip(52 * i / 64)
                .zip([low, high])
                .for_each(|(limb, bits)| *limb |= bits);
        }
    }
}

/// `a × b / R` modulo `m`, where `R` has `len` digits. A lane gathers at most four digits for each of at most 320 rounds,
/// so it cannot overflow.
#[cfg_attr(not(gint_model), target_feature(enable = "avx512f,avx512ifma,bmi2"))]
fn product<const V: usize>(
    a: &Lanes<V>,
    b: &Lanes<V>,
    m: &Lanes<V>,
    inverse: u64,
    len: usize,
) -> Lanes<V> {
    let (zero, m) = (_mm512_setzero_si512(), &m.0);
    let mut sum = [zero; V];
    // Each round waits on the lowest digit, so a scalar twin of it runs ahead of the vectors.
    let mut lowest = 0u64;
    let (a0, m0, m1) = (a.0[0][0], m[0][0], m[0][1]);
    for &digit in &b.0.as_flattened()[..len] {
        let factor = _mm512_set1_epi64(digit as i64);
        let mut above = [zero; V];
        for v in 0..V {
            sum[v] = _mm512_madd52lo_epu64(sum[v], load(&a.0[v]), factor);
            above[v] = _mm512_madd52hi_epu64(zero, load(&a.0[v]), factor);
        }
        let second = _mm_extract_epi64::<1>(_mm512_castsi512_si128(sum[0])) as u64;
        let total = wide(a0, digit) + u128::from(lowest);
        let q = (total as u64).wrapping_mul(inverse) & MASK;
        lowest = ((total + wide(m0, q)) >> 52) as u64 + (m1.wrapping_mul(q) & MASK) + second;
        let factor = _mm512_set1_epi64(q as i64);
        for v in 0..V {
            sum[v] = _mm512_madd52lo_epu64(sum[v], load(&m[v]), factor);
            above[v] = _mm512_madd52hi_epu64(above[v], load(&m[v]), factor);
        }
        for v in 0..V {
            let next = if v + 1 < V { sum[v + 1] } else { zero };
            sum[v] = _mm512_add_epi64(_mm512_alignr_epi64::<1>(next, sum[v]), above[v]);
        }
    }
    sum[0] = _mm512_mask_set1_epi64(sum[0], 1, lowest as i64);
    carried(&sum)
}

/// Moves the excess of each lane into the next, which leaves carries of one at most, and ripples
/// those by one addition of masks for each vector.
#[inline]
#[cfg_attr(not(gint_model), target_feature(enable = "avx512f"))]
fn carried<const V: usize>(sum: &[__m512i; V]) -> Lanes<V> {
    let (mask, one) = (_mm512_set1_epi64(MASK as i64), _mm512_set1_epi64(1));
    let (mut out, mut below, mut carry) = (Lanes([[0; 8]; V]), _mm512_setzero_si512(), 0);
    for (out, &lanes) in out.0.iter_mut().zip(sum) {
        let excess = _mm512_srli_epi64::<52>(lanes);
        let lanes = _mm512_add_epi64(
            _mm512_and_si512(lanes, mask),
            _mm512_alignr_epi64::<7>(excess, below),
        );
        let (makes, passes) =
            (_mm512_cmpgt_epu64_mask(lanes, mask), _mm512_cmpeq_epi64_mask(lanes, mask));
        let lanes = _mm512_mask_add_epi64(lanes, ripple(makes, passes, &mut carry), lanes, one);
        // SAFETY: `out` has the 64 bytes.
        unsafe { _mm512_storeu_si512(out.as_mut_ptr().cast(), _mm512_and_si512(lanes, mask)) };
        below = excess;
    }
    out
}

/// [`pow`] on `V` vectors, which hold `len` digits. `base` is in Montgomery form.
fn in_vectors<const V: usize>(
    _: Avx512,
    out: &mut [u64],
    base: &[u64],
    exponent: ExponentBits<'_>,
    (m, inverse): (&[u64], u64),
    len: usize,
) {
    let m = Lanes::<V>::from_limbs(m);
    // SAFETY: the token shows AVX-512 with IFMA, and BMI2.
    let mul = |a: &Lanes<V>, b: &Lanes<V>| unsafe { product(a, b, &m, inverse, len) };
    let power = power(&Lanes::from_limbs(base), exponent, |x, y| *x = mul(x, y.unwrap_or(x)));
    mul(&power, &Lanes::from_limbs(&[1])).write_to(out);
}

/// `base^exponent mod m`, for an exponent above zero.
pub fn pow<L: Limbs>(cpu: Avx512, params: &Params<L>, base: &L, exponent: ExponentBits<'_>) -> L {
    let m = &params.m;
    let len = (bit_len(view(m)) as usize + 2).div_ceil(52);
    let (mut shifted, start) = (Concat([L::ZERO; 2], 0u64), 52 * len / 64);
    let limbs = view_mut(&mut shifted);
    limbs[start + L::LEN] = left_into(&mut limbs[start..], view(base), 0, (52 * len % 64) as u32);
    let base = div::remainder(&shifted, m);
    let kernel = match len.div_ceil(8) {
        ..=2 => in_vectors::<2>,
        3 => in_vectors::<3>,
        4..=5 if const { L::LEN > 19 } => in_vectors::<5>,
        6..=8 if const { L::LEN > 32 } => in_vectors::<8>,
        9..=10 if const { L::LEN > 51 } => in_vectors::<10>,
        11..=20 if const { L::LEN > 64 } => in_vectors::<20>,
        21.. if const { L::LEN > 129 } => in_vectors::<40>,
        _ => unreachable!("a modulus of this type has fewer digits"),
    };
    let mut power = L::ZERO;
    kernel(cpu, view_mut(&mut power), view(&base), exponent, (view(m), params.inverse), len);
    // Dividing a value below `2m` by `R` leaves at most `m`.
    reduce_once(&power, false, m)
}
