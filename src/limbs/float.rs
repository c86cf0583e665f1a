//! The limbs that a float stands for, and the top bits that make one.

use super::shift;
use super::slice::{above, head, is_zero, resized, tail};
use super::word::{funnel_left, mask, min};
use crate::limbs::backend::{skips, top_index};
use crate::width::{Limbs, view};

/// The float of a magnitude, where a test for one limb saves time and that is all it has.
#[inline(always)]
pub const fn of_limb<L: Limbs>(a: &L) -> Option<f64> {
    if skips(above(a, 1)) { Some(view(a)[0] as f64) } else { None }
}

/// 2^exponent, for an exponent from −1022 to 1024. The last is infinite.
#[inline(always)]
pub const fn power_of_two(exponent: i32) -> f64 {
    f64::from_bits(((exponent + 1023) as u64) << 52)
}

/// `mantissa × 2^(exponent − 64)`, truncated, where a test saves time and finds it from 1 to below
/// half the range.
#[inline(always)]
pub fn in_range<L: Limbs>(mantissa: u64, exponent: i32) -> Option<L> {
    if L::LEN <= 2 || !(1..64 * L::LEN as i32).contains(&exponent) {
        return None;
    }
    let (whole, up) = (mantissa >> (64 - exponent.min(64)), exponent.max(64) as u32 - 64);
    Some(if up == 0 { resized(&[whole]) } else { shift::placed(whole, up) })
}

/// A magnitude as `(mantissa, exponent)`, rounded to odd. The mantissa has 63 bits, so that the
/// processor's signed conversion rounds it as it would the whole number.
#[inline(always)]
pub const fn top_bits<L: Limbs>(a: &L) -> (i64, i32) {
    let limbs = view(a);
    if L::LEN > 16 && (limbs[L::LEN - 1] != 0 || !is_zero(tail(limbs, 16))) {
        // Past every float, only the exponent matters.
        return (1 << 62, 1024 - 62);
    }
    let len = 1 + if const { L::LEN <= 8 } {
        top_index(a)
    } else if limbs[min(L::LEN, 16) - 1] == 0 && is_zero(tail(head(limbs, min(L::LEN, 16)), 4)) {
        top_index(&resized::<[u64; 4]>(limbs))
    } else if const { L::LEN <= 16 } {
        top_index(a)
    } else {
        top_index(&resized::<[u64; 16]>(limbs))
    };
    if limbs[len - 1] == 0 {
        return (0, 0);
    }
    let (high, low) = (limbs[len - 1], limbs[len.saturating_sub(2)] & mask(len > 1));
    let shift = high.leading_zeros();
    let top = funnel_left(low, high, shift);
    // The lower limbs matter only if no bit under the rounding bit is set yet.
    let mut sticky = top & 0x3ff | low << shift != 0;
    if len & mask(!sticky) as usize > 2 {
        sticky = !is_zero(head(limbs, len - 2));
    }
    ((top >> 1 | sticky as u64) as i64, len as i32 * 64 - shift as i32 - 63)
}
