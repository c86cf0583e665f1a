//! Copies `src/limbs` once for each model, with shorter limbs, and with faults that can be switched on.

#[path = "../src/faults.rs"]
mod faults;
mod narrow;

use quote::quote;
use std::path::{Path, PathBuf};
use std::{env, fs};
use syn::visit_mut::VisitMut;
use syn::{Item, parse_quote};

/// A model's name, the bits of its limbs, and its row of the table of targets.
const MODELS: [(&str, u32, &str); 9] = [
    ("w3", 3, "x86_64"),
    ("w4", 4, "x86_64"),
    ("w4_portable", 4, "riscv64"),
    ("w5", 5, "x86_64"),
    ("w6", 6, "x86_64"),
    ("w6_portable", 6, "other64"),
    ("w8", 8, "x86_64"),
    ("w8_narrow", 8, "riscv32"),
    ("w6_wasm", 6, "wasm"),
];

const LEFT_OUT: &[&str] = &[
    "any",
    "arch",
    "digits",
    "exponent",
    "float",
    "form",
    "jacobi",
    "load",
    "logic",
    "odd",
    "on_kernel",
    "operator",
    "pow",
    "power",
    "prime",
    "real",
    "registers",
    "ring",
    "scale",
    "slices",
    "store",
    "ten",
    "testing",
    "tests",
    "twos",
    "vectors",
    "words",
];

/// What a model cannot run as it stands: the file, the text, and what it runs in its place.
const STAND_INS: &[[&str; 3]] = &[
    ["word.rs", "if COUNTS_ZEROS || COMPACT", "if true"],
    ["word.rs", "(i as u8).leading_zeros() as u8", "0"],
    // The table and the reciprocal are for limbs of 64 bits alone. The solver takes those.
    ["sqrt/short.rs", "if COMPACT", "if true"],
    ["ct/div.rs", "reciprocal(view(&d)[n - 1])", "exact_reciprocal(view(&d)[n - 1], 64)"],
    // These two stages normalize a limb of 4 bits.
    ["ct/div.rs", "[32, 16, 8, 4, 2, 1]", "[32, 16]"],
    ["ct/mod.rs", "as i64 >> 63) as u64", ">> 63).wrapping_neg()"],
    [
        "ct/mod.rs",
        "super::arch::opaque::{opaque, opaque_word}",
        "core::convert::{identity as opaque, identity as opaque_word}",
    ],
    ["shift.rs", "limbs_in!(shift)", "(shift as usize / 64)"],
    ["bits.rs", "limbs_in!(start)", "(start as usize / 64)"],
    ["cmp.rs", "pub use super::arch::less as less_on_kernel;", ""],
    ["modular/sum.rs", "use crate::limbs::arch::{SELECTS, difference_or};", ""],
    ["modular/sum.rs", "SELECTS && !COMPACT", "false"],
    ["modular/mul.rs", "use crate::limbs::arch::Multiplier;", ""],
    ["modular/mod.rs", "pub use ring::Ring;", ""],
    ["modular/way.rs", "use super::{Reduction, digits};", "use super::Reduction;"],
    ["modular/params.rs", "matches!(Way::public::<L>(), Way::Words)", "false"],
    ["modular/way.rs", "digits::MAX_LIMBS", "0"],
    ["ct/mod.rs", "cfg!(gint_x86_64)", "crate::limbs::target::DIVIDES_PAIRS"],
    ["ct/mod.rs", "#[cfg(feature = \"ct\")]\npub mod sqrt;", ""],
    ["ct/mod.rs", "feature = \"ct\"", "all()"],
    // The solver takes the steps that are packed into one word, and the tests their count.
    ["ct/inverse.rs", "ROUND: u32 = 15", "ROUND: u32 = 1"],
    ["ct/inverse.rs", "round(zeta, f, g);", "divstep(zeta, f, g, 64);"],
    ["ct/inverse.rs", "steps(64 * L::LEN as u64)", "divsteps(64 * L::LEN as u32)"],
    ["modular/mod.rs", "pub mod sqrt;", ""],
    ["modular/mod.rs", "pub use exponent::ExponentBits;", ""],
];

fn source(path: &Path, (model, _, target): (&str, u32, &str)) -> String {
    let mut text = fs::read_to_string(path).unwrap();
    for (i, [_, file, right, wrong]) in faults::FAULTS.into_iter().enumerate() {
        if path.ends_with(file) {
            assert_eq!(text.matches(right).count(), 1, "{file} must hold `{right}` once");
            // As a number, the index could be taken for a width and be scaled.
            let planted = format!("crate::is_planted({:?})", char::from(i as u8));
            text = text.replace(right, &format!("(if {planted} {{ {wrong} }} else {{ {right} }})"));
        }
    }
    for [file, written, stand_in] in STAND_INS.iter().filter(|row| path.ends_with(row[0])) {
        assert!(text.contains(written), "{file} must hold `{written}`");
        text = text.replace(written, stand_in);
    }
    text.replace("crate::limbs", &format!("crate::{model}"))
        .replace(&format!("cfg!(gint_target = {target:?})"), "true")
}

/// The items of a module and of those inside it, all public.
fn module(stem: &Path, model: (&str, u32, &str)) -> Vec<Item> {
    let path = if stem.is_dir() { stem.join("mod.rs") } else { stem.with_extension("rs") };
    let mut file = syn::parse_file(&source(&path, model)).unwrap();
    if stem.ends_with("root") {
        narrow::Narrow::unchanged().visit_file_mut(&mut file);
    } else if !stem.ends_with("target") && !stem.ends_with("thresholds") {
        narrow::Narrow::new(model.1).visit_file_mut(&mut file);
    }
    let inline = |item| match item {
        Item::Mod(inner) if LEFT_OUT.iter().any(|name| inner.ident == name) => None,
        Item::Mod(syn::ItemMod { ident, .. }) => {
            let items = module(&stem.join(ident.to_string()), model);
            Some(parse_quote!(pub mod #ident { use crate::small::*; #(#items)* }))
        }
        item => Some(item),
    };
    file.items.into_iter().filter_map(inline).collect()
}

fn main() {
    let out = PathBuf::from(env::var("OUT_DIR").unwrap());
    let models = MODELS.map(|model| {
        let name = quote::format_ident!("{}", model.0);
        let items = module(Path::new("../../src/limbs"), model);
        quote!(#[allow(warnings, arithmetic_overflow, clippy::all)] mod #name { #(#items)* })
    });
    fs::write(out.join("models.rs"), quote!(#(#models)*).to_string()).unwrap();
    fs::write(out.join("widths.rs"), "").unwrap();
    println!("cargo::rerun-if-changed=../../src/limbs");
}
