//! `Strict`, `Decimal`, `Mod` and `Secret` with the crates that serve them.

use crate::common::moduli::{BlsBase, BlsScalar, Three};
use crate::common::*;
use crate::decimal::SignedWad;
use crate::generators::assert_fair;
use crate::serde::assert_rejects;
use ark_ff::PrimeField;
use gint::{I256, Mod, Modulus, Secret, Strict, U256};
use proptest::prelude::{Arbitrary, any};
use proptest::test_runner::{Config, TestError, TestRunner};
use zeroize::Zeroize;

type Fr = Mod<BlsScalar>;

fn beside_ark<F, M, const BITS: usize, const N: usize>(g: &mut Gen)
where
    F: PrimeField<BigInt = ark_ff::BigInt<N>>,
    M: Modulus<Uint = Int<BITS, false>>,
    Bits<BITS>: Width<Limbs = [u64; N]>,
{
    let [a, b] = [(); 2].map(|()| Mod::<M>::new(operand::<BITS, false>(g).1));
    let [x, y] = [a, b].map(|value| F::from_bigint(value.to_int().into()).unwrap());
    let ours = |x: F| Mod::<M>::from_canonical(x.into_bigint().into()).unwrap();
    assert_eq!(x.into_bigint().to_string(), a.to_string());
    assert_eq!([a + b, a - b, a * b, a.square()], [x + y, x - y, x * y, x.square()].map(ours));
    assert_eq!(a.pow(b.to_int()), ours(x.pow(y.into_bigint())));
    assert_eq!((a.inv(), a.sqrt()), (x.inverse().map(ours), x.sqrt().map(|x| ours(x.min(-x)))));
}

#[test]
fn ark_ff_agrees() {
    for_cases(30, &beside_ark::<ark_bls12_381::Fr, BlsScalar, 256, 4>);
    for_cases(30, &beside_ark::<ark_bls12_381::Fq, BlsBase, 384, 6>);
}

/// These forms are kept in every release.
#[test]
fn a_mod_is_stored_as_its_canonical_integer() {
    let (x, postcard) = (Fr::from(26), [&[32][..], &[0; 31], &[26]].concat());
    assert_eq!(serde_json::to_string(&x).unwrap(), r#""0x1a""#);
    assert_eq!(serde_json::from_str(r#""0x1a""#).ok(), Some(x));
    assert_eq!((postcard::from_bytes(&postcard), postcard::to_allocvec(&x)), (Ok(x), Ok(postcard)));
    assert_rejects(serde_json::from_str::<Mod<Three>>("3"), "not below the modulus");
}

macro_rules! uniform {
    ($($test:ident: $rand:ident::$Methods:ident;)*) => {$(
        #[test]
        fn $test() {
            use $rand::{SeedableRng, $Methods};
            let (mut rng, half) = ($rand::rngs::StdRng::seed_from_u64(1), SignedWad::parse("0.5").unwrap());
            let unit = |raw| SignedWad::from_raw(I256::from(raw));
            let mut fair = |chance, draw: &dyn Fn(&mut $rand::rngs::StdRng) -> bool| {
                assert_fair((0..3000).filter(|_| draw(&mut rng)).count(), 3000, chance);
            };
            fair(0.5, &|rng| rng.random::<U256>().bit(255));
            fair(0.25, &|rng| rng.random_range(U256::ZERO..U256::from(4)) == 3);
            fair(0.5, &|rng| rng.random::<Strict<I256>>() < 0);
            fair(0.5, &|rng| rng.random_range(Strict::<U256>::ZERO..=Strict::ONE) == 1);
            fair(0.5, &|rng| rng.random::<SignedWad>().is_negative());
            fair(0.25, &|rng| rng.random_range(-SignedWad::ONE..SignedWad::ONE) > half);
            fair(0.5, &|rng| rng.random_range(unit(0)..unit(2)) == unit(1));
            fair(1.0 / 3.0, &|rng| rng.random::<Mod<Three>>().is_zero());
        }
    )*};
}
uniform! {
    rand_0_10_is_uniform: rand::RngExt;
    rand_0_9_is_uniform: rand_09::Rng;
}

#[test]
fn proptest_shrinks_each_to_the_boundary() {
    fn check<T: Arbitrary + Ord + Copy>(boundary: T) {
        let mut runner = TestRunner::new(Config { failure_persistence: None, ..Config::default() });
        let result = runner.run(&any::<T>(), |x| {
            proptest::prop_assert!(x < boundary);
            Ok(())
        });
        assert!(matches!(result, Err(TestError::Fail(_, x)) if x == boundary), "{result:?}");
    }
    check(Strict(U256::from(1000)));
    check(SignedWad::ONE);
    check(Fr::from(1000));
}

#[test]
fn zero_one_and_zeroize() {
    fn texts<T: Zero + One + ToString>() -> ([String; 2], [bool; 2]) {
        ([T::zero().to_string(), T::one().to_string()], [T::zero().is_zero(), T::one().is_zero()])
    }
    for got in [texts::<Strict<U256>>(), texts::<SignedWad>(), texts::<Fr>()] {
        assert_eq!(got, (["0", "1"].map(String::from), [true, false]));
    }
    let (mut key, mut nonce) = (Secret::new(U256::MAX), Secret::new(Fr::ONE));
    key.zeroize();
    nonce.zeroize();
    assert_eq!((key.reveal(), nonce.reveal()), (U256::ZERO, Fr::ZERO));
}
