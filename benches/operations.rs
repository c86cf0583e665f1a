//! Times gint's own operations: `cargo bench [WORD]`. A word keeps the rows that hold it.
//!
//! It has its own timing loop, as a crate for that would be built for every example and test too.

mod common;

use gint::{Bits, Divisor, Int, Montgomery, Width};
use std::fmt::Write;
use std::hint::black_box;
use std::time::{Duration, Instant};

/// Prints the time of one call, from the best of several rounds. A round doubles until it lasts a millisecond.
fn time<T>(name: &str, mut call: impl FnMut() -> T) {
    let mut words = std::env::args().skip(1).filter(|word| !word.starts_with('-'));
    if !words.all(|word| name.contains(&word)) {
        return;
    }
    let (start, mut calls, mut best) = (Instant::now(), 1, f64::INFINITY);
    while start.elapsed() < Duration::from_millis(200) {
        let round = Instant::now();
        (0..calls).for_each(|_| _ = black_box(call()));
        match round.elapsed().as_nanos() {
            ..1_000_000 => calls *= 2,
            nanoseconds => best = best.min(nanoseconds as f64 / f64::from(calls)),
        }
    }
    println!("bench {name:<24} time: {best:>12.1} ns");
}

fn at_width<const BITS: usize>()
where
    Bits<BITS>: Width,
{
    let mut words = common::words();
    let mut random = || {
        let mut limbs = Int::<BITS, false>::ZERO.to_limbs();
        limbs.as_mut().fill_with(&mut words);
        Int::<BITS, false>::from_limbs(limbs)
    };
    let pairs: Vec<_> = (0..4096).map(|_| (random(), random())).collect();
    let modulus = random() | 1;
    let (field, divisor) =
        (Montgomery::new(modulus).unwrap(), Divisor::new(modulus >> (BITS / 2)).unwrap());
    let mut text = String::new();

    macro_rules! rows {
        ($($name:literal: |$a:pat_param, $b:pat_param| $inputs:expr =>
            |$input:pat_param| $op:expr;)*) => {$(
            let inputs: Vec<_> = pairs.iter().map(|&($a, $b)| $inputs).collect();
            let mut inputs = inputs.iter().cycle();
            time(&format!("U{BITS}/{}", $name), || inputs.next().map(|$input| $op));
        )*};
    }
    rows! {
        "add": |a, b| (a, b) => |(a, b)| a + b;
        "mul": |a, b| (a, b) => |(a, b)| a * b;
        "widening_mul": |a, b| (a, b) => |(a, b)| a.widening_mul(*b);
        "shl": |a, b| (a, b.wrapping_to::<usize>() % BITS) => |(a, by)| a << by;
        "div by 64 bits": |a, b| (a, b >> (BITS - 64)) => |(a, d)| a / d;
        "div by half": |a, b| (a, b >> (BITS / 2)) => |(a, d)| a / d;
        "div_rem by half": |a, b| (a, b >> (BITS / 2)) => |(a, d)| a.div_rem(*d);
        "Divisor of half": |a, _| a => |a| a / divisor;
        "mul_mod": |a, b| (a, b) => |(a, b)| a.mul_mod(*b, modulus);
        "Montgomery::mul": |a, b| (field.residue(a), field.residue(b)) =>
            |(a, b)| field.mul(*a, *b);
        "pow_mod": |a, b| (a, b) => |(a, e)| a.pow_mod(*e, modulus);
        "inv_mod": |a, _| a => |a| a.inv_mod(modulus);
        "gcd": |a, b| (a, b) => |(a, b)| a.gcd(*b);
        "isqrt": |a, _| a => |a| a.isqrt();
        "cube root": |a, _| a => |a| a.nth_root(3);
        "print": |a, _| a => |a| { text.clear(); write!(text, "{a}") };
        "parse": |a, _| a.to_string() => |digits| digits.parse::<Int<BITS, false>>();
    }
}

fn main() {
    at_width::<128>();
    at_width::<256>();
    at_width::<1024>();
    at_width::<4096>();
}
