//! What a formula needs, whether its values are public or secret.

use super::{Mod, Modulus};
use core::iter::{Product, Sum};
use core::ops::{Add, AddAssign, Mul, MulAssign, Neg, Sub, SubAssign};

/// A [`Mod`], or a `Secret` of one. A formula that is written on it serves both, and takes constant time on
/// a `Secret`.
///
/// The trait is sealed.
///
/// ```
/// use gint::{FieldElement, Mod, U256};
///
/// fn curve<F: FieldElement>(x: F) -> F {
///     x.square() * x + F::ONE
/// }
/// gint::modulus!(P: U256 = 13);
/// assert_eq!(curve(Mod::<P>::from(2)), Mod::from(9));
/// ```
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a field element",
    label = "expected a `Mod`, or a `Secret` of one"
)]
pub trait FieldElement:
    Sealed
    + Copy
    + Default
    + core::fmt::Debug
    + Send
    + Sync
    + 'static
    + Neg<Output = Self>
    + Add<Output = Self>
    + Sub<Output = Self>
    + Mul<Output = Self>
    + for<'a> Add<&'a Self, Output = Self>
    + for<'a> Sub<&'a Self, Output = Self>
    + for<'a> Mul<&'a Self, Output = Self>
    + AddAssign
    + SubAssign
    + MulAssign
    + for<'a> AddAssign<&'a Self>
    + for<'a> SubAssign<&'a Self>
    + for<'a> MulAssign<&'a Self>
    + Sum
    + Product
    + for<'a> Sum<&'a Self>
    + for<'a> Product<&'a Self>
{
    /// 0.
    const ZERO: Self;

    /// 1.
    const ONE: Self;

    /// `self × self`.
    #[must_use]
    fn square(self) -> Self;

    /// `self + self`.
    #[must_use]
    fn double(self) -> Self;

    /// `self × k`, for a public `k`.
    #[must_use]
    fn mul_small(self, k: u32) -> Self;

    /// The sum of each `a[i] × b[i]`.
    #[must_use]
    fn sum_of_products<const N: usize>(a: &[Self; N], b: &[Self; N]) -> Self;
}

pub trait Sealed {}

macro_rules! element {
    ($T:ty) => {
        impl<M: Modulus> Sealed for $T {}

        impl<M: Modulus> FieldElement for $T {
            const ZERO: Self = Self::ZERO;
            const ONE: Self = Self::ONE;

            #[inline(always)]
            fn square(self) -> Self {
                Self::square(self)
            }

            #[inline(always)]
            fn double(self) -> Self {
                Self::double(self)
            }

            #[inline(always)]
            fn mul_small(self, k: u32) -> Self {
                Self::mul_small(self, k)
            }

            #[inline(always)]
            fn sum_of_products<const N: usize>(a: &[Self; N], b: &[Self; N]) -> Self {
                Self::sum_of_products(a, b)
            }
        }
    };
}
element!(Mod<M>);
#[cfg(feature = "ct")]
element!(crate::Secret<Mod<M>>);
