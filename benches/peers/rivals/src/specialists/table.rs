//! Rows, their operands, and the entries that race in them.

use crate::entry::{Answer, Entry};
use crate::operands::Random;

/// Big-endian operands: `a` and `b` are below `modulus`, and as long.
#[derive(Clone)]
pub struct Case {
    pub a: Vec<u8>,
    pub b: Vec<u8>,
    pub exponent: Vec<u8>,
    pub modulus: Vec<u8>,
}

impl Case {
    /// Seeded cases. The exponent is random and of `exponent` bytes, or for 0, 65537. The modulus fills
    /// its bytes, and has so many factors of two.
    pub fn all(bytes: usize, exponent: usize, twos: usize) -> Vec<Self> {
        let mut random = Random::new();
        let mut number = |len: usize| Vec::from_iter((0..len).map(|_| random.up_to(256) as u8));
        let case = |_| {
            let [mut a, mut b, mut modulus] = [(); 3].map(|()| number(bytes));
            (a[0], b[0], modulus[0]) = (a[0] >> 4, b[0] >> 4, modulus[0] | 0x80);
            modulus[bytes - twos / 8..].fill(0);
            let last = &mut modulus[bytes - 1 - twos / 8];
            *last = (*last | 1) << (twos % 8);
            let exponent = if exponent == 0 { vec![1, 0, 1] } else { number(exponent) };
            Self { a, b, exponent, modulus }
        };
        (0..(4096 / bytes / (1 + exponent / 16)).clamp(2, 256)).map(case).collect()
    }
}

/// `pow_mod`'s rows at one width: each name, and its cases.
pub fn each_power(bits: usize) -> [(String, Vec<Case>); 3] {
    [("odd", bits / 8, 0), ("even", bits / 8, 3), ("65537", 0, 0)]
        .map(|(kind, len, twos)| (format!("pow_mod {bits} {kind}"), Case::all(bits / 8, len, twos)))
}

pub fn modexp_rows() -> impl Iterator<Item = (String, Vec<Case>)> {
    let sizes =
        [8, 16, 24, 32, 40, 48, 56, 64, 72, 88, 96, 104, 128, 136, 160, 256, 264, 512, 1024];
    sizes.into_iter().flat_map(|bytes| {
        let kinds = [("odd", 0), ("even", 3), ("half twos", 4 * bytes)];
        kinds.into_iter().flat_map(move |(kind, twos)| {
            [("65537", 0), ("long", bytes.clamp(32, 128))].map(|(name, len)| {
                (format!("modexp {bytes} bytes, {kind}, {name}"), Case::all(bytes, len, twos))
            })
        })
    })
}

/// A chain of steps, each of which feeds the next.
#[inline(always)]
pub fn chain<T: Copy>(steps: usize, &[mut x, y]: &[T; 2], step: impl Fn(T, &T) -> T) -> T {
    for _ in 0..std::hint::black_box(steps) {
        x = step(x, &y);
    }
    x
}

/// Each row that holds one of the `words`, with its entries in the order in which they came.
pub struct Table {
    pub words: Vec<String>,
    pub rows: Vec<(String, Vec<Entry>)>,
}

impl Table {
    pub fn wants(&self, row: &str) -> bool {
        self.words.is_empty() || self.words.iter().any(|word| row.contains(word))
    }

    /// `answer` gives the result's big-endian bytes.
    pub fn add<I: Clone + 'static, S: 'static, O>(
        &mut self,
        [row, library]: [&str; 2],
        inputs: impl Iterator<Item = I>,
        state: S,
        op: impl Fn(&I, &mut S) -> O + 'static,
        answer: impl Fn(O, &S) -> Vec<u8>,
    ) {
        if self.wants(row) {
            let hex = |bytes: Vec<u8>| bytes.iter().map(|byte| format!("{byte:02x}")).collect();
            let answer = |out, state: &S| Answer::Text(hex(answer(out, state)));
            self.push(
                row,
                Entry::new(String::leak(library.into()), inputs.collect(), state, op, answer),
            );
        }
    }

    pub fn push(&mut self, row: &str, entry: Entry) {
        match self.rows.iter_mut().find(|(name, _)| name == row) {
            Some((_, entries)) => entries.push(entry),
            None => self.rows.push((row.into(), vec![entry])),
        }
    }

    /// An entry whose operands are `a` and `b`, of so many bytes.
    pub fn pairs<T: Clone + 'static, O>(
        &mut self,
        names: [&str; 2],
        bytes: usize,
        from: impl Fn(&[u8]) -> T,
        op: impl Fn(&[T; 2]) -> O + 'static,
        answer: impl Fn(O) -> Vec<u8>,
    ) {
        let inputs = Case::all(bytes, 0, 0).into_iter().map(|case| [from(&case.a), from(&case.b)]);
        self.add(names, inputs, (), move |x, ()| op(x), |out, ()| answer(out));
    }
}

/// A row of single sums of unrelated values, as a transform or a curve formula makes them.
#[macro_export]
macro_rules! unrelated_sums {
    ($table:ident, $field:expr, $library:literal, $bytes:expr, $from:expr, $to:expr) => {
        let row = format!("{} add, unrelated values", $field);
        $table.pairs([&row, $library], $bytes, $from, |[x, y]| *x + y, $to);
    };
}

/// A field's rows, for values of so many bytes. Each step takes `x` and `&y`.
#[macro_export]
macro_rules! field_rows {
    ($table:ident, $field:expr, $library:literal, $bytes:expr, $from:expr, $to:expr;
        $($name:literal $steps:literal: $step:expr;)+) => {$(
        let row = format!("{} {}", $field, $name);
        $table.pairs([&row, $library], $bytes, $from, |x| $crate::specialists::chain($steps, x, $step), $to);
    )+};
}
