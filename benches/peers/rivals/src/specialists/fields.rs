//! Prime fields in ark-ff, blst, k256 and fiat-crypto.

use super::Table;
use crate::{field_rows, unrelated_sums};
use ark_ff::{BigInteger, PrimeField};
use fiat_crypto::curve25519_64 as fiat;
use std::mem::MaybeUninit;

fn ark<F: PrimeField>(table: &mut Table, field: &str) {
    field_rows! { table, field, "ark-ff", size_of::<F>(), F::from_be_bytes_mod_order,
        |x: F| x.into_bigint().to_bytes_be();
        "multiply" 256: |x, y| x * y;
        "square" 256: |x, _| x.square();
        "add" 256: |x, y| x + y;
        "subtract" 256: |x, y| x - y;
        "invert" 2: |x, y| x.inverse().unwrap() + y;
    }
    let to = |x: F| x.into_bigint().to_bytes_be();
    unrelated_sums!(table, field, "ark-ff", size_of::<F>(), F::from_be_bytes_mod_order, to);
}

/// Calls a function of blst that writes its first argument. The chains work in place, as C code does.
macro_rules! blst {
    ($function:ident($($argument:expr),*)) => {{
        let mut out = MaybeUninit::uninit();
        // SAFETY: the arguments are of the types and sizes that it asks for, and it fills the first.
        unsafe {
            blst::$function(out.as_mut_ptr() as _, $($argument),*);
            out.assume_init()
        }
    }};
    (in place $function:ident($x:ident $(, $y:ident)?)) => {{
        let at = &raw mut $x;
        // SAFETY: blst allows its result to be an operand.
        unsafe { blst::$function(at, at $(, $y)?) }
    }};
}

macro_rules! blst_rows {
    ($table:ident, $field:literal, $T:ty, $from:expr, $to:expr; $($name:literal $steps:literal:
        |$x:ident, $y:ident| $($function:ident $arguments:tt)then+;)+) => {$(
        let op = |[x, $y]: &[$T; 2]| {
            let (mut $x, _) = (*x, $y);
            for _ in 0..std::hint::black_box($steps) {
                $(blst!(in place $function $arguments);)+
            }
            $x
        };
        $table.pairs([concat!($field, " ", $name), "blst"], size_of::<$T>(), $from, op, $to);
    )+};
}

fn blst(table: &mut Table) {
    use blst::{blst_fp, blst_fr, blst_scalar};
    blst_rows! { table, "BLS12-381 base", blst_fp,
        |bytes: &[u8]| -> blst_fp { blst!(blst_fp_from_bendian(bytes.as_ptr())) },
        |x: blst_fp| { let bytes: [u8; 48] = blst!(blst_bendian_from_fp(&x)); bytes.to_vec() };
        "multiply" 256: |x, y| blst_fp_mul(x, y);
        "square" 256: |x, y| blst_fp_sqr(x);
        "add" 256: |x, y| blst_fp_add(x, y);
        "subtract" 256: |x, y| blst_fp_sub(x, y);
        "invert" 2: |x, y| blst_fp_eucl_inverse(x) then blst_fp_add(x, y);
    }
    blst_rows! { table, "BLS12-381 scalar", blst_fr,
        |bytes: &[u8]| -> blst_fr {
            let scalar: blst_scalar = blst!(blst_scalar_from_bendian(bytes.as_ptr()));
            blst!(blst_fr_from_scalar(&scalar))
        },
        |x: blst_fr| { let x: blst_scalar = blst!(blst_scalar_from_fr(&x)); x.b.into_iter().rev().collect() };
        "multiply" 256: |x, y| blst_fr_mul(x, y);
        "square" 256: |x, y| blst_fr_sqr(x);
        "add" 256: |x, y| blst_fr_add(x, y);
        "subtract" 256: |x, y| blst_fr_sub(x, y);
        "invert" 2: |x, y| blst_fr_eucl_inverse(x) then blst_fr_add(x, y);
    }
}

/// Its sums and fiat-crypto's are lazy. A chain of them needs the carry that each takes here.
fn k256(table: &mut Table) {
    type F = <k256::Secp256k1 as k256::elliptic_curve::hazmat::FieldArithmetic>::FieldElement;
    field_rows! { table, "secp256k1", "k256", 32,
        |bytes: &[u8]| F::from_bytes(bytes.try_into().unwrap()).unwrap(), |x: F| x.to_bytes().to_vec();
        "multiply" 256: |x, y| x * y;
        "square" 256: |x, _| x.square();
        "add" 256: |x, y| (x + y).normalize_weak();
        "subtract" 256: |x, y| (x + y.negate(1)).normalize_weak();
        "invert" 2: |x, y| x.invert_vartime().unwrap() + y;
    }
}

fn fiat(table: &mut Table) {
    type Tight = fiat::fiat_25519_tight_field_element;
    macro_rules! fiat {
        ($Out:ident = $function:ident($($argument:expr),*)) => {{
            let mut out = fiat::$Out([0; 5]);
            fiat::$function(&mut out, $(&$argument),*);
            out
        }};
        (tight $($call:tt)*) => { fiat!(fiat_25519_tight_field_element = $($call)*) };
        (loose $($call:tt)*) => { fiat!(fiat_25519_loose_field_element = $($call)*) };
    }
    #[inline(always)]
    fn relax(x: &Tight) -> fiat::fiat_25519_loose_field_element {
        fiat!(loose fiat_25519_relax(*x))
    }
    field_rows! { table, "Curve25519", "fiat-crypto", 32,
        |bytes: &[u8]| fiat!(tight fiat_25519_from_bytes(std::array::from_fn(|i| bytes[31 - i]))),
        |x: Tight| {
            let mut bytes = [0; 32];
            fiat::fiat_25519_to_bytes(&mut bytes, &x);
            bytes.into_iter().rev().collect()
        };
        "multiply" 256: |x, y| fiat!(tight fiat_25519_carry_mul(relax(&x), relax(y)));
        "square" 256: |x, _| fiat!(tight fiat_25519_carry_square(relax(&x)));
        "add" 256: |x, y| fiat!(tight fiat_25519_carry(fiat!(loose fiat_25519_add(x, *y))));
        "subtract" 256: |x, y| fiat!(tight fiat_25519_carry(fiat!(loose fiat_25519_sub(x, *y))));
    }
}

pub fn add(table: &mut Table) {
    ark::<ark_bn254::Fq>(table, "BN254");
    ark::<ark_bls12_381::Fr>(table, "BLS12-381 scalar");
    ark::<ark_bls12_381::Fq>(table, "BLS12-381 base");
    blst(table);
    k256(table);
    fiat(table);
}
