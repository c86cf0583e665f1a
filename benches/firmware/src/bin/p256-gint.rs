#![no_std]
#![no_main]

use gint::{Mod, Secret, U256, int, modulus};
use gint_devices::{Point, coordinates, program, public_key};

modulus!(P: U256 = 0xffffffff00000001000000000000000000000000ffffffffffffffffffffffff);
type Fp = Secret<Mod<P>>;

const B: Mod<P> =
    Mod::new(int!(0x5ac635d8aa3a93e7b3ebbd55769886bc651d06b0cc53b0f63bce3c3e27d2604b));

#[derive(Clone, Copy)]
struct Projective([Fp; 3]);

// Algorithms 4 and 6 of the paper.
impl Point for Projective {
    coordinates!(
        0x6b17d1f2e12c4247f8bce6e563a440f277037d812deb33a0f4a13945d898c296,
        0x4fe342e2fe1a7f9b8ee7eb4a7c0f9e162bce33576b315ececbb6406837bf51f5
    );

    fn add(&self, other: &Self) -> Self {
        let ([x1, y1, z1], [x2, y2, z2]) = (self.0, other.0);
        let (xx, yy, zz) = (x1 * x2, y1 * y2, z1 * z2);
        let xy = (x1 + y1) * (x2 + y2) - (xx + yy);
        let yz = (y1 + z1) * (y2 + z2) - (yy + zz);
        let xz = (x1 + z1) * (x2 + z2) - (xx + zz);
        let (gap, zz3) = ((xz - B * zz).mul_small(3), zz.mul_small(3));
        let (above, below) = (yy + gap, yy - gap);
        let (u, v) = ((B * xz - zz3 - xx).mul_small(3), xx.mul_small(3) - zz3);
        Self([above * xy - yz * u, above * below + v * u, below * yz + xy * v])
    }

    fn double(&self) -> Self {
        let [x, y, z] = self.0;
        let (xx, yy, zz) = (x.square(), y.square(), z.square());
        let (xy, yz, xz) = ((x * y).double(), (y * z).double(), (x * z).double());
        let (gap, zz3) = ((xz - B * zz).mul_small(3), zz.mul_small(3));
        let (above, below) = (yy + gap, yy - gap);
        let (u, v) = ((B * xz - zz3 - xx).mul_small(3), xx.mul_small(3) - zz3);
        Self([above * xy - yz * u, above * below + v * u, (yz * yy).mul_small(4)])
    }
}

program!(public_key::<Projective>);
