#![no_std]
#![no_main]

use gint::{Int, Mod, Secret, modulus};
use gint_devices::curves::{Point, public_key};

modulus!(P: Int<384, false> = 0xfffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffeffffffff0000000000000000ffffffff);
type Fp = Secret<Mod<P>>;

const B: Mod<P> = Mod::new(gint::int!(0xb3312fa7e23ee7e4988e056be3f82d19181d9c6efe8141120314088f5013875ac656398d8a2ed19d2a85c8edd3ec2aef));

#[derive(Clone, Copy)]
struct Projective([Fp; 3]);

impl Point<48> for Projective {
    gint_devices::coordinates!(
        48,
        0xaa87ca22be8b05378eb1c71ef320ad746e1d3b628ba79b9859f741e082542a385502f25dbf55296c3a545e3872760ab7,
        0x3617de4a96262c6f5d9e98bf9292dc29f8f41dbd289a147ce9da3113b5f0b8c00a60b1ce1d7e819d7a431d7c90ea0e5f
    );
    gint_devices::nist_formulas!();
}

gint_devices::program!(public_key::<Projective, 48>);
