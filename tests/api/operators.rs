//! Operator forms, and native operands.
#![allow(clippy::op_ref)]

use crate::common::*;
use gint::{I128, I256, U128, U256};

fn with_natives<const BITS: usize, const SIGNED: bool>(g: &mut Gen)
where
    Bits<BITS>: Width,
{
    let (t, (x, a)) = (range(BITS, SIGNED), operand::<BITS, SIGNED>(g));
    macro_rules! check {
        ($($native:ty)*) => {$(
            let y = range(<$native>::BITS as usize, <$native>::MIN != 0).any(g);
            let (n, w) = (<$native>::try_from(&y).unwrap(), t.wrap(y.clone()));
            same! { (t, &x, n);
                (a + n, n - a) => (t.wrap(&x + &w), t.wrap(&w - &x));
                (n * a, a ^ n) => (t.wrap(&x * &w), &x ^ &w);
                (a.partial_cmp(&n), a == n) => (x.partial_cmp(&y), x == y);
            }
            let d = if BITS <= 128 { y } else { w };
            if !d.is_zero() && !x.is_zero() {
                same! { (t, &x, n);
                    (a / n, a % n) => (t.wrap(&x / &d), t.wrap(&x % &d));
                    (n / a, n % a) => (t.wrap(&d / &x), t.wrap(&d % &x));
                }
            }
        )*};
    }
    check!(i8 u128);
}
property!(with_natives, 100);

#[test]
fn every_form_of_every_operator_agrees_with_i128() {
    macro_rules! forms {
        ($op:tt $assign:tt: $($rhs:expr),*) => {$({
            let (a, b, want) = (I256::from(-123), $rhs, -123i128 $op 7);
            let (mut by_value, mut by_reference) = (a, a);
            by_value $assign b;
            by_reference $assign &b;
            assert_eq!([a $op b, a $op &b, &a $op b, &a $op &b, by_value, by_reference], [want; 6]);
            let want = 7i128 $op 3;
            let c = I256::from(3);
            assert_eq!([b $op c, b $op &c, &b $op c, &b $op &c], [want; 4]);
        })*};
    }

    macro_rules! operators {
        ($($op:tt $assign:tt $([$($float:expr),*])?;)*) => {$(
            forms!($op $assign: I256::from(7), 7u8, 7u16, 7u32, 7u64, 7u128, 7usize, 7i8, 7i16,
                7i32, 7i64, 7i128, 7isize $($(, $float)*)?);
        )*};
    }
    operators! { + += [7.5f32, 7.5f64]; - -= [7.5f32, 7.5f64]; * *= [7.5f32, 7.5f64];
    / /= [7.5f32, 7.5f64]; % %= [7.5f32, 7.5f64]; & &=; | |=; ^ ^=; << <<=; >> >>=; }
    assert_eq!([-&I256::ONE, !&I256::ONE], [-1, -2]);
}

#[test]
fn the_contracts_examples() {
    let x = U256::from(1000);
    assert_eq!((x + 1).pow(2), 1_002_001);
    assert_eq!(x / 3.5, 333);
    assert_eq!(I256::MIN / -1, I256::MIN);
    assert!(U256::ZERO > -1 && U256::MAX != -1);
    assert_eq!(Int::<64, false>::from(5) / (1u128 << 64), 0);
    assert_eq!(I128::from(5) / u128::MAX, 0);
    assert_eq!(U128::from(10) / -2, U128::MAX - 4);
    assert_eq!(U256::from(10) / -2, 0);
}

#[test]
fn sums_and_products_wrap() {
    let values = [U256::MAX, U256::from(2), U256::from(3)];
    assert_eq!([values.iter().sum::<U256>(), values.into_iter().sum()], [4; 2]);
    assert_eq!([values.iter().product::<U256>(), values.into_iter().product()], [U256::MAX - 5; 2]);
}

#[test]
#[cfg(feature = "native-lhs-cmp")]
fn a_native_value_compares_from_the_left() {
    assert!(
        5 < U256::MAX
            && -1 < U256::ZERO
            && -1 != U256::MAX
            && 3.5 > U256::from(3)
            && 3u8 == I256::from(3)
    );
    assert_eq!(f64::NAN.partial_cmp(&U256::ZERO), None);
}
