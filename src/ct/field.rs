//! A secret value modulo a public number.

use super::{Arithmetic, CtOption, Secret, SecretValue, choice};
use crate::field::Residue;
use crate::limbs::backend;
use crate::limbs::ct::ring::SecretRing;
use crate::limbs::ct::{self, inverse, sqrt};
use crate::limbs::load;
use crate::limbs::mode::{ConstantTime, Minus};
use crate::limbs::modular::{ExponentBits, Ring};
use crate::width::{Concat, Limbs, as_limbs, bytes, from_limbs, view, view_mut};
use crate::{Exponent, Mod, Modulus, UnsignedInt};
use core::ops::{Add, AddAssign, Mul, MulAssign, Sub, SubAssign};

impl<M: Modulus> SecretValue for Mod<M> {}

impl<M: Modulus> Arithmetic for Mod<M> {
    type Limbs = Residue<M>;
    const IDENTITIES: [Self; 2] = [Self::ZERO, Self::ONE];

    #[inline(always)]
    fn secret_limbs(&self) -> &Residue<M> {
        &self.0
    }

    #[inline(always)]
    fn secret_limbs_mut(&mut self) -> &mut Residue<M> {
        &mut self.0
    }

    #[inline(always)]
    fn from_secret_limbs(limbs: Residue<M>) -> Self {
        Self(limbs)
    }

    #[inline(always)]
    fn secret_low_limb(&self) -> u64 {
        view(&Self::RING.secret_from_montgomery(&self.0))[0]
    }

    #[inline(always)]
    fn secret_sum(&self, rhs: &Self) -> Self {
        Self(Self::RING.add::<ConstantTime>(&self.0, &rhs.0))
    }

    #[inline(always)]
    fn secret_difference(&self, rhs: &Self) -> Self {
        Self(Self::RING.sub::<ConstantTime>(&self.0, &rhs.0))
    }

    #[inline(always)]
    fn secret_product(&self, rhs: &Self) -> Self {
        Self(Self::RING.mul::<ConstantTime>(&self.0, Some(&rhs.0)))
    }
}

impl<M: Modulus> Secret<Mod<M>> {
    /// A secret integer of any width, reduced.
    ///
    /// ```
    /// # use gint::*;
    /// # modulus!(P: U256 = 13);
    /// # let secret = |x: u64| Secret::new(Mod::<P>::from(x));
    /// let x = Secret::<Mod<P>>::reduce(Secret::new(U512::from(27)));
    /// assert_eq!(x.reveal(), Mod::ONE);
    /// ```
    #[inline]
    #[must_use]
    pub fn reduce(value: Secret<impl SecretValue + Exponent>) -> Self {
        Self(Mod(Mod::<M>::RING.secret_to_montgomery(value.0.secret_limbs())))
    }

    /// A value from random limbs: two more than the type has, so the bias is below 2^−128.
    #[allow(dead_code, reason = "for the bridges")]
    pub(crate) fn draw<E>(mut next: impl FnMut() -> Result<u64, E>) -> Result<Self, E> {
        let mut wide = <Concat<Residue<M>, [u64; 2]>>::ZERO;
        for limb in view_mut(&mut wide) {
            *limb = next()?;
        }
        Ok(Self(Mod(Mod::<M>::RING.secret_to_montgomery(&wide))))
    }

    /// The canonical integer, which is below the modulus.
    ///
    /// ```
    /// # use gint::*;
    /// # modulus!(P: U256 = 13);
    /// # let secret = |x: u64| Secret::new(Mod::<P>::from(x));
    /// assert_eq!((-secret(1)).to_int().reveal(), 12);
    /// ```
    #[inline]
    #[must_use]
    pub fn to_int(self) -> Secret<M::Uint> {
        Secret(from_limbs(Mod::<M>::RING.secret_from_montgomery(&self.0.0)))
    }

    /// `self × self`, for less work.
    ///
    /// ```
    /// # use gint::*;
    /// # modulus!(P: U256 = 13);
    /// # let secret = |x: u64| Secret::new(Mod::<P>::from(x));
    /// assert_eq!(secret(4).square().reveal(), Mod::from(3));
    /// ```
    #[cfg_attr(gint_inline = "always", inline(always))]
    #[cfg_attr(gint_inline = "never", inline(never))]
    #[must_use]
    pub fn square(self) -> Self {
        Self(Mod(Mod::<M>::RING.mul::<ConstantTime>(&self.0.0, None)))
    }

    /// `self × k` for a public `k`, for far less work than a whole product.
    ///
    /// ```
    /// # use gint::*;
    /// # modulus!(P: U256 = 13);
    /// # let secret = |x: u64| Secret::new(Mod::<P>::from(x));
    /// assert_eq!(secret(2).mul_small(21).reveal(), Mod::from(3));
    /// ```
    #[cfg_attr(gint_inline = "always", inline(always))]
    #[cfg_attr(gint_inline = "never", inline(never))]
    #[must_use]
    pub fn mul_small(self, k: u32) -> Self {
        Self(Mod(Mod::<M>::RING.mul_small::<ConstantTime>(&self.0.0, k)))
    }

    /// `self` to a secret power. The time depends on the width of `exp`, not on its value.
    ///
    /// ```
    /// # use gint::*;
    /// # modulus!(P: U256 = 13);
    /// # let secret = |x: u64| Secret::new(Mod::<P>::from(x));
    /// assert_eq!(secret(2).pow(Secret::new(U128::from(4))).reveal(), Mod::from(3));
    /// ```
    #[inline]
    #[must_use]
    pub fn pow(self, exp: Secret<impl SecretValue + Exponent>) -> Self {
        Self(Mod(backend::secret_pow_mod(&Mod::<M>::RING, &self.0.0, view(exp.0.secret_limbs()))))
    }

    /// The inverse, or none if it shares a factor with the modulus, as 0 does.
    ///
    /// ```
    /// # use gint::*;
    /// # modulus!(P: U256 = 13);
    /// # let secret = |x: u64| Secret::new(Mod::<P>::from(x));
    /// assert_eq!(secret(2).inv().unwrap().reveal(), Mod::from(7));
    /// ```
    #[inline]
    #[must_use]
    pub fn inv(self) -> CtOption<Self> {
        // A quotient in Montgomery form has no factor `R`, so the dividend is 1 with two of them.
        let dividend = const { Mod::<M>::PARAMS.to_montgomery(&Mod::<M>::ONE.0) };
        let (x, exists) = inverse::divide(&dividend, &self.0.0, &Mod::<M>::PARAMS);
        CtOption::new(Self(Mod(x)), choice(exists))
    }

    /// `value`, or none if it is not below the modulus. This is how a key is imported.
    ///
    /// ```
    /// # use gint::*;
    /// # modulus!(P: U256 = 13);
    /// let key = |x: u64| Secret::<Mod<P>>::from_canonical(Secret::new(U256::from(x)));
    /// assert!(key(12).is_some().to_bool() && key(13).is_none().to_bool());
    /// ```
    #[inline]
    #[must_use]
    pub fn from_canonical(value: Secret<M::Uint>) -> CtOption<Self> {
        let value = *as_limbs(&value.0);
        let is_below = ct::low_bit_mask(ct::carrying::<Minus, _>(&value, &Mod::<M>::PARAMS.m).1);
        CtOption::new(Self(Mod(Mod::<M>::RING.secret_to_montgomery(&value))), choice(is_below))
    }

    /// Reads big-endian bytes, or gives none if they are not below the modulus.
    ///
    /// ```
    /// # use gint::*;
    /// # modulus!(P: U256 = 13);
    /// let key = Secret::<Mod<P>>::from_canonical_be_bytes([255; 32]);
    /// assert!(key.is_none().to_bool());
    /// ```
    #[inline]
    #[must_use]
    pub fn from_canonical_be_bytes(array: <M::Uint as UnsignedInt>::Bytes) -> CtOption<Self> {
        Self::from_canonical(Secret(from_limbs(load::number(bytes(&array), true, 0))))
    }

    /// Reads little-endian bytes, or gives none if they are not below the modulus.
    ///
    /// ```
    /// # use gint::*;
    /// # modulus!(P: U256 = 13);
    /// let key = Secret::<Mod<P>>::from_canonical_le_bytes([255; 32]);
    /// assert!(key.is_none().to_bool());
    /// ```
    #[inline]
    #[must_use]
    pub fn from_canonical_le_bytes(array: <M::Uint as UnsignedInt>::Bytes) -> CtOption<Self> {
        Self::from_canonical(Secret(from_limbs(load::number(bytes(&array), false, 0))))
    }

    /// `self` to a public power, a `u64` or an unsigned [`Int`](crate::Int). The time depends on `exp`, but
    /// not on `self`.
    ///
    /// ```
    /// # use gint::*;
    /// # modulus!(P: U256 = 13);
    /// # let secret = |x: u64| Secret::new(Mod::<P>::from(x));
    /// assert_eq!(secret(2).pow_public(5).reveal(), Mod::from(6));
    /// ```
    #[inline]
    #[must_use]
    pub fn pow_public(self, exp: impl Exponent) -> Self {
        let short = Mod::<M>::RING.short_pow::<ConstantTime>(&self.0.0, exp.limbs());
        Self(Mod(short.unwrap_or_else(|| self.raised(ExponentBits::new(exp.limbs())))))
    }

    pub(crate) fn raised(self, exp: ExponentBits<'_>) -> Residue<M> {
        if exp.len == 0 {
            Mod::<M>::ONE.0
        } else {
            Mod::<M>::RING.pow::<ConstantTime>(&self.0.0, exp)
        }
    }

    /// The sum of each `a[i] × b[i]`, as [`Mod::sum_of_products`] works it out.
    ///
    /// ```
    /// # use gint::*;
    /// # modulus!(P: U256 = 13);
    /// # let secret = |x: u64| Secret::new(Mod::<P>::from(x));
    /// let [a, b] = [[2, 3], [4, 5]].map(|row| row.map(secret));
    /// assert_eq!(Secret::sum_of_products(&a, &b).reveal(), Mod::from(23));
    /// ```
    #[inline]
    #[must_use]
    pub fn sum_of_products<const N: usize>(a: &[Self; N], b: &[Self; N]) -> Self {
        let pairs: [_; N] = core::array::from_fn(|i| [&a[i].0.0, &b[i].0.0]);
        Self(Mod(Mod::<M>::RING.sum_of_products::<ConstantTime>(&pairs)))
    }

    /// The smaller square root, or none if there is none.
    ///
    /// For a composite modulus it may miss a root, but never gives a wrong one.
    ///
    /// ```
    /// # use gint::*;
    /// # modulus!(P: U256 = 13);
    /// # let secret = |x: u64| Secret::new(Mod::<P>::from(x));
    /// assert_eq!(secret(3).sqrt().unwrap().reveal(), Mod::from(4));
    /// assert!(secret(2).sqrt().is_none().to_bool());
    /// ```
    #[must_use]
    pub fn sqrt(self) -> CtOption<Self> {
        let (params, one) = (&Mod::<M>::PARAMS, Mod::<M>::ONE.0);
        let root = match Mod::<M>::UNITY {
            _ if params.order().1 == 1 => one,
            Some(root) => root,
            None => Self(Mod(Mod::<M>::RING.secret_to_montgomery(&Mod::<M>::NON_SQUARE)))
                .raised(ExponentBits::new(view(&params.order().0))),
        };
        let (x, exists) = sqrt::sqrt(&Mod::<M>::RING, &self.0.0, &root, &one);
        CtOption::new(Self(Mod(x)), choice(exists))
    }
}

/// Stamps out an operator with a public `Mod`: on its right by value and by reference, and on its left by value.
/// A `&Secret` on the right would leave `x * &text.parse().unwrap()` with two types to choose from.
macro_rules! with_public {
    ($($Op:ident $op:ident $Assign:ident $assign:ident,)*) => {$(
        with_public!(@ $Op $op $Assign $assign, Mod<M>,);
        with_public!(@ $Op $op $Assign $assign, &Mod<M>, *);

        impl<M: Modulus> $Op<Secret<Mod<M>>> for Mod<M> {
            type Output = Secret<Mod<M>>;

            #[cfg_attr(gint_inline = "always", inline(always))]
            #[cfg_attr(gint_inline = "never", inline(never))]
            fn $op(self, rhs: Secret<Mod<M>>) -> Self::Output {
                Secret(self).$op(rhs)
            }
        }
    )*};
    (@ $Op:ident $op:ident $Assign:ident $assign:ident, $rhs:ty, $($deref:tt)?) => {
        with_public!(@ $Op $op, Secret<Mod<M>>, $rhs, $($deref)?);
        with_public!(@ $Op $op, &Secret<Mod<M>>, $rhs, $($deref)?);

        impl<M: Modulus> $Assign<$rhs> for Secret<Mod<M>> {
            #[cfg_attr(gint_inline = "always", inline(always))]
            #[cfg_attr(gint_inline = "never", inline(never))]
            fn $assign(&mut self, rhs: $rhs) {
                self.$assign(Secret($($deref)? rhs));
            }
        }
    };
    (@ $Op:ident $op:ident, $lhs:ty, $rhs:ty, $($deref:tt)?) => {
        impl<M: Modulus> $Op<$rhs> for $lhs {
            type Output = Secret<Mod<M>>;

            #[cfg_attr(gint_inline = "always", inline(always))]
            #[cfg_attr(gint_inline = "never", inline(never))]
            fn $op(self, rhs: $rhs) -> Self::Output {
                self.$op(Secret($($deref)? rhs))
            }
        }
    };
}
with_public!(Add add AddAssign add_assign, Sub sub SubAssign sub_assign, Mul mul MulAssign mul_assign,);
