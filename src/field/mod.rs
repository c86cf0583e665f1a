//! Integers modulo a number that is part of their type.

mod constant;
mod convert;
mod element;
mod modulus;
mod operators;
mod roots;
mod text;

use crate::limbs::backend;
use crate::limbs::backend::reaches;
use crate::limbs::backend::tuning::{POWER_KERNEL, STACK};
use crate::limbs::mode::VariableTime;
use crate::limbs::modular::{ExponentBits, Params, Reduction, Ring, any};
use crate::limbs::slice::{fits, resized};
use crate::width::{AsLimbs, Limbs, Width, as_limbs, view};
use core::marker::PhantomData;
pub use element::FieldElement;
pub use modulus::{Modulus, PrimeModulus, UnsignedInt};
pub use operators::Exponent;

/// The limbs of a value modulo `M`.
pub(crate) type Residue<M> = <<<M as Modulus>::Uint as AsLimbs>::Width as Width>::Store;

/// An integer modulo the odd number `M`, which [`modulus!`](crate::modulus) declares.
///
/// Values of two moduli do not mix. Order, text and stored forms are those of the canonical integer,
/// which is below the modulus. For constant time use `Secret<Mod<M>>`; under the feature `ff`, the operators and `==`
/// take it here too.
///
/// ```
/// use gint::{Mod, U256};
///
/// gint::modulus!(P: U256 = 0xffffffff_ffffffff_ffffffff_ffffffff_ffffffff_ffffffff_fffffffe_fffffc2f);
/// type Fp = Mod<P>;
///
/// let x = Fp::ONE;
/// let y = (x.square() * x + Fp::from(7)).sqrt().unwrap();
/// assert_eq!(y * y, Fp::from(8));
/// ```
#[doc(alias("Fp", "field", "ConstMontyForm"))]
#[repr(transparent)]
pub struct Mod<M: Modulus>(pub(crate) Residue<M>);

pub(crate) struct Constant<M>(PhantomData<M>);

impl<M: Modulus> Ring<Residue<M>> for Constant<M> {
    const CONSTANT: Option<Params<Residue<M>>> = Some(Mod::<M>::PARAMS);

    #[inline(always)]
    fn params(&self) -> Params<Residue<M>> {
        Mod::<M>::PARAMS
    }

    #[inline(always)]
    fn limbs(&self) -> &[u64] {
        const { Mod::<M>::PARAMS.of_len(Mod::<M>::STORED) }
    }

    /// It is a constant so that no divide instruction runs, not even on the public modulus.
    #[cfg(feature = "ct")]
    #[inline(always)]
    fn radix(&self) -> Residue<M> {
        const { Mod::<M>::PARAMS.radix_in_montgomery() }
    }
}

/// The timing of the operators. Code that is generic over ff's traits uses them on keys.
#[cfg(any(feature = "ff", feature = "ff-013"))]
type Operators = crate::limbs::mode::ConstantTime;
#[cfg(not(any(feature = "ff", feature = "ff-013")))]
type Operators = VariableTime;

impl<M: Modulus> Mod<M> {
    /// The modulus.
    pub const MODULUS: M::Uint = {
        let m = &M::MODULUS;
        let m = as_limbs(m);
        assert!(
            view(m)[0] & 1 == 1 && backend::bit_length(m) > 1,
            "a modulus must be odd and above 1"
        );
        M::MODULUS
    };

    /// 0.
    pub const ZERO: Self = {
        let _checked = Self::MODULUS;
        Self(Limbs::ZERO)
    };

    /// 1.
    pub const ONE: Self = Self(Self::PARAMS.one());

    pub(crate) const PARAMS: Params<Residue<M>> =
        Params { stored: Some(Self::STORED), ..Params::new(as_limbs(&Self::MODULUS)) };

    pub(crate) const RING: Constant<M> = Constant(PhantomData);

    /// The lengths are fixed, as generic code cannot make a static reference to a `Residue`.
    const STORED: &[u64] = match <Residue<M>>::LEN {
        ..=8 => const { &resized::<[u64; 8]>(view(as_limbs(&Self::MODULUS))) },
        9..=16 => const { &resized::<[u64; 16]>(view(as_limbs(&Self::MODULUS))) },
        17..=32 => const { &resized::<[u64; 32]>(view(as_limbs(&Self::MODULUS))) },
        33..=64 => const { &resized::<[u64; 64]>(view(as_limbs(&Self::MODULUS))) },
        _ => const { &resized::<[u64; 256]>(view(as_limbs(&Self::MODULUS))) },
    };

    /// Whether it is 0.
    ///
    /// ```
    /// # use gint::*;
    /// # modulus!(P: U256 = 13);
    /// # type Fp = Mod<P>;
    /// assert!(Fp::from(13).is_zero());
    /// ```
    #[inline]
    #[must_use]
    pub const fn is_zero(&self) -> bool {
        fits(&self.0, 0)
    }

    /// `self × self`, for less work.
    ///
    /// ```
    /// # use gint::*;
    /// # modulus!(P: U256 = 13);
    /// # type Fp = Mod<P>;
    /// assert_eq!(Fp::from(4).square(), Fp::from(3));
    /// ```
    #[cfg_attr(gint_inline = "always", inline(always))]
    #[cfg_attr(gint_inline = "never", inline(never))]
    #[must_use]
    pub fn square(self) -> Self {
        Self(Self::RING.mul::<Operators>(&self.0, None))
    }

    /// `self + self`.
    ///
    /// ```
    /// # use gint::*;
    /// # modulus!(P: U256 = 13);
    /// # type Fp = Mod<P>;
    /// assert_eq!(Fp::from(7).double(), Fp::ONE);
    /// ```
    #[cfg_attr(gint_inline = "always", inline(always))]
    #[cfg_attr(gint_inline = "never", inline(never))]
    #[must_use]
    pub fn double(self) -> Self {
        self + self
    }

    /// `self × k`, for far less work than a whole product.
    ///
    /// ```
    /// # use gint::*;
    /// # modulus!(P: U256 = 13);
    /// # type Fp = Mod<P>;
    /// assert_eq!(Fp::from(2).mul_small(21), Fp::from(3));
    /// ```
    #[cfg_attr(gint_inline = "always", inline(always))]
    #[cfg_attr(gint_inline = "never", inline(never))]
    #[doc(alias("mul_single"))]
    #[must_use]
    pub fn mul_small(self, k: u32) -> Self {
        Self(Self::RING.mul_small::<VariableTime>(&self.0, k))
    }

    /// `self` to the power `exp`, a `u64` or an unsigned [`Int`](crate::Int) of any width. 0^0 is 1.
    ///
    /// ```
    /// # use gint::*;
    /// # modulus!(P: U256 = 13);
    /// # type Fp = Mod<P>;
    /// assert_eq!(Fp::from(2).pow(4), Fp::from(3));
    /// assert_eq!(Fp::from(2).pow(Fp::MODULUS - 1), Fp::ONE);
    /// ```
    #[inline]
    #[must_use]
    pub fn pow(self, exp: impl Exponent) -> Self {
        let short = Self::RING.short_pow::<VariableTime>(&self.0, exp.limbs());
        Self(short.unwrap_or_else(|| self.raised(ExponentBits::new(exp.limbs()))))
    }

    fn raised(self, exp: ExponentBits<'_>) -> Residue<M> {
        let params = &Self::PARAMS;
        match params.reduction {
            _ if exp.len == 0 => Self::ONE.0,
            // A long power gains more from the kernels of `pow_mod` than leaving Montgomery form costs.
            Reduction::Montgomery
                if const { reaches(<Residue<M>>::LEN, POWER_KERNEL) } && exp.len > 64 =>
            {
                let mut x = params.from_montgomery(&self.0);
                any::pow(&mut x, exp, &params.m);
                params.to_montgomery(&x)
            }
            _ => Self::RING.pow::<VariableTime>(&self.0, exp),
        }
    }

    /// The sum of each `a[i] × b[i]`, which up to 512 bits most targets reduce only once.
    ///
    /// ```
    /// # use gint::*;
    /// # modulus!(P: U256 = 13);
    /// # type Fp = Mod<P>;
    /// let [a, b] = [[2, 3], [4, 5]].map(|row| row.map(Fp::from));
    /// assert_eq!(Fp::sum_of_products(&a, &b), Fp::from(23));
    /// ```
    #[doc(alias("dot", "inner_product", "lincomb"))]
    #[inline]
    #[must_use]
    pub fn sum_of_products<const N: usize>(a: &[Self; N], b: &[Self; N]) -> Self {
        let pairs: [_; N] = core::array::from_fn(|i| [&a[i].0, &b[i].0]);
        Self(Self::RING.sum_of_products::<VariableTime>(&pairs))
    }

    /// The inverse, or `None` if it shares a factor with the modulus, as 0 does.
    ///
    /// ```
    /// # use gint::*;
    /// # modulus!(P: U256 = 13);
    /// # type Fp = Mod<P>;
    /// assert_eq!(Fp::from(2).inv(), Some(Fp::from(7)));
    /// ```
    #[doc(alias("inverse", "invert"))]
    #[must_use]
    pub fn inv(self) -> Option<Self> {
        self.const_inv()
    }

    /// `self / rhs`, or `None` if `rhs` has no inverse.
    ///
    /// ```
    /// # use gint::*;
    /// # modulus!(P: U256 = 13);
    /// # type Fp = Mod<P>;
    /// assert_eq!(Fp::ONE.checked_div(Fp::from(2)), Some(Fp::from(7)));
    /// assert_eq!(Fp::ONE.checked_div(Fp::ZERO), None);
    /// ```
    #[inline]
    #[must_use]
    pub fn checked_div(self, rhs: Self) -> Option<Self> {
        Some(self * rhs.inv()?)
    }

    /// Inverts each value, and leaves one that has no inverse as it is. It takes three products a value,
    /// and one inversion for each few kilobytes of them.
    ///
    /// ```
    /// # use gint::*;
    /// # modulus!(P: U256 = 13);
    /// # type Fp = Mod<P>;
    /// let mut values = [2, 0, 3].map(Fp::from);
    /// Fp::batch_inv(&mut values);
    /// assert_eq!(values, [7, 0, 9].map(Fp::from));
    /// ```
    #[doc(alias("batch_inversion", "batch_invert"))]
    pub fn batch_inv(values: &mut [Self]) {
        if const { STACK >= 16384 && size_of::<[Residue<M>; 256]>() <= STACK } {
            values.chunks_mut(256).for_each(Self::invert_all::<256>);
        } else {
            values.chunks_mut(16).for_each(Self::invert_all::<16>);
        }
    }

    /// Montgomery's trick, on at most `N` values: inverts their product, and then unwinds it.
    #[inline(never)]
    fn invert_all<const N: usize>(values: &mut [Self]) {
        let (mut before, mut product) = ([Self::ZERO; N], Self::ONE);
        for (x, before) in values.iter().zip(&mut before).filter(|(x, _)| !x.is_zero()) {
            (*before, product) = (product, product * x);
        }
        let Some(mut inverse) = product.inv() else {
            return values.iter_mut().for_each(|x| *x = x.inv().unwrap_or(*x));
        };
        for (x, before) in values.iter_mut().zip(&before).rev().filter(|(x, _)| !x.is_zero()) {
            (*x, inverse) = (inverse * before, inverse * *x);
        }
    }
}
