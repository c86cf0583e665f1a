//! What only this processor family has. `arch::tests` holds the comparison with the twins.

use super::cpu::{self, Adx, Avx2, Avx512, FastDivide, Report};
use super::{adx, avx2, div, modular};
use crate::limbs::modular::redc::negated_inverse;
use crate::limbs::modular::{ExponentBits, Params};
use crate::limbs::testing::*;
use std::is_x86_feature_detected as has;

#[test]
#[cfg_attr(gint_valgrind, ignore = "the probe is overridden")]
fn the_probe_agrees_with_the_standard_library() {
    let adx = has!("adx") && has!("bmi1") && has!("bmi2") && has!("lzcnt");
    let (divide, avx2) = (has!("vaes"), has!("avx2"));
    let avx512 = adx && has!("avx512f") && has!("avx512ifma");
    assert_eq!(Report::read().tokens(), [adx, divide, avx512, avx2]);
    assert_eq!([Adx::detect().is_some(), FastDivide::detect().is_some()], [adx, divide]);
    assert_eq!(Avx512::detect().is_some(), avx512 || cfg!(gint_model));
    assert_eq!(Avx2::detect().is_some(), avx2);
}

/// The bits are those of Intel's manual, volume 2A (CPUID) and volume 1, 13.3 (XCR0).
#[test]
fn a_token_needs_its_bits_and_no_others() {
    let full = Report { leaf1: !0, leaf7: [!0; 2], extended: !0, saved: !0 };
    let (no_adx, no_avx2, all) =
        ([false, true, false, true], [true, true, false, false], [true; 4]);
    let (no_divide, no_avx512) = ([true, false, true, true], [true, true, false, true]);
    for bit in 0..32 {
        let without = !(1 << bit);
        let want = match bit {
            0 | 9 | 19 | 20 | 28 => no_avx2,
            12 | 29 => no_avx512,
            _ => all,
        };
        assert_eq!(Report { leaf1: without, ..full }.tokens(), want, "leaf 1 bit {bit}");
        let want = match bit {
            3 | 8 | 19 => no_adx,
            5 => no_avx2,
            16 | 21 => no_avx512,
            _ => all,
        };
        assert_eq!(Report { leaf7: [without, !0], ..full }.tokens(), want, "EBX bit {bit}");
        let want = if bit == 9 { no_divide } else { all };
        assert_eq!(Report { leaf7: [!0, without], ..full }.tokens(), want, "ECX bit {bit}");
        let want = if bit == 5 { no_adx } else { all };
        assert_eq!(Report { extended: without, ..full }.tokens(), want, "extended bit {bit}");
        let want = match bit {
            1 | 2 => no_avx2,
            5..=7 => no_avx512,
            _ => all,
        };
        assert_eq!(Report { saved: without, ..full }.tokens(), want, "XCR0 bit {bit}");
    }
}

#[test]
fn a_token_is_given_only_where_the_probe_found_it() {
    for set in 0..16 {
        let tokens = [1, 2, 4, 8].map(|bit| set & bit != 0);
        let has = |feature| cpu::has(cpu::pack(tokens), feature);
        assert_eq!([cpu::ADX, cpu::FAST_DIVIDE, cpu::AVX512, cpu::AVX2].map(has), tokens);
    }
    // The first question probes, and no processor has a feature with this bit.
    assert_eq!(cpu::has(0, cpu::ADX), Adx::detect().is_some());
    assert!(!cpu::has(0, 128));
}

/// A processor takes only one of the two ways.
#[test]
fn division_by_a_limb_with_a_quick_and_a_slow_instruction() {
    fn check<L: Limbs>(g: &mut Gen) {
        let d = g.limb().max(1);
        let x = if g.flag() { g.natural(L::LEN) } else { g.near_multiple(&d.into(), L::LEN) };
        for quick in [true, false] {
            let (q, r) = div::by_limb(&array::<L>(&x), d, || quick);
            assert_eq!((value(&q), r.into()), (&x / d, &x % d));
        }
    }
    for_cases(1000, &|g| at_lengths!(check(g): 2 3 4 5 8 9 16));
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

/// `pow_mod` takes these only where there is no AVX-512. The lengths meet each mix of strips, and
/// Karatsuba's split. A modulus of 23 limbs is padded to 24, unless its type has no room for that.
#[test]
fn long_powers_at_every_length() {
    fn check<L: Limbs>(cpu: Adx, g: &mut Gen, len: usize) {
        let mut m = g.limbs(len);
        (m[len - 1], m[0]) = (m[len - 1].max(3), m[0].max(3) | 1);
        let (m, e) = (number(&m), g.limb() >> 56 | 2);
        let x = g.near_multiple(&m, len) % &m;
        let params = Params::montgomery(&array(&m));
        let got: L = modular::on_strips(cpu, &params, &array(&x), ExponentBits::new(&[e]));
        assert_eq!(value(&got), x.modpow(&e.into(), &m), "{x:x} to the {e} modulo {m:x}");
    }
    let Some(cpu) = Adx::detect() else { return skipped("the long power", "there is no ADX") };
    for_cases(3, &|g| {
        for len in (1..=34).chain([63, 64, 72, 96]) {
            check::<[u64; 96]>(cpu, g, len);
        }
        check::<[u64; 23]>(cpu, g, 23);
    });
}

/// Checks a module's sums, which the operators reach only if no wider vector exists.
macro_rules! vector_kernels {
    ($test:ident, $module:path, $Token:ident) => {
        #[test]
        fn $test() {
            use $module as kernels;
            fn check<L: Limbs>(g: &mut Gen) {
                let (cpu, limit) = ($Token::detect().unwrap(), base(L::LEN));
                let ((x, a), (y, b)) = (operand::<L>(g), operand::<L>(g));
                assert_eq!(value(&kernels::add_or_sub::<false, L>(cpu, &a, &b)), (&x + &y) % &limit);
                let difference = kernels::add_or_sub::<true, L>(cpu, &a, &b);
                assert_eq!(value(&difference), (&limit + &x - &y) % &limit);
            }
            if $Token::detect().is_none() {
                return skipped(stringify!($test), "the processor lacks the instructions");
            }
            for_cases(300, &|g| at_lengths!(check(g): 16 24 64 72));
        }
    };
}
vector_kernels!(sums_in_avx2, avx2, Avx2);
#[cfg(gint_avx512)]
vector_kernels!(sums_in_avx512, super::vector, Avx512);
