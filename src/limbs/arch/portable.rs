//! The portable twin of each processor-specific kernel.

use crate::limbs::div::prepared::Prepared;
use crate::limbs::div::{self};
use crate::width::Limbs;

pub use crate::limbs::add::{negate_if, wrapping as add_or_sub};

pub use crate::limbs::mul::{full as mul_full, low as mul_low};
pub use crate::limbs::pow::odd_modulus as pow_odd_modulus;
pub use crate::limbs::shift::{left as shift_left, right as shift_right};

/// The quotient, or the remainder if `REM`.
#[inline]
pub fn divide<const REM: bool, L: Limbs>(a: &L, d: &L) -> L {
    if REM { div::div_rem(a, d).1 } else { div::quotient(a, d) }
}

/// The same, for a prepared divisor.
#[inline]
pub fn divide_prepared<const REM: bool, L: Limbs>(a: &L, d: &Prepared<L>) -> L {
    if REM { d.div_rem(a).1 } else { d.quotient(a) }
}

/// The 16 hexadecimal digits of a limb, where `ten` is `b'a'` or `b'A'`.
#[allow(dead_code, reason = "on x86-64 only the tests use it")]
#[inline]
pub fn hex_digits(limb: u64, ten: u8) -> [u8; 16] {
    let eight = |half: u64| {
        let x = (half | half << 16) & 0x0000_ffff_0000_ffff;
        let x = (x | x << 8) & 0x00ff_00ff_00ff_00ff;
        let x = (x | x << 4) & 0x0f0f_0f0f_0f0f_0f0f;
        let letters = (x + 0x0606_0606_0606_0606) >> 4 & 0x0101_0101_0101_0101;
        x + 0x3030_3030_3030_3030 + letters * u64::from(ten - b'9' - 1)
    };
    crate::limbs::word::join(eight(limb & 0xffff_ffff), eight(limb >> 32)).to_be_bytes()
}

/// The 16 decimal digits of a value below 10^16.
#[allow(dead_code, reason = "on x86-64 only the tests use it")]
#[inline]
pub fn decimal_digits(value: u64) -> [u8; 16] {
    // Each line splits every lane in two, dividing by a product and a shift that are exact for it.
    let eight = |x: u64| {
        let x = (x / 10_000) | ((x % 10_000) << 32);
        let high = (x * 5243) >> 19 & 0x0000_007f_0000_007f;
        let x = high | (x - high * 100) << 16;
        let high = (x * 103) >> 10 & 0x000f_000f_000f_000f;
        high | (x - high * 10) << 8 | 0x3030_3030_3030_3030
    };
    crate::limbs::word::join(eight(value / 100_000_000), eight(value % 100_000_000)).to_le_bytes()
}
