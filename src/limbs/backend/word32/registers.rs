//! A modulus of 256 bits on a 32-bit processor's kernels. Nothing here branches on a value.
//!
//! A function that takes a ring is the one copy for that modulus. The others are inline, so that
//! they know its constants. None uses a closure, which a build for size may leave as a call that
//! hides them.

use super::kernels::{self, Stored, Words, add_masked, chain, load, mac, short_chain};
use super::steps::word;
use crate::limbs::mode::{Minus, Plus, Sign};
use crate::limbs::modular::{Params, Reduction, Ring};
use crate::limbs::{backend::opaque::opaque_word, modular::crandall::Crandall};
use crate::limbs::{modular::mul_small::Estimate, slice::resized};
use crate::width::{Limbs, view};
use core::mem::MaybeUninit;

#[inline(always)]
fn stored(a: &[u64]) -> &Stored {
    let Some(stored) = a.first_chunk() else { unreachable!() };
    stored
}

#[inline(always)]
fn to_limbs<L: Limbs>(x: &Words) -> L {
    resized(&kernels::store(x))
}

/// The mask of the highest bit.
#[inline(always)]
fn word_mask(x: u32) -> u32 {
    opaque_word((opaque_word(x) as i32 >> 31) as u32)
}

/// `a × b / R`, or with no `b`, `a² / R`.
#[inline(always)]
pub fn mul<L: Limbs>(ring: &impl Ring<L>, a: &L, b: Option<&L>) -> L {
    #[inline(never)]
    fn product<L: Limbs>(ring: &impl Ring<L>, a: &L, b: &L) -> L {
        reduce(&ring.params(), &kernels::product(stored(view(a)), stored(view(b))))
    }
    #[inline(never)]
    fn square<L: Limbs>(ring: &impl Ring<L>, a: &L) -> L {
        reduce(&ring.params(), &kernels::square(stored(view(a))))
    }
    if kernels::HAS_SQUARE && b.is_none() {
        square(ring, a)
    } else {
        product(ring, a, b.unwrap_or(a))
    }
}

#[inline(always)]
fn reduce<L: Limbs>(params: &Params<L>, halves: &[Stored; 2]) -> L {
    if let Reduction::Crandall = params.reduction {
        let factor = params.fold.c << params.fold.spare;
        let (x, above) = kernels::fold(halves, pair(factor));
        return to_limbs(&fold(params.fold, x, above, factor >> 31 == 0));
    }
    let m = stored(params.limbs());
    let mut x = kernels::clear(&halves[0], m, params.inverse as u32);
    let below = chain::<Plus>(&mut x, &halves[1]);
    to_limbs(&reduce_once(x, below, m))
}

/// Reduces `x + 2^256 × above`, whose part above `k` bits is below 2^48, and fits a word if
/// `is_short`.
#[inline(always)]
fn fold(modulus: Crandall, mut x: Words, above: [u32; 2], is_short: bool) -> Words {
    let above = (u64::from(above[1]) << 32 | u64::from(above[0])) << modulus.spare;
    let above = [above | u64::from(x[7]) << modulus.spare >> 32];
    let ([a0, a1], [c0, c1]) = (pair(above[0]), pair(modulus.c));
    x[7] &= u32::MAX >> modulus.spare;
    // This adds `(above + 1) × c`.
    let (low, middle) = mac(a0, c0, c0, 0);
    let below = match (is_short, c1) {
        (true, 0) => short_chain::<Plus, 2>(&mut x, [low, middle]),
        _ => {
            let (mut middle, mut top) = mac(a0, c1, c1, middle);
            if !is_short {
                let carry;
                (middle, carry) = mac(a1, c0, middle, 0);
                top = mac(a1, c1, top, carry).0;
            }
            short_chain::<Plus, 3>(&mut x, [low, middle, top])
        }
    };
    final_subtraction(modulus, x, below)
}

#[inline(always)]
fn pair(x: u64) -> [u32; 2] {
    [x as u32, (x >> 32) as u32]
}

/// Reduces a value below `2m`, given that value plus `c`. The sum reaches `2^k` just where the
/// value reaches `m`.
#[inline(always)]
fn final_subtraction(modulus: Crandall, x: Words, below: u32) -> Words {
    let mask = if modulus.spare == 0 { below } else { word_mask(!x[7] << (modulus.spare - 1)) };
    take_off(modulus, x, mask)
}

/// `(x − (c & mask)) mod 2^k`.
#[inline(always)]
fn take_off(modulus: Crandall, mut x: Words, mask: u32) -> Words {
    match pair(modulus.c) {
        [c0, 0] => short_chain::<Minus, 1>(&mut x, [c0 & mask]),
        [c0, c1] => short_chain::<Minus, 2>(&mut x, [c0 & mask, c1 & mask]),
    };
    x[7] &= u32::MAX >> modulus.spare;
    x
}

/// Reduces a value below `2m`, given its low words and the mask of whether those are all.
#[inline(always)]
fn reduce_once(mut x: Words, below: u32, m: &Stored) -> Words {
    let borrowed = chain::<Minus>(&mut x, m);
    add_masked(&mut x, m, below & borrowed);
    x
}

/// `a ± b`.
#[inline(never)]
pub fn sum<S: Sign, L: Limbs>(ring: &impl Ring<L>, a: &L, b: &L) -> L {
    let (params, room) = (ring.params(), &mut MaybeUninit::uninit());
    let (b, mut x) = (kernels::addressable(stored(view(b)), room), load(stored(view(a))));
    let below = chain::<S>(&mut x, b);
    match params.reduction {
        Reduction::Crandall if S::IS_MINUS => x = take_off(params.fold, x, below),
        Reduction::Crandall => {
            let still_below = match pair(params.fold.c) {
                [c0, 0] => short_chain::<Plus, 1>(&mut x, [c0]),
                c => short_chain::<Plus, 2>(&mut x, c),
            };
            x = final_subtraction(params.fold, x, below & still_below);
        }
        _ if S::IS_MINUS => add_masked(&mut x, stored(ring.limbs()), below),
        _ => x = reduce_once(x, below, stored(ring.limbs())),
    }
    to_limbs(&x)
}

/// `a × k`.
#[inline(never)]
pub fn mul_small<L: Limbs, R: Ring<L>>(ring: &R, a: &L, k: u32) -> L {
    let (params, q) = (ring.params(), Estimate::of::<L, R>().quotient(view(a), k));
    let (mut x, mut top) = (load(stored(view(a))), 0);
    unroll!(i < 8, { (x[i], top) = mac(x[i], k, 0, top) });
    if let Reduction::Crandall = params.reduction {
        return to_limbs(&fold(params.fold, x, [top, 0], true));
    }
    // Taking off `q × m` is adding `q × (2^256 − m)`, and taking `q` off the top. `m` is odd.
    let (m, mut carry) = (stored(ring.limbs()), 0);
    unroll!(i < 8, { (x[i], carry) = mac(!word(m, i) | u32::from(i == 0), q, x[i], carry) });
    let over = top.wrapping_add(carry).wrapping_sub(q);
    to_limbs(&reduce_once(x, word_mask(over.wrapping_sub(1)), m))
}
