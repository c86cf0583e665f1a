#![no_std]
#![no_main]

use gint::{Mod, U2048, modulus};

modulus!(N: U2048 = match U2048::from_str_radix(gint_devices::KEY, 16) {
    Ok(n) => n,
    Err(_) => panic!("the key is no number"),
});

gint_devices::program!(|signature: &[u8; 256]| {
    Mod::<N>::new(U2048::from_be_bytes(*signature)).pow(65537).to_be_bytes()
});
