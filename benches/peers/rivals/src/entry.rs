//! Makes the entries of a library for the rows of full-width values.

use crate::operands::{Case, Data};
pub use race::{Answer, Entry, race};

/// Makes entries for a library whose integers are plain values.
pub struct Library<'a, T> {
    pub name: &'static str,
    pub data: &'a Data,
    pub from: fn(&[u64]) -> T,
    pub to: fn(&T) -> Vec<u64>,
}

impl<T: Clone + 'static> Library<'_, T> {
    fn inputs<I>(&self, input: impl Fn(&Case) -> I) -> Vec<I> {
        self.data.cases.iter().map(input).collect()
    }

    fn pairs(&self) -> Vec<(T, T)> {
        self.inputs(|case| ((self.from)(&case.a), (self.from)(&case.b)))
    }

    fn answer(&self, value: Option<T>) -> Answer {
        value.map_or(Answer::Missing, |value| Answer::Limbs((self.to)(&value)))
    }

    /// An entry whose inputs the library prepares itself.
    pub fn custom<I: Clone + 'static, O: Into<Option<T>>>(
        &self,
        input: impl Fn(&Case) -> I,
        op: impl Fn(&I) -> O + 'static,
    ) -> Entry {
        Entry::new(
            self.name,
            self.inputs(input),
            (),
            move |input, ()| op(input),
            |value, ()| self.answer(value.into()),
        )
    }

    pub fn unary(&self, op: impl Fn(&T) -> T + 'static) -> Entry {
        self.custom(|case| (self.from)(&case.a), op)
    }

    pub fn binary<O: Into<Option<T>>>(&self, op: impl Fn(&T, &T) -> O + 'static) -> Entry {
        self.custom(|case| ((self.from)(&case.a), (self.from)(&case.b)), move |(a, b)| op(a, b))
    }

    pub fn modular<O: Into<Option<T>>>(&self, op: impl Fn(&T, &T, &T) -> O + 'static) -> Entry {
        self.custom(
            |case| [&case.a, &case.b, &case.modulus].map(|x| (self.from)(x)),
            move |[a, b, m]| op(a, b, m),
        )
    }

    pub fn shift(&self, op: impl Fn(&T, u32) -> T + 'static) -> Entry {
        self.custom(|case| ((self.from)(&case.a), case.shift), move |(a, by)| op(a, *by))
    }

    /// For a library with a division of its own for a divisor of one limb.
    pub fn by_limb(&self, op: impl Fn(&T, u64) -> T + 'static) -> Entry {
        self.custom(|case| ((self.from)(&case.a), case.b[0]), move |(a, d)| op(a, *d))
    }

    pub fn parse(&self, op: impl Fn(&str) -> Option<T> + 'static) -> Entry {
        self.custom(|case| case.text.clone(), move |text| op(text))
    }

    /// For a product of twice the width, in whatever type the library gives it.
    pub fn wide<W>(
        &self,
        op: impl Fn(&T, &T) -> W + 'static,
        limbs: impl Fn(W) -> Vec<u64>,
    ) -> Entry {
        Entry::new(
            self.name,
            self.pairs(),
            (),
            move |(a, b), ()| op(a, b),
            |product, ()| Answer::Limbs(limbs(product)),
        )
    }

    pub fn halves(&self, op: impl Fn(&T, &T) -> (T, T) + 'static) -> Entry {
        self.wide(op, |(low, high)| [(self.to)(&low), (self.to)(&high)].concat())
    }

    pub fn compare(&self, op: impl Fn(&T, &T) -> bool + 'static) -> Entry {
        self.wide(op, |less| vec![less.into()])
    }

    pub fn float(&self, op: impl Fn(&T) -> f64 + 'static) -> Entry {
        Entry::new(
            self.name,
            self.inputs(|case| (self.from)(&case.a)),
            (),
            move |a, ()| op(a),
            |value, ()| Answer::Float(value),
        )
    }

    /// `op` appends to a string that has the room.
    pub fn print(&self, op: impl Fn(&T, &mut String) -> std::fmt::Result + 'static) -> Entry {
        self.to_text(|case| (self.from)(&case.a), op)
    }

    pub fn to_text<I: Clone + 'static>(
        &self,
        input: impl Fn(&Case) -> I,
        op: impl Fn(&I, &mut String) -> std::fmt::Result + 'static,
    ) -> Entry {
        let write = move |input: &I, out: &mut String| {
            out.clear();
            op(input, out)
        };
        Entry::new(self.name, self.inputs(input), String::with_capacity(2048), write, |_, out| {
            Answer::Text(out.clone())
        })
    }
}

/// The rows that every library with the native integers' API spells alike. `$own` has the rest.
#[macro_export]
macro_rules! native_like {
    ($lib:ident, $T:ty, $($own:tt)*) => {{
        use ::std::fmt::Write;
        use $crate::operands::Row;
        #[allow(unreachable_patterns, clippy::from_str_radix_10)]
        match $lib.data.row {
            $($own)*
            Row::Add => vec![$lib.binary(|a, b| *a + *b)],
            Row::Sub => vec![$lib.binary(|a, b| *a - *b)],
            Row::Mul => vec![$lib.binary(|a, b| *a * *b)],
            Row::CheckedMul => vec![$lib.binary(|a, b| a.checked_mul(*b))],
            Row::Compare => vec![$lib.compare(|a, b| a < b)],
            Row::Shl => vec![$lib.shift(|a, by| *a << by)],
            Row::Shr => vec![$lib.shift(|a, by| *a >> by)],
            Row::Div(_) => vec![$lib.binary(|a, b| *a / *b)],
            Row::Rem => vec![$lib.binary(|a, b| *a % *b)],
            Row::CheckedDiv => vec![$lib.binary(|a, b| a.checked_div(*b))],
            Row::Print(10) => vec![$lib.print(|a, out| write!(out, "{a}"))],
            Row::Print(_) => vec![$lib.print(|a, out| write!(out, "{a:x}"))],
            Row::Parse(10) => vec![$lib.parse(|text| <$T>::from_str_radix(text, 10).ok())],
            Row::Parse(_) => vec![$lib.parse(|text| <$T>::from_str_radix(text, 16).ok())],
            Row::Swap if $lib.data.bits == 256 => vec![$crate::programs::swap(
                &$lib, |text| <$T>::from_str_radix(text, 10).ok(), |a, b| a.checked_mul(b),
                    |a, b| a.checked_add(b),
            )],
            _ => vec![],
        }
    }};
}
