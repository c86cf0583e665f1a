#![no_std]
#![no_main]

gint_devices::program!(|_: &[u8; 0]| []);
