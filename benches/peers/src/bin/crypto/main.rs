//! Times fields, powers, long numbers, secrets, provers and signers, and prints gint's time ÷ each specialist's.
//!
//! A word keeps only the rows that hold it.

mod programs;

use gint::{Bits, Int, Mod, Modulus, Montgomery, Secret, U256, U384, Width, modulus};
use rivals::entry::race;
use rivals::specialists::{Case, Table, each_power, modexp_rows};
use rivals::{field_rows, unrelated_sums};
use std::fmt::Write;
use std::time::Duration;

/// A busy neighbour can slow the machine for seconds, so each row is raced at several moments.
const SWEEPS: usize = 3;
const TIME_PER_RACE: Duration = Duration::from_millis(40);

modulus!(Bn254: U256 = 0x30644e72e131a029b85045b68181585d97816a916871ca8d3c208c16d87cfd47);
modulus!(BlsScalar: U256 = 0x73eda753299d7d483339d80809a1d80553bda402fffe5bfeffffffff00000001);
modulus!(BlsBase: U384 = 0x1a0111ea397fe69a4b1ba7b6434bacd764774b84f38512bf6730d2a0f6b0f6241eabfffeb153ffffb9feffffffffaaab);
modulus!(Secp256k1: U256 = 0xfffffffffffffffffffffffffffffffffffffffffffffffffffffffefffffc2f);
modulus!(Curve25519: U256 = 0x7fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffed);

fn read<const BITS: usize>(bytes: &[u8]) -> Int<BITS, false>
where
    Bits<BITS>: Width,
{
    Int::from_be_slice(bytes).unwrap()
}

fn bytes<const BITS: usize>(x: Int<BITS, false>) -> Vec<u8>
where
    Bits<BITS>: Width,
{
    x.to_be_bytes().as_ref().to_vec()
}

fn field<M: Modulus<Uint = Int<BITS, false>>, const BITS: usize>(table: &mut Table, name: &str)
where
    Bits<BITS>: Width,
{
    field_rows! { table, name, "gint", BITS / 8, |x| Mod::<M>::new(read(x)), |x| bytes(x.to_int());
        "multiply" 256: |x, y| x * y;
        "square" 256: |x, _| x.square();
        "add" 256: |x, y| x + y;
        "subtract" 256: |x, y| x - y;
        "invert" 2: |x, y| x.inv().unwrap() + y;
    }
    unrelated_sums!(table, name, "gint", BITS / 8, |x| Mod::<M>::new(read(x)), |x| bytes(
        x.to_int()
    ));
}

fn powers<const BITS: usize>(table: &mut Table)
where
    Bits<BITS>: Width,
{
    for (row, cases) in each_power(BITS) {
        let inputs = cases.iter().map(|x| [&x.a, &x.exponent, &x.modulus].map(|x| read::<BITS>(x)));
        table.add([&row, "gint"], inputs, (), |[a, e, m], ()| a.pow_mod(*e, *m), |x, ()| bytes(x));
    }
}

fn long<const BITS: usize>(table: &mut Table)
where
    Bits<BITS>: Width,
{
    let cases = Case::all(BITS / 8, 0, 0);
    table.add(
        [&format!("div_rem {BITS}"), "gint"],
        cases.iter().map(|x| [&x.modulus[..], &x.b[BITS / 16..]].map(read::<BITS>)),
        (),
        |[a, d], ()| a.div_rem(*d),
        |(q, r), ()| bytes(q).into_iter().chain(bytes(r)).filter(|&byte| byte != 0).collect(),
    );
    let print = |a: &Int<BITS, false>, out: &mut String| {
        out.clear();
        write!(out, "{a}").unwrap();
    };
    let inputs = cases.iter().map(|x| read(&x.modulus));
    table.add([&format!("print {BITS}"), "gint"], inputs, String::new(), print, |(), x| {
        x.clone().into()
    });
}

fn secret_field<M: Modulus<Uint = Int<BITS, false>>, const BITS: usize>(table: &mut Table)
where
    Bits<BITS>: Width,
{
    field_rows! { table, format!("Secret<Mod> {BITS}"), "gint", BITS / 8,
        |x| Secret::new(Mod::<M>::new(read(x))), |x| bytes(x.reveal().to_int());
        "multiply" 256: |x, y| x * y;
        "square" 256: |x, _| x.square();
        "add" 256: |x, y| x + y;
        "subtract" 256: |x, y| x - y;
        "power" 1: |x, y| x.pow(y.to_int());
        "invert" 2: |x, y| x.inv().unwrap() + y;
    }
}

fn secret_integers<const BITS: usize>(table: &mut Table)
where
    Bits<BITS>: Width,
{
    let (group, secret) = (format!("Secret<Int> {BITS}"), |x: &[u8]| Secret::new(read::<BITS>(x)));
    field_rows! { table, group, "gint", BITS / 8, secret, |x| bytes(x.reveal());
        "add" 64: |x, y| x + y;
        "multiply" 64: |x, y| (x * y) ^ y;
        "widening_mul" 64: |x, y| { let (low, high) = x.widening_mul(*y); low ^ high };
        "shift" 64: |x, y| (x << std::hint::black_box(77u32)) ^ y;
        "ct_lt and ct_select" 64: |x, y| x.ct_select(&!x, x.ct_lt(y));
        "ct_eq and ct_select" 64: |x, y| (!x).ct_select(y, x.ct_eq(y));
        "div_rem" 1: |x, y| x.div_rem(y >> 99).map(|(q, r)| q ^ r).unwrap_or(x);
    }
    let cases = Case::all(BITS / 8, BITS / 8, 0);
    let input =
        |x: &Case| (secret(&x.a), secret(&x.exponent), Montgomery::new(read(&x.modulus)).unwrap());
    macro_rules! row {
        ($name:literal, $op:expr) => {
            let names = [&*format!("{group} {}", $name), "gint"];
            table.add(names, cases.iter().map(input), (), $op, |x, ()| bytes(x.reveal()));
        };
    }
    row!("mul_mod", |(a, b, m), ()| a.mul_mod(*b, m));
    row!("pow_mod", |(a, e, m), ()| a.pow_mod(*e, m));
    row!("inv_mod", |(a, _, m), ()| a.inv_mod(m).unwrap_or(Secret::ZERO));
}

fn add_gint(table: &mut Table) {
    field::<Bn254, 256>(table, "BN254");
    field::<BlsScalar, 256>(table, "BLS12-381 scalar");
    field::<BlsBase, 384>(table, "BLS12-381 base");
    field::<Secp256k1, 256>(table, "secp256k1");
    field::<Curve25519, 256>(table, "Curve25519");
    for add in [
        powers::<256>,
        powers::<512>,
        powers::<768>,
        powers::<1024>,
        powers::<2048>,
        powers::<3072>,
    ] {
        add(table);
    }
    for (row, cases) in modexp_rows() {
        let out = cases[0].modulus.clone();
        let op = |x: &Case, out: &mut Vec<u8>| gint::modexp(&x.a, &x.exponent, &x.modulus, out);
        table.add([&row, "gint"], cases.into_iter(), out, op, |_, out| out.clone());
    }
    for add in [long::<768>, long::<1024>, long::<2048>, long::<4096>, long::<8192>, long::<16384>]
    {
        add(table);
    }
    secret_field::<Bn254, 256>(table);
    secret_field::<BlsBase, 384>(table);
    for add in [secret_integers::<256>, secret_integers::<384>, secret_integers::<2048>] {
        add(table);
    }
}

fn main() {
    let mut table = Table { words: std::env::args().skip(1).collect(), rows: vec![] };
    add_gint(&mut table);
    programs::add(&mut table);
    rivals::specialists::add_peers(&mut table);
    let mut best = Vec::from_iter(table.rows.iter().map(|row| vec![f64::INFINITY; row.1.len()]));
    for _ in 0..SWEEPS {
        for ((_, entries), best) in table.rows.iter_mut().zip(&mut best) {
            let times = race(entries, TIME_PER_RACE);
            best.iter_mut().zip(times).for_each(|(best, time)| *best = time.min(*best));
        }
    }
    println!("| Row | gint ÷ each peer | gint, ns |\n|---|---|---|");
    for ((row, entries), best) in table.rows.iter().zip(best) {
        let ratio = |i: usize| format!("{:.2} {}", best[0] / best[i], entries[i].name);
        let ratios = Vec::from_iter((1..best.len()).map(ratio));
        println!("| {row} | {} | {:.1} |", ratios.join(", "), best[0]);
    }
}
