//! Times gint's own operations: `cargo bench`, or for one family or width, `cargo bench -- div` or `-- U256`.
#![allow(missing_docs, reason = "criterion's macros make public functions")]

mod common;

use criterion::{BenchmarkId, Criterion, criterion_group, criterion_main};
use gint::{Bits, Divisor, Int, Montgomery, Width};
use std::fmt::Write;

fn at_width<const BITS: usize>(criterion: &mut Criterion)
where
    Bits<BITS>: Width,
{
    let mut words = common::words();
    let mut random = || {
        let mut limbs = Int::<BITS, false>::ZERO.to_limbs();
        limbs.as_mut().fill_with(&mut words);
        Int::<BITS, false>::from_limbs(limbs)
    };
    // So many operands keep the processor from learning their branches.
    let pairs: Vec<_> = (0..4096).map(|_| (random(), random())).collect();
    let modulus = random() | 1;
    let (field, divisor) =
        (Montgomery::new(modulus).unwrap(), Divisor::new(modulus >> (BITS / 2)).unwrap());
    let mut text = String::new();

    macro_rules! groups {
        ($($family:ident { $($name:literal: |$a:pat_param, $b:pat_param| $inputs:expr =>
            |$input:pat_param| $op:expr;)* })*) => {$(
            let mut group = criterion.benchmark_group(stringify!($family));
            $(
                let inputs: Vec<_> = pairs.iter().map(|&($a, $b)| $inputs).collect();
                let mut inputs = inputs.iter().cycle();
                group.bench_function(BenchmarkId::new($name, format!("U{BITS}")), |bencher| {
                    bencher.iter(|| inputs.next().map(|$input| $op))
                });
            )*
            group.finish();
        )*};
    }
    groups! {
        add {
            "wrapping": |a, b| (a, b) => |(a, b)| a + b;
            "checked_sub": |a, b| (a, b) => |(a, b)| a.checked_sub(*b);
        }
        shift {
            "shl": |a, b| (a, b.wrapping_to::<usize>() % BITS) => |(a, by)| a << by;
            "shr": |a, b| (a, b.wrapping_to::<usize>() % BITS) => |(a, by)| a >> by;
        }
        mul {
            "wrapping": |a, b| (a, b) => |(a, b)| a * b;
            "widening": |a, b| (a, b) => |(a, b)| a.widening_mul(*b);
        }
        div {
            "by 64 bits": |a, b| (a, b >> (BITS - 64)) => |(a, d)| a / d;
            "by half": |a, b| (a, b >> (BITS / 2)) => |(a, d)| a / d;
            "div_rem by half": |a, b| (a, b >> (BITS / 2)) => |(a, d)| a.div_rem(*d);
            "Divisor of half": |a, _| a => |a| a / divisor;
        }
        modular {
            "mul_mod": |a, b| (a, b) => |(a, b)| a.mul_mod(*b, modulus);
            "Montgomery": |a, b| (field.residue(a), field.residue(b)) => |(a, b)| field.mul(*a, *b);
            "pow_mod": |a, b| (a, b) => |(a, e)| a.pow_mod(*e, modulus);
            "inv_mod": |a, _| a => |a| a.inv_mod(modulus);
            "gcd": |a, b| (a, b) => |(a, b)| a.gcd(*b);
        }
        root {
            "square": |a, _| a => |a| a.isqrt();
            "cube": |a, _| a => |a| a.nth_root(3);
        }
        text {
            "print": |a, _| a => |a| { text.clear(); write!(text, "{a}") };
            "parse": |a, _| a.to_string() => |digits| digits.parse::<Int<BITS, false>>();
        }
    }
}

criterion_group! {
    name = operations;
    config = common::quick();
    targets = at_width::<128>, at_width::<256>, at_width::<1024>, at_width::<4096>
}
criterion_main!(operations);
