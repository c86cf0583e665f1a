//! The precompile for modular products of 256 bits that SP1 and risc0 both have.
#![allow(unsafe_code)]

pub use super::processor::*;

use super::processor;
use crate::limbs::mode::{Minus, Timing, VariableTime};
use crate::limbs::modular::pow::power;
use crate::limbs::modular::{ExponentBits, Reduction, Ring};
use crate::limbs::slice::{fits, resized};
use crate::limbs::{backend::tuning::POWER_TABLE, ct, div, modular::crandall::Crandall};
use crate::width::{Limbs, view};
use core::mem::MaybeUninit;

#[derive(Clone, Copy)]
pub struct Precompile;

pub const fn reduction<L: Limbs>(fold: Option<Crandall>) -> Reduction {
    if L::LEN == 4 { Reduction::Precompile(Precompile) } else { processor::reduction::<L>(fold) }
}

#[inline(always)]
pub fn mul_mod<T: Timing, L: Limbs, R: Ring<L>>(ring: &R, a: &L, b: Option<&L>) -> L {
    if const { matches!(R::REDUCTION, Reduction::Precompile(_)) } {
        product::<T, L>(a, b.unwrap_or(a), ring.limbs())
    } else {
        processor::mul_mod::<T, L, R>(ring, a, b)
    }
}

#[inline(always)]
pub fn try_pow_mod<L: Limbs>(x: &mut L, exponent: ExponentBits<'_>, m: &L) -> bool {
    if !fits(m, 4) {
        return false;
    }
    let [mut base, m] = [&div::remainder(x, m), m].map(|x| resized::<[u64; 4]>(view(x)));
    power(&mut base, exponent, &mut [0; 4 * POWER_TABLE], &mut |x, run| {
        run.on::<[u64; 4]>(x, |a, b| product::<VariableTime, _>(a, b.unwrap_or(a), &m))
    });
    *x = resized(&base);
    true
}

/// `a × b mod m`, for `a, b < m`: the circuits are only complete for a quotient of 256 bits.
#[inline(always)]
fn product<T: Timing, L: Limbs>(a: &L, b: &L, m: &[u64]) -> L {
    // SP1 declares arrays of `u64`, and risc0 of `u32`. Both are little-endian.
    unsafe extern "C" {
        fn sys_bigint(result: *mut u64, op: usize, x: *const u64, y: *const u64, m: *const u64);
    }
    const MULTIPLY: usize = 0;
    assert!(L::LEN == 4 && m.len() == 4);
    let (mut result, x, y) = (MaybeUninit::<L>::uninit(), view(a).as_ptr(), view(b).as_ptr());
    // SAFETY: each pointer is to 32 bytes that are aligned to 8, and the call fills `result`.
    let result = unsafe {
        sys_bigint(result.as_mut_ptr().cast(), MULTIPLY, x, y, m.as_ptr());
        result.assume_init()
    };
    // The prover chooses the result, and the circuit may only prove that it is congruent.
    let m = &resized(m);
    let is_reduced = if T::IS_CONSTANT {
        ct::carrying::<Minus, L>(&result, m).1 == 1
    } else {
        less(&result, m, 0)
    };
    assert!(is_reduced, "the precompile's product is not below the modulus");
    result
}
