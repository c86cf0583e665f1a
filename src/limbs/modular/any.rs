//! Powers modulo any number: its odd part and its power of two are taken apart.

use super::{ExponentBits, odd, twos};
use crate::limbs::backend::tuning::{KARATSUBA, PADDING, POWER_TABLE, SHORT_MODULUS_TYPE};
use crate::limbs::backend::{self, NEVER, significant};
use crate::limbs::slice::{copy, trimmed};
use crate::limbs::{add::sub_assign, bits::trailing_zeros, div::long::shifted_remainder};
use crate::limbs::{mul::schoolbook, shift::right_into};
use crate::width::{Concat, Limbs, view, view_mut};

/// Room for a table, for the values and the product beside it, and for Karatsuba's.
type Scratch<L> = Concat<
    [Concat<L, [u64; PADDING]>; POWER_TABLE + if KARATSUBA == NEVER { 2 } else { 7 }],
    [u64; if KARATSUBA == NEVER { 4 } else { 20 }],
>;

/// Replaces any `x` by `x^exponent mod m`, for an `m` above zero. It links only the products that
/// suit `L`.
#[inline(always)]
pub fn pow<L: Limbs>(x: &mut L, exponent: ExponentBits<'_>, m: &L) {
    match () {
        () if const { L::LEN <= 4 } => raise::<1, 4, L>(x, exponent, m),
        () if const { L::LEN <= 8 } => raise::<5, 8, L>(x, exponent, m),
        () => raise::<9, 256, L>(x, exponent, m),
    }
}

/// The same in a program that has moduli of every length. Their code serves a short type too, if it
/// has the short products.
#[cfg(feature = "modexp")]
#[inline(always)]
pub fn pow_of_any_length<L: Limbs>(x: &mut L, exponent: ExponentBits<'_>, m: &L) {
    if const { SHORT_MODULUS_TYPE == 256 } {
        raise::<1, 256, L>(x, exponent, m)
    } else {
        pow(x, exponent, m)
    }
}

/// `L` has at most `TO` limbs, and no code for more is linked. A modulus of fewer than `FROM` takes
/// the longer code.
#[inline(never)]
fn raise<const FROM: usize, const TO: usize, L: Limbs>(
    x: &mut L,
    exponent: ExponentBits<'_>,
    m: &L,
) {
    #[inline(never)]
    fn with_scratch<const FROM: usize, const TO: usize, L: Limbs>(
        x: &mut [u64],
        m: &[u64],
        exponent: ExponentBits<'_>,
    ) {
        let mut scratch = <Scratch<L>>::ZERO;
        by_parts::<FROM, TO>(x, m, exponent, view_mut(&mut scratch));
    }
    if exponent.len > 0 && backend::try_pow_mod(x, exponent, m) {
        return;
    }
    let (x, m) = (view_mut(x), trimmed(view(m)));
    if exponent.len == 0 {
        x.fill(0);
        x[0] = u64::from(!matches!(m, [1]));
    } else if m[0] & 1 == 0 || !odd::short::<FROM, TO>(x, m, exponent) {
        with_scratch::<FROM, TO, L>(x, m, exponent);
    }
}

#[inline(never)]
fn by_parts<const FROM: usize, const TO: usize>(
    x: &mut [u64],
    m: &[u64],
    exponent: ExponentBits<'_>,
    scratch: &mut [u64],
) {
    let bits = trailing_zeros(m);
    let (low, scratch) = scratch.split_at_mut(bits.div_ceil(64) as usize);
    let (mut odd, mut scratch) = (m, scratch);
    if bits > 0 {
        let shifted;
        (shifted, scratch) = scratch.split_at_mut(m.len() - bits as usize / 64);
        right_into(shifted, &m[bits as usize / 64..], 0, bits % 64);
        odd = trimmed(shifted);
        copy(low, x);
        twos::pow(low, bits, exponent, scratch);
    }
    if let [1] = odd {
        x.fill(0);
        return copy(x, low);
    }
    if significant(x) > odd.len() {
        shifted_remainder(x, 0, odd, scratch);
    }
    match () {
        () if odd::short::<FROM, TO>(x, odd, exponent) => {}
        () if const { TO > 4 || TO > SHORT_MODULUS_TYPE } => {
            backend::pow_odd(x, odd, exponent, scratch)
        }
        () => unreachable!(),
    }
    if bits > 0 {
        // Garner's formula: add the multiple of the odd part that makes the low bits right too.
        sub_assign(low, &x[..low.len()]);
        twos::divide(low, odd, bits);
        schoolbook::add_product(x, odd, trimmed(low));
    }
}
