//! A constant-product swap quote with no float: `cargo run --example swap -- 1.5`.
//!
//! The arguments are the ETH to sell and, optionally, the pool's ETH and USDC.

use gint::{U256, int};
use std::process::ExitCode;

const ETH_DECIMALS: u32 = 18;
const USDC_DECIMALS: u32 = 6;

/// What `sold` buys after a 0.3% fee, rounded down so that the pool never loses.
fn quote(sold: U256, reserve_in: U256, reserve_out: U256) -> Option<U256> {
    let after_fee = sold.checked_mul(int!(997))?;
    let grown = reserve_in.checked_mul(int!(1000))?.checked_add(after_fee)?;
    after_fee.checked_mul_div(reserve_out, grown)
}

fn run(args: &[String]) -> Result<(), String> {
    let amount = |index: usize, default: &str, decimals: u32| {
        let text = args.get(index).map_or(default, String::as_str);
        U256::parse_units(text, decimals).map_err(|error| format!("cannot read {text:?}: {error}"))
    };
    let sold = amount(0, "1.5", ETH_DECIMALS)?;
    let (eth, usdc) =
        (amount(1, "12,500.75", ETH_DECIMALS)?, amount(2, "41,250,000", USDC_DECIMALS)?);
    if eth == 0 || usdc == 0 {
        return Err("the pool is empty".into());
    }
    let bought = quote(sold, eth, usdc).ok_or("the amounts overflow 256 bits")?;
    println!(
        "{} ETH buys {} USDC",
        sold.format_units(ETH_DECIMALS),
        bought.format_units(USDC_DECIMALS)
    );
    Ok(())
}

fn main() -> ExitCode {
    let args: Vec<String> =
        std::env::args_os().skip(1).map(|arg| arg.to_string_lossy().into()).collect();
    run(&args)
        .inspect_err(|error| eprintln!("error: {error}"))
        .map_or(ExitCode::FAILURE, |()| ExitCode::SUCCESS)
}
