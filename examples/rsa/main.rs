//! RSA-2048 decryption with secret primes: `cargo run --release --example rsa --features ct`.
//!
//! With no argument it encrypts a number and decrypts it again. Given a ciphertext, such as `0x2`, it decrypts that.
//! This is the bare operation. A real scheme also checks a padding, such as OAEP.

mod crt;
mod key;

use crt::{PUBLIC_EXPONENT, PrivateKey};
use gint::{Montgomery, Secret, U1024, U2048};
use std::error::Error;

fn main() -> Result<(), Box<dyn Error>> {
    // Parsing does not take constant time: a real key comes as bytes, through `Secret::from_be_slice`.
    let mut parts = [Secret::ZERO; 5];
    for (part, hex) in parts.iter_mut().zip([key::P, key::Q, key::DP, key::DQ, key::Q_INVERSE]) {
        *part = Secret::new(U1024::from_str_radix(hex, 16)?);
    }
    let n: U2048 = parts[0].full_mul(parts[1]).reveal();
    let key = PrivateKey::new(parts).ok_or("a prime is even")?;

    let ciphertext = match std::env::args().nth(1) {
        Some(text) => {
            text.parse().map_err(|error| format!("cannot read the ciphertext: {error}"))?
        }
        None => U2048::from(0xc0ffee).pow_mod(PUBLIC_EXPONENT.into(), n),
    };
    let message = key.decrypt(ciphertext, &Montgomery::new(n).ok_or("the modulus is even")?);
    println!("{:#x}", message.ok_or("the ciphertext is not below the modulus")?.reveal());
    Ok(())
}
