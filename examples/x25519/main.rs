//! Key agreement in constant time: `cargo run --release --example x25519 --features ct`.
//!
//! With no arguments it runs the exchange of RFC 7748. Given a scalar and a coordinate in hexadecimal,
//! and perhaps a number of rounds, it prints their product, iterated as in section 5.2.

mod curve;

use curve::x25519;
use gint::U256;

const BASE: [u8; 32] = U256::from_limbs([9, 0, 0, 0]).to_le_bytes();
const ALICE: &str = "77076d0a7318a57d3c16c17251b26645df4c2f87ebc0992ab177fba51db92c2a";
const BOB: &str = "5dab087e624a8a4b79e17f8b83800ee66f3bb1292618b6fd1c2f8b27ff88e0eb";

/// Parsing and printing do not take constant time: a real key comes and goes as bytes.
fn bytes(hex: &str) -> Result<[u8; 32], String> {
    let value = U256::from_str_radix(hex, 16).ok().filter(|_| hex.len() == 64);
    value.map(U256::to_be_bytes).ok_or(format!("{hex:?} is not 64 hexadecimal digits"))
}

fn hex(bytes: [u8; 32]) -> String {
    format!("{:064x}", U256::from_be_bytes(bytes))
}

fn main() -> Result<(), String> {
    let args: Vec<String> = std::env::args().skip(1).collect();
    match &args[..] {
        [] => {
            let (alice, bob) = (bytes(ALICE)?, bytes(BOB)?);
            println!("Alice finds {}", hex(x25519(alice, x25519(bob, BASE))));
            println!("Bob finds   {}", hex(x25519(bob, x25519(alice, BASE))));
        }
        [k, u, rounds @ ..] if rounds.len() < 2 => {
            let rounds = rounds.first().map_or(Ok(1), |text| text.parse::<u32>());
            let (mut k, mut u) = (bytes(k)?, bytes(u)?);
            for _ in 0..rounds.map_err(|error| format!("cannot read the rounds: {error}"))? {
                (k, u) = (x25519(k, u), k);
            }
            println!("{}", hex(k));
        }
        _ => return Err("usage: x25519 [SCALAR COORDINATE [ROUNDS]]".into()),
    }
    Ok(())
}
