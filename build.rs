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
        writeln!(
            table,
            "#[doc(hidden)] #[diagnostic::do_not_recommend] impl Width for Bits<{bits}> \
             {{ type Limbs = [u64; {limbs}]; type Bytes = [u8; {bytes}]; }}"
        )?;
        for floor in [64, 128] {
            if bits > floor {
                writeln!(table, "impl WiderThan{floor} for Bits<{bits}> {{}}")?;
            }
        }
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

fn main() -> Result<(), Box<dyn Error>> {
    fs::write(PathBuf::from(env::var("OUT_DIR")?).join("widths.rs"), width_table()?)?;
    let (release, level) = (release().unwrap_or(0), env::var("OPT_LEVEL").unwrap_or_default());
    cfg("gint_avx512", release >= 89);
    cfg("gint_rust_1_95", release >= 95);
    cfg("gint_compact", matches!(&*level, "s" | "z"));
    cfg("gint_unoptimized", level == "0");
    cfg(
        "gint_x86_64",
        env::var("CARGO_CFG_TARGET_ARCH")? == "x86_64"
            && env::var("CARGO_CFG_TARGET_POINTER_WIDTH")? == "64"
            && env::var("CARGO_CFG_TARGET_FEATURE").is_ok_and(|all| all.contains("sse2"))
            && env::var("CARGO_CFG_TARGET_ENV")? != "sgx"
            && ["GINT_PORTABLE", "GINT_NARROW", "GINT_ARM", "GINT_WASM"]
                .iter()
                .all(|name| env::var_os(format!("CARGO_CFG_{name}")).is_none()),
    );
    println!("cargo::rerun-if-changed=build.rs");
    Ok(())
}
