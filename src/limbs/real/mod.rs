//! Positive binary floating-point numbers of any precision, for exponentials and logarithms.
//!
//! With `p` bits of precision, a *unit* is a relative error of `2^(1 − p)`. Every operation
//! truncates, and so adds less than one. `Decimal`'s results come within 2^−32 of their last place
//! for these reasons.
//!
//! 1. The work is to as many bits as the result has, and 36 more. If the result turns out longer
//!    than was assumed, it is worked out again at that length.
//! 2. The series of `exp` and `ln` have only positive terms, so nothing cancels, and their errors
//!    just add.
//! 3. `exp` halves its argument, sums fewer than 512 terms, and squares back. Each squaring doubles
//!    the error, so it gets one more bit. `series::len_for` adds these up.
//! 4. A power multiplies its base's error by the exponent, so it gets the bits of the exponent too.

pub mod series;
#[cfg(test)]
mod tests;

use super::slice::{head, head_mut, resized, tail, tail_mut, trimmed};
use super::{bits, div, mul, shift};
use crate::limbs::backend::COMPACT;
use crate::width::{Limbs, copy_exact, view, view_mut};

/// `2^FAR` overflows every type, and `2^−FAR` is 0 at every scale.
const FAR: i64 = 1 << 16;

/// `0.mantissa × 2^exponent`. The mantissa is the low `len` limbs, and its top bit is set.
#[derive(Clone, Copy)]
pub struct Real<W> {
    mantissa: W,
    len: usize,
    pub exponent: i64,
}

impl<W: Limbs> Real<W> {
    /// `a × 2^exponent` in `len` limbs, for an `a` above zero.
    pub const fn new(a: &[u64], exponent: i64, len: usize) -> Self {
        let a = trimmed(a);
        let (zeros, cut) = (a[a.len() - 1].leading_zeros(), a.len().saturating_sub(len));
        let mut mantissa = W::ZERO;
        let out = tail_mut(view_mut(&mut mantissa), len.saturating_sub(a.len()));
        shift::left_into(out, tail(a, cut), if cut > 0 { a[cut - 1] } else { 0 }, zeros);
        Self { mantissa, len, exponent: exponent + bits_of(a.len()) - zeros as i64 }
    }

    /// `a / b` in `len` limbs, for integers above zero, to three units.
    pub const fn ratio(a: &[u64], b: &[u64], len: usize) -> Self {
        Self::new(a, 0, len).over(&Self::new(b, 0, len))
    }

    /// The mantissa without zero limbs at the bottom, which a short integer has many of.
    const fn digits(&self) -> &[u64] {
        let all = head(view(&self.mantissa), self.len);
        tail(all, bits::trailing_zeros(all) as usize / 64)
    }

    pub const fn times(&self, other: &Self) -> Self {
        let (a, b, mut product) = (self.digits(), other.digits(), [W::ZERO; 2]);
        let product = head_mut(view_mut(&mut product), a.len() + b.len());
        mul::into::<W>(product, a, b);
        Self::new(product, self.exponent + other.exponent - bits_of(product.len()), self.len)
    }

    pub const fn over(&self, other: &Self) -> Self {
        let (d, mut dividend) = (other.digits(), [W::ZERO; 2]);
        let top = head_mut(tail_mut(view_mut(&mut dividend), d.len()), self.len);
        copy_exact(top, head(view(&self.mantissa), self.len));
        let quotient = div::quotient::<_, W>(&dividend, &resized(d));
        let exponent = self.exponent - other.exponent - bits_of(self.len);
        Self::new(head(view(&quotient), self.len + 1), exponent, self.len)
    }

    /// `self` to a power above zero. The error is less than `exp` times that of `self` and two
    /// units. It may stop at a lower power that is already beyond `2^±FAR`.
    pub const fn pow(&self, exp: &[u64]) -> Self {
        let mut i = bits::bit_len(exp) - 1;
        match self.len {
            _ if COMPACT || i >= 32 => {}
            2 => return self.short_pow::<2>(exp[0]),
            3 => return self.short_pow::<3>(exp[0]),
            _ => {}
        }
        let mut power = *self;
        while i > 0 && power.exponent.abs() <= FAR {
            i -= 1;
            power = power.times(&power);
            if bits::window(exp, i) & 1 == 1 {
                power = power.times(self);
            }
        }
        power
    }

    /// The same steps, to the same bits, on a mantissa that stays in registers.
    const fn short_pow<const N: usize>(&self, exp: u64) -> Self {
        let base: [u64; N] = resized(view(&self.mantissa));
        let (mut power, mut i) = ((base, self.exponent), exp.ilog2());
        while i > 0 {
            i -= 1;
            power = top_half(mul::square(&power.0), power.1 + power.1);
            if exp >> i & 1 == 1 {
                power = top_half(mul::full_width(&power.0, &base), power.1 + self.exponent);
            }
        }
        Self { mantissa: resized(&power.0), len: N, exponent: power.1 }
    }

    /// `⌊self × 2^shift⌋`, which must fit the mantissa's length.
    pub const fn floor(&self, shift: i64) -> W {
        let dropped = bits_of(self.len) - self.exponent - shift;
        assert!(dropped >= 0);
        if dropped >= bits_of(self.len) {
            return W::ZERO;
        }
        shift::right(&self.mantissa, dropped as u32, 0)
    }
}

/// The mantissa and the exponent of a product of two mantissas, which has at most one leading zero.
#[inline(always)]
const fn top_half<const N: usize>([low, high]: [[u64; N]; 2], exponent: i64) -> ([u64; N], i64) {
    let (zeros, mut top) = ((!high[N - 1] >> 63) as u32, [0; N]);
    shift::left_into(&mut top, &high, low[N - 1], zeros);
    (top, exponent - zeros as i64)
}

const fn bits_of(len: usize) -> i64 {
    (len as i64) << 6
}
