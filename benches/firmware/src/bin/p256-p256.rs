#![no_std]
#![no_main]

use gint_devices::{Point, program, public_key};
use p256::ProjectivePoint;
use p256::elliptic_curve::subtle::{ConditionallySelectable, ConstantTimeEq};
use p256::elliptic_curve::{Group, point::AffineCoordinates};

/// Its formulas are the paper's, as gint's program has them.
#[derive(Clone, Copy)]
struct Projective(ProjectivePoint);

impl Point for Projective {
    const IDENTITY: Self = Self(ProjectivePoint::IDENTITY);

    fn generator() -> Self {
        Self(ProjectivePoint::GENERATOR)
    }

    fn add(&self, other: &Self) -> Self {
        Self(self.0 + other.0)
    }

    fn double(&self) -> Self {
        Self(Group::double(&self.0))
    }

    fn take(&mut self, other: &Self, [a, b]: [u8; 2]) {
        self.0.conditional_assign(&other.0, a.ct_eq(&b));
    }

    fn affine_x(&self) -> [u8; 32] {
        self.0.to_affine().x().into()
    }
}

program!(public_key::<Projective>);
