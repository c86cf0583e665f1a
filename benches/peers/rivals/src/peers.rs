//! The Rust peers. Each gets its quickest public way to do a row, or two ways where that is
//! unclear.

use crate::entry::{Answer, Entry, Library};
use crate::native_like;
use crate::operands::{By, Data, Row};
use crate::programs::{Field, Limbs, ecdsa};
use crypto_bigint::modular::{FixedMontyForm, FixedMontyParams};
use crypto_bigint::{Limb, NonZero, Odd};
use std::fmt::Write;

fn bytes<const N: usize>(limbs: &[u64]) -> [u8; N] {
    std::array::from_fn(|i| limbs[i / 8].to_le_bytes()[i % 8])
}

fn limbs(bytes: &[u8]) -> Vec<u64> {
    bytes.as_chunks().0.iter().map(|limb| u64::from_le_bytes(*limb)).collect()
}

/// A library whose type has `from_le_bytes` and `to_le_bytes`.
macro_rules! by_bytes {
    ($name:expr, $data:ident, $T:ty) => {
        Library {
            name: $name,
            data: $data,
            from: |x| <$T>::from_le_bytes(bytes(x)),
            to: |x| limbs(&x.to_le_bytes()),
        }
    };
}

fn native(data: &Data) -> Vec<Entry> {
    let lib = by_bytes!("u128", data, u128);
    native_like! { lib, u128,
        Row::WideningMul => vec![lib.halves(|a, b| a.carrying_mul(*b, 0))],
        Row::SignedDiv => vec![by_bytes!("u128", data, i128).binary(|a, b| *a / *b)],
        Row::ToF64 => vec![lib.float(|a| *a as f64)],
        Row::Isqrt => vec![lib.unary(|a| a.isqrt())],
        Row::Gcd => vec![lib.binary(num_integer::Integer::gcd)],
    }
}

fn ruint<const BITS: usize, const N: usize, const WIDE_BITS: usize, const WIDE: usize>(
    data: &Data,
) -> Vec<Entry> {
    use alloy_primitives::Signed;
    use ruint::Uint;
    let lib = Library {
        name: "ruint",
        data,
        from: Uint::<BITS, N>::from_limbs_slice,
        to: |x| x.as_limbs().to_vec(),
    };
    let alloy = Library {
        name: "alloy",
        data,
        from: |x| Signed::<BITS, N>::from_raw(Uint::from_limbs_slice(x)),
        to: |x| x.as_limbs().to_vec(),
    };
    native_like! { lib, Uint<BITS, N>,
        Row::WideningMul => vec![lib.wide(|a, b| a.widening_mul::<BITS, N, WIDE_BITS, WIDE>(*b),
            |x| x.as_limbs().to_vec())],
        Row::SignedDiv => vec![alloy.binary(|a, b| *a / *b)],
        Row::ToF64 => vec![lib.float(|a| a.into())],
        Row::MulMod => vec![lib.modular(|a, b, m| a.mul_mod(*b, *m))],
        Row::PowMod => vec![lib.modular(|a, b, m| a.pow_mod(*b, *m))],
        Row::InvMod => vec![lib.modular(|a, _, m| a.inv_mod(*m))],
        Row::Gcd => vec![lib.binary(|a, b| a.gcd(*b))],
        Row::Isqrt => vec![lib.unary(|a| a.root(2))],
        Row::Ecdsa if BITS == 256 => vec![ecdsa::<RuintField>("ruint", data)],
    }
}

fn bnum<const BYTES: usize>(data: &Data) -> Vec<Entry> {
    use bnum::cast::As;
    let lib = by_bytes!("bnum", data, bnum::Uint<BYTES>);
    native_like! { lib, bnum::Uint<BYTES>,
        Row::WideningMul => vec![lib.halves(|a, b| a.widening_mul(*b))],
        Row::SignedDiv => vec![by_bytes!("bnum", data, bnum::Int<BYTES>).binary(|a, b| *a / *b)],
        Row::ToF64 => vec![lib.float(|a| (*a).as_())],
        Row::Isqrt => vec![lib.unary(|a| a.isqrt())],
    }
}

fn ethnum(data: &Data) -> Vec<Entry> {
    let lib = by_bytes!("ethnum", data, ethnum::U256);
    native_like! { lib, ethnum::U256,
        Row::SignedDiv => vec![by_bytes!("ethnum", data, ethnum::I256).binary(|a, b| *a / *b)],
        Row::ToF64 => vec![lib.float(|a| a.as_f64())],
    }
}

macro_rules! i256 {
    ($data:ident, $U:ty, $I:ty) => {{
        let lib = by_bytes!("i256", $data, $U);
        native_like! { lib, $U,
            Row::WideningMul => vec![lib.halves(|a, b| a.widening_mul(*b))],
            Row::Div(By::Bits32 | By::Bits64) =>
                vec![lib.binary(|a, b| *a / *b), lib.by_limb(|a, d| a.div_ulimb(d))],
            Row::SignedDiv => vec![by_bytes!("i256", $data, $I).binary(|a, b| *a / *b)],
        }
    }};
}

macro_rules! primitive_types {
    ($data:ident, $T:path, $($own:ident => $entry:expr),*) => {{
        let lib = Library { name: "primitive-types", data: $data,
            from: |x| $T(x.try_into().unwrap()), to: |x| x.0.to_vec() };
        native_like! { lib, $T,
            Row::Add => vec![lib.binary(|a, b| a.overflowing_add(*b).0)],
            Row::Sub => vec![lib.binary(|a, b| a.overflowing_sub(*b).0)],
            Row::Mul => vec![lib.binary(|a, b| a.overflowing_mul(*b).0)],
            Row::Isqrt => vec![lib.unary(|a| a.integer_sqrt())],
            $(Row::$own => vec![($entry)(&lib)],)*
        }
    }};
}

fn crypto_bigint<const N: usize>(data: &Data) -> Vec<Entry>
where
    crypto_bigint::Uint<N>: crypto_bigint::Encoding,
{
    use crypto_bigint::Uint;
    let lib = Library {
        name: "crypto-bigint",
        data,
        from: |x| Uint::<N>::from_words(x.try_into().unwrap()),
        to: |x| x.as_words().to_vec(),
    };
    let nonzero = |x: &[u64]| NonZero::new((lib.from)(x)).unwrap();
    let division = |case: &crate::operands::Case| ((lib.from)(&case.a), nonzero(&case.b));
    let modular = |case: &crate::operands::Case| {
        ((lib.from)(&case.a), (lib.from)(&case.b), Odd::new((lib.from)(&case.modulus)).unwrap())
    };
    vec![match data.row {
        Row::Add => lib.binary(Uint::wrapping_add),
        Row::Sub => lib.binary(Uint::wrapping_sub),
        Row::Mul => lib.binary(Uint::wrapping_mul),
        Row::WideningMul => lib.halves(Uint::widening_mul),
        Row::CheckedMul => lib.binary(|a, b| a.checked_mul(b).into_option()),
        Row::Compare => lib.compare(|a, b| a.cmp_vartime(b).is_lt()),
        Row::Shl => lib.shift(Uint::shl_vartime),
        Row::Shr => lib.shift(Uint::shr_vartime),
        Row::Div(By::Bits32 | By::Bits64) => {
            lib.by_limb(|a, d| a.div_rem_limb(NonZero::new(Limb(d)).unwrap()).0)
        }
        Row::Div(_) | Row::CheckedDiv => lib.custom(division, |(a, d)| a.wrapping_div_vartime(d)),
        Row::Rem => lib.custom(division, |(a, d)| a.rem_vartime(d)),
        Row::SignedDiv => lib.custom(
            |case| {
                (
                    *(lib.from)(&case.a).as_int(),
                    NonZero::new(*(lib.from)(&case.b).as_int()).unwrap(),
                )
            },
            |(a, d)| a.checked_div_vartime(d).into_option().map(|q| *q.as_uint()),
        ),
        Row::Print(10) => Entry::new(
            lib.name,
            data.cases.iter().map(|case| (lib.from)(&case.a)).collect(),
            (),
            |a, ()| a.to_string_radix_vartime(10),
            |text, ()| Answer::Text(text),
        ),
        Row::Print(_) => lib.print(|a, out| write!(out, "{a:x}")),
        Row::Parse(10) => lib.parse(|text| Uint::from_str_radix_vartime(text, 10).ok()),
        Row::Parse(_) => lib.parse(|text| Uint::from_str_radix_vartime(text, 16).ok()),
        Row::MulMod => lib.custom(modular, |(a, b, m)| a.mul_mod_vartime(b, m.as_nz_ref())),
        Row::PowMod => lib.custom(modular, |(a, b, m)| {
            FixedMontyForm::new(a, &FixedMontyParams::new_vartime(*m)).pow_vartime(b).retrieve()
        }),
        Row::InvMod => lib.custom(modular, |(a, _, m)| a.invert_odd_mod_vartime(m).into_option()),
        Row::Gcd => lib.binary(Uint::gcd_vartime),
        Row::Isqrt => lib.unary(Uint::floor_sqrt_vartime),
        Row::Ecdsa if N == 4 => ecdsa::<CryptoField>(lib.name, data),
        _ => return vec![],
    }]
}

struct RuintField {
    modulus: ruint::aliases::U256,
    inverse: u64,
    r_squared: ruint::aliases::U256,
}

impl Field for RuintField {
    type Element = ruint::aliases::U256;

    fn new(modulus: Limbs) -> Self {
        let inverse = ruint::aliases::U64::from(modulus[0]).inv_ring().unwrap().wrapping_neg().to();
        let modulus = Self::Element::from_limbs(modulus);
        let r = modulus.wrapping_neg();
        Self { modulus, inverse, r_squared: r.mul_mod(r, modulus) }
    }

    fn enter(&self, x: Limbs) -> Self::Element {
        self.mul(Self::Element::from_limbs(x), self.r_squared)
    }

    fn leave(&self, x: Self::Element) -> Limbs {
        self.mul(x, Self::Element::ONE).into_limbs()
    }

    fn add(&self, a: Self::Element, b: Self::Element) -> Self::Element {
        a.add_mod(b, self.modulus)
    }

    fn sub(&self, a: Self::Element, b: Self::Element) -> Self::Element {
        let (difference, borrow) = a.overflowing_sub(b);
        if borrow { difference + self.modulus } else { difference }
    }

    fn mul(&self, a: Self::Element, b: Self::Element) -> Self::Element {
        a.mul_redc(b, self.modulus, self.inverse)
    }

    fn square(&self, a: Self::Element) -> Self::Element {
        a.square_redc(self.modulus, self.inverse)
    }

    fn inv(&self, a: Self::Element) -> Self::Element {
        self.enter(
            Self::Element::from_limbs(self.leave(a)).inv_mod(self.modulus).unwrap().into_limbs(),
        )
    }
}

struct CryptoField(FixedMontyParams<4>);

impl CryptoField {
    fn form(&self, x: crypto_bigint::U256) -> FixedMontyForm<4> {
        FixedMontyForm::from_montgomery(x, &self.0)
    }
}

impl Field for CryptoField {
    type Element = crypto_bigint::U256;

    fn new(modulus: Limbs) -> Self {
        Self(FixedMontyParams::new_vartime(Odd::new(Self::Element::from_words(modulus)).unwrap()))
    }

    fn enter(&self, x: Limbs) -> Self::Element {
        FixedMontyForm::new(&Self::Element::from_words(x), &self.0).to_montgomery()
    }

    fn leave(&self, x: Self::Element) -> Limbs {
        self.form(x).retrieve().to_words()
    }

    fn add(&self, a: Self::Element, b: Self::Element) -> Self::Element {
        a.add_mod(&b, self.0.modulus().as_nz_ref())
    }

    fn sub(&self, a: Self::Element, b: Self::Element) -> Self::Element {
        a.sub_mod(&b, self.0.modulus().as_nz_ref())
    }

    fn mul(&self, a: Self::Element, b: Self::Element) -> Self::Element {
        self.form(a).mul(&self.form(b)).to_montgomery()
    }

    fn square(&self, a: Self::Element) -> Self::Element {
        self.form(a).square().to_montgomery()
    }

    fn inv(&self, a: Self::Element) -> Self::Element {
        self.form(a).invert_vartime().unwrap().to_montgomery()
    }
}

pub fn entries(data: &Data) -> Vec<Entry> {
    use primitive_types::{U128, U256, U512};
    let libraries = match data.bits {
        128 => vec![
            native(data),
            ruint::<128, 2, 256, 4>(data),
            bnum::<16>(data),
            crypto_bigint::<2>(data),
            primitive_types!(data, U128, WideningMul =>
                |lib: &Library<'_, U128>| lib.wide(|a, b| a.full_mul(*b), |x| x.0.to_vec())),
        ],
        256 => vec![
            ruint::<256, 4, 512, 8>(data),
            bnum::<32>(data),
            crypto_bigint::<4>(data),
            ethnum(data),
            i256!(data, i256::U256, i256::I256),
            primitive_types!(data, U256,
                WideningMul => |lib: &Library<'_, U256>| lib.wide(|a, b| a.full_mul(*b),
                    |x| x.0.to_vec()),
                ToF64 => |lib: &Library<'_, U256>| lib.float(|a| a.to_f64_lossy())),
        ],
        512 => vec![
            ruint::<512, 8, 1024, 16>(data),
            bnum::<64>(data),
            crypto_bigint::<8>(data),
            i256!(data, i256::U512, i256::I512),
            primitive_types!(data, U512,),
        ],
        1024 => vec![
            ruint::<1024, 16, 2048, 32>(data),
            bnum::<128>(data),
            crypto_bigint::<16>(data),
            i256!(data, i256::U1024, i256::I1024),
        ],
        4096 => {
            vec![ruint::<4096, 64, 8192, 128>(data), bnum::<512>(data), crypto_bigint::<64>(data)]
        }
        bits => panic!("no peers at {bits} bits"),
    };
    libraries.into_iter().flatten().collect()
}
