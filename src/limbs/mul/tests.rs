//! The products, at every length around their unrolling.

use super::{by_limb, karatsuba, schoolbook};
use crate::limbs::backend;
use crate::limbs::testing::*;

#[test]
fn schoolbook_at_every_length() {
    for_cases(12, &|g| {
        for (n, m) in (0..=13).flat_map(|n| (0..=13).map(move |m| (n, m))) {
            let (a, b, len) = (g.limbs(n), g.limbs(m), g.below(n + m + 3));
            let mut out = g.limbs(len);
            let want = (number(&out) + number(&a) * number(&b)) % base(len);
            schoolbook::add_product(&mut out, &a, &b);
            assert_eq!(number(&out), want);

            let (before, factor) = (g.limbs(n), g.limb());
            let mut after = before.clone();
            let borrow = backend::submul_1(&mut after, &a, factor);
            assert_eq!(number(&after) + number(&a) * factor, number(&before) + base(n) * borrow);

            let (mut scaled, addend) = (a.clone(), g.limb());
            let carry = by_limb::mul_1(&mut scaled, factor, addend);
            assert_eq!(number(&scaled) + base(n) * carry, number(&a) * factor + addend);
        }
    });
}

/// A threshold of 4 makes short operands split many times.
#[test]
fn karatsuba_at_every_length() {
    for_cases(40, &|g| {
        for n in 1..=40 {
            let m = 1 + g.below(n);
            let (a, b, mut scratch) = (g.limbs(n), g.limbs(m), g.limbs(2 * n + 16));
            let (mut product, mut square, mut low) =
                (g.limbs(n + m), g.limbs(2 * n), vec![0; n + g.below(m + 2)]);
            karatsuba::product::<4>(&mut product, &b, &a, &mut scratch);
            karatsuba::square::<4>(&mut square, &a, &mut scratch);
            karatsuba::low_product::<4>(&mut low, &a, &b, &mut scratch);
            assert_eq!(number(&product), number(&a) * number(&b));
            assert_eq!(number(&square), number(&a).pow(2));
            assert_eq!(number(&low), number(&product) % base(low.len()));
        }
    });
}

#[test]
fn squares_and_overflow_at_every_length() {
    fn check<L: Limbs>(g: &mut Gen) {
        let ((x, a), limit) = (operand::<L>(g), base(L::LEN));
        // Half the products lie on either side of the limit.
        let y =
            if g.flag() { g.natural(L::LEN) } else { (&limit / (&x + 1u8) + g.below(3)) % &limit };
        let (product, overflow) = super::checked(&a, &array(&y));
        let want = Some(&x * &y).filter(|product| *product < limit);
        assert_eq!((!overflow).then(|| value(&product)), want, "{x:x} {y:x}");
        assert_eq!(value(&super::square(&a)), x.pow(2));
        assert_eq!(value(&super::low_square(&a)), x.pow(2) % limit);
    }
    for_cases(200, &|g| at_lengths!(check(g): 1 2 3 4 5 6 7 8 9 16 33 64));
}
