#![allow(unexpected_cfgs, reason = "the derive tests for a feature of ark-ff")]

use ark_ff::{Field, Fp256, MontBackend, MontConfig};

#[derive(MontConfig)]
#[modulus = "21888242871839275222246405745257275088548364400416034343698204186575808495617"]
#[generator = "5"]
struct R;

fn main() {
    let a: Fp256<MontBackend<R, 4>> = gint_weight::argument(1).parse().unwrap();
    let exponent: u64 = gint_weight::argument(2).parse().unwrap();
    let root = a.square().sqrt().unwrap();
    println!("{} {} {}", a.pow([exponent]), a.inverse().unwrap(), root.square());
}
