//! Prints the IDL of the program in the folder given, as `anchor idl build` does.

use anchor_lang_idl::build::IdlBuilder;

fn main() -> Result<(), Box<dyn std::error::Error>> {
    let program = std::env::args_os().nth(1).ok_or("usage: idl FOLDER")?;
    println!(
        "{}",
        serde_json::to_string(&IdlBuilder::new().program_path(program.into()).build()?)?
    );
    Ok(())
}
