//! P-256 signing in p256, and RSA with secret primes in crypto-bigint.

#[path = "../../../../../examples/rsa/key.rs"]
mod key;

use super::{Case, Table};
use crypto_bigint::modular::{FixedMontyForm, FixedMontyParams};
use crypto_bigint::{CtEq, Odd, U64, U1024, U2048};
use p256::ecdsa::signature::Signer;
use p256::ecdsa::{Signature, SigningKey};

/// The same steps as the example `rsa`, the check of the result included.
fn rsa(table: &mut Table) {
    let [p, q, dp, dq, q_inverse] =
        [key::P, key::Q, key::DP, key::DQ, key::Q_INVERSE].map(U1024::from_be_hex);
    let n = FixedMontyParams::new_vartime(Odd::new(p.concatenating_mul::<16, 32>(&q)).unwrap());
    let moduli = [p, q].map(|prime| FixedMontyParams::new(Odd::new(prime).unwrap()));
    let q_inverse = FixedMontyForm::new(&q_inverse, &moduli[0]);
    let decrypt = move |c: &U2048, (): &mut ()| {
        let [by_p, by_q] = [(&moduli[0], dp), (&moduli[1], dq)]
            .map(|(m, d)| FixedMontyForm::new(&c.rem(m.modulus().as_nz_ref()), m).pow(&d));
        let by_q = by_q.retrieve();
        let multiple = ((by_p - FixedMontyForm::new(&by_q, &moduli[0])) * q_inverse).retrieve();
        let message: U2048 = multiple.concatenating_mul::<16, 32>(&q).wrapping_add(&by_q.resize());
        let again = FixedMontyForm::new(&message, &n).pow_vartime(&U64::from_u32(65537)).retrieve();
        assert!(again.ct_eq(c).to_bool());
        message
    };
    let inputs = Case::all(256, 256, 0).into_iter().map(|x| U2048::from_be_slice(&x.a));
    table.add(["RSA-2048 with secret primes", "crypto-bigint"], inputs, (), decrypt, |x, ()| {
        x.to_be_bytes().to_vec()
    });
}

pub fn add(table: &mut Table) {
    let inputs =
        Case::all(32, 32, 0).into_iter().map(|x| (SigningKey::from_slice(&x.a).unwrap(), x.b));
    let sign =
        |(key, message): &(SigningKey, Vec<u8>), (): &mut ()| -> Signature { key.sign(message) };
    table.add(["P-256 signing", "p256"], inputs, (), sign, |x, ()| x.to_vec());
    rsa(table);
}
