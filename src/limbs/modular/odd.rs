//! Powers modulo an odd number that is known only at run time. `x` is at least as long as `m`, which has no zero
//! limb on top, and the exponent is above zero.

use super::pow::{Run, power};
use super::redc::negated_inverse;
use super::way::{Way, by_way};
use super::{ExponentBits, Params, Ring, slices, words};
use crate::limbs::add::sub_assign;
use crate::limbs::arch::Multiplier;
use crate::limbs::div::long::shifted_remainder;
use crate::limbs::slice::{copy, is_zero, resized};
use crate::limbs::target::{COMPACT, OPTIMIZED, SMALL_STACK};
use crate::width::{Limbs, view, view_mut};

/// The most limbs by which a modulus is padded.
pub const PADDING: usize = if Multiplier::HAS_TILES && !SMALL_STACK { 7 } else { 0 };

/// The way of [`long`].
const WAY: Way = Way::public::<[u64; 256]>();

/// Whether short moduli have products of their own, in a type of up to `TO` limbs. On words a type of more than four
/// leaves all lengths to [`long`].
pub const fn has_short<const TO: usize>() -> bool {
    OPTIMIZED && !COMPACT && !(matches!(WAY, Way::Words) && TO > 4)
}

/// Raises `x` if the modulus is so short that it has a product of its own, and returns whether it has. Only the
/// products of `FROM` to `TO` limbs are linked.
#[inline]
pub fn short<const FROM: usize, const TO: usize>(
    x: &mut [u64],
    m: &[u64],
    exponent: ExponentBits<'_>,
) -> bool {
    if const { !has_short::<TO>() } {
        return false;
    }
    match m.len() {
        len if !is_zero(&x[len..]) => return false,
        #[cfg(gint_avx512)]
        len if TO > 4 && super::vectors::suit(len).is_some() => return false,
        1 if const { FROM <= 1 } => in_type::<[u64; 1]>(x, m, exponent),
        2 if const { FROM <= 2 } => in_type::<[u64; 2]>(x, m, exponent),
        3 if const { FROM <= 3 } => in_type::<[u64; 3]>(x, m, exponent),
        4 if const { FROM <= 4 } => in_type::<[u64; 4]>(x, m, exponent),
        ..=6 if const { FROM <= 6 && TO > 4 } => in_type::<[u64; 6]>(x, m, exponent),
        7..=8 if const { FROM <= 8 && TO > 6 && !Multiplier::HAS_TILES } => {
            in_type::<[u64; 8]>(x, m, exponent)
        }
        _ => return false,
    }
    true
}

#[inline(never)]
pub(super) fn in_type<L: Limbs>(x: &mut [u64], m: &[u64], exponent: ExponentBits<'_>) {
    let ring = Params::<L>::montgomery(&resized(m));
    let mut form: L = resized(x);
    if const { L::LEN <= 2 } {
        form = ring.enter(&form);
    } else {
        shifted_remainder(view_mut(&mut form), 64 * L::LEN, m, view_mut(&mut [L::ZERO; 4]));
    }
    let power = ring.pow::<false>(&form, exponent);
    copy(x, view(&ring.product::<false>(&power, &resized(&[1]))));
}

/// The length that is quickest for a modulus of `len` limbs.
fn best_length(len: usize) -> usize {
    // A limb's product takes about a seventh longer outside whole tiles.
    let padded = len.next_multiple_of(8);
    if PADDING > 0 && (len == 7 || 7 * padded * padded <= 8 * len * len) { padded } else { len }
}

/// Raises `x`, whatever its length. `scratch` has room for five padded values or more, and all that is left is a table.
pub fn long(x: &mut [u64], m: &[u64], exponent: ExponentBits<'_>, scratch: &mut [u64]) {
    let (n, inverse) = (best_length(m.len()), negated_inverse(m[0]));
    shifted_remainder(x, 64 * n, m, scratch);
    if PADDING == 0 {
        raise(&mut x[..n], m, inverse, exponent, scratch);
        return leave(x, m);
    }
    scratch[..2 * n].fill(0);
    let (padded, scratch) = scratch.split_at_mut(n);
    let (form, scratch) = scratch.split_at_mut(n);
    copy(padded, m);
    copy(form, x);
    raise(form, padded, inverse, exponent, scratch);
    copy(x, form);
    leave(x, m);
}

/// Replaces a form by its power, divided by `R`.
///
/// On slices, values stay below `R` but not always below `m`, which leaves one cheap correction for each product
/// (Gueron, "Efficient software implementations of modular exponentiation", 2012).
#[inline(always)]
fn raise(
    form: &mut [u64],
    m: &[u64],
    inverse: u64,
    exponent: ExponentBits<'_>,
    scratch: &mut [u64],
) {
    let n = m.len();
    let (t, scratch) = scratch.split_at_mut(2 * n + usize::from(matches!(WAY, Way::Words)));
    let (room, table) = scratch.split_at_mut(if SMALL_STACK { 0 } else { 2 * n + 16 });
    let mut scale = |x: &mut [u64], run: Run<'_>| {
        run.each(|factor| {
            by_way!(WAY, Words => return words::mul_in(t, x, factor, m, inverse), _ => ());
            if SMALL_STACK {
                t.fill(0);
                slices::product::<false>(t, x, factor);
            } else {
                slices::split_product(t, x, factor, room);
            }
            if slices::reduce::<false>(x, t, m, inverse) != 0 {
                sub_assign(x, m);
            }
        });
    };
    power(form, exponent, table, &mut scale);
    table[..n].fill(0);
    table[0] = 1;
    scale(form, Run::times(&table[..n]));
}

/// Finishes a power that has been divided by `R`, and so is at most `m`.
pub(super) fn leave(x: &mut [u64], m: &[u64]) {
    if x.iter().zip(m).all(|(a, b)| a == b) {
        x.fill(0);
    }
}
