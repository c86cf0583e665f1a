#![no_std]
#![no_main]

use gint_devices::curves::{Point, public_key};
use k256::AffinePoint;
use k256::elliptic_curve::subtle::{ConditionallySelectable, ConstantTimeEq};
use k256::elliptic_curve::{hazmat::FieldArithmetic, point::AffineCoordinates};

type Fp = <k256::Secp256k1 as FieldArithmetic>::FieldElement;

#[derive(Clone, Copy)]
struct Projective([Fp; 3]);

// gint's formulas, which take fewer steps than k256's own. A sum is reduced only where a product would refuse it.
impl Point<32> for Projective {
    fn identity() -> Self {
        Self([Fp::ZERO, Fp::ONE, Fp::ZERO])
    }

    fn generator() -> Self {
        let read = |bytes| Fp::from_bytes(&bytes).unwrap_or(Fp::ZERO);
        Self([read(AffinePoint::GENERATOR.x()), read(AffinePoint::GENERATOR.y()), Fp::ONE])
    }

    fn add(&self, other: &Self) -> Self {
        let ([x1, y1, z1], [x2, y2, z2]) = (self.0, other.0);
        let (xx, yy, zz) = (x1 * x2, y1 * y2, z1 * z2);
        let xy = (x1 + y1) * (x2 + y2) + (xx + yy).negate(2);
        let yz = (y1 + z1) * (y2 + z2) + (yy + zz).negate(2);
        let xz = (x1 + z1) * (x2 + z2) + (xx + zz).negate(2);
        let (xx3, bzz) = (xx.mul_single(3), zz.mul_single(21).normalize_weak());
        let bxz = xz.normalize_weak().mul_single(21).normalize_weak();
        let (above, below) = (yy + bzz, yy + bzz.negate(1));
        Self([xy * below + (yz * bxz).negate(1), above * below + xx3 * bxz, yz * above + xx3 * xy])
    }

    fn double(&self) -> Self {
        let [x, y, z] = self.0;
        let (yy, bzz) = (y.square(), z.square().mul_single(21).normalize_weak());
        let (yy8, below) = (yy.mul_single(8), yy + bzz.mul_single(3).negate(3));
        Self([(x * y * below).double(), below * (yy + bzz) + yy8 * bzz, y * z * yy8])
    }

    fn take(&mut self, other: &Self, [a, b]: [u8; 2]) {
        let choice = a.ct_eq(&b);
        self.0.iter_mut().zip(&other.0).for_each(|(x, y)| x.conditional_assign(y, choice));
    }

    fn affine_x(&self) -> [u8; 32] {
        (self.0[0] * self.0[2].invert().unwrap_or(Fp::ZERO)).to_bytes().into()
    }
}

gint_devices::program!(public_key::<Projective, 32>);
