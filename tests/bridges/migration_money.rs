//! The rows of `docs/migration.md` for cosmwasm-std and rust_decimal, on the real peer and on gint.

use crate::common::catch;
use crate::decimal::{SignedWad, Wad};
use cosmwasm_std::{Decimal256, Fraction, SignedDecimal256, Uint256};
use gint::serde::{AsNumber, AsText};
use gint::{Rounding, Strict, U256, dec};
use rust_decimal::prelude::FromPrimitive;
use rust_decimal::{MathematicalOps, RoundingStrategy};
use serde_json::to_string as json;

/// Asserts what each of several values prints as.
macro_rules! prints {
    ($($value:expr => $want:expr;)+) => {$(assert_eq!($value.to_string(), $want, "{}", stringify!($value));)+};
}

#[test]
fn cosmwasm_std() {
    let theirs = |text: &str| text.parse::<Decimal256>().unwrap();
    let (rate, large): (Wad, Wad) = (dec!(1.0001), dec!(2e50));
    let (tiny, count) = (dec!(1e-18, Wad), Strict(U256::from(26)));
    prints! {
        theirs("1.0001").pow(365) => "1.03717241130255188";
        rate.checked_pow_stepwise(365).unwrap() => "1.03717241130255188";
        rate.pow(365) => "1.03717241130255193";
        theirs(&large.to_string()).sqrt() => "14142135623730950488016887.2420969807856";
        large.sqrt() => "14142135623730950488016887.242096980785696718";
        json(&Uint256::new(26)).unwrap() => r#""26""#;
        json(&count).unwrap() => r#""0x1a""#;
        json(&AsText(count)).unwrap() => r#""26""#;
        format!("{:.2}", theirs("1.005")) => "1.005";
        format!("{:.2}", dec!(1.005, Wad)) => "1.00";
        Decimal256::new(Uint256::one()) => Wad::from_raw(U256::ONE).to_string();
        Decimal256::from_ratio(2u8, 3u8) => (Wad::from(2) / 3u8).to_string();
        Decimal256::from_atomics(19u8, 19).unwrap() => Wad::checked_from_units(19u8.into(), 19, Rounding::Floor).unwrap().to_string();
        Uint256::new(26).mul_ceil(Decimal256::new(Uint256::one())) => count.mul_decimal(tiny, Rounding::Ceil).to_string();
        Uint256::new(26).div_floor(theirs("1.0001")) => count.div_decimal(rate, Rounding::Floor).to_string();
        Uint256::new(26).multiply_ratio(26u8, 26u8) => count.mul_div(count, count).to_string();
        theirs("1.0001").inv().unwrap() => rate.recip().to_string();
        theirs("1.0001").to_uint_ceil() => rate.to_int(Rounding::Ceil).to_string();
    }
    assert!(catch(|| Uint256::MAX + Uint256::one()).is_err() && U256::MAX + 1 == 0);
    assert!(
        catch(|| Uint256::one() / Uint256::zero()).is_err() && catch(|| U256::ONE / 0).is_err()
    );
    assert!(catch(|| Uint256::MAX << 1).is_ok() && catch(|| Strict(U256::MAX) << 1).is_err());
    assert!("1e3".parse::<Decimal256>().is_err() && Wad::parse("1e3") == Ok(dec!(1000)));
    assert!(catch(|| SignedDecimal256::MIN.abs_diff(SignedDecimal256::MAX)).is_ok());
    assert_eq!(SignedWad::MIN.checked_abs_diff(SignedWad::MAX), None);
    assert_eq!(
        rmp_serde::to_vec(&theirs("1.0001")).unwrap(),
        rmp_serde::to_vec(&AsText(rate)).unwrap()
    );
    assert_ne!(rmp_serde::to_vec(&theirs("1.0001")).unwrap(), rmp_serde::to_vec(&rate).unwrap());
}

#[test]
fn rust_decimal() {
    type Theirs = rust_decimal::Decimal;
    let theirs = |text: &str| text.parse::<Theirs>().unwrap();
    let ours = |text: &str| SignedWad::parse(text).unwrap();
    prints! {
        theirs("2") / theirs("3") => "0.6666666666666666666666666667";
        ours("2") / ours("3") => "0.666666666666666666";
        theirs("0.000000001") * theirs("0.0000000009") => "0.0000000000000000009";
        ours("0.000000001") * ours("0.0000000009") => "0";
        theirs("1.50") => "1.50";
        ours("1.50") => "1.5";
        format!("{:.2}", ours("1.5")) => "1.50";
        Theirs::from_f64(0.1 + 0.2).unwrap() => "0.3";
        SignedWad::checked_from_round(0.1 + 0.2, Rounding::HalfEven).unwrap() => "0.30000000000000004";
        theirs("2.5").round() => ours("2.5").round(0, Rounding::HalfEven).to_string();
        theirs("2.665").round_dp_with_strategy(2, RoundingStrategy::MidpointAwayFromZero)
            => ours("2.665").round(2, Rounding::HalfAwayFromZero).to_string();
        Theirs::new(199, 2) => SignedWad::checked_from_units(199.into(), 2, Rounding::Floor).unwrap().to_string();
        theirs("1.1").powu(2) => ours("1.1").pow(2).to_string();
    }
    let long = "0.12345678901234567890123456789";
    assert!(long.parse::<Theirs>().is_ok() && Wad::parse(long).is_err());
    assert!("1_000".parse::<Theirs>().is_ok() && Wad::parse("1_000").is_err());
    assert_eq!(theirs("-4").sqrt().is_none(), catch(|| ours("-4").sqrt()).is_err());
    if cfg!(not(feature = "arbitrary-precision")) {
        assert_eq!(serde_json::from_str::<Theirs>("19.99").unwrap(), theirs("19.99"));
        assert!(serde_json::from_str::<Wad>("19.99").is_err());
    }
    assert_eq!(serde_json::from_str::<AsNumber<Wad>>("19.99").unwrap().0, dec!(19.99));
}
