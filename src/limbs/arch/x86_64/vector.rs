//! Sums and differences in AVX-512, for widths that are whole vectors.
#![allow(clippy::incompatible_msrv, reason = "`build.rs` leaves this out before Rust 1.89")]

use super::cpu::Avx512;
use super::intrinsics::*;
use crate::width::{Limbs, view};
use core::mem::MaybeUninit;

/// Builds an `L` from its vectors, in rising order.
#[inline]
#[cfg_attr(not(gint_model), target_feature(enable = "avx512f"))]
fn from_vectors<L: Limbs>(mut vector: impl FnMut(usize) -> __m512i) -> L {
    assert!(L::LEN % 8 == 0);
    let mut out = MaybeUninit::<L>::uninit();
    // SAFETY: the stores cover `L` exactly, and any limbs are a valid `L`.
    unsafe {
        for i in 0..L::LEN / 8 {
            _mm512_storeu_si512(out.as_mut_ptr().cast::<__m512i>().add(i), vector(8 * i));
        }
        out.assume_init()
    }
}

#[inline]
#[cfg_attr(not(gint_model), target_feature(enable = "avx512f"))]
pub fn load(limbs: &[u64]) -> __m512i {
    // SAFETY: the slice has the 64 bytes.
    unsafe { _mm512_loadu_si512(limbs[..8].as_ptr().cast()) }
}

/// The lanes that take a carry, given those that make one and those that pass one on. A single
/// addition of the masks ripples through all eight.
#[inline(always)]
pub fn ripple(makes: u8, passes: u8, carry: &mut u32) -> u8 {
    let sum = 2 * u32::from(makes) + u32::from(passes) + *carry;
    *carry = sum >> 8;
    sum as u8 ^ passes
}

#[inline(always)]
pub fn add_or_sub<const SUB: bool, L: Limbs>(_: Avx512, a: &L, b: &L) -> L {
    #[inline]
    #[cfg_attr(not(gint_model), target_feature(enable = "avx512f"))]
    fn kernel<const SUB: bool, L: Limbs>(a: &L, b: &L) -> L {
        let (ones, mut carry) = (_mm512_set1_epi64(-1), 0);
        from_vectors(|i| {
            let (x, y) = (load(&view(a)[i..]), load(&view(b)[i..]));
            // Subtraction works on the complement: `x − y = !(!x + y)`.
            let x = if SUB { _mm512_xor_si512(x, ones) } else { x };
            let sum = _mm512_add_epi64(x, y);
            let (makes, passes) =
                (_mm512_cmplt_epu64_mask(sum, y), _mm512_cmpeq_epi64_mask(sum, ones));
            let sum = _mm512_mask_sub_epi64(sum, ripple(makes, passes, &mut carry), sum, ones);
            if SUB { _mm512_xor_si512(sum, ones) } else { sum }
        })
    }
    // SAFETY: the token shows AVX-512.
    unsafe { kernel::<SUB, L>(a, b) }
}
