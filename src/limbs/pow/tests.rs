//! The schedule, and Montgomery's products beneath it.

use super::{Exponent, in_ring};
use crate::limbs::montgomery::Modulus;
use crate::limbs::testing::*;

/// Where squaring doubles and multiplying adds, the power of one is the exponent itself.
#[test]
fn the_steps_spell_the_exponent() {
    for_cases(500, &|g| {
        let exponent = g.natural(5).max(1u8.into());
        let sum = |a: &[u64; 5], b: &[u64; 5]| array(&(value(a) + value(b)));
        let power = in_ring(&[1, 0, 0, 0, 0], Exponent::new(&limbs_of(&exponent, 5)), |x, y| {
            *x = sum(x, y.unwrap_or(x))
        });
        assert_eq!(value(&power), exponent);
    });
}

#[test]
fn montgomery_form_at_every_length() {
    fn check<L: Limbs>(g: &mut Gen) {
        let (n, e) = (g.natural(L::LEN) | BigUint::from(1u8), g.limb() >> 40 | 1);
        let (x, y) = (g.near_multiple(&n, L::LEN), g.near_multiple(&n, L::LEN));
        let m = Modulus::<L>::new(&array(&n));
        let (a, b) = (m.enter(&array(&x)), m.enter(&array(&y)));
        assert_eq!(value(&m.mul(&a, &b)), &x * &y * base(m.len) % &n);
        assert_eq!(value(&m.square(&a)), &x * &x * base(m.len) % &n);
        assert_eq!(
            value(&m.leave(&super::in_montgomery_form(&a, Exponent::new(&[e]), &m))),
            x.modpow(&e.into(), &n)
        );
    }
    for_cases(100, &|g| at_lengths!(check(g): 1 2 4 5 8 9 13));
}

/// The longest exponents fill the table of odd powers.
#[test]
fn montgomery_form_with_each_window_width() {
    for_cases(20, &|g| {
        let (n, x) = (g.natural(1) | BigUint::from(1u8), g.natural(1));
        for bits in [20, 64, 240, 320] {
            let e = number(&[0; 5].map(|_| g.word())) >> (320 - bits) | BigUint::from(1u8);
            let power = super::odd_modulus::<[u64; 1]>(
                &array(&x),
                Exponent::new(&limbs_of(&e, 5)),
                &array(&n),
            );
            assert_eq!(value(&power), x.modpow(&e, &n));
        }
    });
}
