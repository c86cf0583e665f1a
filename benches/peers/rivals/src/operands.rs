//! The rows, and the seeded operands that all libraries share.

use num_bigint::BigUint;

pub const WIDTHS: [usize; 5] = [128, 256, 512, 1024, 4096];

/// How long a divisor is.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum By {
    Bits32,
    Bits64,
    Half,
    LimbLess,
    Full,
    Mixed,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Row {
    Add,
    Sub,
    Mul,
    WideningMul,
    CheckedMul,
    Compare,
    Shl,
    Shr,
    Div(By),
    SignedDiv,
    Print(u32),
    Parse(u32),
    ToF64,
    MulMod,
    PowMod,
    InvMod,
    Gcd,
    Isqrt,
    Rem,
    CheckedDiv,
    OneDivisor(By),
    Swap,
    Ecdsa,
}

/// The rows that make up the geometric mean.
pub const ROWS: [(&str, Row); 25] = [
    ("add", Row::Add),
    ("sub", Row::Sub),
    ("mul", Row::Mul),
    ("widening_mul", Row::WideningMul),
    ("checked_mul", Row::CheckedMul),
    ("compare", Row::Compare),
    ("shl", Row::Shl),
    ("shr", Row::Shr),
    ("div by 32 bits", Row::Div(By::Bits32)),
    ("div by 64 bits", Row::Div(By::Bits64)),
    ("div by half the width", Row::Div(By::Half)),
    ("div by a limb less", Row::Div(By::LimbLess)),
    ("div by the full width", Row::Div(By::Full)),
    ("div of mixed lengths", Row::Div(By::Mixed)),
    ("signed div", Row::SignedDiv),
    ("print decimal", Row::Print(10)),
    ("print hex", Row::Print(16)),
    ("parse decimal", Row::Parse(10)),
    ("parse hex", Row::Parse(16)),
    ("to_f64", Row::ToF64),
    ("mul_mod", Row::MulMod),
    ("pow_mod", Row::PowMod),
    ("inv_mod", Row::InvMod),
    ("gcd", Row::Gcd),
    ("isqrt", Row::Isqrt),
];

/// Further rows, shown apart. In a `Divisor` row the only peer is gint's own `/`.
pub const EXTRA_ROWS: [(&str, Row); 6] = [
    ("rem by half the width", Row::Rem),
    ("checked_div by half the width", Row::CheckedDiv),
    ("Divisor of 64 bits", Row::OneDivisor(By::Bits64)),
    ("Divisor of half the width", Row::OneDivisor(By::Half)),
    ("swap quote", Row::Swap),
    ("secp256k1 verification", Row::Ecdsa),
];

/// The operands of one call, as little-endian limbs. A row uses those that it needs.
pub struct Case {
    pub a: Vec<u64>,
    pub b: Vec<u64>,
    pub modulus: Vec<u64>,
    pub shift: u32,
    pub text: String,
}

pub struct Data {
    pub row: Row,
    pub bits: usize,
    pub cases: Vec<Case>,
}

/// A 128-bit multiplicative generator.
pub struct Random(u128);

impl Default for Random {
    fn default() -> Self {
        Self::new()
    }
}

impl Random {
    pub fn new() -> Self {
        Self(0x243f_6a88_85a3_08d3_1319_8a2e_0370_7345)
    }

    fn word(&mut self) -> u64 {
        self.0 = self.0.wrapping_mul(0xda94_2042_e4dd_58b5);
        (self.0 >> 64) as u64
    }

    /// From 1 to `most`.
    pub fn up_to(&mut self, most: usize) -> usize {
        1 + self.word() as usize % most
    }

    /// Uniform among the values below 2^bits, with 1 in place of 0.
    fn below(&mut self, bits: usize) -> BigUint {
        let bytes: Vec<u8> =
            (0..bits.div_ceil(64)).flat_map(|_| self.word().to_le_bytes()).collect();
        (BigUint::from_bytes_le(&bytes) >> (8 * bytes.len() - bits)).max(1u8.into())
    }

    fn divisor(&mut self, by: By, bits: usize) -> BigUint {
        let length = match by {
            By::Bits32 => 32,
            By::Bits64 => 64,
            By::Half => bits / 2,
            By::LimbLess => bits - 64,
            By::Full => bits,
            By::Mixed => self.up_to(bits),
        };
        self.below(length)
    }

    /// The two's complement of a value of either sign.
    fn signed(&mut self, magnitude_bits: usize, bits: usize) -> BigUint {
        let magnitude = self.below(magnitude_bits);
        if self.word() & 1 == 0 { magnitude } else { (BigUint::from(1u8) << bits) - magnitude }
    }

    fn case(&mut self, row: Row, bits: usize) -> Case {
        let (a, b, modulus) =
            (self.below(bits), self.below(bits), self.below(bits) | BigUint::from(1u8));
        let length = self.up_to(bits - 1);
        let (a, b) = match row {
            Row::CheckedMul => (self.below(length), self.below(bits - length)),
            Row::Div(By::Mixed) => {
                let other = self.divisor(By::Mixed, bits);
                let one = self.divisor(By::Mixed, bits);
                (one.clone().max(other.clone()), one.min(other))
            }
            Row::Div(by) | Row::OneDivisor(by) => (a, self.divisor(by, bits)),
            Row::Rem | Row::CheckedDiv => (a, self.divisor(By::Half, bits)),
            Row::SignedDiv => (self.signed(bits - 1, bits), self.signed(length, bits)),
            Row::MulMod | Row::InvMod => (a % &modulus, b % &modulus),
            Row::PowMod => (a % &modulus, b),
            // Reserves and an amount of a token with 18 decimals.
            Row::Swap => (self.below(96), self.below(96)),
            _ => (a, b),
        };
        let text = match row {
            Row::Parse(radix) => a.to_str_radix(radix),
            Row::Swap => self.below(80).to_string(),
            _ => String::new(),
        };
        let limbs =
            |x: BigUint| x.iter_u64_digits().chain(std::iter::repeat(0)).take(bits / 64).collect();
        Case {
            a: limbs(a),
            b: limbs(b),
            modulus: limbs(modulus),
            shift: self.up_to(bits) as u32 - 1,
            text,
        }
    }
}

impl Data {
    /// Thousands of cases, so that no branch can be learned; fewer only where a single call takes
    /// hundreds of branches of its own.
    pub fn new(row: Row, bits: usize) -> Self {
        let count = match row {
            Row::PowMod => ((1 << 25) / (bits * bits)).max(4),
            Row::Gcd | Row::InvMod | Row::Isqrt | Row::MulMod | Row::Print(10) if bits > 1024 => {
                256
            }
            Row::Ecdsa => 32,
            _ if bits > 512 => 2048,

            _ => 4096,
        };
        let mut random = Random::new();
        Self { row, bits, cases: (0..count).map(|_| random.case(row, bits)).collect() }
    }
}
