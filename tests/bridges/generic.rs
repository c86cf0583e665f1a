//! Generic code on the safe types: other crates' own, and that of a user who has only one bound.

use crate::common::*;
use crate::decimal::{SignedWad, Wad};
use gint::{I128, I256, Mod, Modulus, ParseErrorKind, Strict, U128, U256, dec};
use num_complex::Complex;
use num_integer::{Integer, Roots};
use num_rational::Ratio;
use num_traits::*;

fn harmonic<T: Integer + Clone + FromPrimitive>(n: u32) -> Ratio<T> {
    (1..=n).map(|k| Ratio::new(T::one(), T::from_u32(k).unwrap())).sum()
}

#[test]
fn a_ratio_is_exact_or_panics() {
    let (ours, want) = (harmonic::<Strict<I256>>(150), harmonic::<BigInt>(150));
    assert_eq!((&big(ours.numer().0), &big(ours.denom().0)), (want.numer(), want.denom()));
    assert!(catch(|| harmonic::<Strict<I256>>(200)).is_err());
    let tiny = Ratio::new(Strict(I256::ONE), Strict(I256::MAX));
    assert_eq!(tiny.checked_mul(&tiny), None);
    assert_eq!("6/-4".parse::<Ratio<Strict<I256>>>().unwrap().to_f64(), Some(-1.5));
}

#[test]
fn complex_numbers() {
    let (z, want) = (
        Complex::new(Strict::<I256>::from(3), Strict::from(-4)),
        Complex::new(BigInt::from(3), BigInt::from(-4)),
    );
    assert_eq!(z.powu(100).to_string(), want.powu(100).to_string());
    assert!(catch(|| z.powu(120)).is_err());
    let w = Complex::<SignedWad>::new(dec!(1.5), dec!(-2));
    assert_eq!(
        (w * w.conj(), w.norm_sqr(), w.l1_norm()),
        (Complex::new(dec!(6.25), dec!(0)), dec!(6.25), dec!(3.5))
    );
}

/// Each call's result, or `None` if it panics.
fn client<T>(a: T, b: T, n: u32) -> Vec<(&'static str, Value)>
where
    T: Outcome
        + PrimInt
        + Integer
        + Roots
        + Euclid
        + CheckedEuclid
        + CheckedRem
        + CheckedNeg
        + CheckedShr
        + FromPrimitive,
    T: MulAdd<Output = T>
        + Pow<u32, Output = T>
        + WrappingMul
        + SaturatingMul
        + AsPrimitive<u8>
        + ConstZero
        + ConstOne,
{
    macro_rules! each {
        ($($call:expr),* $(,)?) => { vec![$((stringify!($call), catch(|| $call).ok().value())),*] };
    }
    each![
        a.gcd(&b),
        a.lcm(&b),
        a.div_floor(&b),
        a.mod_floor(&b),
        Integer::div_ceil(&a, &b),
        a.div_rem(&b),
        a.prev_multiple_of(&b),
        a.is_multiple_of(&b),
        a.is_odd(),
        a.sqrt(),
        a.cbrt(),
        a.div_euclid(&b),
        a.rem_euclid(&b),
        a.checked_div_euclid(&b),
        a.checked_rem(&b),
        a.checked_neg(),
        a.checked_shr(n),
        a.checked_add(&b),
        a.checked_mul(&b),
        a.wrapping_mul(&b),
        a.saturating_mul(&b),
        a.saturating_sub(b),
        a.mul_add(b, a),
        Pow::pow(a, n),
        PrimInt::pow(a, n),
        a.signed_shr(n),
        a.unsigned_shr(n),
        a.rotate_left(n),
        a.count_ones(),
        a.to_i64(),
        a.as_(),
        T::from_i64(-1),
        T::from(n),
        T::max_value() + T::ONE,
        T::min_value() - T::ONE,
        T::ZERO,
    ]
}

#[test]
fn a_strict_serves_a_client_as_a_checked_native_integer_does() {
    for_cases(300, &|g| {
        let n = g.pick(&[0, 1, 2, 5, 64, 127, 128, 300]);
        let [a, b] = [operand::<128, false>(g).1, operand::<128, false>(g).1];
        assert_eq!(client(Strict(a), Strict(b), n), client::<u128>(a.into(), b.into(), n));
        let [a, b] = [operand::<128, true>(g).1, operand::<128, true>(g).1];
        // num-integer's own `gcd` and `is_multiple_of` fail on some pairs with `MIN`, whose results fit.
        if a != I128::MIN && b != I128::MIN {
            assert_eq!(client(Strict(a), Strict(b), n), client::<i128>(a.into(), b.into(), n));
        }
    });
    let (min, one) = (Strict(I128::MIN), Strict(I128::ONE));
    assert!(catch(|| Integer::gcd(&min, &min)).is_err() && catch(|| Signed::abs(&min)).is_err());
    assert!(catch(|| Integer::extended_gcd(&Strict::<U128>::from(5), &Strict::from(3))).is_err());
    assert_eq!([0, 1].map(|odd| Pow::pow(-one, (1usize << 40) + odd)), [one, -one]);
    assert!(catch(|| Pow::pow(one + one, 1usize << 32)).is_err());
    assert_eq!(
        num_integer::binomial(Strict::<U256>::from(200), 100u8.into()).to_string(),
        num_integer::binomial(BigInt::from(200), 100.into()).to_string()
    );
}

#[test]
fn a_decimal_on_num_traits() {
    fn total<T: CheckedAdd + Bounded + Num + Copy>(all: &[T]) -> T {
        all.iter().try_fold(T::zero(), |sum, x| sum.checked_add(x)).unwrap_or(T::max_value())
    }
    assert_eq!(
        [total::<Wad>(&[dec!(0.1), dec!(0.2)]), total(&[Wad::MAX, dec!(1)])],
        [dec!(0.3), Wad::MAX]
    );
    assert_eq!(<Wad as Num>::from_str_radix("1.5", 10), Ok(dec!(1.5)));
    assert_eq!(
        <Wad as Num>::from_str_radix("1.5", 16).unwrap_err().kind(),
        ParseErrorKind::RadixNotTen
    );
    let floats = [0.1, 1e40, -0.0, 1e-19, -1.0, f64::NAN, f64::INFINITY, 1e70].map(Wad::from_f64);
    assert_eq!(
        floats,
        [Some(dec!(0.1)), Some(dec!(1e40)), Some(Wad::ZERO), None, None, None, None, None]
    );
    assert_eq!(
        (Wad::from_f32(0.1), Wad::from_i64(-1), Wad::from_u8(7)),
        (Some(dec!(0.1)), None, Some(dec!(7)))
    );
    let x: SignedWad = dec!(-2.9);
    assert_eq!(
        (x.to_i32(), x.to_u64(), (x / 10u8).to_u64(), SignedWad::MAX.to_i128()),
        (Some(-2), None, Some(0), None)
    );
    assert_eq!(
        (abs(x), signum(x), abs_sub(x, -x), abs_sub(-x, x)),
        (dec!(2.9), dec!(-1), dec!(0), dec!(5.8))
    );
    assert_eq!(
        (CheckedDiv::checked_div(&x, &dec!(0)), CheckedRem::checked_rem(&x, &dec!(2))),
        (None, Some(dec!(-0.9)))
    );
}

#[test]
fn a_modulus_is_the_only_bound() {
    #[derive(Debug, PartialEq, serde::Serialize, serde::Deserialize)]
    #[serde(bound = "")]
    struct Pair<M: Modulus>(Mod<M>, #[serde(with = "gint::serde::text")] Mod<M>);

    fn check<M: Modulus>() {
        use proptest::strategy::{Strategy, ValueTree};
        let runner = &mut proptest::test_runner::TestRunner::deterministic();
        let x = proptest::prelude::any::<Mod<M>>().new_tree(runner).unwrap().current();
        let y: Mod<M> = rand::RngExt::random(
            &mut <rand::rngs::SmallRng as rand::SeedableRng>::seed_from_u64(1),
        );
        let text = serde_json::to_string(&Pair(x, y)).unwrap();
        assert_eq!(text, format!(r#"["{:#x}","{y}"]"#, x.to_int()));
        assert!(
            serde_json::from_str::<Pair<M>>(&text).is_ok_and(|pair| (pair.0, pair.1) == (x, y))
        );
        assert_eq!(borsh::from_slice::<Mod<M>>(&borsh::to_vec(&y).unwrap()).unwrap(), y);
        assert_eq!(borsh::schema_container_of::<Mod<M>>().max_serialized_size(), Ok(32));
        assert_eq!(schemars::schema_for!(Mod<M>), schemars::schema_for!(U256));
        assert_eq!(x * <Mod<M> as One>::one() + <Mod<M> as Zero>::zero(), x);
    }
    gint::modulus!(P: U256 = 0xffffffff00000001000000000000000000000000ffffffffffffffffffffffff);
    check::<P>();
}

#[test]
fn a_strict_converts_and_is_stored_as_its_int() {
    use alloy_primitives::{Address, B256, I256 as AlloyI256, U256 as Ruint};
    use num_bigint::{ToBigInt, ToBigUint};
    macro_rules! both_ways {
        ($($x:ident: $($Theirs:ty),*;)*) => {$($({
            let theirs: Option<$Theirs> = TryInto::try_into($x).ok();
            assert_eq!(TryInto::try_into(Strict($x)).ok(), theirs);
            assert!(theirs.is_none_or(|theirs| TryInto::<Strict<_>>::try_into(theirs).ok() == Some(Strict($x))));
        })*)*};
    }
    for_cases(100, &|g| {
        let ((x, a), (y, b)) = (operand::<256, false>(g), operand::<256, true>(g));
        both_ways! {
            a: Ruint, B256, Address, primitive_types::U256, ark_ff::BigInt<4>, BigInt, num_bigint::BigUint;
            b: Ruint, AlloyI256, arrow_buffer::i256, BigInt, num_bigint::BigUint;
        }
        assert_eq!([a.to_bigint(), Strict(b).to_bigint()], [Some(x.clone()), Some(y.clone())]);
        assert_eq!([Strict(a).to_biguint(), b.to_biguint()], [x.to_biguint(), y.to_biguint()]);
        let theirs: Ruint = a.into();
        assert_eq!(alloy_rlp::encode(Strict(a)), alloy_rlp::encode(theirs));
        assert_eq!(alloy_rlp::decode_exact(alloy_rlp::encode(theirs)), Ok(Strict(a)));
        assert_eq!(ssz::Encode::as_ssz_bytes(&Strict(a)), ssz::Encode::as_ssz_bytes(&theirs));
        assert_eq!(ssz::Decode::from_ssz_bytes(theirs.as_le_slice()), Ok(Strict(a)));
    });
}
