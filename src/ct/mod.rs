//! Constant time, under the feature `ct`: [`Secret`], and the conditions of ctutils.
//!
//! `docs/secrets.md` says what is promised, how that is checked, and what is not.

mod field;
mod int;
mod modular;
mod modulus;

#[cfg(doc)]
use crate::int::Int;
use crate::limbs::ct;
use crate::ops::{closed, folds, unary};
use crate::width::{Limbs, view, view_mut};
use core::fmt;
use core::ops::{Add, Mul, Neg, Sub};
pub use ctutils::{
    Choice, CtAssign, CtAssignSlice, CtEq, CtEqSlice, CtGt, CtLookup, CtLt, CtNeg, CtOption,
    CtSelect, CtSelectArray,
};
pub use modulus::SecretModulus;

/// A value on which no branch, memory address or divide instruction depends.
///
/// `T` is an unsigned [`Int`] or a [`Mod`](crate::Mod). Widths, moduli and shift amounts are public.
/// It has no `==`, order, `Hash`, text or stored form, and its `Debug` shows no digit. A value leaves
/// its protection only through [`reveal`](Self::reveal), its bytes, or a [`Choice`] or [`CtOption`]
/// that is opened.
///
/// This holds in an optimized build. Sums and products wrap, as those of `T` do.
///
/// ```
/// use gint::{Montgomery, Secret, U256, int};
///
/// let group = Montgomery::new(U256::from(1_000_000_007)).unwrap();
/// let key = Secret::<U256>::new(int!(20));
/// let public = Secret::new(U256::from(2)).pow_mod(key, &group).reveal();
/// assert_eq!(public, 1 << 20);
/// ```
#[derive(Clone, Copy, Default)]
#[repr(transparent)]
pub struct Secret<T>(T);

/// What a [`Secret`] can hold: an unsigned [`Int`] or a [`Mod`](crate::Mod).
///
/// The trait is sealed.
#[diagnostic::on_unimplemented(
    message = "`{Self}` cannot be a `Secret`",
    label = "expected an unsigned `Int` or a `Mod`"
)]
pub trait SecretValue: Arithmetic {}

mod sealed {
    /// Each operation takes constant time.
    pub trait Arithmetic: Copy {
        #[doc(hidden)]
        type Limbs: crate::width::Limbs;
        #[doc(hidden)]
        const IDENTITIES: [Self; 2];

        #[doc(hidden)]
        fn secret_limbs(&self) -> &Self::Limbs;
        #[doc(hidden)]
        fn secret_limbs_mut(&mut self) -> &mut Self::Limbs;
        #[doc(hidden)]
        fn from_secret_limbs(limbs: Self::Limbs) -> Self;
        /// That of the canonical integer.
        #[doc(hidden)]
        fn secret_low_limb(&self) -> u64;
        #[doc(hidden)]
        fn secret_sum(&self, rhs: &Self) -> Self;
        #[doc(hidden)]
        fn secret_difference(&self, rhs: &Self) -> Self;
        #[doc(hidden)]
        fn secret_product(&self, rhs: &Self) -> Self;
    }
}
use sealed::Arithmetic;

#[inline(always)]
fn choice(mask: u64) -> Choice {
    Choice::from_u64_lsb(mask)
}

#[inline(always)]
fn choice_mask(choice: Choice) -> u64 {
    ct::low_bit_mask(choice.to_u8().into())
}

impl<T: SecretValue> Secret<T> {
    /// 0.
    pub const ZERO: Self = Self(T::IDENTITIES[0]);

    /// 1.
    pub const ONE: Self = Self(T::IDENTITIES[1]);

    /// Protects `value` from here on. Making it was not protected: read a key with
    /// [`from_be_bytes`](Secret::from_be_bytes), or for a field with
    /// [`from_canonical_be_bytes`](Secret::from_canonical_be_bytes).
    ///
    /// ```
    /// # use gint::{Secret, U256};
    /// assert_eq!(format!("{:?}", Secret::new(U256::ONE)), "Secret(..)");
    /// ```
    #[inline]
    #[must_use]
    pub const fn new(value: T) -> Self {
        Self(value)
    }

    /// The value, which is then no longer protected.
    ///
    /// ```
    /// # use gint::{Secret, U256};
    /// assert_eq!(Secret::new(U256::ONE).reveal(), 1);
    /// ```
    #[doc(alias("expose_secret", "declassify"))]
    #[inline]
    #[must_use]
    pub const fn reveal(self) -> T {
        self.0
    }

    /// Whether the two are equal.
    ///
    /// ```
    /// # use gint::{Secret, U256};
    /// assert!(!Secret::<U256>::ONE.ct_eq(&Secret::ZERO).to_bool());
    /// ```
    #[inline]
    #[must_use]
    pub fn ct_eq(&self, other: &Self) -> Choice {
        choice(ct::equal_mask(self.0.secret_limbs(), other.0.secret_limbs()))
    }

    /// Whether it is 0.
    ///
    /// ```
    /// # use gint::{Secret, U256};
    /// assert!(Secret::<U256>::ZERO.is_zero().to_bool());
    /// ```
    #[inline]
    #[must_use]
    pub fn is_zero(&self) -> Choice {
        choice(ct::zero_mask(view(self.0.secret_limbs())))
    }

    /// Whether it is odd. For a [`Mod`](crate::Mod), that is asked of its canonical integer.
    ///
    /// ```
    /// # use gint::{Secret, U256};
    /// assert!(Secret::<U256>::ONE.is_odd().to_bool());
    /// ```
    #[inline]
    #[must_use]
    pub fn is_odd(&self) -> Choice {
        choice(ct::low_bit_mask(self.0.secret_low_limb()))
    }

    /// `self + self`.
    ///
    /// ```
    /// # use gint::{Secret, U256};
    /// assert_eq!(Secret::<U256>::ONE.double().reveal(), 2);
    /// ```
    #[inline]
    #[must_use]
    pub fn double(self) -> Self {
        self + self
    }

    /// `other` if `choice` is true, and else `self`.
    ///
    /// ```
    /// # use gint::{Secret, U256, ct::Choice};
    /// assert_eq!(Secret::<U256>::ZERO.ct_select(&Secret::ONE, Choice::TRUE).reveal(), 1);
    /// ```
    #[inline]
    #[must_use]
    pub fn ct_select(&self, other: &Self, choice: Choice) -> Self {
        let limbs = ct::choose(choice_mask(choice), other.0.secret_limbs(), self.0.secret_limbs());
        Self(T::from_secret_limbs(limbs))
    }

    /// Swaps the two if `choice` is true.
    ///
    /// ```
    /// # use gint::{Secret, U256, ct::Choice};
    /// let (mut a, mut b) = (Secret::<U256>::ZERO, Secret::ONE);
    /// a.ct_swap(&mut b, Choice::TRUE);
    /// assert_eq!(a.reveal(), 1);
    /// ```
    #[inline]
    pub fn ct_swap(&mut self, other: &mut Self, choice: Choice) {
        ct::swap(choice_mask(choice), self.0.secret_limbs_mut(), other.0.secret_limbs_mut());
    }
}

#[inline(always)]
fn zip<L: Limbs>(a: &L, b: &L, op: impl Fn(u64, u64) -> u64) -> L {
    let mut out = *a;
    for i in 0..L::LEN {
        view_mut(&mut out)[i] = op(view(a)[i], view(b)[i]);
    }
    out
}

closed! {
    for [T: SecretValue] Secret<T>, [],
    Add add AddAssign add_assign |a, b| Secret(a.0.secret_sum(&b.0));
    Sub sub SubAssign sub_assign |a, b| Secret(a.0.secret_difference(&b.0));
    Mul mul MulAssign mul_assign |a, b| Secret(a.0.secret_product(&b.0));
}
unary!([T: SecretValue] Secret<T>, [], Neg neg |x| Secret::<T>::ZERO - x);
folds!(for [T: SecretValue] Secret<T>, []);

impl<T: SecretValue> From<T> for Secret<T> {
    #[inline]
    fn from(value: T) -> Self {
        Self(value)
    }
}

impl<T> fmt::Debug for Secret<T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("Secret(..)")
    }
}

impl<T: SecretValue> CtEq for Secret<T> {
    #[inline]
    fn ct_eq(&self, other: &Self) -> Choice {
        Self::ct_eq(self, other)
    }
}

impl<T: SecretValue> CtSelect for Secret<T> {
    #[inline]
    fn ct_select(&self, other: &Self, choice: Choice) -> Self {
        Self::ct_select(self, other, choice)
    }
}

impl<T: SecretValue> CtAssign for Secret<T> {
    #[inline]
    fn ct_assign(&mut self, other: &Self, choice: Choice) {
        ct::assign(choice_mask(choice), self.0.secret_limbs_mut(), other.0.secret_limbs());
    }
}

impl<T: SecretValue> CtAssignSlice for Secret<T> {}

impl<T: SecretValue> CtEqSlice for Secret<T> {}

impl<T: SecretValue> CtNeg for Secret<T> {
    #[inline]
    fn ct_neg(&self, choice: Choice) -> Self {
        Self::ct_select(self, &-self, choice)
    }
}
