//! Both algorithms, on each side of the lengths where they change method.

use super::{gcd, with_cofactor};
use crate::limbs::testing::*;
use num_integer::Integer;

#[test]
fn divisors_and_cofactors() {
    fn check<L: Limbs>(g: &mut Gen) {
        let (x, y) = g.gcd_operands(L::LEN);
        let (a, m, want) = (array::<L>(&x), array::<L>(&y), x.gcd(&y));
        assert_eq!(value(&gcd(&a, &m)), want, "{x:x} {y:x}");
        if y.bits() > 0 {
            let found = with_cofactor(&a, &m);
            let product = value(&found.magnitude) * &x % &y;
            assert_eq!(value(&found.gcd), want, "{x:x} {y:x}");
            assert_eq!(if found.negative { &y - product } else { product } % &y, &want % &y);
            assert!(value(&found.magnitude) <= &y / want, "{x:x} {y:x}");
        }
    }
    for_cases(500, &|g| at_lengths!(check(g): 1 2 3 4 5 9));
}
