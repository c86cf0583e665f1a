//! Constant time in crypto-bigint and OpenSSL.

use super::powers::openssl;
use super::{Case, Table};
use crypto_bigint::modular::{ConstMontyForm, FixedMontyForm, FixedMontyParams};
use crypto_bigint::{
    CtEq, CtLt, CtSelect, NonZero, Odd, U256, U384, U2048, Uint, const_monty_params,
};

const_monty_params!(P256, U256, "30644e72e131a029b85045b68181585d97816a916871ca8d3c208c16d87cfd47");
const_monty_params!(
    P384,
    U384,
    "1a0111ea397fe69a4b1ba7b6434bacd764774b84f38512bf6730d2a0f6b0f6241eabfffeb153ffffb9feffffffffaaab"
);

fn bytes<const N: usize>(x: Uint<N>) -> Vec<u8> {
    x.as_words().iter().rev().flat_map(|limb| limb.to_be_bytes()).collect()
}

macro_rules! field {
    ($table:ident, $bits:literal, $P:ident, $U:ident) => {{
        type F = ConstMontyForm<$P, { $bits / 64 }>;
        let (from, to) = (|x: &[u8]| F::new(&$U::from_be_slice(x)), |x: F| bytes(x.retrieve()));
        crate::field_rows! { $table, concat!("Secret<Mod> ", $bits), "crypto-bigint", $bits / 8, from, to;
            "multiply" 256: |x, y| x * y;
            "square" 256: |x, _| x.square();
            "add" 256: |x, y| x + y;
            "subtract" 256: |x, y| x - y;
            "power" 1: |x, y| x.pow(&y.retrieve());
            "invert" 2: |x, y| x.invert().unwrap() + y;
        }
    }};
}

macro_rules! integers {
    ($table:ident, $bits:literal, $U:ident) => {{
        let group = concat!("Secret<Int> ", $bits);
        crate::field_rows! { $table, group, "crypto-bigint", $bits / 8, $U::from_be_slice, bytes;
            "add" 64: |x, y| x.wrapping_add(y);
            "multiply" 64: |x, y| x.wrapping_mul(y) ^ y;
            "widening_mul" 64: |x, y| { let (low, high) = x.widening_mul(y); low ^ high };
            "shift" 64: |x, y| x.shl_vartime(std::hint::black_box(77)) ^ y;
            "ct_lt and ct_select" 64: |x, y| x.ct_select(&!x, x.ct_lt(y));
            "ct_eq and ct_select" 64: |x, y| (!x).ct_select(y, x.ct_eq(y));
            "div_rem" 1: |x, y| { let (q, r) = x.div_rem(&NonZero::new(y >> 99u32).unwrap()); q ^ r };
        }
        let cases = Case::all($bits / 8, $bits / 8, 0);
        let input = |x: &Case| {
            let [a, e, m] = [&x.a, &x.exponent, &x.modulus].map(|x| $U::from_be_slice(x));
            (a, e, FixedMontyParams::new_vartime(Odd::new(m).unwrap()))
        };
        macro_rules! row {
            ($name:literal, $op:expr) => {
                let names = [&*format!("{group} {}", $name), "crypto-bigint"];
                $table.add(names, cases.iter().map(input), (), $op, |x, ()| bytes(x));
            };
        }
        row!("mul_mod", |(a, b, m), ()| a.mul_mod(b, m.modulus().as_nz_ref()));
        row!("pow_mod", |(a, e, m), ()| FixedMontyForm::new(a, m).pow(e).retrieve());
        row!("inv_mod", |(a, _, m), ()| a.invert_odd_mod(m.modulus()).unwrap_or($U::ZERO));
        openssl($table, &format!("{group} pow_mod"), &cases, true);
    }};
}

pub fn add(table: &mut Table) {
    field!(table, 256, P256, U256);
    field!(table, 384, P384, U384);
    integers!(table, 256, U256);
    integers!(table, 384, U384);
    integers!(table, 2048, U2048);
}
