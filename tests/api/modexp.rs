//! The `MODEXP` precompile.

use crate::common::*;
use gint::{ModExpError, modexp};
use num_bigint::BigUint;

fn power(base: &[u8], exponent: &[u8], modulus: &[u8]) -> Vec<u8> {
    let mut out = vec![0xaa; modulus.len()];
    modexp(base, exponent, modulus, &mut out).unwrap();
    out
}

fn check(base: &[u8], exponent: &[u8], modulus: &[u8]) {
    let [x, e, m] = [base, exponent, modulus].map(BigUint::from_bytes_be);
    let want = if m.is_zero() { m.clone() } else { x.modpow(&e, &m) };
    assert_eq!(BigUint::from_bytes_be(&power(base, exponent, modulus)), want, "{x} {e} {m}");
}

#[test]
fn agrees_at_every_length() {
    for_cases(600, &|g| {
        let mut bytes = |limbs: &[usize], twos: bool| {
            let len = g.pick(limbs);
            let x = g.natural(len);
            let zeros = if twos && g.flag() { g.below(64 * len) } else { 0 };
            let digits = (x >> zeros << zeros).to_bytes_be();
            [&[0; 9][..g.below(10)], digits.strip_prefix(&[0]).unwrap_or(&digits)].concat()
        };
        let lengths = [1, 2, 3, 4, 5, 6, 7, 8, 9, 12, 17, 33];
        check(&bytes(&lengths, true), &bytes(&[1, 1, 3], false), &bytes(&lengths, true));
    });
}

/// Each length of the odd part, and of the power of two, has its own widths of strips.
#[test]
fn agrees_at_each_count_of_limbs() {
    for_cases(2, &|g| {
        for limbs in 1..=40usize {
            let mut odd =
                || generate::number(&Vec::from_iter((0..limbs).map(|_| g.word() | 1 << 63 | 1)));
            let (base, m) = (odd().to_bytes_be(), odd());
            for twos in [0, 64 * limbs - 1] {
                check(&base, &[0x5b, 0x37], &(&m << twos).to_bytes_be());
            }
        }
    });
}

#[test]
fn the_longest_operands_fit_a_small_stack() {
    let run = || {
        let long: Vec<u8> = (0..100_000u64).map(|i| (i * i / 7) as u8 | 1).collect();
        for last in [0, 1] {
            check(&long[..2048], &[1, 1], &[&long[5..1029], &[0; 1023], &[last]].concat());
            check(&long[..2048], &long, &[251, last]);
        }
    };
    let size = if cfg!(debug_assertions) { 1 << 20 } else { 256 << 10 };
    std::thread::Builder::new().stack_size(size).spawn(run).unwrap().join().unwrap();
}

#[test]
fn a_bad_length_is_named() {
    let mut out = [7];
    assert_eq!(modexp(&[0; 2049], &[], &[1], &mut out), Err(ModExpError::BaseTooLong));
    assert_eq!(modexp(&[], &[], &[0; 2049], &mut out), Err(ModExpError::ModulusTooLong));
    assert_eq!(modexp(&[], &[], &[1, 1], &mut out), Err(ModExpError::OutputLength));
    assert_eq!((out, power(&[], &[], &[]), power(&[], &[], &[2])), ([7], vec![], vec![1]));
    assert!(ModExpError::OutputLength.to_string().contains("as long as the modulus"));
}

#[test]
fn outside_vectors() {
    let Some(text) = vectors("modexp/modexp.json") else { return };
    let cases: Vec<serde_json::Value> = serde_json::from_str(&text).unwrap();
    assert!(!cases.is_empty());
    for case in cases {
        let [input, want] = ["Input", "Expected"].map(|field| {
            let digits = case[field].as_str().unwrap();
            let byte = |i| u8::from_str_radix(&digits[2 * i..][..2], 16).unwrap();
            (0..digits.len() / 2).map(byte).collect::<Vec<u8>>()
        });
        // The input reads as if zeros followed it.
        let mut input = input.into_iter().chain(std::iter::repeat(0));
        let mut take = |len| input.by_ref().take(len).collect::<Vec<u8>>();
        let lengths = [(); 3].map(|()| usize::try_from(BigUint::from_bytes_be(&take(32))).unwrap());
        let [base, exponent, modulus] = lengths.map(take);
        assert_eq!(power(&base, &exponent, &modulus), want, "{}", case["Name"]);
    }
}
