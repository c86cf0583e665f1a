//! Roots, rounded toward zero.

use crate::ArithmeticError::Domain;
use crate::exact::{Fallible, ok};
use crate::int::Int;
use crate::limbs::bits::window;
use crate::limbs::root::{GUESS_BITS, guess};
use crate::limbs::sqrt::sqrt;
use crate::width::{Bits, Width};

/// # Roots
impl<const BITS: usize, const SIGNED: bool> Int<BITS, SIGNED>
where
    Bits<BITS>: Width,
{
    /// The square root, rounded down.
    ///
    /// # Panics
    ///
    /// If `self` is negative.
    ///
    /// ```
    /// # use gint::U256;
    /// assert_eq!(U256::MAX.isqrt(), u128::MAX);
    /// ```
    #[doc(alias("integer_sqrt", "sqrt"))]
    #[inline]
    #[must_use]
    #[track_caller]
    pub const fn isqrt(self) -> Self {
        assert!(!self.is_negative(), "argument of integer square root cannot be negative");
        Self(sqrt(&self.0))
    }

    /// The square root, rounded down, or `None` if `self` is negative.
    ///
    /// ```
    /// # use gint::I256;
    /// assert_eq!(I256::NEG_ONE.checked_isqrt(), None);
    /// ```
    #[inline]
    #[must_use]
    pub const fn checked_isqrt(self) -> Option<Self> {
        ok(self.try_isqrt())
    }

    #[inline]
    pub(crate) const fn try_isqrt(self) -> Fallible<Self> {
        if self.is_negative() { Err(Domain) } else { Ok(self.isqrt()) }
    }

    /// The `n`th root, rounded toward zero, or `None` if `n` is 0, or is even and `self` negative.
    ///
    /// ```
    /// # use gint::I256;
    /// assert_eq!(I256::from(-16).checked_nth_root(4), None);
    /// ```
    #[must_use]
    pub const fn checked_nth_root(self, n: u32) -> Option<Self> {
        if n == 0 || self.is_negative() && n % 2 == 0 {
            return None;
        }
        Some(Self::from_magnitude(self.is_negative(), &self.unsigned_abs().root(n).0))
    }

    /// The `n`th root, rounded toward zero.
    ///
    /// # Panics
    ///
    /// If `n` is 0, or is even and `self` is negative.
    ///
    /// ```
    /// # use gint::I256;
    /// assert_eq!(I256::from(-30).nth_root(3), -3);
    /// ```
    #[doc(alias("root"))]
    #[inline]
    #[must_use]
    #[track_caller]
    pub const fn nth_root(self, n: u32) -> Self {
        assert!(n != 0, "the degree of a root cannot be zero");
        self.checked_nth_root(n).expect("a negative number has no root of even degree")
    }

    /// The `n`th root, and `self` less its `n`th power.
    ///
    /// # Panics
    ///
    /// If `n` is 0, or is even and `self` is negative.
    ///
    /// ```
    /// # use gint::{I256, int};
    /// assert_eq!(I256::from(-30).nth_root_rem(3), (int!(-3), int!(-3)));
    /// ```
    #[inline]
    #[must_use]
    #[track_caller]
    pub const fn nth_root_rem(self, n: u32) -> (Self, Self) {
        let root = self.nth_root(n);
        (root, self.wrapping_sub(root.pow(n)))
    }
}

impl<const BITS: usize> Int<BITS, false>
where
    Bits<BITS>: Width,
{
    /// Starts from a guess at the root's top bits, and nearly doubles them in each round. The
    /// rounds only make it quick: the result rests on the last loops alone.
    #[inline]
    const fn root(self, n: u32) -> Self {
        if n == 1 || self.is_zero() {
            return self;
        }
        if n == 2 {
            return self.isqrt();
        }
        let log = self.bit_len() - 1;
        let (total, guard) = (log / n + 1, n.ilog2() + 2);
        if total == 1 {
            return Self::ONE;
        }
        let top =
            if log < 63 { self.limbs()[0] << (63 - log) } else { window(self.limbs(), log - 63) };
        let mut known = if total < GUESS_BITS { total } else { GUESS_BITS };
        let mut x = Self::from_limb(guess(top, log % n, n) >> (31 - known));
        if known == total {
            while self.reaches(x.wrapping_add(Self::ONE), n) {
                x = x.wrapping_add(Self::ONE);
            }
        }
        while known < total {
            let more = if total - known < known - guard { total - known } else { known - guard };
            known += more;
            x = self.wrapping_shr((total - known) * n).newton_step(x.wrapping_shl(more), n);
        }
        // From any start, Newton's step lands on the root or above it, and from above it falls.
        while !self.reaches(x, n) {
            x = if total <= GUESS_BITS {
                x.wrapping_sub(Self::ONE)
            } else {
                self.newton_step(x, n)
            };
        }
        x
    }

    /// Whether `self` is at least `x^n`.
    const fn reaches(&self, x: Self, n: u32) -> bool {
        matches!(x.checked_pow(n), Some(power) if !self.is_below(&power))
    }

    const fn newton_step(&self, x: Self, n: u32) -> Self {
        let q = match x.checked_pow(n - 1) {
            Some(power) => self.wrapping_div(power),
            None => Self::ZERO,
        };
        let sum = x.wrapping_mul(Self::from_limb(n as u64 - 1)).wrapping_add(q);
        sum.wrapping_div(Self::from_limb(n as u64))
    }
}
