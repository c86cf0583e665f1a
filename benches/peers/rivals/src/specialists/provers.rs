//! What a prover computes, written once for ark-ff and for gint.

use super::Table;
use ark_ff::{BigInteger, PrimeField};

/// Adds the rows of the field `$F`. `$root` is a root of unity of order 1024.
#[macro_export]
macro_rules! prover_rows {
    ($table:ident, $field:expr, $library:literal, $F:ty, $from:expr, $to:expr, $root:expr) => {{
        let names = ["sum_of_products of 3", "sum_of_products of 12", "Poseidon", "NTT of 1024", "sqrt"].map(|row| format!("{} {row}", $field));
        let all = Vec::from_iter($crate::specialists::Case::all(32, 0, 0).iter().flat_map(|x| [$from(&x.a), $from(&x.b)]));
        let at = |i: usize| -> $F { all[i % all.len()] };
        let inputs = (0..64).map(|i| [0, 100].map(|j| std::array::from_fn::<_, 3, _>(|k| at(i + j + k))));
        $table.add([&names[0], $library], inputs, (), |[a, b], ()| <$F>::sum_of_products(a, b), |x, ()| $to(x));
        let inputs = (0..64).map(|i| [0, 100].map(|j| std::array::from_fn::<_, 12, _>(|k| at(i + j + k))));
        $table.add([&names[1], $library], inputs, (), |[a, b], ()| <$F>::sum_of_products(a, b), |x, ()| $to(x));

        // The shape of the usual hash of two values: 8 full rounds and 57 partial ones, on 3 elements.
        let triples = Vec::from_iter((0..68).map(|i| [0, 1, 2].map(|k| at(3 * i + k))));
        let poseidon = move |state: &[$F; 3], (): &mut ()| {
            let (mut state, (matrix, constants)) = (*state, triples.split_at(3));
            for (round, constants) in constants.iter().enumerate() {
                for (i, (x, constant)) in state.iter_mut().zip(constants).enumerate() {
                    *x += constant;
                    if i == 0 || !(4..61).contains(&round) {
                        *x *= x.square().square();
                    }
                }
                state = std::array::from_fn(|i| <$F>::sum_of_products(&matrix[i], &state));
            }
            state[0]
        };
        let inputs = (0..16).map(|i| [at(i), at(i + 50), at(i + 99)]);
        $table.add([&names[2], $library], inputs, (), poseidon, |x, ()| $to(x));

        let root: $F = $root;
        let twiddles = Vec::from_iter(std::iter::successors(Some(<$F>::from(1u64)), |x| Some(*x * root)).take(512));
        let ntt = move |input: &Vec<$F>, out: &mut Vec<$F>| {
            out.copy_from_slice(input);
            for half in (0..10).rev().map(|log| 1 << log) {
                for block in out.chunks_exact_mut(2 * half) {
                    let (low, high) = block.split_at_mut(half);
                    for ((x, y), twiddle) in low.iter_mut().zip(high).zip(twiddles.iter().step_by(512 / half)) {
                        (*x, *y) = (*x + *y, (*x - *y) * twiddle);
                    }
                }
            }
        };
        let inputs = (0..8).map(|i| Vec::from_iter((0..1024).map(|k| at(i + k) * at(k / 7))));
        $table.add([&names[3], $library], inputs, vec![root; 1024], ntt, |(), out| out.iter().flat_map(|x| $to(*x)).collect());

        let inputs = (0..64).map(|i| at(i).square());
        $table.add([&names[4], $library], inputs, (), |x, ()| x.sqrt().unwrap(), |x, ()| $to(x * x));
    }};
}

fn ark<F: PrimeField>(table: &mut Table, field: &str) {
    let to = |x: F| x.into_bigint().to_bytes_be();
    prover_rows!(
        table,
        field,
        "ark-ff",
        F,
        F::from_be_bytes_mod_order,
        to,
        F::get_root_of_unity(1024).unwrap()
    );
}

pub fn add(table: &mut Table) {
    ark::<ark_bn254::Fr>(table, "BN254 prover:");
    ark::<ark_bls12_381::Fr>(table, "BLS12-381 prover:");
    ark::<ark_pallas::Fq>(table, "Pallas prover:");
}
