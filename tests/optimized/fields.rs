//! `Mod`, `Secret` and `modexp`.

use crate::common::moduli::*;
use crate::common::*;
use crate::crowded::crowded_same;
use gint::{Mod, Modulus, Montgomery, Secret};

/// Two values below `m`, and what the formulas below give of them.
#[inline(never)]
fn case(g: &mut Gen, m: &BigInt) -> [BigInt; 6] {
    let near =
        |g: &mut Gen| BigInt::from(g.near_multiple(m.magnitude(), m.bits().div_ceil(64) as usize));
    let [x, y] = [(); 2].map(|()| near(g) % m);
    let formula = ((&x * &x + m - &y) * (&x + &y) + &x * &y) % m;
    let (power, product) = (x.modpow(&77.into(), m), &x * &y % m);
    let inverse = x.modinv(m).unwrap_or_default();
    [x, y, formula, power, product, inverse]
}

fn field<M: Modulus<Uint = Int<BITS, false>>, const BITS: usize>(g: &mut Gen)
where
    Bits<BITS>: Width,
{
    if const { is_tested(BITS) } {
        let [x, y, formula, power, product, inverse] = case(g, &big(M::MODULUS));
        let [a, b] = [&x, &y].map(|x| Mod::<M>::new(int(x)));
        let m = Montgomery::new(M::MODULUS).unwrap();
        crowded_same! { (&x, &y), (a, b, s, t, m) = (a, b, Secret::new(a), Secret::new(b), &m);
            ((a.square() - b) * (a + b) + a * b).to_int() => formula;
            ((s.square() - t) * (s + t) + s * t).to_int().reveal() => formula;
            a.pow(77).to_int() => power;
            s.to_int().mul_mod(t.to_int(), m).reveal() => product;
            s.inv().unwrap_or(Secret::ZERO).reveal().to_int() => inverse;
        }
    }
}

#[test]
fn each_kind_of_modulus() {
    for_cases(1000, &|g| {
        field::<Mersenne127, 128>(g);
        field::<Secp256k1, 256>(g);
        field::<P256, 256>(g);
        field::<Bn254, 256>(g);
        field::<BlsBase, 384>(g);
        field::<Ed448, 512>(g);
        field::<Odd1024, 1024>(g);
    });
}

#[test]
fn secret_division() {
    for_cases(2000, &|g| {
        let y = range(256, false).any(g).max(1.into());
        let x = range(256, false).dividend(g, &y);
        crowded_same! { (&x, &y), [a, b] = [&x, &y].map(|x| Secret::new(int::<256, false>(x)));
            { let (q, r) = a.div_rem(b).unwrap(); (q.reveal(), r.reveal()) } => (&x / &y, &x % &y);
            a.widening_mul(b).1.reveal() => (&x * &y) >> 256u32;
        }
    });
}

#[test]
fn modexp_at_every_length() {
    for_cases(4, &|g| {
        for len in (1..=34).chain([64, 96]) {
            let (x, e) = (g.natural(len), g.natural(1));
            let m = generate::number(&g.limbs(len)).max(2u8.into());
            let mut out = m.to_bytes_be();
            gint::modexp(&x.to_bytes_be(), &e.to_bytes_be(), &m.to_bytes_be(), &mut out).unwrap();
            assert_eq!(num_bigint::BigUint::from_bytes_be(&out), x.modpow(&e, &m), "{x} {e} {m}");
        }
    });
}
