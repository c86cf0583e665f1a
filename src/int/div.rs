//! Truncating division, and the rule for a zero divisor.

use crate::convert::Part;
use crate::int::{Int, Store};
use crate::limbs::backend;
use crate::limbs::div::{self, prepared::Prepared};
use crate::limbs::mode::{QuotientOnly, WithRemainder};
use crate::limbs::slice::{fits, resized};
use crate::width::{Bits, Limbs, Width, view};

/// The zero-divisor rule: panics, or without the feature `divzero-checks` returns `fallback`.
#[inline]
#[track_caller]
pub(crate) const fn by_zero<T: Copy>(fallback: T) -> T {
    crate::limbs::hint::cold_path();
    if cfg!(feature = "divzero-checks") {
        panic!("attempt to divide by zero");
    }
    fallback
}

/// # Division
impl<const BITS: usize, const SIGNED: bool> Int<BITS, SIGNED>
where
    Bits<BITS>: Width,
{
    /// The quotient, rounded toward zero, and the remainder, which has the sign of `self`.
    ///
    /// `MIN / -1` wraps to `MIN`.
    ///
    /// # Panics
    ///
    /// On a zero divisor. Without the default feature `divzero-checks`, that gives `(0, self)`.
    ///
    /// ```
    /// # use gint::{I256, int};
    /// assert_eq!(I256::from(-123).div_rem(int!(7)), (int!(-17), int!(-4)));
    /// ```
    #[cfg_attr(gint_inline = "always", inline(always))]
    #[cfg_attr(gint_inline = "never", inline(never))]
    #[doc(alias("div_mod", "divmod"))]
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
    /// On a zero divisor. Without the default feature `divzero-checks`, that gives 0.
    ///
    /// ```
    /// # use gint::{I256, int};
    /// assert_eq!(I256::MIN.wrapping_div(int!(-1)), I256::MIN);
    /// ```
    #[cfg_attr(gint_inline = "always", inline(always))]
    #[cfg_attr(gint_inline = "never", inline(never))]
    #[must_use]
    #[track_caller]
    pub const fn wrapping_div(self, rhs: Self) -> Self {
        self.divide(&rhs, Part::Quotient)
    }

    /// `self % rhs`, in a `const`.
    ///
    /// # Panics
    ///
    /// On a zero divisor. Without the default feature `divzero-checks`, that gives `self`.
    ///
    /// ```
    /// # use gint::{I256, int};
    /// assert_eq!(I256::MIN.wrapping_rem(int!(-1)), 0);
    /// ```
    #[cfg_attr(gint_inline = "always", inline(always))]
    #[cfg_attr(gint_inline = "never", inline(never))]
    #[must_use]
    #[track_caller]
    pub const fn wrapping_rem(self, rhs: Self) -> Self {
        self.divide(&rhs, Part::Remainder)
    }

    /// `self`, which must not be zero under any features.
    #[inline]
    #[track_caller]
    pub(crate) const fn as_divisor(self) -> Self {
        assert!(!self.is_zero(), "attempt to divide by zero");
        self
    }

    /// One part of `self / rhs`, under the rule for a zero divisor.
    #[inline(always)]
    #[track_caller]
    const fn divide(&self, rhs: &Self, part: Part) -> Self {
        if rhs.is_zero() { self.part_by_zero(part) } else { self.by_nonzero(rhs, part) }
    }

    #[inline(always)]
    #[track_caller]
    const fn part_by_zero(&self, part: Part) -> Self {
        by_zero(if let Part::Remainder = part { *self } else { Self::ZERO })
    }

    #[inline(always)]
    pub(super) const fn by_nonzero(&self, rhs: &Self, part: Part) -> Self {
        let d = if SIGNED { &rhs.unsigned_abs().0 } else { &rhs.0 };
        self.by_magnitude(rhs.is_negative(), d, None, part)
    }

    /// The same for a divisor that is a sign and a magnitude, which may be one limb, or prepared.
    #[inline(always)]
    const fn by_magnitude<D: Limbs>(
        &self,
        negative: bool,
        d: &D,
        known: Option<&Prepared<D>>,
        part: Part,
    ) -> Self {
        let a = if SIGNED { &self.unsigned_abs().0 } else { &self.0 };
        match part {
            Part::Quotient => {
                self.sign_quotient(negative, div::divide::<QuotientOnly, _, D>(a, d, known).0)
            }
            Part::Remainder => self
                .sign_remainder(resized(view(&div::divide::<WithRemainder, _, D>(a, d, known).1))),
        }
    }

    /// What `/` and `%` do. They need not be `const`, so they try the backend's divide first.
    #[inline(always)]
    #[track_caller]
    pub(crate) fn operator<D: Limbs>(
        &self,
        (negative, d): (bool, &D),
        known: Option<&Prepared<D>>,
        part: Part,
    ) -> Self {
        if known.is_none() && fits(d, 0) {
            return self.part_by_zero(part);
        }
        let a = if SIGNED { &self.unsigned_abs().0 } else { &self.0 };
        match (backend::try_divide(a, d), part) {
            (Some((q, _)), Part::Quotient) => self.sign_quotient(negative, q),
            (Some((_, r)), Part::Remainder) => self.sign_remainder(resized(view(&r))),
            (None, _) => self.by_magnitude(negative, d, known, part),
        }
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
