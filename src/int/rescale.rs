//! Changes of a decimal scale, with one rounding.

use super::Store;
use crate::Rounding;
use crate::int::Int;
use crate::limbs::slice::{fits, is_zero, resized};
use crate::limbs::{backend::widening_mul, word::split};
use crate::limbs::{div, ten};
use crate::width::{Bits, Concat, Limbs, Width, view};

impl<const BITS: usize, const SIGNED: bool> Int<BITS, SIGNED>
where
    Bits<BITS>: Width,
{
    /// `self × 10^exponent` in another type, if that fits. With no `rounding`, it must be whole.
    #[cfg_attr(gint_inline = "always", inline(always))]
    pub(crate) const fn times_power_of_ten<const TO: usize, const TO_SIGNED: bool>(
        self,
        exponent: i64,
        rounding: Option<Rounding>,
    ) -> Option<Int<TO, TO_SIGNED>>
    where
        Bits<TO>: Width,
    {
        // A native integer and a type's scale make this a constant.
        if let (0..=18, true) = (exponent, self.is_sign_from(1)) {
            // Read as unsigned, a negative limb is 2^64 too large.
            let unit = ten::in_limb(exponent as u32);
            let (low, high) = split(widening_mul(self.limbs()[0], unit));
            let product = [low, high.wrapping_sub(unit & self.sign_limb())];
            return Int::<128, true>::from_limbs(product).checked_resize();
        }
        self.times_any_power_of_ten(exponent, rounding)
    }

    #[inline]
    const fn times_any_power_of_ten<const TO: usize, const TO_SIGNED: bool>(
        self,
        exponent: i64,
        rounding: Option<Rounding>,
    ) -> Option<Int<TO, TO_SIGNED>>
    where
        Bits<TO>: Width,
    {
        if self.is_zero() {
            return Some(Int::ZERO);
        }
        let (negative, x, digits) =
            (self.is_negative(), self.unsigned_abs(), exponent.unsigned_abs() as u32);
        if exponent >= 0 {
            let (Some(x), Some(power)) = (x.checked_resize::<TO, false>(), ten::power(digits))
            else {
                return None;
            };
            let Some(product) = x.checked_scale(Int(power)) else { return None };
            return Int::checked_from_magnitude(negative, product);
        }
        let Some(power) = ten::power::<Store<BITS>>(digits) else {
            return self.below_one(digits, rounding);
        };
        let (q, r) = div::div_rem(&x.0, &power);
        match rounding {
            Some(rounding) => Int::from_any_quotient(negative, &q, &r, &power, rounding),
            None if is_zero(view(&r)) => {
                Int::from_any_quotient(negative, &q, &r, &power, Rounding::TowardZero)
            }
            None => None,
        }
    }

    /// The same for a value other than 0, over a power of ten that is wider than it can be.
    #[cold]
    const fn below_one<const TO: usize, const TO_SIGNED: bool>(
        self,
        digits: u32,
        rounding: Option<Rounding>,
    ) -> Option<Int<TO, TO_SIGNED>>
    where
        Bits<TO>: Width,
    {
        let Some(rounding) = rounding else { return None };
        // Any divisor that fills the extra limb is more than twice the value, so all of those round alike.
        let power = match ten::power(digits) {
            Some(power) => power,
            None => Concat(<Store<BITS>>::ZERO, u64::MAX),
        };
        Int::from_any_quotient(
            self.is_negative(),
            &0,
            &Concat(self.unsigned_abs().0, 0),
            &power,
            rounding,
        )
    }

    /// [`from_quotient`](Self::from_quotient), for parts of any width.
    #[inline(always)]
    pub(crate) const fn from_any_quotient<Q: Limbs, D: Limbs>(
        negative: bool,
        q: &Q,
        r: &D,
        d: &D,
        rounding: Rounding,
    ) -> Option<Self> {
        if !fits(q, BITS / 64) {
            return None;
        }
        Self::from_rounded(
            negative,
            Int(resized(view(q))),
            rounding.goes_away(negative, view(q)[0] & 1 == 1, r, d),
        )
    }
}
