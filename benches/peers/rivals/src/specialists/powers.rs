//! Powers, long divisions and printing, in GMP, OpenSSL and aurora-engine-modexp.

use super::{Case, Table, each_power, modexp_rows};
use crate::gmp::Mpz;
use openssl::bn::{BigNum, BigNumContext};
use std::rc::Rc;

/// With `secret`, OpenSSL takes its constant-time way.
pub fn openssl(table: &mut Table, row: &str, cases: &[Case], secret: bool) {
    let input = |case: &Case| {
        let mut all =
            [&case.a, &case.exponent, &case.modulus].map(|x| BigNum::from_slice(x).unwrap());
        all[..2].iter_mut().filter(|_| secret).for_each(|x| x.set_const_time());
        Rc::new(all)
    };
    table.add(
        [row, "OpenSSL"],
        cases.iter().map(input),
        (BigNum::new().unwrap(), BigNumContext::new().unwrap()),
        |x, (out, context)| out.mod_exp(&x[0], &x[1], &x[2], context).unwrap(),
        |(), (out, _)| out.to_vec(),
    );
}

fn room() -> [Mpz; 4] {
    [(); 4].map(|()| Mpz::from_be_bytes(&[1; 4096]))
}

pub fn add(table: &mut Table) {
    for (row, cases) in [256, 512, 768, 1024, 2048, 3072].into_iter().flat_map(each_power) {
        let input = |x: &Case| [&x.a, &x.exponent, &x.modulus].map(|x| Mpz::from_be_bytes(x));
        let op = |[a, e, m]: &[Mpz; 3], [out, ..]: &mut [Mpz; 4]| out.set_power(a, e, m);
        table.add([&row, "GMP"], cases.iter().map(input), room(), op, |(), x| x[0].to_be_bytes());
        openssl(table, &row, &cases, false);
    }
    for (row, cases) in modexp_rows() {
        let op = |x: &Case, ([a, e, m, out], bytes): &mut ([Mpz; 4], Vec<u8>)| {
            a.read(&x.a);
            e.read(&x.exponent);
            m.read(&x.modulus);
            out.set_power(a, e, m);
            out.write(bytes);
        };
        table.add([&row, "GMP"], cases.iter().cloned(), (room(), vec![]), op, |(), x| x.1.clone());
        let op =
            |x: &Case, (): &mut ()| aurora_engine_modexp::modexp(&x.a, &x.exponent, &x.modulus);
        table.add([&row, "aurora"], cases.into_iter(), (), op, |bytes, ()| bytes);
    }
    for bits in [768, 1024, 2048, 4096, 8192, 16384] {
        let cases = Case::all(bits / 8, 0, 0);
        let input = |x: &Case| [&x.modulus[..], &x.b[bits / 16..]].map(Mpz::from_be_bytes);
        table.add(
            [&format!("div_rem {bits}"), "GMP"],
            cases.iter().map(input),
            room(),
            |[a, d], [q, r, ..]| q.set_div_rem(r, a, d),
            |(), [q, r, ..]| {
                (q.to_be_bytes().into_iter().chain(r.to_be_bytes())).filter(|&x| x != 0).collect()
            },
        );
        let inputs = cases.iter().map(|x| Mpz::from_be_bytes(&x.modulus));
        let text = |(), out: &Vec<u8>| out.iter().copied().take_while(|&byte| byte != 0).collect();
        table.add(
            [&format!("print {bits}"), "GMP"],
            inputs,
            vec![0; 5000],
            |a, out| a.print(out),
            text,
        );
    }
}
