#![no_std]
#![no_main]

gint_devices::rust_crypto!(p521, 66);
