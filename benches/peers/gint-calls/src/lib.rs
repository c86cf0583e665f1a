//! gint's way of making each call. Its order is that of the tables.
#![no_std]

use calls::{Library, Rows, json_calls, shared_calls};
use core::fmt::Write;
use gint::{I256, U256};

pub fn gint(rows: &mut impl Rows) {
    let mut lib = Library { rows, name: "gint", from: U256::from_limbs, to: U256::to_limbs };
    shared_calls!(lib, U256, core::convert::identity::<u64>, |a, b| a.wrapping_mul(b));
    json_calls!(lib);
    lib.custom("parse_units", |x| x.amount, |text| U256::parse_units(text.as_str(), 18).ok());
    lib.print("format_units", |a, out| write!(out, "{:.18}", a.format_units(18)));
    lib.custom("from_be_slice", |x| x.bytes, |bytes| U256::from_be_slice(bytes.as_bytes()));
    lib.bytes(|a| a.to_be_bytes());
    lib.float(|a| a.to_f64());
    lib.binary("div_ceil", |a, b| a.div_ceil(b));
    lib.ternary("checked_mul_div", |a, b, c| a.checked_mul_div(b, c));
    lib.ternary("add_mod", |a, b, m| a.add_mod(b, m));
    lib.ternary("mul_mod", |a, b, m| a.mul_mod(b, m));
    lib.powers(|a, n| a.checked_pow(n));
    lib.unary("isqrt", |a| a.isqrt());
    lib.unary("nth_root(3)", |a| a.nth_root(3));
    lib.small("ilog10", |a| a.ilog10());
    let mut lib = Library { rows, name: "gint", from: I256::from_limbs, to: I256::to_limbs };
    lib.signed("signed checked_mul", |a, b| a.checked_mul(b));
    lib.signed("signed checked_div", |a, b| a.checked_div(b));
}
