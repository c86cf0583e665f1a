//! The precompile for modular products that SP1 and risc0 both have. Only their guests call it.
#![allow(unsafe_code)]

use crate::limbs::cmp::less;
use crate::limbs::ct;
use crate::width::{Limbs, view};
use core::mem::MaybeUninit;

/// `a × b mod m`, for `a, b < m`: the circuits are only complete for a quotient of 256 bits.
#[inline(always)]
pub fn product<const SECRET: bool, L: Limbs>(a: &L, b: &L, m: &[u64]) -> L {
    // SP1 declares arrays of `u64` and risc0 of `u32`. Both are little-endian, and `op` is a register.
    unsafe extern "C" {
        fn sys_bigint(
            result: *mut u64,
            op: usize,
            x: *const u64,
            y: *const u64,
            modulus: *const u64,
        );
    }
    const MULTIPLY: usize = 0;
    assert!(L::LEN == 4 && m.len() == 4);
    let mut result = MaybeUninit::<L>::uninit();
    // SAFETY: each pointer is to 32 bytes that are aligned to 8, and the call fills `result`.
    let result = unsafe {
        sys_bigint(
            result.as_mut_ptr().cast(),
            MULTIPLY,
            view(a).as_ptr(),
            view(b).as_ptr(),
            m.as_ptr(),
        );
        result.assume_init()
    };
    // The prover chooses the result, and the circuit may only prove that it is congruent.
    let m = &crate::limbs::slice::resized(m);
    let is_reduced =
        if SECRET { ct::carrying::<true, L>(&result, m).1 == 1 } else { less(&result, m, 0) };
    assert!(is_reduced, "the precompile's product is not below the modulus");
    result
}
