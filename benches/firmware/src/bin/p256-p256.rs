#![no_std]
#![no_main]

gint_devices::rust_crypto!(p256, 32);
