//! What only this processor family has.

use super::addmul_8;
use super::cpu::{self, Adx, Avx512, Report};
use crate::limbs::modular::redc::negated_inverse;
use crate::limbs::testing::*;
use std::is_x86_feature_detected as has;

#[test]
#[cfg_attr(gint_valgrind, ignore = "the probe is overridden")]
fn the_probe_agrees_with_the_standard_library() {
    let adx = has!("adx") && has!("bmi2");
    let avx512 = adx && has!("avx512f") && has!("avx512ifma");
    assert_eq!(Report::read().proofs(), [adx, avx512]);
    assert_eq!(
        [Adx::detect().is_some(), Avx512::detect().is_some()],
        [adx, avx512 || cfg!(gint_model)]
    );
}

/// The bits are those of Intel's manual, volume 2A (CPUID) and volume 1, 13.3 (XCR0).
#[test]
fn a_proof_needs_its_bits_and_no_others() {
    let full = Report { leaf1: !0, leaf7: !0, saved: !0 };
    for bit in 0..32 {
        let without = !(1 << bit);
        let want = |adx: &[u32], avx512: &[u32]| {
            [!adx.contains(&bit), !adx.contains(&bit) && !avx512.contains(&bit)]
        };
        assert_eq!(
            Report { leaf1: without, ..full }.proofs(),
            want(&[], &[0, 9, 12, 19, 20, 28, 29])
        );
        assert_eq!(Report { leaf7: without, ..full }.proofs(), want(&[8, 19], &[5, 16, 21]));
        assert_eq!(Report { saved: without, ..full }.proofs(), want(&[], &[1, 2, 5, 6, 7]));
    }
}

#[test]
fn a_proof_is_given_only_where_the_probe_found_it() {
    for proofs in [[false, false], [true, false], [false, true], [true, true]] {
        let has = |feature| cpu::has(cpu::pack(proofs), feature);
        assert_eq!([cpu::ADX, cpu::AVX512].map(has), proofs);
    }
    // The first question probes, and no processor has a feature with this bit.
    assert_eq!(cpu::has(0, cpu::ADX), Adx::detect().is_some());
    assert!(!cpu::has(0, 128));
}

/// On slices from the heap with nothing to spare, where valgrind sees any stray access.
#[test]
fn blocks_at_every_length() {
    let Some(cpu) = Adx::detect() else { return skipped("the blocks", "there is no ADX") };
    for_cases(30, &|g| {
        for n in [8, 16, 24] {
            let (a, mut m, mut out) = (g.limbs(n), g.limbs(n), vec![0; n]);
            let mut t = vec![0; 2 * n];
            addmul_8::square(cpu, &mut t, &a);
            assert_eq!(number(&t), number(&a).pow(2));
            m[0] |= 1;
            addmul_8::reduce(cpu, &mut out, &mut t, &m, negated_inverse(m[0]));
            assert_eq!(number(&out) * base(n) % number(&m), number(&a).pow(2) % number(&m));
        }
        for (n, len) in [8, 16, 24].into_iter().flat_map(|n| [(n, n), (n, 2 * n)]) {
            let (a, b, mut out) = (g.limbs(n), g.limbs(n), vec![0; len]);
            addmul_8::product(cpu, &mut out, &a, &b);
            assert_eq!(number(&out), number(&a) * number(&b) % base(len));
        }
    });
}

/// The longest modulus for each count of 52-bit vectors, and one bit more.
#[cfg(gint_avx512)]
#[test]
fn modular_powers_at_each_vector_count() {
    let Some(cpu) = Avx512::detect() else {
        return skipped("the vectors", "there is no AVX-512");
    };
    for_cases(1, &|g| {
        for bits in
            [2, 3, 5, 8, 10, 20].into_iter().flat_map(|v| [416 * v - 2, 416 * v - 1]).chain([16384])
        {
            let m = (BigUint::from(1u8) << bits) - 1u8 - 2u8 * g.natural(bits / 128);
            for m in [((m.sqrt() - 1u8) | BigUint::from(1u8)).pow(2), m] {
                crate::limbs::modular::tests::check_power(g, &m, &|x, m, e, scratch| {
                    super::ifma_pow::pow(cpu, x, m, e, scratch)
                });
            }
        }
    });
}

/// The longest type for each count of vectors and the next, and a modulus that is shorter than its
/// type.
#[cfg(all(gint_avx512, feature = "ct"))]
#[test]
fn secret_powers_at_each_vector_count() {
    use crate::limbs::modular::Params;
    fn check<L: Limbs>(g: &mut Gen) {
        let len = if g.flag() { L::LEN } else { L::LEN - g.below(L::LEN / 3) };
        let m = base(len) - 1u8 - (g.natural(len) >> 2 << 1);
        let (ring, x, e) =
            (Params::<L>::montgomery(&array(&m)).with_squared(), g.natural(len), g.limb());
        let power = super::ifma_pow::secret_pow_mod(&ring, &ring.to_montgomery(&array(&x)), &[e]);
        assert_eq!(value(&power), x.modpow(&e.into(), &m) * base(ring.len) % &m);
    }
    if Avx512::detect().is_none() {
        return skipped("the secret vectors", "there is no AVX-512");
    }
    for_cases(3, &|g| at_lengths!(check(g): 4 8 12 13 19 20 32 33 51 52 64 65 129 130));
}
