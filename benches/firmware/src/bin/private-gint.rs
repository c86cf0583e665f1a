//! One half of RSA-2048's private operation: a secret power modulo a secret prime.
#![no_std]
#![no_main]

use gint::ct::SecretModulus;
use gint::{Secret, U1024};

gint_devices::program!(|input: &[u8; 384]| {
    let [p, x, d] = [0, 1, 2].map(|i| Secret::<U1024>::from_be_bytes(input.as_chunks().0[i]));
    let power = SecretModulus::new(p | Secret::ONE).map(|p| p.pow(x, d));
    power.unwrap_or(Secret::ZERO).to_be_bytes()
});
