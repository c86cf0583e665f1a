#![no_std]
#![no_main]

use gint::{Int, Mod, Secret, modulus};
use gint_devices::curves::{Point, public_key};

modulus!(P: Int<256, false> = 0xffffffff00000001000000000000000000000000ffffffffffffffffffffffff);
type Fp = Secret<Mod<P>>;

const B: Mod<P> =
    Mod::new(gint::int!(0x5ac635d8aa3a93e7b3ebbd55769886bc651d06b0cc53b0f63bce3c3e27d2604b));

#[derive(Clone, Copy)]
struct Projective([Fp; 3]);

impl Point<32> for Projective {
    gint_devices::coordinates!(
        32,
        0x6b17d1f2e12c4247f8bce6e563a440f277037d812deb33a0f4a13945d898c296,
        0x4fe342e2fe1a7f9b8ee7eb4a7c0f9e162bce33576b315ececbb6406837bf51f5
    );
    gint_devices::nist_formulas!();
}

gint_devices::program!(public_key::<Projective, 32>);
