//! Each row of `docs/migration.md`, on the real peer and on gint.

use crate::common::catch;
use alloy_primitives::utils::{format_units, parse_units};
use alloy_primitives::{I256 as AlloyI256, U256 as Ruint};
use gint::{I256, U256};
use primitive_types::U256 as Parity;

fn panics<T>(call: impl FnOnce() -> T) -> bool {
    catch(call).is_err()
}

fn alloy(x: i64) -> AlloyI256 {
    AlloyI256::try_from(x).unwrap()
}

#[test]
fn ruint_s_shifts() {
    let (theirs, ours) = (Ruint::MAX, U256::MAX);
    assert_eq!((theirs.checked_shl(1), ours.checked_shl(1)), (None, Some(ours - 1)));
    assert_eq!((theirs.checked_shr(1), ours.checked_shr(1)), (None, Some(ours / 2)));
    assert_eq!((theirs.overflowing_shl(1).1, ours.overflowing_shl(1).1), (true, false));
    assert_eq!((theirs.overflowing_shr(1).1, ours.overflowing_shr(1).1), (true, false));
    assert!(panics(|| theirs.strict_shl(1)) && !panics(|| ours.strict_shl(1)));
    assert!(panics(|| theirs.strict_shr(1)) && !panics(|| ours.strict_shr(1)));
    assert_eq!((ours.shl_exact(1), ours.shr_exact(1)), (None, None));
    assert_eq!((theirs.wrapping_shl(256), ours.wrapping_shl(256)), (Ruint::ZERO, ours));
    assert_eq!((theirs.wrapping_shr(256), ours.wrapping_shr(256)), (Ruint::ZERO, ours));
}

#[test]
fn alloy_s_signed_type() {
    assert_eq!((alloy(-8) >> 1usize, alloy(-8).asr(1)), (AlloyI256::MAX - alloy(3), alloy(-4)));
    assert_eq!((alloy(-8).asr(256), I256::from(-8).unbounded_shr(256)), (alloy(-1), I256::NEG_ONE));
    assert_eq!([I256::from(-8) >> 1, I256::from(-8) >> 256], [-4, 0]);
    assert_eq!((AlloyI256::MAX.checked_shl(1), alloy(1).checked_shl(256)), (Some(alloy(-2)), None));
    assert_eq!(
        (I256::MAX.checked_shl(1), I256::ONE.checked_shl(256)),
        (Some(I256::from(-2)), None)
    );
    assert_eq!(AlloyI256::try_from_be_slice(&[0xff]), Some(alloy(255)));
    assert_eq!(I256::from_be_slice(&[0xff]), Some(I256::NEG_ONE));
    assert_eq!(panics(|| AlloyI256::MAX + alloy(1)), cfg!(debug_assertions));
    assert_eq!(I256::MAX + 1, I256::MIN);
    assert_eq!(U256::from(alloy(-2).into_raw()), I256::from(-2).cast_unsigned());
    assert_eq!(
        (AlloyI256::from_raw(Ruint::MAX), U256::MAX.cast_signed()),
        (alloy(-1), I256::NEG_ONE)
    );
}

#[test]
fn ruint_s_arithmetic() {
    let (theirs, ours) = (Ruint::MAX, U256::MAX);
    assert!(panics(|| theirs / Ruint::ZERO) && panics(|| ours / U256::ZERO));
    let (none, zero) = (Ruint::ZERO, U256::ZERO);
    assert_eq!(
        [Ruint::add_mod, Ruint::mul_mod, Ruint::pow_mod].map(|f| f(theirs, theirs, none)),
        [none; 3]
    );
    assert!(
        [U256::add_mod, U256::mul_mod, U256::pow_mod]
            .iter()
            .all(|f| panics(|| f(ours, ours, zero)))
    );
    assert!(panics(|| theirs.next_power_of_two()) && ours.next_power_of_two() == 0);
    assert!(panics(|| theirs.next_multiple_of(Ruint::from(2))));
    assert_eq!(ours.next_multiple_of(U256::from(2)), 0);
    assert_eq!((theirs + Ruint::ONE, ours + 1), (Ruint::ZERO, U256::ZERO));
    assert_eq!(
        (Ruint::ONE.inv_mod(Ruint::ONE), U256::ONE.inv_mod(U256::ONE)),
        (None, Some(U256::ZERO))
    );
    assert_eq!(Ruint::wrapping_from(-1i64), Ruint::from(u64::MAX));
    assert_eq!(U256::wrapping_from(-1i64), ours);
    assert_eq!((Ruint::from(1.75), U256::from(1.75)), (Ruint::from(2), U256::ONE));
    assert!(!theirs.bit(256) && !ours.bit(256) && I256::NEG_ONE.bit(256) && !alloy(-1).bit(256));
    assert!(!panics(|| { theirs }.set_bit(256, true)) && panics(|| { ours }.set_bit(256, true)));
    assert!(panics(|| Ruint::from_be_slice(&[1; 33])) && U256::from_be_slice(&[1; 33]).is_none());
}

#[test]
fn ruint_s_text() {
    for text in ["", "0x", "_1__0_"] {
        assert!(text.parse::<Ruint>().is_ok() && text.parse::<U256>().is_err(), "{text:?}");
    }
    assert!(Ruint::from_str_radix("1_0", 10).is_ok() && U256::from_str_radix("1_0", 10).is_err());
    assert!(Ruint::from_str_radix("B", 64).is_ok() && panics(|| U256::from_str_radix("B", 64)));
    assert_eq!(parse_units("1.005", 2).unwrap().get_absolute(), Ruint::from(100));
    assert!(U256::parse_units("1.005", 2).is_err());
    assert_eq!(format_units(Ruint::from(1500), 3).unwrap(), "1.500");
    assert_eq!(U256::from(1500).format_units(3).to_string(), "1.5");
    // C++ reads this as octal.
    assert_eq!(("0107".parse(), "0o107".parse()), (Ok(U256::from(107)), Ok(U256::from(71))));
}

#[test]
fn what_ports_met() {
    let strict = gint::Strict(U256::MAX);
    assert_eq!((Parity::MAX << 255, Ruint::MAX << 256), (Parity::one() << 255, Ruint::ZERO));
    assert!(panics(|| strict << 255) && panics(|| strict << 256) && strict.unbounded_shl(256) == 0);
    assert_eq!(&Parity::max_value().0, strict.as_limbs());
    assert!(
        Parity::from_str_radix("0xff", 16).is_ok() && U256::from_str_radix("0xff", 16).is_err()
    );
    assert_eq!(
        (Ruint::try_from_be_slice(&[0; 33]), U256::from_be_slice(&[0; 33])),
        (None, Some(U256::ZERO))
    );
    assert!("+5".parse::<Ruint>().is_err() && U256::parse("+5") == Ok(U256::from(5)));
}

#[test]
fn primitive_types() {
    assert!(panics(|| Parity::MAX + 1) && panics(|| Parity::one() / 0));
    assert!(panics(|| Parity::one() << -1) && U256::ONE << -1 == 1);
    assert!(panics(|| Parity::one() + -1) && U256::ONE + -1 == 0);
    assert!(panics(|| Parity::MAX.bit(256)));
    assert_eq!((Parity::one() << 256, U256::ONE << 256), (Parity::zero(), U256::ZERO));
    assert_eq!(
        ("1000".parse().ok(), "1000".parse()),
        (Some(Parity::from(4096)), Ok(U256::from(1000)))
    );
    assert_eq!(serde_json::from_str(r#""1000""#).ok(), Some(Parity::from(4096)));
    assert_eq!(Parity::from_dec_str(""), Ok(Parity::zero()));
    assert!(["", "0x"].iter().all(|text| text.parse::<Parity>().is_ok_and(|x| x.is_zero())));
    assert_eq!(
        serde_json::to_string(&Parity::from(26)).ok(),
        serde_json::to_string(&U256::from(26)).ok()
    );
}

#[test]
fn primitive_types_binary_text_of_32_characters_is_read_as_bytes() {
    let read = |x: Parity| {
        let bytes = bincode::serde::encode_to_vec(x, bincode::config::legacy()).unwrap();
        bincode::serde::decode_from_slice::<U256, _>(&bytes, bincode::config::legacy()).ok()
    };
    assert_eq!(read(Parity::from(26)), None);
    let text = *b"0x100000000000000000000000000000";
    assert_eq!(read(Parity::one() << 116).unwrap().0, U256::from_be_bytes(text));
}

#[test]
fn primitive_types_binary_text_is_misread_in_bcs_and_at_128_bits() {
    let text = *b"0x100000000000000000000000000000";
    assert_eq!(
        bcs::from_bytes(&bcs::to_bytes(&(Parity::one() << 116)).unwrap()),
        Ok(U256::from_be_bytes(text))
    );
    let hundredth_of_an_ether = bcs::to_bytes(&primitive_types::U128::exp10(16)).unwrap();
    assert_eq!(
        bcs::from_bytes(&hundredth_of_an_ether),
        Ok(gint::U128::from_be_bytes(*b"0x2386f26fc10000"))
    );
}

/// Each pair is what the crate gives, and what the page says to write on the alias.
#[test]
fn a_port_to_the_strict_alias() {
    use gint::{Strict, int};
    type Ours = Strict<U256>;
    macro_rules! rows {
        ($($theirs:expr => $ours:expr;)*) => { $(assert_eq!(format!("{:?}", $theirs), format!("{:?}", $ours), stringify!($theirs));)* };
    }
    trait Work {
        fn doubled(self) -> Self;
    }
    impl Work for Ours {
        fn doubled(self) -> Self {
            self * 2
        }
    }
    const FIVE: Ours = Strict(int!(5));
    let (theirs, ours, n, index) = (Parity::from(1000), Ours::from(1000), 7u64, 3usize);
    for text in ["10", "0x10", "1_0"] {
        rows!(Parity::from_dec_str(text).ok() => Ours::from_str_radix(text, 10).ok(););
        assert!(text.parse::<Ours>().is_ok());
    }
    assert!(panics(|| Ours::MAX >> 256) && panics(|| Ours::ZERO >> Ours::ZERO.trailing_zeros()));
    rows! {
        Parity::MAX >> 256 => Ours::MAX.unbounded_shr(256);
        Parity::MAX << 1 => Ours::MAX.unbounded_shl(1);
        Parity::from(5) => FIVE;
        Parity::from(5) => Into::<Ours>::into(5u8);
        (theirs + Into::<Parity>::into(n), theirs == n.into()) => (ours + n, ours == n);
        theirs.pow(Parity::from(3)) => ours.pow(Ours::from(3).to());
        theirs.checked_pow(Parity::MAX) => Ours::MAX.checked_to().and_then(|exp| ours.checked_pow(exp));
        theirs.overflowing_pow(Parity::MAX - 2).0 => ours.wrapping_pow_wide(Ours::MAX - 2);
        theirs.to_big_endian() => ours.to_be_bytes();
        theirs.bit(index) => ours.bit(index as u32);
        theirs * 2 => ours.doubled();
        (Parity([1, 2, 3, 4]), theirs.0[0]) => (Ours::from_limbs([1, 2, 3, 4]), ours.as_limbs()[0]);
        [Parity::zero(), Parity::one(), Parity::max_value()] => [Ours::ZERO, Ours::ONE, Ours::MAX];
        Parity::from_big_endian(&[3, 232]) => Ours::from_be_slice(&[3, 232]).unwrap();
        (Parity::MAX.low_u64(), theirs.as_u64(), theirs.bits()) => (Ours::MAX.wrapping_to::<u64>(), ours.to::<u64>(), ours.bit_len());
        (theirs.div_mod(7.into()), theirs.integer_sqrt(), Parity::exp10(30)) => (ours.div_rem(7u8.into()), ours.isqrt(), Ours::from(10).pow(30));
    }
}

/// The C++ library gives the opposite of the first two, and in its newer releases −1 for the third.
#[test]
fn what_differs_from_cpp() {
    assert!(U256::from(10) > -1 && U256::MAX != -1 && I256::from(-8) >> 256 == 0);
    assert!(U256::from(10) < U256::wrapping_from(-1) && I256::from(-8).unbounded_shr(256) == -1);
    assert_eq!(["0107", "0o107"].map(U256::parse), [107, 71].map(|x| Ok(U256::from(x))));
}
