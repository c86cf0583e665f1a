//! Jacobi symbols and primality.

use crate::common::*;
use gint::{Modulus, U256, U4096};

/// By reciprocity and remainders.
fn symbol(a: &BigInt, n: &BigInt) -> i8 {
    let (a, low) = (a % n, |x: &BigInt| u8::try_from(x % 8u8).unwrap());
    let Some(twos) = a.trailing_zeros() else { return n.is_one().into() };
    let odd = a >> twos;
    let flip =
        (twos % 2 == 1 && matches!(low(n), 3 | 5)) != (low(&odd) % 4 == 3 && low(n) % 4 == 3);
    symbol(n, &odd) * if flip { -1 } else { 1 }
}

fn jacobi<const BITS: usize, const SIGNED: bool>(g: &mut Gen)
where
    Bits<BITS>: Width,
{
    let (x, n) = g.gcd_operands(BITS.min(1024) / 64);
    let (x, n) = (BigInt::from(x), BigInt::from(n) | BigInt::from(g.below(8).min(1)));
    same!((&x, &n); int::<BITS, false>(&x).jacobi(int(&n)) => n.bit(0).then(|| symbol(&x, &n)););
}
property!(jacobi, 60, false);

#[test]
fn small_numbers_agree_with_trial_division() {
    for n in (0..12_000u64).chain((1 << 32) - 300..(1 << 32) + 300) {
        let prime = n > 1 && (2..=n.isqrt()).all(|d| n % d != 0);
        assert_eq!(U256::from(n).is_probable_prime(), prime, "{n}");
    }
}

#[test]
fn known_primes_and_their_products() {
    fn check<M: Modulus<Uint = Int<BITS, false>>, const BITS: usize>(g: &mut Gen, prime: bool)
    where
        Bits<BITS>: Width,
    {
        let n = big(M::MODULUS);
        let x = range(BITS, false).any(g);
        assert_eq!(M::MODULUS.is_probable_prime(), prime, "{n}");
        assert!(!int::<2048, false>(&(&n * &n)).is_probable_prime());
        if prime {
            let euler = (x.modpow(&(&n / 2), &n) + 1) % &n - 1;
            same!((&x, &n); int::<BITS, false>(&x).jacobi(M::MODULUS) => Some::<BigInt>(euler););
        }
    }
    each_modulus!(check(&mut Gen::seeded(1)));
}

#[test]
fn pseudoprimes_are_composite() {
    for n in [
        // Carmichael numbers, with no small factor.
        "56052361",
        "118901521",
        "1296001987165015643369032371289",
        // Strong to base 2: two squares, then the least for the first 4, 9, 12 and 13 prime bases.
        "1194649",
        "12327121",
        "3215031751",
        "3825123056546413051",
        "318665857834031151167461",
        "3317044064679887385961981",
        // Strong and extra strong Lucas pseudoprimes.
        "10877",
        "16109",
        "22499",
        "27971",
        "29681",
        "72389",
        "73919",
    ] {
        assert!(!n.parse::<U256>().unwrap().is_probable_prime(), "{n}");
    }
    // A Mersenne number of prime exponent is a strong probable prime to base 2, as is a Fermat number.
    for (exponent, prime) in [(67, false), (89, true), (257, false), (1277, false), (1279, true)] {
        assert_eq!(((U4096::ONE << exponent) - 1u8).is_probable_prime(), prime, "{exponent}");
    }
    assert!(!((U4096::ONE << 512) + 1u8).is_probable_prime());
}

#[test]
fn primes_just_above_a_multiple_of_all_the_small_ones() {
    let product: BigInt =
        [3, 5, 7, 11, 13, 17, 19, 23, 29, 31, 37, 41, 43, 47, 53].iter().product();
    for k in (1..100).step_by(2) {
        let n: BigInt = &product * k + 2;
        let fermat = [2, 3, 5].iter().all(|&a| BigInt::from(a).modpow(&(&n - 1), &n).is_one());
        assert_eq!(int::<256, false>(&n).is_probable_prime(), fermat, "{n}");
    }
}
