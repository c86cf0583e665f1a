//! Each reduction at each kind of length, and the steps of a power.

use super::{ExponentBits, Params, Ring, any, jacobi, odd, pow, sqrt};
use crate::limbs::backend;
use crate::limbs::backend::tuning::PADDING;
#[cfg(feature = "ct")]
use crate::limbs::ct::ring::SecretRing;
use crate::limbs::mode::{ConstantTime, VariableTime};
use crate::limbs::testing::*;

/// Where squaring doubles and multiplying adds, the power of one is the exponent itself.
#[test]
fn the_steps_spell_the_exponent() {
    for_cases(500, &|g| {
        let exponent = g.natural(5).max(1u8.into());
        let (mut x, mut table) = ([1, 0, 0, 0, 0], vec![0; 5 * (1 + g.below(20))]);
        pow::power(
            &mut x,
            ExponentBits::new(&limbs_of(&exponent, 5)),
            &mut table,
            &mut |x, run| {
                let sum = (number(x) << run.squarings) + number(run.factor);
                x.copy_from_slice(&limbs_of(&sum, 5));
            },
        );
        assert_eq!(value(&x), exponent);
    });
}

/// Where Tonelli's method gives up, `sqrt` takes another method, so only this test sees that it
/// works.
#[test]
fn tonelli_finds_the_root_of_each_square() {
    for p in [17u64, 97, 65_537, 998_244_353, 0xffff_ffff_0000_0001] {
        let m = Params::montgomery(&[p]);
        let unity = m.root_of_unity(&[sqrt::non_square(&[p])]);
        assert!(m.has_full_order(&unity) && !m.has_full_order(&m.const_mul(&unity, None)));
        let squares = m.squares(&unity);
        for_cases(50, &|g| {
            let x = g.limb() % p;
            let square = m.to_montgomery(&[(u128::from(x).pow(2) % u128::from(p)) as u64]);
            let [root] =
                m.from_montgomery(&sqrt::by_tonelli(&m, &square, &squares, &m.one()).unwrap());
            assert!(root == x || root == p - x, "{root} for {x} modulo {p}");
        });
    }
    assert_eq!([1559, 59 * 59].map(|m: u64| sqrt::non_square(&[m])), [17, 1]);
}

/// The modulus has any length up to its type's, so the long types meet each mix of blocks.
#[test]
fn products_at_every_length() {
    fn check<L: Limbs>(g: &mut Gen) {
        let (n, e) = (g.natural(L::LEN) | BigUint::from(1u8), g.limb() >> 40 | 1);
        let (x, y) = (g.near_multiple(&n, L::LEN), g.near_multiple(&n, L::LEN));
        let m = Params::<L>::montgomery(&array(&n)).with_squared();
        let (a, b) = (m.to_montgomery(&array(&x)), m.to_montgomery(&array(&y)));
        for (b, want) in [(Some(&b), &x * &y), (None, &x * &x)] {
            let got =
                [m.const_mul(&a, b), m.mul::<VariableTime>(&a, b), m.mul::<ConstantTime>(&a, b)];
            assert_eq!(got.map(|x| value(&x)), [(); 3].map(|()| &want * base(m.len) % &n));
        }
        let power = m.const_pow(&a, ExponentBits::new(&[e]));
        assert_eq!(value(&m.from_montgomery(&power)), x.modpow(&e.into(), &n));
        #[cfg(feature = "ct")]
        assert_eq!(
            value(&m.secret_from_montgomery(&m.secret_to_montgomery(&array::<L>(&x)))),
            x % n
        );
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
            let power =
                m.const_pow(&m.to_montgomery(&array(&x)), ExponentBits::new(&limbs_of(&e, 5)));
            assert_eq!(value(&m.from_montgomery(&power)), x.modpow(&e, &n));
        }
    });
}

type Raise<'a> = &'a dyn Fn(&mut [u64], &[u64], ExponentBits<'_>, &mut [u64]);

/// Checks a power modulo an odd `m`, which gets dirty scratch with little to spare.
pub fn check_power(g: &mut Gen, m: &BigUint, raise: Raise<'_>) {
    let (limbs, e) = (m.to_u64_digits(), g.limb() >> 56 | 2);
    let (n, root) = (limbs.len(), m.sqrt());
    // A power that is a multiple of the modulus must come out as 0, not as the modulus.
    let x = if root.pow(2) == *m { root } else { g.near_multiple(m, n) };
    let (mut got, mut scratch) = (limbs_of(&x, n), g.limbs(7 * (n + PADDING) + 16));
    raise(&mut got, &limbs, ExponentBits::new(&[e]), &mut scratch);
    assert_eq!(number(&got), x.modpow(&e.into(), m), "{x:x} to the {e} modulo {m:x}");
}

fn odd_modulus(g: &mut Gen, len: usize) -> BigUint {
    let (one, top) = (BigUint::from(1u8), base(len) >> (1 + g.below(64)));
    let m: BigUint = g.natural(len) | top | &one;
    if g.below(4) == 0 { (m.sqrt() | one).pow(2) } else { m }
}

/// The lengths meet each mix of blocks, each padding, and Karatsuba's split.
#[test]
fn long_powers_at_every_length() {
    for_cases(4, &|g| {
        for len in (1..=34).chain([63, 64, 72, 96]) {
            let m = odd_modulus(g, len);
            check_power(g, &m, &backend::pow_odd);
        }
    });
}

/// A debug build takes none of these by itself.
#[test]
fn powers_in_a_type_of_their_own() {
    fn check<L: Limbs>(g: &mut Gen) {
        let m = odd_modulus(g, L::LEN);
        check_power(g, &m, &|x, m, exponent, _| odd::in_type::<L>(x, m, exponent));
    }
    for_cases(60, &|g| at_lengths!(check(g): 1 2 3 4 6 8));
}

#[test]
fn powers_modulo_any_number() {
    fn check<L: Limbs>(g: &mut Gen) {
        let twos = g.below(64 * L::LEN);
        let m = ((g.natural(L::LEN) << twos) % base(L::LEN)).max(BigUint::from(1u8) << twos);
        let ((x, mut got), e) = (operand::<L>(g), g.natural(2) >> g.below(128));
        any::pow(&mut got, ExponentBits::new(&limbs_of(&e, 2)), &array(&m));
        assert_eq!(value(&got), x.modpow(&e, &m), "{x:x} to the {e:x} modulo {m:x}");
    }
    for_cases(100, &|g| at_lengths!(check(g): 1 2 3 4 5 9));
}

#[test]
fn the_lean_power_and_symbol() {
    fn check<L: Limbs>(g: &mut Gen) {
        let (m, (x, a), e) =
            (odd_modulus(g, L::LEN), operand::<L>(g), g.natural(1).max(1u8.into()));
        assert_eq!(value(&super::constant::pow(&a, &array(&e), &array(&m))), x.modpow(&e, &m));
        // Modulo a prime, the symbol is a power.
        let (p, z) = (
            base(2) / 2u8 - 1u8 - g.pick(&[0u8, 24]),
            g.pick(&[2u64, 3, 5, 7, 347, 65_537, 4_294_967_291]),
        );
        let is_square = BigUint::from(z).modpow(&(&p / 2u8), &p) == 1u8.into();
        assert_eq!(jacobi::of_small_prime(z, &p.to_u64_digits()), if is_square { 1 } else { -1 });
        assert_eq!(jacobi::of_small_prime(7, &(m * 7u8).to_u64_digits()), 0);
    }
    for_cases(50, &|g| at_lengths!(check(g): 1 2 5));
}

/// The composites that pass each half are OEIS A001262 and A217719.
#[test]
fn each_half_passes_the_primes_and_its_own_pseudoprimes() {
    let base_two = [2047, 3277, 4033, 4681, 8321, 15841, 29341];
    let lucas = [989, 3239, 5777, 10877, 27971, 29681, 30739, 31631, 39059];
    for n in (59..40_000u64).step_by(2) {
        let (params, prime) = (Params::montgomery(&[n]), (3..=n.isqrt()).all(|d| n % d != 0));
        assert_eq!(params.passes_base_two(), prime || base_two.contains(&n), "{n}");
        assert_eq!(params.passes_lucas(), prime || lucas.contains(&n), "{n}");
    }
}
