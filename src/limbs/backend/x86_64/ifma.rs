//! Wide modular powers on AVX-512 IFMA, in digits of 52 bits (Gueron and Krasnov, "Accelerating
//! big integer arithmetic using Intel IFMA extensions", 2016).
//!
//! `R` is a power of 2^52 above `4m`. Products of values below `2m` then stay below `2m`, with no
//! correction.
#![allow(unused_unsafe, reason = "the model's instructions are safe")]

use super::cpu::Avx512;
#[cfg(gint_model)]
use super::model::*;
use crate::limbs::backend::widening_mul;
#[cfg(not(gint_model))]
use core::arch::x86_64::*;

pub const MASK: u64 = (1 << 52) - 1;

/// Replaces `x` by `x × factor / R` modulo `m`, or with no factor by `x² / R`, where `R` has `len`
/// digits. Each has `V` vectors of eight digits.
pub fn mul_assign<const V: usize>(
    _: Avx512,
    x: &mut [u64],
    factor: Option<&[u64]>,
    (m, inverse): (&[u64], u64),
    len: usize,
) {
    // SAFETY: the proof shows AVX-512 with IFMA, and BMI2.
    unsafe { product::<V>(&mut x[..8 * V], factor, &m[..8 * V], inverse, len) }
}

#[inline]
#[cfg_attr(not(gint_model), target_feature(enable = "avx512f"))]
fn load(digits: &[u64], vector: usize) -> __m512i {
    // SAFETY: the slice has the 64 bytes.
    unsafe { _mm512_loadu_si512(digits[8 * vector..][..8].as_ptr().cast()) }
}

/// A lane gathers at most four digits for each of at most 320 rounds, so it cannot overflow.
#[cfg_attr(not(gint_model), target_feature(enable = "avx512f,avx512ifma,bmi2"))]
fn product<const V: usize>(x: &mut [u64], b: Option<&[u64]>, m: &[u64], inverse: u64, len: usize) {
    let (zero, a, m) = (_mm512_setzero_si512(), &x[..8 * V], &m[..8 * V]);
    let mut sum = [zero; V];
    // Each round waits on the lowest digit, so a scalar copy of it runs ahead of the vectors.
    let mut lowest = 0u64;
    let (a0, m0, m1) = (a[0], m[0], m[1]);
    for &digit in &b.unwrap_or(a)[..len] {
        let factor = _mm512_set1_epi64(digit as i64);
        let mut above = [zero; V];
        for v in 0..V {
            sum[v] = _mm512_madd52lo_epu64(sum[v], load(a, v), factor);
            above[v] = _mm512_madd52hi_epu64(zero, load(a, v), factor);
        }
        let second = _mm_extract_epi64::<1>(_mm512_castsi512_si128(sum[0])) as u64;
        let total = widening_mul(a0, digit) + u128::from(lowest);
        let q = (total as u64).wrapping_mul(inverse) & MASK;
        lowest =
            ((total + widening_mul(m0, q)) >> 52) as u64 + (m1.wrapping_mul(q) & MASK) + second;
        let factor = _mm512_set1_epi64(q as i64);
        for v in 0..V {
            sum[v] = _mm512_madd52lo_epu64(sum[v], load(m, v), factor);
            above[v] = _mm512_madd52hi_epu64(above[v], load(m, v), factor);
        }
        for v in 0..V {
            let next = if v + 1 < V { sum[v + 1] } else { zero };
            sum[v] = _mm512_add_epi64(_mm512_alignr_epi64::<1>(next, sum[v]), above[v]);
        }
    }
    sum[0] = _mm512_mask_set1_epi64(sum[0], 1, lowest as i64);
    // The excess of each lane moves into the next, which leaves carries of one at most.
    let (mask, one) = (_mm512_set1_epi64(MASK as i64), _mm512_set1_epi64(1));
    let (mut below, mut carry) = (zero, 0);
    for (out, &lanes) in x.chunks_exact_mut(8).zip(&sum) {
        let excess = _mm512_srli_epi64::<52>(lanes);
        let lanes = _mm512_add_epi64(
            _mm512_and_si512(lanes, mask),
            _mm512_alignr_epi64::<7>(excess, below),
        );
        // One addition ripples those carries through all eight, from the lanes that make one and
        // that pass one on.
        let (makes, passes) =
            (_mm512_cmpgt_epu64_mask(lanes, mask), _mm512_cmpeq_epi64_mask(lanes, mask));
        let rippled = 2 * u32::from(makes) + u32::from(passes) + carry;
        let lanes = _mm512_mask_add_epi64(lanes, rippled as u8 ^ passes, lanes, one);
        // SAFETY: `out` has the 64 bytes.
        unsafe { _mm512_storeu_si512(out.as_mut_ptr().cast(), _mm512_and_si512(lanes, mask)) };
        (below, carry) = (excess, rippled >> 8);
    }
}
