//! Finds where Karatsuba's method starts to pay: `cargo bench --bench thresholds`.
//!
//! It prints the time with one split ÷ the time with none. The thresholds in `src/limbs/thresholds.rs`
//! are the lengths from which that is clearly below 1. The kernels are private, so it includes
//! them.
#![allow(unused, missing_docs)]

mod common;
#[path = "../src/limbs/mod.rs"]
mod limbs;
#[path = "../src/width/mod.rs"]
mod width;

use limbs::mul::karatsuba::{product, square};
use std::hint::black_box;
use std::time::{Duration, Instant};

fn row<const N: usize>() {
    let operands: Vec<u64> = std::iter::repeat_with(common::words()).take(2 * N * 64).collect();
    let (mut out, mut scratch) = (vec![0; 2 * N], vec![0; 2 * N + 16]);
    let mut best = [Duration::MAX; 4];
    for way in (0..4).cycle().take(1200) {
        let start = Instant::now();
        for (a, b) in operands.chunks(2 * N).map(|pair| black_box(pair.split_at(N))) {
            match way {
                0 => product::<N>(&mut out, a, b, &mut scratch),
                1 => product::<{ usize::MAX }>(&mut out, a, b, &mut scratch),
                2 => square::<N>(&mut out, a, &mut scratch),
                _ => square::<{ usize::MAX }>(&mut out, a, &mut scratch),
            }
            black_box(&out);
        }
        best[way] = best[way].min(start.elapsed());
    }
    println!(
        "| {N} | {:.2} | {:.2} |",
        best[0].div_duration_f64(best[1]),
        best[2].div_duration_f64(best[3])
    );
}

fn main() {
    println!("| Limbs | Product | Square |\n|---|---|---|");
    for row in [
        row::<16>, row::<24>, row::<32>, row::<40>, row::<48>, row::<56>, row::<64>, row::<80>,
        row::<96>, row::<128>,
    ] {
        row();
    }
}
