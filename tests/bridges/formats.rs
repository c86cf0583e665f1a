//! What others wrote, in every serde format that people use.

#![allow(deprecated, reason = "people still use serde_yml")]

use crate::common::*;
use crate::serde::assert_rejects;
use gint::serde::{AsDecimal, AsHex};
use gint::{I256, U256};
use serde::de::DeserializeOwned;
use serde::{Deserialize, Serialize};
use std::collections::BTreeMap;

#[derive(Serialize, Deserialize, Debug, PartialEq, Clone)]
pub struct Plain<T> {
    pub x: T,
}

#[derive(Serialize, Deserialize, Debug, PartialEq, Clone)]
pub struct Flat<T> {
    #[serde(flatten)]
    pub inner: Plain<T>,
}

pub type Read<T> = Result<T, String>;

pub fn said(error: impl ToString) -> String {
    error.to_string()
}

pub fn from_csv<T: DeserializeOwned>(text: &str) -> Read<T> {
    let row = csv::Reader::from_reader(text.as_bytes()).deserialize().next();
    row.ok_or("no row")?.map_err(said)
}

pub fn cell<T: DeserializeOwned>(text: &str) -> Read<T> {
    from_csv::<Plain<T>>(&format!("x\n\"{text}\"\n")).map(|row| row.x)
}

pub fn to_cbor(value: &impl Serialize) -> Read<Vec<u8>> {
    let mut bytes = vec![];
    ciborium::into_writer(value, &mut bytes).map(|()| bytes).map_err(said)
}

fn from_cbor<T: DeserializeOwned>(bytes: &[u8]) -> Read<T> {
    ciborium::from_reader(bytes).map_err(said)
}

#[test]
fn the_wrappers_choose_the_form_inside_collections() {
    let map = BTreeMap::from([(AsDecimal(U256::from(26)), vec![AsHex(I256::from(-26))])]);
    assert_eq!(serde_json::to_string(&map).unwrap(), r#"{"26":["-0x1a"]}"#);
    assert_eq!(serde_json::from_str(r#"{"0x1a":[-26]}"#).ok(), Some(map));
    assert_eq!(postcard::to_allocvec(&AsDecimal(U256::MAX)), postcard::to_allocvec(&U256::MAX));
}

/// The same text, as each format that keeps it gives it. JSON's is the last.
pub fn as_text<T: DeserializeOwned + 'static>(text: &str) -> Vec<Read<T>> {
    let (yaml, xml) = (format!("x: {text}"), format!("<r><x>{text}</x></r>"));
    let query = serde_urlencoded::to_string([("x", text)]).unwrap();
    let scalars = [
        serde_yaml::from_str(text).map_err(said),
        serde_yaml_ng::from_str(text).map_err(said),
        serde_norway::from_str(text).map_err(said),
        serde_saphyr::from_str(text).map_err(said),
        serde_yml::from_str(text).map_err(said),
        serde_yml_012::from_str(text).map_err(said),
    ];
    let rows = [
        from_csv(&format!("x\n{text}\n")),
        csv_async::StringRecord::from(vec![text]).deserialize(None).map_err(said),
        serde_yaml::from_str(&yaml).map_err(said),
        serde_norway::from_str(&yaml).map_err(said),
        serde_saphyr::from_str(&yaml).map_err(said),
        serde_yml::from_str(&yaml).map_err(said),
        serde_yml_012::from_str(&yaml).map_err(said),
        quick_xml::de::from_str(&xml).map_err(said),
        serde_xml_rs::from_str(&xml).map_err(said),
        serde_urlencoded::from_str(&query).map_err(said),
        envy::from_iter([("X".into(), text.into())]).map_err(said),
        serde_json::from_str(&format!(r#"{{"x":"{text}"}}"#)).map_err(said),
    ];
    scalars.into_iter().chain(rows.map(|row| row.map(|row: Plain<T>| row.x))).collect()
}

#[test]
fn no_float_comes_between_a_cell_and_its_value() {
    let ten = BigInt::from(10);
    for (text, want) in [
        ("340282366920938463463374607431768211456", two_to(128)),
        ("-340282366920938463463374607431768211457", -two_to(128) - 1),
        ("9007199254740993.0", two_to(53) + 1),
        ("25.0", 25.into()),
        ("25.0000", 25.into()),
        ("1000.000", 1000.into()),
        ("1e18", ten.pow(18)),
        ("1E18", ten.pow(18)),
        ("1.5E+10", 15 * ten.pow(9)),
        ("1.23456789012E+11", 123456789012u64.into()),
        ("2500e-2", 25.into()),
        ("007", 7.into()),
        ("0E+18", 0.into()),
        (&I256::MAX.to_string(), two_to(255) - 1),
    ] {
        as_text::<I256>(text)
            .into_iter()
            .for_each(|read| assert_eq!(read.map(big), Ok(want.clone())));
    }
    for (text, cause) in [
        ("0.999999999999999999", "not whole"),
        ("1e-1", "not whole"),
        ("25.000", "the dot could group digits"),
        ("-125.000", "the dot could group digits"),
        ("1.000000000000000001", "not whole"),
        ("1e77", "too large"),
        ("1e99999999999999999999", "too large"),
        ("1.2.3", "separator"),
    ] {
        as_text::<I256>(text).into_iter().for_each(|read| assert_rejects(read, cause));
    }
    // Java and Python print so, and JSON has no spreadsheet.
    for (text, want) in [("1.23457E+11", 123_457_000_000u64), ("1E+11", 100_000_000_000)] {
        let mut reads = as_text::<I256>(text);
        assert_eq!(reads.pop(), Some(Ok(want.into())));
        reads
            .into_iter()
            .for_each(|read| assert_rejects(read, "a spreadsheet has rounded this number"));
    }
    assert_rejects(cell::<U256>("1,000"), "digit groups");
    assert_rejects(cell::<U256>("-1.0"), "negative");
    assert_eq!((cell(" 7 "), cell("")), (Ok(U256::from(7)), Ok(None::<U256>)));
    assert!("1e18".parse::<U256>().is_err());
}

#[test]
fn a_float_that_csv_made_of_a_flattened_cell_is_refused() {
    let read = |text| from_csv::<Flat<I256>>(&format!("x\n{text}\n")).map(|row| row.inner.x);
    for text in
        ["0.999999999999999999", "25.000", "1.23457E+11", "340282366920938463463374607431768211456"]
    {
        assert_rejects(read(text), "precision may be lost");
    }
    assert_eq!(
        (read("-5"), read(&format!("{:#x}", I256::MAX))),
        (Ok(I256::from(-5)), Ok(I256::MAX))
    );
}

#[test]
fn a_wrapper_of_the_deserializer_does_not_hide_the_format() {
    let text = format!("x: {}", two_to(128));
    let row: Plain<U256> =
        serde_path_to_error::deserialize(serde_yaml::Deserializer::from_str(&text)).unwrap();
    assert_eq!(big(row.x), two_to(128));
}

#[test]
fn a_binary_format_s_own_integers_are_taken() {
    let bignum = |tag: u8| [&[tag, 0x58, 0x20, 1][..], &[0; 31]].concat();
    assert_eq!(from_cbor::<I256>(&bignum(0xc3)).map(big), Ok(-two_to(248) - 1));
    assert_eq!(from_cbor::<U256>(&bignum(0xc2)).map(big), Ok(two_to(248)));
    assert_eq!(from_cbor::<I256>(&to_cbor(&i128::MIN).unwrap()), Ok(I256::from(i128::MIN)));
    assert_rejects(from_cbor::<U256>(&bignum(0xc3)), "too small");
    assert_rejects(
        from_cbor::<I256>(&[&[0xc2, 0x58, 0x20][..], &[0xff; 32]].concat()),
        "too large",
    );
    assert!(minicbor_serde::from_slice::<I256>(&bignum(0xc3)).is_err());
    let plain = [
        from_cbor(&[0x18, 0x2a]),
        serde_cbor::from_slice(&[0x18, 0x2a]).map_err(said),
        minicbor_serde::from_slice(&[0x18, 0x2a]).map_err(said),
        rmp_serde::from_slice(&[0x2a]).map_err(said),
    ];
    assert_eq!(plain, [const { Ok(U256::from_u64(42)) }; 4]);
}

#[test]
fn an_exponent_that_appends_no_zero_has_rounded_nothing() {
    assert_eq!(cell::<U256>("10.00000000001E+11").unwrap(), 1_000_000_000_001u64);
    assert_rejects(cell::<U256>("10.0000000001E+11"), "spreadsheet");
}

#[test]
fn a_program_s_string_is_not_a_spreadsheet_s_cell() {
    assert_eq!(ron::from_str::<U256>("\"1E+11\"").unwrap(), 100_000_000_000u64);
}

#[test]
fn an_integer_in_a_flattened_cell_is_told_of_hexadecimal() {
    assert_rejects(from_csv::<Flat<U256>>("x\n25.000\n"), "in hexadecimal");
}

#[test]
fn a_yaml_value_gives_its_own_integers() {
    assert_eq!(serde_yaml::from_value::<U256>(26.into()).unwrap(), 26);
}

#[test]
fn bytes_may_come_as_a_list_but_a_bignum_may_not_be_an_integer() {
    let list = |len: u8| rmp_serde::to_vec(&Vec::from_iter(1..=len)).unwrap();
    let want = U256::from_be_bytes(std::array::from_fn(|i| i as u8 + 1));
    assert_eq!(rmp_serde::from_slice::<U256>(&list(32)).unwrap(), want);
    assert_rejects(rmp_serde::from_slice::<U256>(&list(31)), "length 31");
    assert_rejects(rmp_serde::from_slice::<U256>(&list(40)), "length 33");
    assert_rejects(from_cbor::<I256>(&[0xc3, 0x05]), "tag must stand before bytes");
}

#[test]
fn no_type_of_the_user_s_has_a_say_in_the_format() {
    struct ContentReader<'a>(&'a [u8]);
    struct Value<'a>(&'a [u8]);
    macro_rules! readers {
        ($($Reader:ident)*) => {$(
            impl std::io::Read for $Reader<'_> {
                fn read(&mut self, out: &mut [u8]) -> std::io::Result<usize> {
                    self.0.read(out)
                }
            }
            let bignum = [&[0xc3, 0x58, 0x20, 1][..], &[0; 31]].concat();
            assert_eq!(big(ciborium::from_reader::<I256, _>($Reader(&bignum)).unwrap()), -two_to(248) - 1);
            let xml = format!("<r><x> {} </x></r>", two_to(128));
            assert_eq!(big(serde_xml_rs::from_reader::<Plain<U256>, _>($Reader(xml.as_bytes())).unwrap().x), two_to(128));
        )*};
    }
    readers!(ContentReader Value);
}

#[test]
fn a_word_with_no_prefix_is_not_a_number_with_an_exponent() {
    for text in [&*format!("{:064x}", 1000), "03e8", "-00E5", "00.5e3"] {
        as_text::<I256>(text).into_iter().for_each(|read| assert_rejects(read, "0x"));
    }
    for (text, want) in [("0.5e3", 500), ("+0.5e3", 500), ("+0e3", 0), ("007.0", 7)] {
        assert_eq!(cell(text), Ok(U256::from(want)), "{text}");
    }
    assert_eq!(cell::<crate::decimal::Wad>("03e8").unwrap().to_string(), "300000000");
}

#[test]
fn a_format_that_parses_again_makes_no_float_of_what_was_refused() {
    let read =
        |text: &str| noyalib::from_str::<Plain<U256>>(&format!("x: {text}")).map(|row| row.x);
    for text in ["0.999999999999999999", "25.000", "1.23457E+11", "03e8"] {
        assert!(read(text).is_err(), "{text}");
    }
    assert_eq!(
        [read("25.0").unwrap(), read(&U256::MAX.to_string()).unwrap()],
        [U256::from(25), U256::MAX]
    );
    let tree = |text| noyalib::from_value::<Plain<U256>>(&noyalib::from_str(text).unwrap());
    assert_eq!(tree("x: 25").unwrap().x, 25);
    let error = tree("x: 25.0").err().unwrap().to_string();
    assert!(error.contains("the number came as a float"), "{error}");
}

#[test]
fn config_prints_no_float_for_a_string() {
    use crate::decimal::Wad;
    use config::{Config, Environment, File, FileFormat, Source};
    use gint::serde::AsText;

    fn read<T: DeserializeOwned>(source: impl Source + Send + Sync + 'static) -> Read<T> {
        let settings = Config::builder().add_source(source).build().unwrap();
        settings.try_deserialize::<Plain<T>>().map(|row| row.x).map_err(said)
    }
    let toml = |text: &str| File::from_str(&format!("x = {text}"), FileFormat::Toml);
    let yaml = File::from_str("x: 12345678901234567890123", FileFormat::Yaml);
    assert_rejects(read::<AsText<U256>>(yaml), "write it as a string");
    assert_rejects(read::<AsText<Wad>>(toml("1.000000000000000001")), "write it as a string");
    assert_eq!(
        read::<AsText<Wad>>(toml("'1.000000000000000001'")).unwrap().0.to_raw(),
        10u64.pow(18) + 1
    );
    assert_eq!(read(toml("26")), Ok(AsText(U256::from(26))));
    assert_eq!(read(toml("'1E+11'")), Ok(U256::from(100_000_000_000u64)));
    let variable =
        Environment::default().source(Some([("X".into(), "10000000000000000000".into())].into()));
    assert_rejects(read::<U256>(variable.clone().try_parsing(true)), "turn off `try_parsing`");
    assert_eq!(read(variable), Ok(U256::from(10u64.pow(19))));
}

#[test]
fn a_decimal_is_a_key_in_a_contract_s_json() {
    let map = BTreeMap::from([(gint::dec!(1.5, crate::decimal::Wad), 1u8)]);
    assert_eq!(serde_json_wasm::to_string(&map).unwrap(), r#"{"1.5":1}"#);
    assert_eq!(serde_json_wasm::from_str(r#"{"1.5":1}"#), Ok(map));
    let keys = BTreeMap::from([(gint::serde::AsText(gint::Decimal::<I256, 76>::MIN), 1u8)]);
    assert_eq!(serde_json_wasm::from_str(&serde_json_wasm::to_string(&keys).unwrap()), Ok(keys));
}
