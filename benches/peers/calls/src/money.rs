//! Fixed-point numbers with 18 decimals, in each peer.
//!
//! fastnum's are floating, so its results are cut or rounded to 18 decimals after the clock stops.

use crate::{Library, Rows};
use core::fmt::Write;
use cosmwasm_std::{Decimal256, Fraction, Uint256};
use ruint::aliases::{U256, U512};
use std::string::ToString;

const WAD: U256 = U256::from_limbs([10u64.pow(18), 0, 0, 0]);

fn cosmwasm(rows: &mut impl Rows) {
    let mut lib = Library {
        rows,
        name: "cosmwasm",
        from: |x| Decimal256::new(Uint256::from_le_bytes(U256::from_limbs(x).to_le_bytes())),
        to: |x| U256::from_le_bytes(x.atomics().to_le_bytes()).into_limbs(),
    };
    lib.binary("multiply", |a, b| a.checked_mul(b).ok());
    lib.binary("divide", |a, b| a.checked_div(b).ok());
    lib.unary("square root", |a| a.sqrt());
    lib.custom("parse", |x| x.amount, |text| text.as_str().parse().ok());
    lib.print("print", |a, out| write!(out, "{a}"));
    lib.unary("floor", |a| a.floor());
    lib.unary("ceil", |a| a.ceil());
    lib.unary("recip", |a| a.inv());
    lib.binary("abs_diff", |a, b| a.abs_diff(b));
    lib.binary("saturating_mul", |a, b| a.saturating_mul(b));
    lib.binary("mul_decimal", |a, b| Decimal256::new(a.atomics().mul_ceil(b)));
    lib.binary("div_decimal", |a, b| Decimal256::new(a.atomics().div_floor(b)));
    lib.ternary("mul_div", |a, b, c| {
        Decimal256::new(a.atomics().multiply_ratio(b.atomics(), c.atomics()))
    });
    lib.shift("from_units", |a, n| Decimal256::from_atomics(a.atomics(), n % 25).unwrap());
    lib.shift("percent", |_, n| Decimal256::percent(n.into()));
    lib.growth("pow_stepwise", 54, |[_, x, _], n| x.checked_pow(n).ok());
}

/// It holds only 96 bits, so it has the rows whose operands are rates.
fn rust_decimal(rows: &mut impl Rows) {
    use rust_decimal::prelude::*;
    let to = |mut x: Decimal| {
        x.rescale(18);
        U256::from(x.mantissa()).into_limbs()
    };
    let from = |x: [u64; 4]| Decimal::from_i128_with_scale(x[0].into(), 18);
    let mut lib = Library { rows, name: "rust_decimal", from, to };
    lib.growth("round a rate", 62, |[.., x], _| x.round_dp(2));
    lib.growth("fract of a rate", 62, |[.., x], _| x.fract());
    lib.growth("rate * integer", 62, |[.., x], n| x.checked_mul(n.into()));
    lib.growth("rate / integer", 62, |[.., x], n| {
        x.checked_div(n.into()).map(|x| x.trunc_with_scale(18))
    });
    lib.growth("log10", 63, |[_, x, _], _| x.checked_log10());
    lib.growth("ln", 63, |[_, x, _], _| x.checked_ln());
    lib.growth("pow", 54, |[_, x, _], n| x.checked_powu(n.into()));
    lib.custom("from f64", crate::Case::price, |x| Decimal::from_f64(*x));
}

/// Its 256-bit type has every row, and its quicker one of 128 bits those whose operands are rates.
fn decimal_scaled(rows: &mut impl Rows) {
    use decimal_scaled::RoundingMode::Trunc;
    use decimal_scaled::{D38, D76, Int};
    macro_rules! rates {
        ($lib:ident) => {
            $lib.growth("exp", 62, |[rate, ..], _| rate.exp_strict());
            $lib.growth("ln", 63, |[_, x, _], _| x.ln_strict());
            $lib.growth("exp2", 62, |[rate, ..], _| rate.exp2_strict());
            $lib.growth("log2", 63, |[_, x, _], _| x.log2_strict());
            $lib.growth("log10", 63, |[_, x, _], _| x.log10_strict());
            $lib.growth("powd", 58, |[_, x, years], _| x.powf_strict(years));
            $lib.growth("fract of a rate", 62, |[.., x], _| x.fract());
        };
    }
    let from = |x| D76::<18>::from_bits(Int::from_limbs(x));
    let mut lib = Library { rows, name: "decimal-scaled", from, to: |x| *x.to_bits().as_limbs() };
    lib.binary("multiply", |a, b| a.mul_with(b, Trunc));
    lib.binary("divide", |a, b| a.div_with(b, Trunc));
    lib.unary("square root", |a| a.sqrt_strict_with(Trunc));
    lib.custom("parse", |x| x.amount, |text| text.as_str().parse().ok());
    lib.unary("floor", |a| a.floor());
    lib.unary("ceil", |a| a.ceil());
    rates!(lib);
    let from = |x: [u64; 4]| D38::<18>::from_bits(Int::from_limbs([x[0], x[1]]));
    let to = |x: D38<18>| [x.to_bits().as_limbs()[0], x.to_bits().as_limbs()[1], 0, 0];
    let mut lib = Library { rows, name: "decimal-scaled 128", from, to };
    rates!(lib);
}

fn by_hand(rows: &mut impl Rows) {
    fn mul_div(a: U256, b: U256, d: U256) -> Option<U256> {
        match a.checked_mul(b) {
            Some(product) => product.checked_div(d),
            None => {
                let quotient = a.widening_mul::<256, 4, 512, 8>(b).checked_div(U512::from(d))?;
                U256::checked_from_limbs_slice(quotient.as_limbs())
            }
        }
    }
    let mut lib = Library { rows, name: "ruint", from: U256::from_limbs, to: U256::into_limbs };
    lib.binary("multiply", |a, b| mul_div(a, b, WAD));
    lib.binary("divide", |a, b| mul_div(a, WAD, b));
    lib.unary("square root", |a| a.checked_mul(WAD).map(|x| x.root(2)));
    let parse = |text: &str| {
        let (whole, fraction) = text.split_once('.').unwrap_or((text, "0"));
        let zeros = 18u32.checked_sub(fraction.len() as u32)?;
        let fraction = U256::from(fraction.parse::<u64>().ok()? * 10u64.pow(zeros));
        U256::from_str_radix(whole, 10).ok()?.checked_mul(WAD)?.checked_add(fraction)
    };
    lib.custom("parse", |x| x.amount, move |text| parse(text.as_str()));
    lib.print("print", |a, out| {
        let (whole, fraction) = a.div_rem(WAD);
        let (mut fraction, mut width) = (fraction.as_limbs()[0], 18);
        if fraction == 0 {
            return write!(out, "{whole}");
        }
        while fraction % 10 == 0 {
            (fraction, width) = (fraction / 10, width - 1);
        }
        write!(out, "{whole}.{fraction:0width$}")
    });
}

macro_rules! fastnum {
    ($rows:ident, $name:literal, $D:ident, $arithmetic:literal) => {{
        use fastnum::{decimal::Context, $D};
        fn raw(x: $D) -> [u64; 4] {
            x.digits().to_string().parse::<U256>().unwrap().into_limbs()
        }
        let parse = |text: &str| $D::from_str(text, Context::default()).ok();
        let from = |x| {
            let text = std::format!("{}e-18", U256::from_limbs(x));
            $D::from_str(&text, Context::default()).unwrap().reduce()
        };
        if $arithmetic {
            let to = |x: $D| raw(x.trunc_with_scale(18).rescale(18));
            let mut lib = Library { rows: $rows, name: $name, from, to };
            lib.binary("multiply", |a, b| a * b);
            lib.binary("divide", |a, b| a / b);
            lib.unary("square root", |a| a.sqrt());
            lib.custom("parse", |x| x.amount, move |text| parse(text.as_str()));
            lib.print("print", |a, out| write!(out, "{a}"));
            lib.unary("floor", |a| a.floor());
            lib.unary("recip", |a| a.recip());
            lib.shift("times integer", |a, n| a * n);
        }
        let mut lib = Library { rows: $rows, name: $name, from, to: |x: $D| raw(x.rescale(18)) };
        lib.growth("exp", 62, |[rate, ..], _| rate.exp());
        lib.growth("ln", 63, |[_, x, _], _| x.ln());
        lib.growth("exp2", 62, |[rate, ..], _| rate.exp2());
        lib.growth("log2", 63, |[_, x, _], _| x.log2());
        lib.growth("log10", 63, |[_, x, _], _| x.log10());
        lib.growth("pow", 54, |[_, x, _], n| x.powi(n as i32));
        lib.growth("powd", 58, |[_, x, years], _| x.pow(years));
    }};
}

/// Q64.64 numbers, from a case's first two operands. Their product and their quotient fit.
pub fn binary_operands(case: &crate::Case) -> [u128; 2] {
    [case.a, case.b].map(|x| u128::from(x[1] >> 8) << 64 | u128::from(x[0]))
}

/// Prices with 8 decimals in 64 bits, from 0.01 to 40,000.
pub fn narrow_operands(case: &crate::Case) -> [i64; 2] {
    [case.a[0], case.b[0]].map(|x| (x >> 22 >> (case.n % 20)) as i64 + 1_000_000)
}

fn specialists(rows: &mut impl Rows) {
    use fixed::types::U64F64;
    type Price = primitive_fixed_point_decimal::ConstScaleFpdec<i64, 8>;
    let to = |x: U64F64| U256::from(x.to_bits()).into_limbs();
    let mut lib = Library { rows, name: "fixed", from: |_| U64F64::ZERO, to };
    let input = |case: &crate::Case| binary_operands(case).map(U64F64::from_bits);
    lib.custom("Q64.64 product", input, |[a, b]| a.checked_mul(*b));
    lib.custom("Q64.64 quotient", input, |[a, b]| a.checked_div(*b));
    let to = |x: Price| [x.mantissa() as u64, 0, 0, 0];
    let mut lib =
        Library { rows, name: "primitive_fixed_point_decimal", from: |_| Price::ZERO, to };
    let input = |case: &crate::Case| narrow_operands(case).map(Price::from_mantissa);
    let rounding = || primitive_fixed_point_decimal::Rounding::TowardsZero;
    lib.custom("64-bit multiply", input, move |[a, b]| {
        a.checked_mul_ext::<_, 8, 8>(*b, rounding())
    });
    lib.custom("64-bit divide", input, move |[a, b]| a.checked_div_ext::<_, 8, 8>(*b, rounding()));
}

pub fn peers(rows: &mut impl Rows) {
    specialists(rows);
    cosmwasm(rows);
    rust_decimal(rows);
    decimal_scaled(rows);
    by_hand(rows);
    fastnum!(rows, "fastnum", D256, true);
    // 38 digits are enough for these results, though not for a balance times a price.
    fastnum!(rows, "fastnum 128", D128, false);
}
