//! Each correction of a division is shown to be reached: the test finds with num-bigint that the
//! estimate is wrong in that way, and then that the result is right.

use super::prepared::{Prepared, top_reciprocal};
use super::reciprocal::{by_bits, by_division, div_2by1, div_3by2, estimate, of_limb, of_pair};
use super::{knuth, small, truncated};
use crate::limbs::testing::*;
use crate::limbs::word::join;
use core::cell::Cell;

const TOP: u64 = 1 << 63;
const MAX: u64 = u64::MAX;

fn normalized(g: &mut Gen, len: usize) -> vec::Vec<u64> {
    let mut d = g.limbs(len);
    d[len - 1] |= TOP;
    d
}

#[test]
fn reciprocals_match_their_definitions() {
    let check = |d0, d1| {
        assert_eq!(of_limb(d1) + base(1), (base(2) - 1u8) / d1);
        assert_eq!([by_division(d1), by_bits(d1)], [of_limb(d1); 2]);
        assert_eq!(of_pair(join(d0, d1), of_limb(d1)) + base(1), (base(3) - 1u8) / join(d0, d1));
    };
    for seed in 256..512 {
        check(0, seed << 55);
        check(MAX, seed << 55 | MAX >> 9);
    }
    for_cases(5000, &|g| check(g.limb(), g.limb() | TOP));
}

#[test]
fn both_corrections_of_both_reciprocal_steps_are_reached() {
    // For each step, how often the estimate was too large and too small.
    let reached: [[Cell<u32>; 2]; 2] = Default::default();
    for_cases(20_000, &|g| {
        for n in [1, 2] {
            let d = normalized(g, n);
            let u = limbs_of(&(g.near_multiple(&number(&d), n + 1) % (number(&d) << 64)), n + 1);
            let v = top_reciprocal(&d);
            let (q, r) = if n == 1 {
                let (q, r) = div_2by1(u[0], u[1], d[0], v);
                (q, r.into())
            } else {
                div_3by2(u[0], knuth::top_pair(&u), knuth::top_pair(&d), v)
            };
            assert_eq!((q.into(), r.into()), (number(&u) / number(&d), number(&u) % number(&d)));
            match estimate(knuth::top_pair(&u), v).0.wrapping_sub(q) {
                1 => reached[n - 1][0].update(|count| count + 1),
                MAX => reached[n - 1][1].update(|count| count + 1),
                error => assert_eq!(error, 0),
            }
        }
    });
    assert!(reached.as_flattened().iter().all(|count| count.get() > 0), "{reached:?}");
}

/// Runs algorithm D on `u`, and checks it.
fn check_knuth(u: &[u64], d: &[u64]) {
    let mut result = u.to_vec();
    knuth::divide(&mut result, d, top_reciprocal(d));
    let (r, q) = result.split_at(d.len());
    assert_eq!(
        (number(q), number(r)),
        (number(u) / number(d), number(u) % number(d)),
        "{u:x?} / {d:x?}"
    );
}

#[test]
fn the_add_back_step_is_reached() {
    let (u, d) = ([0, 0, TOP, TOP - 1], [1, 0, TOP]);
    assert_eq!(number(&u[1..]) / number(&d[1..]), number(&u) / number(&d) + 1u8);
    check_knuth(&u, &d);
}

#[test]
fn an_estimate_that_overflows_a_limb_is_reached() {
    let (u, d) = ([7, 1, 5, TOP], [2, 5, TOP]);
    assert_eq!(number(&u[1..]) / number(&d[1..]), base(1));
    check_knuth(&u, &d);
}

#[test]
fn a_block_that_overshoots_or_declines_is_reached() {
    let d = [MAX, MAX, MAX, MAX, MAX, 1, 2, 3, 4, TOP];
    let overshoots = limbs_of(&(number(&d) * number(&[0, 0, 0, 9]) - 1u8), 14);
    assert_eq!(number(&overshoots[5..]) / number(&d[5..]), number(&overshoots) / number(&d) + 1u8);
    assert!(knuth::block(&mut overshoots.clone(), &d, top_reciprocal(&d)));
    check_knuth(&overshoots, &d);
    let declines = limbs_of(&((number(&d) << 256) - 1u8), 14);
    assert_eq!(declines[9..], d[5..]);
    assert!(!knuth::block(&mut declines.clone(), &d, top_reciprocal(&d)));
    check_knuth(&declines, &d);
}

#[test]
fn algorithm_d_at_every_length() {
    for_cases(12, &|g| {
        for n in 2..=22 {
            for more in 0..=9 {
                let d = normalized(g, n);
                let u = g.near_multiple(&number(&d), n + more) % (number(&d) << (64 * more));
                check_knuth(&limbs_of(&u, n + more), &d);
            }
        }
    });
}

#[test]
fn one_limb_divisors_at_every_length() {
    for_cases(150, &|g| {
        for len in 1..=2 * small::FOLD_FROM {
            let (d, half) = (g.limb().max(1), (g.limb() >> 32).max(1));
            let (a, mut q, shift) =
                (g.near_multiple(&d.into(), len), vec![0; len], d.leading_zeros());
            let r =
                small::by_limb(&mut q, &limbs_of(&a, len), d << shift, of_limb(d << shift), shift);
            assert_eq!((number(&q), r.into()), (&a / d, &a % d));
            let r = small::by_half_limb(&mut q, &limbs_of(&a, len), half);
            assert_eq!((number(&q), r.into()), (&a / half, &a % half));
        }
    });
}

#[test]
fn a_truncated_division_is_certain_of_uniform_operands_and_never_wrong() {
    for_cases(40, &|g| {
        for n in 3..=12 {
            let (len, uniform) = (n + g.below(12), g.flag());
            let d = if uniform {
                (0..n).map(|_| g.word()).collect()
            } else {
                limbs_of(&(number(&normalized(g, n)) >> g.below(64)), n)
            };
            let a = if uniform {
                (0..len).map(|_| g.word()).collect()
            } else {
                limbs_of(&g.near_multiple(&number(&d), len), len)
            };
            let (mut q, prepared) = ([0; 24], Prepared::<[u64; 24]>::new(&d));
            assert!(truncated::applies(len, n));
            if truncated::divide::<[u64; 24]>(&mut q, &a, &prepared.normalized()) {
                assert_eq!(number(&q), number(&a) / number(&d));
            } else {
                assert!(!uniform);
            }
        }
    });
}

#[test]
fn double_width_dividends() {
    fn check<L: Limbs>(g: &mut Gen) {
        let y = g.natural(L::LEN).max(1u8.into());
        let x = g.near_multiple(&y, 2 * L::LEN);
        let (a, d) = (array::<[L; 2]>(&x), array::<L>(&y));
        let (q, r) = super::div_rem_double(&a, &d);
        assert_eq!(
            [value(&q), value(&r), value(&super::rem_double(&a, &d))],
            [&x / &y, &x % &y, &x % &y]
        );
    }
    for_cases(200, &|g| at_lengths!(check(g): 1 2 3 4 5 8 9));
}

/// A short cut that is never taken changes no result, so each is asked directly.
#[test]
fn the_short_cuts_are_taken() {
    for_cases(500, &|g| {
        let len = 1 + g.below(3);
        let d = if g.flag() { g.natural(len) } else { BigUint::from(1u8) << g.below(64 * len) };
        let d = d.max(1u8.into());
        assert_eq!(super::is_power_of_two(&d.to_u64_digits()), d.count_ones() == 1);
    });
    let (a, d, mut q) = ([9, 9, 103], [MAX, MAX, 33], [0; 3]);
    let (quotient, remainder) = super::by_tiny_quotient(&a, &d).unwrap();
    assert_eq!(
        (value(&quotient), value(&remainder)),
        (number(&a) / number(&d), number(&a) % number(&d))
    );
    assert!(super::is_settled_by_top(&mut q, &a, &d) && q == quotient);
    assert!(super::is_settled_by_top(&mut [0; 3], &a[1..], &d));
}
