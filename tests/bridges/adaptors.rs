//! `gint::serde::text` and `number`, and formats that are erased.

use crate::common::moduli::Three;
use crate::decimal::{SignedWad, Wad};
use crate::formats::{Flat, Plain, Read, as_text, from_csv};
use crate::routes::places::Erased;
use crate::serde::assert_rejects;
use gint::serde::{AsDecimal, AsHex, AsLeBytes, AsNumber, AsText};
use gint::{Decimal, I256, Mod, Strict, U256, dec};
use serde::de::DeserializeOwned;
use serde::{Deserialize, Serialize};

#[derive(Serialize, Deserialize, Debug, PartialEq)]
struct Order {
    #[serde(with = "gint::serde::text")]
    amount: Strict<U256>,
    #[serde(with = "gint::serde::number")]
    price: Wad,
    #[serde(with = "gint::serde::number::option", default)]
    fee: Option<Wad>,
    #[serde(with = "gint::serde::text::option", default)]
    nonce: Option<Mod<Three>>,
}

/// These forms are kept in every release.
#[test]
fn golden_forms() {
    let amount = Strict(U256::from(26));
    let order = Order { amount, price: dec!(19.99), fee: Some(dec!(2)), nonce: Some(Mod::ONE) };
    let json = r#"{"amount":"26","price":19.99,"fee":2,"nonce":"1"}"#;
    assert_eq!(serde_json::to_string(&order).unwrap(), json);
    assert_eq!(serde_json::from_str::<Order>(json).unwrap(), order);
    let others = (AsDecimal(amount), AsHex(Strict(I256::from(-26))), AsDecimal(-Mod::<Three>::ONE));
    assert_eq!(serde_json::to_string(&others).unwrap(), r#"["26","-0x1a","2"]"#);
    assert_eq!(postcard::to_allocvec(&AsText(order.price)).unwrap(), b"\x0519.99");
    assert_eq!(postcard::to_allocvec(&AsNumber(order.price)), postcard::to_allocvec(&order.price));
    let long: [AsNumber<Wad>; 2] = [dec!(1.000000000000001), dec!(1e41)].map(AsNumber);
    assert_eq!(
        serde_json::to_string(&long).unwrap(),
        format!(r#"["1.000000000000001","1{:041}"]"#, 0)
    );
}

/// This form is kept in every release too. BCS writes its own integers so.
#[test]
fn little_endian_bytes_have_no_length() {
    #[derive(Serialize, Deserialize, Debug, PartialEq)]
    struct Coin {
        #[serde(with = "gint::serde::le_bytes")]
        value: Strict<U256>,
        #[serde(with = "gint::serde::le_bytes::option")]
        change: Option<Decimal<gint::I128, 2>>,
    }
    let coin = Coin {
        value: Strict(U256::from(0x0102) + (U256::from(3) << 248u8)),
        change: Some(dec!(-0.02)),
    };
    let golden = [&[2, 1][..], &[0; 29], &[3, 1, 0xfe], &[0xff; 15]].concat();
    assert_eq!(bcs::to_bytes(&coin).unwrap(), golden);
    assert_eq!(bcs::to_bytes(&(0x0102u128, 3u128 << 120, Some(-2i128))).unwrap(), golden);
    assert_eq!(bcs::from_bytes::<Coin>(&golden).unwrap(), coin);
    assert!(bcs::from_bytes::<AsLeBytes<U256>>(&[0; 31]).is_err());
    let json = format!(r#"{{"value":"0x3{:062x}","change":"-0.02"}}"#, 0x0102);
    assert_eq!(serde_json::to_string(&coin).unwrap(), json);
    // The default form has the other order, so it is refused where the format tells bytes from a tuple.
    assert_rejects(
        serde_cbor::from_slice::<AsLeBytes<U256>>(&serde_cbor::to_vec(&U256::ONE).unwrap()),
        "little-endian",
    );
}

#[test]
#[cfg(not(feature = "arbitrary-precision"))]
fn a_bare_number_is_read_only_if_it_is_short() {
    use crate::formats::said;
    use serde::de::{IntoDeserializer, value};

    let json = |text| serde_json::from_str::<AsNumber<Wad>>(text).map(|x| x.0).map_err(said);
    assert_eq!(
        [json("0.05"), json("123456789.012345"), json("\"0.05\"")],
        [dec!(0.05), dec!(123456789.012345), dec!(0.05)].map(Ok)
    );
    assert_eq!(toml::from_str("x = 19.99"), Ok(Plain { x: AsNumber(dec!(19.99, Wad)) }));
    assert_eq!(json("1.000000000000000001"), Ok(Wad::ONE));
    for (text, cause) in [
        ("0.1234567890123456", "15 digits"),
        ("1e-19", "more decimals"),
        ("-0.5", "too small"),
        ("1e70", "too large"),
    ] {
        assert_rejects(json(text), cause);
    }
    assert_rejects(toml::from_str::<Plain<AsNumber<Wad>>>("x = nan"), "NaN");
    assert_rejects(serde_json::from_str::<AsNumber<U256>>("2.5"), "not whole");
    assert_rejects(serde_json::from_str::<Wad>("19.99"), "`gint::serde::number`");
    let single = |x: f32| {
        AsNumber::<Wad>::deserialize(IntoDeserializer::<value::Error>::into_deserializer(x))
    };
    assert_eq!(single(19.99), Ok(AsNumber(dec!(19.99))));
    assert_rejects(single(1.234_567), "6 digits");
}

#[test]
fn a_value_makes_a_float_even_with_arbitrary_precision() {
    let tree: serde_json::Value = serde_json::from_str("19.99").unwrap();
    assert_rejects(Wad::deserialize(&tree), "`gint::serde::number`");
    assert_eq!(AsNumber::<Wad>::deserialize(&tree).unwrap().0, dec!(19.99));
}

#[test]
fn a_decimal_is_exact_in_each_family() {
    for text in ["1.05", "1.000000000000000001", "-0.999999999999999999"] {
        let want = SignedWad::parse(text).unwrap();
        as_text::<SignedWad>(text).into_iter().for_each(|read| assert_eq!(read, Ok(want)));
        as_text::<AsText<SignedWad>>(text)
            .into_iter()
            .for_each(|read| assert_eq!(read, Ok(AsText(want))));
    }
    let error = from_csv::<Flat<Wad>>("x\n1.05\n").unwrap_err();
    assert!(error.contains("plain field") && !error.contains("hexadecimal"), "{error}");
}

#[test]
fn text_stays_text_in_a_format_that_ignores_what_is_asked() {
    use serde::de::value::{BytesDeserializer, Error, F64Deserializer};
    let read = AsText::<U256>::deserialize(BytesDeserializer::<Error>::new(b"26"));
    assert_eq!(read, Ok(AsText(U256::from(26))));
    assert_rejects(AsText::<U256>::deserialize(F64Deserializer::<Error>::new(26.0)), "float");
}

/// An `f32` holds each of these exactly, but its own shortest decimal is longer than six digits, or another.
#[test]
fn a_float_that_ron_narrows_keeps_its_digits() {
    for text in ["258550.5", "1234569984.0", "20000.099609375"] {
        assert_eq!(ron::from_str(text), Ok(AsNumber(Wad::parse(text).unwrap())));
    }
}

#[test]
fn zeros_at_the_end_do_not_keep_a_number_from_being_bare() {
    let tiny: Decimal<U256, 30> = dec!(1e-17);
    assert_eq!(serde_json::to_string(&AsNumber(tiny)).unwrap(), "1e-17");
}

/// These are the `f32`s nearest to 1073750000 and to 20000.1. serde_cbor narrows each as it writes it.
#[test]
fn a_narrowed_float_is_not_read_as_a_shorter_decimal() {
    fn read<T: DeserializeOwned>(float: impl Serialize) -> Result<T, serde_cbor::Error> {
        serde_cbor::from_slice(&serde_cbor::to_vec(&float).unwrap())
    }
    assert_rejects(read::<AsNumber<U256>>(1073750016.0f64), "narrowed `f64`");
    assert_rejects(read::<AsNumber<Wad>>(20000.099609375f64), "narrowed `f64`");
    assert_eq!(read(19.99f32).ok(), Some(AsNumber(dec!(19.99, Wad))));
    assert_eq!(read(0.5f64).ok(), Some(AsNumber(dec!(0.5, Wad))));
}

#[test]
fn a_whole_float_is_bare_only_where_it_is_known_to_read_back() {
    let x = AsNumber(dec!(1e19, Wad));
    assert_eq!(json5::to_string(&x).unwrap(), r#""10000000000000000000""#);
    assert_eq!(serde_json::to_string(&x).unwrap().parse(), Ok(1e19));
}

#[test]
fn erasure_makes_no_value_of_what_it_hides() {
    let cell = |text: &str| -> Read<U256> {
        from_csv::<Plain<Erased<AsText<U256>>>>(&format!("x\n{text}\n")).map(|row| row.x.0.0)
    };
    assert_rejects(cell("0.999999999999999999"), "came as a float");
    // Asked for a string, config would print the float that it has made.
    let file = config::File::from_str("x: 12345678901234567890123", config::FileFormat::Yaml);
    let settings = config::Config::builder().add_source(file).build().unwrap();
    assert_rejects(settings.try_deserialize::<Plain<Erased<AsText<U256>>>>(), "came as a float");
    // The sign of a bignum is lost behind the erasure, so `text` refuses one.
    let bignum = [&[0xc3, 0x58, 0x20, 1][..], &[0; 31]].concat();
    assert!(ciborium::from_reader::<Erased<AsText<I256>>, _>(&*bignum).is_err());
}
