//! gint's entries.

use api_rows::prelude::*;
use api_rows::{
    bridges, conversions, decimal, field, integer, library, like_native, methods, operands, rows,
    signed,
};
use gint::{Checked, Decimal, Divisor, I128, I256, Mod, Rounding, Strict, U128, U256, U512};

gint::modulus!(Bn254: U256 = 21888242871839275222246405745257275088548364400416034343698204186575808495617);

macro_rules! int {
    ($rows:ident, $kind:expr, $T:ty, $($more:ident)?) => {
        library!($rows, "gint", $kind, $T, |x| x.try_into().unwrap(), |t| {
            operands!(|n| T::from(n), u64 = n, u32, u32 = n);
            integer!(t);
            like_native!(t);
            conversions!(t, |a| u64::try_from(a).ok(), a.to_f64(), |x| T::saturating_from(x));
            methods!(t, |x| (x.a, x.n), |&(a, n)| a(n): shl_exact shr_exact wrap_to_bits fits_bits);
            methods!(t, |x| (x.a, x.b), |&(a, b)| a(b): widening_mul);
            rows!(t.row, |x| x.positive.0, |&a| {
                "nth_root" => a.nth_root(3), "to_be_bytes_trimmed" => a.to_be_bytes_trimmed().len(),
                "digits" => a.digits(1000).sum::<u64>(), "to f32" => a.to_f32(),
                "to BigUint" => Unchecked(num_bigint::BigUint::try_from(a)),
            });
            rows!(t.row, |x| (x.a, x.b), |&(a, b)| {
                "Strict +" => (Strict(a) + b).0, "Strict /" => (Strict(a) / b).0,
                "checked_div_round" => a.checked_div_round(b, Rounding::HalfEven),
                "checked_mul_shr" => a.checked_mul_shr(b, 64, Rounding::Floor),
                "checked_shl_div" => b.checked_shl_div(64, a, Rounding::Floor),
            });
            rows!(t.row, |x| x.factors, |&(a, b)| {
                "Strict *" => (Strict(a) * b).0, "Checked a * b + a" => (Checked::new(a) * b + a).get(),
            });
            t.row("Divisor", |x| (x.a, Divisor::new(x.b).unwrap()), |(a, d)| *a / d);
            t.row("from_be_slice", |x| x.a.to_be_bytes().to_vec(), |bytes| T::from_be_slice(bytes));
            t.row("from_le_slice", |x| x.a.to_le_bytes().to_vec(), |bytes| T::from_le_slice(bytes));
            t.row("from_be_slice, trimmed", |x| x.a.to_be_bytes_trimmed().to_vec(), |bytes| T::from_be_slice(bytes));
            t.row("parse_units", |x| x.a.format_units(18).to_string(), |text| T::parse_units(text, 18).ok());
            t.writer("format_units", |a, out: &mut String| { out.clear(); write!(out, "{}", a.format_units(18)).unwrap() });
            t.column("column: Strict sum", |x| x.b, |xs| xs.iter().sum::<Strict<T>>().0);
            t.column("column: rescale, rounded", |x| x.a, |xs| {
                Vec::from_iter(xs.iter().map(|x| x.checked_div_round(word(10_000), Rounding::HalfAwayFromZero).unwrap())).pop()
            });
            $($more!(t);)?
        });
    };
}

pub fn gint(rows: &mut Vec<Row>) {
    int!(rows, Kind::U128, U128,);
    int!(rows, Kind::I128, I128, signed);
    int!(rows, Kind::U256, U256, bridges);
    int!(rows, Kind::I256, I256, signed);
    int!(rows, Kind::U512, U512,);
    library!(rows, "gint", Kind::DECIMAL, Decimal<I256, 18>, |x| T::from_raw(I256::try_from(x).unwrap() * 10u64.pow(12)), |t| {
        decimal!(t);
        rows!(t.row, |x| x.a, |&a| {
            "round" => a.round(2, Rounding::HalfEven), "to f64" => Unchecked(a.to_f64()),
            "to an integer" => a.to_int(Rounding::TowardZero), "* 3" => a * 3, "/ 100" => a / 100,
        });
        t.row("from f64", |x| x.word as u32 as f64 / 100.0, |&x| T::checked_from_round(x, Rounding::HalfEven).unwrap());
    });
    library!(rows, "gint", Kind::FIELD, Mod<Bn254>, |x| T::new(x.try_into().unwrap()), |t| {
        field!(t);
        rows!(t.row, |x| x.a, |&a| {
            "inv" => a.inv(), "pow(5)" => a.pow(5), "to_int" => a.to_int(), "is_square" => a.is_square(),
            "to_le_bytes" => a.to_le_bytes(), "mul_small" => a.mul_small(7),
        });
        t.row("from_canonical", |x| x.a.to_int(), |&x| T::from_canonical(x));
        t.column(
            "column: batch_inv",
            |x| x.a,
            |xs| {
                let mut all = xs.to_vec();
                T::batch_inv(&mut all);
                all[0]
            },
        );
    });
}
