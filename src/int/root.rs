//! Roots, rounded toward zero.

use crate::int::Int;
use crate::limbs::sqrt::sqrt;
use crate::width::{Bits, Width};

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
        if self.is_negative() { None } else { Some(self.isqrt()) }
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
    /// Finds the root's top bits from the top bits of `self`, one at a time until Newton's method
    /// converges quickly, and then nearly twice as many in each round.
    const fn root(self, n: u32) -> Self {
        if n == 1 || self.is_zero() {
            return self;
        }
        if n == 2 {
            return self.isqrt();
        }
        let total = self.bit_len().div_ceil(n);
        let guard = n.ilog2() + 1;
        let (mut root, mut known) = (Self::ONE, 1);
        while known < total {
            let wanted = if known > guard { known - guard } else { 1 };
            let more = if wanted < total - known { wanted } else { total - known };
            known += more;
            let top = self.wrapping_shr((total - known) * n);
            // The largest root that starts with the known bits.
            let bound = root.wrapping_add(Self::ONE).wrapping_shl(more).wrapping_sub(Self::ONE);
            root = top.root_from_above(n, bound);
        }
        root
    }

    /// Newton's method, which falls toward the root and never passes it.
    const fn root_from_above(self, n: u32, mut x: Self) -> Self {
        loop {
            let q = match x.checked_pow(n - 1) {
                Some(power) => self.wrapping_div(power),
                None => Self::ZERO,
            };
            if !q.is_below(&x) {
                return x;
            }
            x = x.wrapping_sub(x.wrapping_sub(q).div_ceil(Self::from_limb(n as u64)));
        }
    }
}
