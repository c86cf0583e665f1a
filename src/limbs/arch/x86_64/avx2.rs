//! Sums and differences in AVX2, for widths that are whole vectors.

use super::cpu::Avx2;
use crate::width::{Limbs, view};
use core::arch::x86_64::*;
use core::mem::MaybeUninit;

/// Each mask of four bits, a bit to a lane.
static LANES: [[u64; 4]; 16] = {
    let mut table = [[0; 4]; 16];
    let mut i = 0;
    while i < 64 {
        table[i / 4][i % 4] = (i as u64 / 4) >> (i % 4) & 1;
        i += 1;
    }
    table
};

/// Builds an `L` from its vectors, in rising order.
///
/// # Safety
///
/// This and the next two need AVX2.
#[inline(always)]
unsafe fn from_vectors<L: Limbs>(mut vector: impl FnMut(usize) -> __m256i) -> L {
    assert!(L::LEN % 4 == 0);
    let mut out = MaybeUninit::<L>::uninit();
    // SAFETY: the stores cover `L` exactly, and any limbs are a valid `L`.
    unsafe {
        let first = out.as_mut_ptr().cast::<__m256i>();
        // With no loop, the vectors go straight to the caller's result, and are not copied there.
        let unrolled = (L::LEN / 4).min(16);
        unroll!(i < unrolled.min(8), { _mm256_storeu_si256(first.add(i), vector(4 * i)) });
        unroll!(i < unrolled.saturating_sub(8), {
            _mm256_storeu_si256(first.add(8 + i), vector(32 + 4 * i))
        });
        for i in unrolled..L::LEN / 4 {
            _mm256_storeu_si256(first.add(i), vector(4 * i));
        }
        out.assume_init()
    }
}

#[inline(always)]
unsafe fn load(limbs: &[u64]) -> __m256i {
    // SAFETY: the slice has the 32 bytes.
    unsafe { _mm256_loadu_si256(limbs[..4].as_ptr().cast()) }
}

/// A one in each lane that takes a carry, given by their top bits those that make one and those
/// that pass one on. A single addition of the masks ripples through all four.
#[inline(always)]
unsafe fn ripple(makes: __m256i, passes: __m256i, carry: &mut usize) -> __m256i {
    // SAFETY: the caller vouches for AVX2.
    unsafe {
        let makes = _mm256_movemask_pd(_mm256_castsi256_pd(makes)) as usize;
        let passes = _mm256_movemask_pd(_mm256_castsi256_pd(passes)) as usize;
        let sum = 2 * makes + passes + *carry;
        *carry = sum >> 4;
        load(&LANES[(sum ^ passes) & 15])
    }
}

#[inline(always)]
pub fn add_or_sub<const SUB: bool, L: Limbs>(_: Avx2, a: &L, b: &L) -> L {
    #[inline]
    #[target_feature(enable = "avx2")]
    unsafe fn kernel<const SUB: bool, L: Limbs>(a: &L, b: &L) -> L {
        // SAFETY: this function has AVX2.
        unsafe {
            let (top, mut carry) = (_mm256_set1_epi64x(i64::MIN), 0);
            from_vectors(
                #[inline(always)]
                |i| {
                    // With their top bits flipped, the signed comparison orders limbs.
                    let (x, y) = (load(&view(a)[i..]), load(&view(b)[i..]));
                    let z = if SUB { _mm256_sub_epi64(x, y) } else { _mm256_add_epi64(x, y) };
                    let (before, after) = (_mm256_xor_si256(x, top), _mm256_xor_si256(z, top));
                    if SUB {
                        let passes = _mm256_cmpeq_epi64(z, _mm256_setzero_si256());
                        let makes = _mm256_cmpgt_epi64(after, before);
                        _mm256_sub_epi64(z, ripple(makes, passes, &mut carry))
                    } else {
                        let passes = _mm256_cmpeq_epi64(z, _mm256_set1_epi64x(-1));
                        let makes = _mm256_cmpgt_epi64(before, after);
                        _mm256_add_epi64(z, ripple(makes, passes, &mut carry))
                    }
                },
            )
        }
    }
    // SAFETY: the token shows AVX2.
    unsafe { kernel::<SUB, L>(a, b) }
}
