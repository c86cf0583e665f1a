//! A modulus of any length on a 32-bit processor's kernels. Nothing here branches on a value.
//!
//! A function that takes a ring is the one copy for that modulus, and hands its constants to loops
//! that all share.

use super::loops::{self, Modulus, Room};
use super::steps::word;
use crate::limbs::mode::{Plus, Sign};
use crate::limbs::modular::{Params, Reduction, Ring};
use crate::limbs::{backend::COMPACT, modular::crandall::Crandall, modular::mul_small::Estimate};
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
pub fn sum<S: Sign, L: Limbs>(ring: &impl Ring<L>, a: &L, b: &L) -> L {
    loops::sum::<S, L>(view(a), view(b), modulus(ring))
}

/// `a × k`.
#[inline(never)]
pub fn mul_small<L: Limbs, R: Ring<L>>(ring: &R, a: &L, k: u32) -> L {
    loops::mul_small(view(a), k, ring.limbs(), Estimate::of::<L, R>().quotient(view(a), k))
}

/// `a × b / R`, or with no `b`, `a² / R`.
#[inline(always)]
pub fn mul<L: Limbs>(ring: &impl Ring<L>, a: &L, b: Option<&L>) -> L {
    #[inline(never)]
    fn product<L: Limbs>(ring: &impl Ring<L>, a: &L, b: &L) -> L {
        let (room, copy) = (&mut Scratch::<L>::uninit(), &mut MaybeUninit::<L>::uninit());
        let a = loops::addressable(Room::of(copy), view(a));
        let t =
            loops::product::<{ loops::TAKES_ADDRESSES }>(Room::of(room), a, view(b), words(ring));
        let (low, high) = terms(ring, t);
        loops::sum::<Plus, L>(low, high, modulus(ring))
    }
    #[inline(never)]
    fn square<L: Limbs>(ring: &impl Ring<L>, a: &L) -> L {
        let room = &mut Scratch::<L>::uninit();
        let (low, high) = terms(ring, loops::square(Room::of(room), view(a), words(ring)));
        loops::sum::<Plus, L>(low, high, modulus(ring))
    }
    if let Some(b) = b { product(ring, a, b) } else { square(ring, a) }
}

/// The same in place. Without `SQUARES` it saves the code of a square.
#[inline(never)]
pub fn mul_assign<const SQUARES: bool, L: Limbs>(
    ring: &impl Ring<L>,
    x: &mut [u64],
    factor: Option<&[u64]>,
) {
    let room = &mut Scratch::<L>::uninit();
    let (low, high) = terms(ring, whole::<SQUARES>(Room::of(room), x, factor, words(ring)));
    loops::sum_into(x, low, high, modulus(ring));
}

/// The same for an `m` of no type. `t` has room for two values and a limb.
#[inline(always)]
pub fn mul_mod_n(
    x: &mut [u64],
    factor: Option<&[u64]>,
    (m, inverse): (&[u64], u64),
    t: &mut [u64],
) {
    let t = whole::<{ !COMPACT }>(Room::over(t), x, factor, 2 * m.len());
    loops::clear(t, m, inverse as u32, 0);
    loops::sum_into(x, t, &t[m.len()..], Modulus::Any(m));
}

#[inline(always)]
fn whole<'a, const SQUARES: bool>(
    room: Room<'a>,
    x: &[u64],
    factor: Option<&[u64]>,
    words: usize,
) -> &'a mut [u64] {
    const ADDRESSABLE: bool = false;
    match factor {
        None if SQUARES => loops::square(room, x, words),
        _ => loops::product::<ADDRESSABLE>(room, x, factor.unwrap_or(x), words),
    }
}

/// Two terms whose sum is the product `t` modulo `m`, and below `2m`.
#[inline(always)]
fn terms<'a, L: Limbs, R: Ring<L>>(ring: &R, t: &'a mut [u64]) -> (&'a [u64], &'a [u64]) {
    match modulus(ring) {
        Modulus::Below(len, c, spare) => loops::fold(t, len, c, spare),
        Modulus::Any(m) => {
            loops::clear(t, m, ring.params().inverse as u32, const { shape(&R::CONSTANT).1 })
        }
    }
    t.split_at(t.len() / 2)
}

/// The words that hold the modulus.
#[inline(always)]
fn words<L: Limbs, R: Ring<L>>(ring: &R) -> usize {
    2 * ring.limbs().len() - const { shape(&R::CONSTANT).0 }
}

/// Of a constant modulus, the words of its top limb that are zero, and its low words that are all
/// ones.
const fn shape<L: Limbs>(constant: &Option<Params<L>>) -> (usize, usize) {
    let Some(params) = constant else { return (0, 0) };
    let (m, mut ones) = (params.limbs(), 0);
    while ones < 2 * m.len() && word(m, ones) == u32::MAX {
        ones += 1;
    }
    ((m[m.len() - 1] >> 32 == 0) as usize, ones)
}
