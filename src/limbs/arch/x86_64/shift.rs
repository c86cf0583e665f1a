//! Shifts of three or four limbs in registers: a double shift for each limb, and then conditional
//! moves by one limb and by two. A `const fn` cannot keep those moves from becoming branches.

use crate::limbs::shift::{left_into, right_into};
use crate::limbs::slice::resized;
use crate::width::{Limbs, view};
use core::hint::select_unpredictable;


#[inline(always)]
fn select(condition: bool, yes: [u64; 4], no: [u64; 4]) -> [u64; 4] {
    core::array::from_fn(|i| select_unpredictable(condition, yes[i], no[i]))
}

/// `a << shift`, for a shift below the width.
#[inline(always)]
pub fn left<L: Limbs>(a: &L, shift: u32) -> L {
    let mut x = [0; 4];
    left_into(&mut x, view(a), 0, shift % 64);
    let x = select(shift & 64 != 0, [0, x[0], x[1], x[2]], x);
    resized(&select(shift & 128 != 0, [0, 0, x[0], x[1]], x))
}

/// `a >> shift`, for a shift below the width, with copies of `fill` entering.
#[inline(always)]
pub fn right<L: Limbs>(a: &L, shift: u32, fill: u64) -> L {
    let mut x = [fill; 4];
    right_into(&mut x, view(a), fill, shift % 64);
    let x = select(shift & 64 != 0, [x[1], x[2], x[3], fill], x);
    resized(&select(shift & 128 != 0, [x[2], x[3], fill, fill], x))
}
