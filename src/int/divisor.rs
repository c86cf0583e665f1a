//! A divisor prepared for many divisions.

use super::Store;
use crate::convert::Part;
use crate::int::Int;
use crate::limbs::div::prepared::Prepared;
use crate::limbs::slice::trimmed;
use crate::width::{Bits, Width};

/// A divisor that is prepared once, to make many divisions quicker.
///
/// `x / divisor` and `x % divisor` give what they would for the plain value.
///
/// ```
/// # use gint::{Divisor, U256, int};
/// const WAD: Divisor<256, false> = Divisor::new(int!(1_000_000_000_000_000_000)).unwrap();
/// let wei: U256 = int!(2_500_000_000_000_000_007);
/// assert_eq!(wei / WAD, 2);
/// assert_eq!(wei % WAD, 500_000_000_000_000_007u64);
/// ```
#[derive(Clone, Copy)]
pub struct Divisor<const BITS: usize, const SIGNED: bool>
where
    Bits<BITS>: Width,
{
    negative: bool,
    prepared: Prepared<Store<BITS>>,
}

impl<const BITS: usize, const SIGNED: bool> Divisor<BITS, SIGNED>
where
    Bits<BITS>: Width,
{
    /// Prepares `divisor`, or returns `None` if it is 0.
    ///
    /// ```
    /// # use gint::{Divisor, U256};
    /// assert!(Divisor::new(U256::ZERO).is_none());
    /// ```
    #[inline]
    #[must_use]
    pub const fn new(divisor: Int<BITS, SIGNED>) -> Option<Self> {
        if divisor.is_zero() {
            return None;
        }
        Some(Self {
            negative: divisor.is_negative(),
            prepared: Prepared::new(trimmed(divisor.unsigned_abs().limbs())),
        })
    }

    /// The divisor's value.
    ///
    /// ```
    /// # use gint::{Divisor, I256};
    /// assert_eq!(Divisor::new(I256::from(-7)).unwrap().get(), -7);
    /// ```
    #[inline]
    #[must_use]
    pub const fn get(&self) -> Int<BITS, SIGNED> {
        Int::from_magnitude(SIGNED && self.negative, &self.prepared.divisor)
    }

    /// The quotient and the remainder of `dividend`, as [`Int::div_rem`] gives them.
    ///
    /// ```
    /// # use gint::{Divisor, I256, int};
    /// let seven = Divisor::new(I256::from(7)).unwrap();
    /// assert_eq!(seven.div_rem(int!(-123)), (int!(-17), int!(-4)));
    /// ```
    #[inline]
    #[must_use]
    pub const fn div_rem(
        &self,
        dividend: Int<BITS, SIGNED>,
    ) -> (Int<BITS, SIGNED>, Int<BITS, SIGNED>) {
        let (q, r) = self.prepared.div_rem(&dividend.unsigned_abs().0);
        (dividend.sign_quotient(self.negative, q), dividend.sign_remainder(r))
    }

    /// One part of `dividend / self`.
    #[inline(always)]
    pub(crate) fn divide(&self, dividend: &Int<BITS, SIGNED>, part: Part) -> Int<BITS, SIGNED> {
        dividend.operator((self.negative, &self.prepared.divisor), Some(&self.prepared), part)
    }
}

impl<const BITS: usize, const SIGNED: bool> core::fmt::Debug for Divisor<BITS, SIGNED>
where
    Bits<BITS>: Width,
{
    fn fmt(&self, f: &mut core::fmt::Formatter<'_>) -> core::fmt::Result {
        f.debug_tuple("Divisor").field(&self.get()).finish()
    }
}
