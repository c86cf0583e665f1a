//! gint's entries.

use gint::{Bits, Divisor, Int, Montgomery, Residue, U256, Width};
use rivals::entry::{Entry, Library};
use rivals::native_like;
use rivals::operands::Data;
use rivals::programs::{Field, Limbs, ecdsa};
use std::ops::Div;

fn library<'a, const BITS: usize, const SIGNED: bool>(
    name: &'static str,
    data: &'a Data,
) -> Library<'a, Int<BITS, SIGNED>>
where
    Bits<BITS>: Width,
{
    let from = |limbs: &[u64]| {
        let mut array = Int::<BITS, SIGNED>::ZERO.to_limbs();
        array.as_mut().copy_from_slice(limbs);
        Int::from_limbs(array)
    };
    Library { name, data, from, to: |x| x.as_limbs().as_ref().to_vec() }
}

fn at_width<const BITS: usize>(data: &Data) -> Vec<Entry>
where
    Bits<BITS>: Width,
{
    let lib = library::<BITS, false>("gint", data);
    native_like! { lib, Int<BITS, false>,
        Row::WideningMul => vec![lib.halves(|a, b| a.widening_mul(*b))],
        Row::SignedDiv => vec![library::<BITS, true>("gint", data).binary(|a, b| *a / *b)],
        Row::ToF64 => vec![lib.float(|a| a.to_f64())],
        Row::MulMod => vec![lib.modular(|a, b, m| a.mul_mod(*b, *m))],
        Row::PowMod => vec![lib.modular(|a, b, m| a.pow_mod(*b, *m))],
        Row::InvMod => vec![lib.modular(|a, _, m| a.inv_mod(*m))],
        Row::Gcd => vec![lib.binary(|a, b| a.gcd(*b))],
        Row::Isqrt => vec![lib.unary(|a| a.isqrt())],
        Row::OneDivisor(_) => {
            let plain = std::hint::black_box((lib.from)(&data.cases[0].b));
            let prepared = Divisor::new(plain).unwrap();
            vec![lib.unary(move |a| a.div(&prepared)),
                library::<BITS, false>("plain /", data).unary(move |a| a.div(&plain))]
        }
        Row::Ecdsa if BITS == 256 => vec![ecdsa::<GintField>("gint", data)],
    }
}

pub fn entries(data: &Data) -> Vec<Entry> {
    match data.bits {
        128 => at_width::<128>(data),
        256 => at_width::<256>(data),
        512 => at_width::<512>(data),
        1024 => at_width::<1024>(data),
        _ => at_width::<4096>(data),
    }
}

struct GintField(Montgomery<256>);

impl Field for GintField {
    type Element = Residue<256>;

    fn new(modulus: Limbs) -> Self {
        Self(Montgomery::new(U256::from_limbs(modulus)).unwrap())
    }

    fn enter(&self, x: Limbs) -> Self::Element {
        self.0.residue(U256::from_limbs(x))
    }

    fn leave(&self, x: Self::Element) -> Limbs {
        self.0.to_int(x).to_limbs()
    }

    fn add(&self, a: Self::Element, b: Self::Element) -> Self::Element {
        self.0.add(a, b)
    }

    fn sub(&self, a: Self::Element, b: Self::Element) -> Self::Element {
        self.0.sub(a, b)
    }

    fn mul(&self, a: Self::Element, b: Self::Element) -> Self::Element {
        self.0.mul(a, b)
    }

    fn square(&self, a: Self::Element) -> Self::Element {
        self.0.square(a)
    }

    fn inv(&self, a: Self::Element) -> Self::Element {
        self.0.inv(a).unwrap()
    }
}
