//! serde, through real formats. The golden forms here are kept in every release.

use crate::common::*;
use gint::{I256, U128, U256};
use serde::de::IntoDeserializer;
use serde::de::value::Error;
use serde::{Deserialize, Serialize};
use std::collections::BTreeMap;

#[derive(Serialize, Deserialize, Debug, PartialEq)]
struct Record {
    unsigned: U128,
    signed: gint::I128,
    #[serde(with = "gint::serde::decimal")]
    decimal: U128,
    #[serde(with = "gint::serde::hex")]
    hex: gint::I128,
    #[serde(with = "gint::serde::decimal::option")]
    some: Option<U128>,
    #[serde(with = "gint::serde::hex::option", default)]
    none: Option<U128>,
}

fn record() -> Record {
    let (unsigned, signed) = (gint::int!(26), gint::int!(-26));
    Record { unsigned, signed, decimal: unsigned, hex: signed, some: Some(U128::ZERO), none: None }
}

fn from_json<T: for<'a> Deserialize<'a>>(text: &str) -> Result<T, String> {
    serde_json::from_str(text).map_err(|error| error.to_string())
}

#[track_caller]
pub fn assert_rejects<T: std::fmt::Debug>(result: Result<T, impl ToString>, cause: &str) {
    let message = result.map_err(|error| error.to_string()).expect_err(cause);
    assert!(message.contains(cause), "{message:?} does not say {cause:?}");
}

#[test]
fn golden_text() {
    let json =
        r#"{"unsigned":"0x1a","signed":"-26","decimal":"26","hex":"-0x1a","some":"0","none":null}"#;
    assert_eq!(serde_json::to_string(&record()).unwrap(), json);
    assert_eq!(from_json(json), Ok(record()));

    let mut buffer = [0; 128];
    let len = serde_json_core::to_slice(&record(), &mut buffer).unwrap();
    assert_eq!(&buffer[..len], json.as_bytes());
    assert_eq!(serde_json_core::from_str::<Record>(json).unwrap().0, record());

    let text =
        "unsigned = \"0x1a\"\nsigned = \"-26\"\ndecimal = \"26\"\nhex = \"-0x1a\"\nsome = \"0\"\n";
    assert_eq!(toml::to_string(&record()).unwrap(), text);
    assert_eq!(toml::from_str::<Record>(text).unwrap(), record());
    assert_eq!(toml::from_str::<Record>(&text.replace("\"-26\"", "-26")).unwrap(), record());
    assert_eq!(serde_json::to_string(&(U256::ZERO, I256::ZERO)).unwrap(), r#"["0x0","0"]"#);
}

#[test]
fn golden_bytes() {
    let (unsigned, signed) = (26u128.to_be_bytes(), (-26i128).to_be_bytes());
    let golden = |len: &[u8]| {
        [len, &unsigned, len, &signed, len, &unsigned, len, &signed, &[1], len, &[0; 16], &[0]]
            .concat()
    };
    assert_eq!(postcard::to_allocvec(&record()).unwrap(), golden(&[16]));
    assert_eq!(postcard::from_bytes::<Record>(&golden(&[16])).unwrap(), record());
    let (legacy, golden) = (bincode::config::legacy(), golden(&16u64.to_le_bytes()));
    assert_eq!(bincode::serde::encode_to_vec(record(), legacy).unwrap(), golden);
    assert_eq!(
        bincode::serde::decode_from_slice::<Record, _>(&golden, legacy).unwrap().0,
        record()
    );
}

#[test]
fn alloy_and_gint_write_the_same_and_read_each_other() {
    type Alloy = (alloy_primitives::U256, alloy_primitives::I256);
    for_cases(300, &|g| {
        let ours = (operand::<256, false>(g).1, operand::<256, true>(g).1);
        let theirs: Alloy =
            (ours.0.into(), alloy_primitives::I256::from_raw(ours.1.cast_unsigned().into()));
        let (json, bytes) =
            (serde_json::to_string(&theirs).unwrap(), postcard::to_allocvec(&theirs).unwrap());
        assert_eq!(
            (&serde_json::to_string(&ours).unwrap(), &postcard::to_allocvec(&ours).unwrap()),
            (&json, &bytes)
        );
        assert_eq!((from_json(&json), postcard::from_bytes(&bytes)), (Ok(ours), Ok(ours)));
        assert_eq!((from_json(&json), postcard::from_bytes(&bytes)), (Ok(theirs), Ok(theirs)));
    });
}

fn round_trip<const BITS: usize, const SIGNED: bool>(g: &mut Gen)
where
    Bits<BITS>: Width,
{
    let (x, a) = operand::<BITS, SIGNED>(g);
    let json = if SIGNED { format!("\"{x}\"") } else { format!("\"{x:#x}\"") };
    assert_eq!((serde_json::to_string(&a).unwrap(), from_json(&json)), (json, Ok(a)));
    assert_eq!(postcard::from_bytes(&postcard::to_allocvec(&a).unwrap()), Ok(a));
}
property!(round_trip, 20);

#[test]
fn text_and_numbers_are_read_exactly() {
    for text in [r#""1000""#, r#""0x3E8""#, r#""+1_000""#, r#""1000.0""#, r#""1e3""#, "1000"] {
        assert_eq!(from_json(text), Ok(U256::from(1000)), "{text}");
    }
    assert_eq!(
        I256::deserialize(IntoDeserializer::<Error>::into_deserializer(i128::MIN)),
        Ok(I256::from(i128::MIN))
    );
    assert_eq!(
        I256::deserialize(IntoDeserializer::<Error>::into_deserializer(u128::MAX)),
        Ok(I256::from(u128::MAX))
    );
    assert_rejects(
        I256::deserialize(IntoDeserializer::<Error>::into_deserializer(16777216f32)),
        "precision may be lost",
    );
    assert_rejects(from_json::<U256>(r#""""#), "empty");
    assert_rejects(from_json::<U256>("-1"), "too small");
    assert_rejects(from_json::<U256>("true"), "expected a 256-bit integer");
    assert_rejects(from_json::<U256>(r#"{"a":"1"}"#), "invalid type: map");
}

#[test]
#[cfg(not(feature = "arbitrary-precision"))]
fn a_float_that_may_have_been_rounded_is_refused() {
    for text in ["1.5", "9007199254740992.0", "18446744073709551616", "-1e30"] {
        assert_rejects(from_json::<I256>(text), "precision may be lost");
        assert_rejects(from_json::<I256>(text), "quote it");
    }
}

#[test]
#[cfg(feature = "arbitrary-precision")]
fn arbitrary_precision_numbers_are_exact() {
    assert_eq!(from_json(&big(U256::MAX).to_string()), Ok(U256::MAX));
    assert_eq!(from_json::<I256>("-1e30").map(big), Ok(-BigInt::from(10).pow(30)));
    assert_eq!(
        serde_json::from_value::<I256>(from_json(&big(I256::MIN).to_string()).unwrap()).unwrap(),
        I256::MIN
    );
    assert_rejects(from_json::<U256>("1.5"), "more decimals");
    assert_rejects(from_json::<U256>("1e80"), "too large");
}

#[test]
fn values_work_as_keys_and_inside_flatten_and_untagged() {
    #[derive(Serialize, Deserialize, Debug, PartialEq)]
    #[serde(untagged)]
    enum Amount {
        Exact(I256),
        Word(String),
    }

    #[derive(Serialize, Deserialize, Debug, PartialEq)]
    struct Outer {
        amounts: BTreeMap<U256, Amount>,
        #[serde(flatten)]
        record: Record,
    }
    let amounts = BTreeMap::from([
        (U256::ONE, Amount::Exact(I256::MIN)),
        (U256::MAX, Amount::Word("all".into())),
    ]);
    let outer = Outer { amounts, record: record() };
    assert_eq!(from_json::<Outer>(&serde_json::to_string(&outer).unwrap()).as_ref(), Ok(&outer));
    assert_eq!(from_json("-7"), Ok(Amount::Exact(I256::from(-7))));
    let bytes = serde::de::value::BytesDeserializer::<Error>::new(&[0xff; 32]);
    assert_eq!(Amount::deserialize(bytes), Ok(Amount::Exact(I256::NEG_ONE)));
}

#[test]
fn a_binary_value_of_the_wrong_length_is_an_error() {
    for len in [0, 1, 31, 33, 64] {
        let bytes =
            bincode::serde::encode_to_vec(vec![0u8; len], bincode::config::standard()).unwrap();
        assert_rejects(
            bincode::serde::decode_from_slice::<U256, _>(&bytes, bincode::config::standard()),
            "expected 32 big-endian bytes",
        );
    }
}

#[test]
fn mutated_input_never_panics() {
    for_cases(3000, &|g| {
        let a = operand::<256, true>(g).1;
        let bytes = crate::mutated(g, &postcard::to_allocvec(&a).unwrap());
        let want = postcard::from_bytes::<&[u8]>(&bytes)
            .ok()
            .filter(|raw| raw.len() == 32)
            .map(BigInt::from_signed_bytes_be);
        assert_eq!(postcard::from_bytes::<I256>(&bytes).ok().map(big), want);

        let json = crate::mutated(g, &serde_json::to_vec(&a).unwrap());
        let text = serde_json::from_slice::<String>(&json).ok();
        if text.as_ref().is_some_and(|text| text.contains(['.', 'e', 'E'])) {
            return drop(serde_json::from_slice::<I256>(&json));
        }
        let want = text.and_then(|text| text.parse::<I256>().ok());
        let got = serde_json::from_slice::<I256>(&json).ok();
        assert!(got == want || !json.contains(&b'"'));
        assert!(
            serde_json_core::from_slice::<I256>(&json)
                .ok()
                .is_none_or(|(value, _)| Some(value) == want)
        );
    });
}

#[test]
fn a_negative_value_of_two_limbs_keeps_its_sign() {
    assert_eq!(gint::I128::from(-5).to_string(), "-5");
}

#[test]
fn only_the_map_that_stands_for_a_number_is_one() {
    let number = r#"{"$serde_json::private::Number":"1.5e3"}"#;
    assert_eq!(from_json::<U256>(number).unwrap(), 1500);
    assert_eq!(from_json::<crate::decimal::Wad>(number).unwrap().to_string(), "1500");
    assert_rejects(from_json::<U256>(r#"{"$serde_json::private::Number":1}"#), "expected a string");
    assert_rejects(from_json::<U256>(r#"{"$text":"1"}"#), "invalid type: map");
}
