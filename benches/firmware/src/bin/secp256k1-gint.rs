#![no_std]
#![no_main]

use gint::{Int, Mod, Secret, modulus};
use gint_devices::curves::{Point, public_key};

modulus!(P: Int<256, false> = 0xfffffffffffffffffffffffffffffffffffffffffffffffffffffffefffffc2f);
type Fp = Secret<Mod<P>>;

#[derive(Clone, Copy)]
struct Projective([Fp; 3]);

impl Point<32> for Projective {
    gint_devices::coordinates!(
        32,
        0x79be667ef9dcbbac55a06295ce870b07029bfcdb2dce28d959f2815b16f81798,
        0x483ada7726a3c4655da4fbfc0e1108a8fd17b448a68554199c47d08ffb10d4b8
    );
    gint_devices::koblitz_formulas!(21);
}

gint_devices::program!(public_key::<Projective, 32>);
