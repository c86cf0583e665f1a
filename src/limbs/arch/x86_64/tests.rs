//! What only this processor family has. `arch::tests` holds the comparison with the twins.

use super::adx;
use super::cpu::{self, Adx, Avx512, Report};
use crate::limbs::modular::redc::negated_inverse;
use crate::limbs::testing::*;
use std::is_x86_feature_detected as has;

#[test]
#[cfg_attr(gint_valgrind, ignore = "the probe is overridden")]
fn the_probe_agrees_with_the_standard_library() {
    let adx = has!("adx") && has!("bmi1") && has!("bmi2") && has!("lzcnt");
    let avx512 = adx && has!("avx512f") && has!("avx512ifma");
    assert_eq!(Report::read().tokens(), [adx, avx512]);
    assert_eq!(
        [Adx::detect().is_some(), Avx512::detect().is_some()],
        [adx, avx512 || cfg!(gint_model)]
    );
}

/// The bits are those of Intel's manual, volume 2A (CPUID) and volume 1, 13.3 (XCR0).
#[test]
fn a_token_needs_its_bits_and_no_others() {
    let full = Report { leaf1: !0, leaf7: !0, extended: !0, saved: !0 };
    for bit in 0..32 {
        let without = !(1 << bit);
        let want = |adx: &[u32], avx512: &[u32]| {
            [!adx.contains(&bit), !adx.contains(&bit) && !avx512.contains(&bit)]
        };
        assert_eq!(
            Report { leaf1: without, ..full }.tokens(),
            want(&[], &[0, 9, 12, 19, 20, 28, 29])
        );
        assert_eq!(Report { leaf7: without, ..full }.tokens(), want(&[3, 8, 19], &[5, 16, 21]));
        assert_eq!(Report { extended: without, ..full }.tokens(), want(&[5], &[]));
        assert_eq!(Report { saved: without, ..full }.tokens(), want(&[], &[1, 2, 5, 6, 7]));
    }
}

#[test]
fn a_token_is_given_only_where_the_probe_found_it() {
    for tokens in [[false, false], [true, false], [false, true], [true, true]] {
        let has = |feature| cpu::has(cpu::pack(tokens), feature);
        assert_eq!([cpu::ADX, cpu::AVX512].map(has), tokens);
    }
    // The first question probes, and no processor has a feature with this bit.
    assert_eq!(cpu::has(0, cpu::ADX), Adx::detect().is_some());
    assert!(!cpu::has(0, 128));
}

/// On slices from the heap with nothing to spare, where valgrind sees any stray access.
#[test]
fn strips_at_every_length() {
    let Some(cpu) = Adx::detect() else { return skipped("the strips", "there is no ADX") };
    for_cases(30, &|g| {
        for n in [8, 16, 24] {
            let (a, mut m, mut out) = (g.limbs(n), g.limbs(n), vec![0; n]);
            let mut t = vec![0; 2 * n];
            adx::square(cpu, &mut t, &a);
            assert_eq!(number(&t), number(&a).pow(2));
            m[0] |= 1;
            adx::reduce(cpu, &mut out, &mut t, &m, negated_inverse(m[0]));
            assert_eq!(number(&out) * base(n) % number(&m), number(&a).pow(2) % number(&m));
        }
        for (n, len) in [8, 16, 24].into_iter().flat_map(|n| [(n, n), (n, 2 * n)]) {
            let (a, b, mut out) = (g.limbs(n), g.limbs(n), vec![0; len]);
            adx::product(cpu, &mut out, &a, &b);
            assert_eq!(number(&out), number(&a) * number(&b) % base(len));
        }
    });
}
