//! The order of two values of one type.

use crate::int::Int;
use crate::limbs::backend::{self, less, tuning::DENSE};
use crate::limbs::cmp::compare;
use crate::limbs::{logic, word::join};
use crate::width::{Bits, Width};
use core::cmp::Ordering;
use core::hash::{Hash, Hasher};

impl<const BITS: usize, const SIGNED: bool> Int<BITS, SIGNED>
where
    Bits<BITS>: Width,
{
    #[inline(always)]
    pub(crate) const fn is_below(&self, other: &Self) -> bool {
        less(&self.0, &other.0, (SIGNED as u64) << 63)
    }

    #[inline]
    pub(crate) const fn equals(&self, other: &Self) -> bool {
        self.const_xor(*other).is_zero()
    }

    /// Where a comparison takes no branch, neither does the choice.
    #[inline(always)]
    fn either(condition: bool, yes: Self, no: Self) -> Self {
        match condition {
            _ if const { Self::LIMBS <= DENSE } => Self(logic::choose(condition, yes.0, no.0)),
            true => yes,
            false => no,
        }
    }

    /// Compares two values as [`Ord::cmp`] does, in a `const`.
    ///
    /// ```
    /// # use gint::I256;
    /// const { assert!(I256::NEG_ONE.const_cmp(&I256::ONE).is_lt()) };
    /// ```
    #[inline]
    #[must_use]
    pub const fn const_cmp(&self, other: &Self) -> Ordering {
        if self.is_negative() == other.is_negative() {
            compare(self.limbs(), other.limbs())
        } else if self.is_negative() {
            Ordering::Less
        } else {
            Ordering::Greater
        }
    }
}

impl<const BITS: usize, const SIGNED: bool> Ord for Int<BITS, SIGNED>
where
    Bits<BITS>: Width,
{
    #[inline]
    fn cmp(&self, other: &Self) -> Ordering {
        backend::cmp(&self.0, &other.0, (SIGNED as u64) << 63)
    }

    #[inline]
    fn max(self, other: Self) -> Self {
        Self::either(other < self, self, other)
    }

    #[inline]
    fn min(self, other: Self) -> Self {
        Self::either(other < self, other, self)
    }
}

impl<const BITS: usize, const SIGNED: bool> PartialOrd for Int<BITS, SIGNED>
where
    Bits<BITS>: Width,
{
    #[inline]
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }

    #[inline]
    fn lt(&self, other: &Self) -> bool {
        backend::lt(&self.0, &other.0, (SIGNED as u64) << 63)
    }

    #[inline]
    fn le(&self, other: &Self) -> bool {
        !backend::lt(&other.0, &self.0, (SIGNED as u64) << 63)
    }

    #[inline]
    fn gt(&self, other: &Self) -> bool {
        backend::lt(&other.0, &self.0, (SIGNED as u64) << 63)
    }

    #[inline]
    fn ge(&self, other: &Self) -> bool {
        !backend::lt(&self.0, &other.0, (SIGNED as u64) << 63)
    }
}

/// A hasher is quickest at native integers. Derived, this would write a length and a slice.
impl<const BITS: usize, const SIGNED: bool> Hash for Int<BITS, SIGNED>
where
    Bits<BITS>: Width,
{
    #[inline]
    fn hash<H: Hasher>(&self, state: &mut H) {
        hash(self.limbs(), state);
    }
}

#[inline(always)]
pub(crate) fn hash(limbs: &[u64], state: &mut impl Hasher) {
    for pair in limbs.chunks(2) {
        match *pair {
            [low, high] => state.write_u128(join(low, high)),
            _ => state.write_u64(pair[0]),
        }
    }
}
