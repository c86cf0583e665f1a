//! Powers.

use crate::int::Int;
use crate::limbs::mul::power;
use crate::limbs::{shift, slice::fits, ten};
use crate::width::{Bits, Width};

/// # Powers
impl<const BITS: usize, const SIGNED: bool> Int<BITS, SIGNED>
where
    Bits<BITS>: Width,
{
    /// `self` to the power `exp`, wrapped.
    ///
    /// ```
    /// # use gint::U256;
    /// assert_eq!(U256::from(10).pow(18), 1_000_000_000_000_000_000u64);
    /// ```
    #[doc(alias("exp10"))]
    #[inline]
    #[must_use]
    pub const fn pow(self, exp: u32) -> Self {
        if exp == 2 {
            return self.wrapping_mul(self);
        }
        match self.known_power(exp) {
            Some(power) => Self(power.0),
            None => Self(power::short(&self.0, exp)),
        }
    }

    /// The same as [`pow`](Self::pow).
    ///
    /// ```
    /// # use gint::U256;
    /// assert_eq!(U256::from(2).wrapping_pow(256), 0);
    /// ```
    #[inline]
    #[must_use]
    pub const fn wrapping_pow(self, exp: u32) -> Self {
        self.pow(exp)
    }

    /// `self` to a power of the full width, wrapped. This is the EVM's `EXP`.
    ///
    /// ```
    /// # use gint::{I256, U256};
    /// assert_eq!(I256::NEG_ONE.wrapping_pow_wide(U256::MAX), -1);
    /// ```
    #[doc(alias("exp"))]
    #[inline]
    #[must_use]
    pub const fn wrapping_pow_wide(self, exp: Int<BITS, false>) -> Self {
        Self(power::wide(&self.0, &exp.0))
    }

    /// The power, if the base is ten and the power fits. Programs scale by it all the time.
    #[inline(always)]
    const fn known_power(self, exp: u32) -> Option<Int<BITS, false>> {
        if BITS > 512 || !fits(&self.0, 1) {
            return None;
        }
        match self.limbs()[0] {
            10 => match ten::power(exp) {
                Some(power) => Some(Int(power)),
                None => None,
            },
            2 if exp < Self::BITS => Some(Int(shift::placed(1, exp))),
            _ => None,
        }
    }

    /// `self` to the power `exp`, or `None` on overflow.
    ///
    /// ```
    /// # use gint::I256;
    /// assert_eq!(I256::from(-2).checked_pow(255), Some(I256::MIN));
    /// assert_eq!(I256::from(2).checked_pow(255), None);
    /// ```
    #[inline]
    #[must_use]
    pub const fn checked_pow(self, exp: u32) -> Option<Self> {
        if let Some(power) = self.known_power(exp) {
            return Self::exact(Self::with_sign(false, power));
        }
        let Some(top) = exp.checked_ilog2() else { return Some(Self::ONE) };
        // From the top bit down, no power on the way is larger than the result.
        let base = self.unsigned_abs();
        let mut power = base;
        let mut i = top;
        while i > 0 {
            i -= 1;
            let Some(square) = power.checked_mul(power) else { return None };
            power = square;
            if exp >> i & 1 == 1 {
                let Some(product) = square.checked_mul(base) else { return None };
                power = product;
            }
        }
        Self::exact(Self::with_sign(self.is_negative() && exp % 2 == 1, power))
    }

    /// `self` to the power `exp`, wrapped, and whether it overflowed.
    ///
    /// ```
    /// # use gint::U256;
    /// assert_eq!(U256::from(2).overflowing_pow(256), (U256::ZERO, true));
    /// ```
    #[inline]
    #[must_use]
    pub const fn overflowing_pow(self, exp: u32) -> (Self, bool) {
        match self.checked_pow(exp) {
            Some(power) => (power, false),
            None => (self.pow(exp), true),
        }
    }

    /// `self` to the power `exp`, clamped to the type's range.
    ///
    /// ```
    /// # use gint::I256;
    /// assert_eq!(I256::from(-3).saturating_pow(999), I256::MIN);
    /// ```
    #[inline]
    #[must_use]
    pub const fn saturating_pow(self, exp: u32) -> Self {
        match self.checked_pow(exp) {
            Some(power) => power,
            None if self.is_negative() && exp % 2 == 1 => Self::MIN,
            None => Self::MAX,
        }
    }
}
