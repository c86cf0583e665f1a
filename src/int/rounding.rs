//! The ways to round a quotient.

use crate::ArithmeticError::DivisionByZero;
use crate::exact::{Fallible, ok, or_overflow};
use crate::int::Int;
use crate::limbs::add::wrapping;
use crate::limbs::backend::less;
use crate::limbs::mode::Minus;
use crate::limbs::slice::is_zero;
use crate::width::{Bits, Limbs, Width, view};

/// Where a result goes that lies between two values of its type.
///
/// | | 2.5 | 3.5 | −2.5 | −2.4 |
/// |---|---|---|---|---|
/// | `TowardZero` | 2 | 3 | −2 | −2 |
/// | `AwayFromZero` | 3 | 4 | −3 | −3 |
/// | `Floor` | 2 | 3 | −3 | −3 |
/// | `Ceil` | 3 | 4 | −2 | −2 |
/// | `HalfEven` | 2 | 4 | −2 | −2 |
/// | `HalfAwayFromZero` | 3 | 4 | −3 | −2 |
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Rounding {
    /// To the one of smaller magnitude, as `/` does.
    TowardZero,
    /// To the one of larger magnitude.
    AwayFromZero,
    /// To the lower one.
    Floor,
    /// To the higher one.
    Ceil,
    /// To the nearer one, and on a tie to the even one: bankers' rounding.
    HalfEven,
    /// To the nearer one, and on a tie to the one of larger magnitude.
    HalfAwayFromZero,
}

impl Rounding {
    /// Whether a value whose magnitude is `q + r / d`, with `r < d`, takes the magnitude `q + 1`.
    #[inline(always)]
    pub(crate) const fn goes_away<L: Limbs>(
        self,
        negative: bool,
        q_is_odd: bool,
        r: &L,
        d: &L,
    ) -> bool {
        match self {
            Self::TowardZero => false,
            Self::AwayFromZero => !is_zero(view(r)),
            Self::Floor => negative & !is_zero(view(r)),
            Self::Ceil => !negative & !is_zero(view(r)),
            Self::HalfEven => {
                let rest = wrapping::<Minus, L>(d, r);
                less(&rest, r, 0) | q_is_odd & !less(r, &rest, 0)
            }
            Self::HalfAwayFromZero => !less(r, &wrapping::<Minus, L>(d, r), 0),
        }
    }
}

impl<const BITS: usize, const SIGNED: bool> Int<BITS, SIGNED>
where
    Bits<BITS>: Width,
{
    /// The quotient of this sign whose magnitude is `q + r / d`, rounded, if it fits.
    #[inline(always)]
    pub(crate) const fn from_quotient(
        negative: bool,
        [q, r, d]: [Int<BITS, false>; 3],
        rounding: Rounding,
    ) -> Option<Self> {
        if let Rounding::TowardZero = rounding {
            return Self::checked_from_magnitude(negative, q);
        }
        Self::from_rounded(negative, q, rounding.goes_away(negative, q.is_odd(), &r.0, &d.0))
    }

    /// The value of this sign whose magnitude is `q`, or one more if it goes `away`, if it fits.
    #[inline(always)]
    pub(crate) const fn from_rounded(
        negative: bool,
        q: Int<BITS, false>,
        away: bool,
    ) -> Option<Self> {
        let (magnitude, carry) = q.carrying_add(Int::ZERO, away);
        let (value, overflow) = Self::with_sign(negative, magnitude);
        Self::exact((value, overflow | carry))
    }

    /// `self / rhs`, rounded as asked, or `None` on a zero divisor or overflow.
    ///
    /// ```
    /// # use gint::{I256, Rounding, int};
    /// assert_eq!(I256::from(-7).checked_div_round(int!(2), Rounding::HalfEven), Some(int!(-4)));
    /// ```
    #[inline]
    #[must_use]
    pub const fn checked_div_round(self, rhs: Self, rounding: Rounding) -> Option<Self> {
        ok(self.try_div_round(rhs, rounding))
    }

    #[inline]
    pub(crate) const fn try_div_round(self, rhs: Self, rounding: Rounding) -> Fallible<Self> {
        if rhs.is_zero() {
            return Err(DivisionByZero);
        }
        let (q, r) = self.unsigned_abs().div_rem(rhs.unsigned_abs());
        let negative = self.is_negative() != rhs.is_negative();
        or_overflow(Self::from_quotient(negative, [q, r, rhs.unsigned_abs()], rounding))
    }
}
