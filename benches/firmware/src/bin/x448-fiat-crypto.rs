#![no_std]
#![no_main]

use fiat_crypto::p448_solinas_32::*;
use fiat_p448_loose_field_element as Loose;
use fiat_p448_tight_field_element as Tight;
use gint_devices::x448::{Field, ladder};

#[derive(Clone, Copy)]
struct Element(Tight);

/// Calls a function that writes its result to its first argument.
macro_rules! into {
    ($Type:ident, $function:ident($($argument:expr),*)) => {{
        let mut out = $Type([0; 16]);
        $function(&mut out, $($argument),*);
        out
    }};
}

impl Field for Element {
    type Sum = Loose;

    fn small(value: u32) -> Self {
        Self(Tight(core::array::from_fn(|i| if i == 0 { value } else { 0 })))
    }

    fn read(bytes: &[u8; 56]) -> Self {
        Self(into!(Tight, fiat_p448_from_bytes(bytes)))
    }

    fn write(&self) -> [u8; 56] {
        let mut bytes = [0; 56];
        fiat_p448_to_bytes(&mut bytes, &self.0);
        bytes
    }

    fn add(&self, other: &Self) -> Loose {
        into!(Loose, fiat_p448_add(&self.0, &other.0))
    }

    fn sub(&self, other: &Self) -> Loose {
        into!(Loose, fiat_p448_sub(&self.0, &other.0))
    }

    #[inline(always)]
    fn as_sum(&self) -> Loose {
        Loose(self.0.0)
    }

    fn mul(a: &Loose, b: &Loose) -> Self {
        Self(into!(Tight, fiat_p448_carry_mul(a, b)))
    }

    fn square(a: &Loose) -> Self {
        Self(into!(Tight, fiat_p448_carry_square(a)))
    }

    /// The crate has no product by a word for this prime, so this is one on its digits of 28 bits.
    fn mul_small(a: &Loose, k: u32) -> Self {
        let mut carry = 0;
        let mut digits = a.0.map(|digit| {
            carry = (carry >> 28) + u64::from(digit) * u64::from(k);
            carry as u32 & 0xfff_ffff
        });
        digits[0] += (carry >> 28) as u32;
        digits[8] += (carry >> 28) as u32;
        Self(into!(Tight, fiat_p448_carry(&Loose(digits))))
    }

    fn swap(&mut self, other: &mut Self, bit: u8) {
        let (x, y) = (self.0.0, other.0.0);
        fiat_p448_selectznz(&mut self.0.0, bit, &x, &y);
        fiat_p448_selectznz(&mut other.0.0, bit, &y, &x);
    }

    /// The power p − 2, whose bits are 223 ones, a zero, 222 ones, a zero and a one.
    fn inverse(&self) -> Self {
        let step = |x: Self, squarings: usize, factor: Self| {
            let shifted = (0..squarings).fold(x, |x, _| Self::square(&x.as_sum()));
            Self::mul(&shifted.as_sum(), &factor.as_sum())
        };
        // Each step doubles the run of ones, and adds one more where 222 has a bit.
        let (mut ones, mut count) = (*self, 1);
        for bit in (0..7).rev() {
            (ones, count) = (step(ones, count, ones), 2 * count);
            if 222 >> bit & 1 == 1 {
                (ones, count) = (step(ones, 1, *self), count + 1);
            }
        }
        step(step(step(ones, 1, *self), 223, ones), 2, *self)
    }
}

gint_devices::program!(ladder::<Element>);
