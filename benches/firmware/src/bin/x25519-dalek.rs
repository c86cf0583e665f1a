#![no_std]
#![no_main]

use curve25519_dalek::MontgomeryPoint;
use gint_devices::{piece, program};

program!(|input: &[u8; 64]| MontgomeryPoint(piece(input, 1)).mul_clamped(piece(input, 0)).0);
