//! The error bound, at the most bits that each length is trusted with.

use super::Real;
use super::series::{LIMIT, exp, len_for, ln, ln_of_base};
use crate::limbs::testing::*;

/// `e^(t / 2^50) × 2^1000`, by Taylor's series on `t / 2^80` and 30 squarings.
fn oracle(t: u64) -> BigUint {
    let (mut term, mut sum) = (BigUint::from(1u8) << 1000, BigUint::ZERO);
    for k in 1..70u8 {
        sum += &term;
        term = ((term * t) >> 80) / k;
    }
    (0..30).fold(sum, |x, _| x.pow(2) >> 1000)
}

#[test]
fn exp_has_the_bits_that_were_asked_for() {
    for_cases(12, &|g| {
        let t = g.word() | 1 << 63;
        let want = oracle(t);
        for bits in (40..400).filter(|&bits| len_for(bits) < len_for(bits + 1)) {
            let len = len_for(bits);
            let got = exp(&Real::<[u64; 12]>::new(&[t], LIMIT - 64, len));
            let got = value(&got.mantissa) << (got.exponent + 1000 - 64 * len as i64);
            let error = (&got).max(&want) - (&got).min(&want);
            assert!(error < &want >> bits, "{t:x} at {bits} bits");
        }
    });
}

/// `ln((n + 1) / (n − 1)) × 2^1000`, which is twice the inverse hyperbolic tangent of `1 / n`.
fn ln_ratio(n: u32) -> BigUint {
    let term = |k: u32| (BigUint::from(2u8) << 1000u32) / BigUint::from(n).pow(k) / k;
    (1..700).step_by(2).map(term).sum()
}

#[test]
fn the_logarithms_of_the_bases_are_right_in_the_table_and_beyond_it() {
    // 10 is 2³ × 10 / 8.
    for (base, want) in [(2, ln_ratio(3)), (10, ln_ratio(3) * 3u8 + ln_ratio(9))] {
        for bits in [100, 180, 260, 400] {
            let len = len_for(bits);
            let got = ln_of_base::<[u64; 12]>(base, len);
            let got = value(&got.mantissa) << (got.exponent + 1000 - 64 * len as i64);
            let error = (&got).max(&want) - (&got).min(&want);
            assert!(error < &want >> bits, "{base} at {bits} bits");
        }
    }
}

#[test]
fn a_ratio_truncated_to_below_one_has_no_logarithm() {
    assert!(ln(&Real::<[u64; 12]>::new(&[u64::MAX; 2], -128, 2)).is_none());
}

/// The analysis asks for `bits + LIMIT + halvings + 12` bits, and a length that has just so many is
/// enough.
#[test]
fn a_length_is_the_least_that_the_bound_allows() {
    for len in 2..40 {
        let most = super::bits_of(len) - LIMIT - (48 * len as i64).isqrt() - 12;
        assert_eq!([len_for(most as u32), len_for(most as u32 + 1)], [len, len + 1]);
    }
}
