//! A format or a buffer that gint does not know may cost a refusal, but never another value.

use crate::decimal::Wad;
use crate::formats::{Flat, Plain, Read, as_text, cell, from_csv, said};
use crate::serde::assert_rejects;
use gint::serde::{AsLeBytes, AsNumber, AsText};
use gint::{I256, U64, U256};
use serde::de::DeserializeOwned;
use serde::de::value::{BytesDeserializer, Error, F32Deserializer, F64Deserializer};
use serde::{Deserialize, Serialize};
use serde_with::{DefaultOnError, VecSkipError, serde_as};

/// Its hexadecimal text is as long as its binary form.
const WIDE: U256 = U256::from_u128(10u128.pow(36));

#[test]
fn a_whole_float_is_refused() {
    for float in [0.0, 1.0, 1e15, 9007199254740991.0] {
        let double = U256::deserialize(F64Deserializer::<Error>::new(float));
        assert_rejects(double, "quote it, or read it with `gint::serde::number`");
        assert_rejects(U256::deserialize(F32Deserializer::<Error>::new(float as f32)), "float");
    }
    #[cfg(not(feature = "arbitrary-precision"))]
    for text in ["9007199254740991.0", "0.999999999999999999", "1e3"] {
        assert_rejects(serde_json::from_str::<U256>(text), "`gint::serde::number`");
    }
    assert_rejects(toml::from_str::<Plain<U256>>("x = 25.0"), "float");
    assert_rejects(serde_yaml::from_str::<Flat<U256>>("x: 25.0"), "float");
    assert_rejects(rmp_serde::from_slice::<U256>(&rmp_serde::to_vec(&25.0).unwrap()), "float");
    assert_eq!(serde_json::from_str("1e3").ok(), Some(AsNumber(U256::from(1000))));
}

#[test]
fn bencode_s_bytes_are_text() {
    fn trip<T: Serialize + DeserializeOwned>(value: &T) -> Read<T> {
        serde_bencode::from_bytes(&serde_bencode::to_bytes(value).unwrap()).map_err(said)
    }
    for x in [U256::ZERO, WIDE, U256::MAX] {
        assert_eq!(trip(&x), Ok(x));
        assert_eq!(trip(&AsText(x)), Ok(AsText(x)));
        assert_eq!(trip(&AsLeBytes(x)), Ok(AsLeBytes(x)));
    }
    assert_eq!(trip(&I256::from(-10i128.pow(30))), Ok(I256::from(-10i128.pow(30))));
    assert_rejects(serde_bencode::from_bytes::<U64>(b"8:\0\0\0\0\0\0\0\x01"), "a number's text");
}

#[test]
fn an_unknown_reader_s_bytes_are_told_by_their_length() {
    let read = |bytes: &[u8]| U64::deserialize(BytesDeserializer::<Error>::new(bytes));
    assert_eq!(
        [read(&[0xff; 8]), read(b"1234567"), read(b"123456789")].map(Result::unwrap),
        [u64::MAX, 1234567, 123456789]
    );
    for legible in [b"12345678", b"not here", b" 123456\n"] {
        assert_rejects(read(legible), "could be text or the binary form");
    }
    assert_rejects(read(&[0xff; 7]), "length 7");
}

#[test]
fn a_tree_of_values_gives_back_the_binary_form() {
    let row = Plain { x: U256::from(1000) };
    let document = bson_2::Document::from_reader(&*bson_2::to_vec(&row).unwrap()).unwrap();
    assert_eq!(bson_2::from_document(document).ok(), Some(row));
}

#[test]
fn a_binary_format_s_bytes_in_a_buffer_are_read_though_they_look_like_text() {
    let flat = Flat { inner: Plain { x: U256::from_be_bytes([b'7'; 32]) } };
    let (packed, cbor) = (rmp_serde::to_vec(&flat).unwrap(), serde_cbor::to_vec(&flat).unwrap());
    let reads = [
        rmp_serde::from_slice(&packed).map_err(said),
        serde_cbor::from_slice(&cbor).map_err(said),
        minicbor_serde::from_slice(&cbor).map_err(said),
        ciborium::from_reader(&*cbor).map_err(said),
    ];
    reads.into_iter().for_each(|read| assert_eq!(read, Ok(flat.clone())));
}

#[test]
fn avro_s_string_is_not_its_bytes() {
    use apache_avro::types::Value;
    let read = |value| apache_avro::from_value::<U256>(&value).unwrap();
    assert_eq!(read(Value::String(format!("{WIDE:#x}"))), WIDE);
    assert_eq!(read(apache_avro::to_value(WIDE).unwrap()), WIDE);

    let schema = apache_avro::Schema::Bytes;
    let mut writer = apache_avro::Writer::new(&schema, Vec::new()).unwrap();
    writer.append_ser(WIDE).unwrap();
    let file = writer.into_inner().unwrap();
    let mut values = apache_avro::Reader::new(&*file).unwrap().into_deser_iter::<U256>();
    assert_eq!(values.next().unwrap().unwrap(), WIDE);
}

#[test]
fn another_crate_s_buffer_gives_what_it_gives_a_native_integer() {
    #[serde_as]
    #[derive(Deserialize, Debug)]
    #[serde(bound = "T: DeserializeOwned + Default")]
    struct Lenient<T> {
        #[serde_as(as = "DefaultOnError")]
        x: T,
    }
    #[serde_as]
    #[derive(Deserialize)]
    struct Some(#[serde_as(as = "VecSkipError<_>")] Vec<U256>);

    assert_eq!(from_csv::<Lenient<U256>>("x\n100\n").unwrap().x, 100);
    assert_eq!(from_csv::<Lenient<AsText<U256>>>("x\n100\n").unwrap().x.0, 100);
    assert_eq!(from_csv::<Lenient<Wad>>("x\n100\n").unwrap().x.to_string(), "100");
    assert_eq!(serde_yaml::from_str::<Some>("[1, 2, x]").unwrap().0, [1, 2]);
    assert_eq!(quick_xml::de::from_str::<Lenient<U256>>("<r><x>100</x></r>").unwrap().x, 100);
    for (packed, want) in
        [(rmp_serde::to_vec(&[100]), 100u8.into()), (rmp_serde::to_vec(&[WIDE]), WIDE)]
    {
        assert_eq!(rmp_serde::from_slice::<Lenient<U256>>(&packed.unwrap()).unwrap().x, want);
    }
    let cbor = serde_cbor::to_vec(&Plain { x: WIDE }).unwrap();
    assert_eq!(ciborium::from_reader::<Lenient<U256>, _>(&*cbor).unwrap().x, WIDE);
}

#[test]
fn a_workbook_s_number_is_a_float() {
    use calamine::{Data, Range, RangeDeserializerBuilder};
    fn read<T: DeserializeOwned>(cell: Data) -> Read<T> {
        let mut sheet = Range::new((0, 0), (0, 0));
        sheet.set_value((0, 0), cell);
        let mut rows =
            RangeDeserializerBuilder::new().has_headers(false).from_range(&sheet).unwrap();
        rows.next().unwrap().map(|(x,)| x).map_err(said)
    }
    let digits = "123456789012345678901";
    let number = || Data::Float(digits.parse().unwrap());
    assert_rejects(read::<AsText<U256>>(number()), "format the column as text");
    assert_rejects(read::<AsNumber<U256>>(number()), "15 digits");
    assert_rejects(read::<Wad>(number()), "format the column as text");
    assert_eq!(read::<AsText<U256>>(Data::String(digits.into())).unwrap().0.to_string(), digits);
}

#[test]
fn a_script_s_rounded_export_is_refused() {
    for text in ["9.6301936323e+20", "9.6301936323E+20"] {
        let mut reads = as_text::<U256>(text);
        assert_eq!(reads.pop(), Some(Ok(963019363230000000000u128.into())));
        reads.into_iter().for_each(|read| assert_rejects(read, "has rounded this number"));
        assert_rejects(cell::<Wad>(text), "has rounded this number");
    }
}

#[test]
fn a_refused_cell_is_told_its_cause() {
    for (text, cause) in [
        ("1,250,000", "digit groups"),
        ("1,250,000", "`parse_units`"),
        ("1 250 000", "digit groups"),
        ("1.250.000", "digit groups"),
        ("-1'250", "digit groups"),
        ("12,5", "decimal comma"),
        ("n/a", "not a number"),
        ("NaN", "not a number"),
        ("#N/A", "not a number"),
        ("12 wei", "not a digit"),
        ("ff", "put 0x before it"),
    ] {
        assert_rejects(cell::<U256>(text), cause);
        assert_rejects(cell::<Wad>(text), cause);
    }
    assert_rejects(cell::<U256>("0b12"), "radix");
}
