//! Division on the divide instruction.
//!
//! A few quotient limbs are cheaper to divide out than a reciprocal is to find. For more, one
//! divide gives the reciprocal. The steps around each estimate are those of the portable code.

mod limb;
mod long;
mod short;
mod step;
#[cfg(test)]
mod tests;

use crate::limbs::arch::x86_64::cpu::FastDivide;
use crate::limbs::div;
use crate::limbs::div::prepared::Prepared;
use crate::limbs::slice::{copy, trimmed};
use crate::width::{Limbs, view, view_mut};
use core::mem::MaybeUninit;
use limb::{by_limb, folded, keep_remainder};
use long::{by_normalized, long};
use short::{pick, short};

/// The quotient, or the remainder if `REM`.
#[inline(always)]
pub fn divide<const REM: bool, L: Limbs>(cpu: FastDivide, a: &L, d: &L) -> L {
    if const { L::LEN == 2 } {
        // Two limbs take too few instructions to pay for a call.
        return if view(d)[1] == 0 {
            short::<REM, L, 1>(cpu, a, d)
        } else {
            short::<REM, L, 2>(cpu, a, d)
        };
    }
    let mut out = MaybeUninit::uninit();
    // SAFETY: the token shows AVX2, BMI1, BMI2 and LZCNT, and each arm of `by_length` writes `out`.
    unsafe {
        by_length::<REM, L>(cpu, &mut out, a, d);
        out.assume_init()
    }
}

/// Writes the quotient, or the remainder if `REM`. Writing in place spares a wide result a copy.
#[inline]
#[target_feature(enable = "avx2,bmi1,bmi2,lzcnt")]
unsafe fn by_length<const REM: bool, L: Limbs>(cpu: FastDivide, out: &mut MaybeUninit<L>, a: &L, d: &L) {
    let limbs = trimmed(view(d));
    match limbs.len() {
        1 if const { L::LEN <= 8 } => _ = out.write(short::<REM, L, 1>(cpu, a, d)),
        2 if const { L::LEN >= 2 && L::LEN <= 8 } => _ = out.write(short::<REM, L, 2>(cpu, a, d)),
        3 if const { L::LEN >= 3 && L::LEN <= 8 } => _ = out.write(short::<REM, L, 3>(cpu, a, d)),
        4 if const { L::LEN >= 4 && L::LEN <= 8 } => _ = out.write(short::<REM, L, 4>(cpu, a, d)),
        _ if const { L::LEN <= 4 } => _ = out.write(L::ZERO),
        _ if div::is_power_of_two(limbs) => {
            _ = out.write(pick::<REM, L>(div::by_power_of_two(a, limbs)))
        }
        _ => long::<REM, L>(cpu, view_mut(out.write(L::ZERO)), trimmed(view(a)), limbs),
    }
}

/// The quotient, or the remainder if `REM`, for a prepared divisor.
#[inline(always)]
pub fn by_prepared<const REM: bool, L: Limbs>(cpu: FastDivide, a: &L, d: &Prepared<L>) -> L {
    #[inline]
    #[target_feature(enable = "avx2,bmi1,bmi2,lzcnt")]
    unsafe fn kernel<const REM: bool, L: Limbs>(
        cpu: FastDivide,
        out: &mut MaybeUninit<L>,
        whole: &L,
        prepared: &Prepared<L>,
    ) {
        if const { L::LEN <= 4 } {
            out.write(pick::<REM, L>(prepared.div_rem(whole)));
            return;
        }
        let (a, d, out) =
            (trimmed(view(whole)), prepared.normalized(), view_mut(out.write(L::ZERO)));
        match *d.limbs {
            _ if a.len() < d.len => copy(out, if REM { a } else { &[] }),
            [limb] => {
                let r = if a.len() > 1 {
                    folded(cpu, out, a, limb, d.reciprocal, d.shift)
                } else {
                    by_limb(cpu, out, a, limb >> d.shift)
                };
                keep_remainder::<REM>(out, r);
            }
            _ => by_normalized::<REM, L>(cpu, out, a, &d, true),
        }
    }
    if const { L::LEN <= 8 } && d.normalized().len == 1 {
        return pick::<REM, L>(limb::stepwise(a, &d.normalized()));
    }
    let mut out = MaybeUninit::uninit();
    // SAFETY: the token shows AVX2, BMI1, BMI2 and LZCNT, and `kernel` writes `out` on every path.
    unsafe {
        kernel::<REM, L>(cpu, &mut out, a, d);
        out.assume_init()
    }
}
