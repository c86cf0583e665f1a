//! Generates the width table: one `impl Width` for each multiple of 64 up to 16384.

use std::fmt::Write;
use std::path::PathBuf;
use std::{env, fs};

const MAX_LIMBS: usize = 256;

fn main() -> Result<(), Box<dyn std::error::Error>> {
    let mut table = String::new();
    for limbs in 1..=MAX_LIMBS {
        let (bits, bytes) = (limbs * 64, limbs * 8);
        writeln!(table, "impl Sealed for Bits<{bits}> {{}}")?;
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
    fs::write(PathBuf::from(env::var("OUT_DIR")?).join("widths.rs"), table)?;
    println!("cargo::rerun-if-changed=build.rs");
    Ok(())
}
