//! gint's entries for provers and signers. The signers are the examples' own code.

#[path = "../../../../../examples/rsa/crt.rs"]
mod crt;
#[path = "../../../../../examples/p256/ecdsa.rs"]
mod ecdsa;
#[path = "../../../../../examples/rsa/key.rs"]
mod key;
#[path = "../../../../../examples/p256/nonce.rs"]
mod nonce;
#[path = "../../../../../examples/p256/signer.rs"]
mod signer;

use super::{BlsScalar, bytes, read};
use gint::{Mod, Montgomery, PrimeModulus, Secret, U256, U1024, U2048, modulus};
use rivals::prover_rows;
use rivals::specialists::{Case, Table, chain};

modulus!(Bn254: U256 = 0x30644e72e131a029b85045b68181585d2833e84879b9709143e1f593f0000001, generator = 5);
modulus!(Bls: U256 = Mod::<BlsScalar>::MODULUS, generator = 7);
modulus!(Pallas: U256 = 0x40000000000000000000000000000000224698fc094cf91b992d30ed00000001, generator = 5);

fn prover<M: PrimeModulus<Uint = U256>>(table: &mut Table, field: &str) {
    let (from, to) = (|x: &[u8]| Mod::<M>::new(read(x)), |x: Mod<M>| x.to_be_bytes().to_vec());
    prover_rows!(table, field, "gint", Mod<M>, from, to, Mod::root_of_unity(10).unwrap());
}

pub fn add(table: &mut Table) {
    prover::<Bn254>(table, "BN254 prover:");
    prover::<Bls>(table, "BLS12-381 prover:");
    prover::<Pallas>(table, "Pallas prover:");

    let from = |x: &[u8]| Secret::new(Mod::<Bn254>::new(read(x)));
    let to = |x: Secret<Mod<Bn254>>| bytes(x.to_int().reveal());
    table.pairs(
        ["Secret pow_public(5)", "gint"],
        32,
        from,
        |x| chain(64, x, |x, _| x.pow_public(5)),
        to,
    );
    table.pairs(
        ["Secret pow_public(5)", "three products"],
        32,
        from,
        |x| chain(64, x, |x, _| x.square().square() * x),
        to,
    );

    let inputs = Case::all(32, 32, 0)
        .into_iter()
        .map(|x| (Secret::reduce(Secret::new(read::<256>(&x.a))), x.b));
    let sign = |(key, message): &(_, Vec<u8>), (): &mut ()| signer::sign_message(*key, message);
    table
        .add(["P-256 signing", "gint"], inputs, (), sign, |x, ()| x.map(Mod::to_be_bytes).concat());

    let parts = [key::P, key::Q, key::DP, key::DQ, key::Q_INVERSE]
        .map(|hex| Secret::new(U1024::from_str_radix(hex, 16).unwrap()));
    let n = Montgomery::new(parts[0].full_mul(parts[1]).reveal()).unwrap();
    let key = crt::PrivateKey::new(parts).unwrap();
    let inputs = Case::all(256, 256, 0).into_iter().map(|x| read(&x.a));
    let decrypt = move |c: &U2048, (): &mut ()| key.decrypt(*c, &n).unwrap();
    table.add(["RSA-2048 with secret primes", "gint"], inputs, (), decrypt, |x, ()| {
        bytes(x.reveal())
    });
}
