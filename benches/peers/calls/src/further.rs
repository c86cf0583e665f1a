//! Calls that programs make less often, and the peers' ways of making them.

use crate::library::{Library, Rows};
use crate::peers::by_bytes;
use core::array::from_fn;

/// The unsigned calls that every library spells alike.
#[macro_export]
macro_rules! further_calls {
    ($lib:ident, $from_u64:expr) => {{
        let wide = |x: u128| [x as u64, (x >> 64) as u64];
        $lib.binary("saturating_add", |a, b| a.saturating_add(b));
        $lib.binary("saturating_sub", |a, b| a.saturating_sub(b));
        $lib.binary("saturating_mul", |a, b| a.saturating_mul(b));
        $lib.binary("overflowing_mul, no flag", |a, b| a.overflowing_mul(b).0);
        $lib.binary("abs_diff", |a, b| a.abs_diff(b));
        $lib.binary("min", |a, b| a.min(b));
        $lib.native("cmp", |a, b| a.cmp(&b), |order| Some([order as u64, 0]));
        $lib.native("a == b", |a, b| a == b, |equal| Some([equal.into(), 0]));
        $lib.native("to u64", |a, _| u64::try_from(a).ok(), |x| Some([x?, 0]));
        $lib.native("to u128", |a, _| u128::try_from(a).ok(), |x| x.map(wide));
        $lib.unary("a << 96", |a| a << 96u32);
        $lib.unary("a >> 96", |a| a >> 96u32);
        $lib.unary("a / 10000", |a| a / $from_u64(10_000));
        $lib.small("trailing_zeros", |a| a.trailing_zeros() as u32);
    }};
}

/// The same of the signed ones.
#[macro_export]
macro_rules! further_signed_calls {
    ($lib:expr) => {{
        let mut lib = $lib;
        lib.signed("signed checked_add", |a, b| a.checked_add(b));
        lib.signed("signed checked_sub", |a, b| a.checked_sub(b));
        lib.signed("signed checked_rem", |a, b| a.checked_rem(b));
        lib.signed("signed checked_div_euclid", |a, b| a.checked_div_euclid(b));
        lib.signed("signed checked_abs", |a, _| a.checked_abs());
        lib.signed("signed min", |a, b| Some(a.min(b)));
    }};
}

fn ruint(rows: &mut impl Rows) {
    use ruint::aliases::{U256, U512};
    let mut lib = Library { rows, name: "ruint", from: U256::from_limbs, to: U256::into_limbs };
    further_calls!(lib, U256::from::<u64>);
    lib.small("is_power_of_two", |a| a.is_power_of_two().into());
    lib.unary("next_power_of_two", |a| a.checked_next_power_of_two());
    lib.binary("next_multiple_of", |a, b| a.checked_next_multiple_of(b));
    lib.binary("gcd", |a, b| a.gcd(b));
    lib.binary("whole product >> 96", |a, b| {
        let product: U512 = a.widening_mul(b);
        (product >> 96u32).wrapping_to::<U256>()
    });
    #[cfg(feature = "std")]
    lib.custom("from f64", crate::Case::float, |x| U256::try_from(*x).ok());
}

fn bnum(rows: &mut impl Rows) {
    use bnum::cast::As;
    use bnum::types::{I256, U256};
    let mut lib = by_bytes!(rows, "bnum", U256);
    further_calls!(lib, u64::as_::<U256>);
    lib.small("is_power_of_two", |a| a.is_power_of_two().into());
    lib.unary("next_power_of_two", |a| a.checked_next_power_of_two());
    lib.binary("next_multiple_of", |a, b| a.checked_next_multiple_of(b));
    lib.custom("from f64", crate::Case::float, |x| (*x).as_::<U256>());
    further_signed_calls!(by_bytes!(rows, "bnum", I256));
}

fn ethnum(rows: &mut impl Rows) {
    use ethnum::{I256, U256};
    let mut lib = by_bytes!(rows, "ethnum", U256);
    further_calls!(lib, <U256 as From<u64>>::from);
    lib.small("is_power_of_two", |a| a.is_power_of_two().into());
    lib.unary("next_power_of_two", |a| a.checked_next_power_of_two());
    further_signed_calls!(by_bytes!(rows, "ethnum", I256));
}

fn primitive_types(rows: &mut impl Rows) {
    use primitive_types::U256;
    let mut lib = Library { rows, name: "primitive-types", from: U256, to: |x| x.0 };
    further_calls!(lib, <U256 as From<u64>>::from);
    lib.binary("whole product >> 96", |a, b| {
        let limbs = (a.full_mul(b) >> 96u32).0;
        U256(from_fn(|i| limbs[i]))
    });
}

/// Offers every call of every peer to `rows`.
pub fn peers(rows: &mut impl Rows) {
    ruint(rows);
    bnum(rows);
    ethnum(rows);
    primitive_types(rows);
}
