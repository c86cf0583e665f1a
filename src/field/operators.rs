//! The operators, the order, and the other standard traits.

use super::{Mod, Modulus, Operators};
use crate::int::Int;
use crate::limbs::ct;
#[cfg(feature = "ct")]
use crate::limbs::ct::ring::SecretRing;
use crate::limbs::mode::Timing;
use crate::limbs::modular::Ring;
use crate::limbs::slice::resized;
use crate::ops::{closed, folds, unary};
use crate::width::{Bits, Width, view};
use core::cmp::Ordering;
use core::hash::{Hash, Hasher};
use core::ops::{Add, Mul, Neg, Sub};

/// The exponent of [`Mod::pow`]: a `u64` or an unsigned [`Int`].
///
/// The trait is sealed.
#[diagnostic::on_unimplemented(
    message = "`{Self}` cannot be the exponent of a `Mod`",
    label = "expected a `u64` or an unsigned `Int`"
)]
pub trait Exponent: Sealed {}

pub trait Sealed {
    #[doc(hidden)]
    fn limbs(&self) -> &[u64];
}

impl Exponent for u64 {}

impl Sealed for u64 {
    #[inline]
    fn limbs(&self) -> &[u64] {
        core::slice::from_ref(self)
    }
}

impl<const BITS: usize> Exponent for Int<BITS, false> where Bits<BITS>: Width {}

impl<const BITS: usize> Sealed for Int<BITS, false>
where
    Bits<BITS>: Width,
{
    #[inline]
    fn limbs(&self) -> &[u64] {
        Int::limbs(self)
    }
}

closed! {
    for [M: Modulus] Mod<M>, [],
    Add add AddAssign add_assign |a, b| Mod(Mod::<M>::RING.add::<Operators>(&a.0, &b.0));
    Sub sub SubAssign sub_assign |a, b| Mod(Mod::<M>::RING.sub::<Operators>(&a.0, &b.0));
    Mul mul MulAssign mul_assign |a, b| Mod(Mod::<M>::RING.mul::<Operators>(&a.0, Some(&b.0)));
}
unary!([M: Modulus] Mod<M>, [],
    Neg neg |x| Mod::<M>::ZERO - x);
folds!(for [M: Modulus] Mod<M>, []);

impl<M: Modulus> From<u64> for Mod<M> {
    #[inline]
    fn from(value: u64) -> Self {
        #[cfg(feature = "ct")]
        if Operators::IS_CONSTANT {
            return Self(Self::RING.secret_to_montgomery(&value));
        }
        Self::of_limbs(&resized(&[value]))
    }
}

impl<M: Modulus> From<bool> for Mod<M> {
    #[inline]
    fn from(value: bool) -> Self {
        if Operators::IS_CONSTANT {
            return Self(ct::choose(ct::low_bit_mask(value.into()), &Self::ONE.0, &Self::ZERO.0));
        }
        if value { Self::ONE } else { Self::ZERO }
    }
}

impl<M: Modulus> Default for Mod<M> {
    #[inline]
    fn default() -> Self {
        Self::ZERO
    }
}

impl<M: Modulus> Ord for Mod<M> {
    #[inline]
    fn cmp(&self, other: &Self) -> Ordering {
        self.to_int().cmp(&other.to_int())
    }
}

impl<M: Modulus> PartialOrd for Mod<M> {
    #[inline]
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

impl<M: Modulus> Hash for Mod<M> {
    #[inline]
    fn hash<H: Hasher>(&self, state: &mut H) {
        crate::int::cmp::hash(view(&self.0), state);
    }
}

// Derived, these would ask the same of `M`.
impl<M: Modulus> Clone for Mod<M> {
    #[inline]
    fn clone(&self) -> Self {
        *self
    }
}

impl<M: Modulus> Copy for Mod<M> {}

impl<M: Modulus> PartialEq for Mod<M> {
    #[inline]
    fn eq(&self, other: &Self) -> bool {
        if Operators::IS_CONSTANT {
            ct::equal_mask(&self.0, &other.0) != 0
        } else {
            self.0 == other.0
        }
    }
}

impl<M: Modulus> Eq for Mod<M> {}
