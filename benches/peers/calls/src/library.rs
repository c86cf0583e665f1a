//! How a library's way of making a call reaches whoever measures it.

use crate::case::{Case, Text};
use core::fmt::{self, Write};

/// Something that measures calls.
pub trait Rows {
    /// `op` is the call. `input` prepares for it, and `answer` gives its result in a form that all
    /// libraries share; neither is measured.
    fn row<I: Copy + 'static, O>(
        &mut self,
        names: [&'static str; 2],
        input: impl Fn(&Case) -> I,
        op: impl Fn(&I, &mut Text) -> O + 'static,
        answer: impl Fn(O, &Text) -> Option<[u64; 4]>,
    );
}

pub struct Library<'a, R, T> {
    pub rows: &'a mut R,
    pub name: &'static str,
    pub from: fn([u64; 4]) -> T,
    pub to: fn(T) -> [u64; 4],
}

/// FNV-1a.
fn digest(bytes: &[u8]) -> Option<[u64; 4]> {
    let step = |hash: u32, byte: &u8| (hash ^ u32::from(*byte)).wrapping_mul(0x0100_0193);
    Some([bytes.iter().fold(0x811c_9dc5, step).into(), bytes.len() as u64, 0, 0])
}

impl<R: Rows, T: Copy + 'static> Library<'_, R, T> {
    pub fn custom<I: Copy + 'static, O: Into<Option<T>>>(
        &mut self,
        call: &'static str,
        input: impl Fn(&Case) -> I,
        op: impl Fn(&I) -> O + 'static,
    ) {
        let to = self.to;
        self.rows.row([call, self.name], input, move |x, _| op(x), |out, _| out.into().map(to));
    }

    pub fn unary<O: Into<Option<T>>>(&mut self, call: &'static str, op: impl Fn(T) -> O + 'static) {
        let from = self.from;
        self.custom(call, |case| from(case.a), move |a| op(*a));
    }

    pub fn binary<O: Into<Option<T>>>(
        &mut self,
        call: &'static str,
        op: impl Fn(T, T) -> O + 'static,
    ) {
        let from = self.from;
        self.custom(call, |case| [case.a, case.b].map(from), move |[a, b]| op(*a, *b));
    }

    pub fn signed(&mut self, call: &'static str, op: impl Fn(T, T) -> Option<T> + 'static) {
        let from = self.from;
        self.custom(call, |case| case.signed().map(from), move |[a, b]| op(*a, *b));
    }

    pub fn ternary<O: Into<Option<T>>>(
        &mut self,
        call: &'static str,
        op: impl Fn(T, T, T) -> O + 'static,
    ) {
        let from = self.from;
        let input = |case: &Case| [case.a, case.b, case.c].map(from);
        self.custom(call, input, move |[a, b, c]| op(*a, *b, *c));
    }

    /// The second operand is the low limb of `b`, made odd.
    pub fn by_limb(&mut self, call: &'static str, op: impl Fn(T, u64) -> T + 'static) {
        let from = self.from;
        self.custom(call, |case| (from(case.a), case.b[0] | 1), move |(a, d)| op(*a, *d));
    }

    pub fn shift(&mut self, call: &'static str, op: impl Fn(T, u32) -> T + 'static) {
        let from = self.from;
        self.custom(call, |case| (from(case.a), case.n), move |(a, n)| op(*a, *n));
    }

    /// `b` to a power from 2 to 5, and ten to a token's decimals.
    pub fn powers(&mut self, op: impl Fn(T, u32) -> Option<T> + Copy + 'static) {
        let from = self.from;
        self.custom("checked_pow", |case| (from(case.b), 2 + case.n % 4), move |(b, n)| op(*b, *n));
        let input = |case: &Case| (from([10, 0, 0, 0]), case.decimal.as_bytes().len() as u32 - 1);
        self.custom("power of ten", input, move |(ten, n)| op(*ten, *n));
    }

    /// A call whose result is a native number.
    pub fn small(&mut self, call: &'static str, op: impl Fn(T) -> u32 + 'static) {
        let from = self.from;
        let answer = |x: u32, _: &Text| Some([x.into(), 0, 0, 0]);
        self.rows.row([call, self.name], |case| from(case.a), move |a, _| op(*a), answer);
    }

    /// A call on two operands, whose result `answer` gives in two limbs.
    pub fn native<O>(
        &mut self,
        call: &'static str,
        op: impl Fn(T, T) -> O + 'static,
        answer: impl Fn(O) -> Option<[u64; 2]>,
    ) {
        let from = self.from;
        let input = |case: &Case| [case.a, case.b].map(from);
        let limbs = |out, _: &Text| answer(out).map(|[low, high]| [low, high, 0, 0]);
        self.rows.row([call, self.name], input, move |[a, b], _| op(*a, *b), limbs);
    }

    pub fn compare(&mut self, op: impl Fn(&T, &T) -> bool + 'static) {
        let from = self.from;
        let input = |case: &Case| [case.a, case.b].map(from);
        let answer = |less: bool, _: &Text| Some([less.into(), 0, 0, 0]);
        self.rows.row(["compare", self.name], input, move |[a, b], _| op(a, b), answer);
    }

    /// Some libraries truncate, so only an `f32`'s worth of bits must agree.
    pub fn float(&mut self, op: impl Fn(T) -> f64 + 'static) {
        let from = self.from;
        let answer = |x: f64, _: &Text| digest(&(x as f32).to_le_bytes());
        self.rows.row(["to_f64", self.name], |case| from(case.a), move |a, _| op(*a), answer);
    }

    pub fn bytes(&mut self, op: impl Fn(T) -> [u8; 32] + 'static) {
        let from = self.from;
        let answer = |x: [u8; 32], _: &Text| digest(&x);
        self.rows.row(["to_be_bytes", self.name], |case| from(case.a), move |a, _| op(*a), answer);
    }

    pub fn print(
        &mut self,
        call: &'static str,
        op: impl Fn(&T, &mut Text) -> fmt::Result + 'static,
    ) {
        let from = self.from;
        let write = move |a: &T, out: &mut Text| {
            out.clear();
            op(a, out)
        };
        let answer = |result: fmt::Result, out: &Text| result.ok().and(digest(out.as_bytes()));
        self.rows.row([call, self.name], |case| from(case.a), write, answer);
    }

    /// A rate of up to 2^`bits` units, and `1 + rate` to a number of periods or years.
    pub fn growth<O: Into<Option<T>>>(
        &mut self,
        call: &'static str,
        bits: u32,
        op: impl Fn([T; 3], u32) -> O + 'static,
    ) {
        let from = self.from;
        let input = |case: &Case| {
            let rate = case.b[0] >> (64 - bits);
            let raw = [rate, 10u64.pow(18) + rate, case.c[0]];
            (raw.map(|raw| from([raw, 0, 0, 0])), 2 + case.n)
        };
        self.custom(call, input, move |(x, n)| op(*x, *n));
    }

    pub fn parse_json(&mut self, op: impl Fn(&str) -> Option<T> + 'static) {
        let quoted = |case: &Case| {
            let mut text = Text::EMPTY;
            write!(text, "\"0x{}\"", case.hex.as_str()).unwrap();
            text
        };
        self.custom("read JSON", quoted, move |text| op(text.as_str()));
    }
}

/// The calls that every library spells as the native integers do, but for the two closures named.
#[macro_export]
macro_rules! shared_calls {
    ($lib:ident, $T:ty, $from_u64:expr, $wrapping_mul:expr) => {{
        use ::core::fmt::Write;
        $lib.binary("checked_add", |a, b| a.checked_add(b));
        $lib.binary("checked_sub", |a, b| a.checked_sub(b));
        $lib.binary("checked_mul", |a, b| a.checked_mul(b));
        $lib.binary("wrapping_mul", $wrapping_mul);
        $lib.binary("checked_div", |a, b| a.checked_div(b));
        $lib.binary("checked_rem", |a, b| a.checked_rem(b));
        $lib.binary("a / b", |a, b| a / b);
        $lib.unary("a / 10^18", |a| a / $from_u64(10u64.pow(18)));
        $lib.by_limb("a % u64", |a, d| a % $from_u64(d));
        $lib.compare(|a, b| a < b);
        $lib.shift("a << n", |a, n| a << n);
        $lib.shift("a >> n", |a, n| a >> n);
        $lib.small("leading_zeros", |a| a.leading_zeros() as u32);
        $lib.print("print", |a, out| write!(out, "{a}"));
        $lib.print("print hex", |a, out| write!(out, "{a:x}"));
        #[allow(clippy::from_str_radix_10)]
        $lib.custom("parse", |x| x.decimal, |text| <$T>::from_str_radix(text.as_str(), 10).ok());
        $lib.custom("parse hex", |x| x.hex, |text| <$T>::from_str_radix(text.as_str(), 16).ok());
    }};
}

/// The calls of a prime field, in a library that spells them as ark-ff does.
#[macro_export]
macro_rules! field_calls {
    ($lib:ident, $field:literal, $inverse:ident) => {
        $lib.binary(concat!($field, " multiply"), |a, b| a * b);
        $lib.unary(concat!($field, " square"), |a| a.square());
        $lib.binary(concat!($field, " add"), |a, b| a + b);
        $lib.binary(concat!($field, " subtract"), |a, b| a - b);
        $lib.unary(concat!($field, " invert"), |a| a.$inverse());
    };
}

/// JSON both ways, in the hexadecimal form of Ethereum's RPC.
#[macro_export]
macro_rules! json_calls {
    ($lib:ident) => {
        #[cfg(feature = "host")]
        {
            $lib.print("write JSON", |a, out| {
                serde_json::to_writer(out, a).map_err(|_| core::fmt::Error)
            });
            $lib.parse_json(|text| serde_json::from_str(text).ok());
        }
    };
}
