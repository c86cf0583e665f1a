//! Multiplication.

use crate::int::Int;
use crate::limbs::{NARROW, arch, div, mul, slice};
use crate::width::{Bits, Width, view};

impl<const BITS: usize, const SIGNED: bool> Int<BITS, SIGNED>
where
    Bits<BITS>: Width,
{
    /// `self * rhs`, wrapped.
    ///
    /// ```
    /// # use gint::U256;
    /// assert_eq!(U256::MAX.wrapping_mul(U256::MAX), 1);
    /// ```
    #[inline]
    #[must_use]
    pub const fn wrapping_mul(self, rhs: Self) -> Self {
        Self(mul::low(&self.0, &rhs.0))
    }

    /// `self * rhs`, wrapped, and whether it overflowed.
    ///
    /// ```
    /// # use gint::{I256, int};
    /// assert_eq!(I256::MIN.overflowing_mul(int!(-1)), (I256::MIN, true));
    /// ```
    #[inline]
    #[must_use]
    pub const fn overflowing_mul(self, rhs: Self) -> (Self, bool) {
        match self.checked_mul(rhs) {
            Some(product) => (product, false),
            None => (self.wrapping_mul(rhs), true),
        }
    }

    /// `self * rhs`, or `None` on overflow.
    ///
    /// ```
    /// # use gint::{U256, int};
    /// assert_eq!(U256::from(6).checked_mul(int!(7)), Some(int!(42)));
    /// assert_eq!(U256::MAX.checked_mul(int!(2)), None);
    /// ```
    #[inline(always)]
    #[must_use]
    pub const fn checked_mul(self, rhs: Self) -> Option<Self> {
        if !SIGNED {
            let (product, overflow) = mul::checked(&self.0, &rhs.0);
            return Self::exact((Self(product), overflow));
        }
        let (magnitude, lost) = mul::checked(&self.unsigned_abs().0, &rhs.unsigned_abs().0);
        if NARROW && lost {
            return None;
        }
        let (product, overflow) =
            Self::with_sign(self.is_negative() != rhs.is_negative(), Int(magnitude));
        Self::exact((product, lost | overflow))
    }

    /// `self * rhs`, clamped to the type's range.
    ///
    /// ```
    /// # use gint::{I256, int};
    /// assert_eq!(I256::MAX.saturating_mul(int!(-2)), I256::MIN);
    /// ```
    #[inline]
    #[must_use]
    pub const fn saturating_mul(self, rhs: Self) -> Self {
        match self.checked_mul(rhs) {
            Some(product) => product,
            None => Self::clamped((self, true), self.is_negative() != rhs.is_negative()),
        }
    }

    /// The whole product as `(low, high)`. The low half is unsigned; the high half has the sign.
    ///
    /// ```
    /// # use gint::{I256, U256, int};
    /// assert_eq!(U256::MAX.widening_mul(int!(2)), (U256::MAX - 1, U256::ONE));
    /// assert_eq!(I256::NEG_ONE.widening_mul(I256::ONE), (U256::MAX, I256::NEG_ONE));
    /// ```
    #[inline]
    #[must_use]
    pub fn widening_mul(self, rhs: Self) -> (Int<BITS, false>, Self) {
        let [low, high] = arch::mul_full(&self.0, &rhs.0);
        // Read as unsigned, a negative factor is 2^BITS too large.
        let mut high = Self(high);
        if self.is_negative() {
            high = high.wrapping_sub(rhs);
        }
        if rhs.is_negative() {
            high = high.wrapping_sub(self);
        }
        (Int(low), high)
    }

    /// `self * b / d`, rounded toward zero. The product has twice the width, so only a result that
    /// does not fit, or a zero `d`, gives `None`.
    ///
    /// ```
    /// # use gint::{I256, U256, int};
    /// assert_eq!(U256::MAX.checked_mul_div(int!(2), int!(3)), Some(U256::MAX / 3 * 2));
    /// assert_eq!(I256::from(-7).checked_mul_div(int!(3), int!(2)), Some(int!(-10)));
    /// ```
    #[inline]
    #[must_use]
    pub const fn checked_mul_div(self, b: Self, d: Self) -> Option<Self> {
        self.mul_div(b, d, false)
    }

    /// As [`checked_mul_div`](Self::checked_mul_div), rounded toward positive infinity.
    ///
    /// ```
    /// # use gint::{I256, U256, int};
    /// assert_eq!(U256::from(7).checked_mul_div_ceil(int!(3), int!(2)), Some(int!(11)));
    /// assert_eq!(I256::from(-7).checked_mul_div_ceil(int!(3), int!(2)), Some(int!(-10)));
    /// ```
    #[inline]
    #[must_use]
    pub const fn checked_mul_div_ceil(self, b: Self, d: Self) -> Option<Self> {
        self.mul_div(b, d, true)
    }

    #[inline]
    const fn mul_div(self, b: Self, d: Self, ceil: bool) -> Option<Self> {
        if d.is_zero() {
            return None;
        }
        let negative = self.is_negative() ^ b.is_negative() ^ d.is_negative();
        let (a, b) = (self.unsigned_abs(), b.unsigned_abs());
        let (low, rest, lost) = div::product::div_rem(&a.0, &b.0, &d.unsigned_abs().0);
        let up = ceil && !negative && !slice::is_zero(view(&rest));
        let (magnitude, carry) = Int::<BITS, false>(low).carrying_add(Int::ZERO, up);
        let (result, overflow) = Self::with_sign(negative, magnitude);
        Self::exact((result, overflow || carry || lost))
    }
}

impl<const BITS: usize> Int<BITS, false>
where
    Bits<BITS>: Width,
{
    /// `self * rhs + carry` as `(low, high)`.
    ///
    /// ```
    /// # use gint::U256;
    /// assert_eq!(U256::MAX.carrying_mul(U256::ONE, U256::ONE), (U256::ZERO, U256::ONE));
    /// ```
    #[inline]
    #[must_use]
    pub fn carrying_mul(self, rhs: Self, carry: Self) -> (Self, Self) {
        self.carrying_mul_add(rhs, carry, Self::ZERO)
    }

    /// `self * rhs + carry + add` as `(low, high)`, which always holds it.
    ///
    /// ```
    /// # use gint::U256;
    /// let max = U256::MAX;
    /// assert_eq!(max.carrying_mul_add(max, max, max), (max, max));
    /// ```
    #[inline]
    #[must_use]
    pub fn carrying_mul_add(self, rhs: Self, carry: Self, add: Self) -> (Self, Self) {
        let (low, high) = self.widening_mul(rhs);
        let (low, first) = low.overflowing_add(carry);
        let (low, second) = low.overflowing_add(add);
        (low, high.wrapping_add(Self::from_limb(u64::from(first) + u64::from(second))))
    }
}
