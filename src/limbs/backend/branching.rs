//! For a machine on which a branch is cheap beside the work on a limb, as it has no carry flag or
//! no wide product. These kernels skip what they can.

pub use super::generic::*;
pub use crate::limbs::cmp::{from_the_top as less, order as cmp};
pub use crate::limbs::mul::basecase::addmul_step;

use super::generic;
use crate::limbs::mode::{Minus, Plus, Timing};
use crate::limbs::slice::{self, tail};
use crate::limbs::{add::wrapping, backend, modular::Params, shift::shifted};
use crate::width::{Limbs, view, view_mut};

pub mod tuning {
    pub use super::generic::tuning::*;

    pub const DENSE: usize = 2;
}

#[inline(always)]
pub const fn hide_modulus(m: &[u64]) -> &[u64] {
    m
}

#[inline(always)]
pub const fn negate_if<L: Limbs>(a: &L, negate: bool) -> L {
    if negate { wrapping::<Minus, L>(&L::ZERO, a) } else { *a }
}

#[inline(always)]
pub const fn add_if<L: Limbs>(a: &L, b: &L, condition: bool) -> L {
    if condition { wrapping::<Plus, L>(a, b) } else { *a }
}

#[inline(always)]
pub const fn reduce_once<L: Limbs>(a: &L, carry: bool, m: &L) -> L {
    if carry || !backend::less(a, m, 0) { wrapping::<Minus, L>(a, m) } else { *a }
}

#[inline(always)]
pub fn reduce_mod<T: Timing, L: Limbs>(params: &Params<L>, x: &L, carry: Option<u64>) -> L {
    if T::IS_CONSTANT {
        return generic::reduce_mod::<T, L>(params, x, carry);
    }
    reduce_once(x, carry == Some(1), &params.m)
}

#[inline(always)]
pub const fn shl_short<L: Limbs>(a: &L, shift: u32) -> L {
    let mut out = L::ZERO;
    unroll_short!(skipped < L::LEN, {
        if limbs_in!(shift) == skipped {
            unroll_short!(i < L::LEN - skipped, {
                view_mut(&mut out)[skipped + i] = shifted(view(a), i, shift % 64);
            });
        }
    });
    out
}

#[inline(always)]
pub const fn shr_short<L: Limbs>(a: &L, shift: u32, fill: u64) -> L {
    let mut out = L::ZERO;
    slice::fill(view_mut(&mut out), fill);
    unroll_short!(skipped < L::LEN, {
        if limbs_in!(shift) == skipped {
            let a = tail(view(a), skipped);
            unroll_short!(i < a.len(), {
                let above = if i + 1 < a.len() { a[i + 1] } else { fill };
                view_mut(&mut out)[i] = backend::shrd(a[i], above, shift % 64);
            });
        }
    });
    out
}
