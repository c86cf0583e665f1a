//! Reads quickly text that is all digits of radix 2, 8, 10 or 16. It declines any other.

use crate::limbs::backend::tuning::{DENSE, DIGITS};
use crate::limbs::backend::{read_decimal, read_hex};
use crate::limbs::slice::{head_mut, part, resized, tail};
use crate::limbs::slice::{set_low, tail_mut};
use crate::limbs::{add::carrying, mode::Plus, mul, mul::by_limb, ten, word::mul_add};
use crate::limbs::{backend::load_partial, load::eight_bytes, word::funnel_left};
use crate::width::{Limbs, require, view_mut};

/// `limbs = limbs × scale + value`, where `len` limbs are in use. Returns whether that fits.
#[inline(always)]
pub const fn append(limbs: &mut [u64], len: &mut usize, scale: u64, value: u64) -> bool {
    require!(*len <= limbs.len());
    let carry = by_limb::mul_1(head_mut(limbs, *len), scale, value);
    if *len >= limbs.len() {
        return carry == 0;
    }
    limbs[*len] = carry;
    *len += (carry != 0) as usize;
    true
}

/// The value of `digits`, if they are all digits of a quick radix and it fits.
#[inline(always)]
pub const fn plain<L: Limbs>(digits: &[u8], radix: u8) -> Option<L> {
    match radix {
        10 if DIGITS > 1 => decimal(digits),
        16 if DIGITS > 1 => hexadecimal(digits),
        2 | 8 if DIGITS > 1 => by_bits(digits, radix.ilog2()),
        _ => None,
    }
}

/// Digits of one bit or of three, packed eight at a time.
#[inline]
const fn by_bits<L: Limbs>(mut digits: &[u8], width: u32) -> Option<L> {
    const ONES: u64 = u64::MAX / 255;
    let (mut out, mut at, mut bad) = (L::ZERO, 0, 0);
    while !digits.is_empty() {
        let (rest, last) = digits.split_at(digits.len().saturating_sub(8));
        let text = if last.len() == 8 { eight_bytes(last, 0) } else { load_partial(last) };
        // The lowest digit is then in the low byte.
        let x = text.swap_bytes() ^ (ONES * b'0' as u64) >> (64 - 8 * last.len());
        bad |= x & !((ONES << width) - ONES);
        let x = (x | x >> (8 - width)) & 0x00ff_00ff_00ff_00ff;
        let x = (x | x >> (16 - 2 * width)) & 0x0000_ffff_0000_ffff;
        let x = (x | x >> (32 - 4 * width)) & 0xffff_ffff;
        let (limbs, i, high) = (view_mut(&mut out), at / 64, funnel_left(x, 0, at as u32 % 64));
        if i >= L::LEN || i + 1 == L::LEN && high != 0 {
            return None;
        }
        limbs[i] |= x << (at % 64);
        set_low(tail_mut(limbs, i + 1), high);
        (digits, at) = (rest, at + 8 * width as usize);
    }
    if bad == 0 { Some(out) } else { None }
}

/// An amount in units of `10^−decimals`, if `text` is digits with at most one point among them and
/// no more than `decimals` after it, and it fits.
#[inline(always)]
pub const fn plain_amount<L: Limbs>(text: &[u8], decimals: u32) -> Option<L> {
    let mut point = 0;
    while point < text.len() && text[point] != b'.' {
        point += 1;
    }
    let (whole, fraction) = text.split_at(point);
    if DIGITS == 1 || whole.is_empty() || fraction.len() == 1 {
        return None;
    }
    if L::LEN > 2 && decimals <= 19 && whole.len() <= 32 {
        return short_amount(whole, fraction, decimals);
    }
    let Some(whole) = scaled::<L>(whole, decimals) else { return None };
    let [_, fraction @ ..] = fraction else { return Some(whole) };
    if fraction.len() as u64 > decimals as u64 {
        return None;
    }
    let Some(fraction) = scaled(fraction, decimals - fraction.len() as u32) else { return None };
    match carrying::<Plus, L>(&whole, &fraction, false) {
        (sum, false) => Some(sum),
        _ => None,
    }
}

/// The same where the whole part fits two limbs and the unit one, so that nothing can overflow
/// three.
#[inline(always)]
const fn short_amount<L: Limbs>(whole: &[u8], fraction: &[u8], decimals: u32) -> Option<L> {
    let mut units = 0;
    if let [_, digits @ ..] = fraction {
        let Some(zeros) = (decimals as usize).checked_sub(digits.len()) else { return None };
        let Some(value) = decimal::<u64>(digits) else { return None };
        units = mul_add(value, ten::in_limb(zeros as u32), 0);
    }
    let Some(mut limbs) = decimal::<[u64; 2]>(whole) else { return None };
    let top = by_limb::mul_1(&mut limbs, ten::in_limb(decimals), units);
    Some(resized(&[limbs[0], limbs[1], top]))
}

/// `digits × 10^zeros`.
#[inline]
const fn scaled<L: Limbs>(digits: &[u8], zeros: u32) -> Option<L> {
    let (Some(value), Some(power)) = (decimal::<L>(digits), ten::power(zeros)) else { return None };
    match mul::checked(&value, &power) {
        (product, false) => Some(product),
        _ => None,
    }
}

#[cfg_attr(gint_optimized, inline(always))]
const fn decimal<L: Limbs>(digits: &[u8]) -> Option<L> {
    let (mut out, mut bad, front) = (L::ZERO, 0, (digits.len() - 1) % DIGITS + 1);
    let (limbs, mut rest) = (view_mut(&mut out), tail(digits, front));
    let mut len = if const { L::LEN <= DENSE } { L::LEN } else { 1 };
    limbs[0] = read_decimal(digits, front, &mut bad);
    while rest.len() >= DIGITS {
        let value = read_decimal(rest, DIGITS, &mut bad);
        if !append(limbs, &mut len, const { 10u64.pow(DIGITS as u32) }, value) {
            return None;
        }
        rest = tail(rest, DIGITS);
    }
    if bad == 0 { Some(out) } else { None }
}

#[inline]
const fn hexadecimal<L: Limbs>(digits: &[u8]) -> Option<L> {
    let (mut out, mut bad, whole) = (L::ZERO, 0, (digits.len() - 1) / 16);
    if whole >= L::LEN {
        return None;
    }
    let (limbs, mut i, mut end) = (view_mut(&mut out), 0, digits.len());
    while i < whole {
        require!(16 <= end && end <= digits.len());
        end -= 16;
        limbs[i] = read_hex(part(digits, end, 16), 16, &mut bad);
        i += 1;
    }
    limbs[whole] = read_hex(digits, digits.len() - 16 * whole, &mut bad);
    if bad == 0 { Some(out) } else { None }
}
