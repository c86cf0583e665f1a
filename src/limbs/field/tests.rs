//! The kernel that this processor's `Mod` never reaches.

use super::digits;
use crate::limbs::montgomery::negated_inverse;
use crate::limbs::testing::*;
use crate::width::view;

#[test]
fn products_and_squares_on_digits() {
    fn check<L: Limbs>(g: &mut Gen) {
        let (r, one) = (base(L::LEN), BigUint::from(1u8));
        let m = if g.flag() { &r - 1u8 } else { g.natural(L::LEN) | &one };
        let [x, y] = [(); 2].map(|()| if g.flag() { &m - 1u8 } else { g.natural(L::LEN) % &m });
        let [a, b, limbs] = [&x, &y, &m].map(array::<L>);
        for (b, want) in [(Some(&b), &x * &y), (None, &x * &x)] {
            let (low, carry) = digits::product(&a, b, &limbs, negated_inverse(view(&limbs)[0]));
            let got = value(&low) + &r * u8::from(carry);
            assert!(got < 2u8 * &m && got * &r % &m == want % &m, "{x:x} {y:x} {m:x}");
        }
    }
    for_cases(500, &|g| at_lengths!(check(g): 1 2 3 4 5 6));
}
