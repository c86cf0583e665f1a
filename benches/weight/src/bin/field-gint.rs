use gint::{Mod, U256};

gint::modulus!(R: U256 = 21888242871839275222246405745257275088548364400416034343698204186575808495617);

fn main() {
    let a: Mod<R> = gint_weight::argument(1).parse().unwrap();
    let exponent: u64 = gint_weight::argument(2).parse().unwrap();
    println!("{} {} {}", a.pow(exponent), a.inv().unwrap(), a.square().sqrt().unwrap().square());
}
