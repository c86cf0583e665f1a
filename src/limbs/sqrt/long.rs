//! Roots of more than two limbs, which grow a limb at a time, as in long division.

use super::short::of_four_limbs;
use crate::limbs::add::{self, add_assign, propagate, sub_assign};
use crate::limbs::backend::{self, widening_mul};
use crate::limbs::div::reciprocal::{self, div_3by2};
use crate::limbs::mul::{self};
use crate::limbs::slice::{part_mut, tail, tail_mut};
use crate::limbs::{div::knuth::top_pair, mode::Minus, shift::left_into, word::split};
use crate::width::view;

/// Writes the root of `a`, given `rest = a × B / 2`, where `a` has twice the limbs of `root` and
/// one of its top two bits set. It skips the products below limb `cut` of `rest`, and returns
/// whether the root is certain all the same.
#[inline(never)]
pub const fn by_limbs(root: &mut [u64], rest: &mut [u64], cut: usize) -> bool {
    let n = root.len();
    let mut top = [0; 5];
    left_into(&mut top, tail(rest, 2 * n - 4), 0, 1);
    (root[n - 2], root[n - 1]) = split(of_four_limbs(&[top[1], top[2], top[3], top[4]]));
    let square = mul::square(&[root[n - 2], root[n - 1]]);
    top[4] = left_into(&mut top, view(&square), 0, 63);
    sub_assign(tail_mut(rest, 2 * n - 4), &top);

    let (d, v) = (top_pair(root), reciprocal::of_top(root));
    let mut p = n - 2;
    while p > 0 {
        p -= 1;
        // A new limb `q` below the root `known` takes `q × known × B² + q² × B / 2` from the
        // window.
        let known = tail(root, p + 1);
        let window = part_mut(rest, 2 * p, known.len() + 3);
        let last = window.len() - 1;
        let mut q = if top_pair(window) >= d {
            u64::MAX
        } else {
            div_3by2(window[last - 2], top_pair(window), d, v).0
        };
        let skipped = cut.saturating_sub(2 * p + 2);
        let borrow = backend::submul_1(tail_mut(window, 2 + skipped), tail(known, skipped), q);
        window[last] = window[last].wrapping_sub(borrow);
        if skipped == 0 {
            let borrow = add::chain::<Minus>(window, &times_half_limb(widening_mul(q, q)), false);
            propagate::<Minus>(tail_mut(window, 3), borrow as u64);
        }
        // The estimate is never too small, and a remainder that is not negative clears the top
        // limb.
        while window[last] != 0 {
            if cut > 0 {
                return false;
            }
            add_assign(tail_mut(window, 2), known);
            add_assign(window, &times_half_limb(2 * q as u128 - 1));
            q -= 1;
        }
        root[p] = q;
    }
    // Each step skipped less than two units of the remainder's top limb.
    cut == 0 || rest[n] >= 2 * n as u64
}

/// `x × B / 2`.
#[inline(always)]
const fn times_half_limb(x: u128) -> [u64; 3] {
    [(x as u64) << 63, (x >> 1) as u64, (x >> 65) as u64]
}
