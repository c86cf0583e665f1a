//! The AVX-512 instructions that the kernels use, in plain Rust, as Intel's manual defines them.
//!
//! `--cfg gint_model` runs the kernels on these, so that any x86-64 processor can test them, and so
//! can valgrind. None branches on a value, and a load or store touches exactly the bytes that the
//! instruction does.
#![allow(non_camel_case_types)]

use crate::limbs::ct::{carrying, choose, low_bit_mask};
use crate::limbs::mode::Minus;
use core::array::from_fn;

pub type __m512i = [u64; 8];

/// Defines instructions by the value of lane `$i` of the result.
macro_rules! lanes {
    ($i:ident: $($name:ident $(<$n:ident>)? ($($arg:ident: $type:ty),*) = $lane:expr;)*) => {$(
        pub fn $name$(<const $n: usize>)?($($arg: $type),*) -> __m512i {
            from_fn(|$i| $lane)
        }
    )*};
}

type V = __m512i;

lanes! { i:
    _mm512_add_epi64(a: V, b: V) = a[i].wrapping_add(b[i]);
    _mm512_and_si512(a: V, b: V) = a[i] & b[i];
    _mm512_srli_epi64<N>(a: V) = a[i] >> N;
    _mm512_alignr_epi64<N>(high: V, low: V) = if i + N < 8 { low[i + N] } else { high[i + N - 8] };
    _mm512_madd52lo_epu64(s: V, a: V, b: V) = s[i].wrapping_add(product(a[i], b[i]) as u64 & DIGIT);
    _mm512_madd52hi_epu64(s: V, a: V, b: V) = s[i].wrapping_add((product(a[i], b[i]) >> 52) as u64);
    _mm512_mask_mov_epi64(rest: V, k: u8, a: V) =
        choose(low_bit_mask(u64::from(k) >> i), &a[i], &rest[i]);
}

const DIGIT: u64 = (1 << 52) - 1;

fn product(a: u64, b: u64) -> u128 {
    u128::from(a & DIGIT) * u128::from(b & DIGIT)
}

pub fn _mm512_setzero_si512() -> V {
    [0; 8]
}

pub fn _mm512_set1_epi64(x: i64) -> V {
    [x as u64; 8]
}

pub fn _mm512_castsi512_si128(a: V) -> [u64; 2] {
    [a[0], a[1]]
}

pub fn _mm_extract_epi64<const N: usize>(a: [u64; 2]) -> i64 {
    a[N] as i64
}

pub fn _mm512_mask_add_epi64(rest: V, k: u8, a: V, b: V) -> V {
    _mm512_mask_mov_epi64(rest, k, _mm512_add_epi64(a, b))
}

pub fn _mm512_mask_set1_epi64(rest: V, k: u8, x: i64) -> V {
    _mm512_mask_mov_epi64(rest, k, _mm512_set1_epi64(x))
}

pub fn _mm512_cmplt_epu64_mask(a: V, b: V) -> u8 {
    (0..8).map(|i| (carrying::<Minus, _>(&a[i], &b[i]).1 as u8) << i).fold(0, |all, bit| all | bit)
}

pub fn _mm512_cmpgt_epu64_mask(a: V, b: V) -> u8 {
    _mm512_cmplt_epu64_mask(b, a)
}

pub fn _mm512_cmpeq_epi64_mask(a: V, b: V) -> u8 {
    !(_mm512_cmplt_epu64_mask(a, b) | _mm512_cmplt_epu64_mask(b, a))
}

pub unsafe fn _mm512_loadu_si512(from: *const V) -> V {
    // SAFETY: the caller vouches for the 64 bytes.
    unsafe { from.read_unaligned() }
}

pub unsafe fn _mm512_storeu_si512(to: *mut V, a: V) {
    // SAFETY: the caller vouches for the 64 bytes.
    unsafe { to.write_unaligned(a) }
}
