#![no_std]
#![no_main]

use gint::ct::Choice;
use gint::{Int, Mod, Secret, modulus};
use gint_devices::x448::{Field, ladder};

type U448 = Int<448, false>;
modulus!(P: U448 = U448::MAX.wrapping_sub(U448::ONE.wrapping_shl(224)));
type Fp = Secret<Mod<P>>;

#[derive(Clone, Copy)]
struct Element(Fp);

impl Field for Element {
    type Sum = Fp;

    fn small(value: u32) -> Self {
        Self(Fp::ONE.mul_small(value))
    }

    fn read(bytes: &[u8; 56]) -> Self {
        Self(Fp::reduce(Secret::<U448>::from_le_bytes(*bytes)))
    }

    fn write(&self) -> [u8; 56] {
        self.0.to_int().to_le_bytes()
    }

    fn add(&self, other: &Self) -> Fp {
        self.0 + other.0
    }

    fn sub(&self, other: &Self) -> Fp {
        self.0 - other.0
    }

    #[inline(always)]
    fn as_sum(&self) -> Fp {
        self.0
    }

    fn mul(a: &Fp, b: &Fp) -> Self {
        Self(a * b)
    }

    fn square(a: &Fp) -> Self {
        Self(a.square())
    }

    fn mul_small(a: &Fp, k: u32) -> Self {
        Self(a.mul_small(k))
    }

    fn swap(&mut self, other: &mut Self, bit: u8) {
        self.0.ct_swap(&mut other.0, Choice::from_u8_lsb(bit));
    }

    fn inverse(&self) -> Self {
        Self(self.0.inv().unwrap_or(Fp::ZERO))
    }
}

gint_devices::program!(ladder::<Element>);
