//! P-256 signing in constant time: `cargo run --release --example p256 --features ct`.
//!
//! It signs a message, by default "sample", with the key of RFC 6979 or with one given after it in hexadecimal.

mod ecdsa;
mod nonce;
mod signer;

use ecdsa::Scalar;
use gint::U256;

const KEY: &str = "c9afa9d845ba75166b5c215767b1d6934e50c3db36e89b127b8a622b120f6721";

fn main() -> Result<(), String> {
    let mut args = std::env::args().skip(1);
    let (message, hex) =
        (args.next().unwrap_or("sample".into()), args.next().unwrap_or(KEY.into()));
    // Parsing does not take constant time: a real key comes as bytes.
    let key =
        U256::from_str_radix(&hex, 16).map_err(|error| format!("cannot read the key: {error}"))?;
    let key = Scalar::from_canonical_be_bytes(key.to_be_bytes()).filter(|key| !key.is_zero());
    let [r, s] = signer::sign_message(
        key.ok_or("a key must be above 0 and below the order")?,
        message.as_bytes(),
    );
    println!("r = {r:064x}\ns = {s:064x}");
    Ok(())
}
