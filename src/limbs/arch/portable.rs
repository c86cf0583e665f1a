//! The portable twin of each processor-specific kernel.

use crate::limbs::target::HALF_WORDS;
use crate::width::Limbs;

pub use crate::limbs::cmp::less;
pub use crate::limbs::ct::difference_or;

/// Stands for a processor's products, on a target that has none. No value of it exists.
#[derive(Clone, Copy)]
pub enum Multiplier {}

impl Multiplier {
    pub const HAS_ROWS: bool = false;
    pub const HAS_TILES: bool = false;
    pub const SHORTEST_STRIP: usize = usize::MAX;

    #[inline(always)]
    pub fn detect() -> Option<Self> {
        None
    }

    pub fn rows<L: Limbs>(self, _: &L, _: Option<&L>) -> [L; 2] {
        match self {}
    }

    pub fn sum_of_rows<L: Limbs>(self, _: &[[&L; 2]]) -> [L; 2] {
        match self {}
    }

    pub fn reduce_rows<L: Limbs>(self, _: &[L; 2], _: &[u64], _: u64) -> (L, u64) {
        match self {}
    }

    pub fn tiled_product(self, _: &mut [u64], _: &[u64], _: &[u64]) {}

    pub fn product(self, _: &mut [u64], _: &[u64], _: Option<&[u64]>) {}

    pub fn reduce(self, _: &mut [u64], _: &mut [u64], _: &[u64], _: u64) -> u64 {
        match self {}
    }
}

/// Whether [`difference_or`] is so quick that public values take it too.
pub const SELECTS: bool = false;

/// The 16 hexadecimal digits of a limb, where `ten` is `b'a'` or `b'A'`.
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
#[inline]
pub fn decimal_digits(value: u64) -> [u8; 16] {
    let (high, low) = ((value / 100_000_000) as u32, (value % 100_000_000) as u32);
    crate::limbs::word::join(eight_digits(high), eight_digits(low)).to_le_bytes()
}
