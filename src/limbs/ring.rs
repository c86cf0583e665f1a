//! Arithmetic modulo a power of two.

use super::add::negate;
use super::montgomery::negated_inverse;
use super::mul::{self, row, schoolbook};
use super::pow::{Exponent, in_ring};
use super::shift::left_into;
use super::slice::{fill, head, head_mut, resized, tail_mut};
use crate::width::{Limbs, view, view_mut};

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
pub fn pow<L: Limbs>(base: &L, mut exponent: Exponent<'_>, bits: u32) -> L {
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

fn short_pow<L: Limbs, const N: usize>(base: &L, exponent: Exponent<'_>) -> L {
    let scale = |x: &mut [u64; N], y: Option<&[u64; N]>| *x = mul::low(x, y.unwrap_or(x));
    resized(&in_ring(&resized(view(base)), exponent, scale))
}

/// The power's low `len` limbs, worked out in `W`.
fn long_pow<L: Limbs, W: Limbs>(base: &L, exponent: Exponent<'_>, len: usize) -> L {
    let mut scratch = [W::ZERO; 2];
    let step = |x: &mut W, factor: Option<&W>| scale(x, factor, len, view_mut(&mut scratch));
    resized(view(&in_ring(&resized(view(base)), exponent, step)))
}

/// Multiplies the low `len` limbs of `x` by those of `factor`, or with none by themselves.
fn scale<L: Limbs>(x: &mut L, factor: Option<&L>, len: usize, scratch: &mut [u64]) {
    let (x, (out, doubled)) = (&mut view_mut(x)[..len], scratch.split_at_mut(len + 1));
    out.fill(0);
    if let Some(factor) = factor {
        mul::into::<L>(&mut out[..len], x, &view(factor)[..len]);
    } else {
        // The square of the high half wraps away.
        let (low, high) = x.split_at(len.div_ceil(2));
        schoolbook::square(out, low);
        left_into(doubled, high, 0, 1);
        schoolbook::add_product(&mut out[low.len()..len], low, &doubled[..high.len()]);
    }
    x.copy_from_slice(&out[..len]);
}
