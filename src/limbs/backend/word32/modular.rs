//! Picks the code that works on a modulus. That on words never branches on a value, so public
//! values and secrets share it.

use super::{CARRY_FLAG, LONG_MULTIPLY, any_length, registers, tuning::SHORT_RING};
use crate::limbs::backend::{COMPACT, narrow};
use crate::limbs::mode::{ConstantTime, Sign, Timing};
use crate::limbs::modular::{Reduction, Ring};
use crate::limbs::{modular::crandall::Crandall, modular::pow::Run};
use crate::width::{Limbs, view, view_mut};

/// The kernels read a limb as two words, the low one first.
const HAS_WORDS: bool = cfg!(target_endian = "little");

/// With no carry flag, public values keep to the code on limbs, whose sums skip half the steps.
const fn prefers_words<T: Timing>() -> bool {
    HAS_WORDS && (T::IS_CONSTANT || CARRY_FLAG || COMPACT)
}

/// Eight words fit the registers. A zkVM pays only for steps, and those on limbs are the fewest.
const fn in_registers<T: Timing, L: Limbs>() -> bool {
    L::LEN == 4 && prefers_words::<T>() && !cfg!(target_os = "zkvm")
}

/// A few small loops serve every other length, at every `opt-level`.
const fn in_loops<T: Timing, L: Limbs>() -> bool {
    match L::LEN {
        ..4 => HAS_WORDS && (COMPACT || T::IS_CONSTANT && !LONG_MULTIPLY),
        4 => false,
        _ => prefers_words::<T>() || HAS_WORDS && L::LEN > SHORT_RING,
    }
}

const fn on_words<T: Timing, L: Limbs>() -> bool {
    in_registers::<T, L>() || in_loops::<T, L>()
}

/// The folds on words take a shorter `c` than that on limbs does.
pub const fn reduction<L: Limbs>(fold: Option<Crandall>) -> Reduction {
    let folds = match fold {
        Some(Crandall { c, spare }) if in_registers::<ConstantTime, L>() => {
            spare < 32 && c << spare >> 47 == 0
        }
        Some(Crandall { c, spare }) if in_loops::<ConstantTime, L>() => {
            c >> 32 == 0 && (c + 1) << (spare % 32) >> 32 == 0
        }
        _ => fold.is_some(),
    };
    if folds { Reduction::Crandall } else { Reduction::Montgomery }
}

#[inline(always)]
pub fn sum_mod<T: Timing, S: Sign, L: Limbs>(ring: &impl Ring<L>, a: &L, b: &L) -> L {
    if const { in_registers::<T, L>() } {
        registers::sum::<S, L>(ring, a, b)
    } else if const { in_loops::<T, L>() } {
        any_length::sum::<S, L>(ring, a, b)
    } else {
        narrow::sum_mod::<T, S, L>(ring, a, b)
    }
}

#[inline(always)]
pub fn mul_mod<T: Timing, L: Limbs, R: Ring<L>>(ring: &R, a: &L, b: Option<&L>) -> L {
    if const { in_registers::<T, L>() } {
        registers::mul(ring, a, b)
    } else if const { in_loops::<T, L>() } {
        any_length::mul(ring, a, b)
    } else {
        narrow::mul_mod::<T, L, R>(ring, a, b)
    }
}

#[inline(always)]
pub fn mul_small_mod<T: Timing, L: Limbs, R: Ring<L>>(ring: &R, a: &L, k: u32) -> L {
    if const { in_registers::<T, L>() } {
        registers::mul_small(ring, a, k)
    } else if const { in_loops::<T, L>() } {
        any_length::mul_small(ring, a, k)
    } else {
        narrow::mul_small_mod::<T, L, R>(ring, a, k)
    }
}

#[inline(always)]
pub fn mul_mod_out_of_line<T: Timing, L: Limbs, R: Ring<L>>(ring: &R, a: &L, b: &L) -> L {
    if const { on_words::<T, L>() } {
        return ring.mul::<T>(a, Some(b));
    }
    narrow::mul_mod_out_of_line::<T, L, R>(ring, a, b)
}

#[inline(always)]
pub fn sum_of_products_mod<T: Timing, L: Limbs, R: Ring<L>>(ring: &R, pairs: &[[&L; 2]]) -> L {
    if const { on_words::<T, L>() } {
        return ring.sum_each_product::<T>(pairs);
    }
    narrow::sum_of_products_mod::<T, L, R>(ring, pairs)
}

/// Only a short power comes here, so a build for size saves the code of a square.
#[inline(always)]
pub fn mul_mod_assign<T: Timing, L: Limbs>(ring: &impl Ring<L>, x: &mut L, factor: Option<&L>) {
    if const { in_loops::<T, L>() } {
        return any_length::mul_assign::<{ !COMPACT }, L>(ring, view_mut(x), factor.map(view));
    }
    narrow::mul_mod_assign::<T, L>(ring, x, factor);
}

#[inline(always)]
pub fn run_mod<T: Timing, L: Limbs>(ring: &impl Ring<L>, x: &mut [u64], run: Run<'_>) {
    const SQUARES: bool = true;
    if const { in_loops::<T, L>() } {
        return run.each(|factor| any_length::mul_assign::<SQUARES, L>(ring, x, factor));
    }
    narrow::run_mod::<T, L>(ring, x, run);
}

#[inline(always)]
pub fn mul_mod_n(x: &mut [u64], factor: Option<&[u64]>, m: (&[u64], u64), scratch: &mut [u64]) {
    if HAS_WORDS {
        any_length::mul_mod_n(x, factor, m, scratch)
    } else {
        narrow::mul_mod_n(x, factor, m, scratch)
    }
}
