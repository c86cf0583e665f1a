//! The instruction that divides two limbs by one.

use super::cpu::has_quick_divide;
use crate::limbs::backend::generic::{corrected_quotient, top_limbs};
use crate::limbs::slice::{above, from_u128, resized, to_u128};
use crate::limbs::word::{join, mask};
use crate::width::{Limbs, view};

/// Takes two limbs by two, and four by one, which are most of the divisions that programs make.
#[cfg_attr(gint_optimized, inline(always))]
pub fn try_divide<A: Limbs, L: Limbs>(a: &A, d: &L) -> Option<(A, L)> {
    if A::LEN > 8 && above(a, 4) != 0 {
        return None;
    }
    let (x, [d0, d1]) = (resized::<[u64; 4]>(view(a)), resized::<[u64; 2]>(view(d)));
    let is_short = above(a, 2) | above(d, 2) == 0;
    if A::LEN == 2 && L::LEN == 1 && (d0 < 256 || d0.is_power_of_two()) {
        // A native divisor is often a constant, and by many of these the compiler needs no divide.
        return Some((from_u128(to_u128(a) / d0 as u128), from_u128(to_u128(a) % d0 as u128)));
    }
    if is_short && d1 != 0 {
        let (low, high, top) = top_limbs(to_u128(a), to_u128(d));
        let (q, r) = corrected_quotient(div(low, high, top).0, to_u128(a), to_u128(d));
        return Some((from_u128(q), from_u128(r)));
    }
    // A quotient limb that is zero at the top takes no step.
    let start = |top: u64| if top < d0 { (0, top) } else { div(top, 0, d0) };
    let mut q = [0; 4];
    let mut r;
    if is_short {
        (q[1], r) = start(x[1]);
    } else if above(a, 4) | above(d, 1) == 0 && has_quick_divide() {
        (q[3], r) = start(x[3]);
        (q[2], r) = if r == 0 { start(x[2]) } else { div(x[2], r, d0) };
        (q[1], r) = div(x[1], r, d0);
    } else {
        return None;
    }
    (q[0], r) = div(x[0], r, d0);
    Some((resized(&q), resized(&[r])))
}

/// Divides `(high, low)` by any `d > high`.
#[inline(always)]
fn div(low: u64, high: u64, d: u64) -> (u64, u64) {
    debug_assert!(high < d);
    let (q, r);
    // SAFETY: it touches only these registers. With `high < d` it cannot trap, and as it is not
    // marked pure, it is never moved ahead of the checks that ensure so.
    unsafe {
        core::arch::asm!("div {}", in(reg) d, inout("rax") low => q, inout("rdx") high => r,
            options(nomem, nostack));
    }
    (q, r)
}

/// The compiler first tests whether both fit 32 bits, which is unpredictable. Shifting such
/// operands up makes that test always fail.
#[inline(always)]
pub const fn div_1by1(a: u64, d: u64) -> (u64, u64) {
    let up = 32 & mask((a | d) >> 32 == 0);
    ((a << up) / (d << up), ((a << up) % (d << up)) >> up)
}

/// A `const fn` reaches the instruction through the compiler's routine for `u128`.
#[inline(always)]
pub const fn div_2by1(low: u64, high: u64, d: u64) -> (u64, u64) {
    debug_assert!(high < d);
    let q = (join(low, high) / d as u128) as u64;
    (q, low.wrapping_sub(q.wrapping_mul(d)))
}

#[inline(always)]
pub const fn div_2by2<D: Limbs>(a: u128, d: u128) -> (u128, u128) {
    debug_assert!(D::LEN > 1 || d >> 64 == 0);
    if (a | d) >> 64 == 0 {
        let (q, r) = div_1by1(a as u64, d as u64);
        return (q as u128, r as u128);
    }
    (a / d, a % d)
}
