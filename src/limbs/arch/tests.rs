//! Each entry point as this processor runs it, beside its portable twin and num-bigint, at every
//! length up to twice its unrolling.

use super::portable;
use crate::limbs::arch;
use crate::limbs::div::prepared::Prepared;
use crate::limbs::modular::{ExponentBits, pow};
use crate::limbs::testing::*;
use std::format;

/// Asserts that a kernel and its twin both give `$want`.
macro_rules! twins {
    ($($kernel:ident $(::<$flag:literal>)? ($($arg:expr),*) => $want:expr;)*) => {$({
        let want: BigUint = $want;
        let (ours, twin) = (arch::$kernel$(::<$flag, _>)?($($arg),*),
            portable::$kernel$(::<$flag, _>)?($($arg),*));
        assert_eq!([value(&ours), value(&twin)], [want.clone(), want], "{} at {} limbs",
            stringify!($kernel), L::LEN);
    })*};
}

#[test]
fn sums_and_products() {
    fn check<L: Limbs>(g: &mut Gen) {
        let ((x, a), (y, b), limit) = (operand::<L>(g), operand::<L>(g), base(L::LEN));
        let by = g.below(64 * L::LEN + 70);
        twins! {
            add_or_sub::<false>(&a, &b) => (&x + &y) % &limit;
            add_or_sub::<true>(&a, &b) => (&limit + &x - &y) % &limit;
            mul_low(&a, &b) => &x * &y % &limit;
            mul_full(&a, &b) => &x * &y;
        }
        let (y, top) = (&x ^ y >> by, &limit >> 1);
        assert_eq!(arch::less(&a, &array(&y), 0), x < y);
        assert_eq!(arch::less(&a, &array(&y), 1 << 63), &x ^ &top < &y ^ &top);
    }
    for_cases(100, &|g| at_lengths!(check(g): 1 2 3 4 5 6 7 8 9 15 16 17 24 32 40 56 64 72 128));
}

#[test]
fn divisions() {
    fn check<L: Limbs>(g: &mut Gen) {
        let y = g.natural(L::LEN).max(1u8.into());
        let x = if g.flag() { g.natural(L::LEN) } else { g.near_multiple(&y, L::LEN) };
        let (a, d, prepared) =
            (array::<L>(&x), array::<L>(&y), Prepared::<L>::new(&y.to_u64_digits()));
        twins! {
            divide::<false>(&a, &d, None) => &x / &y;
            divide::<true>(&a, &d, None) => &x % &y;
            divide::<false>(&a, &d, Some(&prepared)) => &x / &y;
            divide::<true>(&a, &d, Some(&prepared)) => &x % &y;
        }
        let limb = g.limb().max(1);
        for (q, r) in [arch::divide_by_limb(&a, limb), portable::divide_by_limb(&a, limb)] {
            assert_eq!((value(&q), r.into()), (&x / limb, &x % limb));
        }
    }
    for_cases(1000, &|g| at_lengths!(check(g): 1 2 3 4 5 6 7 8 9 16 19 33));
}

fn check_power<L: Limbs>(g: &mut Gen, m: &BigUint) {
    let (x, e) = (g.near_multiple(m, L::LEN) % m, g.limb() >> 52 | 1);
    let got = pow::odd_modulus(&array::<L>(&x), ExponentBits::new(&[e]), &array(m));
    assert_eq!(value(&got), x.modpow(&e.into(), m));
}

#[test]
fn modular_powers() {
    fn check<L: Limbs>(g: &mut Gen) {
        let m = g.natural(L::LEN) | BigUint::from(1u8);
        check_power::<L>(g, &m);
        // A power that is a multiple of the modulus must come out as 0, not as the modulus.
        let root = g.natural(L::LEN) >> (32 * L::LEN) | BigUint::from(3u8);
        let got =
            pow::odd_modulus(&array::<L>(&root), ExponentBits::new(&[2]), &array(&root.pow(2)));
        assert_eq!(value(&got), BigUint::ZERO);
    }
    for_cases(60, &|g| at_lengths!(check(g): 1 2 3 4 5 6 7 8 9 10 11 12 13 14 16 20));
}

/// The longest modulus for each count of 52-bit vectors, and one bit more, in the narrowest type.
#[test]
fn modular_powers_at_each_vector_count() {
    fn check<L: Limbs>(g: &mut Gen) {
        let longest = 64 * L::LEN / 416 * 416 - 2;
        for bits in [longest, longest + 1, 64 * L::LEN] {
            let m = (BigUint::from(1u8) << bits) - 1u8 - 2u8 * g.natural(L::LEN / 2);
            check_power::<L>(g, &m);
        }
    }
    for_cases(1, &|g| at_lengths!(check(g): 13 19 20 32 33 51 52 64 65 96 128 129 130 256));
}

#[test]
fn digits() {
    for_cases(3000, &|g| {
        let (limb, decimal) = (
            g.limb(),
            if g.flag() { g.limb() % 10u64.pow(16) } else { 10u64.pow(g.below(17) as u32) - 1 },
        );
        for (ten, want) in [(b'a', format!("{limb:016x}")), (b'A', format!("{limb:016X}"))] {
            assert_eq!(
                [arch::hex_digits(limb, ten), portable::hex_digits(limb, ten)],
                [want.as_bytes(); 2]
            );
        }
        assert_eq!(
            [arch::decimal_digits(decimal), portable::decimal_digits(decimal)],
            [format!("{decimal:016}").as_bytes(); 2]
        );
    });
    // Every value of a four-digit lane, in each lane.
    for four in 0..10_000 {
        let decimal = four * 1_0001_0001_0001;
        assert_eq!(
            [arch::decimal_digits(decimal), portable::decimal_digits(decimal)],
            [format!("{decimal:016}").as_bytes(); 2]
        );
    }
}
