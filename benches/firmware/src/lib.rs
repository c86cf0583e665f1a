//! What the programs share: the way to the emulator, and one algorithm for a multiple of a point.
#![no_std]

#[path = "../../../tests/emulator/signal.rs"]
mod signal;

use signal::{Signal, send};

/// The modulus of an RSA key that was made for these programs.
pub const KEY: &str = include_str!("key.hex");

/// Answers each input that `measure.py` puts in memory. Only `program` is counted.
#[inline(always)]
pub fn serve<const IN: usize, const OUT: usize>(program: fn(&[u8; IN]) -> [u8; OUT]) {
    while send(Signal::Name, &[]) {
        // SAFETY: the emulator has written the input there, and leaves it until the next signal.
        let input = unsafe { &*(0x2000 as *const [u8; IN]) };
        send(Signal::Start, &[]);
        let output = core::hint::black_box(program)(input);
        send(Signal::Stop, &[]);
        send(Signal::Answer, &output);
    }
    send(Signal::Done, &[]);
}

/// Makes a function the program's whole work.
#[macro_export]
macro_rules! program {
    ($function:expr) => {
        #[unsafe(no_mangle)]
        extern "C" fn _start() {
            $crate::serve($function);
        }
    };
}

/// The `i`th 32 bytes.
#[inline(always)]
pub fn piece(input: &[u8], i: usize) -> [u8; 32] {
    input.as_chunks().0[i]
}

/// A point in projective coordinates, with Renes, Costello and Batina's complete formulas.
pub trait Point: Copy {
    const IDENTITY: Self;

    fn generator() -> Self;
    fn add(&self, other: &Self) -> Self;
    fn double(&self) -> Self;
    /// Takes `other` if the two digits are equal, in constant time.
    fn take(&mut self, other: &Self, digits: [u8; 2]);
    fn affine_x(&self) -> [u8; 32];
}

/// The x of k·G, by windows of four bits. Each window reads the whole table.
pub fn public_key<P: Point>(k: &[u8; 32]) -> [u8; 32] {
    let (mut table, generator) = ([P::IDENTITY; 16], P::generator());
    for i in 1..16 {
        table[i] = table[i - 1].add(&generator);
    }
    let mut sum = P::IDENTITY;
    for i in 0..64 {
        let (digit, mut entry) = (k[i / 2] >> (4 - i % 2 * 4) & 15, P::IDENTITY);
        for (j, multiple) in (0..).zip(&table) {
            entry.take(multiple, [digit, j]);
        }
        for _ in 0..4 {
            sum = sum.double();
        }
        sum = sum.add(&entry);
    }
    sum.affine_x()
}

/// The rest of [`Point`], for a `Self([x, y, z])` on gint.
#[macro_export]
macro_rules! coordinates {
    ($x:literal, $y:literal) => {
        const IDENTITY: Self = Self([Fp::ZERO, Fp::ONE, Fp::ZERO]);

        fn generator() -> Self {
            const {
                Self([
                    Secret::new(Mod::new(gint::int!($x))),
                    Secret::new(Mod::new(gint::int!($y))),
                    Fp::ONE,
                ])
            }
        }

        fn take(&mut self, other: &Self, [a, b]: [u8; 2]) {
            gint::ct::CtAssign::ct_assign(
                &mut self.0,
                &other.0,
                gint::ct::Choice::from_u8_eq(a, b),
            );
        }

        fn affine_x(&self) -> [u8; 32] {
            (self.0[0] * self.0[2].inv().unwrap_or(Fp::ZERO)).to_int().to_be_bytes()
        }
    };
}
