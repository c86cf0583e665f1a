//! A secret integer.

use super::{Arithmetic, Choice, CtGt, CtLt, CtOption, Secret, SecretValue, choice, zip};
use crate::int::Int;
use crate::limbs::backend;
use crate::limbs::bits::window;
use crate::limbs::ct;
use crate::limbs::mode::{Minus, Plus};
use crate::limbs::slice::resized;
use crate::ops::{closed, unary};
use crate::width::{Bits, Bytes, Width, as_limbs, as_limbs_mut, from_limbs, view};
use crate::{ShiftAmount, UnsignedInt};
use core::ops::{BitAnd, BitOr, BitXor, Not, Shl, ShlAssign, Shr, ShrAssign};

impl<T: UnsignedInt> SecretValue for T {}

impl<T: UnsignedInt> Arithmetic for T {
    type Limbs = <T::Width as Width>::Store;
    const IDENTITIES: [Self; 2] = [from_limbs(resized(&[0])), from_limbs(resized(&[1]))];

    #[inline(always)]
    fn secret_limbs(&self) -> &Self::Limbs {
        as_limbs(self)
    }

    #[inline(always)]
    fn secret_limbs_mut(&mut self) -> &mut Self::Limbs {
        as_limbs_mut(self)
    }

    #[inline(always)]
    fn from_secret_limbs(limbs: Self::Limbs) -> Self {
        from_limbs(limbs)
    }

    #[inline(always)]
    fn secret_low_limb(&self) -> u64 {
        view(as_limbs(self))[0]
    }

    #[inline(always)]
    fn secret_sum(&self, rhs: &Self) -> Self {
        from_limbs(ct::carrying::<Plus, _>(as_limbs(self), as_limbs(rhs)).0)
    }

    #[inline(always)]
    fn secret_difference(&self, rhs: &Self) -> Self {
        from_limbs(ct::carrying::<Minus, _>(as_limbs(self), as_limbs(rhs)).0)
    }

    #[inline(always)]
    fn secret_product(&self, rhs: &Self) -> Self {
        from_limbs(ct::low_product(as_limbs(self), as_limbs(rhs)))
    }
}

impl<const BITS: usize> Secret<Int<BITS, false>>
where
    Bits<BITS>: Width,
{
    /// Reads big-endian bytes.
    ///
    /// ```
    /// # use gint::*;
    /// # let secret = |x: u64| Secret::new(U256::from(x));
    /// assert_eq!(Secret::<U256>::from_be_bytes(secret(5).to_be_bytes()).reveal(), 5);
    /// ```
    #[inline]
    #[must_use]
    pub const fn from_be_bytes(bytes: <Bits<BITS> as Width>::Bytes) -> Self {
        Self(Int::from_be_bytes(bytes))
    }

    /// Reads little-endian bytes.
    ///
    /// ```
    /// # use gint::*;
    /// # let secret = |x: u64| Secret::new(U256::from(x));
    /// assert_eq!(Secret::<U256>::from_le_bytes(secret(5).to_le_bytes()).reveal(), 5);
    /// ```
    #[inline]
    #[must_use]
    pub const fn from_le_bytes(bytes: <Bits<BITS> as Width>::Bytes) -> Self {
        Self(Int::from_le_bytes(bytes))
    }

    /// Its big-endian bytes, which are not protected.
    ///
    /// ```
    /// # use gint::*;
    /// # let secret = |x: u64| Secret::new(U256::from(x));
    /// assert_eq!(secret(5).to_be_bytes()[31], 5);
    /// ```
    #[inline]
    #[must_use]
    pub const fn to_be_bytes(self) -> <Bits<BITS> as Width>::Bytes {
        self.0.to_be_bytes()
    }

    /// Its little-endian bytes, which are not protected.
    ///
    /// ```
    /// # use gint::*;
    /// # let secret = |x: u64| Secret::new(U256::from(x));
    /// assert_eq!(secret(5).to_le_bytes()[0], 5);
    /// ```
    #[inline]
    #[must_use]
    pub const fn to_le_bytes(self) -> <Bits<BITS> as Width>::Bytes {
        self.0.to_le_bytes()
    }

    /// The value at another width, cut or extended with zeros.
    ///
    /// ```
    /// # use gint::*;
    /// # let secret = |x: u64| Secret::new(U256::from(x));
    /// let wide: Secret<U512> = secret(5).resize();
    /// ```
    #[inline]
    #[must_use]
    pub const fn resize<const TO: usize>(self) -> Secret<Int<TO, false>>
    where
        Bits<TO>: Width,
    {
        Secret(Int(resized(self.0.limbs())))
    }

    /// Whether bit `i` is set. The index is public, and past the width every bit is clear.
    ///
    /// ```
    /// # use gint::*;
    /// # let secret = |x: u64| Secret::new(U256::from(x));
    /// assert!(secret(5).bit(2).to_bool());
    /// ```
    #[inline]
    #[must_use]
    pub fn bit(self, i: u32) -> Choice {
        choice(ct::low_bit_mask(window(self.0.limbs(), i)))
    }

    /// Whether `self < other`.
    ///
    /// ```
    /// # use gint::*;
    /// # let secret = |x: u64| Secret::new(U256::from(x));
    /// assert!(secret(5).ct_lt(&secret(6)).to_bool());
    /// ```
    #[inline]
    #[must_use]
    pub fn ct_lt(&self, other: &Self) -> Choice {
        choice(ct::low_bit_mask(ct::carrying::<Minus, _>(&self.0.0, &other.0.0).1))
    }

    /// Whether `self > other`.
    ///
    /// ```
    /// # use gint::*;
    /// # let secret = |x: u64| Secret::new(U256::from(x));
    /// assert!(!secret(5).ct_gt(&secret(5)).to_bool());
    /// ```
    #[inline]
    #[must_use]
    pub fn ct_gt(&self, other: &Self) -> Choice {
        Self::ct_lt(other, self)
    }

    /// The whole product, as its low and high halves.
    ///
    /// ```
    /// # use gint::*;
    /// # let secret = |x: u64| Secret::new(U256::from(x));
    /// assert_eq!((!secret(0)).widening_mul(secret(4)).1.reveal(), 3);
    /// ```
    #[inline]
    #[must_use]
    pub fn widening_mul(self, rhs: Self) -> (Self, Self) {
        let [low, high] = backend::secret_mul_wide(&self.0.0, &rhs.0.0);
        (Self(Int(low)), Self(Int(high)))
    }

    /// The quotient and the remainder, or none for a zero divisor. ctutils cannot select a pair, so `map` the result
    /// to one part, or to an array, before `unwrap_or`.
    ///
    /// ```
    /// # use gint::*;
    /// # let secret = |x: u64| Secret::new(U256::from(x));
    /// let (q, r) = secret(17).div_rem(secret(5)).unwrap();
    /// assert_eq!([q.reveal(), r.reveal()], [3, 2]);
    /// let q = secret(17).div_rem(secret(0)).map(|(q, _)| q).unwrap_or(Secret::ZERO);
    /// assert_eq!(q.reveal(), 0);
    /// ```
    #[inline]
    #[must_use]
    pub fn div_rem(self, rhs: Self) -> CtOption<(Self, Self)> {
        let (q, r) = ct::div::div_rem(&self.0.0, &rhs.0.0);
        CtOption::new((Self(Int(q)), Self(Int(r))), !rhs.is_zero())
    }

    /// The whole product, in a type of twice the width or more.
    ///
    /// ```
    /// # use gint::*;
    /// # let secret = |x: u64| Secret::new(U256::from(x));
    /// let product: Secret<U512> = (!secret(0)).full_mul(secret(4));
    /// assert_eq!(product.reveal() >> 256, 3);
    /// ```
    #[inline]
    #[must_use]
    pub fn full_mul<const WIDE: usize>(self, rhs: Self) -> Secret<Int<WIDE, false>>
    where
        Bits<WIDE>: Width,
    {
        const { assert!(WIDE >= 2 * BITS, "the product's type must have twice the width, or more") };
        let (low, high) = self.widening_mul(rhs);
        Secret(Int(resized(view(&[low.0.0, high.0.0]))))
    }

    /// The wrapped sum, and whether it wrapped.
    ///
    /// ```
    /// # use gint::*;
    /// # let secret = |x: u64| Secret::new(U256::from(x));
    /// let (sum, carry) = (!secret(0)).overflowing_add(secret(3));
    /// assert!(sum.reveal() == 2 && carry.to_bool());
    /// ```
    #[inline]
    #[must_use]
    pub fn overflowing_add(self, rhs: Self) -> (Self, Choice) {
        let (sum, carry) = ct::carrying::<Plus, _>(&self.0.0, &rhs.0.0);
        (Self(Int(sum)), choice(ct::low_bit_mask(carry)))
    }

    /// The wrapped difference, and whether it wrapped.
    ///
    /// ```
    /// # use gint::*;
    /// # let secret = |x: u64| Secret::new(U256::from(x));
    /// let (difference, borrow) = secret(5).overflowing_sub(secret(3));
    /// assert!(difference.reveal() == 2 && !borrow.to_bool());
    /// ```
    #[inline]
    #[must_use]
    pub fn overflowing_sub(self, rhs: Self) -> (Self, Choice) {
        let (difference, borrow) = ct::carrying::<Minus, _>(&self.0.0, &rhs.0.0);
        (Self(Int(difference)), choice(ct::low_bit_mask(borrow)))
    }

    /// Reads big-endian bytes of any length, or gives none if their value does not fit. The length is public.
    ///
    /// ```
    /// # use gint::*;
    /// assert_eq!(Secret::<U256>::from_be_slice(&[1, 0]).unwrap().reveal(), 256);
    /// assert!(Secret::<U256>::from_be_slice(&[1; 33]).is_none().to_bool());
    /// ```
    #[inline]
    #[must_use]
    pub fn from_be_slice(slice: &[u8]) -> CtOption<Self> {
        let (excess, kept) = slice.split_at(slice.len().saturating_sub(BITS / 8));
        let mut bytes = <Bits<BITS> as Width>::Bytes::ZERO;
        bytes.as_mut()[BITS / 8 - kept.len()..].copy_from_slice(kept);
        let any = excess.iter().fold(0, |any, &byte| any | byte);
        CtOption::new(Self::from_be_bytes(bytes), choice(ct::zero_mask(&[any.into()])))
    }
}

impl<const BITS: usize> CtLt for Secret<Int<BITS, false>>
where
    Bits<BITS>: Width,
{
    #[inline]
    fn ct_lt(&self, other: &Self) -> Choice {
        Self::ct_lt(self, other)
    }
}

impl<const BITS: usize> CtGt for Secret<Int<BITS, false>>
where
    Bits<BITS>: Width,
{
    #[inline]
    fn ct_gt(&self, other: &Self) -> Choice {
        Self::ct_gt(self, other)
    }
}

closed! {
    for [const BITS: usize] Secret<Int<BITS, false>>, [Bits<BITS>: Width],
    BitAnd bitand BitAndAssign bitand_assign |a, b| Secret(Int(zip(&a.0.0, &b.0.0, |a, b| a & b)));
    BitOr bitor BitOrAssign bitor_assign |a, b| Secret(Int(zip(&a.0.0, &b.0.0, |a, b| a | b)));
    BitXor bitxor BitXorAssign bitxor_assign |a, b| Secret(Int(zip(&a.0.0, &b.0.0, |a, b| a ^ b)));
}
unary!([const BITS: usize] Secret<Int<BITS, false>>, [Bits<BITS>: Width],
    Not not |x| Secret(Int(zip(&x.0.0, &x.0.0, |a, _| !a))));

// The shifts of `Int` choose their case from the amount alone.
macro_rules! shifts {
    ($($Op:ident $op:ident $Assign:ident $assign:ident,)*) => {$(
        shifts!(@ $Op $op, Secret<Int<BITS, false>>);
        shifts!(@ $Op $op, &Secret<Int<BITS, false>>);

        impl<const BITS: usize, A: ShiftAmount> $Assign<A> for Secret<Int<BITS, false>>
        where Bits<BITS>: Width,
        {
            #[cfg_attr(gint_inline = "always", inline(always))]
            #[cfg_attr(gint_inline = "never", inline(never))]
            fn $assign(&mut self, amount: A) {
                self.0.$assign(amount);
            }
        }
    )*};
    (@ $Op:ident $op:ident, $lhs:ty) => {
        impl<const BITS: usize, A: ShiftAmount> $Op<A> for $lhs where Bits<BITS>: Width {
            type Output = Secret<Int<BITS, false>>;

            #[cfg_attr(gint_inline = "always", inline(always))]
            #[cfg_attr(gint_inline = "never", inline(never))]
            fn $op(self, amount: A) -> Self::Output {
                Secret(self.0.$op(amount))
            }
        }
    };
}
shifts!(Shl shl ShlAssign shl_assign, Shr shr ShrAssign shr_assign,);
