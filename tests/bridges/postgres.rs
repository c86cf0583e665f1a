//! `NUMERIC`. The golden forms here are kept in every release.

use crate::common::*;
use crate::decimal::{SignedWad, Wad};
use gint::{Decimal, I256, Strict, U256};
use postgres::types::{FromSql, ToSql, Type};

fn words(words: &[u16]) -> Vec<u8> {
    words.iter().flat_map(|word| word.to_be_bytes()).collect()
}

fn write(value: impl ToSql) -> Vec<u8> {
    let mut out = bytes::BytesMut::new();
    value.to_sql_checked(&Type::NUMERIC, &mut out).unwrap();
    out.to_vec()
}

fn read(raw: &[u8]) -> Result<I256, String> {
    I256::from_sql(&Type::NUMERIC, raw).map_err(|error| error.to_string())
}

#[test]
fn golden_bytes() {
    for (value, golden) in [
        (0i64, &[0, 0, 0, 0][..]),
        (-1_2345_0000, &[2, 2, 0x4000, 0, 1, 2345]),
        (7_0000_0008, &[3, 2, 0, 0, 7, 0, 8]),
    ] {
        assert_eq!(
            (write(I256::from(value)), read(&words(golden))),
            (words(golden), Ok(I256::from(value)))
        );
    }
}

#[test]
fn golden_bytes_of_the_wrappers() {
    let (price, golden) = (SignedWad::parse("-1.05").unwrap(), words(&[2, 0, 0x4000, 18, 1, 500]));
    assert_eq!(SignedWad::from_sql(&Type::NUMERIC, &golden).unwrap(), price);
    assert_eq!(write(price), golden);
    assert_eq!(write(Strict(I256::from(-26))), words(&[1, 0, 0x4000, 0, 26]));
}

#[test]
fn golden_bytes_of_the_other_columns() {
    for (ty, golden) in [
        (Type::INT2, &(-26i16).to_be_bytes()[..]),
        (Type::INT4, &(-26i32).to_be_bytes()),
        (Type::INT8, &(-26i64).to_be_bytes()),
        (Type::TEXT, b"-26"),
    ] {
        let mut out = bytes::BytesMut::new();
        I256::from(-26).to_sql_checked(&ty, &mut out).unwrap();
        assert_eq!((&out[..], I256::from_sql(&ty, golden).unwrap()), (golden, I256::from(-26)));
        assert!(U256::from_sql(&ty, golden).is_err());
    }
    let mut oid = bytes::BytesMut::new();
    U256::from(26).to_sql_checked(&Type::OID, &mut oid).unwrap();
    assert_eq!(*oid, 26u32.to_be_bytes());
    assert!(!<Strict<U256> as ToSql>::accepts(&Type::FLOAT8));
    assert!(!<Strict<U256> as FromSql>::accepts(&Type::FLOAT8));
    let error = U256::MAX.to_sql_checked(&Type::INT8, &mut bytes::BytesMut::new()).err().unwrap();
    assert!(error.to_string().contains("too large"));
}

#[test]
fn malformed_bytes_are_named() {
    for (raw, cause) in [
        (&[0, 0, 0][..], "header"),
        (&[2, 0, 0, 0, 1], "wrong length"),
        (&[1, 0, 0, 0, 10_000], "above 9999"),
        (&[0, 0, 1, 0], "unknown sign"),
        (&[1, 0x7fff, 0, 0, 1], "too large"),
    ] {
        assert!(read(&words(raw)).unwrap_err().contains(cause), "{cause}");
    }
}

#[test]
fn mutated_bytes_are_an_error_or_their_value() {
    for_cases(2000, &|g| {
        let valid = write(operand::<256, true>(g).1);
        let raw = crate::mutated(g, &valid);
        let Ok(value) = read(&raw) else { return assert_ne!(raw, valid) };
        let word = |i: usize| i16::from_be_bytes([raw[2 * i], raw[2 * i + 1]]);
        let terms = (0..word(0))
            .filter(|&i| word(4 + i as usize) != 0)
            .map(|i| word(4 + i as usize) * BigInt::from(10_000).pow((word(1) - i) as u32));
        assert_eq!(big(value), terms.sum::<BigInt>() * if word(2) == 0 { 1 } else { -1 });
    });
}

#[test]
#[ignore = "needs a server: run it through scripts/with postgres"]
fn a_real_server_agrees() {
    let address = std::env::var("GINT_POSTGRES").expect("GINT_POSTGRES names the server");
    let client =
        std::cell::RefCell::new(postgres::Client::connect(&address, postgres::NoTls).unwrap());
    for_cases(200, &|g| {
        let ((x, a), (y, b)) = (operand::<256, true>(g), operand::<16384, false>(g));
        let query = "SELECT $1::numeric::text, $2::numeric::text, $3::text::numeric(90, 5), $4::text::numeric";
        let row = client
            .borrow_mut()
            .query_one(query, &[&a, &b, &x.to_string(), &y.to_string()])
            .unwrap();
        assert_eq!(
            (row.get(0), row.get(1), row.get(2), row.get(3)),
            (x.to_string(), y.to_string(), a, b)
        );
    });
    for_cases(200, &|g| {
        let ((x, a), (y, b)) = (operand::<256, true>(g), operand::<128, false>(g));
        let (a, b) = (SignedWad::from_raw(a), Decimal::<_, 37>::from_raw(b));
        let query = "SELECT $1::numeric = $3::text::numeric AND $2::numeric = $4::text::numeric, \
            $3::text::numeric, $4::text::numeric(90, 41), $5::numeric";
        let (x, y, count) = (format!("{x}e-18"), format!("{y}e-37"), Strict(b.to_raw()));
        let row = client.borrow_mut().query_one(query, &[&a, &b, &x, &y, &count]).unwrap();
        assert_eq!((row.get(0), row.get(1), row.get(2), row.get(3)), (true, a, b, count));
    });
    for (text, cause) in [("1e-19", "more than 18 decimals"), ("1e60", "too large")] {
        let row = client.borrow_mut().query_one("SELECT $1::text::numeric", &[&text]).unwrap();
        let message = row.try_get::<_, Wad>(0).unwrap_err().into_source().unwrap().to_string();
        assert!(message.contains(cause), "{text}: {message}");
    }
    let query =
        "SELECT 26::int2, 26::int4, 26::int8, 26::oid, '0x1a'::text, '26'::varchar, '26'::char(9)";
    let row = client.borrow_mut().query_one(query, &[]).unwrap();
    (0..row.len()).for_each(|i| assert_eq!(row.get::<_, U256>(i), 26));
    for (text, cause) in [
        ("NaN", "not a number"),
        ("1.5", "fraction"),
        ("0.00000001", "fraction"),
        ("1e78", "too large"),
        ("-1", "too small"),
        ("Infinity", "too large"),
        ("-Infinity", "too small"),
    ] {
        let row = client.borrow_mut().query_one("SELECT $1::text::numeric", &[&text]).unwrap();
        let message = row.try_get::<_, U256>(0).unwrap_err().into_source().unwrap().to_string();
        assert!(message.contains(cause), "{text}: {message}");
    }
}
