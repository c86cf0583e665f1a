//! Prime fields in ark-ff, to be counted.

use crate::{Library, Rows, field_calls};
use ark_ff::{Field, PrimeField};

fn library<R, F: PrimeField>(rows: &mut R) -> Library<'_, R, F> {
    let from =
        |limbs: [u64; 4]| F::from_le_bytes_mod_order(limbs.map(u64::to_le_bytes).as_flattened());
    Library { rows, name: "ark-ff", from, to: |x| *x.into_bigint().as_ref().first_chunk().unwrap() }
}

pub fn peers(rows: &mut impl Rows) {
    let mut lib = library::<_, ark_bn254::Fq>(rows);
    field_calls!(lib, "BN254", inverse);
    let mut lib = library::<_, ark_bls12_381::Fq>(rows);
    field_calls!(lib, "BLS12-381", inverse);
}
