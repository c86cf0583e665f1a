//! Powers modulo an odd number that is known only at run time. `x` is at least as long as `m`, which has no zero
//! limb on top, and the exponent is above zero.

use super::pow::{Run, power};
use super::redc::{self, negated_inverse};
use super::{ExponentBits, Params, Ring};
use crate::limbs::add::{add_assign, sub_assign};
use crate::limbs::arch::Multiplier;
use crate::limbs::div::long::shifted_remainder;
use crate::limbs::mul::{karatsuba, on_kernel};
use crate::limbs::slice::{copy, is_zero, resized};
use crate::limbs::target::{COMPACT, HALF_WORDS, OPTIMIZED, SMALL_STACK};
use crate::limbs::thresholds::{KARATSUBA, KARATSUBA_SQUARE};
use crate::width::{Limbs, view, view_mut};

/// The most limbs by which a modulus is padded.
pub const PADDING: usize = if Multiplier::HAS_TILES && !SMALL_STACK { 7 } else { 0 };

/// Whether short moduli have products of their own. Only a type that is `LONG` has more than four limbs, and on a
/// 32-bit processor it leaves all lengths to [`long`].
pub const fn has_short<const LONG: bool>() -> bool {
    OPTIMIZED && !COMPACT && !(HALF_WORDS && LONG)
}

/// Raises `x` if the modulus is so short that it has a product of its own, and returns whether it has.
#[inline]
pub fn short<const LONG: bool>(x: &mut [u64], m: &[u64], exponent: ExponentBits<'_>) -> bool {
    if const { !has_short::<LONG>() } {
        return false;
    }
    match m.len() {
        len if !is_zero(&x[len..]) => return false,
        #[cfg(gint_avx512)]
        len if LONG && super::vectors::suit(len).is_some() => return false,
        1 => in_type::<[u64; 1]>(x, m, exponent),
        2 => in_type::<[u64; 2]>(x, m, exponent),
        3 => in_type::<[u64; 3]>(x, m, exponent),
        4 => in_type::<[u64; 4]>(x, m, exponent),
        5..=6 if LONG => in_type::<[u64; 6]>(x, m, exponent),
        7..=8 if const { LONG && !Multiplier::HAS_TILES } => in_type::<[u64; 8]>(x, m, exponent),
        _ => return false,
    }
    true
}

/// Montgomery's reduction over all of `L`.
struct Whole<L> {
    m: L,
    inverse: u64,
}

impl<L: Limbs> Ring<L> for Whole<L> {
    #[inline(always)]
    fn params(&self) -> Params<L> {
        let spare_bit = view(&self.m)[L::LEN - 1] >> 63 == 0;
        Params { inverse: self.inverse, spare_bit, ..Params::whole(&self.m) }
    }
}

#[inline(never)]
pub(super) fn in_type<L: Limbs>(x: &mut [u64], m: &[u64], exponent: ExponentBits<'_>) {
    let ring = Whole::<L> { m: resized(m), inverse: negated_inverse(m[0]) };
    let mut form: L = resized(x);
    if const { L::LEN <= 2 } {
        form = ring.params().enter(&form);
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
///
/// Values stay below `R` but not always below `m`, which leaves one cheap correction for each product
/// (Gueron, "Efficient software implementations of modular exponentiation", 2012).
pub fn long(x: &mut [u64], m: &[u64], exponent: ExponentBits<'_>, scratch: &mut [u64]) {
    let (n, inverse) = (best_length(m.len()), negated_inverse(m[0]));
    shifted_remainder(x, 64 * n, m, scratch);
    scratch[..2 * n].fill(0);
    let ((padded, scratch), room) =
        (scratch.split_at_mut(n), if SMALL_STACK { 0 } else { 2 * n + 16 });
    let (form, scratch) = scratch.split_at_mut(n);
    let (t, scratch) = scratch.split_at_mut(2 * n);
    let (room, table) = scratch.split_at_mut(room);
    copy(padded, m);
    copy(form, x);
    let cpu = Multiplier::detect().filter(|_| n >= Multiplier::SHORTEST_STRIP);
    let mut scale = |x: &mut [u64], run: Run<'_>| {
        run.each(|factor| {
            if product(cpu, x, factor, (padded, inverse), t, room) {
                sub_assign(x, padded);
            }
        });
    };
    power(form, exponent, table, &mut scale);
    table[..n].fill(0);
    table[0] = 1;
    scale(form, Run::times(&table[..n]));
    leave(x, form, m);
}

/// Replaces `x` by a value below `R + m` that is `x × factor / R` modulo `m`, and returns its carry.
#[inline(always)]
fn product(
    cpu: Option<Multiplier>,
    x: &mut [u64],
    factor: Option<&[u64]>,
    (m, inverse): (&[u64], u64),
    t: &mut [u64],
    room: &mut [u64],
) -> bool {
    const NEVER: usize = usize::MAX;
    if HALF_WORDS {
        return super::rows::product::<false>(x, factor, m, inverse, t) != 0;
    }
    if let Some(cpu) = cpu {
        on_kernel::split(cpu, t, x, factor, room);
        return cpu.reduce(x, t, m, inverse) != 0;
    }
    match factor {
        Some(y) => {
            karatsuba::product::<{ if SMALL_STACK { NEVER } else { KARATSUBA } }>(t, x, y, room)
        }
        None => {
            karatsuba::square::<{ if SMALL_STACK { NEVER } else { KARATSUBA_SQUARE } }>(t, x, room)
        }
    }
    redc::clear_rows::<false>(t, m, inverse);
    let (carries, high) = t.split_at(m.len());
    x.copy_from_slice(high);
    add_assign(x, carries)
}

/// Writes a power that has been divided by `R`, and so is at most `m`.
pub(super) fn leave(x: &mut [u64], power: &[u64], m: &[u64]) {
    x.fill(0);
    if !power.iter().zip(m).all(|(a, b)| a == b) {
        copy(x, power);
    }
}
