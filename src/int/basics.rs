//! The constants, the limbs, and the casts.

use super::{Int, Store};
use crate::limbs::backend;
use crate::limbs::slice::{copy, fill, fits, resized};
use crate::limbs::word::mask;
use crate::width::{Bits, Limbs, Width, recast, recast_mut, view, view_mut};

/// # Constants, limbs and casts
impl<const BITS: usize, const SIGNED: bool> Int<BITS, SIGNED>
where
    Bits<BITS>: Width,
{
    /// The value 0.
    #[doc(alias("zero"))]
    pub const ZERO: Self = Self(<Store<BITS> as Limbs>::ZERO);

    /// The value 1.
    #[doc(alias("one"))]
    pub const ONE: Self = Self(resized(&[1]));

    /// The smallest value: 0, or −2^(BITS − 1) if signed.
    pub const MIN: Self = Self::ZERO.with_bit(Self::BITS - 1, SIGNED);

    /// The largest value: 2^BITS − 1, or 2^(BITS − 1) − 1 if signed.
    pub const MAX: Self = Self::MIN.const_not();

    /// The width in bits.
    pub const BITS: u32 = BITS as u32;

    /// The size in bytes.
    pub const BYTES: usize = BITS / 8;

    /// The number of 64-bit limbs.
    pub const LIMBS: usize = BITS / 64;

    /// The number of bits that are not the sign, as in C++'s `numeric_limits`.
    pub const DIGITS: u32 = Self::BITS - SIGNED as u32;

    /// Whether the type has negative values.
    pub const IS_SIGNED: bool = SIGNED;

    /// The base of the representation, as in C++'s `numeric_limits`.
    pub const RADIX: u32 = 2;

    /// True: arithmetic has no rounding error.
    pub const IS_EXACT: bool = true;

    /// True for both signs: the operators work modulo 2^BITS.
    pub const IS_MODULO: bool = true;

    /// Returns [`MIN`](Self::MIN).
    ///
    /// ```
    /// # use gint::U256;
    /// assert_eq!(U256::min_value(), 0);
    /// ```
    #[doc(alias("lowest"))]
    #[inline]
    #[must_use]
    pub const fn min_value() -> Self {
        Self::MIN
    }

    /// Returns [`MAX`](Self::MAX).
    ///
    /// ```
    /// # use gint::U128;
    /// assert_eq!(U128::max_value(), u128::MAX);
    /// ```
    #[inline]
    #[must_use]
    pub const fn max_value() -> Self {
        Self::MAX
    }

    /// Builds a value from its limbs, least significant first.
    ///
    /// ```
    /// # use gint::U256;
    /// assert_eq!(U256::from_limbs([0, 1, 0, 0]), 1u128 << 64);
    /// ```
    #[inline]
    #[must_use]
    pub const fn from_limbs(limbs: <Bits<BITS> as Width>::Limbs) -> Self {
        Self(*recast(&limbs))
    }

    /// Returns the limbs, least significant first, in two's complement.
    ///
    /// ```
    /// # use gint::I128;
    /// assert_eq!(I128::from(-2).to_limbs(), [u64::MAX - 1, u64::MAX]);
    /// ```
    #[doc(alias("into_limbs"))]
    #[inline]
    #[must_use]
    pub const fn to_limbs(self) -> <Bits<BITS> as Width>::Limbs {
        *recast(&self.0)
    }

    /// Borrows the limbs, least significant first.
    ///
    /// ```
    /// # use gint::U256;
    /// assert_eq!(U256::from(7).as_limbs(), &[7, 0, 0, 0]);
    /// ```
    #[inline]
    #[must_use]
    pub const fn as_limbs(&self) -> &<Bits<BITS> as Width>::Limbs {
        recast(&self.0)
    }

    /// Borrows the limbs to change them.
    ///
    /// ```
    /// # use gint::U256;
    /// let mut x = U256::ZERO;
    /// x.as_limbs_mut()[1] = 1;
    /// assert_eq!(x, 1u128 << 64);
    /// ```
    #[inline]
    #[must_use]
    pub const fn as_limbs_mut(&mut self) -> &mut <Bits<BITS> as Width>::Limbs {
        recast_mut(&mut self.0)
    }

    /// Reads any number of limbs, least significant first, or returns `None` if the value does not
    /// fit. A signed type takes the top bit as the sign. No limbs are 0.
    ///
    /// ```
    /// # use gint::{I256, U256, int};
    /// assert_eq!(U256::from_limbs_slice(&[7, 0, 0, 0, 0]), Some(int!(7)));
    /// assert_eq!(I256::from_limbs_slice(&[u64::MAX]), Some(int!(-1)));
    /// ```
    #[doc(alias("checked_from_limbs_slice"))]
    #[inline]
    #[must_use]
    pub const fn from_limbs_slice(limbs: &[u64]) -> Option<Self> {
        let negative = SIGNED && matches!(limbs, [.., top] if *top >> 63 == 1);
        let mut value = Self::ZERO;
        fill(value.limbs_mut(), mask(negative));
        copy(value.limbs_mut(), limbs);
        let mut i = Self::LIMBS;
        while i < limbs.len() {
            if limbs[i] != mask(negative) {
                return None;
            }
            i += 1;
        }
        Self::exact((value, value.is_negative() != negative))
    }

    /// Whether the value is 0.
    ///
    /// ```
    /// # use gint::U256;
    /// assert!(U256::ZERO.is_zero());
    /// ```
    #[inline]
    #[must_use]
    pub const fn is_zero(&self) -> bool {
        // A wide value seldom has zeros at both ends, and then the rest need not be read.
        (BITS <= 512 || self.limbs()[Self::LIMBS - 1] == 0) && fits(&self.0, 0)
    }

    /// Whether the value is not 0.
    ///
    /// ```
    /// # use gint::I256;
    /// assert!(I256::from(-5).to_bool());
    /// ```
    #[inline]
    #[must_use]
    pub const fn to_bool(self) -> bool {
        !self.is_zero()
    }

    /// Changes the width or the sign as `as` does: extends by the sign, then keeps the low bits.
    ///
    /// ```
    /// # use gint::{I256, I512, U512};
    /// let wide: I512 = I256::from(-3).resize();
    /// assert_eq!(wide, -3);
    /// assert_eq!(U512::MAX.resize::<128, false>(), u128::MAX);
    /// ```
    #[inline]
    #[must_use]
    pub const fn resize<const TO_BITS: usize, const TO_SIGNED: bool>(
        self,
    ) -> Int<TO_BITS, TO_SIGNED>
    where
        Bits<TO_BITS>: Width,
    {
        let mut out = Int::<TO_BITS, TO_SIGNED>(resized(self.limbs()));
        if TO_BITS > BITS {
            fill(out.limbs_mut().split_at_mut(Self::LIMBS).1, self.sign_limb());
        }
        out
    }

    /// [`resize`](Self::resize), and whether that keeps the value.
    #[inline(always)]
    pub(crate) const fn resize_and_fits<const TO: usize, const TO_SIGNED: bool>(
        self,
    ) -> (Int<TO, TO_SIGNED>, bool)
    where
        Bits<TO>: Width,
    {
        let out: Int<TO, TO_SIGNED> = self.resize();
        (
            out,
            (out.is_negative() == self.is_negative()) & (TO >= BITS || self.is_sign_from(TO / 64)),
        )
    }

    /// `checked_to`, for a `const fn`.
    #[inline(always)]
    pub(crate) const fn checked_resize<const TO: usize, const TO_SIGNED: bool>(
        self,
    ) -> Option<Int<TO, TO_SIGNED>>
    where
        Bits<TO>: Width,
    {
        let (out, fits) = self.resize_and_fits();
        if fits { Some(out) } else { None }
    }

    #[inline(always)]
    pub(crate) const fn limbs(&self) -> &[u64] {
        view(&self.0)
    }

    #[inline(always)]
    pub(crate) const fn limbs_mut(&mut self) -> &mut [u64] {
        view_mut(&mut self.0)
    }

    /// The limb that would stand above the top one.
    #[inline(always)]
    pub(crate) const fn sign_limb(&self) -> u64 {
        mask(SIGNED && self.limbs()[Self::LIMBS - 1] >> 63 == 1)
    }

    /// Whether each limb from `first` on only repeats the sign.
    #[inline(always)]
    pub(crate) const fn is_sign_from(&self, first: usize) -> bool {
        let (mut differing, mut i) = (0, first);
        while i < Self::LIMBS {
            differing |= self.limbs()[i] ^ self.sign_limb();
            i += 1;
        }
        differing == 0
    }

    /// The value of a limb, wrapped.
    #[inline(always)]
    pub(crate) const fn from_limb(limb: u64) -> Self {
        Self(resized(&[limb]))
    }

    /// The result of an `overflowing_` method, if it did not overflow.
    #[inline(always)]
    pub(crate) const fn exact((value, overflow): (Self, bool)) -> Option<Self> {
        backend::some_unless::<Store<BITS>, Self>(overflow, value)
    }

    /// The result of an `overflowing_` method, or the bound that it passed.
    #[inline(always)]
    pub(crate) const fn clamped((value, overflow): (Self, bool), downward: bool) -> Self {
        if !overflow {
            value
        } else if downward {
            Self::MIN
        } else {
            Self::MAX
        }
    }
}

impl<const BITS: usize> Int<BITS, true>
where
    Bits<BITS>: Width,
{
    /// The value −1.
    #[doc(alias("MINUS_ONE"))]
    pub const NEG_ONE: Self = Self::ZERO.const_not();
}

impl<const BITS: usize, const SIGNED: bool> Default for Int<BITS, SIGNED>
where
    Bits<BITS>: Width,
{
    #[inline]
    fn default() -> Self {
        Self::ZERO
    }
}

#[allow(unsafe_code)]
// SAFETY: it is transparent over those limbs.
unsafe impl<const BITS: usize> crate::width::AsLimbs for Int<BITS, false>
where
    Bits<BITS>: Width,
{
    type Width = Bits<BITS>;
}

#[allow(unsafe_code)]
// SAFETY: it is its own raw value.
unsafe impl<const BITS: usize, const SIGNED: bool> crate::width::AsRaw for Int<BITS, SIGNED>
where
    Bits<BITS>: Width,
{
    type Raw = Self;
}
