//! Generates the width table, picks the backend, and tells the source what the compiler has and what it optimizes for.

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
        let repr_bits = match &*var("CARGO_FEATURE_FF_BITS") {
            "" => "",
            _ => "type ReprBits = Self::Bytes;",
        };
        let store = if limbs == 2 { "Concat<u64, u64>" } else { "Self::Limbs" };
        let class = ["One", "Two", "More"][limbs.min(3) - 1];
        writeln!(
            table,
            "#[doc(hidden)] #[diagnostic::do_not_recommend] impl Width for Bits<{bits}> \
             {{ type Limbs = [u64; {limbs}]; type Store = {store}; type Bytes = [u8; {bytes}]; type Class = {class}; {repr} {repr_bits} }}"
        )?;
    }
    Ok(table)
}

/// What the compiler prints when it is given these arguments.
fn rustc(arguments: &[&str]) -> Option<String> {
    String::from_utf8(Command::new(env::var_os("RUSTC")?).args(arguments).output().ok()?.stdout)
        .ok()
}

/// The newest stable release, 1.x, all of whose features the compiler has.
fn release() -> Option<u32> {
    let version = rustc(&["--version"])?;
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

/// The flags that Cargo passes come first, so an `opt-level` among the user's own flags overrides the profile's.
fn opt_level() -> String {
    // rustc takes either spelling of an option's name.
    let flags = var("CARGO_ENCODED_RUSTFLAGS").replace("opt_level", "opt-level");
    let level = flags.rsplit('\x1f').find_map(|flag| match flag.trim_start_matches("--codegen=") {
        "-O" => Some("3"),
        flag => flag.trim_start_matches("-C").strip_prefix("opt-level="),
    });
    level.map_or_else(|| var("OPT_LEVEL"), String::from)
}

/// Whether the target is a zkVM's guest that has `sys_bigint`, and the user has asked for it.
fn has_precompile() -> bool {
    let feature = match &*var("CARGO_CFG_TARGET_VENDOR") {
        "succinct" => "CARGO_FEATURE_SP1",
        "risc0" => "CARGO_FEATURE_RISC0",
        _ => return false,
    };
    var("CARGO_CFG_TARGET_OS").contains("zkvm") && !var(feature).is_empty()
}

fn has_feature(name: &str) -> bool {
    var("CARGO_CFG_TARGET_FEATURE").split(',').any(|feature| feature == name)
}

/// The kinds of 32-bit Arm processor, by their multiplies.
#[derive(Clone, Copy, PartialEq)]
enum Arm {
    /// An ARM7 or ARM9.
    Early,
    /// It runs only the first Thumb instructions, which have no long multiply.
    CortexM0,
    CortexM3,
    /// It has `UMAAL`.
    CortexM4,
    /// It may have `UMAAL`.
    CortexM33,
    Other,
    Unknown,
}

/// A target's name tells its processor only if it is built in, as that of any other is a file's. Such a file nearly
/// always needs a nightly compiler, and that reports the processor's features, which a stable one does not.
fn arm() -> Option<Arm> {
    if var("CARGO_CFG_TARGET_ARCH") != "arm" {
        return None;
    }
    let name = var("TARGET");
    let is_built_in = rustc(&["--print", "target-list"])
        .is_some_and(|list| list.lines().any(|line| line == name));
    let is_reported = ["v5te", "thumb-mode", "soft-float"].into_iter().any(has_feature);
    let by_name = match name.split('-').next().unwrap_or_default() {
        _ if !is_built_in => Arm::Unknown,
        _ if name == "arm-linux-androideabi" => Arm::Early,
        "armv4t" | "thumbv4t" | "armv5te" | "thumbv5te" => Arm::Early,
        "thumbv6" | "thumbv6m" | "thumbv8m.base" => Arm::CortexM0,
        "thumbv7m" => Arm::CortexM3,
        "thumbv7em" => Arm::CortexM4,
        "thumbv8m.main" => Arm::CortexM33,
        _ => Arm::Other,
    };
    Some(match by_name {
        _ if !is_reported => by_name,
        _ if !has_feature("v6") => Arm::Early,
        _ if has_feature("thumb-mode") && !has_feature("thumb2") => Arm::CortexM0,
        _ if !has_feature("mclass") => Arm::Other,
        _ if has_feature("dsp") => Arm::CortexM4,
        // An M33's features are an M3's, whose code is safe on both. Only a name or the user's word tells them apart.
        Arm::CortexM33 => Arm::CortexM33,
        Arm::Unknown if asked("umaal") => Arm::CortexM33,
        _ => Arm::CortexM3,
    })
}

/// The kind of target. A backend may ask for it, to tell apart those that it serves.
fn target(arm: Option<Arm>) -> &'static str {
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
        ("m0", "cortex-m0"),
        ("riscv64", "riscv64"),
        ("polkavm", "polkavm"),
    ];
    if let Some((_, kind)) = stand_ins.iter().find(|(name, _)| asked(name)) {
        return kind;
    }
    match &*arch {
        _ if os == "solana" => "solana",
        "sbf" | "bpf" => "solana",
        "wasm32" | "wasm64" => wasm,
        // Neither has a carry flag.
        "riscv32" | "xtensa" => "riscv32",
        "riscv64" if var("CARGO_CFG_TARGET_ENV") == "polkavm" => "polkavm",
        "riscv64" => "riscv64",
        _ if arm == Some(Arm::CortexM0) => "cortex-m0",
        _ if arm == Some(Arm::CortexM3) => "cortex-m3",
        _ if var("CARGO_CFG_TARGET_POINTER_WIDTH") != "64" => "other32",
        "x86_64" if !asked("portable") => "x86_64",
        _ => "other64",
    }
}

/// Why a secret cannot take constant time on the target, if it cannot.
fn leak(arm: Option<Arm>) -> Option<&'static str> {
    let multiplies = has_feature("m") || has_feature("zmmul");
    Some(match &*var("CARGO_CFG_TARGET_ARCH") {
        "riscv32" | "riscv64" if !multiplies => {
            "it has no multiplier, so a product loops over the bits of a factor"
        }
        "avr" | "msp430" => {
            "a product of words is a library call, which loops over the bits of a factor"
        }
        "xtensa" | "sparc" => "the compiler makes a branch of each carry",
        _ if arm == Some(Arm::Early) => {
            "every multiply of an ARM7 or ARM9 may end early on a small factor"
        }
        _ if arm == Some(Arm::Unknown) => {
            "the compiler does not say which Arm processor that is, and some multiply in a time that varies; use the built-in target"
        }
        "m68k" | "mips" | "mips32r6" | "powerpc" => "its multipliers end early on a small factor",
        _ => return None,
    })
}

/// The architecture of a Thumb target that has `UMAAL`. The kernels borrow r9, so it must hold no base of statics.
fn thumb(arm: Option<Arm>) -> Option<&'static str> {
    let settings = var("CARGO_ENCODED_RUSTFLAGS") + &var("CARGO_CFG_RELOCATION_MODEL");
    match arm? {
        _ if settings.contains("rwpi") || settings.contains("reserve-r9") => None,
        _ if asked("portable") => None,
        Arm::CortexM4 => Some("v7"),
        Arm::CortexM33 if asked("umaal") => Some("v8"),
        _ => None,
    }
}

fn main() -> Result<(), Box<dyn Error>> {
    let out = PathBuf::from(env::var("OUT_DIR")?);
    fs::write(out.join("widths.rs"), width_table()?)?;
    let arm = arm();
    if let Some(reason) = leak(arm).filter(|_| !var("CARGO_FEATURE_CT").is_empty()) {
        let target = var("TARGET");
        println!(
            "cargo::error=the feature `ct`, which `ff` turns on, cannot take constant time on {target}: {reason}"
        );
    }
    let (release, level, target) = (release().unwrap_or(0), opt_level(), target(arm));
    let compact = matches!(&*level, "s" | "z");
    cfg("gint_rust_1_86", release >= 86);
    cfg("gint_rust_1_95", release >= 95);
    cfg("gint_compact", compact);
    cfg("gint_optimized", level != "0");
    choice("gint_target", target);
    // `docs/architecture.md` has the reasons. A program may be unoptimized although gint is, so the profile counts too.
    let inline = match target {
        "cosmwasm" => "never",
        _ if level == "0" || var("PROFILE") == "debug" => "free",
        _ => "always",
    };
    choice("gint_inline", inline);
    choice("gint_inline_heavy", if matches!(target, "wasm" | "solana") { "never" } else { inline });
    // The kernels are chosen by CPUID, which is illegal in an enclave. Miri runs no assembly.
    let enclave =
        var("CARGO_CFG_TARGET_ENV") == "sgx" || var("CARGO_CFG_TARGET_VENDOR") == "teaclave";
    let sse2 = has_feature("sse2");
    let miri = env::var_os("CARGO_CFG_MIRI").is_some();
    let x86_64 = target == "x86_64" && sse2 && !enclave && !miri && !asked("no_cpuid");
    let backend = match target {
        _ if x86_64 => "x86_64",
        "x86_64" | "other64" => "generic",
        "riscv64" | "polkavm" => "riscv",
        "wasm" | "cosmwasm" | "solana" => "vm",
        _ => "word32",
    };
    choice("gint_backend", backend);
    cfg("gint_avx512", x86_64 && release >= 89);
    let has_asm = ["x86_64", "aarch64", "arm", "riscv32"].contains(&&*var("CARGO_CFG_TARGET_ARCH"));
    cfg("gint_barrier", has_asm && !miri);
    cfg("gint_thumb", thumb(arm).is_some());
    choice("gint_thumb", thumb(arm).unwrap_or("none"));
    cfg("gint_precompile", has_precompile());
    println!("cargo::rerun-if-changed=build.rs");
    Ok(())
}
