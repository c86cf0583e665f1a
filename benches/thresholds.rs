//! Finds where Karatsuba's method starts to pay: `cargo bench --bench thresholds`.
//!
//! It times a product and a square with one split, and with none. The thresholds in `src/limbs` are the lengths from
//! which the split is clearly the quicker. The algorithms are private, so it includes them.
#![allow(unused, missing_docs)]

mod common;
#[path = "../src/limbs/mod.rs"]
mod limbs;
#[path = "../src/width/mod.rs"]
mod width;

use criterion::{BenchmarkId, Criterion, criterion_group, criterion_main};
use limbs::mul::karatsuba::{product, square};
use std::hint::black_box;

type Method = fn(&mut [u64], &[u64], &[u64], &mut [u64]);

fn at_length<const N: usize>(criterion: &mut Criterion) {
    let operands: Vec<u64> = std::iter::repeat_with(common::words()).take(2 * N).collect();
    let (mut out, mut scratch) = (vec![0; 2 * N], vec![0; 2 * N + 16]);
    let rows: [(&str, &str, Method); 4] = [
        ("product", "split", product::<N>),
        ("product", "whole", product::<{ usize::MAX }>),
        ("square", "split", |out, a, _, scratch| square::<N>(out, a, scratch)),
        ("square", "whole", |out, a, _, scratch| square::<{ usize::MAX }>(out, a, scratch)),
    ];
    for (group, name, method) in rows {
        criterion.benchmark_group(group).bench_function(BenchmarkId::new(name, N), |bencher| {
            let (a, b) = operands.split_at(N);
            bencher.iter(|| method(black_box(&mut out), black_box(a), black_box(b), &mut scratch));
        });
    }
}

criterion_group! {
    name = thresholds;
    config = common::quick();
    targets = at_length::<16>, at_length::<24>, at_length::<32>, at_length::<40>, at_length::<48>,
        at_length::<56>, at_length::<64>, at_length::<80>, at_length::<96>, at_length::<128>
}
criterion_main!(thresholds);
