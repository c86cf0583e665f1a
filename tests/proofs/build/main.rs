//! Copies `src/limbs` once for each model, with shorter limbs, and with faults that can be switched on.

#[path = "../src/faults.rs"]
mod faults;
mod narrow;

use quote::quote;
use std::path::{Path, PathBuf};
use std::{env, fs};
use syn::visit_mut::VisitMut;
use syn::{Item, UseTree, parse_quote};

/// A model's name, the bits of its limbs, its backend and its kind of target.
type Model = (&'static str, u32, &'static str, &'static str);

const MODELS: [Model; 9] = [
    ("w3", 3, "x86_64", "x86_64"),
    ("w4", 4, "x86_64", "x86_64"),
    ("w4_portable", 4, "riscv", "riscv64"),
    ("w5", 5, "x86_64", "x86_64"),
    ("w6", 6, "x86_64", "x86_64"),
    ("w6_portable", 6, "generic", "other64"),
    ("w8", 8, "x86_64", "x86_64"),
    ("w8_narrow", 8, "word32", "riscv32"),
    ("w6_wasm", 6, "vm", "wasm"),
];

/// The modules, functions and imports that a model leaves out. A name after a folder counts only in that folder.
const LEFT_OUT: &str = "
    addmul_8 any any_length cpu exponent ifma ifma_pow jacobi kernels load logic loops model mul_small odd portable pow
    power prime radix29 real registers ring ten testing tests text thumb twos zkvm float
    ct/sqrt modular/long modular/sqrt word32/modular x86_64/addmul_1 x86_64/addmul_k x86_64/lt x86_64/modular x86_64/mul
    backend/opaque generic/long
    ExponentBits Ring Run eight_digits from_be_bytes is_inline load_partial mul_mod mul_mod_assign mul_mod_n
    mul_mod_out_of_line mul_small_mod pow_odd read_decimal read_hex run_mod sum_mod sum_of_products_mod to_be_bytes
    secret_pow_mod on_ring to_f64 try_pow_mod write_decimal write_hex";

fn is_left_out(file: &Path, name: &syn::Ident) -> bool {
    let folder = file.parent().and_then(Path::file_name).unwrap().to_string_lossy();
    LEFT_OUT.split_whitespace().any(|entry| name == entry || entry == format!("{folder}/{name}"))
}

/// Drops the imports of what is left out, and returns whether any is left.
fn prune(file: &Path, tree: &mut UseTree) -> bool {
    match tree {
        UseTree::Path(path) => !is_left_out(file, &path.ident) && prune(file, &mut path.tree),
        UseTree::Name(syn::UseName { ident }) | UseTree::Rename(syn::UseRename { ident, .. }) => {
            !is_left_out(file, ident)
        }
        UseTree::Group(group) => {
            let items = std::mem::take(&mut group.items).into_iter();
            group.items.extend(items.filter_map(|mut item| prune(file, &mut item).then_some(item)));
            !group.items.is_empty()
        }
        UseTree::Glob(_) => true,
    }
}

/// What a model cannot run as it stands: the file, the text, and what it runs in its place.
const STAND_INS: &[[&str; 3]] = &[
    // The divide instruction, which traps unless `high < d`.
    [
        "x86_64/divide.rs",
        "debug_assert!(high < d);\n    let (q, r);",
        "return div_2by1(low, high, d); let (q, r);",
    ],
    ["x86_64/divide.rs", "core::arch::asm!", "left_out!"],
    ["x86_64/divide.rs", "has_quick_divide()", "true"],
    ["x86_64/mod.rs", "mod select;", ""],
    ["narrow.rs", "pub use super::opaque::opaque as mask_source;", ""],
    ["x86_64/divide.rs", "d0 < 256", "d0 < 4"],
    ["vm/mod.rs", "pub use mac as", "pub use self::mac as"],
    ["backend/mod.rs", "// Hints to", "pub use core::convert::identity as opaque;\n// Hints to"],
    [
        "word32/steps.rs",
        "if LONG_MULTIPLY { mac(a, b, c, d) } else { by_words(a, b, c, d) }",
        "mac(a, b, c, d)",
    ],
    // The table and the reciprocal are for limbs of 64 bits alone. The solver takes those.
    ["sqrt/short.rs", "if COMPACT", "if true"],
    ["ct/div.rs", "reciprocal(view(&d)[n - 1])", "exact_reciprocal(view(&d)[n - 1], 64)"],
    // These two stages normalize a limb of 4 bits.
    ["ct/div.rs", "[32, 16, 8, 4, 2, 1]", "[32, 16]"],
    ["ct/mod.rs", "as i64 >> 63) as u64", ">> 63).wrapping_neg()"],
    ["shift.rs", "limbs_in!(shift)", "(shift as usize / 64)"],
    ["bits.rs", "limbs_in!(start)", "(start as usize / 64)"],
    ["ct/mod.rs", "feature = \"ct\"", "all()"],
    // The solver takes the steps that are packed into one word, and the tests their count.
    ["ct/inverse.rs", "ROUND: u32 = 15", "ROUND: u32 = 1"],
    ["ct/inverse.rs", "round(zeta, f, g);", "divstep(zeta, f, g, 64);"],
    ["ct/inverse.rs", "steps(64 * L::LEN as u64)", "divsteps(64 * L::LEN as u32)"],
];

fn source(path: &Path, (model, _, backend, target): Model) -> String {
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
        .replace(&format!("gint_backend = {backend:?}"), "all()")
        .replace(&format!("gint_target = {target:?}"), "all()")
        .replace("any(test,", "any(")
        .replace("#[cfg(test)]", "#[cfg(any())]")
}

/// The items of a module and of those inside it, all public.
fn module(stem: &Path, model: Model) -> Vec<Item> {
    let path = if stem.is_dir() { stem.join("mod.rs") } else { stem.with_extension("rs") };
    let mut file = syn::parse_file(&source(&path, model)).unwrap();
    let is_backend = stem.to_string_lossy().contains("backend");
    file.items.retain_mut(|item| match item {
        Item::Mod(inner) => !is_left_out(&path, &inner.ident),
        Item::Fn(function) => !is_backend || !is_left_out(&path, &function.sig.ident),
        Item::Use(import) => prune(&path, &mut import.tree),
        _ => true,
    });
    if stem.ends_with("root") {
        narrow::Narrow::unchanged().visit_file_mut(&mut file);
    } else if !stem.ends_with("tuning") {
        narrow::Narrow::new(model.1).visit_file_mut(&mut file);
    }
    let inline = |item| match item {
        Item::Mod(syn::ItemMod { attrs, vis, ident, content: None, .. }) => {
            let items = module(&stem.join(ident.to_string()), model);
            // One backend must not see the modules of another.
            let vis = if is_backend { vis } else { parse_quote!(pub) };
            parse_quote!(#(#attrs)* #vis mod #ident { use crate::small::*; #(#items)* })
        }
        item => item,
    };
    file.items.into_iter().map(inline).collect()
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
