//! Generates the width table, and tells the source what the compiler has and what it optimizes for.

use std::error::Error;
use std::fmt::Write;
use std::path::PathBuf;
use std::process::Command;
use std::{env, fs};

const MAX_LIMBS: usize = 256;

/// One `impl Width` for each multiple of 64 up to 16384.
fn width_table() -> Result<String, std::fmt::Error> {
    let mut table = String::new();
    for limbs in 1..=MAX_LIMBS {
        let (bits, bytes) = (limbs * 64, limbs * 8);
        // Only arrays of up to 32 have the `Default` that ff asks for.
        let repr = match bytes {
            _ if var("CARGO_FEATURE_FF").is_empty() && var("CARGO_FEATURE_FF_013").is_empty() => {
                String::new()
            }
            ..=32 => format!("type Repr = [u8; {bytes}];"),
            _ => format!("type Repr = LongRepr<{bytes}>;"),
        };
        let class = ["One", "Two", "More"][limbs.min(3) - 1];
        writeln!(
            table,
            "#[doc(hidden)] #[diagnostic::do_not_recommend] impl Width for Bits<{bits}> \
             {{ type Limbs = [u64; {limbs}]; type Bytes = [u8; {bytes}]; type Class = {class}; {repr} }}"
        )?;
    }
    Ok(table)
}

/// The newest stable release, 1.x, all of whose features the compiler has.
fn release() -> Option<u32> {
    let output = Command::new(env::var_os("RUSTC")?).arg("--version").output().ok()?;
    let version = String::from_utf8(output.stdout).ok()?;
    let minor: u32 = version.split('.').nth(1)?.parse().ok()?;
    // A nightly may be older than what its release went on to stabilize.
    Some(minor - u32::from(version.contains("-nightly") || version.contains("-dev")))
}

fn cfg(name: &str, on: bool) {
    println!("cargo::rustc-check-cfg=cfg({name})");
    if on {
        println!("cargo::rustc-cfg={name}");
    }
}

fn choice(name: &str, value: &str) {
    println!("cargo::rustc-check-cfg=cfg({name}, values(any()))");
    println!("cargo::rustc-cfg={name}={value:?}");
}

fn var(name: &str) -> String {
    env::var(name).unwrap_or_default()
}

/// Whether the user built with `--cfg gint_<name>`.
fn asked(name: &str) -> bool {
    env::var_os(format!("CARGO_CFG_GINT_{}", name.to_uppercase())).is_some()
}

/// The target's row of the table in `src/limbs/target.rs`.
fn target() -> &'static str {
    let (arch, os) = (var("CARGO_CFG_TARGET_ARCH"), var("CARGO_CFG_TARGET_OS"));
    let contract =
        !var("CARGO_FEATURE_COSMWASM").is_empty() || !var("CARGO_FEATURE_COSMWASM_2").is_empty();
    let wasm = if contract { "cosmwasm" } else { "wasm" };
    let stand_ins = [
        ("solana", "solana"),
        ("cosmwasm", "cosmwasm"),
        ("wasm", wasm),
        ("narrow", "riscv32"),
        ("arm", "other32"),
        ("riscv64", "riscv64"),
        ("polkavm", "polkavm"),
    ];
    if let Some((_, row)) = stand_ins.iter().find(|(name, _)| asked(name)) {
        return row;
    }
    match &*arch {
        _ if os == "solana" => "solana",
        "sbf" | "bpf" => "solana",
        "wasm32" | "wasm64" => wasm,
        "riscv32" => "riscv32",
        "riscv64" if var("CARGO_CFG_TARGET_ENV") == "polkavm" => "polkavm",
        "riscv64" => "riscv64",
        _ if var("CARGO_CFG_TARGET_POINTER_WIDTH") != "64" => "other32",
        "x86_64" if !asked("portable") => "x86_64",
        _ => "other64",
    }
}

fn main() -> Result<(), Box<dyn Error>> {
    fs::write(PathBuf::from(env::var("OUT_DIR")?).join("widths.rs"), width_table()?)?;
    let (release, level, target) = (release().unwrap_or(0), var("OPT_LEVEL"), target());
    cfg("gint_avx512", release >= 89);
    cfg("gint_rust_1_95", release >= 95);
    cfg("gint_compact", matches!(&*level, "s" | "z"));
    cfg("gint_unoptimized", level == "0");
    choice("gint_target", target);
    // A forced copy of an operator costs its caller stack in a debug build, and locals in a contract. A
    // program may be unoptimized although gint is, so the profile counts too.
    let debug = level == "0" || var("PROFILE") == "debug";
    let operators = match target {
        "cosmwasm" => "called",
        _ if debug => "free",
        _ => "forced",
    };
    choice("gint_operators", operators);
    // The same for the checked products and quotients, of which a contract's formulas are made.
    let products = match target {
        "wasm" | "cosmwasm" | "solana" => "called",
        _ if debug || matches!(&*level, "s" | "z") => "free",
        _ => "forced",
    };
    choice("gint_products", products);
    // The kernels are chosen by CPUID, which is illegal in an enclave.
    let enclave =
        var("CARGO_CFG_TARGET_ENV") == "sgx" || var("CARGO_CFG_TARGET_VENDOR") == "teaclave";
    let sse2 = var("CARGO_CFG_TARGET_FEATURE").contains("sse2");
    cfg("gint_x86_64", target == "x86_64" && sse2 && !enclave && !asked("no_cpuid"));
    // SP1 6 is the 64-bit one. Its earlier versions have another `sys_bigint`.
    let (guest, arch) = (var("CARGO_CFG_TARGET_OS").contains("zkvm"), var("CARGO_CFG_TARGET_ARCH"));
    let sp1 = !var("CARGO_FEATURE_SP1").is_empty() && arch == "riscv64";
    let risc0 = !var("CARGO_FEATURE_RISC0").is_empty() && var("CARGO_CFG_TARGET_VENDOR") == "risc0";
    cfg("gint_precompile", guest && (sp1 || risc0));
    println!("cargo::rerun-if-changed=build.rs");
    Ok(())
}
