//! Dividing a whole product or a shifted value, in the narrowest type that holds it.

use super::{by_lengths, dispatch::divide};
use crate::limbs::slice::{fits, in_limbs, is_zero, resized};
use crate::limbs::{backend::bit_length, mode::WithRemainder, mul, shift};
use crate::width::{Limbs, view};

/// `a × b / d`, wrapped, its remainder, and whether the quotient was too long.
#[cfg_attr(gint_inline = "always", inline(always))]
#[cfg_attr(gint_inline = "never", inline(never))]
pub const fn div_rem<L: Limbs>(a: &L, b: &L, d: &L) -> (L, L, bool) {
    match if L::LEN >= 4 { mul::if_short(a, b) } else { None } {
        Some(product) => of_one_width(&resized(&product), d),
        None => of_two_widths(&mul::full_width(a, b), d),
    }
}

/// The same for `a × 2^n / d`.
#[inline(always)]
pub const fn shifted_div_rem<L: Limbs>(a: &L, n: u32, d: &L) -> (L, L, bool) {
    let bits = 64 * L::LEN as u32;
    if const { L::LEN > 2 } || n > bits {
        match bit_length(a).saturating_add(n) {
            // The dividend has over twice the width's bits, so no divisor makes the quotient fit.
            len if len > 2 * bits => return (L::ZERO, L::ZERO, !fits(a, 0)),
            len if const { L::LEN > 2 } && len <= bits => {
                return of_one_width(&shift::left(a, n), d);
            }
            _ => {}
        }
    }
    let high = if n < bits { shift::right(a, bits - n, 0) } else { shift::left(a, n - bits) };
    of_two_widths(&[shift::left(a, n), high], d)
}

#[inline(always)]
const fn of_one_width<L: Limbs>(a: &L, d: &L) -> (L, L, bool) {
    let (q, r) = divide::<WithRemainder, _, _>(a, d, None);
    (q, r, false)
}

#[inline(always)]
const fn of_two_widths<L: Limbs>(a: &[L; 2], d: &L) -> (L, L, bool) {
    let (mut q, mut r) = ([L::ZERO; 2], L::ZERO);
    if const { L::LEN <= 2 } {
        (q, r) = divide::<WithRemainder, _, _>(a, d, None);
    } else {
        by_lengths(&mut q, Some(&mut r), a, &in_limbs(*d), None);
    }
    (in_limbs(q[0]), in_limbs(r), !is_zero(view(&q[1])))
}
