//! Digits in any base that fits a limb.

use crate::int::Int;
use crate::limbs::div::prepared::Prepared;
use crate::limbs::mul::by_limb;
use crate::width::{Bits, Width};
use core::fmt;

const BAD_BASE: &str = "the base must be at least 2";

/// The digits of a magnitude, least significant first. Made by [`Int::digits`].
#[derive(Clone)]
#[must_use = "iterators are lazy and do nothing unless consumed"]
pub struct Digits<const BITS: usize>
where
    Bits<BITS>: Width,
{
    rest: Int<BITS, false>,
    base: u64,
    /// The largest power of the base in a limb: one long division gives that many digits.
    chunk: Prepared<[u64; 1]>,
    per_chunk: u32,
    pending: u64,
    pending_digits: u32,
}

impl<const BITS: usize> Iterator for Digits<BITS>
where
    Bits<BITS>: Width,
{
    type Item = u64;

    fn next(&mut self) -> Option<u64> {
        if self.pending == 0 && self.rest.is_zero() {
            return None;
        }
        if self.pending_digits == 0 {
            (self.rest.0, [self.pending]) = self.chunk.div_rem(&self.rest.0);
            self.pending_digits = self.per_chunk;
        }
        let digit = self.pending % self.base;
        self.pending /= self.base;
        self.pending_digits -= 1;
        Some(digit)
    }
}

impl<const BITS: usize> core::iter::FusedIterator for Digits<BITS> where Bits<BITS>: Width {}

impl<const BITS: usize> fmt::Debug for Digits<BITS>
where
    Bits<BITS>: Width,
{
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_list().entries(self.clone()).finish()
    }
}

/// # Digits in any base
impl<const BITS: usize, const SIGNED: bool> Int<BITS, SIGNED>
where
    Bits<BITS>: Width,
{
    /// The digits of the magnitude in `base`, least significant first. Zero has none.
    ///
    /// # Panics
    ///
    /// If `base` is below 2.
    ///
    /// ```
    /// # use gint::I256;
    /// assert!(I256::from(-1234).digits(100).eq([34, 12]));
    /// ```
    #[doc(alias("to_base_le", "to_base_be"))]
    #[track_caller]
    pub fn digits(self, base: u64) -> Digits<BITS> {
        assert!(base >= 2, "{BAD_BASE}");
        let per_chunk = u64::MAX.ilog(base);
        Digits {
            rest: self.unsigned_abs(),
            base,
            chunk: Prepared::new(&[base.pow(per_chunk)]),
            per_chunk,
            pending: 0,
            pending_digits: 0,
        }
    }

    /// The value of `digits` in `base`, least significant first, or `None` if it does not fit.
    ///
    /// A digit may exceed the base; the excess carries.
    ///
    /// # Panics
    ///
    /// If `base` is below 2.
    ///
    /// ```
    /// # use gint::{I256, U256, int};
    /// assert_eq!(I256::from_digits(true, 100, [34, 12]), Some(int!(-1234)));
    /// assert_eq!(U256::from_digits(false, 10, &[25, 1]), Some(int!(35)));
    /// ```
    #[doc(alias("from_base_le", "from_base_be"))]
    #[must_use]
    #[track_caller]
    pub fn from_digits(
        negative: bool,
        base: u64,
        digits: impl IntoIterator<Item: core::borrow::Borrow<u64>>,
    ) -> Option<Self> {
        assert!(base >= 2, "{BAD_BASE}");
        let (mut sum, mut weight) = (Int::<BITS, false>::ZERO, Int::<BITS, false>::ONE);
        let mut weight_overflowed = false;
        for digit in digits {
            let digit: u64 = *core::borrow::Borrow::borrow(&digit);
            if digit != 0
                && (weight_overflowed
                    || by_limb::addmul_1(sum.limbs_mut(), weight.limbs(), digit) != 0)
            {
                return None;
            }
            weight_overflowed =
                weight_overflowed || by_limb::mul_1(weight.limbs_mut(), base, 0) != 0;
        }
        Self::exact(Self::with_sign(negative, sum))
    }

    /// `self × base^places`, or `None` on overflow. Negative `places` divide, toward zero.
    ///
    /// # Panics
    ///
    /// If `base` is below 2.
    ///
    /// ```
    /// # use gint::{I256, int};
    /// assert_eq!(I256::from(-1299).checked_shift_digits(10, 2), Some(int!(-129900)));
    /// assert_eq!(I256::from(-1299).checked_shift_digits(10, -2), Some(int!(-12)));
    /// ```
    #[must_use]
    #[track_caller]
    pub const fn checked_shift_digits(self, base: u64, places: i32) -> Option<Self> {
        assert!(base >= 2, "{}", BAD_BASE);
        let magnitude = match Int::<BITS, false>::from_limb(base).checked_pow(places.unsigned_abs())
        {
            Some(power) if places < 0 => Some(self.unsigned_abs().wrapping_div(power)),
            Some(power) => self.unsigned_abs().checked_mul(power),
            None if places < 0 || self.is_zero() => Some(Int::ZERO),
            None => None,
        };
        match magnitude {
            Some(magnitude) => Self::exact(Self::with_sign(self.is_negative(), magnitude)),
            None => None,
        }
    }
}
