//! Sixteen digits at a time, in SSE2, which every x86-64 processor has.

use crate::limbs::backend::generic::four_digits;
use crate::width::Ascii;
use core::arch::x86_64::*;
use core::mem::transmute;

#[inline(always)]
pub fn write_hex(buffer: &mut Ascii<'_>, limb: u64, _: usize, ten: u8) {
    buffer.push_sixteen(hex_digits(limb, ten));
}

#[inline(always)]
pub fn write_decimal(buffer: &mut Ascii<'_>, limb: u64, _: usize) {
    const SIXTEEN: u64 = 10u64.pow(16);
    buffer.push_sixteen(decimal_digits(limb % SIXTEEN));
    buffer.push_four(four_digits((limb / SIXTEEN) as u32));
}

#[inline]
fn hex_digits(limb: u64, ten: u8) -> [u8; 16] {
    // SAFETY: this module is compiled only with SSE2, and any 16 bytes are a byte array.
    unsafe {
        let bytes = _mm_cvtsi64_si128(limb.swap_bytes() as i64);
        let digits =
            _mm_and_si128(_mm_unpacklo_epi8(_mm_srli_epi16::<4>(bytes), bytes), _mm_set1_epi8(15));
        let letters = _mm_and_si128(
            _mm_cmpgt_epi8(digits, _mm_set1_epi8(9)),
            _mm_set1_epi8((ten - b'9' - 1) as i8),
        );
        transmute(_mm_add_epi8(_mm_or_si128(digits, _mm_set1_epi8(b'0' as i8)), letters))
    }
}

#[inline]
fn decimal_digits(value: u64) -> [u8; 16] {
    // SAFETY: as in `hex_digits`.
    unsafe {
        // Each step splits every lane in two, dividing by a product and a shift that are exact.
        let x = _mm_set_epi64x((value % 100_000_000) as i64, (value / 100_000_000) as i64);
        let high = _mm_srli_epi64::<40>(_mm_mul_epu32(x, _mm_set1_epi64x(109_951_163)));
        let x = _mm_or_si128(
            high,
            _mm_slli_epi64::<32>(_mm_sub_epi64(x, _mm_mul_epu32(high, _mm_set1_epi64x(10_000)))),
        );
        let high = _mm_srli_epi16::<3>(_mm_mulhi_epu16(x, _mm_set1_epi32(5243)));
        let x = _mm_or_si128(
            high,
            _mm_slli_epi32::<16>(_mm_sub_epi16(x, _mm_mullo_epi16(high, _mm_set1_epi32(100)))),
        );
        let high = _mm_mulhi_epu16(x, _mm_set1_epi16(6554));
        let x = _mm_or_si128(
            high,
            _mm_slli_epi16::<8>(_mm_sub_epi16(x, _mm_mullo_epi16(high, _mm_set1_epi16(10)))),
        );
        transmute(_mm_or_si128(x, _mm_set1_epi8(b'0' as i8)))
    }
}
