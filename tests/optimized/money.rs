//! `Decimal`, whose divisor is a constant.

use crate::common::*;
use crate::crowded::crowded_same;
use gint::Decimal;

fn decimal<const SIGNED: bool, const SCALE: u32>(g: &mut Gen) {
    let (r, unit, how) = (range(256, SIGNED), BigInt::from(10).pow(SCALE), g.pick(&ROUNDINGS));
    let [x, y] = [r.any(g), r.any(g)];
    let ratio = |n: BigInt, d: &BigInt, how| rounded(&n, d, how).and_then(|q| r.checked(q));
    let [a, b] = [&x, &y].map(|x| Decimal::<Int<256, SIGNED>, SCALE>::from_raw(int(x)));
    crowded_same! { (&x, &y, how), (a, b, how) = (a, b, how);
        a.checked_mul(b).map(|x| x.to_raw()) => r.checked(&x * &y / &unit);
        a.checked_div(b).map(|x| x.to_raw()) => ratio(&x * &unit, &y, Rounding::TowardZero);
        a.checked_mul_int(b.to_raw(), how) => ratio(&x * &y, &unit, how);
        a.checked_sqrt().map(|x| x.to_raw()) => (!x.is_negative()).then(|| (&x * &unit).sqrt());
    }
}

#[test]
fn wads_and_rays() {
    for_cases(4000, &|g| {
        decimal::<false, 18>(g);
        decimal::<true, 27>(g);
    });
}
