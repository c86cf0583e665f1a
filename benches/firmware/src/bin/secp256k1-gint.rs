#![no_std]
#![no_main]

use gint::{Mod, Secret, U256, int, modulus};
use gint_devices::{Point, coordinates, program, public_key};

modulus!(P: U256 = U256::ZERO.wrapping_sub(int!(0x1_000003d1)));
type Fp = Secret<Mod<P>>;

#[derive(Clone, Copy)]
struct Projective([Fp; 3]);

// Algorithms 7 and 9 of the paper, where 3b is 21.
impl Point for Projective {
    coordinates!(
        0x79be667ef9dcbbac55a06295ce870b07029bfcdb2dce28d959f2815b16f81798,
        0x483ada7726a3c4655da4fbfc0e1108a8fd17b448a68554199c47d08ffb10d4b8
    );

    fn add(&self, other: &Self) -> Self {
        let ([x1, y1, z1], [x2, y2, z2]) = (self.0, other.0);
        let (xx, yy, zz) = (x1 * x2, y1 * y2, z1 * z2);
        let xy = (x1 + y1) * (x2 + y2) - (xx + yy);
        let yz = (y1 + z1) * (y2 + z2) - (yy + zz);
        let xz = (x1 + z1) * (x2 + z2) - (xx + zz);
        let (xx3, bzz, bxz) = (xx.mul_small(3), zz.mul_small(21), xz.mul_small(21));
        let (above, below) = (yy + bzz, yy - bzz);
        Self([xy * below - yz * bxz, above * below + xx3 * bxz, yz * above + xx3 * xy])
    }

    fn double(&self) -> Self {
        let [x, y, z] = self.0;
        let (yy, bzz) = (y.square(), z.square().mul_small(21));
        let (yy8, below) = (yy.mul_small(8), yy - bzz.mul_small(3));
        Self([(x * y * below).double(), below * (yy + bzz) + yy8 * bzz, y * z * yy8])
    }
}

program!(public_key::<Projective>);
