//! Seeded operands, and the list of every library's entries.

use num_bigint::{BigInt, BigUint};
use race::{Answer, Entry};
use std::any::type_name;
use std::fmt::Debug;
use std::rc::Rc;

/// Small values have 8 to 63 bits. Full ones have nearly all those of their type, and divisors half.
pub const SIZES: [&str; 2] = ["small", "full"];

/// The calls of a pass; and the columns of one, and their length. No predictor learns so many values.
const CALLS: usize = 1024;
const COLUMNS: usize = 32;
const LENGTH: usize = 1024;

/// The type that a row is about: its name, the bits of a full value, and whether it has a sign.
#[derive(Clone, Copy)]
pub struct Kind(pub &'static str, pub u32, pub bool);

/// The operands of one call. A row takes those that it needs.
#[derive(Clone, Copy)]
pub struct Input<T> {
    /// `a` is no smaller than `b`, and both have any sign. Their sum fits.
    pub a: T,
    pub b: T,
    /// Their product fits.
    pub factors: (T, T),
    /// The magnitudes of `a` and `b`, and an odd modulus.
    pub positive: (T, T, T),
    /// A base of up to 12 bits, and an exponent for which its power fits.
    pub power: (T, u32),
    /// Below the width.
    pub n: u32,
    /// Above 1.
    pub word: u64,
}

/// What a call gives in a library that lacks it.
#[derive(Debug)]
pub struct Absent;

/// A result that differs between libraries, such as a hash.
#[derive(Default)]
pub struct Unchecked<T>(pub T);

impl<T> Debug for Unchecked<T> {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        f.write_str("unchecked")
    }
}

/// One library's way of doing one row. `entry` takes the index of a size.
pub struct Row {
    pub kind: &'static str,
    pub call: &'static str,
    pub entry: Box<dyn Fn(usize) -> Entry>,
}

pub struct Library<'a, T> {
    pub name: &'static str,
    kind: Kind,
    inputs: Rc<[Vec<Input<T>>; 2]>,
    rows: &'a mut Vec<Row>,
}

pub fn in_radix(x: impl Debug, radix: u32) -> String {
    format!("{x:?}").parse::<BigInt>().unwrap().to_str_radix(radix)
}

fn answer(result: &dyn Debug) -> Answer {
    // A decimal may keep zeros at its end.
    let text = format!("{result:?}");
    Answer::Text(if text.contains('.') {
        text.trim_end_matches('0').trim_end_matches('.').into()
    } else {
        text
    })
}

fn input<T>(
    random: &mut fastrand::Rng,
    Kind(_, bits, signed): Kind,
    size: usize,
    of: fn(&BigInt) -> T,
) -> Input<T> {
    let (most, n, word) = (bits - 2, random.u32(..bits), (random.u64(..) >> random.u32(1..56)) | 2);
    let mut number = |small, full| {
        let len = random.u32(if size == 0 { small } else { full });
        let bytes = Vec::from_iter((0..64).map(|_| random.u8(..)));
        let x = BigInt::from(
            BigUint::from_bytes_le(&bytes) >> (513 - len) | BigUint::from(1u8) << (len - 1),
        );
        (if signed && random.bool() { -&x } else { x.clone() }, x)
    };
    let (first, second) =
        (number(8..=63, most - 8..=most), number(4..=40, most / 2 - 24..=most / 2));
    let (a, b) = if first.1 < second.1 { (second, first) } else { (first, second) };
    let factor = number(8..=63, most / 2 - 8..=most / 2).0;
    let (modulus, base) = (number(40..=63, most..=most).1 | BigInt::from(1), number(2..=6, 2..=12));
    let exponent = n % (if size == 0 { 63 } else { most } / base.1.bits() as u32 + 1);
    let factors = (of(&factor), of(&(&b.0 % (BigInt::from(1) << (most / 2)))));
    let positive = (of(&a.1), of(&b.1), of(&modulus));
    Input { a: of(&a.0), b: of(&b.0), factors, positive, power: (of(&base.0), exponent), n, word }
}

impl<'a, T: Copy + 'static> Library<'a, T> {
    pub fn new(
        rows: &'a mut Vec<Row>,
        name: &'static str,
        kind: Kind,
        of: fn(&BigInt) -> T,
    ) -> Self {
        let mut random = fastrand::Rng::with_seed(1);
        let inputs = [0, 1]
            .map(|size| Vec::from_iter((0..4 * CALLS).map(|_| input(&mut random, kind, size, of))));
        Self { name, kind, inputs: Rc::new(inputs), rows }
    }

    fn add<I: Clone + 'static, S: Default + 'static, O: Debug + 'static>(
        &mut self,
        call: &'static str,
        inputs: Box<dyn Fn(usize) -> Vec<I>>,
        op: impl Fn(&I, &mut S) -> O + Copy + 'static,
        shown: fn(O, &S) -> Answer,
    ) {
        let name = self.name;
        if type_name::<O>() != type_name::<Absent>() {
            let entry =
                Box::new(move |size| Entry::new(name, inputs(size), S::default(), op, shown));
            self.rows.push(Row { kind: self.kind.0, call, entry });
        }
    }

    fn prepared<I: 'static>(&self, prepare: fn(&Input<T>) -> I) -> Box<dyn Fn(usize) -> Vec<I>> {
        let inputs = self.inputs.clone();
        Box::new(move |size| inputs[size][..CALLS].iter().map(prepare).collect())
    }

    /// A call on what `prepare` makes of each input beforehand.
    pub fn row<I: Clone + 'static, O: Debug + 'static>(
        &mut self,
        call: &'static str,
        prepare: fn(&Input<T>) -> I,
        op: impl Fn(&I) -> O + Copy + 'static,
    ) {
        self.add(
            call,
            self.prepared(prepare),
            move |input, (): &mut ()| op(input),
            |x, ()| answer(&x),
        );
    }

    /// A call that writes to a buffer that has the room.
    pub fn writer<B: Default + Debug + 'static>(
        &mut self,
        call: &'static str,
        op: impl Fn(&T, &mut B) + Copy + 'static,
    ) {
        self.add(call, self.prepared(|x| x.a), op, |(), buffer| answer(buffer));
    }

    /// Work on a whole column of what `pick` takes from inputs that are drawn at random.
    pub fn column<I: 'static, O: Debug + 'static>(
        &mut self,
        call: &'static str,
        pick: fn(&Input<T>) -> I,
        op: impl Fn(&[I]) -> O + Copy + 'static,
    ) {
        let columns = self.columns(pick);
        self.add(
            call,
            columns,
            move |column: &Rc<[I]>, (): &mut ()| op(column),
            |x, ()| answer(&x),
        );
    }

    fn columns<I: 'static>(&self, pick: fn(&Input<T>) -> I) -> Box<dyn Fn(usize) -> Vec<Rc<[I]>>> {
        let inputs = self.inputs.clone();
        Box::new(move |size| {
            let mut random = fastrand::Rng::with_seed(2);
            let mut value = || pick(&inputs[size][random.usize(..4 * CALLS)]);
            (0..COLUMNS).map(|_| (0..LENGTH).map(|_| value()).collect()).collect()
        })
    }
}

/// Adds a row for each expression.
#[macro_export]
macro_rules! rows {
    ($t:ident.$how:ident, $prepare:expr, |$input:pat_param| { $($call:literal => $body:expr,)* }) => {
        $($t.$how($call, $prepare, |$input| $body);)*
    };
}

/// Adds a row for each method, if the type `T` has it: its own method hides the fallback.
#[macro_export]
macro_rules! methods {
    ($t:ident, $prepare:expr, |$input:pat_param| $receiver:ident $arguments:tt: $($method:ident)*) => {
        $($crate::methods!(@ $t, $prepare, $input, $receiver, $method $arguments);)*
    };
    (@ $t:ident, $prepare:expr, $input:pat_param, $receiver:ident, $method:ident ($($argument:ident),*)) => {{
        #[allow(unused, clippy::wrong_self_convention)]
        trait Fallback {
            fn $method(&self, $($argument: impl Sized),*) -> Absent {
                Absent
            }
        }
        impl Fallback for T {}
        #[allow(unstable_name_collisions)]
        $t.row(stringify!($method), $prepare, |$input| $receiver.$method($($argument),*));
    }};
}

impl Kind {
    pub const U128: Self = Self("U128", 128, false);
    pub const I128: Self = Self("I128", 128, true);
    pub const U256: Self = Self("U256", 256, false);
    pub const I256: Self = Self("I256", 256, true);
    pub const U512: Self = Self("U512", 512, false);
    pub const DECIMAL: Self = Self("Decimal", 80, true);
    pub const FIELD: Self = Self("Mod", 254, false);
}
