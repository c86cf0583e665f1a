//! The methods of a `Checked` integer. Each remembers the fault on which that of `Strict` would panic.

use super::{Checked, ExactOperand};
use crate::ArithmeticError::Overflow;
use crate::Rounding;
use crate::exact::or_overflow;
use crate::int::Int;
use crate::width::{Bits, Width};

impl<const BITS: usize, const SIGNED: bool> Checked<Int<BITS, SIGNED>>
where
    Bits<BITS>: Width,
{
    /// `self` to the power `exp`.
    ///
    /// ```
    /// # use gint::*;
    /// assert_eq!(Checked::new(U256::from(2)).pow(256).get(), None);
    /// ```
    #[inline]
    pub const fn pow(self, exp: u32) -> Self {
        self.then(or_overflow(self.value.checked_pow(exp)))
    }

    /// The absolute value.
    ///
    /// ```
    /// # use gint::*;
    /// let x = Checked::<I256>::of(-7);
    /// assert_eq!(x.abs().get(), Some(int!(7)));
    /// ```
    #[inline]
    pub const fn abs(self) -> Self {
        self.then(or_overflow(self.value.checked_abs()))
    }

    /// The square root, rounded down.
    ///
    /// ```
    /// # use gint::*;
    /// let x = Checked::<I256>::of(17);
    /// assert_eq!(x.isqrt().get(), Some(int!(4)));
    /// ```
    #[doc(alias("integer_sqrt"))]
    #[inline]
    pub const fn isqrt(self) -> Self {
        self.then(self.value.try_isqrt())
    }

    /// `self / rhs`, rounded up.
    ///
    /// ```
    /// # use gint::*;
    /// let x = Checked::<I256>::of(7);
    /// assert_eq!(x.div_ceil(2).get(), Some(int!(4)));
    /// ```
    #[inline]
    pub fn div_ceil(self, rhs: impl ExactOperand<Self>) -> Self {
        self.with([rhs.exact()], |x, [rhs]| x.try_div_round(rhs, Rounding::Ceil))
    }

    /// `self / rhs`, rounded as given.
    ///
    /// ```
    /// # use gint::*;
    /// let x = Checked::<I256>::of(5);
    /// assert_eq!(x.div_round(2, Rounding::HalfEven).get(), Some(int!(2)));
    /// ```
    #[inline]
    pub fn div_round(self, rhs: impl ExactOperand<Self>, rounding: Rounding) -> Self {
        self.with([rhs.exact()], |x, [rhs]| x.try_div_round(rhs, rounding))
    }

    /// `self × b / d`, rounded toward zero. The product may be wider than the type.
    ///
    /// ```
    /// # use gint::*;
    /// let x = Checked::<I256>::of(7);
    /// assert_eq!(x.mul_div(3, 2).get(), Some(int!(10)));
    /// ```
    #[doc(alias("multiply_ratio", "mul_div_floor"))]
    #[inline]
    pub fn mul_div(self, b: impl ExactOperand<Self>, d: impl ExactOperand<Self>) -> Self {
        self.with([b.exact(), d.exact()], |x, [b, d]| x.try_mul_div(b, d, Rounding::TowardZero))
    }

    /// `self × b / d`, rounded as given. The product may be wider than the type.
    ///
    /// ```
    /// # use gint::*;
    /// let x = Checked::<I256>::of(7);
    /// assert_eq!(x.mul_div_round(3, 2, Rounding::Ceil).get(), Some(int!(11)));
    /// ```
    #[doc(alias("mul_div_ceil"))]
    #[inline]
    pub fn mul_div_round(
        self,
        b: impl ExactOperand<Self>,
        d: impl ExactOperand<Self>,
        rounding: Rounding,
    ) -> Self {
        self.with([b.exact(), d.exact()], |x, [b, d]| x.try_mul_div(b, d, rounding))
    }

    /// `self × b / 2^n`, rounded once, as given: the product of binary fixed point.
    ///
    /// ```
    /// # use gint::*;
    /// let x = Checked::<I256>::of(7);
    /// assert_eq!(x.mul_shr(3, 1, Rounding::Ceil).get(), Some(int!(11)));
    /// ```
    #[inline]
    pub fn mul_shr(self, b: impl ExactOperand<Self>, n: u32, rounding: Rounding) -> Self {
        self.with([b.exact()], |x, [b]| x.checked_mul_shr(b, n, rounding).ok_or(Overflow))
    }

    /// `self × 2^n / d`, rounded once, as given: the quotient of binary fixed point.
    ///
    /// ```
    /// # use gint::*;
    /// let x = Checked::<I256>::of(1);
    /// assert_eq!(x.shl_div(4, 3, Rounding::Floor).get(), Some(int!(5)));
    /// ```
    #[inline]
    pub fn shl_div(self, n: u32, d: impl ExactOperand<Self>, rounding: Rounding) -> Self {
        self.with([d.exact()], |x, [d]| x.try_shl_div(n, d, rounding))
    }
}
