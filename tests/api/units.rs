//! Amounts with decimals.

use crate::common::*;
use crate::parsing::mutated;
use gint::ParseErrorKind::*;
use gint::{I256, U256};

#[test]
fn amounts_read_as_people_write_them() {
    let spellings = [
        "1234.5",
        "1234.500",
        "+1234.5",
        "1.2345e3",
        "1.2345E+03",
        "1,2345E+03",
        "123450e-2",
        "0001234.5",
        "\u{feff}1234.5\r\n",
        " \u{a0}1234.5\u{a0}\t",
        "1,234.5",
        "1.234,5",
        "1234,5",
        "1 234,5",
        "1\u{a0}234,5",
        "1\u{202f}234,5",
        "1\u{2009}234.5",
        "1'234.5",
        "1’234.5",
        "1_234.5",
        "12_34.5_0",
        "1 234,500",
        "1234,500",
        "1 234.500 00",
    ];
    for text in spellings {
        assert_eq!(U256::parse_units(text, 2), Ok(U256::from(123450)), "{text:?}");
    }
    for (text, want) in [
        ("1,234,567", 123456700),
        ("1.234.567", 123456700),
        ("12,34,567", 123456700),
        ("1,23,45,678.9", 1234567890),
        (".5", 50),
        (",5", 50),
        ("5.", 500),
        ("−5", -500),
        ("-0", 0),
        ("0,120", 12),
        ("1.230", 123),
        ("1,23", 123),
        ("5.000 000 0", 500),
        ("0e999999999", 0),
        ("0.0e-99999999999999999999", 0),
        ("5e−1", 50),
    ] {
        assert_eq!(I256::parse_units(text, 2), Ok(I256::from(want)), "{text:?}");
    }
    assert_eq!(U256::parse_units("-0.00", 2), Ok(U256::ZERO));
}

#[test]
fn doubtful_amounts_are_errors() {
    for (text, kind, at) in [
        ("1,234", AmbiguousComma, 1),
        (" +123,000", AmbiguousComma, 5),
        ("1.005", TooManyDecimals, 4),
        ("1e-3", TooManyDecimals, 0),
        ("1e999999999", TooLarge, 0),
        (" 1e99999999999999999999", TooLarge, 1),
        (" -5", Negative, 1),
        ("", Empty, 0),
        (" \n", Empty, 0),
        ("-", MissingDigits, 1),
        (".", MissingDigits, 0),
        ("e5", MissingDigits, 0),
        ("1e", MissingDigits, 2),
        ("1e+", MissingDigits, 3),
        ("1e1.5", InvalidCharacter, 3),
        ("$5", InvalidCharacter, 0),
        ("5%", InvalidCharacter, 1),
        ("(5)", InvalidCharacter, 0),
        ("1\n234", InvalidCharacter, 1),
        ("5€", NonAscii, 1),
        ("0x10", DigitOutOfRadix, 1),
        ("1.2.3", MisplacedSeparator, 3),
        ("1 2", MisplacedSeparator, 1),
        ("1,23.4", MisplacedSeparator, 1),
        ("1,2345.6", MisplacedSeparator, 1),
        ("1234,567.8", MisplacedSeparator, 4),
        ("0,123,456", MisplacedSeparator, 1),
        ("1,,234", MisplacedSeparator, 2),
        ("1,234 567.8", MisplacedSeparator, 5),
        ("1.234,567.8", MisplacedSeparator, 5),
        ("123,45,678", MisplacedSeparator, 6),
        ("1,23,456,789", MisplacedSeparator, 8),
        ("1_", MisplacedSeparator, 1),
        ("_1", MisplacedSeparator, 0),
        ("- 5", MisplacedSeparator, 1),
        ("1.50 0", MisplacedSeparator, 4),
        (" 1.0 0", MisplacedSeparator, 4),
        ("1.000 0000", MisplacedSeparator, 5),
        ("1._5", MisplacedSeparator, 2),
    ] {
        let error = U256::parse_units(text, 2).expect_err(text);
        assert_eq!((error.kind(), error.position()), (kind, at), "{text:?}");
    }
    assert_eq!(I256::parse_units("-1e77", 0).unwrap_err().kind(), TooSmall);
    assert_eq!(U256::parse_units("1e77", 0).map(big), Ok(BigInt::from(10).pow(77)));
}

fn round_trip<const BITS: usize, const SIGNED: bool>(g: &mut Gen)
where
    Bits<BITS>: Width,
{
    let (t, (x, a), decimals) =
        (range(BITS, SIGNED), operand::<BITS, SIGNED>(g), g.pick(&[0, 1, 2, 3, 18, 77, 200]));
    let unit = BigInt::from(10).pow(decimals);
    let long = format!(
        "{}{}.{:0>width$}",
        if x.is_negative() { "-" } else { "" },
        x.abs() / &unit,
        x.abs() % &unit,
        width = decimals as usize
    );
    let text = long.trim_end_matches('0').trim_end_matches('.');
    let more = g.below(4) as u32;
    same! { (t, &x, decimals);
        a.format_units(decimals).to_string() => text;
        Int::<BITS, SIGNED>::parse_units(text, decimals + more).ok() =>
            t.checked(&x * 10u32.pow(more));
    }
}
property!(round_trip, 40);

#[test]
fn a_mutated_amount_is_an_error_or_keeps_its_digits() {
    for_cases(4000, &|g| {
        let text = g.pick(&["1,234,567.89", "-1 234,5", "12.5e3", "0.000 001", "7"]);
        let text = mutated(g, text);
        match I256::parse_units(&text, 9) {
            Err(error) => assert!(text.is_char_boundary(error.position())),
            Ok(value) => {
                let digits = |text: &str| {
                    text.split(['e', 'E'])
                        .next()
                        .unwrap()
                        .replace(|c: char| !c.is_ascii_digit(), "")
                        .trim_matches('0')
                        .to_owned()
                };
                assert_eq!(digits(&big(value).to_string()), digits(&text), "{text:?}");
            }
        }
    });
}

#[test]
fn a_precision_pads_or_truncates() {
    let (x, small) = (I256::from(-129_900).format_units(4), U256::from(5).format_units(3));
    assert_eq!(
        format!("{x:.0}|{x:.1}|{x:.6}|{x:>8}|{x:<8}|{x:*^9}|{x:08}"),
        "-12|-12.9|-12.990000|  -12.99|-12.99  |*-12.99**|-0012.99"
    );
    assert_eq!(format!("{small}|{small:+.1}|{small:.2}|{small:.4}"), "0.005|+0.0|0.00|0.0050");
    assert_eq!(
        format!(
            "{0}|{0:.2}|{1:.2}",
            U256::ZERO.format_units(18),
            I256::NEG_ONE.format_units(u32::MAX)
        ),
        "0|0.00|-0.00"
    );
}

#[test]
fn a_given_mark_leaves_the_other_character_to_group() {
    use gint::DecimalMark::{Comma, Point};
    for (text, point, comma) in [
        ("1.000", Some(100), Some(100_000)),
        ("1,000", Some(100_000), Some(100)),
        ("1.5", Some(150), None),
        ("1,5", None, Some(150)),
        ("-1.234,5", None, Some(-123_450)),
        ("1,234.5", Some(123_450), None),
        ("1.234.567", None, Some(123_456_700)),
        ("1,2,3", None, None),
        ("0.100", Some(10), None),
        ("\u{feff}1 234,5E+01\r\n", None, Some(1_234_500)),
        ("12", Some(1200), Some(1200)),
    ] {
        let read = |mark| gint::I256::parse_units_with(text, 2, mark).ok();
        same!(text; (read(Point), read(Comma)) => (point, comma););
    }
    assert!(
        gint::U256::parse_units("1,000", 2).unwrap_err().to_string().contains("parse_units_with")
    );
}

#[test]
fn a_short_amount_can_overflow_two_limbs() {
    let read = |text| gint::U128::parse_units(text, 18).map_err(|error| error.kind());
    assert_eq!(read("340282366920938463463.374607431768211455"), Ok(u128::MAX.into()));
    assert_eq!(read("340282366920938463463.374607431768211456"), Err(TooLarge));
}
