//! ff's traits for a `Mod` of a prime. The methods go through `Secret`, so they take constant time, as the operators
//! do under this feature.

use super::{random, version};
use crate::field::Residue;
use crate::limbs::backend;
use crate::limbs::modular::{ExponentBits, constant};
use crate::limbs::{bits, div, load, shift};
use crate::support::subtle::{choice, option};
use crate::width::{AsLimbs, Limbs, Width, as_limbs, from_limbs, view};
use crate::{Int, Mod, PrimeModulus, Secret};
use subtle::{Choice, ConditionallySelectable, CtOption};
use version::{Field, FromUniformBytes, PrimeField, WithSmallOrderMulGroup};

impl<M: PrimeModulus> Field for Mod<M> {
    const ZERO: Self = Self::ZERO;
    const ONE: Self = Self::ONE;

    random!();

    #[inline]
    fn is_zero_vartime(&self) -> bool {
        Self::is_zero(self)
    }

    #[inline]
    fn square(&self) -> Self {
        Secret::new(*self).square().reveal()
    }

    #[inline]
    fn cube(&self) -> Self {
        Secret::new(*self).pow_public(3).reveal()
    }

    #[inline]
    fn double(&self) -> Self {
        Secret::new(*self).double().reveal()
    }

    fn invert(&self) -> CtOption<Self> {
        option(Secret::new(*self).inv())
    }

    fn sqrt(&self) -> CtOption<Self> {
        option(Secret::new(*self).sqrt())
    }

    /// A ratio that is no square gets the root of its product with `ROOT_OF_UNITY`, which is no square either.
    fn sqrt_ratio(num: &Self, div: &Self) -> (Choice, Self) {
        let (num, div) = (Secret::new(*num), Secret::new(*div));
        let ratio = num * div.inv().unwrap_or(Secret::ZERO);
        let (root, other) = (ratio.sqrt(), (ratio * Self::ROOT_OF_UNITY).sqrt());
        let is_square = root.is_some() & (num.is_zero() | !div.is_zero());
        (choice(is_square), root.or(other).unwrap_or(Secret::ZERO).reveal())
    }

    /// The time depends on the exponent's length alone.
    fn pow<S: AsRef<[u64]>>(&self, exp: S) -> Self {
        let (base, mut power) = (Secret::new(*self), Secret::<Self>::ONE);
        for limb in exp.as_ref().iter().rev() {
            for i in (0..64).rev() {
                let (squared, bit) = (power.square(), Choice::from((limb >> i) as u8 & 1));
                power = Secret::new(Self::conditional_select(
                    &squared.reveal(),
                    &(squared * base).reveal(),
                    bit,
                ));
            }
        }
        power.reveal()
    }

    /// The time depends on the exponent, but not on `self`.
    fn pow_vartime<S: AsRef<[u64]>>(&self, exp: S) -> Self {
        Self(Secret::new(*self).raised(ExponentBits::new(exp.as_ref())))
    }
}

/// `0x` and the hexadecimal digits of `m`, at the start of `N` bytes; and their count.
const fn hex<const N: usize>(m: &[u64]) -> ([u8; N], usize) {
    let (mut text, len) = ([b'0'; N], 2 + bits::bit_len(m).div_ceil(4) as usize);
    text[1] = b'x';
    let mut i = 2;
    while i < len && i < N {
        text[i] = b"0123456789abcdef"[bits::window(m, 4 * (len - 1 - i) as u32) as usize & 15];
        i += 1;
    }
    (text, len)
}

/// The modulus as text, in a buffer of a size that does not depend on `M`, as a static reference needs.
struct Text<M, const N: usize>(M);

impl<M: PrimeModulus, const N: usize> Text<M, N> {
    const BUFFER: &([u8; N], usize) = &hex(view(as_limbs(&M::MODULUS)));

    const fn get() -> &'static str {
        let Ok(text) = core::str::from_utf8(Self::BUFFER.0.split_at(Self::BUFFER.1).0) else {
            unreachable!()
        };
        text
    }
}

impl<M: PrimeModulus> PrimeField for Mod<M> {
    /// Little-endian bytes: an array up to 256 bits, and else a [`LongRepr`](crate::LongRepr).
    type Repr = <<M::Uint as AsLimbs>::Width as Width>::Repr;

    const MODULUS: &'static str = if <Residue<M>>::LEN <= 8 {
        Text::<M, { 2 + 512 / 4 }>::get()
    } else {
        Text::<M, { 2 + 16384 / 4 }>::get()
    };
    const NUM_BITS: u32 = backend::bit_length(&Self::PARAMS.m);
    const CAPACITY: u32 = Self::NUM_BITS - 1;
    const TWO_INV: Self =
        Self::new(from_limbs(shift::right(&Self::PARAMS.m, 1, 0))).const_add(Self::ONE);
    const MULTIPLICATIVE_GENERATOR: Self = Self::GENERATOR;
    const S: u32 = Self::TWO_ADICITY;
    const ROOT_OF_UNITY: Self = Self::root_of_unity(Self::TWO_ADICITY).unwrap();
    const ROOT_OF_UNITY_INV: Self = Self::ROOT_OF_UNITY.const_inv().unwrap();
    const DELTA: Self = Self::GENERATOR.const_pow(from_limbs(shift::placed(1, Self::TWO_ADICITY)));

    fn from_u128(value: u128) -> Self {
        Secret::<Self>::reduce(Secret::new(Int::<128, false>::from_u128(value))).reveal()
    }

    fn from_repr(repr: Self::Repr) -> CtOption<Self> {
        option(Secret::<Self>::from_canonical(Secret::new(from_limbs(load::number(
            repr.as_ref(),
            false,
            0,
        )))))
    }

    fn to_repr(&self) -> Self::Repr {
        let (mut repr, value) = (Self::Repr::default(), Secret::new(*self).to_int().reveal());
        write_le(repr.as_mut(), as_limbs(&value));
        repr
    }

    fn is_odd(&self) -> Choice {
        choice(Secret::new(*self).is_odd())
    }
}

/// The bytes are a little-endian number. A modulus of more than 384 bits fails the build, as they would not be
/// uniform modulo it.
impl<M: PrimeModulus> FromUniformBytes<64> for Mod<M> {
    fn from_uniform_bytes(bytes: &[u8; 64]) -> Self {
        const { assert!(Self::NUM_BITS <= 384, "64 bytes are uniform only modulo 384 bits or fewer") };
        Secret::<Self>::reduce(Secret::<Int<512, false>>::from_le_bytes(*bytes)).reveal()
    }
}

impl<M: PrimeModulus> WithSmallOrderMulGroup<3> for Mod<M> {
    const ZETA: Self = {
        let (m, generator) = (&Self::PARAMS.m, Self::PARAMS.from_montgomery(&Self::GENERATOR.0));
        let (third, rest) = div::div_rem(m, &3);
        assert!(rest == 1, "a cube root of unity needs a prime that is 1 modulo 3");
        let zeta = constant::pow(&generator, &third, m);
        assert!(
            backend::bit_length(&zeta) > 1,
            "a cube root of unity needs a generator that is no cube"
        );
        Self::new(from_limbs(zeta))
    };
}

#[cfg(feature = "ff-bits")]
impl<M: PrimeModulus> version::PrimeFieldBits for Mod<M> {
    type ReprBits = <<M::Uint as AsLimbs>::Width as Width>::ReprBits;

    fn to_le_bits(&self) -> version::FieldBits<Self::ReprBits> {
        le_bits(as_limbs(&Secret::new(*self).to_int().reveal()))
    }

    fn char_le_bits() -> version::FieldBits<Self::ReprBits> {
        le_bits(&Self::PARAMS.m)
    }
}

#[cfg(feature = "ff-bits")]
fn le_bits<B: version::BitViewSized<Store = u8>>(value: &impl Limbs) -> version::FieldBits<B> {
    let mut bits = version::FieldBits::<B>::ZERO;
    write_le(bits.as_raw_mut_slice(), value);
    bits
}

/// Chunks would divide in a build for size, and the constant-time check allows no divide.
fn write_le(bytes: &mut [u8], value: &impl Limbs) {
    for (i, limb) in view(value).iter().enumerate() {
        bytes[8 * i..][..8].copy_from_slice(&limb.to_le_bytes());
    }
}
