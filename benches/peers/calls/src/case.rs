//! Seeded operands of the sizes that programs hold. They are `const`, so an emulator need not make
//! them.

use core::fmt;

/// The least and the most bits of a first operand, and of the others.
#[derive(Clone, Copy)]
pub struct Size {
    pub name: &'static str,
    first: [u64; 2],
    other: [u64; 2],
}

pub const SIZES: [Size; 3] = [
    Size { name: "word", first: [8, 63], other: [4, 40] },
    Size { name: "balance", first: [50, 100], other: [40, 80] },
    Size { name: "wide", first: [160, 255], other: [64, 160] },
];

/// Raw values with 18 decimals: prices from 0.02 to 40,000, and balances to 10^12 and to 10^20, each
/// by a price or a rate.
pub const MONEY_SIZES: [Size; 3] = [
    Size { name: "price", first: [55, 75], other: [55, 72] },
    Size { name: "balance", first: [60, 100], other: [55, 72] },
    Size { name: "supply", first: [100, 126], other: [55, 72] },
];

/// The amounts in a program: of a token with 6 decimals, of one with 18, and of one with a huge supply.
pub const PROGRAM_SIZES: [Size; 3] = [
    Size { name: "small", first: [36, 56], other: [64, 64] },
    Size { name: "typical", first: [64, 88], other: [64, 64] },
    Size { name: "large", first: [88, 108], other: [64, 64] },
];

/// ASCII text or bytes, with no allocation.
#[derive(Clone, Copy)]
pub struct Text {
    bytes: [u8; 88],
    len: usize,
}

impl Text {
    pub const EMPTY: Self = Self { bytes: [0; 88], len: 0 };

    #[inline(always)]
    pub fn as_bytes(&self) -> &[u8] {
        &self.bytes[..self.len]
    }

    #[inline(always)]
    pub fn as_str(&self) -> &str {
        // SAFETY: only digits and whole `str`s go into one that is read as text.
        unsafe { core::str::from_utf8_unchecked(self.as_bytes()) }
    }

    #[inline(always)]
    pub fn clear(&mut self) {
        self.len = 0;
    }

    #[inline(always)]
    fn append(&mut self, bytes: &[u8]) {
        self.bytes[self.len..self.len + bytes.len()].copy_from_slice(bytes);
        self.len += bytes.len();
    }

    const fn prepend(&mut self, byte: u8) {
        let mut i = self.len;
        while i > 0 {
            self.bytes[i] = self.bytes[i - 1];
            i -= 1;
        }
        (self.bytes[0], self.len) = (byte, self.len + 1);
    }

    /// The digits of `x`, with a point before the last `decimals`. In radix 256 they are bytes.
    const fn of(mut x: [u64; 4], radix: u128, decimals: usize) -> Self {
        let mut text = Self::EMPTY;
        while x[0] | x[1] | x[2] | x[3] != 0 || text.len < decimals + 1 + (decimals > 0) as usize {
            let (mut i, mut rest) = (4, 0);
            while i > 0 {
                i -= 1;
                rest = rest << 64 | x[i] as u128;
                (x[i], rest) = ((rest / radix) as u64, rest % radix);
            }
            text.prepend(if radix > 16 { rest as u8 } else { b"0123456789abcdef"[rest as usize] });
            if text.len == decimals {
                text.prepend(b'.');
            }
        }
        text
    }
}

impl fmt::Write for Text {
    #[inline]
    fn write_str(&mut self, text: &str) -> fmt::Result {
        self.append(text.as_bytes());
        Ok(())
    }
}

#[cfg(feature = "host")]
impl std::io::Write for Text {
    #[inline]
    fn write(&mut self, bytes: &[u8]) -> std::io::Result<usize> {
        self.append(bytes);
        Ok(bytes.len())
    }

    fn flush(&mut self) -> std::io::Result<()> {
        Ok(())
    }
}

/// The operands of one call. A row uses those that it needs.
#[derive(Clone, Copy)]
pub struct Case {
    pub a: [u64; 4],
    pub b: [u64; 4],
    pub c: [u64; 4],
    /// Below 256.
    pub n: u32,
    /// The signs that `a` and `b` take in a signed row.
    pub negative: [bool; 2],
    /// `a` in several forms. The amount has 18 decimals, and the bytes are big-endian and trimmed.
    pub decimal: Text,
    pub hex: Text,
    pub amount: Text,
    pub bytes: Text,
}

/// SplitMix64.
pub const fn split_mix(state: &mut u64) -> u64 {
    *state = state.wrapping_add(0x9e37_79b9_7f4a_7c15);
    let x = (*state ^ *state >> 30).wrapping_mul(0xbf58_476d_1ce4_e5b9);
    let x = (x ^ x >> 27).wrapping_mul(0x94d0_49bb_1331_11eb);
    x ^ x >> 31
}

/// A number whose length in bits is uniform over the range.
const fn number(state: &mut u64, [least, most]: [u64; 2]) -> [u64; 4] {
    let top = least + split_mix(state) % (most - least + 1) - 1;
    let mut x = [0; 4];
    let mut i = 0;
    while i < top as usize / 64 {
        x[i] = split_mix(state);
        i += 1;
    }
    x[i] = (split_mix(state) | 1 << 63) >> (63 - top % 64);
    x
}

impl Case {
    pub const fn new(size: Size, index: u64) -> Self {
        let state = &mut split_mix(&mut (index ^ size.first[0] << 32));
        let a = number(state, size.first);
        Self {
            a,
            b: number(state, size.other),
            c: number(state, size.other),
            n: split_mix(state) as u8 as u32,
            negative: [split_mix(state) & 1 == 1, split_mix(state) & 1 == 1],
            decimal: Text::of(a, 10, 0),
            hex: Text::of(a, 16, 0),
            amount: Text::of(a, 10, 18),
            bytes: Text::of(a, 256, 0),
        }
    }

    /// A price in cents, as a float.
    pub fn price(&self) -> f64 {
        (self.a[0] % 10_000_000) as f64 / 100.0
    }

    /// A whole float near `a`.
    pub fn float(&self) -> f64 {
        self.a.iter().rev().fold(0.0, |x, &limb| x * (1u128 << 64) as f64 + limb as f64)
    }

    /// `a` and `b` with their signs, in two's complement.
    pub fn signed(&self) -> [[u64; 4]; 2] {
        [(self.a, self.negative[0]), (self.b, self.negative[1])].map(|(mut x, negative)| {
            let mut borrow = false;
            for limb in x.iter_mut().filter(|_| negative) {
                (*limb, borrow) = 0u64.borrowing_sub(*limb, borrow);
            }
            x
        })
    }
}
