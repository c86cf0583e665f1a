//! A modulus of any length on a 32-bit processor's kernels. Nothing here branches on a value.
//!
//! A function that takes a ring is the one copy for that modulus, and hands its constants to loops that all share.

use super::crandall::Crandall;
use super::scale::Estimate;
use super::{Params, Reduction, Ring};
use crate::limbs::arch::words::long::{self, Modulus, Room};
use crate::limbs::slice::half;
use crate::width::{Concat, Limbs, view};
use core::mem::MaybeUninit;

/// Two halves, and the limb more that a square needs.
type Scratch<L> = MaybeUninit<Concat<[L; 2], u64>>;

#[inline(always)]
fn modulus<L: Limbs>(ring: &impl Ring<L>) -> Modulus<'_> {
    match (ring.params().reduction, ring.params().fold) {
        (Reduction::Crandall, Crandall { c, spare }) => Modulus::Below(L::LEN, c as u32, spare),
        _ => Modulus::Any(ring.limbs()),
    }
}

/// `a ± b`.
#[inline(never)]
pub fn sum<const SUB: bool, L: Limbs>(ring: &impl Ring<L>, a: &L, b: &L) -> L {
    long::sum::<SUB, L>(view(a), view(b), modulus(ring))
}

/// `a × k`.
#[inline(never)]
pub fn scale<L: Limbs, R: Ring<L>>(ring: &R, a: &L, k: u32) -> L {
    long::scaled(view(a), k, ring.limbs(), Estimate::of::<L, R>().quotient(view(a), k))
}

/// `a × b / R`, or with no `b`, `a² / R`.
#[inline(always)]
pub fn mul<L: Limbs>(ring: &impl Ring<L>, a: &L, b: Option<&L>) -> L {
    #[inline(never)]
    fn called<const SQUARE: bool, L: Limbs>(ring: &impl Ring<L>, a: &L, b: &L) -> L {
        let (room, b) = (&mut Scratch::<L>::uninit(), if SQUARE { None } else { Some(view(b)) });
        let (low, high) = terms(ring, Room::of(room), view(a), b);
        long::sum::<false, L>(low, high, modulus(ring))
    }
    if let Some(b) = b { called::<false, L>(ring, a, b) } else { called::<true, L>(ring, a, a) }
}

/// The same in place.
#[inline(never)]
pub fn mul_assign<L: Limbs>(ring: &impl Ring<L>, x: &mut [u64], factor: Option<&[u64]>) {
    let room = &mut Scratch::<L>::uninit();
    let (low, high) = terms(ring, Room::of(room), x, factor);
    long::sum_into(x, low, high, modulus(ring));
}

/// The same for an `m` of no type. `t` has room for two values and a limb.
#[inline(always)]
pub fn mul_in(t: &mut [u64], x: &mut [u64], factor: Option<&[u64]>, m: &[u64], inverse: u64) {
    let t = long::product(Room::over(t), x, factor, m.len(), 2 * m.len());
    long::clear(t, m, inverse as u32, 0);
    long::sum_into(x, t, &t[m.len()..], Modulus::Any(m));
}

/// Two terms whose sum is the product modulo `m`, and below `2m`.
#[inline(always)]
fn terms<'a, L: Limbs, R: Ring<L>>(
    ring: &R,
    room: Room<'a>,
    a: &[u64],
    b: Option<&[u64]>,
) -> (&'a [u64], &'a [u64]) {
    let ((unused, ones), m) = (const { shape(&R::CONSTANT) }, ring.limbs());
    let t = long::product(room, a, b, m.len(), 2 * m.len() - unused);
    match modulus(ring) {
        Modulus::Below(len, c, spare) => long::fold(t, len, c, spare),
        Modulus::Any(m) => long::clear(t, m, ring.params().inverse as u32, ones),
    }
    t.split_at(m.len())
}

/// Of a constant modulus, the words of its top limb that are zero, and its low words that are all ones.
const fn shape<L: Limbs>(constant: &Option<Params<L>>) -> (usize, usize) {
    let Some(params) = constant else { return (0, 0) };
    let (m, mut ones) = (params.limbs(), 0);
    while ones < 2 * m.len() && half(m, ones) == u32::MAX {
        ones += 1;
    }
    ((m[m.len() - 1] >> 32 == 0) as usize, ones)
}
