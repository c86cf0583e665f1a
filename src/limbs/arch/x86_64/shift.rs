//! Shifts of three or four limbs in registers: a double shift for each limb, and then conditional
//! moves by one limb and by two. A `const fn` cannot keep those moves from becoming branches.

use crate::limbs::slice::{limb, resized};
use crate::limbs::word::join;
use crate::width::{Limbs, view};
use core::hint::{cold_path, select_unpredictable};

#[inline(always)]
fn select(condition: bool, yes: [u64; 4], no: [u64; 4]) -> [u64; 4] {
    core::array::from_fn(|i| select_unpredictable(condition, yes[i], no[i]))
}

/// `a << shift`, for any shift.
#[inline(always)]
pub fn left<L: Limbs>(a: &L, shift: u32) -> L {
    if shift >= 256 {
        cold_path();
        return L::ZERO;
    }
    let a = view(a);
    let pair = |i: usize| join(if i > 0 { a[i - 1] } else { 0 }, limb(a, i));
    let x: [u64; 4] = core::array::from_fn(|i| (pair(i) << (shift % 64) >> 64) as u64);
    let x = select(shift & 64 != 0, [0, x[0], x[1], x[2]], x);
    resized(&select(shift & 128 != 0, [0, 0, x[0], x[1]], x))
}

/// `a >> shift`, for any shift, with copies of `fill` entering.
#[inline(always)]
pub fn right<L: Limbs>(a: &L, shift: u32, fill: u64) -> L {
    if shift >= 256 {
        cold_path();
        return resized(&[fill; 4]);
    }
    let at = |i: usize| view(a).get(i).copied().unwrap_or(fill);
    let x: [u64; 4] = core::array::from_fn(|i| (join(at(i), at(i + 1)) >> (shift % 64)) as u64);
    let x = select(shift & 64 != 0, [x[1], x[2], x[3], fill], x);
    resized(&select(shift & 128 != 0, [x[2], x[3], fill, fill], x))
}
