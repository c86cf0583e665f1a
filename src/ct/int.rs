//! A secret integer.

use super::{Choice, ConstantTime, CtGt, CtLt, CtOption, Secret, SecretValue, choice, zip};
use crate::int::{Int, Store};
use crate::limbs::arch::Kernel;
use crate::limbs::ct::{self, inverse, pow};
use crate::limbs::slice::{limb, resized};
use crate::ops::{closed, unary};
use crate::width::{Bits, Width};
use crate::{Exponent, Montgomery, ShiftAmount};
use core::ops::{BitAnd, BitOr, BitXor, Not, Shl, ShlAssign, Shr, ShrAssign};

impl<const BITS: usize> SecretValue for Int<BITS, false> where Bits<BITS>: Width {}

impl<const BITS: usize> ConstantTime for Int<BITS, false>
where
    Bits<BITS>: Width,
{
    type Limbs = Store<BITS>;
    const IDENTITIES: [Self; 2] = [Self::ZERO, Self::ONE];

    #[inline(always)]
    fn secret_limbs(&self) -> &Store<BITS> {
        &self.0
    }

    #[inline(always)]
    fn from_secret_limbs(limbs: Store<BITS>) -> Self {
        Self(limbs)
    }

    #[inline(always)]
    fn secret_sum(&self, rhs: &Self) -> Self {
        Self(ct::carrying::<false, _>(&self.0, &rhs.0).0)
    }

    #[inline(always)]
    fn secret_difference(&self, rhs: &Self) -> Self {
        Self(ct::carrying::<true, _>(&self.0, &rhs.0).0)
    }

    #[inline(always)]
    fn secret_product(&self, rhs: &Self) -> Self {
        Self(ct::low_product(&self.0, &rhs.0))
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
        choice(ct::low_bit_mask(limb(self.0.limbs(), i as usize / 64) >> (i % 64)))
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
        choice(ct::low_bit_mask(ct::carrying::<true, _>(&self.0.0, &other.0.0).1))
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
        let (a, b) = (&self.0.0, Some(&rhs.0.0));
        let [low, high] = match Kernel::detect(BITS / 64) {
            Some(kernel) => kernel.product(a, b),
            None => ct::product(a, b, BITS / 64),
        };
        (Self(Int(low)), Self(Int(high)))
    }

    /// The quotient and the remainder. A zero divisor gives 0 and `self`, under any features.
    ///
    /// ```
    /// # use gint::*;
    /// # let secret = |x: u64| Secret::new(U256::from(x));
    /// let (q, r) = secret(17).div_rem(secret(5));
    /// assert_eq!([q.reveal(), r.reveal()], [3, 2]);
    /// ```
    #[cfg_attr(not(gint_operators = "called"), inline)]
    #[cfg_attr(gint_operators = "called", inline(never))]
    #[must_use]
    pub fn div_rem(self, rhs: Self) -> (Self, Self) {
        let (q, r) = ct::div::div_rem(&self.0.0, &rhs.0.0);
        (Self(Int(q)), Self(Int(r)))
    }

    /// `(self × rhs) mod m`, for any operands.
    ///
    /// ```
    /// # use gint::*;
    /// # let secret = |x: u64| Secret::new(U256::from(x));
    /// let m = Montgomery::new(U256::from(7)).unwrap();
    /// assert_eq!(secret(10).mul_mod(secret(4), &m).reveal(), 5);
    /// ```
    #[inline]
    #[must_use]
    pub fn mul_mod(self, rhs: Self, m: &Montgomery<BITS>) -> Self {
        let m = &m.params();
        // One factor may be any value below `R`, which a short modulus does not give a wide `rhs`.
        let rhs = if m.limbs().len() == BITS / 64 {
            rhs.0.0
        } else {
            m.secret_leave(&m.secret_enter(&rhs.0.0))
        };
        Self(Int(m.mul::<true>(&m.secret_enter(&self.0.0), Some(&rhs))))
    }

    /// `self^exp mod m`, for any operands. The time depends on the width of `exp`, not on its value.
    ///
    /// ```
    /// # use gint::*;
    /// # let secret = |x: u64| Secret::new(U256::from(x));
    /// let m = Montgomery::new(U256::from(7)).unwrap();
    /// assert_eq!(secret(10).pow_mod(secret(4), &m).reveal(), 4);
    /// ```
    #[cfg_attr(not(gint_operators = "called"), inline)]
    #[cfg_attr(gint_operators = "called", inline(never))]
    #[must_use]
    pub fn pow_mod(self, exp: Secret<impl SecretValue + Exponent>, m: &Montgomery<BITS>) -> Self {
        let m = &m.params();
        let base = m.secret_enter(&self.0.0);
        Self(Int(m.secret_leave(&pow::pow(m, &base, exp.0.secret_limbs()))))
    }

    /// The inverse modulo `m`, or none if the two share a factor.
    ///
    /// ```
    /// # use gint::*;
    /// # let secret = |x: u64| Secret::new(U256::from(x));
    /// let m = Montgomery::new(U256::from(7)).unwrap();
    /// assert_eq!(secret(10).inv_mod(&m).unwrap().reveal(), 5);
    /// ```
    #[cfg_attr(not(gint_operators = "called"), inline)]
    #[cfg_attr(gint_operators = "called", inline(never))]
    #[must_use]
    pub fn inv_mod(self, m: &Montgomery<BITS>) -> CtOption<Self> {
        let (one, m) = (&m.one, &m.params());
        // Both are in Montgomery's form, so their quotient is plain.
        let a = m.secret_enter(&self.0.0);
        let (x, exists) = inverse::divide(one, &a, m);
        CtOption::new(Self(Int(x)), choice(exists))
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

// The shifts of `Int` choose their way from the amount alone.
macro_rules! shifts {
    ($($Op:ident $op:ident $Assign:ident $assign:ident,)*) => {$(
        shifts!(@ $Op $op, Secret<Int<BITS, false>>);
        shifts!(@ $Op $op, &Secret<Int<BITS, false>>);

        impl<const BITS: usize, A: ShiftAmount> $Assign<A> for Secret<Int<BITS, false>>
        where Bits<BITS>: Width,
        {
            #[cfg_attr(gint_operators = "forced", inline(always))]
            #[cfg_attr(gint_operators = "called", inline(never))]
            fn $assign(&mut self, amount: A) {
                self.0.$assign(amount);
            }
        }
    )*};
    (@ $Op:ident $op:ident, $lhs:ty) => {
        impl<const BITS: usize, A: ShiftAmount> $Op<A> for $lhs where Bits<BITS>: Width {
            type Output = Secret<Int<BITS, false>>;

            #[cfg_attr(gint_operators = "forced", inline(always))]
            #[cfg_attr(gint_operators = "called", inline(never))]
            fn $op(self, amount: A) -> Self::Output {
                Secret(self.0.$op(amount))
            }
        }
    };
}
shifts!(Shl shl ShlAssign shl_assign, Shr shr ShrAssign shr_assign,);
