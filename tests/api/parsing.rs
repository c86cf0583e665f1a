//! Parsing integers.

use crate::common::*;
use gint::ParseErrorKind::{self, *};
use gint::{I128, I256, ParseError, U128, U256, U512, U1024};

fn fault<T>(result: Result<T, ParseError>) -> Option<(ParseErrorKind, usize)> {
    result.err().map(|error| (error.kind(), error.position()))
}

/// `text` with up to two characters inserted, replaced or removed.
pub fn mutated(g: &mut Gen, text: &str) -> String {
    let mut chars: Vec<char> = text.chars().collect();
    for _ in 0..g.below(3) {
        let at = g.below(chars.len() + 1);
        let unusual = [
            '_', '-', '+', '0', '9', 'x', 'e', 'f', 'G', '.', ',', ' ', '\'', '−', '٣', '\u{a0}',
            '\u{feff}', '😀',
        ];
        let new = if g.flag() { g.pick(&unusual) } else { char::from(g.word() as u8) };
        let end = (at + g.below(2)).min(chars.len());
        chars.splice(at..end, (g.below(4) > 0).then_some(new));
    }
    chars.into_iter().collect()
}

/// The documented grammar of `FromStr`, spelled out with string methods.
pub fn reference(text: &str, signed: bool) -> Option<BigInt> {
    let (negative, text) =
        (text.starts_with('-'), text.strip_prefix(['-', '+']).unwrap_or(text).to_ascii_lowercase());
    let prefixed = [("0x", 16), ("0o", 8), ("0b", 2), ("", 10)]
        .into_iter()
        .find_map(|(prefix, radix)| Some((text.strip_prefix(prefix)?, radix)));
    let (digits, radix) = prefixed?;
    let valid =
        digits.split('_').all(|run| !run.is_empty() && run.chars().all(|c| c.is_digit(radix)));
    (valid && (signed || !negative)).then(|| {
        BigInt::parse_bytes(digits.as_bytes(), radix).unwrap() * if negative { -1 } else { 1 }
    })
}

fn nearly_valid<const BITS: usize, const SIGNED: bool>(g: &mut Gen)
where
    Bits<BITS>: Width,
{
    let t = range(BITS, SIGNED);
    let x = if g.flag() {
        t.any(g)
    } else {
        g.pick(&[t.min(), t.max(), t.max() * 10, two_to(BITS + 64)]) + g.below(3) - 1
    };
    let (prefix, radix) = g.pick(&[
        ("", 10),
        ("", 10),
        ("0x", 16),
        ("0X", 16),
        ("0o", 8),
        ("0O", 8),
        ("0b", 2),
        ("0B", 2),
    ]);
    let sign = if x.is_negative() { "-" } else { g.pick(&["", "+"]) };
    let text = format!(
        "{sign}{prefix}{}{}",
        "0".repeat(g.below(2) * g.below(40)),
        x.magnitude().to_str_radix(radix)
    );
    let text = mutated(g, &text);
    let got = text.parse::<Int<BITS, SIGNED>>();
    same!((t, &text); got.ok() => reference(&text, SIGNED).and_then(|x| t.checked(x)););
    assert!(fault(got).is_none_or(|(_, at)| text.is_char_boundary(at)));
}
property!(nearly_valid, 300);

#[test]
fn from_str_radix_is_as_strict_as_core() {
    for_cases(4000, &|g| {
        let radix = if g.flag() { 2 + g.below(35) as u32 } else { g.pick(&[10, 16]) };
        let text = (range(130, true).any(g) >> g.below(2)).to_str_radix(radix);
        let text = mutated(g, &text);
        same! { (&text, radix);
            U128::from_str_radix(&text, radix).ok() => u128::from_str_radix(&text, radix).ok();
            I128::from_str_radix(&text, radix).ok() => i128::from_str_radix(&text, radix).ok();
        }
    });
    assert_panics("2 to 36", || U128::from_str_radix("0", 1));
    assert_panics("2 to 36", || U128::from_str_radix("0", 37));
}

#[test]
fn arbitrary_text_never_panics() {
    for_cases(2000, &|g| {
        let text = (0..g.below(24)).fold(String::new(), |text, _| mutated(g, &text));
        same!(text; text.parse::<I256>().ok() => reference(&text, true););
        assert!(
            fault(I256::parse_units(&text, g.limb() as u32))
                .is_none_or(|(_, at)| text.is_char_boundary(at))
        );
    });
}

#[test]
fn every_character_is_judged_at_every_position() {
    for (radix, len) in [(10, 77), (16, 64), (10, 13), (16, 5)] {
        for at in 1..len {
            for c in ('\0'..='\u{ff}').chain(['٣', '９']) {
                let text = format!("{}{c}{}", "1".repeat(at), "2".repeat(len - at - 1));
                let kind = if !c.is_ascii() {
                    NonAscii
                } else if c.is_ascii_alphanumeric() {
                    DigitOutOfRadix
                } else {
                    InvalidCharacter
                };
                assert_eq!(
                    fault(U256::from_str_radix(&text, radix)),
                    (!c.is_digit(radix)).then_some((kind, at)),
                    "{text:?}"
                );
            }
        }
    }
}

#[test]
fn each_fault_has_its_own_error() {
    let over = (big(U256::MAX) + 1u8).to_string();
    for (text, kind, at) in [
        ("", Empty, 0),
        ("+", MissingDigits, 1),
        ("-", MissingDigits, 1),
        ("0x", MissingDigits, 2),
        ("+0b", MissingDigits, 3),
        ("ff", DigitOutOfRadix, 0),
        ("0b12", DigitOutOfRadix, 3),
        ("0x1@", InvalidCharacter, 3),
        ("0x`1", InvalidCharacter, 2),
        (" 1", InvalidCharacter, 0),
        ("0x-1", InvalidCharacter, 2),
        ("1٣", NonAscii, 1),
        ("-1", Negative, 0),
        ("-0", Negative, 0),
        ("_1", MisplacedSeparator, 0),
        ("1_", MisplacedSeparator, 1),
        ("1__1", MisplacedSeparator, 2),
        ("0x_1", MisplacedSeparator, 2),
        (&over, TooLarge, 0),
        (&format!("+{over}"), TooLarge, 1),
        (&format!("{over}000@"), InvalidCharacter, 81),
    ] {
        assert_eq!(fault(text.parse::<U256>()), Some((kind, at)), "{text:?}");
    }
    assert_eq!(fault((big(I256::MIN) - 1u8).to_string().parse::<I256>()), Some((TooSmall, 1)));
    let text = format!("0x{}", "F".repeat(200));
    assert_eq!(big(text.parse::<U1024>().unwrap()), two_to(800) - 1);
    assert_eq!(
        text.parse::<U512>().unwrap_err().to_string(),
        "the number is too large for the type, at byte 2"
    );
}

#[test]
fn ten_megabytes_get_an_answer() {
    let (zeros, nines) = ("0".repeat(10_000_000), "9".repeat(10_000_000));
    assert_eq!(format!("{zeros}7").parse(), Ok(U256::from(7)));
    assert_eq!(format!("0x{zeros}7").parse(), Ok(U256::from(7)));
    assert_eq!(fault(nines.parse::<Int<16384, false>>()), Some((TooLarge, 0)));
    assert_eq!(U256::parse_units(&format!("7.{zeros}"), 1), Ok(U256::from(70)));
}

#[test]
fn bytes_are_read_as_text_is() {
    assert_eq!(gint::I256::from_ascii(b"-0x1_f").unwrap(), -31);
    let error = gint::U256::from_ascii(b"12\xff").unwrap_err();
    assert_eq!((error.kind(), error.position()), (gint::ParseErrorKind::NonAscii, 2));
}
