//! Truncating division, and the rule for a zero divisor.

use crate::int::{Int, Store};
use crate::limbs::{arch, div};
use crate::width::{Bits, Width};

/// The zero-divisor rule: returns `fallback`, or panics under `divzero-checks`.
#[inline]
#[track_caller]
pub(crate) const fn by_zero<T: Copy>(fallback: T) -> T {
    crate::limbs::hint::cold_path();
    if cfg!(feature = "divzero-checks") {
        panic!("attempt to divide by zero");
    }
    fallback
}

impl<const BITS: usize, const SIGNED: bool> Int<BITS, SIGNED>
where
    Bits<BITS>: Width,
{
    /// The quotient, rounded toward zero, and the remainder, which has the sign of `self`.
    ///
    /// A zero divisor gives `(0, self)`, and `MIN / -1` wraps to `MIN`.
    ///
    /// # Panics
    ///
    /// On a zero divisor, under the feature `divzero-checks`.
    ///
    /// ```
    /// # use gint::{I256, int};
    /// assert_eq!(I256::from(-123).div_rem(int!(7)), (int!(-17), int!(-4)));
    /// ```
    #[doc(alias("div_mod", "divmod"))]
    #[cfg_attr(all(gint_operators = "forced", not(gint_compact)), inline(always))]
    #[cfg_attr(gint_operators = "called", inline(never))]
    #[must_use]
    #[track_caller]
    pub const fn div_rem(self, rhs: Self) -> (Self, Self) {
        if rhs.is_zero() {
            return by_zero((Self::ZERO, self));
        }
        let (q, r) = div::div_rem(&self.unsigned_abs().0, &rhs.unsigned_abs().0);
        (self.sign_quotient(rhs.is_negative(), q), self.sign_remainder(r))
    }

    /// `self / rhs`, in a `const`.
    ///
    /// # Panics
    ///
    /// On a zero divisor, under the feature `divzero-checks`; otherwise that gives 0.
    ///
    /// ```
    /// # use gint::{I256, int};
    /// assert_eq!(I256::MIN.wrapping_div(int!(-1)), I256::MIN);
    /// ```
    #[cfg_attr(all(gint_operators = "forced", not(gint_compact)), inline(always))]
    #[cfg_attr(gint_operators = "called", inline(never))]
    #[must_use]
    #[track_caller]
    pub const fn wrapping_div(self, rhs: Self) -> Self {
        if rhs.is_zero() {
            return by_zero(Self::ZERO);
        }
        self.sign_quotient(
            rhs.is_negative(),
            div::quotient(&self.unsigned_abs().0, &rhs.unsigned_abs().0),
        )
    }

    /// `self % rhs`, in a `const`.
    ///
    /// # Panics
    ///
    /// On a zero divisor, under the feature `divzero-checks`; otherwise that gives `self`.
    ///
    /// ```
    /// # use gint::{I256, int};
    /// assert_eq!(I256::MIN.wrapping_rem(int!(-1)), 0);
    /// ```
    #[cfg_attr(all(gint_operators = "forced", not(gint_compact)), inline(always))]
    #[cfg_attr(gint_operators = "called", inline(never))]
    #[must_use]
    #[track_caller]
    pub const fn wrapping_rem(self, rhs: Self) -> Self {
        if rhs.is_zero() {
            return by_zero(self);
        }
        self.sign_remainder(div::remainder(&self.unsigned_abs().0, &rhs.unsigned_abs().0))
    }

    /// `self / rhs`, or `self % rhs` if `REM`, on the processor's kernels.
    #[inline(always)]
    #[track_caller]
    pub(crate) fn divide<const REM: bool>(&self, rhs: &Self) -> Self {
        if rhs.is_zero() {
            by_zero(if REM { *self } else { Self::ZERO })
        } else if SIGNED {
            self.by_magnitude::<REM>(rhs.is_negative(), &rhs.unsigned_abs().0, None)
        } else {
            self.by_magnitude::<REM>(false, &rhs.0, None)
        }
    }

    /// The same, for a divisor that is not zero.
    #[inline(always)]
    pub(super) fn by_magnitude<const REM: bool>(
        &self,
        negative: bool,
        d: &Store<BITS>,
        known: div::Known<'_, Store<BITS>>,
    ) -> Self {
        if !SIGNED {
            return Self(arch::divide::<REM, _>(&self.0, d, known));
        }
        let magnitude = arch::divide::<REM, _>(&self.unsigned_abs().0, d, known);
        self.sign_quotient(!REM && negative, magnitude)
    }

    /// [`divide`](Self::divide), for a divisor above zero that is known to fit a limb.
    #[inline(always)]
    pub(crate) fn divide_by_limb<const REM: bool>(&self, d: u64) -> Self {
        let (q, r) = arch::divide_by_limb(&self.unsigned_abs().0, d);
        self.sign_remainder(if REM { Self::from_limb(r).0 } else { q })
    }

    #[inline(always)]
    pub(crate) const fn sign_quotient(
        &self,
        divisor_negative: bool,
        magnitude: Store<BITS>,
    ) -> Self {
        if SIGNED {
            Self::from_magnitude(self.is_negative() != divisor_negative, &magnitude)
        } else {
            Self(magnitude)
        }
    }

    #[inline(always)]
    pub(crate) const fn sign_remainder(&self, magnitude: Store<BITS>) -> Self {
        self.sign_quotient(false, magnitude)
    }
}
