#![no_std]
#![no_main]

gint_devices::rust_crypto!(p384, 48);
