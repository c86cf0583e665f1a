//! Arithmetic for constants and tables. At run time the operators are quicker, as they reach the kernels.

use super::{Mod, Modulus};
use crate::limbs::gcd;
use crate::limbs::modular::{ExponentBits, sum};
use crate::width::{as_limbs, view};

impl<M: Modulus> Mod<M> {
    /// `self + rhs`, in a `const`.
    ///
    /// ```
    /// # use gint::*;
    /// # modulus!(P: U256 = 13);
    /// # type Fp = Mod<P>;
    /// const TWO: Fp = Fp::ONE.const_add(Fp::ONE);
    /// assert_eq!(TWO, Fp::from(2));
    /// ```
    #[inline]
    #[must_use]
    pub const fn const_add(self, rhs: Self) -> Self {
        Self(sum::add(&self.0, &rhs.0, &Self::PARAMS.m))
    }

    /// `self − rhs`, in a `const`.
    ///
    /// ```
    /// # use gint::*;
    /// # modulus!(P: U256 = 13);
    /// # type Fp = Mod<P>;
    /// const X: Fp = Fp::ONE.const_sub(Fp::new(int!(3)));
    /// assert_eq!(X, Fp::from(11));
    /// ```
    #[inline]
    #[must_use]
    pub const fn const_sub(self, rhs: Self) -> Self {
        Self(sum::sub(&self.0, &rhs.0, &Self::PARAMS.m))
    }

    /// `−self`, in a `const`.
    ///
    /// ```
    /// # use gint::*;
    /// # modulus!(P: U256 = 13);
    /// # type Fp = Mod<P>;
    /// const MINUS_ONE: Fp = Fp::ONE.const_neg();
    /// assert_eq!(MINUS_ONE, Fp::from(12));
    /// ```
    #[inline]
    #[must_use]
    pub const fn const_neg(self) -> Self {
        Self::ZERO.const_sub(self)
    }

    /// `self × rhs`, in a `const`.
    ///
    /// ```
    /// # use gint::*;
    /// # modulus!(P: U256 = 13);
    /// # type Fp = Mod<P>;
    /// const X: Fp = Fp::new(int!(3)).const_mul(Fp::new(int!(5)));
    /// assert_eq!(X, Fp::from(2));
    /// ```
    #[inline]
    #[must_use]
    pub const fn const_mul(self, rhs: Self) -> Self {
        Self(Self::PARAMS.lean_mul(&self.0, &rhs.0))
    }

    /// `self` to the power `exp`, in a `const`. 0^0 is 1.
    ///
    /// ```
    /// # use gint::*;
    /// # modulus!(P: U256 = 13);
    /// # type Fp = Mod<P>;
    /// const X: Fp = Fp::new(int!(2)).const_pow(int!(4));
    /// assert_eq!(X, Fp::from(3));
    /// ```
    #[inline]
    #[must_use]
    pub const fn const_pow(self, exp: M::Uint) -> Self {
        let exp = *as_limbs(&exp);
        let exp = ExponentBits::new(view(&exp));
        if exp.len == 0 { Self::ONE } else { Self(Self::PARAMS.const_pow(&self.0, exp)) }
    }

    /// [`inv`](Self::inv), in a `const`.
    ///
    /// ```
    /// # use gint::*;
    /// # modulus!(P: U256 = 13);
    /// # type Fp = Mod<P>;
    /// const HALF: Fp = Fp::new(int!(2)).const_inv().unwrap();
    /// assert_eq!(HALF, Fp::from(7));
    /// ```
    #[inline]
    #[must_use]
    pub const fn const_inv(self) -> Option<Self> {
        match gcd::inverse(&Self::PARAMS.from_montgomery(&self.0), &Self::PARAMS.m) {
            Some(inverse) => Some(Self::of_limbs(&inverse)),
            None => None,
        }
    }
}
