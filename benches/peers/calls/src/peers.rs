//! Each peer's quickest public way to make a call, or two ways where that is unclear.

use crate::library::{Library, Rows};
use crate::{json_calls, shared_calls};
use core::array::from_fn;

/// A library whose type has `from_le_bytes` and `to_le_bytes`.
macro_rules! by_bytes {
    ($rows:ident, $name:literal, $T:ty) => {
        Library {
            rows: &mut *$rows,
            name: $name,
            from: |x| <$T>::from_le_bytes(from_fn(|i| x[i / 8].to_le_bytes()[i % 8])),
            to: |x| {
                let bytes = x.to_le_bytes();
                from_fn(|i| u64::from_le_bytes(from_fn(|j| bytes[8 * i + j])))
            },
        }
    };
}
pub(crate) use by_bytes;

macro_rules! signed_calls {
    ($lib:expr) => {{
        let mut lib = $lib;
        lib.signed("signed checked_mul", |a, b| a.checked_mul(b));
        lib.signed("signed checked_div", |a, b| a.checked_div(b));
    }};
}

fn ruint(rows: &mut impl Rows) {
    use ruint::aliases::{U256, U512};
    let mut lib = Library { rows, name: "ruint", from: U256::from_limbs, to: U256::into_limbs };
    shared_calls!(lib, U256, U256::from, |a, b| a.wrapping_mul(b));
    json_calls!(lib);
    lib.binary("div_ceil", |a, b| a.div_ceil(b));
    lib.ternary("checked_mul_div", |a, b, c| match a.checked_mul(b) {
        Some(product) => product.checked_div(c),
        None => {
            let product: U512 = a.widening_mul(b);
            U256::checked_from_limbs_slice(product.checked_div(U512::from(c))?.as_limbs())
        }
    });
    lib.ternary("add_mod", |a, b, m| a.add_mod(b, m));
    lib.ternary("mul_mod", |a, b, m| a.mul_mod(b, m));
    lib.powers(|a, n| a.checked_pow(U256::from(n)));
    lib.custom("from_be_slice", |x| x.bytes, |bytes| U256::try_from_be_slice(bytes.as_bytes()));
    lib.bytes(|a| a.to_be_bytes());
    #[cfg(feature = "std")]
    {
        lib.unary("isqrt", |a| a.root(2));
        lib.unary("nth_root(3)", |a| a.root(3));
        lib.small("ilog10", |a| a.log10() as u32);
        lib.float(|a| a.into());
    }
}

fn bnum(rows: &mut impl Rows) {
    use bnum::cast::As;
    use bnum::types::{I256, U256, U512};
    let mut lib = by_bytes!(rows, "bnum", U256);
    shared_calls!(lib, U256, u64::as_::<U256>, |a, b| a.wrapping_mul(b));
    lib.binary("div_ceil", |a, b| a.div_ceil(b));
    lib.ternary("checked_mul_div", |a, b, c| match a.checked_mul(b) {
        Some(product) => product.checked_div(c),
        None => {
            let q = (a.as_::<U512>() * b.as_::<U512>()).checked_div(c.as_())?;
            (q.leading_zeros() >= 256).then(|| q.as_())
        }
    });
    lib.powers(|a, n| a.checked_pow(n));
    lib.unary("isqrt", |a| a.isqrt());
    lib.small("ilog10", |a| a.ilog10());
    lib.float(|a| a.as_());
    lib.custom("from_be_slice", |x| x.bytes, |bytes| U256::from_be_slice(bytes.as_bytes()));
    lib.bytes(|a| a.to_be_bytes());
    signed_calls!(by_bytes!(rows, "bnum", I256));
}

fn ethnum(rows: &mut impl Rows) {
    use ethnum::{I256, U256};
    let mut lib = by_bytes!(rows, "ethnum", U256);
    shared_calls!(lib, U256, U256::from, |a, b| a.wrapping_mul(b));
    json_calls!(lib);
    lib.powers(|a, n| a.checked_pow(n));
    lib.float(|a| a.as_f64());
    lib.bytes(|a| a.to_be_bytes());
    signed_calls!(by_bytes!(rows, "ethnum", I256));
}

fn primitive_types(rows: &mut impl Rows) {
    use primitive_types::{U256, U512};
    let mut lib = Library { rows, name: "primitive-types", from: U256, to: |x| x.0 };
    shared_calls!(lib, U256, U256::from, |a, b| a.overflowing_mul(b).0);
    json_calls!(lib);
    lib.binary("div_ceil", |a, b| {
        let (q, r) = a.div_mod(b);
        q + u64::from(!r.is_zero())
    });
    lib.ternary("checked_mul_div", |a, b, c| match a.checked_mul(b) {
        Some(product) => product.checked_div(c),
        None => U256::try_from(a.full_mul(b).checked_div(U512::from(c))?).ok(),
    });
    lib.powers(|a, n| a.checked_pow(n.into()));
    lib.unary("isqrt", |a| a.integer_sqrt());
    #[cfg(feature = "host")]
    lib.float(|a| a.to_f64_lossy());
    lib.custom("from_be_slice", |x| x.bytes, |bytes| U256::from_big_endian(bytes.as_bytes()));
    lib.bytes(|a| a.to_big_endian());
}

#[cfg(feature = "host")]
fn i256(rows: &mut impl Rows) {
    use i256::{I256, U256};
    let mut lib = by_bytes!(rows, "i256", U256);
    shared_calls!(lib, U256, U256::from_u64, |a, b| a.wrapping_mul(b));
    lib.unary("a / 10^18", |a| a.div_ulimb(10u64.pow(18)));
    lib.by_limb("a % u64", |a, d| U256::from_u64(a.rem_ulimb(d)));
    lib.binary("div_ceil", |a, b| a.div_ceil(b));
    lib.powers(|a, n| a.checked_pow(n));
    lib.bytes(|a| a.to_be_bytes());
    signed_calls!(by_bytes!(rows, "i256", I256));
}

#[cfg(feature = "host")]
fn alloy(rows: &mut impl Rows) {
    use alloy_primitives::utils::{format_units, parse_units};
    use alloy_primitives::{I256, U256};
    use core::fmt::{Error, Write};
    let mut lib = Library { rows, name: "alloy", from: U256::from_limbs, to: U256::into_limbs };
    let read = |text: &crate::Text| Some(parse_units(text.as_str(), 18).ok()?.get_absolute());
    lib.custom("parse_units", |x| x.amount, read);
    lib.print("format_units", |a, out| out.write_str(&format_units(*a, 18).or(Err(Error))?));
    signed_calls!(Library { rows, name: "alloy", from: I256::from_limbs, to: I256::into_limbs });
}

/// Offers every call of every peer to `rows`.
pub fn peers(rows: &mut impl Rows) {
    ruint(rows);
    bnum(rows);
    ethnum(rows);
    primitive_types(rows);
    #[cfg(feature = "host")]
    {
        i256(rows);
        alloy(rows);
    }
}
