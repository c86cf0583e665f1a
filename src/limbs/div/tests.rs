//! Each correction of a division is shown to be reached: the test finds with num-bigint that the
//! estimate is wrong in that way, and then that the result is right.

use super::normalized::Normalized;
use super::reciprocal::{self, div_2by1, div_3by2, estimate, of_limb, of_pair};
use super::{knuth, limb, truncated};
use crate::limbs::backend;
use crate::limbs::backend::corrected_digit;
use crate::limbs::mode::{QuotientOnly, WithRemainder};
use crate::limbs::testing::*;
use crate::limbs::word::{join, split};
use crate::width::view_mut;
use core::cell::Cell;

fn count(cell: &Cell<u32>) {
    cell.set(cell.get() + 1);
}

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
            let v = reciprocal::of_top(&d);
            let (q, r) = if n == 1 {
                let (q, r) = div_2by1(u[0], u[1], d[0], v);
                (q, r.into())
            } else {
                div_3by2(u[0], knuth::top_pair(&u), knuth::top_pair(&d), v)
            };
            assert_eq!((q.into(), r.into()), (number(&u) / number(&d), number(&u) % number(&d)));
            match estimate(knuth::top_pair(&u), v).0.wrapping_sub(q) {
                1 => count(&reached[n - 1][0]),
                MAX => count(&reached[n - 1][1]),
                error => assert_eq!(error, 0),
            }
        }
    });
    assert!(reached.as_flattened().iter().all(|count| count.get() > 0), "{reached:?}");
}

/// Runs algorithm D on `u`, and checks it.
fn check_knuth(u: &[u64], d: &[u64]) {
    for v in [None, Some(reciprocal::of_top(d))] {
        let mut result = u.to_vec();
        knuth::divide(&mut result, d, v);
        let (r, q) = result.split_at(d.len());
        let want = (number(u) / number(d), number(u) % number(d));
        assert_eq!((number(q), number(r)), want, "{u:x?} / {d:x?}");
    }
}

#[test]
fn each_correction_of_a_divided_estimate_is_reached() {
    // For digits of 16, 32 and 64 bits, how often the top digits' quotient was 0, 1 and 2 too
    // large.
    let reached: [[Cell<u32>; 3]; 3] = Default::default();
    for_cases(20_000, &|g| {
        for (h, reached) in [16, 32, 64].into_iter().zip(&reached) {
            let mut digit = || g.limb() >> (64 - h);
            let d = BigUint::from(digit() | 1 << (h - 1)) << h | BigUint::from(digit());
            let u =
                (&d * digit() + digit() + if g.flag() { &d - 1u8 } else { 0u8.into() }) % (&d << h);
            let (top, d_pair) = (u128::try_from(&u >> h).unwrap(), u128::try_from(&d).unwrap());
            let next = limbs_of(&u, 1)[0] & MAX >> (64 - h);
            let estimated = || ((top / (d_pair >> h)) as u64, (top % (d_pair >> h)) as u64);
            let widen = |(q, r): (u64, u64)| (q, r.into());
            let (q, r) = match h {
                16 => widen(corrected_digit::<16>(estimated(), next, d_pair as u64)),
                32 => widen(corrected_digit::<32>(estimated(), next, d_pair as u64)),
                _ => super::step::div_3by2(next, top, d_pair, None),
            };
            assert_eq!((q.into(), r.into()), (&u / &d, &u % &d));
            count(&reached[(top / (d_pair >> h) - u128::from(q)) as usize]);
        }
    });
    assert!(reached.as_flattened().iter().all(|count| count.get() > 0), "{reached:?}");
}

#[test]
fn every_case_of_two_pairs_is_reached() {
    // Words, two quotient limbs, one limb by one, by two, and an estimate that is too large.
    let reached: [Cell<u32>; 5] = Default::default();
    for_cases(20_000, &|g| {
        let y = (g.natural(2) >> g.below(64)).max(1u8.into());
        let [a, d] = [g.near_multiple(&y, 2), y].map(|x| u128::try_from(x).unwrap());
        assert_eq!(backend::div_2by2::<[u64; 2]>(a, d), (a / d, a % d), "{a:x} / {d:x}");
        let (s, low) = (64 - split(d).1.leading_zeros(), a as u64);
        assert_eq!(
            backend::div_by_constant::<100_000_000>(low),
            (low / 100_000_000, low % 100_000_000)
        );
        count(
            &reached[match s {
                0 if a >> 64 == 0 => 0,
                0 => 1 + usize::from(a >> 64 < d),
                _ => 3 + usize::from((a >> s) / (d >> s) != a / d),
            }],
        );
    });
    assert!(reached.iter().all(|count| count.get() > 0), "{reached:?}");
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
    assert!(knuth::block(&mut overshoots.clone(), &d, None));
    check_knuth(&overshoots, &d);
    let declines = limbs_of(&((number(&d) << 256) - 1u8), 14);
    assert_eq!(declines[9..], d[5..]);
    assert!(!knuth::block(&mut declines.clone(), &d, None));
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
        for len in 1..=18 {
            let d = g.limb().max(1);
            let (a, mut q) = (g.near_multiple(&d.into(), len), vec![MAX; len]);
            let r = limb::divide(&mut q, &limbs_of(&a, len), d, None);
            assert_eq!((number(&q), r.into()), (&a / d, &a % d));
            let (q, r) = super::divide::<WithRemainder, [u64; 18], u64>(&array(&a), &d, None);
            assert_eq!((value(&q), r.into()), (&a / d, &a % d));
        }
    });
}

/// Such a quotient has runs of zeros, which a deferred remainder first gives as runs of ones.
#[test]
fn a_deferred_step_carries_through_the_quotient() {
    for_cases(3000, &|g| {
        let (d, q) = (g.limb().max(1), (g.natural(3) + 1u8) << (64 * g.below(12)));
        let a = &q * d + g.limb() % d;
        let (a, want) = (array::<[u64; 16]>(&a), (q, a % d));
        let (q, r) = super::div_rem(&a, &d);
        assert_eq!((value(&q), r.into()), want);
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
            let [mut q, mut top, mut scratch] = [[0; 24]; 3];
            let steps = len + 1 - n;
            let top = Normalized::new(&mut top, &d, n.min(steps + 1), steps);
            if truncated::divide(&mut q, &a, &top, &mut scratch) {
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
        let (q, r) = super::div_rem(&a, &d);
        assert_eq!([value(&q), value(&r)], [&x / &y, &x % &y]);
        let (q, r) = (super::quotient(&a, &d), super::remainder(&a, &d));
        assert_eq!([value(&q), value(&r)], [&x / &y, &x % &y]);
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
        let ([mut q, mut r], a) = ([[0; 3]; 2], g.limbs(3));
        let taken = super::by_power_of_two(&mut q, &mut r, &a, &d.to_u64_digits());
        assert_eq!(taken, d.count_ones() == 1);
        assert!(!taken || (value(&q), value(&r)) == (number(&a) / &d, number(&a) % &d));
    });
    let (a, d, [mut q, mut r]) = ([9, 9, 103], [MAX, MAX, 33], [[0; 3]; 2]);
    assert!(super::by_top_limbs(view_mut(&mut q), &mut r, &a, &d));
    assert_eq!((value(&q), value(&r)), (number(&a) / number(&d), number(&a) % number(&d)));
}

#[test]
fn a_quotient_of_exactly_half_a_limb() {
    for_cases(50, &|g| {
        let (d, r) = (g.limb() | 1 << 63, g.limb() >> 32);
        assert_eq!(backend::div_2by1(d << 32 | r, d >> 32, d), (1 << 32, r));
    });
}

#[test]
fn prepared_and_native_divisors() {
    fn check<L: Limbs>(g: &mut Gen) {
        let (y, limb) = (g.natural(L::LEN).max(1u8.into()), g.limb().max(1));
        let x = if g.flag() { g.natural(L::LEN) } else { g.near_multiple(&y, L::LEN) };
        let (a, prepared) = (array::<L>(&x), super::Prepared::<L>::new(&y.to_u64_digits()));
        let (q, r) = prepared.div_rem(&a);
        let alone = super::divide::<QuotientOnly, L, L>(&a, &prepared.divisor, Some(&prepared)).0;
        assert_eq!([value(&q), value(&alone), value(&r)], [&x / &y, &x / &y, &x % &y]);
        for known in [None, Some(&prepared)] {
            let (q, r) = super::divide::<WithRemainder, L, L>(&a, &prepared.divisor, known);
            assert_eq!([value(&q), value(&r)], [&x / &y, &x % &y]);
        }
        let (q, r) = super::divide::<WithRemainder, L, u64>(&a, &limb, None);
        assert_eq!((value(&q), r.into()), (&x / limb, &x % limb));
    }
    for_cases(1000, &|g| at_lengths!(check(g): 1 2 3 4 5 8 9 19 33));
}

#[test]
fn the_remainder_of_a_shifted_value() {
    for_cases(2000, &|g| {
        let (n, bits) = (1 + g.below(12), g.below(900));
        let (d, len) = (g.natural(n).max(1u8.into()), n + g.below(4));
        let (mut x, mut scratch) = (g.limbs(len), g.limbs(n + len + bits / 64 + 2));
        let want = (number(&x) << bits) % &d;
        super::long::shifted_remainder(&mut x, bits, &d.to_u64_digits(), &mut scratch);
        assert_eq!(number(&x), want);
    });
}
