#![no_std]
#![no_main]

use bls12_381::{G1Affine, G1Projective};
use gint_devices::curves::{Point, public_key};
use subtle::{ConditionallySelectable, ConstantTimeEq};

/// Its formulas are the paper's, as gint's program has them.
#[derive(Clone, Copy)]
struct Projective(G1Projective);

impl Point<48> for Projective {
    fn identity() -> Self {
        Self(G1Projective::identity())
    }

    fn generator() -> Self {
        Self(G1Projective::generator())
    }

    fn add(&self, other: &Self) -> Self {
        Self(self.0 + other.0)
    }

    fn double(&self) -> Self {
        Self(self.0.double())
    }

    fn take(&mut self, other: &Self, [a, b]: [u8; 2]) {
        self.0.conditional_assign(&other.0, a.ct_eq(&b));
    }

    fn affine_x(&self) -> [u8; 48] {
        G1Affine::from(self.0).to_uncompressed().as_chunks().0[0]
    }
}

gint_devices::program!(public_key::<Projective, 48>);
