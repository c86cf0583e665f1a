//! Layout, constants, literals and evaluation at compile time.

use crate::common::*;
use gint::{Divisor, I256, I1024, Montgomery, U128, U256, U1024, int};

#[test]
fn layout_and_limits() {
    fn check<const BITS: usize, const SIGNED: bool>()
    where
        Bits<BITS>: Width,
    {
        let t = range(BITS, SIGNED);
        same! { t;
            size_of::<Int<BITS, SIGNED>>() => BITS / 8;
            vec![Int::<BITS, SIGNED>::ZERO, Int::default(), Int::ONE, Int::MIN, Int::MAX] =>
                vec![0.into(), 0.into(), 1.into(), t.min(), t.max()];
            (Int::<BITS, SIGNED>::BITS, Int::<BITS, SIGNED>::DIGITS) => (BITS, t.max().bits());
            (Int::<BITS, SIGNED>::BYTES, Int::<BITS, SIGNED>::LIMBS) => (BITS / 8, BITS / 64);
            (Int::<BITS, SIGNED>::IS_SIGNED, Int::<BITS, SIGNED>::RADIX) => (SIGNED, 2);
            (Int::<BITS, SIGNED>::IS_EXACT, Int::<BITS, SIGNED>::IS_MODULO) => (true, true);
        }
    }
    each_type!(check(), false, true);
    check::<16384, true>();
}

#[test]
fn literals_take_every_rust_form() {
    let forms: [I256; 8] = [
        int!(255),
        int!(0xfF),
        int!(0o377),
        int!(0b1111_1111),
        int!(0x_ff),
        int!(2__55_),
        int!(-255),
        int!(-0xff),
    ];
    assert_eq!(forms.map(big), [255, 255, 255, 255, 255, 255, -255, -255].map(BigInt::from));
    let min: I256 =
        int!(-57896044618658097711785492504343953926634992332820282019728792003956564819968);
    assert_eq!(min, I256::MIN);
    assert!(min < int!(0) && min + int!(1) == I256::MIN + 1);
}

#[test]
fn a_macro_may_put_a_sign_before_its_digits() {
    macro_rules! negated {
        ($($digits:tt)*) => { [$(int!(-$digits), int!(-$digits, I256)),*] };
    }
    assert_eq!(negated!(5 0xff), [-5, -5, -255, -255]);
}

#[test]
fn constants_are_patterns_and_keys() {
    assert!(matches!(U256::from(1), U256::ONE));
    assert_eq!(std::collections::HashSet::from([U256::ONE, U256::MAX, int!(1)]).len(), 2);
}

#[test]
fn the_compiler_evaluates_the_algorithms() {
    const A: U256 = int!(0xfedcba9876543210_0123456789abcdef_0f1e2d3c4b5a6978_8796a5b4c3d2e1f1);
    const B: U256 = int!(0x1_0000000000000003_0000000000000007);
    const M: Montgomery<256> = Montgomery::new(B).unwrap();
    const WIDE: U1024 = A.resize().pow(3);
    let (a, b) = (big(A), big(B));
    same! { ();
        const { A.div_rem(B) } => (&a / &b, &a % &b);
        const { Divisor::new(B).unwrap().div_rem(A) } => (&a / &b, &a % &b);
        const { A.wrapping_sub(A.wrapping_rem(B)).gcd(B) } => b;
        const { A.nth_root(5) } => a.nth_root(5);
        const { WIDE.isqrt() } => a.pow(3).sqrt();
        const { A.mul_mod(A, B) } => &a * &a % &b;
        const { M.to_int(M.pow(M.residue(A), A)) } => a.modpow(&a, &b);
        const { I1024::parse("-1_000") }.unwrap() => -1000;
        const { U128::from_str_radix("zz", 36) }.unwrap() => 1295;
    }
}

#[test]
fn bit_operations_and_the_aliases_of_one_limb() {
    use gint::{I64, I256, U64};
    const A: I256 = I256::from_i128(-0x1234_5678_9abc_def0_1234_5678);
    const B: I256 = I256::from_i128(0x0ff0_0ff0_0ff0_0ff0_0ff0);
    const ALL: [I256; 4] = [A.const_and(B), A.const_or(B), A.const_xor(B), A.const_not()];
    let (a, b) = (A.to::<i128>(), B.to::<i128>());
    assert_eq!(ALL, [a & b, a | b, a ^ b, !a]);
    assert_eq!([I256::from(U64::MAX), I64::MIN.into()], [i128::from(u64::MAX), i64::MIN.into()]);
    assert!(U64::try_from(A).is_err());
}
