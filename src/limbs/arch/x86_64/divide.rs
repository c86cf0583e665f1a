//! The processor's divide, under the names of its portable twins in `div/hardware.rs`.

use super::cpu;
use crate::limbs::div::fold::Fold;
pub use crate::limbs::div::hardware::words;
use crate::limbs::thresholds::{QUICK_DIVIDE, RECIPROCAL};
use core::arch::asm;
pub use {div_2by1 as by_any_limb, div_2by1 as div_2by1_inline};

pub const INLINE_STEP: bool = true;

/// Whether so many steps by one limb are quicker on the divide than on a reciprocal, which may be known already.
#[inline(always)]
pub fn beats_reciprocal(steps: usize, is_known: bool) -> bool {
    !is_known && steps < RECIPROCAL || steps <= QUICK_DIVIDE && cpu::has_quick_divide()
}

/// Divides `(high, low)` by any `d > high`.
#[inline(always)]
pub fn div_2by1(low: u64, high: u64, d: u64) -> (u64, u64) {
    debug_assert!(high < d);
    let (q, r);
    // SAFETY: it touches only these registers. With `high < d` it cannot trap, and as it is not
    // marked pure, it is never moved ahead of the checks that ensure so.
    unsafe {
        asm!("div {}", in(reg) d, inout("rax") low => q, inout("rdx") high => r, options(nomem, nostack));
    }
    (q, r)
}

/// Takes all further limbs of `q`, and leaves the quotient two places above each.
///
/// `i` counts down the limbs. The remainder's carry stays in the flag for both its uses: to take `d` off, and as a unit
/// of the quotient. `t` gathers what the middle limb of the quotient carries into `upper`. A carry out of that is rare,
/// and the last loop passes it on.
#[inline(always)]
pub fn fold_steps(fold: &mut Fold, q: &mut [u64]) {
    assert!(q.len() > 2);
    // SAFETY: `i` runs from `len − 3` to 0, and the last loop stops at the end of `q`.
    unsafe {
        asm!(
            "2:",
            "mov rax, {k}", "mul {high}",
            "add rax, [{q} + 8 * {i}]", "adc rdx, {low}",
            "mov {low}, rax", "mov rax, {high}",
            "lea {high}, [rdx + {negated}]", "cmovnc {high}, rdx",
            "adc {lower}, rax", "sbb {t}, {t}",
            "mul {v}",
            "add {lower}, rdx", "sbb {t}, 0", "neg {t}",
            "add {upper}, {t}", "mov [{q} + 8 * {i} + 16], {upper}",
            "mov {upper}, {lower}", "mov {lower}, rax",
            "jc 4f",
            "3:",
            "dec {i}", "jns 2b", "jmp 6f",
            "4:",
            "mov {t}, {i}",
            "5:",
            "inc {t}", "cmp {t}, {last}", "jg 3b",
            "add qword ptr [{q} + 8 * {t} + 16], 1", "jc 5b", "jmp 3b",
            "6:",
            q = in(reg) q.as_mut_ptr(), i = inout(reg) q.len() - 3 => _, last = in(reg) q.len() - 3,
            k = in(reg) fold.k, v = in(reg) fold.v, negated = in(reg) fold.d.wrapping_neg(),
            high = inout(reg) fold.high, low = inout(reg) fold.low,
            upper = inout(reg) fold.upper, lower = inout(reg) fold.lower,
            t = out(reg) _, out("rax") _, out("rdx") _, options(nostack),
        );
    }
}
