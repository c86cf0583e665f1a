//! Test data written by other projects, read in place.

use crate::common::*;
use gint::{I256, U256, U8192};
use std::collections::HashMap;

fn hex(text: &str) -> BigInt {
    BigInt::parse_bytes(text.as_bytes(), 16).unwrap()
}

fn json(name: &str) -> Option<Vec<serde_json::Value>> {
    Some(serde_json::from_str(&vectors(name)?).unwrap())
}

fn signed(x: U256) -> I256 {
    x.cast_signed()
}

/// An opcode, with the top of the stack first.
type Opcode = (&'static str, fn(U256, U256) -> U256);

const OPCODES: [Opcode; 21] = [
    ("add", |a, b| a + b),
    ("sub", |a, b| a - b),
    ("mul", |a, b| a * b),
    ("div", |a, b| if b == 0 { b } else { a / b }),
    ("mod", |a, b| if b == 0 { b } else { a % b }),
    ("sdiv", |a, b| if b == 0 { b } else { (signed(a) / signed(b)).cast_unsigned() }),
    ("smod", |a, b| if b == 0 { b } else { (signed(a) % signed(b)).cast_unsigned() }),
    ("exp", |a, b| a.wrapping_pow_wide(b)),
    ("and", |a, b| a & b),
    ("or", |a, b| a | b),
    ("xor", |a, b| a ^ b),
    ("eq", |a, b| U256::from(a == b)),
    ("lt", |a, b| U256::from(a < b)),
    ("gt", |a, b| U256::from(a > b)),
    ("slt", |a, b| U256::from(signed(a) < signed(b))),
    ("sgt", |a, b| U256::from(signed(a) > signed(b))),
    ("shl", |a, b| b << a),
    ("shr", |a, b| b >> a),
    ("sar", |a, b| signed(b).unbounded_shr(a.saturating_to()).cast_unsigned()),
    ("byte", |a, b| {
        U256::from(b.to_be_bytes().get(a.saturating_to::<usize>()).copied().unwrap_or(0))
    }),
    ("signext", |a, b| {
        if a < 31 { (signed(b << (248 - a * 8)) >> (248 - a * 8)).cast_unsigned() } else { b }
    }),
];

#[test]
fn evm() {
    let mut ran = 0;
    for (name, opcode) in OPCODES {
        let Some(cases) = json(&format!("evm/{name}.json")) else { return };
        for case in cases {
            let [x, y, want] = ["X", "Y", "Expected"]
                .map(|key| U256::from_str_radix(case[key].as_str().unwrap(), 16).unwrap());
            assert_eq!(opcode(y, x), want, "{name} {case}");
            ran += 1;
        }
    }
    assert_eq!(ran, 21 * 81);
}

#[test]
fn modexp() {
    let Some(cases) = json("modexp/modexp.json") else { return };
    for case in &cases {
        let (lengths, mut rest) = case["Input"].as_str().unwrap().split_at(192);
        let [base, exp, modulus] = [0, 64, 128].map(|at| {
            let field;
            (field, rest) =
                rest.split_at(2 * usize::from_str_radix(&lengths[at..at + 64], 16).unwrap());
            U8192::from_str_radix(&format!("0{field}"), 16).unwrap()
        });
        assert_eq!(
            big(base.pow_mod(exp, modulus)),
            hex(case["Expected"].as_str().unwrap()),
            "{}",
            case["Name"]
        );
    }
    assert_eq!(cases.len(), 17);
}

type Block<'a> = HashMap<&'a str, BigInt>;

/// Checks a block if the type holds all of its values, and counts it.
fn relation<const BITS: usize, const SIGNED: bool>(block: &Block<'_>, ran: &mut usize)
where
    Bits<BITS>: Width,
{
    if !block.values().all(|x| range(BITS, SIGNED).fits(x)) {
        return;
    }
    let get = |key: &str| int::<BITS, SIGNED>(&block[key]);
    let (a, key) = (
        get("A"),
        block
            .keys()
            .find(|key| !["A", "B", "E", "M", "N", "Remainder", "LCM"].contains(key))
            .unwrap(),
    );
    let got = match *key {
        "Sum" => a.checked_add(get("B")).filter(|sum| sum - a == get("B")),
        "Product" => a.checked_mul(get("B")).filter(|product| *product == a * get("B")),
        "Square" => {
            a.checked_mul(a).filter(|square| *square == a.pow(2) && square.isqrt() == a.abs())
        }
        "Quotient" => Some(a / get("B")).filter(|q| {
            a % get("B") == get("Remainder") && a.div_rem(get("B")) == (*q, get("Remainder"))
        }),
        "LShift1" => Some(a << 1),
        "LShift" => Some(a << get("N")),
        "RShift" => Some((a.abs() >> get("N")) * a.signum()),
        "Exp" => a.checked_pow(get("E").to()),
        "GCD" => {
            Some(a.gcd(get("B")).resize()).filter(|_| a.checked_lcm(get("B")) == Some(get("LCM")))
        }
        "ModInv" => a
            .rem_euclid(get("M"))
            .cast_unsigned()
            .inv_mod(get("M").cast_unsigned())
            .map(Int::resize),
        other => panic!("unknown relation {other}"),
    };
    assert_eq!(got, Some(get(key)), "{block:x?} at {BITS} bits");
    *ran += 1;
}

#[test]
fn bignum() {
    for (name, count) in [
        ("sum", 654),
        ("product", 275),
        ("quotient", 367),
        ("shift", 701),
        ("exp", 5),
        ("gcd", 55),
        ("mod_inv", 28),
    ] {
        let Some(text) = vectors(&format!("bignum/{name}.txt")) else { return };
        let mut covered = 0;
        for paragraph in text.split("\n\n") {
            let lines = paragraph.lines().filter(|line| !line.starts_with('#'));
            let block: Block<'_> = lines
                .filter_map(|line| line.split_once(" = "))
                .map(|(key, value)| (key, hex(value.trim())))
                .collect();
            let mut ran = 0;
            if !block.is_empty() {
                each_type!(relation(&block, &mut ran), false, true);
            }
            covered += usize::from(ran > 0);
        }
        assert_eq!(covered, count, "{name}");
    }
}
