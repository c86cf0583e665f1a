//! Division: picks a path from the divisor. No divisor here is zero.

pub mod knuth;
pub mod prepared;
pub mod reciprocal;
pub mod small;
#[cfg(test)]
mod tests;
pub mod truncated;

use super::mul::row;
use super::slice::{from_u128, head, is_zero, resized, significant, to_u128, trimmed};
use super::{COMPACT, shift, unrolled};
use crate::width::{Limbs, view, view_mut};
use prepared::{Normalized, Prepared, is_short, top_reciprocal};

/// The quotient and the remainder.
#[inline]
pub const fn div_rem<L: Limbs>(a: &L, d: &L) -> (L, L) {
    if const { unrolled::<L>(1) } {
        let (a, d) = (view(a)[0], view(d)[0]);
        return (resized(&[a / d]), resized(&[a % d]));
    }
    if const { unrolled::<L>(2) } {
        let (a, d) = (to_u128(a), to_u128(d));
        if d.is_power_of_two() {
            return (from_u128(a >> d.trailing_zeros()), from_u128(a & (d - 1)));
        }
        return (from_u128(a / d), from_u128(a % d));
    }
    if const { unrolled::<L>(4) } {
        // A constant length in each arm turns the steps into straight-line code.
        return match significant(view(d)) {
            1 => by_length(a, head(view(d), 1)),
            2 => by_length(a, head(view(d), 2)),
            3 => by_length(a, head(view(d), 3)),
            _ => by_length(a, view(d)),
        };
    }
    by_length(a, trimmed(view(d)))
}

#[inline(always)]
const fn by_length<L: Limbs>(a: &L, d: &[u64]) -> (L, L) {
    if !COMPACT {
        if is_power_of_two(d) {
            return by_power_of_two(a, d);
        }
        if d.len() == 1 && d[0] >> 32 == 0 && (L::LEN <= 4 || significant(view(a)) <= 4) {
            let mut q = L::ZERO;
            let r = small::by_half_limb(
                view_mut(&mut q),
                head(view(a), super::word::min(L::LEN, 4)),
                d[0],
            );
            return (q, resized(&[r]));
        }
        if let Some(both) = if d.len() == L::LEN { by_tiny_quotient(a, d) } else { None } {
            return both;
        }
    }
    Prepared::<L>::new(d).div_rem(a)
}

/// Whether `d`, whose top limb is not zero, is a power of two.
#[inline(always)]
pub const fn is_power_of_two(d: &[u64]) -> bool {
    let top = d[d.len() - 1];
    top & top.wrapping_sub(1) == 0 && is_zero(head(d, d.len() - 1))
}

#[inline]
pub const fn by_power_of_two<L: Limbs>(a: &L, d: &[u64]) -> (L, L) {
    let top = d.len() - 1;
    let mut r: L = resized(head(view(a), d.len()));
    view_mut(&mut r)[top] &= d[top] - 1;
    (shift::right(a, top as u32 * 64 + d[top].trailing_zeros(), 0), r)
}

/// The quotient of two numbers of one length, if their top limbs settle it. The lower limbs of the
/// divisor take less than `q` from the top limb's remainder.
#[inline(always)]
pub const fn tiny_quotient(a_top: u64, d_top: u64) -> Option<u64> {
    let q = a_top / d_top;
    if a_top % d_top >= q { Some(q) } else { None }
}

/// The quotient and the remainder for a divisor of the full width, if the top limbs settle them.
#[inline(always)]
pub const fn by_tiny_quotient<L: Limbs>(a: &L, d: &[u64]) -> Option<(L, L)> {
    let Some(q) = tiny_quotient(view(a)[L::LEN - 1], d[L::LEN - 1]) else { return None };
    let mut r = *a;
    row::sub_mul(view_mut(&mut r), d, q);
    Some((resized(&[q]), r))
}

/// The quotient alone, which long divisors give for less work.
#[inline]
pub const fn quotient<L: Limbs>(a: &L, d: &L) -> L {
    if const { !COMPACT && L::LEN > 4 } {
        let mut q = L::ZERO;
        let (top_a, top_d) = (trimmed(view(a)), trimmed(view(d)));
        if is_settled_by_top(view_mut(&mut q), top_a, top_d) {
            return q;
        }
        if truncated::applies(top_a.len(), top_d.len())
            && !is_power_of_two(top_d)
            && !is_short::<L>(top_d.len())
        {
            let (mut scratch, len, shift) =
                (L::ZERO, top_d.len(), top_d[top_d.len() - 1].leading_zeros());
            let limbs = truncated::divisor(view_mut(&mut scratch), top_d, top_a.len(), shift);
            let d = Normalized { limbs, len, shift, reciprocal: top_reciprocal(limbs) };
            if truncated::divide::<L>(view_mut(&mut q), top_a, &d) {
                return q;
            }
        }
    }
    div_rem(a, d).0
}

/// Whether the lengths and top limbs alone give the quotient. If so, it is written to a zero `q`.
#[inline(always)]
pub const fn is_settled_by_top(q: &mut [u64], a: &[u64], d: &[u64]) -> bool {
    if let Some(limb) = if a.len() == d.len() { tiny_quotient(a[a.len() - 1], d[d.len() - 1]) } else { None } {
        q[0] = limb;
        return true;
    }
    a.len() < d.len()
}

/// The quotient and the remainder of a double-width `a`.
pub const fn div_rem_double<L: Limbs>(a: &[L; 2], d: &L) -> ([L; 2], L) {
    double(a, d)
}

/// The remainder of a double-width `a`.
#[inline]
pub const fn rem_double<L: Limbs>(a: &[L; 2], d: &L) -> L {
    if const { unrolled::<L>(8) } { double(a, d).1 } else { div_rem_double(a, d).1 }
}

#[inline(always)]
const fn double<L: Limbs>(a: &[L; 2], d: &L) -> ([L; 2], L) {
    // Most moduli fill their type, and then the length is a constant.
    if const { unrolled::<L>(8) } && view(d)[L::LEN - 1] != 0 {
        // On x86-64 the compiler's division is one instruction, and the only way to it from a
        // `const fn`. Where that is slow it costs some 50 cycles more than Newton's steps, once.
        const DIVIDE: bool = cfg!(all(target_arch = "x86_64", not(gint_portable)));
        return Prepared::<L>::with_reciprocal::<DIVIDE>(view(d)).div_rem(a);
    }
    Prepared::<L>::new(trimmed(view(d))).div_rem(a)
}
