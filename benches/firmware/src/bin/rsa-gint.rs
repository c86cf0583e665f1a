#![no_std]
#![no_main]

use gint::{U2048, int};

static N: U2048 = match U2048::from_str_radix(gint_devices::KEY, 16) {
    Ok(n) => n,
    Err(_) => panic!("the key is no number"),
};

gint_devices::program!(|signature: &[u8; 256]| {
    let power = U2048::from_be_bytes(*signature).checked_pow_mod(int!(65537), N);
    power.unwrap_or_default().to_be_bytes()
});
