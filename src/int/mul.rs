//! Multiplication.

use crate::int::Int;
use crate::limbs::backend;
use crate::limbs::modular::twos;
use crate::limbs::{mul, slice};
use crate::width::{Bits, Width, view};

/// # Products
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
    #[cfg_attr(gint_inline = "always", inline(always))]
    #[cfg_attr(gint_inline = "never", inline(never))]
    #[must_use]
    pub const fn overflowing_mul(self, rhs: Self) -> (Self, bool) {
        if let (false, Some((product, overflow))) = (SIGNED, mul::overflowing(&self.0, &rhs.0)) {
            return (Self(product), overflow);
        }
        if BITS <= 128 {
            // A second product costs less than a branch on the overflow, which may go either way.
            return (self.wrapping_mul(rhs), self.product_if_fits(rhs).1);
        }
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
    #[cfg_attr(gint_inline_heavy = "always", inline(always))]
    #[cfg_attr(gint_inline_heavy = "never", inline(never))]
    #[must_use]
    pub const fn checked_mul(self, rhs: Self) -> Option<Self> {
        Self::exact(self.product_if_fits(rhs))
    }

    /// The same, always inline, for a factor that is likely to be a constant.
    #[cfg(any(feature = "decimal", feature = "serde"))]
    #[inline(always)]
    pub(crate) const fn checked_scale(self, factor: Self) -> Option<Self> {
        Self::exact(self.product_if_fits(factor))
    }

    /// [`checked_mul`](Self::checked_mul) for an operator, whose short factors are inline on every target.
    #[inline(always)]
    pub(crate) fn checked_times_operand(self, rhs: Self) -> Option<Self> {
        match mul::if_halves::<SIGNED, _>(&self.0, &rhs.0) {
            Some(product) => Some(Self(product)),
            None => self.checked_mul(rhs),
        }
    }

    /// The product and whether it overflows. If it does, the first may be any value.
    #[inline(always)]
    const fn product_if_fits(self, rhs: Self) -> (Self, bool) {
        let (magnitude, lost) = mul::checked(&self.unsigned_abs().0, &rhs.unsigned_abs().0);
        if !SIGNED || BITS > 128 && lost {
            return (Self(magnitude), lost);
        }
        let (product, overflow) =
            Self::with_sign(self.is_negative() != rhs.is_negative(), Int(magnitude));
        (product, lost | overflow)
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
        Self::clamped(self.product_if_fits(rhs), self.is_negative() != rhs.is_negative())
    }

    /// The whole product as `(low, high)`. The low half is unsigned; the high half has the sign.
    ///
    /// ```
    /// # use gint::{I256, U256, int};
    /// assert_eq!(U256::MAX.widening_mul(int!(2)), (U256::MAX - 1, U256::ONE));
    /// assert_eq!(I256::NEG_ONE.widening_mul(I256::ONE), (U256::MAX, I256::NEG_ONE));
    /// ```
    #[doc(alias("mul_wide"))]
    #[inline]
    #[must_use]
    pub fn widening_mul(self, rhs: Self) -> (Int<BITS, false>, Self) {
        let [low, high] = backend::mul_wide(&self.0, &rhs.0);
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

    /// The whole product, in a type of the same sign that the context names. At 512 bits and more,
    /// [`widening_mul`](Self::widening_mul) is quicker.
    ///
    /// A type of under twice the width does not compile:
    ///
    /// ```compile_fail
    /// let product: gint::U384 = gint::U256::ONE.full_mul(gint::U256::ONE);
    /// ```
    ///
    /// ```
    /// # use gint::{U256, U512, int};
    /// let product: U512 = U256::MAX.full_mul(int!(2));
    /// assert_eq!(product, U512::from(U256::MAX) * 2);
    /// ```
    #[inline]
    #[must_use]
    pub const fn full_mul<const WIDE: usize>(self, rhs: Self) -> Int<WIDE, SIGNED>
    where
        Bits<WIDE>: Width,
    {
        const { assert!(WIDE >= 2 * BITS, "the product's type must have twice the width, or more") };
        let product =
            slice::resized(view(&mul::full(&self.unsigned_abs().0, &rhs.unsigned_abs().0)));
        if SIGNED {
            Int::from_magnitude(self.is_negative() != rhs.is_negative(), &product)
        } else {
            Int(product)
        }
    }

    /// The inverse modulo 2^BITS, or `None` if `self` is even.
    ///
    /// ```
    /// # use gint::U256;
    /// assert_eq!(U256::from(3).inv_ring().unwrap() * 3, 1);
    /// ```
    #[inline]
    #[must_use]
    pub const fn inv_ring(self) -> Option<Self> {
        if self.is_odd() {
            let mut x = Self::ONE;
            twos::divide(x.limbs_mut(), self.limbs(), BITS as u32);
            Some(x)
        } else {
            None
        }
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
