//! Each reduction at each kind of length, and the steps of a power.

use super::redc::negated_inverse;
use super::{ExponentBits, Params, digits, pow, sqrt};
use crate::limbs::testing::*;
use crate::width::view;

/// Where squaring doubles and multiplying adds, the power of one is the exponent itself.
#[test]
fn the_steps_spell_the_exponent() {
    for_cases(500, &|g| {
        let exponent = g.natural(5).max(1u8.into());
        let sum = |a: &[u64; 5], b: &[u64; 5]| array(&(value(a) + value(b)));
        let power =
            pow::power(&[1, 0, 0, 0, 0], ExponentBits::new(&limbs_of(&exponent, 5)), |x, y| {
                *x = sum(x, y.unwrap_or(x))
            });
        assert_eq!(value(&power), exponent);
    });
}

/// Where Tonelli's method gives up, `sqrt` takes another way, so only this test sees that it works.
#[test]
fn tonelli_finds_the_root_of_each_square() {
    for p in [17u64, 97, 65_537, 998_244_353, 0xffff_ffff_0000_0001] {
        let m = Params::new(&[p]);
        let unity = m.root_of_unity(&[sqrt::non_square(&[p])]);
        assert!(m.has_full_order(&unity) && !m.has_full_order(&m.const_mul(&unity, None)));
        let squares = m.squares(&unity);
        for_cases(50, &|g| {
            let x = g.limb() % p;
            let square = m.enter(&[(u128::from(x).pow(2) % u128::from(p)) as u64]);
            let [root] = m.leave(&m.by_tonelli(&square, &squares, &m.one()).unwrap());
            assert!(root == x || root == p - x, "{root} for {x} modulo {p}");
        });
    }
    assert_eq!([1559, 59 * 59].map(|m: u64| sqrt::non_square(&[m])), [17, 1]);
}

/// The modulus has any length up to its type's, so the long types meet each mix of strips.
#[test]
fn products_at_every_length() {
    fn check<L: Limbs>(g: &mut Gen) {
        let (n, e) = (g.natural(L::LEN) | BigUint::from(1u8), g.limb() >> 40 | 1);
        let (x, y) = (g.near_multiple(&n, L::LEN), g.near_multiple(&n, L::LEN));
        let m = Params::<L>::montgomery(&array(&n)).with_squared();
        let (a, b) = (m.enter(&array(&x)), m.enter(&array(&y)));
        for (b, want) in [(Some(&b), &x * &y), (None, &x * &x)] {
            let got = [m.const_mul(&a, b), m.mul::<false>(&a, b), m.mul::<true>(&a, b)];
            assert_eq!(got.map(|x| value(&x)), [(); 3].map(|()| &want * base(m.len) % &n));
        }
        let power = m.const_pow(&a, ExponentBits::new(&[e]));
        assert_eq!(value(&m.leave(&power)), x.modpow(&e.into(), &n));
        #[cfg(feature = "ct")]
        assert_eq!(value(&m.secret_leave(&m.secret_enter(&array::<L>(&x)))), x % n);
    }
    for_cases(100, &|g| at_lengths!(check(g): 1 2 3 4 5 8 9 13 19));
}

/// The longest exponents fill the table of odd powers.
#[test]
fn powers_with_each_window_width() {
    for_cases(20, &|g| {
        let n = g.natural(1) | BigUint::from(1u8);
        let (m, x) = (Params::<u64>::montgomery(&array(&n)), g.natural(1));
        for bits in [20, 64, 240, 320] {
            let e = number(&[0; 5].map(|_| g.word())) >> (320 - bits) | BigUint::from(1u8);
            let power = m.const_pow(&m.enter(&array(&x)), ExponentBits::new(&limbs_of(&e, 5)));
            assert_eq!(value(&m.leave(&power)), x.modpow(&e, &n));
        }
    });
}

#[test]
fn products_and_squares_on_digits() {
    fn check<L: Limbs>(g: &mut Gen) {
        let (r, one) = (base(L::LEN), BigUint::from(1u8));
        let m = if g.flag() { &r - 1u8 } else { g.natural(L::LEN) | &one };
        let [x, y] = [(); 2].map(|()| if g.flag() { &m - 1u8 } else { g.natural(L::LEN) % &m });
        let [a, b, limbs] = [&x, &y, &m].map(array::<L>);
        for (b, want) in [(Some(&b), &x * &y), (None, &x * &x)] {
            let (low, carry) = digits::product(&a, b, &limbs, negated_inverse(view(&limbs)[0]));
            let got = value(&low) + &r * carry;
            assert!(got < 2u8 * &m && got * &r % &m == want % &m, "{x:x} {y:x} {m:x}");
        }
    }
    for_cases(500, &|g| at_lengths!(check(g): 1 2 3 4 5 6));
}
