//! `Strict` has every method and constant of `Int`, and keeps its faults under any features.

use crate::common::*;
use gint::{Strict, U256};
use std::collections::BTreeSet;
use std::path::Path;

fn sources(folder: &Path) -> String {
    let read = |path: std::path::PathBuf| {
        if path.is_dir() { sources(&path) } else { std::fs::read_to_string(path).unwrap() }
    };
    folder.read_dir().unwrap().map(|entry| read(entry.unwrap().path())).collect()
}

fn words(text: &str) -> impl Iterator<Item = &str> {
    text.split(|c: char| !c.is_alphanumeric() && c != '_').filter(|word| !word.is_empty())
}

/// The public names in the inherent impls whose first line ends as one of `types` does.
fn names<'a>(source: &'a str, types: &[&str]) -> BTreeSet<&'a str> {
    let blocks = source.split("\nimpl<").skip(1).map(|block| block.split("\n}").next().unwrap());
    let is_wanted = |block: &&str| {
        let head = block.lines().next().unwrap();
        !head.contains(" for ") && types.iter().any(|name| head.ends_with(&format!("> {name}")))
    };
    let lines = blocks.filter(is_wanted).flat_map(str::lines);
    let items = lines.filter_map(|line| line.strip_prefix("    pub "));
    items
        .filter_map(|item| words(item).find(|word| !["const", "unsafe", "fn"].contains(word)))
        .collect()
}

#[test]
fn strict_has_every_name_of_int() {
    let file = Path::new(env!("CARGO_MANIFEST_DIR"))
        .ancestors()
        .map(|root| root.join("src/exact/methods.rs"))
        .find(|file| file.exists())
        .unwrap();
    let (source, table) =
        (sources(file.ancestors().nth(2).unwrap()), std::fs::read_to_string(&file).unwrap());
    let of_int = names(&source, &["Int<BITS, SIGNED>", "Int<BITS, false>", "Int<BITS, true>"]);
    let mut of_strict = names(
        &source,
        &[
            "Strict<Int<BITS, SIGNED>>",
            "crate::Strict<Int<BITS, SIGNED>>",
            "Strict<Int<BITS, false>>",
            "Signed<BITS>",
        ],
    );
    // The table's names follow its arguments, and the constants' their macro.
    for (start, end) in [("):", ';'), ("constants!(", ';')] {
        of_strict.extend(
            table.split(start).skip(1).flat_map(|rest| words(rest.split(end).next().unwrap())),
        );
    }
    assert!(
        of_int.len() > 200 && of_int.contains("NEG_ONE") && !of_strict.contains("unchecked_add")
    );
    let is_exempt = |name: &str| name.starts_with("unchecked_") || name.starts_with("__");
    let missing = Vec::from_iter(of_int.difference(&of_strict).filter(|name| !is_exempt(name)));
    assert!(missing.is_empty(), "`Strict` lacks {missing:?}");
}

#[test]
fn a_zero_modulus_panics() {
    let (x, zero) = (Strict::<U256>::from(5), Strict::<U256>::ZERO);
    for method in [Strict::add_mod, Strict::sub_mod, Strict::mul_mod, Strict::pow_mod] {
        assert_panics("divide by zero", || method(x, x, zero));
    }
    assert_eq!((x.mul_mod(x, x + 2), x.gcd(x * 3), x.checked_mul_mod(x, zero)), (x - 1, x, None));
}
