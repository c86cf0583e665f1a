//! proptest's strategies for operands. Each shrinks toward 0.

#[allow(clippy::duplicate_mod, reason = "the library has it only under a feature")]
#[path = "../../src/support/edges.rs"]
mod edges;

use super::number;
use num_bigint::BigUint;
use proptest::collection::vec;
use proptest::prelude::*;
use std::vec::Vec;

/// The same values, but shrinking tries 0 first. Most parts of a failing case do not matter.
fn erasable<S: Strategy<Value: Default>>(values: S) -> impl Strategy<Value = S::Value> {
    let keep = proptest::bool::weighted(1.0);
    (keep, values).prop_map(|(keep, value)| if keep { value } else { Default::default() })
}

pub fn word() -> impl Strategy<Value = u64> {
    erasable(any::<u64>())
}

pub fn below(bound: usize) -> impl Strategy<Value = usize> {
    erasable(0..bound)
}

/// A limb that is more often an edge than not.
pub fn limb() -> impl Strategy<Value = u64> {
    erasable((0..16u8, any::<u64>().no_shrink()).prop_map(|(choice, raw)| edges::limb(choice, raw)))
}

/// Exactly `len` limbs: edges, uniform ones, or long runs of one edge.
pub fn limbs(len: usize) -> impl Strategy<Value = Vec<u64>> {
    let runs = vec((limb(), 0..=len), 3).prop_map(move |runs| {
        let limbs = runs.iter().flat_map(|&(limb, count)| core::iter::repeat_n(limb, count));
        limbs.chain(core::iter::repeat(runs[2].0)).take(len).collect()
    });
    prop_oneof![2 => vec(limb(), len), 1 => runs, 1 => vec(word(), len)]
}

/// A number of at most `len` limbs, often fewer.
pub fn natural(len: usize) -> impl Strategy<Value = BigUint> {
    erasable(((0..12u8, any::<u16>()), limbs(len)).prop_map(|(shape, mut limbs)| {
        edges::reshape(&mut limbs, shape);
        number(&limbs)
    }))
}

/// The parts of a dividend `q × d + r`, for a divisor that the property chooses.
#[derive(Clone, Debug)]
pub struct Dividend {
    q: BigUint,
    r: BigUint,
    /// Whether the remainder counts down from `d − 1`.
    from_top: bool,
}

/// A dividend of at most `len` limbs, whose remainder is often at or near an end of its range.
pub fn dividend(len: usize) -> impl Strategy<Value = Dividend> {
    let r = prop_oneof![2 => Just(BigUint::ZERO), 1 => natural(1), 1 => natural(len)];
    (natural(len), r, any::<bool>()).prop_map(|(q, r, from_top)| Dividend { q, r, from_top })
}

impl Dividend {
    pub fn over(self, d: &BigUint, len: usize) -> BigUint {
        let limit = BigUint::from(1u8) << (64 * len);
        if d.bits() == 0 {
            return self.q;
        }
        let r = if self.from_top { d - 1u8 - self.r % d } else { self.r % d };
        (self.q % (&limit / d + 1u8) * d + r) % limit
    }
}

/// Two numbers of at most `len` limbs that give Euclid's algorithm its rarer work.
pub fn gcd_operands(len: usize) -> impl Strategy<Value = (BigUint, BigUint)> {
    let multiples = (natural(len), natural(len), natural(len)).prop_map(|(common, x, y)| {
        ((x >> common.bits()) * &common, (y >> common.bits()) * &common)
    });
    // Built from the last step back, with chosen quotients: all ones, or some very long.
    let quotient = prop_oneof![Just(1), limb().prop_map(|q| q | 1)];
    let quotients = prop_oneof![Just(std::vec![1]), vec(quotient, 1..=8 * len)];
    let chain = (limb(), quotients).prop_map(move |(last, quotients)| {
        let (mut x, mut y) = (BigUint::from(last), BigUint::ZERO);
        for q in quotients.into_iter().cycle() {
            let next = &x * q + &y;
            if !(1..=64 * len as u64).contains(&next.bits()) {
                break;
            }
            (x, y) = (next, x);
        }
        (x, y)
    });
    let pair = prop_oneof![2 => (natural(len), natural(len)), 1 => multiples, 1 => chain];
    (pair, any::<bool>()).prop_map(|((x, y), swap)| if swap { (y, x) } else { (x, y) })
}
