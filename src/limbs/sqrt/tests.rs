//! Roots of values on either side of a square.

use super::short::of_limb;
use super::sqrt;
use crate::limbs::testing::*;

#[test]
fn every_interval_of_the_table() {
    for top in 64..256 {
        for a in [top << 56, top << 56 | 1 << 55, top << 56 | u64::MAX >> 8] {
            let square = a.isqrt().pow(2);
            for a in [a, square, square - 1].into_iter().filter(|a| a >> 62 != 0) {
                assert_eq!(of_limb(a), a.isqrt());
            }
        }
    }
}

#[test]
fn squares_and_their_neighbours_at_every_length() {
    for_cases(150, &|g| {
        for n in 1..=18 {
            let root = number(&g.limbs(n)) >> g.below(64).saturating_sub(g.below(64));
            let root: BigUint =
                if g.below(4) == 0 { (root >> 64 << 64) + g.below(3) } else { root };
            let square = root.pow(2);
            for a in [
                &square + &root * 2u8,
                &square + g.natural(n) % (&root + 1u8),
                &square - u8::from(root.bits() > 0),
                square,
            ] {
                assert_eq!(value(&sqrt::<[u64; 36]>(&array(&a))), a.sqrt(), "{a:x}");
            }
        }
    });
}
