#![no_std]
#![no_main]

use gint_devices::{piece, program};

#[path = "../../../../examples/x25519/curve.rs"]
mod curve;

program!(|input: &[u8; 64]| curve::x25519(piece(input, 0), piece(input, 1)));
