//! Products and quotients of binary fixed point, such as Q64.64, with one rounding.

use super::Store;
use super::rounding::Rounding;
use crate::ArithmeticError::{DivisionByZero, Overflow};
use crate::exact::{Fallible, ok, or_overflow};
use crate::int::Int;
use crate::limbs::add::{carrying, negate_if, wrapping};
use crate::limbs::div::product;
use crate::limbs::mode::{Minus, Plus};
use crate::limbs::slice::{fits, resized};
use crate::limbs::word::mask;
use crate::limbs::{mul, shift};
use crate::width::{Bits, Limbs, Width, view, view_mut};

/// # Binary fixed point
impl<const BITS: usize, const SIGNED: bool> Int<BITS, SIGNED>
where
    Bits<BITS>: Width,
{
    /// `self × b / 2^n`, rounded once, as given; or `None` if that does not fit. It is the product of two numbers
    /// that have `n` bits after the point. `n` may be any, and the product may be wider than the type.
    ///
    /// ```
    /// # use gint::{Rounding, U128};
    /// let (amount, price) = (U128::from(1001), U128::from(3) << 63u8); // 1.5 as Q64.64
    /// assert_eq!(amount.checked_mul_shr(price, 64, Rounding::Ceil), Some(U128::from(1502)));
    /// ```
    #[cfg_attr(gint_inline = "always", inline(always))]
    #[cfg_attr(gint_inline = "never", inline(never))]
    #[doc(alias("mul_shr", "mul_shift_right", "mul_q64"))]
    #[must_use]
    pub const fn checked_mul_shr(self, b: Self, n: u32, rounding: Rounding) -> Option<Self> {
        if const { BITS <= 128 } {
            // Read as unsigned, a negative factor is 2^BITS too large.
            let [low, mut high] = mul::full_width(&self.0, &b.0);
            if SIGNED {
                let (x, y) = (self.const_and(b.sign_mask()), b.const_and(self.sign_mask()));
                high = wrapping::<Minus, _>(&high, &x.wrapping_add(y).0);
            }
            let negative = Self(high).is_negative();
            return Self::from_shifted(&[low, high], negative, n, rounding);
        }
        let (x, y) = (self.unsigned_abs().0, b.unsigned_abs().0);
        let negative = self.is_negative() != b.is_negative() && !self.is_zero() && !b.is_zero();
        match mul::if_short(&x, &y) {
            Some(product) if SIGNED => {
                Self::from_shifted(&negate_if(&product, negative), negative, n, rounding)
            }
            Some(product) => Self::from_shifted(&product, false, n, rounding),
            None => Self::long_mul_shr(&{ x }, &{ y }, negative, n, rounding),
        }
    }

    /// `self × 2^n / d`, rounded once, as given; or `None` if `d` is 0 or that does not fit. It is the quotient of
    /// two numbers that have `n` bits after the point. `n` may be any.
    ///
    /// ```
    /// # use gint::{Rounding, U128};
    /// let price = U128::from(3).checked_shl_div(64, U128::from(2), Rounding::Floor);
    /// assert_eq!(price, Some(U128::from(3) << 63u8)); // 1.5 as Q64.64
    /// ```
    #[inline]
    #[doc(alias("shl_div", "div_q64"))]
    #[must_use]
    pub const fn checked_shl_div(self, n: u32, d: Self, rounding: Rounding) -> Option<Self> {
        ok(self.try_shl_div(n, d, rounding))
    }

    #[cfg_attr(gint_inline = "always", inline(always))]
    #[cfg_attr(gint_inline = "never", inline(never))]
    pub(crate) const fn try_shl_div(self, n: u32, d: Self, rounding: Rounding) -> Fallible<Self> {
        if d.is_zero() {
            return Err(DivisionByZero);
        }
        let (negative, d) = (self.is_negative() != d.is_negative(), d.unsigned_abs());
        match product::shifted_div_rem(&self.unsigned_abs().0, n, &d.0) {
            (q, r, false) => {
                or_overflow(Self::from_quotient(negative, [Int(q), Int(r), d], rounding))
            }
            _ => Err(Overflow),
        }
    }

    #[inline(always)]
    const fn sign_mask(self) -> Self {
        Self(resized(&[self.sign_limb(); 2]))
    }

    #[inline(never)]
    const fn long_mul_shr(
        x: &Store<BITS>,
        y: &Store<BITS>,
        negative: bool,
        n: u32,
        rounding: Rounding,
    ) -> Option<Self> {
        let product = mul::full_width(x, y);
        Self::from_shifted(
            &if SIGNED { negate_if(&product, negative) } else { product },
            SIGNED && negative,
            n,
            rounding,
        )
    }

    /// `value / 2^n`, rounded, where a `negative` value has ones above its limbs.
    #[inline(always)]
    const fn from_shifted<W: Limbs>(
        value: &W,
        negative: bool,
        n: u32,
        rounding: Rounding,
    ) -> Option<Self> {
        let (mut floor, mut above) = (shift::right(value, n, mask(negative)), mask(negative));
        if !matches!((rounding, SIGNED), (Rounding::Floor, _) | (Rounding::TowardZero, false)) {
            // What lies past the floor, in quarters: 1 and 3 stand for anything but 0 and a half.
            let rest = match (64 * W::LEN as u32).checked_sub(n) {
                Some(up) => {
                    let mut fraction = shift::left(value, up);
                    let half = view(&fraction)[W::LEN - 1] >> 63;
                    view_mut(&mut fraction)[W::LEN - 1] <<= 1;
                    2 * half + !fits(&fraction, 0) as u64
                }
                None => 2 * negative as u64 + !fits(value, 0) as u64,
            };
            // The magnitude of a negative value lies as far below the next whole number.
            let (is_odd, past) =
                ((view(&floor)[0] & 1 == 1) != negative, if negative { 4 - rest } else { rest });
            let is_up = (rest != 0) & (rounding.goes_away(negative, is_odd, &past, &4) != negative);
            let carry;
            (floor, carry) = carrying::<Plus, W>(&floor, &W::ZERO, is_up);
            above = above.wrapping_add(carry as u64);
        }
        let (mut out, mut i) = (Self(resized(view(&floor))), W::LEN);
        while SIGNED && i < Self::LIMBS {
            (out.limbs_mut()[i], i) = (above, i + 1);
        }
        let (mut differing, mut i) = (above ^ out.sign_limb(), Self::LIMBS);
        while i < W::LEN {
            (differing, i) = (differing | view(&floor)[i] ^ above, i + 1);
        }
        Self::exact((out, differing != 0))
    }
}
