//! The algorithms that have no folder of their own: order, bits and sums.

use super::testing::*;
use super::{add, bits, cmp, modular, shift};
use crate::limbs::backend;
use crate::limbs::mode::{Minus, Plus};
use crate::width::view;

#[test]
fn order_and_bit_counts() {
    fn check<L: Limbs>(g: &mut Gen) {
        let ((x, a), top) = (operand::<L>(g), base(L::LEN) >> 1);
        // Values that differ in their low limbs only, or not at all.
        let y = &x ^ g.natural(L::LEN) >> (64 * g.below(L::LEN + 1));
        let (b, start) = (array::<L>(&y), g.below(64 * L::LEN + 70));
        assert_eq!(cmp::compare(view(&a), view(&b)), x.cmp(&y));
        assert_eq!(backend::less(&a, &b, 0), x < y);
        assert_eq!(backend::less(&a, &b, 1 << 63), &x ^ &top < &y ^ &top);
        assert_eq!(
            [bits::bit_len, bits::count_ones, bits::trailing_zeros]
                .map(|count| u64::from(count(view(&a)))),
            [x.bits(), x.count_ones(), x.trailing_zeros().unwrap_or(64 * L::LEN as u64)]
        );
        assert_eq!(u64::from(backend::bit_length(&a)), x.bits());
        let (by, limit) = (start as u32, base(L::LEN));
        assert_eq!(value(&shift::left(&a, by)), (&x << by) % &limit);
        assert_eq!(value(&shift::left(&a, u32::MAX - by)), BigUint::ZERO);
        assert_eq!(value(&shift::right(&a, by, 0)), &x >> by);
        assert_eq!(value(&shift::right(&a, by, u64::MAX)), (&x + (&limit << by) - &limit) >> by);
        let limb = g.limb();
        let placed = value(&shift::placed::<L>(limb, start as u32));
        assert_eq!(placed, (BigUint::from(limb) << start) % base(L::LEN));
        assert_eq!(bits::window(view(&a), start as u32), limbs_of(&(x >> start), 1)[0]);
    }
    for_cases(200, &|g| at_lengths!(check(g): 1 2 3 4 5 6 7 8 9 13 16 17));
}

#[test]
fn the_length_of_each_power_of_two() {
    fn check<L: Limbs>(g: &mut Gen) {
        for log in 0..64 * L::LEN {
            let power = BigUint::from(1u8) << log;
            for x in [&power + g.natural(L::LEN) % &power, power] {
                assert_eq!(backend::bit_length(&array::<L>(&x)) as usize, log + 1);
            }
        }
        assert_eq!(backend::bit_length(&L::ZERO), 0);
    }
    for_cases(1, &|g| at_lengths!(check(g): 1 2 3 4 5 6 7 8 9 10 11 12 13 14 15 16 17));
}

#[test]
fn the_bound_on_a_logarithm_holds_at_every_length() {
    let mut power = BigUint::from(10u8);
    let mut log = 0;
    for bits in 1..=16384 {
        if power.bits() <= u64::from(bits) {
            (power, log) = (power * 10u8, log + 1);
        }
        assert_eq!(super::ten::log_bound(bits), log);
    }
}

/// A bad guess would change no root, only its time.
#[test]
fn a_root_is_guessed_closely() {
    for_cases(2000, &|g| {
        let (top, n) = (g.limb() | 1 << 63, 3 + g.below(40) as u32);
        let exponent = g.below(n as usize) as u32;
        let exact = (BigUint::from(top) << (exponent + 30 * n - 63)).nth_root(n);
        let error = super::root::guess(top, exponent, n).abs_diff(limbs_of(&exact, 1)[0]);
        assert!(error < 1 << (30 - super::root::GUESS_BITS), "{error}");
    });
}

#[test]
fn sums_with_a_carry_or_a_modulus() {
    fn check<L: Limbs>(g: &mut Gen) {
        let ((x, a), (y, b), flag) = (operand::<L>(g), operand::<L>(g), g.flag());
        let (sum, carry) = add::carrying::<Plus, L>(&a, &b, flag);
        assert_eq!(value(&sum) + base(L::LEN) * u8::from(carry), &x + &y + u8::from(flag));
        let (difference, borrow) = add::carrying::<Minus, L>(&a, &b, flag);
        assert_eq!(value(&difference) + &y + u8::from(flag), &x + base(L::LEN) * u8::from(borrow));

        let n = g.natural(L::LEN).max(1u8.into());
        let (x, y) = (g.near_multiple(&n, L::LEN) % &n, y % &n);
        let [a, b, m] = [&x, &y, &n].map(array::<L>);
        assert_eq!(value(&modular::sum::add(&a, &b, &m)), (&x + &y) % &n);
        assert_eq!(value(&modular::sum::sub(&a, &b, &m)), (&x + &n - &y) % &n);
    }
    for_cases(100, &|g| at_lengths!(check(g): 1 2 3 9 17));
}
