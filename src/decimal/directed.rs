//! Rounds an approximate power or logarithm, so that the result lies on the side that was asked for.
//!
//! The approximation is less than 2^−34 of a unit off. If it is 2^−33 or more from a value of the type,
//! the true result is on the same side of that value. If it is nearer, the true result either is that
//! value, which the factors of the operands show, or it may be on either side.

use super::Decimal;
use super::powers::{Power, Wide};
use crate::Rounding;
use crate::int::Int;
use crate::limbs::add::propagate;
use crate::limbs::mode::{Minus, Plus};
use crate::limbs::real::Real;
use crate::limbs::slice::{is_zero, resized};
use crate::limbs::{bits, shift};
use crate::width::{Bits, Width, view, view_mut};

impl<const BITS: usize, const SIGNED: bool, const SCALE: u32> Decimal<Int<BITS, SIGNED>, SCALE>
where
    Bits<BITS>: Width,
{
    /// Rounds the magnitude `raw`, and gives it a sign. If it is that of a power, `source` has the power and
    /// whether it was inverted.
    pub(super) const fn from_real(
        negative: bool,
        raw: &Real<Wide<BITS>>,
        rounding: Option<Rounding>,
        source: Option<&(&Power<'_, Int<BITS, false>>, bool)>,
    ) -> Option<Self> {
        if raw.exponent > BITS as i64 {
            return None;
        }
        // `fine` counts 2^−33 of a unit. Adding one lifts an approximation that is just below a multiple of
        // half a unit onto that multiple.
        let mut fine = raw.floor(33);
        propagate::<Plus>(view_mut(&mut fine), rounding.is_some() as u64);
        let (is_near, has_half) = (view(&fine)[0] as u32 <= 1, view(&fine)[0] >> 32 & 1);
        let mut units = shift::right(&fine, 33, 0);
        // What lies past the whole units, in quarters: 1 and 3 stand for anything but 0 and a half.
        let mut rest = 2 * has_half + 1;
        let Some(rounding) = rounding else {
            return Self::from_checked(Int::from_any_quotient(
                negative,
                &units,
                &rest,
                &4,
                Rounding::HalfAwayFromZero,
            ));
        };
        if is_near
            && matches!(source, Some(&(power, inverted)) if Self::is_in_half_units(power, inverted))
        {
            rest -= 1;
        } else if is_near && has_half == 0 && !is_zero(view(&units)) {
            // A power just beside 1 is below it exactly if it was inverted. No whole power comes that near.
            let may_be_below = match source {
                Some(&(_, inverted)) if Int(resized(view(&units))).equals(&Self::UNIT) => inverted,
                _ => !rounding.goes_away(negative, false, &1, &4),
            };
            if may_be_below {
                propagate::<Minus>(view_mut(&mut units), 1);
                rest = 3;
            }
        }
        Self::from_checked(Int::from_any_quotient(negative, &units, &rest, &4, rounding))
    }

    /// Whether a power is exactly a whole number of half units.
    ///
    /// Write its base as `2^i × 5^j × m`, with `m` prime to ten, and its exponent as `p / q` in lowest terms.
    /// The power is rational only if `q` divides `i` and `j`, and `m` is a `q`th power. Its decimals then end
    /// if `m` is 1 or `p` is positive, and the counts of twos and fives tell where.
    const fn is_in_half_units(power: &Power<'_, Int<BITS, false>>, inverted: bool) -> bool {
        let (x, p, q, is_reciprocal) = match *power {
            // Of these bases only `e` has a method that takes a rounding, and its exponent is not 0 here.
            // Such a power is irrational.
            Power::Of(..) => return false,
            Power::Whole(x, exp) => (x, at_most_2_to_20(exp), 1, inverted),
            Power::General(x, y) => {
                let common = y.gcd(Self::UNIT);
                let is_reciprocal = inverted != x.is_below(&Self::UNIT);
                let (p, q) = (y.wrapping_div(common), Self::UNIT.wrapping_div(common));
                (x, at_most_2_to_20(p.limbs()), at_most_2_to_20(q.limbs()), is_reciprocal)
            }
        };
        let (twos, mut fives) = (x.trailing_zeros(), 0);
        let mut m = x.wrapping_shr(twos);
        loop {
            let (fifth, rest) = m.div_rem(Int::from_limb(5));
            if !rest.is_zero() {
                break;
            }
            (m, fives) = (fifth, fives + 1);
        }
        let (p, scale) = (if is_reciprocal { -p } else { p }, SCALE as i64);
        let (i, j) = (twos as i64 - scale, fives - scale);
        // BPF has no signed division.
        let ends_in_time = i.unsigned_abs() % q as u64 == 0
            && j.unsigned_abs() % q as u64 == 0
            && i.wrapping_mul(p) >= q.wrapping_mul(-scale - 1)
            && j.wrapping_mul(p) >= q.wrapping_mul(-scale);
        ends_in_time && (m.equals(&Int::ONE) || p > 0 && m.nth_root_rem(q as u32).1.is_zero())
    }
}

/// `i`, `j` and the length of `m` are below 2^16, so any greater `p` or `q` gives the same answer.
const fn at_most_2_to_20(x: &[u64]) -> i64 {
    if bits::bit_len(x) <= 20 { x[0] as i64 } else { 1 << 20 }
}
