//! `Mod` and `Secret` under ff, ark-ff, rand and zeroize.

use crate::common::moduli::{BlsBase, BlsScalar};
use crate::common::{Gen, for_cases};
use ff::{Field, FromUniformBytes, PrimeField};
use gint::ct::SecretModulus;
use gint::{Mod, Modulus, Secret, U256, U384, modulus};
use num_bigint::BigUint;
use rand::{RngExt, SeedableRng};
use zeroize::Zeroize;

modulus!(pub Scalar: U256 = BlsScalar::MODULUS, generator = 7);
modulus!(Base: U384 = BlsBase::MODULUS, generator = 2);
pub type Fr = Mod<Scalar>;

mod derived_scalar {
    #[derive(ff::PrimeField)]
    #[PrimeFieldModulus = "52435875175126190479447740508185965837690552500527637822603658699938581184513"]
    #[PrimeFieldGenerator = "7"]
    #[PrimeFieldReprEndianness = "little"]
    pub struct Derived([u64; 4]);
}

mod derived_base {
    #[derive(ff::PrimeField)]
    #[PrimeFieldModulus = "4002409555221667393417789825735904156556882819939007885332058136124031650490837864442687629129015664037894272559787"]
    #[PrimeFieldGenerator = "2"]
    #[PrimeFieldReprEndianness = "little"]
    pub struct Derived([u64; 6]);
}

/// All that the traits give on some operands, as bytes.
fn results<F: PrimeField>(limbs: &[u64]) -> (String, Vec<Option<Vec<u8>>>) {
    let mut repr = F::Repr::default();
    repr.as_mut()
        .iter_mut()
        .zip(limbs.iter().flat_map(|limb| limb.to_le_bytes()))
        .for_each(|(out, byte)| *out = byte);
    let (read, b) = (F::from_repr(repr).into_option(), F::from(limbs[0] % 5));
    let a = read.unwrap_or(F::from_u128(u128::from(limbs[1]) << 64 | 7));
    // Either root may be given. ff_derive takes any ratio's through its own `sqrt`.
    let (is_square, root) = F::sqrt_ratio(&a, &b);
    let sure = [
        F::TWO_INV,
        F::MULTIPLICATIVE_GENERATOR,
        F::ROOT_OF_UNITY,
        F::ROOT_OF_UNITY_INV,
        F::DELTA,
        a.square(),
        a.cube(),
        a.double(),
        a.pow(&limbs[..2]),
        a.pow_vartime(limbs),
        a.pow_vartime([0u64; 0]),
        root.square(),
        F::conditional_select(&a, &b, a.is_odd()),
    ];
    let optional = [read, a.invert().into(), a.sqrt().map(|root| root.square()).into()];
    let flags = [is_square, a.is_zero(), b.is_zero(), a.ct_eq(&b)].map(bool::from);
    let facts = format!(
        "{} {:?} {flags:?} {}",
        F::MODULUS,
        [F::NUM_BITS, F::CAPACITY, F::S],
        b.is_zero_vartime()
    );
    let all = sure.map(Some).into_iter().chain(optional);
    (facts, all.map(|x| x.map(|x| x.to_repr().as_ref().to_vec())).collect())
}

#[test]
fn all_agrees_with_ff_derive() {
    for_cases(60, &|g: &mut Gen| {
        let mut limbs = g.limbs(6);
        (limbs[3], limbs[5]) = (limbs[3] >> g.below(4), limbs[5] >> g.below(8));
        assert_eq!(results::<Fr>(&limbs), results::<derived_scalar::Derived>(&limbs));
        assert_eq!(results::<Mod<Base>>(&limbs), results::<derived_base::Derived>(&limbs));
    });
}

#[test]
fn the_corners_of_the_traits() {
    let (is_square, root) = Fr::sqrt_ratio(&Fr::ZERO, &Fr::from(3));
    assert_eq!((bool::from(is_square), root), (true, Fr::ZERO));
    let mut bytes = [0; 48];
    bytes[0] = 7;
    assert_eq!(Mod::<Base>::from_repr(bytes.into()).unwrap().to_int(), 7);
    let half = halo2_proofs::pasta::arithmetic::VartimeField::invert_vartime(&Fr::from(2));
    assert_eq!(half.map(Fr::to_int), Some(Scalar::MODULUS / 2 + 1));
}

#[test]
fn the_older_ff_and_uniform_bytes() {
    let (bytes, n) = ([0xa7; 64], BigUint::from(Scalar::MODULUS));
    let x = Fr::from_uniform_bytes(&bytes);
    assert_eq!(BigUint::from(x.to_int()), BigUint::from_bytes_le(&bytes) % &n);
    assert_eq!(<Fr as ff_013::FromUniformBytes<64>>::from_uniform_bytes(&bytes), x);
    let repr: [u8; 32] = ff_013::PrimeField::to_repr(&<Fr as ff_013::PrimeField>::DELTA);
    assert_eq!(repr, derived_scalar::Derived::DELTA.to_repr().as_ref());
}

#[test]
fn ark_fields_convert_both_ways() {
    let theirs = -ark_bls12_381::Fq::from(5u8) / ark_bls12_381::Fq::from(7u8);
    let ours: Mod<Base> = theirs.into();
    assert_eq!(ours.to_string(), theirs.to_string());
    assert_eq!(ark_bls12_381::Fq::from(ours.square()), theirs * theirs);
}

/// A draw is its limbs, from the lowest; for a field there are two more, and they are reduced.
#[test]
fn random_secrets() {
    let rng = || rand::rngs::StdRng::seed_from_u64(1);
    let wide: U384 = rng().random();
    assert_eq!(rng().random::<Secret<U384>>().reveal(), wide);
    let want = BigUint::from(wide) % BigUint::from(Scalar::MODULUS);
    assert_eq!(BigUint::from(rng().random::<Secret<Fr>>().reveal().to_int()), want);
    assert_eq!(BigUint::from(<Fr as Field>::random(&mut rng()).to_int()), want);
    let older = || <rand_09::rngs::StdRng as rand_09::SeedableRng>::seed_from_u64(1);
    let (wide, x): (U384, Secret<Fr>) =
        (rand_09::Rng::random(&mut older()), rand_09::Rng::random(&mut older()));
    assert_eq!(
        BigUint::from(x.reveal().to_int()),
        BigUint::from(wide) % BigUint::from(Scalar::MODULUS)
    );
}

#[test]
fn a_secret_modulus_is_wiped() {
    let mut p = SecretModulus::new(Secret::new(Scalar::MODULUS)).unwrap();
    p.zeroize();
    // With no modulus, no inverse and no `R²` left, every form is 0.
    assert_eq!(p.mul(Secret::new(U256::MAX), Secret::ONE).reveal(), 0);
}

#[test]
fn zeta_is_the_generators_cube_root_of_unity() {
    let n = BigUint::from(Scalar::MODULUS);
    let want = BigUint::from(7u8).modpow(&(&n / 3u8), &n);
    assert_eq!(BigUint::from(<Fr as ff::WithSmallOrderMulGroup<3>>::ZETA.to_int()), want);
    assert_eq!(BigUint::from(<Fr as ff_013::WithSmallOrderMulGroup<3>>::ZETA.to_int()), want);
}

#[test]
fn bellman_takes_a_number_apart_into_bits() {
    use bellman::ConstraintSystem;
    use bellman::gadgets::{num::AllocatedNum, test::TestConstraintSystem};
    let n = BigUint::from(Scalar::MODULUS);
    for (x, want) in [(-Fr::ONE, &n - 1u8), (Fr::from(0xdead_beef), 0xdead_beef_u32.into())] {
        let mut system = TestConstraintSystem::<Fr>::new();
        let number = AllocatedNum::alloc(system.namespace(|| "x"), || Ok(x)).unwrap();
        let bits = number.to_bits_le_strict(system.namespace(|| "bits")).unwrap();
        assert!(system.is_satisfied());
        assert!(bits.iter().map(|bit| bit.get_value().unwrap()).eq((0..255).map(|i| want.bit(i))));
    }
    let long = <Mod<Base> as ff_013::PrimeFieldBits>::char_le_bits();
    assert!(long.iter().by_vals().eq((0..384).map(|i| BigUint::from(Base::MODULUS).bit(i))));
}

/// The compiler works each constant out within its limit on steps.
#[test]
fn the_constants_of_long_primes_build() {
    fn check<M: gint::PrimeModulus>(generator: u8) {
        let big = |x: Mod<M>| x.to_string().parse::<BigUint>().unwrap();
        let (n, g) = (big(-Mod::ONE) + 1u8, BigUint::from(generator));
        let root = g.modpow(&(&n >> Mod::<M>::S), &n);
        assert_eq!(big(Mod::ROOT_OF_UNITY), root);
        assert_eq!(big(Mod::ROOT_OF_UNITY_INV), root.modinv(&n).unwrap());
        assert_eq!(big(Mod::DELTA), g.modpow(&(BigUint::from(1u8) << Mod::<M>::S), &n));
    }
    modulus!(Mnt4: gint::Int<768, false> = 0x1c4c62d92c41110229022eee2cdadb7f997505b8fafed5eb7e8f96c97d87307fdb925e8a0ed8d99d124d9a15af79db117e776f218059db80f0da5cb537e38685acce9767254a4638810719ac425f0e39d54522cdd119f5e9063de245e8001, generator = 17);
    modulus!(Longest: gint::U1024 = 0xbb5f3d86268ecc45dc6bf1e1a399f82a65aa9c8279f248b08cb4a0d7d62256758a7d43b578633074b7970386fee29476311624273bfd1d338d0038ec42650644781f9c58d6645fa9e8a8529f035efa259b08923d10c67fd994b2b8fda02f34a6795b929e9a9a80fdea7b5bf55eb561a4216363698b529b4a97b756d200000001, generator = 19);
    let zeta = <Mod<Longest> as ff::WithSmallOrderMulGroup<3>>::ZETA;
    assert!(zeta != Mod::ONE && zeta.pow(3) == Mod::ONE);
    check::<Mnt4>(17);
    check::<Longest>(19);
}
