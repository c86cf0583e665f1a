//! A calculator on signed 16384-bit integers: `cargo run --example calc -- 2213 divrem 13`.

use std::process::ExitCode;

type Big = gint::Int<16384, true>;

const USAGE: &str = "usage: calc A add|sub|mul|divrem|pow|gcd|lcm|root|digits B";
const OVERFLOW: &str = "overflow: the result does not fit 16384 bits";

fn number(text: &str) -> Result<Big, String> {
    text.parse().map_err(|error| format!("cannot read {text:?}: {error}"))
}

fn calculate(a: Big, operation: &str, b: Big) -> Result<String, &'static str> {
    let result: Option<Big> = match operation {
        "add" => a.checked_add(b),
        "sub" => a.checked_sub(b),
        "mul" => a.checked_mul(b),
        "pow" => a.checked_pow(b.checked_to().ok_or("the exponent must be from 0 to 2^32 - 1")?),
        "gcd" => return Ok(a.gcd(b).to_string()),
        "lcm" => a.checked_lcm(b),
        "divrem" if b == 0 => return Err("division by zero"),
        "divrem" => return Ok(format!("{} {}", a.checked_div(b).ok_or(OVERFLOW)?, a % b)),
        "root" => {
            let degree: u32 =
                b.checked_to().filter(|&n| n > 0).ok_or("the degree must be from 1 to 2^32 - 1")?;
            let root = a.checked_nth_root(degree).ok_or("a negative number has no even root")?;
            return Ok(format!("{root} {}", a - root.pow(degree)));
        }
        "digits" => {
            let base: u64 =
                b.checked_to().filter(|&n| n > 1).ok_or("the base must be from 2 to 2^64 - 1")?;
            return Ok(format!("{}{:?}", if a < 0 { "-" } else { "" }, a.digits(base)));
        }
        _ => return Err(USAGE),
    };
    Ok(result.ok_or(OVERFLOW)?.to_string())
}

fn run(args: &[String]) -> Result<String, String> {
    let [a, operation, b] = args else { return Err(USAGE.into()) };
    Ok(calculate(number(a)?, operation, number(b)?)?)
}

fn main() -> ExitCode {
    let args: Vec<String> =
        std::env::args_os().skip(1).map(|arg| arg.to_string_lossy().into()).collect();
    match run(&args) {
        Ok(answer) => {
            println!("{answer}");
            ExitCode::SUCCESS
        }
        Err(error) => {
            eprintln!("error: {error}");
            ExitCode::FAILURE
        }
    }
}
