//! Powers modulo any number: its odd part and its power of two are taken apart.

use super::ExponentBits;
use super::pow::{odd_modulus, power};
use super::redc::negated_inverse;
use crate::limbs::add::{negate, wrapping};
use crate::limbs::mul::{self, row, schoolbook};
use crate::limbs::slice::{fill, head, head_mut, resized, tail_mut, trimmed};
use crate::limbs::{bits, div, shift};
use crate::width::{Limbs, view, view_mut};

/// `base^exponent mod m`, for `base < m` and an exponent above zero.
pub fn pow<L: Limbs>(base: &L, exponent: ExponentBits<'_>, m: &L) -> L {
    #[cfg(gint_precompile)]
    if crate::limbs::slice::fits(m, 4) {
        let [base, m] = [base, m].map(|x| resized::<[u64; 4]>(view(x)));
        return resized(&super::Params::new(&m).pow::<false>(&base, exponent));
    }
    let twos = bits::trailing_zeros(view(m));
    if twos == 0 {
        return odd_modulus(base, exponent, m);
    }
    let (odd, low) = (shift::right(m, twos, 0), wrapping_pow(base, exponent, twos));
    if bits::length(&odd) == 1 {
        return low;
    }
    // Garner's formula: add the multiple of the odd part that makes the low bits right too.
    let mut power = odd_modulus(&div::remainder(base, &odd), exponent, &odd);
    let factor = quotient(&wrapping::<true, L>(&low, &power), &odd, twos);
    schoolbook::add_product(view_mut(&mut power), trimmed(view(&odd)), trimmed(view(&factor)));
    power
}

/// `a mod 2^bits`.
#[inline]
const fn low_bits<L: Limbs>(mut a: L, bits: u32) -> L {
    if let [partial, rest @ ..] = tail_mut(view_mut(&mut a), bits as usize / 64) {
        *partial &= (1 << (bits % 64)) - 1;
        fill(rest, 0);
    }
    a
}

/// `a / d mod 2^bits`, for an odd `d`. Each limb of it clears one more limb of `d × x − a`.
#[inline]
pub const fn quotient<L: Limbs>(a: &L, d: &L, bits: u32) -> L {
    let (mut x, mut rest, factor) = (L::ZERO, *a, negated_inverse(view(d)[0]));
    let len = bits.div_ceil(64) as usize;
    negate(head_mut(view_mut(&mut rest), len));
    let mut i = 0;
    while i < len {
        let limb = view(&rest)[i].wrapping_mul(factor);
        view_mut(&mut x)[i] = limb;
        row::add_mul(tail_mut(view_mut(&mut rest), i), head(view(d), len - i), limb);
        i += 1;
    }
    low_bits(x, bits)
}

/// `base^exponent mod 2^bits`, for `bits` above zero and below 2^16.
fn wrapping_pow<L: Limbs>(base: &L, mut exponent: ExponentBits<'_>, bits: u32) -> L {
    if view(base)[0] & 1 == 1 {
        // There are 2^(bits − 1) odd values, so each one's order divides that.
        exponent = exponent.low(bits as u64 - 1);
    } else if exponent.len > 16 {
        return L::ZERO;
    }
    let power = match bits.div_ceil(64) as usize {
        _ if exponent.len == 0 => resized(&[1]),
        1 => short_pow::<L, 1>(base, exponent),
        2 if const { L::LEN >= 2 } => short_pow::<L, 2>(base, exponent),
        ..=4 if const { L::LEN > 2 } => short_pow::<L, 4>(base, exponent),
        len @ ..=32 if const { L::LEN > 32 } => long_pow::<L, [u64; 32]>(base, exponent, len),
        len if const { L::LEN > 4 } => long_pow::<L, L>(base, exponent, len),
        _ => unreachable!(),
    };
    low_bits(power, bits)
}

fn short_pow<L: Limbs, const N: usize>(base: &L, exponent: ExponentBits<'_>) -> L {
    let scale = |x: &mut [u64; N], y: Option<&[u64; N]>| *x = mul::low(x, y.unwrap_or(x));
    resized(&power(&resized(view(base)), exponent, scale))
}

/// The power's low `len` limbs, worked out in `W`.
fn long_pow<L: Limbs, W: Limbs>(base: &L, exponent: ExponentBits<'_>, len: usize) -> L {
    let mut scratch = [W::ZERO; 2];
    let (out, doubled) = view_mut(&mut scratch).split_at_mut(len + 1);
    let scale = |x: &mut W, factor: Option<&W>| {
        let x = &mut view_mut(x)[..len];
        out.fill(0);
        if let Some(factor) = factor {
            mul::into::<W>(&mut out[..len], x, &view(factor)[..len]);
        } else {
            // The square of the high half wraps away.
            let (low, high) = x.split_at(len.div_ceil(2));
            schoolbook::square(out, low);
            shift::left_into(doubled, high, 0, 1);
            schoolbook::add_product(&mut out[low.len()..len], low, &doubled[..high.len()]);
        }
        x.copy_from_slice(&out[..len]);
    };
    resized(view(&power(&resized(view(base)), exponent, scale)))
}
