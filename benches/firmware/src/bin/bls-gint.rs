#![no_std]
#![no_main]

use gint::{Int, Mod, Secret, modulus};
use gint_devices::curves::{Point, public_key};

modulus!(P: Int<384, false> = 0x1a0111ea397fe69a4b1ba7b6434bacd764774b84f38512bf6730d2a0f6b0f6241eabfffeb153ffffb9feffffffffaaab);
type Fp = Secret<Mod<P>>;

#[derive(Clone, Copy)]
struct Projective([Fp; 3]);

impl Point<48> for Projective {
    gint_devices::coordinates!(
        48,
        0x17f1d3a73197d7942695638c4fa9ac0fc3688c4f9774b905a14e3a3f171bac586c55e83ff97a1aeffb3af00adb22c6bb,
        0x8b3f481e3aaa0f1a09e30ed741d8ae4fcf5e095d5d00af600db18cb2c04b3edd03cc744a2888ae40caa232946c5e7e1
    );
    gint_devices::koblitz_formulas!(12);
}

gint_devices::program!(public_key::<Projective, 48>);
