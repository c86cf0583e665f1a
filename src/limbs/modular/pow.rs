//! Powers to a public exponent, by a sliding window (Menezes, van Oorschot and Vanstone, "Handbook of
//! Applied Cryptography", algorithm 14.85).

use super::{ExponentBits, Params};
use crate::limbs::arch::{self, Kernel};
use crate::limbs::slice::{resized, significant};
use crate::limbs::target::{COMPACT, SMALL_STACK};
use crate::width::{Limbs, view};

/// The most odd powers kept. Firmware has little stack to spend on them.
const TABLE: usize = if SMALL_STACK { 4 } else { 16 };

/// A wider window saves products, and costs twice the table.
#[inline]
const fn window_width(bits: u64) -> u64 {
    match bits {
        0..=20 => 1,
        _ if bits <= 64 || SMALL_STACK => 3,
        65..=240 => 4,
        _ => 5,
    }
}

/// The body of [`power`]. It is a macro so that a `const fn`, which cannot call a closure, can share it.
macro_rules! power {
    ($base:ident, $exponent:ident, |$x:ident, $factor:ident| $scale:expr) => {{
        let (width, mut table, mut x) = (window_width($exponent.len), [*$base; TABLE], *$base);
        // Entry `i` is the power `2i + 1`.
        let mut i = 0;
        while width > 1 && i < 1 << (width - 1) {
            let (before, after) = table.split_at_mut(i);
            if let Some(previous) = before.last() {
                after[0] = *previous;
            }
            let ($x, $factor) = if i == 0 { (&mut x, None) } else { (&mut after[0], Some(&x)) };
            $scale;
            i += 1;
        }
        let Some((mut position, first)) = $exponent.window($exponent.len, width) else {
            unreachable!()
        };
        let mut x = table[first / 2];
        while position > 0 {
            let next = $exponent.window(position, width);
            while position > if let Some((start, _)) = next { start } else { 0 } {
                let ($x, $factor) = (&mut x, None);
                $scale;
                position -= 1;
            }
            if let Some((_, value)) = next {
                let ($x, $factor) = (&mut x, Some(&table[value / 2]));
                $scale;
            }
        }
        x
    }};
}

/// `base` to an exponent above zero. `scale` multiplies a value in place by a factor, or with none by itself.
#[inline(always)]
pub fn power<T: Copy>(
    base: &T,
    exponent: ExponentBits<'_>,
    mut scale: impl FnMut(&mut T, Option<&T>),
) -> T {
    power!(base, exponent, |x, factor| scale(x, factor))
}

impl<L: Limbs> Params<L> {
    /// A form to a public exponent above zero.
    #[cfg_attr(not(gint_operators = "free"), inline(always))]
    pub fn pow<const SECRET: bool>(&self, base: &L, exponent: ExponentBits<'_>) -> L {
        match self.kernel() {
            Some(kernel) => power!(base, exponent, |x, factor| *x =
                self.mul_on::<SECRET>(Some(kernel), x, factor)),
            None if Kernel::<L>::POSSIBLE => {
                power!(base, exponent, |x, factor| *x = self.mul_on::<SECRET>(None, x, factor))
            }
            None => power!(base, exponent, |x, factor| *x = self.mul::<SECRET>(x, factor)),
        }
    }

    /// The same, inline, so that a constant exponent leaves only its products. `other` takes 0 and long ones.
    #[cfg_attr(gint_operators = "forced", inline(always))]
    pub fn short_pow<const SECRET: bool>(
        &self,
        base: &L,
        exponent: &[u64],
        other: impl FnOnce(ExponentBits<'_>) -> L,
    ) -> L {
        let (bits, mut x) = (ExponentBits::new(exponent), *base);
        if bits.len == 0 || window_width(bits.len) > 1 {
            return other(bits);
        }
        for i in (0..bits.len - 1).rev() {
            x = self.mul::<SECRET>(&x, None);
            if exponent[0] >> i & 1 == 1 {
                x = self.mul::<SECRET>(&x, Some(base));
            }
        }
        x
    }

    /// [`pow`](Self::pow) with no kernel.
    pub const fn const_pow(&self, base: &L, exponent: ExponentBits<'_>) -> L {
        power!(base, exponent, |x, factor| *x = self.const_mul(x, factor))
    }
}

/// `base^exponent mod m`, for an odd `m > base` and an exponent above zero, in the narrowest type that holds `m`.
pub fn odd_modulus<L: Limbs>(base: &L, exponent: ExponentBits<'_>, m: &L) -> L {
    macro_rules! narrowest {
        ($($n:literal)*) => {
            match significant(view(m)) {
                $(..=$n if const { L::LEN > $n && (!COMPACT || $n > 8) } => {
                    resized(&in_type::<[u64; $n]>(&resized(view(base)), exponent, &resized(view(m))))
                })*
                _ => in_type(base, exponent, m),
            }
        };
    }
    narrowest!(1 2 3 4 5 6 7 8 32)
}

fn in_type<L: Limbs>(base: &L, exponent: ExponentBits<'_>, m: &L) -> L {
    let params = Params::montgomery(m);
    match arch::long_power(&params, base, exponent) {
        Some(power) => power,
        None => params.leave(&params.pow::<false>(&params.enter(base), exponent)),
    }
}
