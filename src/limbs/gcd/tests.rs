//! Both algorithms, on each side of the lengths where they change method.

use super::lehmer::Matrix;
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

/// Fewer steps than there might be change no result, so their reach is asked directly.
#[test]
fn the_top_limbs_give_about_sixty_bits_of_steps() {
    for_cases(10, &|g| {
        for len in 2..=4 {
            let mut gained = 0;
            for _ in 0..50 {
                let shift = g.below(if len == 2 { 8 } else { 56 });
                let [x, y] = [(); 2]
                    .map(|()| number(&vec::Vec::from_iter((0..len).map(|_| g.word()))) >> shift);
                let (mut p, mut q) = (limbs_of(&x, len), limbs_of(&y, len));
                if let Some(steps) = Matrix::of_tops(&p, &q) {
                    steps.reduce(&mut p, &mut q);
                }
                assert_eq!(number(&p).gcd(&number(&q)), x.gcd(&y));
                gained += x.max(y).bits() - number(&p).max(number(&q)).bits();
            }
            assert!(gained >= 50 * 50, "{gained} bits in 50 tries at {len} limbs");
        }
    });
}
