//! Short operands, held in registers.

use super::limb::by_limb;
use super::step::{div_2by1, div_3by2, step};
use crate::limbs::arch::x86_64::cpu::FastDivide;
use crate::limbs::div;
use crate::limbs::div::knuth::top_pair;
use crate::limbs::mul::row;
use crate::limbs::shift::{left_into, right_into};
use crate::limbs::slice::{from_u128, resized, to_u128, trimmed};
use crate::limbs::word::split;
use crate::width::{Concat, Limbs, view, view_mut};
use core::arch::asm;
use crate::limbs::hint::cold_path;

/// Divides by `d ≥ 2^64` with one divide and no branch (Warren, "Hacker's Delight", section 9-5).
#[inline(always)]
fn pair_by_pair<L: Limbs>(_: FastDivide, a: u128, d: u128) -> (L, L) {
    let mut zeros = split(d).1;
    // SAFETY: the token shows LZCNT. The compiler would use `bsr`, which waits on its old result.
    unsafe { asm!("lzcnt {0}, {0}", inout(reg) zeros, options(pure, nomem, nostack)) };
    let top = !zeros & 63;
    // Halving `a` keeps the quotient in a limb. Dropping the low bits of `d` makes it at most one
    // too large.
    let (low, high) = split(a >> 1);
    let q = (div_2by1(low, high, (d >> 1 >> top) as u64).0 >> top).saturating_sub(1);
    let r = a - d * u128::from(q);
    let short = r >= d;
    (resized(&[q + u64::from(short)]), from_u128(if short { r - d } else { r }))
}

/// Fixed-size steps for a divisor of `N` limbs.
#[inline(always)]
fn in_registers<L: Limbs, const N: usize>(a: &L, divisor: &[u64]) -> (L, L) {
    let (mut d, mut u, mut r) = ([0; N], Concat(L::ZERO, 0u64), L::ZERO);
    let shift = divisor[N - 1].leading_zeros();
    left_into(&mut d, &divisor[..N], 0, shift);
    u.1 = left_into(view_mut(&mut u.0), view(a), 0, shift);
    let u = view_mut(&mut u);
    unroll!(i < L::LEN + 1 - N, {
        step(
            &mut u[L::LEN - N - i..],
            &d,
            #[inline(always)]
            |low, top| div_3by2(low, top, top_pair(&d)),
            row::sub_mul,
        );
    });
    right_into(view_mut(&mut r), &u[..N], 0, shift);
    (resized(&u[N..]), r)
}

/// The quotient, or the remainder if `REM`, for a divisor of `N` significant limbs.
#[inline(always)]
pub fn short<const REM: bool, L: Limbs, const N: usize>(cpu: FastDivide, a: &L, d: &L) -> L {
    let d = &view(d)[..N];
    let pick = pick::<REM, L>;
    if div::is_power_of_two(d) {
        cold_path();
        return pick(div::by_power_of_two(a, d));
    }
    if N == 1 {
        let mut q = L::ZERO;
        let r = by_limb(
            cpu,
            view_mut(&mut q),
            if L::LEN <= 4 { view(a) } else { trimmed(view(a)) },
            d[0],
        );
        return pick((q, resized(&[r])));
    }
    if L::LEN == 2 {
        return pick(pair_by_pair(cpu, to_u128(a), top_pair(d)));
    }
    if let Some(both) = if N == L::LEN { div::by_tiny_quotient(a, d) } else { None } {
        return pick(both);
    }
    pick(in_registers::<L, N>(a, d))
}

#[inline(always)]
pub fn pick<const REM: bool, L>((q, r): (L, L)) -> L {
    if REM { r } else { q }
}
