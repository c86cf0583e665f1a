//! Greatest common divisors and least common multiples.

use crate::int::Int;
use crate::limbs::{add, div, gcd, mul};
use crate::width::{Bits, Width, view_mut};

/// # Common divisors
impl<const BITS: usize, const SIGNED: bool> Int<BITS, SIGNED>
where
    Bits<BITS>: Width,
{
    /// The greatest common divisor. It is unsigned, as that of `MIN` and 0 needs every bit.
    ///
    /// ```
    /// # use gint::{I256, U256, int};
    /// assert_eq!(I256::from(-12).gcd(int!(18)), 6);
    /// assert_eq!(U256::ZERO.gcd(U256::ZERO), 0);
    /// ```
    #[inline]
    #[must_use]
    pub const fn gcd(self, other: Self) -> Int<BITS, false> {
        Int(gcd::gcd(&self.unsigned_abs().0, &other.unsigned_abs().0))
    }

    /// The least common multiple, which is never negative, or `None` if it does not fit.
    ///
    /// ```
    /// # use gint::{I256, U256, int};
    /// assert_eq!(I256::from(-4).checked_lcm(int!(6)), Some(int!(12)));
    /// assert_eq!(U256::MAX.checked_lcm(int!(2)), None);
    /// ```
    #[doc(alias("lcm"))]
    #[must_use]
    pub const fn checked_lcm(self, other: Self) -> Option<Self> {
        if self.is_zero() {
            return Some(Self::ZERO);
        }
        match self.unsigned_abs().wrapping_div(self.gcd(other)).checked_mul(other.unsigned_abs()) {
            Some(lcm) => Self::exact(Self::with_sign(false, lcm)),
            None => None,
        }
    }

    /// Returns `(gcd, x, y)` with `self × x + other × y = gcd`, exactly and not only when wrapped.
    ///
    /// The cofactors are the smallest: `|x| ≤ max(1, |other| / 2gcd)`, and likewise `y`.
    ///
    /// ```
    /// # use gint::{U256, int};
    /// assert_eq!(U256::from(240).extended_gcd(int!(46)), (int!(2), int!(-9), int!(47)));
    /// ```
    #[doc(alias("gcd_extended"))]
    #[must_use]
    pub const fn extended_gcd(
        self,
        other: Self,
    ) -> (Int<BITS, false>, Int<BITS, true>, Int<BITS, true>) {
        let (a, b) = (self.unsigned_abs(), other.unsigned_abs());
        if b.is_zero() {
            return (a, self.signum().cast_signed(), Int::ZERO);
        }
        let found = gcd::with_cofactor(&a.0, &b.0);
        let (g, mut x, mut negative) =
            (Int(found.gcd), Int::<BITS, false>(found.magnitude), found.negative);
        let complement = b.wrapping_div(g).wrapping_sub(x);
        if complement.is_below(&x) {
            (x, negative) = (complement, !negative);
        }
        // `y` has the other sign, and the magnitude `(a·x ± g) / b`. A zero `x` counts as negative.
        negative |= x.is_zero();
        let mut product = mul::full(&a.0, &x.0);
        if negative {
            add::add_assign(view_mut(&mut product), g.limbs());
        } else {
            add::sub_assign(view_mut(&mut product), g.limbs());
        }
        let y = div::quotient(&product, &b.0)[0];
        (
            g,
            Int::from_magnitude(negative != self.is_negative(), &x.0),
            Int::from_magnitude(negative == other.is_negative(), &y),
        )
    }
}
