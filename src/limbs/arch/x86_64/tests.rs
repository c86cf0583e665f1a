//! What only this processor family has. `arch::tests` holds the comparison with the twins.

use super::adx;
use super::cpu::{Adx, Avx512, FastDivide};
use crate::limbs::testing::*;
use std::is_x86_feature_detected as has;

#[test]
#[cfg_attr(gint_valgrind, ignore = "the probe is overridden")]
fn the_probe_agrees_with_the_standard_library() {
    let adx = has!("adx") && has!("bmi1") && has!("bmi2") && has!("lzcnt");
    let amd = core::arch::x86_64::__cpuid(0).ecx == u32::from_le_bytes(*b"cAMD");
    assert_eq!(Adx::detect().is_some(), adx);
    assert_eq!(FastDivide::detect().is_some(), adx && has!("avx2") && (amd || has!("gfni")));
    assert_eq!(Avx512::detect().is_some(), adx && has!("avx512f") && has!("avx512ifma"));
}

/// On slices from the heap with nothing to spare, where valgrind sees any stray access.
#[test]
fn rows_and_strips_at_every_length() {
    let Some(cpu) = Adx::detect() else { return };
    for_cases(30, &|g| {
        for n in 0..=17 {
            let (a, before, factor) = (g.limbs(n), g.limbs(n), g.limb());
            let mut after = before.clone();
            let borrow = adx::sub_mul(cpu, &mut after, &a, factor);
            assert_eq!(number(&after) + number(&a) * factor, number(&before) + base(n) * borrow);
        }
        for (n, len) in [8, 16, 24].into_iter().flat_map(|n| [(n, n), (n, 2 * n)]) {
            let (a, b, mut out) = (g.limbs(n), g.limbs(n), vec![0; len]);
            adx::product(cpu, &mut out, &a, &b);
            assert_eq!(number(&out), number(&a) * number(&b) % base(len));
        }
    });
}
