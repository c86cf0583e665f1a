//! Wrong constants and conditions, each of which its check must catch.

/// The check, the file under `src/limbs`, an expression in it, and a wrong one.
pub const FAULTS: [[&str; 4]; 24] = [
    ["products", "vm/mod.rs", "a.wrapping_mul(b & HALF)", "a.wrapping_mul(b)"],
    [
        "reciprocals",
        "div/reciprocal.rs",
        "backend::div_2by1(u64::MAX, !d, d).0",
        "backend::div_2by1(0, !d, d).0",
    ],
    ["reciprocals", "div/reciprocal.rs", "p >= d1", "p > d1"],
    ["two_by_one", "div/reciprocal.rs", "q.wrapping_add(1)", "q.wrapping_add(2)"],
    ["three_by_two", "div/reciprocal.rs", "split(r).1 >= fraction", "split(r).1 > fraction"],
    ["three_by_two", "div/step.rs", "borrow & !carry", "borrow"],
    ["digits_of_a_quotient", "generic/divide.rs", "owed - have <= d", "owed - have < d"],
    ["division_by_a_constant", "word32/divide.rs", "const { u64::MAX / D }", "u64::MAX / D - 1"],
    ["pairs", "generic/divide.rs", "lost != 0", "false"],
    ["deferred_remainder", "div/deferred.rs", "self.high >= self.d", "self.high > self.d"],
    ["choice_of_case", "div/mod.rs", "rest < limb", "rest + 1 < limb"],
    [
        "knuth_and_the_truncated_quotient",
        "div/truncated.rs",
        "top >> 64 >= rest.len() as u128",
        "top >> 64 >= 1",
    ],
    [
        "secret_estimate",
        "ct/div.rs",
        "q.wrapping_add(high).wrapping_add(1)",
        "q.wrapping_add(high)",
    ],
    ["secret_estimate", "ct/div.rs", "zero_mask(&[high ^ d])", "0"],
    ["secret_division", "ct/div.rs", "0..2", "0..1"],
    ["guess_of_a_root", "limbs/root.rs", "coefficients[i] as i64", "coefficients[i] as i64 + 4096"],
    [
        "lehmer",
        "gcd/lehmer.rs",
        "Self::of_words(top_word(x, shift), top_word(y, shift), FLOOR)",
        "Self::of_words(top_word(x, shift), top_word(y, shift), FLOOR / 4)",
    ],
    [
        "short_roots",
        "sqrt/short.rs",
        "(top << 32).saturating_add(q)",
        "(top << 32).wrapping_add(q)",
    ],
    ["long_roots", "sqrt/long.rs", "rest[n] >= 2 * n as u64", "true"],
    ["montgomery", "modular/params.rs", "view(m)[L::LEN - 1] >> 63 == 0", "true"],
    ["crandall", "modular/crandall.rs", "factor >> 31 == 0", "factor >> 33 == 0"],
    ["secret_reduction", "ct/mod.rs", "borrow & !carry.unwrap_or(0)", "borrow"],
    ["secret_inverse", "ct/inverse.rs", "sign_mask(f.1)", "0u64"],
    ["operators_divide", "x86_64/divide.rs", "r == 0", "r <= 1"],
];
