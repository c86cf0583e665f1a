//! The portable twin of each processor-specific kernel.

use crate::limbs::modular::{ExponentBits, Params};
use crate::limbs::slice::{above, from_u128, in_limbs, resized, to_u128};
use crate::limbs::target::{HALF_WORDS, unrolled};
use crate::limbs::{div, mul};
use crate::width::{Limbs, view};

pub use crate::limbs::add::wrapping as add_or_sub;

pub use crate::limbs::cmp::less;
pub use crate::limbs::mul::full as mul_full;

/// Stands for a processor's steps of a Montgomery product, on a target that has none. No value of it exists.
#[allow(dead_code, reason = "x86-64 has its own")]
#[derive(Clone, Copy)]
pub struct Kernel<L>(core::convert::Infallible, L);

#[allow(dead_code, reason = "x86-64 has its own")]
impl<L: Limbs> Kernel<L> {
    pub const POSSIBLE: bool = false;
    pub const IN_ROWS: bool = false;
    pub const SELECTS: bool = false;

    #[inline(always)]
    pub fn detect(_: usize) -> Option<Self> {
        None
    }

    pub fn product(self, _: &L, _: Option<&L>) -> [L; 2] {
        match self.0 {}
    }

    pub fn sum_of_products(self, _: &[[&L; 2]]) -> [L; 2] {
        match self.0 {}
    }

    pub fn reduce(self, _: [L; 2], _: &[u64], _: u64) -> (L, u64) {
        match self.0 {}
    }

    pub fn difference_or(_: &L, _: Option<u64>, _: &[u64], _: &L) -> L {
        unreachable!()
    }
}

#[allow(dead_code, reason = "x86-64 has its own")]
#[inline(always)]
pub fn long_power<L: Limbs>(_: &Params<L>, _: &L, _: ExponentBits<'_>) -> Option<L> {
    None
}

/// `a × b`, wrapped.
#[inline(always)]
pub fn mul_low<L: Limbs>(a: &L, b: &L) -> L {
    #[inline(never)]
    fn called<L: Limbs>(a: &L, b: &L) -> L {
        mul::low(a, b)
    }
    if !cfg!(gint_products = "called") || L::LEN <= 2 {
        return mul::low(a, b);
    }
    match if L::LEN <= 4 { mul::if_short(a, b) } else { None } {
        Some(product) => resized(&product),
        None => in_limbs(called(&in_limbs(*a), &in_limbs(*b))),
    }
}

/// The quotient, or the remainder if `REM`.
#[inline(always)]
pub fn divide<const REM: bool, L: Limbs>(a: &L, d: &L, known: div::Known<'_, L>) -> L {
    #[inline(never)]
    fn pairs<const REM: bool>(a: u128, d: u128) -> u128 {
        let (q, r) = div::short::pairs(a, d);
        if REM { r } else { q }
    }
    #[cfg_attr(not(gint_products = "called"), inline(always))]
    #[cfg_attr(gint_products = "called", inline(never))]
    fn any<const REM: bool, L: Limbs>(a: &L, d: &L) -> L {
        if REM { div::remainder(a, d) } else { div::quotient(a, d) }
    }
    // In a contract each case is a call, as inline its steps would add to the caller's WebAssembly locals. The
    // choice among the cases takes none, so it stays here.
    if known.is_some() {
        if REM {
            div::divide::<true, L, L>(a, d, known).1
        } else {
            div::divide::<false, L, L>(a, d, known).0
        }
    } else if const { !cfg!(gint_products = "called") || L::LEN > 4 } {
        any::<REM, L>(a, d)
    } else if above(d, 2) != 0 {
        in_limbs(any::<REM, L>(&in_limbs(*a), &in_limbs(*d)))
    } else if above(a, 2) == 0 {
        from_u128(pairs::<REM>(to_u128(a), to_u128(d)))
    } else {
        let (q, r) = div::small::divide::<REM>(resized(view(a)), resized(view(d)));
        if REM { from_u128(r) } else { resized(&q) }
    }
}

/// The quotient and the remainder, for a divisor of one limb.
#[allow(dead_code, reason = "on x86-64 only the tests use it")]
#[inline(always)]
pub fn divide_by_limb<L: Limbs>(a: &L, d: u64) -> (L, u64) {
    if let Some((q, r)) = div::if_short(a, &d) {
        return (from_u128(q), r as u64);
    }
    if const { !unrolled::<L>(4) } {
        return div::div_rem(a, &d);
    }
    // Inline, a constant divisor's case and reciprocal are constants too.
    let (q, r) = div::small::by_limb(&resized(view(a)), d);
    (resized(&q), r)
}

/// The 16 hexadecimal digits of a limb, where `ten` is `b'a'` or `b'A'`.
#[allow(dead_code, reason = "on x86-64 only the tests use it")]
#[inline]
pub fn hex_digits(limb: u64, ten: u8) -> [u8; 16] {
    let [high, low] = [(limb >> 32) as u32, limb as u32].map(|half| eight_hex_digits(half, ten));
    crate::limbs::word::join(high, low).to_le_bytes()
}

/// The same for half a limb, the first digit in the low byte.
#[inline(always)]
pub fn eight_hex_digits(half: u32, ten: u8) -> u64 {
    let x = (half as u64 >> 16) | (half as u64 & 0xffff) << 32;
    let x = (x >> 8 | x << 16) & 0x00ff_00ff_00ff_00ff;
    let x = (x >> 4 | x << 8) & 0x0f0f_0f0f_0f0f_0f0f;
    let letters = (x + 0x0606_0606_0606_0606) >> 4 & 0x0101_0101_0101_0101;
    x + 0x3030_3030_3030_3030 + letters.wrapping_mul(u64::from(ten - b'9' - 1))
}

/// The digits of each lane of 32 bits, whose values are below 10^4. Each line splits every lane in
/// two, dividing by a product and a shift that are exact for it.
#[inline(always)]
fn lane_digits(x: u64) -> u64 {
    let high = x.wrapping_mul(5243) >> 19 & 0x0000_007f_0000_007f;
    let x = high | x.wrapping_sub(high * 100) << 16;
    let high = x.wrapping_mul(103) >> 10 & 0x000f_000f_000f_000f;
    high | x.wrapping_sub(high * 10) << 8 | 0x3030_3030_3030_3030
}

/// The four digits of a value below 10^4, the first in the low byte.
#[inline(always)]
pub fn four_digits(value: u32) -> u32 {
    lane_digits(value as u64 & 0x3fff) as u32
}

/// The same for eight.
#[inline(always)]
pub fn eight_digits(value: u32) -> u64 {
    let (high, low) = (value / 10_000, value % 10_000);
    if !HALF_WORDS {
        lane_digits(high as u64 | (low as u64) << 32)
    } else {
        four_digits(high) as u64 | (four_digits(low) as u64) << 32
    }
}

/// The 16 decimal digits of a value below 10^16.
#[allow(dead_code, reason = "on x86-64 only the tests use it")]
#[inline]
pub fn decimal_digits(value: u64) -> [u8; 16] {
    let (high, low) = ((value / 100_000_000) as u32, (value % 100_000_000) as u32);
    crate::limbs::word::join(eight_digits(high), eight_digits(low)).to_le_bytes()
}
