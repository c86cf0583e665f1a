//! Each peer's entries.
#![allow(
    clippy::useless_conversion,
    clippy::unnecessary_cast,
    reason = "one text serves every type"
)]

use crate::prelude::*;
use crate::{
    bridges, by_hand, conversions, decimal, field, integer, library, like_native, operands, powers,
    rows, signed, text,
};
use num_bigint::{BigInt, BigUint};
use num_traits::{FromPrimitive, ToPrimitive};

fn parsed<T: std::str::FromStr>(x: &BigInt) -> T {
    x.to_string().parse().ok().unwrap()
}

macro_rules! native {
    ($rows:ident, $kind:expr, $T:ty, $($more:ident)?) => {
        library!($rows, "native", $kind, $T, parsed, |t| {
            operands!(|n| n as T, T = word(n), u32, u32 = n);
            integer!(t);
            like_native!(t);
            by_hand!(t);
            conversions!(t, |a| u64::try_from(a).ok(), a as f64, |x| x as T);
            $($more!(t);)?
        });
    };
}

macro_rules! bnum {
    ($rows:ident, $kind:expr, $T:ident, $($more:ident)?) => {
        library!($rows, "bnum", $kind, bnum::types::$T, parsed, |t| {
            use bnum::cast::As;
            operands!(|n| n.as_(), T = word(n), u32, u32 = n);
            integer!(t);
            like_native!(t);
            by_hand!(t);
            conversions!(t, |a| u64::try_from(a).ok(), a.as_::<f64>(), |x| x.as_::<T>());
            t.row("from_be_slice", |x| x.a.to_be_bytes().to_vec(), |bytes| T::from_be_slice(bytes));
            t.row("from_le_slice", |x| x.a.to_le_bytes().to_vec(), |bytes| T::from_le_slice(bytes));
            $($more!(t);)?
        });
    };
}

macro_rules! ethnum {
    ($rows:ident, $kind:expr, $T:ident, $Native:ty, $($more:ident)?) => {
        library!($rows, "ethnum", $kind, ethnum::$T, parsed, |t| {
            operands!(|n| T::from(n), $Native = n.into(), u32, u32 = n);
            integer!(t);
            like_native!(t);
            by_hand!(t);
            conversions!(t, |a| u64::try_from(a).ok(), a.as_f64(), |x| ethnum::AsU256::as_u256(x));
            $($more!(t);)?
        });
    };
}

macro_rules! ruint {
    ($rows:ident, $kind:expr, $T:ident, $($more:ident)?) => {
        library!($rows, "ruint", $kind, ruint::aliases::$T, parsed, |t| {
            const BYTES: usize = T::BYTES;
            operands!(|n| T::from(n), T = word(n), usize, T = T::from(n));
            integer!(t);
            powers!(t);
            text!(t);
            by_hand!(t);
            conversions!(t, |a| u64::try_from(a).ok(), f64::from(a), |x| T::saturating_from(x));
            rows!(t.row, |x| x.a, |&a| {
                "to_be_bytes" => a.to_be_bytes::<BYTES>(), "to_le_bytes" => a.to_le_bytes::<BYTES>(),
                "ilog2" => a.log2(), "ilog10" => a.log10(), "isqrt" => a.root(2), "nth_root" => a.root(3),
                "to_be_bytes_trimmed" => a.to_be_bytes_trimmed_vec().len(),
                "digits" => a.to_base_le(1000).sum::<u64>(),
                "to BigUint" => Unchecked(BigUint::from_bytes_le(a.as_le_slice())),
            });
            rows!(t.row, |x| (x.a, x.n as usize), |&(a, n)| {
                "unbounded_shl" => a.wrapping_shl(n), "unbounded_shr" => a.wrapping_shr(n), "bit" => a.bit(n),
                "rotate_left" => a.rotate_left(n), "rotate_right" => a.rotate_right(n), "shl_exact" => a.checked_shl(n),
            });
            t.row("checked_lcm", |x| x.factors, |&(a, b)| a.lcm(b));
            t.row("from_be_bytes", |x| x.a.to_be_bytes::<BYTES>(), |&bytes| T::from_be_bytes(bytes));
            t.row("from_be_slice", |x| x.a.to_be_bytes_vec(), |bytes| T::try_from_be_slice(bytes));
            t.row("from_le_slice", |x| x.a.to_le_bytes_vec(), |bytes| T::try_from_le_slice(bytes));
            t.row("from_be_slice, trimmed", |x| x.a.to_be_bytes_trimmed_vec(), |bytes| T::try_from_be_slice(bytes));
            t.column("column: Sum", |x| x.b, |xs| xs.iter().sum::<T>());
            $($more!(t);)?
        });
    };
}

pub fn peers(rows: &mut Vec<Row>) {
    native!(rows, Kind::U128, u128,);
    native!(rows, Kind::I128, i128, signed);
    bnum!(rows, Kind::U256, U256,);
    bnum!(rows, Kind::I256, I256, signed);
    bnum!(rows, Kind::U512, U512,);
    ethnum!(rows, Kind::U256, U256, u128,);
    ethnum!(rows, Kind::I256, I256, i128, signed);
    ruint!(rows, Kind::U256, U256, bridges);
    ruint!(rows, Kind::U512, U512,);
    library!(
        rows,
        "primitive-types",
        Kind::U256,
        primitive_types::U256,
        |x| T::from_dec_str(&x.to_string()).unwrap(),
        |t| {
            operands!(|n| T::from(n), T = word(n), usize, T = T::from(n));
            integer!(t);
            powers!(t);
            by_hand!(t);
            rows!(t.row, |x| x.a, |&a| { "isqrt" => a.integer_sqrt(), "bit_len" => a.bits(), "to_be_bytes" => a.to_big_endian(), });
        }
    );
    library!(rows, "alloy", Kind::I256, alloy_primitives::I256, parsed, |t| {
        operands!(
            |n| T::from_raw(ruint::aliases::U256::from(n)),
            T = word(n),
            usize,
            ruint::aliases::U256 = ruint::Uint::from(n)
        );
        integer!(t);
        powers!(t);
        signed!(t);
        by_hand!(t);
    });
    library!(rows, "arrow", Kind::I256, arrow_buffer::i256, parsed, |t| {
        operands!(|n| T::from_i128(n.into()), T = word(n), u8, u32 = n);
        integer!(t);
        signed!(t);
        by_hand!(t);
        conversions!(t, |a| a.to_u64(), a.to_f64().unwrap(), |x| T::from_f64(x).unwrap());
        t.row("pow(2)", |x| x.factors.0, |&a| a.wrapping_pow(2));
        t.row("parse", |x| x.a.to_string(), |text| T::from_string(text));
    });
    library!(
        rows,
        "rust_decimal",
        Kind::DECIMAL,
        rust_decimal::Decimal,
        |x| T::from_i128_with_scale(x.to_i128().unwrap(), 6).normalize(),
        |t| {
            decimal!(t);
            rows!(t.row, |x| x.a, |&a| {
                "round" => a.round_dp(2), "to f64" => Unchecked(a.to_f64()), "to an integer" => a.to_i128().unwrap(),
                "* 3" => a * T::from(3), "/ 100" => a / T::from(100),
            });
            t.row("from f64", |x| x.word as u32 as f64 / 100.0, |&x| T::from_f64(x).unwrap());
        }
    );
    library!(rows, "ark-ff", Kind::FIELD, ark_bn254::Fr, parsed, |t| {
        use ark_ff::{AdditiveGroup, BigInteger, Field, PrimeField, Zero};
        field!(t);
        rows!(t.row, |x| x.a, |&a| {
            "inv" => a.inverse(), "pow(5)" => a.pow([5]), "to_int" => a.into_bigint(), "is_square" => !a.legendre().is_qnr(),
            "to_le_bytes" => a.into_bigint().to_bytes_le(), "mul_small" => a * T::from(7u8),
        });
        t.row("from_canonical", |x| x.a.into_bigint(), |&x| T::from_bigint(x));
        t.column(
            "column: batch_inv",
            |x| x.a,
            |xs| {
                let mut all = xs.to_vec();
                ark_ff::batch_inversion(&mut all);
                all[0]
            },
        );
    });
}
