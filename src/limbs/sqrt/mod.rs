//! Square roots: normalizes the operand, and picks a method for its length.

mod long;
mod short;
#[cfg(test)]
mod tests;

use super::shift::{self, left_into};
use super::slice::{from_u128, head_mut, part, resized, tail_mut, to_u128};
use crate::limbs::backend::tuning::TRUNCATED_ROOT;
use crate::limbs::backend::{bit_length, reaches, shl_128, shr_128};
use crate::width::{Concat, Limbs, view, view_mut};
use long::by_limbs;
use short::{of_four_limbs, of_limb, of_two_limbs};

/// The root, rounded down.
#[inline]
pub const fn sqrt<L: Limbs>(a: &L) -> L {
    let bits = bit_length(a);
    // Shifting by an even amount until one of the top two bits is set shifts the root by half.
    if bits <= 64 {
        let half = (64 - bits) / 2;
        return resized(&[if bits == 0 { 0 } else { of_limb(view(a)[0] << (2 * half)) >> half }]);
    }
    if const { L::LEN <= 2 } || bits <= 128 {
        let half = (128 - bits) / 2;
        return resized(&[of_two_limbs(shl_128(to_u128(a), 2 * half)) >> half]);
    }
    if const { L::LEN <= 4 } || bits <= 256 {
        let half = (256 - bits) / 2;
        return from_u128(shr_128(of_four_limbs(&shift::left(&resized(view(a)), 2 * half)), half));
    }
    let n = bits.div_ceil(128) as usize;
    let half = (n as u32 * 128 - bits) / 2;
    let mut root = L::ZERO;
    // Skipping the products below limb `n − 1` halves the work, and nearly always gives the root.
    let mut cut = if reaches(n, TRUNCATED_ROOT) { n - 1 } else { 0 };
    loop {
        // The work is on `a × B / 2`: with the remainder halved, the root itself is the divisor.
        let (mut work, shift) = (Concat(L::ZERO, [0u64; 4]), 2 * half + 63);
        let (start, len) = (shift as usize / 64, bits.div_ceil(64) as usize);
        let rest = view_mut(&mut work);
        rest[start + len] = left_into(tail_mut(rest, start), part(view(a), 0, len), 0, shift % 64);
        if by_limbs(head_mut(view_mut(&mut root), n), head_mut(rest, 2 * n + 1), cut) {
            return shift::right(&root, half, 0);
        }
        cut = 0;
    }
}
