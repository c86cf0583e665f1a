//! `Mod`.

use crate::common::moduli::*;
use crate::common::*;
use gint::{FieldElement, Mod, Modulus, ParseErrorKind, PrimeModulus, U256, int};
use num_bigint::Sign::Plus;
use num_integer::Integer;
use std::hash::BuildHasher;

/// A value whose inner form, whichever that is, is often at an edge.
pub fn element(g: &mut Gen, n: &BigInt, bits: usize) -> BigInt {
    let x = range(bits, false).dividend(g, n);
    if g.flag() { x } else { x * two_to(bits).modinv(n).unwrap() % n }
}

/// This one bound is enough.
fn cube<M: Modulus>(x: Mod<M>) -> Mod<M> {
    x.square() * x
}

pub fn curve<F: FieldElement>(x: F) -> F {
    F::sum_of_products(&[x.square(), F::ONE.double()], &[x, F::ONE]) - F::ONE + F::ZERO
}

fn arithmetic<M: Modulus<Uint = Int<BITS, false>>, const BITS: usize>(g: &mut Gen, _: bool)
where
    Bits<BITS>: Width,
{
    let (n, word) = (big(M::MODULUS), g.limb());
    let [x, y] = [(); 2].map(|()| element(g, &n, BITS));
    let [a, b] = [&x, &y].map(|x| Mod::<M>::new(int(x)));
    let is = |got: Mod<M>, want: BigInt| {
        let want = want.mod_floor(&n);
        big(got.to_int()) == want && got == Mod::new(int(&want))
    };
    same! { (&x, &y, &n, word);
        is(a + b, &x + &y) => true;
        is(a - b, &x - &y) => true;
        is(a * b, &x * &y) => true;
        is(-a, -&x) => true;
        is(a.square(), &x * &x) => true;
        is(a.double(), &x + &x) => true;
        is(a.mul_small(word as u32), &x * (word as u32)) && is(FieldElement::mul_small(b, 21), &y * 21) => true;
        is(word.into(), word.into()) => true;
        a.cmp(&b) => (&x % &n).cmp(&(&y % &n));
        is(a.const_add(b), &x + &y) && is(a.const_sub(b), &x - &y) => true;
        is(a.const_mul(b), &x * &y) && is(a.const_neg(), -&x) => true;
        is(Mod::sum_of_products(&[], &[]), 0.into()) && is(Mod::sum_of_products(&[a], &[b]), &x * &y) => true;
        is(Mod::sum_of_products(&[a, b, a], &[a, b, b]), &x * &x + &y * &y + &x * &y) => true;
        is(Mod::sum_of_products(&[a; 23], &[b; 23]), &x * &y * 23) => true;
        is(cube(a), x.pow(3)) && is(curve(a), x.pow(3) + 1) => true;
        is(Mod::from(word & 1 == 1), (word & 1).into()) => true;
        a.is_odd() => (&x % &n).is_odd();
        BigInt::from_bytes_be(Plus, a.to_be_bytes().as_ref()) => &x % &n;
        BigInt::from_bytes_le(Plus, a.to_le_bytes().as_ref()) => &x % &n;
        Mod::from_canonical_be_bytes(int::<BITS, false>(&x).to_be_bytes()) == (x < n).then_some(a) => true;
        Mod::from_canonical_le_bytes(int::<BITS, false>(&x).to_le_bytes()) == (x < n).then_some(a) => true;
        a.is_zero() => (&x % &n).is_zero();
        Mod::<M>::from_canonical(int(&x)).map(Mod::to_int) => (x < n).then(|| x.clone());
    }
}

#[test]
fn arithmetic_agrees() {
    for_cases(300, &|g| {
        each_modulus!(arithmetic(g));
    });
}

fn powers<M: Modulus<Uint = Int<BITS, false>>, const BITS: usize>(g: &mut Gen, prime: bool)
where
    Bits<BITS>: Width,
{
    let (n, word, (e, exp)) = (big(M::MODULUS), g.limb(), operand::<128, false>(g));
    let x = element(g, &n, BITS) % &n;
    let (a, (s, signed)) = (Mod::<M>::new(int(&x)), operand::<512, true>(g));
    let mut batch = [a, Mod::ZERO, a + Mod::ONE, Mod::from(word)];
    let inverses = batch.map(|x| big(x.to_int())).map(|x| x.modinv(&n).unwrap_or(x));
    Mod::batch_inv(&mut batch);
    same! { (&x, &n, word, &e);
        a.pow(word).to_int() => x.modpow(&word.into(), &n);
        a.pow(exp).to_int() => x.modpow(&e, &n);
        a.pow(word >> 44).to_int() => x.modpow(&(word >> 44).into(), &n);
        a.const_pow(word.into()).to_int() => x.modpow(&word.into(), &n);
        Mod::from(word).checked_div(a).map(Mod::to_int) => x.modinv(&n).map(|x| x * word % &n);
        Mod::<M>::reduce(word as i64).to_int() => BigInt::from(word as i64).mod_floor(&n);
        Mod::<M>::reduce(signed).to_int() => s.mod_floor(&n);
        Mod::<M>::reduce(exp).to_int() => &e % &n;
        a.is_square() => a.sqrt().is_some();
        a.inv().map(Mod::to_int) => x.modinv(&n);
        batch.map(Mod::to_int).to_vec() => inverses.to_vec();
        format!("{a} {a:?} {a:#x}") => format!("{x} {x} {x:#x}");
        x.to_string().parse::<Mod<M>>().ok() == Some(a) => true;
        n.to_string().parse::<Mod<M>>().unwrap_err().kind() => ParseErrorKind::NotBelowModulus;
    }
    let root = a.sqrt().map(|root| big(root.to_int()));
    assert!(root.iter().all(|root| root * root % &n == x && root * 2 < n), "{x} mod {n}");
    if prime {
        same! { (&x, &n);
            root.is_some() => x.modpow(&(&n / 2), &n) <= BigInt::one();
            a.square().sqrt().map(Mod::to_int) => Some(x.clone().min(&n - &x));
        }
    }
}

#[test]
fn powers_roots_and_inverses_agree() {
    for_cases(12, &|g| {
        each_modulus!(powers(g));
    });
}

#[test]
fn every_root_modulo_small_numbers() {
    macro_rules! check {
        ($($prime:literal: $($n:literal)*;)*) => {$($({
            gint::modulus!(M: Int<64, false> = $n);
            for x in 0..$n {
                let got = Mod::<M>::from(x).sqrt().map(|root| root.to_int().to::<u64>());
                let roots: Vec<u64> = (0..=$n / 2).filter(|root| root * root % $n == x).collect();
                assert!(got.map_or(!$prime || roots.is_empty(), |root| roots.contains(&root)));
            }
        })*)*};
    }
    check!(true: 3 5 7 13 17 41 73 257 1009; false: 9 15 65 289 1681;);
}

#[test]
#[allow(clippy::op_ref)]
fn constants_operators_and_long_batches() {
    type F = Mod<Bn254>;
    const SEVEN: U256 = F::from_canonical(int!(7)).unwrap().to_int();
    let mut values: Vec<F> = (0..600).map(F::from).collect();
    let mut x = values.iter().sum::<F>() - &values[1..4].iter().product::<F>();
    x *= F::new(SEVEN).pow(1) * F::ZERO.pow(0);
    assert_eq!((x.to_int(), size_of::<F>()), (U256::from((599 * 300 - 6) * 7), 32));
    assert_eq!(Clone::clone(&x).to_int(), (599 * 300 - 6) * 7);
    let state = std::hash::RandomState::new();
    assert_eq!(state.hash_one(x), state.hash_one(F::new(x.to_int())));
    assert_ne!(state.hash_one(x), state.hash_one(x + F::ONE));
    F::batch_inv(&mut values);
    assert!(values.iter().zip(0..).all(|(x, i)| (x * F::from(i)).to_int() == u8::from(i > 0)));
}

#[test]
fn the_widest_modulus_builds() {
    type Widest = Int<16384, false>;
    gint::modulus!(M: Widest = Widest::MAX.wrapping_shr(8000));
    let (x, n) = (two_to(8000) + 5u8, big(Mod::<M>::MODULUS));
    same!(0; Mod::<M>::new(int(&x)).square().to_int() => x.pow(2) % &n;);
    const PREPARED: gint::Montgomery<16384> = gint::Montgomery::new(M::MODULUS).unwrap();
    same!(0; PREPARED.to_int(PREPARED.one()) => 1;);
    #[cfg(feature = "ct")]
    same!(0; gint::Secret::<Mod<M>>::reduce(gint::Secret::new(Widest::MAX)).to_int().reveal() => big(Widest::MAX) % n;);
}

#[test]
fn integers_of_every_size_reduce() {
    let n = big(Bn254::MODULUS);
    same! { 0;
        Mod::<Bn254>::reduce(i128::MIN).to_int() => (-two_to(127)).mod_floor(&n);
        Mod::<Bn254>::reduce(u128::MAX).to_int() => two_to(128) - 1u8;
        Mod::<Bn254>::reduce(Int::<576, true>::MIN).to_int() => (-two_to(575)).mod_floor(&n);
        Mod::<Bn254>::reduce(Int::<16384, true>::MIN).to_int() => (-two_to(16383)).mod_floor(&n);
        Mod::<Bn254>::reduce(Int::<16384, false>::MAX).to_int() => (two_to(16384) - 1u8) % &n;
    }
}

#[test]
fn roots_of_unity() {
    fn check<M: PrimeModulus<Uint = Int<BITS, false>>, const BITS: usize>(g: u8, adicity: u32)
    where
        Bits<BITS>: Width,
    {
        let (n, g) = (big(M::MODULUS), BigInt::from(g));
        same!(&n; (Mod::<M>::GENERATOR.to_int(), Mod::<M>::TWO_ADICITY) => (g.clone(), adicity););
        for log in [0, 1, adicity / 2, adicity, adicity + 1, u32::MAX] {
            let want = (log <= adicity).then(|| g.modpow(&((&n - 1) >> log), &n));
            same!((&n, log); Mod::<M>::root_of_unity(log).map(Mod::to_int) => want;);
        }
    }
    gint::modulus!(Goldi: Int<64, false> = 0xffffffff_00000001, generator = 7);
    gint::modulus!(Scalar: U256 = BlsScalar::MODULUS, generator = U256::from_u64(7));
    gint::modulus!(Long: Int<576, false> = P521::MODULUS, generator = 3);
    check::<Goldi, 64>(7, 32);
    check::<Scalar, 256>(7, 32);
    check::<Long, 576>(3, 1);
}

/// It passes the compiler's test of primality, but 1 has four square roots modulo it.
#[test]
fn a_root_modulo_a_pseudoprime_ends_and_is_right() {
    const FACTOR: u128 = 1099511658601;
    gint::modulus!(M: gint::U128 = gint::U128::from_u128(FACTOR * (2 * FACTOR - 1)));
    let n = big(M::MODULUS);
    let roots = (0..300u64).filter_map(|x| Some((x, big(Mod::<M>::from(x).sqrt()?.to_int()))));
    assert!(roots.inspect(|(x, root)| assert_eq!(root * root % &n, (*x).into())).count() > 2);
}
