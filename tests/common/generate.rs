//! Seeded operands that favour the edges. Uniform limbs almost never reach a long carry or the
//! corrections of a division.
//!
//! `GINT_SEED` replaces the fixed seed, and `GINT_SCALE` multiplies the number of cases.
#![allow(dead_code)]

use num_bigint::BigUint;
use std::vec::Vec;

fn setting<T: std::str::FromStr>(name: &str, default: T) -> T {
    std::env::var(name)
        .map_or(default, |text| text.parse().ok().expect("GINT_SEED and GINT_SCALE are numbers"))
}

/// Runs `property` on `cases` generators.
pub fn for_cases(cases: u32, property: &dyn Fn(&mut Gen)) {
    let seed = setting("GINT_SEED", 1);
    let (cases, mut states) = (f64::from(cases) * setting("GINT_SCALE", 1.0), Gen(seed));
    for case in 0..cases.ceil() as u32 {
        let _named = Case(seed, case);
        property(&mut Gen(states.word()));
    }
}

/// Names its seed and its number if it fails.
struct Case(u64, u32);

impl Drop for Case {
    fn drop(&mut self) {
        if std::thread::panicking() {
            std::eprintln!("case {} failed with GINT_SEED={}", self.1, self.0);
        }
    }
}

/// Says that a test did not run. It goes straight to the stream, which the harness does not capture.
pub fn skipped(what: &str, why: &str) {
    use std::io::Write;
    std::io::stderr().write_all(std::format!("skipped {what}: {why}\n").as_bytes()).unwrap();
}

pub fn number(limbs: &[u64]) -> BigUint {
    BigUint::from_bytes_le(&limbs.iter().flat_map(|limb| limb.to_le_bytes()).collect::<Vec<_>>())
}

/// The low `len` limbs of `x`.
pub fn limbs_of(x: &BigUint, len: usize) -> Vec<u64> {
    let mut limbs = x.to_u64_digits();
    limbs.resize(len, 0);
    limbs
}

/// Expands one word into operands, by SplitMix64.
pub struct Gen(pub u64);

impl Gen {
    pub fn word(&mut self) -> u64 {
        self.0 = self.0.wrapping_add(0x9e37_79b9_7f4a_7c15);
        let x = (self.0 ^ self.0 >> 30).wrapping_mul(0xbf58_476d_1ce4_e5b9);
        let x = (x ^ x >> 27).wrapping_mul(0x94d0_49bb_1331_11eb);
        x ^ x >> 31
    }

    pub fn below(&mut self, bound: usize) -> usize {
        (self.word() % bound as u64) as usize
    }

    pub fn flag(&mut self) -> bool {
        self.below(2) == 0
    }

    pub fn pick<T: Clone>(&mut self, choices: &[T]) -> T {
        choices[self.below(choices.len())].clone()
    }

    pub fn limb(&mut self) -> u64 {
        match self.below(8) {
            0 | 1 => self.word(),
            2 => self.word() >> self.below(64),
            3 => self
                .pick(&[0, 1u64 << 32, 1 << 63])
                .wrapping_add(self.below(5) as u64)
                .wrapping_sub(2),
            _ => self.pick(&[0, 0, 1, 1 << 63, u64::MAX, u64::MAX]),
        }
    }

    /// Exactly `len` limbs: uniform, edges, or runs of one edge.
    pub fn limbs(&mut self, len: usize) -> Vec<u64> {
        let (style, mut limb) = (self.below(4), self.limb());
        let mut next = || {
            match style {
                0 => limb = self.word(),
                1 if self.below(len) > 1 => {}
                _ => limb = self.limb(),
            }
            limb
        };
        (0..len).map(|_| next()).collect()
    }

    /// A number of at most `len` limbs, often fewer.
    pub fn natural(&mut self, len: usize) -> BigUint {
        let one = BigUint::from(1u8);
        let x = match self.below(12) {
            0 => self.below(4).into(),
            1 => (&one << self.below(64 * len)) + self.below(3) - 1u8,
            2 => (&one << (64 * len - self.below(2))) + self.below(4) - 2u8,
            3 => self.limb().into(),
            4..=7 => {
                let shorter = 1 + self.below(len);
                number(&self.limbs(shorter))
            }
            _ => number(&self.limbs(len)),
        };
        x % (one << (64 * len))
    }

    /// `q × d + r` within `len` limbs, with `r` at or near an end of its range.
    pub fn near_multiple(&mut self, d: &BigUint, len: usize) -> BigUint {
        let limit = BigUint::from(1u8) << (64 * len);
        if d.bits() == 0 {
            return self.natural(len);
        }
        let q = self.natural(len) % (&limit / d + 1u8);
        let r = match self.below(4) {
            0 => 0u8.into(),
            1 => d - 1u8,
            2 => d - 1u8 - self.natural(1) % d,
            _ => self.natural(len) % d,
        };
        (q * d + r) % limit
    }

    /// Two numbers of at most `len` limbs that give Euclid's algorithm its rarer work.
    pub fn gcd_operands(&mut self, len: usize) -> (BigUint, BigUint) {
        let (x, y) = match self.below(4) {
            0 => {
                let common = self.natural(len);
                let mut multiple = || (self.natural(len) >> common.bits()) * &common;
                (multiple(), multiple())
            }
            // Built from the last step back, with chosen quotients: all ones, or some very long.
            1 => {
                let (mut x, mut y, ones) = (BigUint::from(self.limb()), BigUint::ZERO, self.flag());
                loop {
                    let next = &x * if ones || self.flag() { 1 } else { self.limb() | 1 } + &y;
                    if !(1..=64 * len as u64).contains(&next.bits()) {
                        break (x, y);
                    }
                    (x, y) = (next, x);
                }
            }
            _ => (self.natural(len), self.natural(len)),
        };
        if self.flag() { (x, y) } else { (y, x) }
    }
}
