//! The rows of a decimal, and of an element of BN254's scalar field.

/// A decimal's values have six places, and fit rust_decimal's 96 bits. `Money` has the rows of its functions.
#[macro_export]
macro_rules! decimal {
    ($t:ident) => {
        $crate::collections!($t);
        $crate::rows!($t.row, |x| (x.a, x.b), |&(a, b)| { "+" => a + b, "-" => a - b, "/" => Unchecked(a / b), "%" => a % b, });
        $crate::rows!($t.row, |x| x.factors, |&(a, b)| { "*" => a * b, "checked_mul" => a.checked_mul(b).is_some(), });
        $crate::methods!($t, |x| x.a, |&a| a(): abs floor ceil trunc fract is_zero);
        $t.row("-x", |x| x.a, |&a| -a);
        $t.row("from u64", |x| x.word, |&n| T::from(n));
        $t.row("from i32", |x| x.word as i32, |&n| T::from(n));
        $t.row("parse", |x| x.a.to_string(), |text| text.parse::<T>().ok());
        $t.column("column: Sum", |x| x.b, |xs| xs.iter().sum::<T>());
    };
}

#[macro_export]
macro_rules! field {
    ($t:ident) => {
        $crate::collections!($t);
        $crate::rows!($t.row, |x| (x.a, x.positive.2), |&(a, b)| { "+" => a + b, "-" => a - b, "*" => a * b, });
        $crate::rows!($t.row, |x| x.a, |&a| {
            "-x" => -a, "square" => a.square(), "double" => a.double(), "is_zero" => a.is_zero(), "sqrt" => a.sqrt().is_some(),
        });
        $t.row("from u64", |x| x.word, |&n| T::from(n));
        $t.row("parse", |x| x.a.to_string(), |text| text.parse::<T>().ok());
        $crate::rows!($t.column, |x| x.a, |xs| {
            "column: Sum" => xs.iter().sum::<T>(), "column: Product" => xs.iter().product::<T>(),
        });
    };
}

/// Runs `$body` with a library `$t` of the type `T`, which `$of` makes from a `BigInt`.
#[macro_export]
macro_rules! library {
    ($rows:ident, $name:literal, $kind:expr, $T:ty, $of:expr, |$t:ident| $body:block) => {{
        type T = $T;
        #[inline(never)]
        fn add(rows: &mut Vec<Row>) {
            let $t = &mut Library::<T>::new(rows, $name, $kind, $of);
            $body
        }
        add($rows);
    }};
}

/// Defines what the rows of an integer name. See `integers.rs`.
#[macro_export]
macro_rules! operands {
    (|$n:ident| $word:expr, $Native:ty = $native:expr, $Amount:ty, $Exponent:ty = $exponent:expr) => {
        #[inline(always)]
        fn word($n: u64) -> T {
            $word
        }
        #[inline(always)]
        fn native($n: u64) -> $Native {
            $native
        }
        #[inline(always)]
        fn amount(n: u32) -> $Amount {
            n as _
        }
        #[inline(always)]
        fn exponent($n: u32) -> $Exponent {
            $exponent
        }
    };
}
