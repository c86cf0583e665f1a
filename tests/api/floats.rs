//! Floats. The oracle for rounding is the standard library's parser, which rounds once.

use crate::common::*;
use gint::{ConvertError, I256, U256, U2048};
use libm::nextafter;
use num_traits::FromPrimitive;
use std::cmp::Ordering;

fn to_floats<const BITS: usize, const SIGNED: bool>(g: &mut Gen)
where
    Bits<BITS>: Width,
{
    let t = range(BITS, SIGNED);
    // A tie for one of the two precisions, with or without one more bit anywhere below.
    let precision = g.pick(&[24, 53]);
    let shift = g.below(BITS.min(1040) - precision - 1);
    let tie = BigInt::from((g.limb() | 1 << 63) >> (63 - precision) | 1) << shift;
    let near: BigInt = tie + g.pick(&[-1, 0, 1]) * two_to(g.below(shift + 1) * g.below(2));
    let x = if g.flag() { t.any(g) } else { t.wrap(if SIGNED && g.flag() { -near } else { near }) };
    let a = int::<BITS, SIGNED>(&x);
    same! { (t, &x);
        a.to_f64() => x.to_string().parse::<f64>().unwrap();
        a.to_f32() => x.to_string().parse::<f32>().unwrap();
    }
}
property!(to_floats, 200);

fn from_floats<const BITS: usize, const SIGNED: bool>(g: &mut Gen)
where
    Bits<BITS>: Width,
{
    let (t, (x, a)) = (range(BITS, SIGNED), operand::<BITS, SIGNED>(g));
    let nearest: f64 = x.to_string().parse().unwrap();
    let f = match g.below(4) {
        0 => f64::from_bits(g.limb()),
        1 => g.pick(&[
            nearest,
            nextafter(nearest, f64::MAX),
            nextafter(nearest, f64::MIN),
            -nearest,
            nearest + 0.5,
        ]),
        2 => g.pick(&[1.0, -1.0, 0.5, -0.5]) * 2f64.powi(BITS as i32),
        _ => g.limb() as i64 as f64 * 2f64.powi(g.below(BITS + 140) as i32 - 130),
    };
    let Some(whole) = BigInt::from_f64(f) else { return };
    let order = x.cmp(&whole).then(0.0.partial_cmp(&f.fract()).unwrap());
    same! { (t, &x, f);
        Int::<BITS, SIGNED>::wrapping_from(f) => t.wrap(whole.clone());
        Int::<BITS, SIGNED>::checked_from(f) => t.checked(whole.clone());
        Int::<BITS, SIGNED>::saturating_from(f) => t.saturate(whole.clone());
        a.partial_cmp(&f) => Some(order);
        a == f => order.is_eq();
    }
    let single = f as f32;
    let Some(whole) = BigInt::from_f32(single) else { return };
    same! { (t, single);
        Int::<BITS, SIGNED>::wrapping_from(single) => t.wrap(whole.clone());
        Int::<BITS, SIGNED>::checked_from(single) => t.checked(whole.clone());
    }
}
property!(from_floats, 300);

#[test]
fn rounding_happens_once() {
    let tie = U256::from((1u64 << 53) + 1) << 200;
    assert_eq!(tie.to_f64(), 2f64.powi(253));
    assert_eq!((tie + 1).to_f64(), 2f64.powi(253) * (1.0 + f64::EPSILON));
    // By way of `f64` this would become a tie, and round down.
    assert_eq!(
        ((U256::from((1 << 24) + 1) << 100) + 1).to_f32(),
        2f32.powi(124) * (1.0 + f32::EPSILON)
    );
    let halfway_to_infinity = U2048::from(f64::MAX) + (U2048::ONE << 970);
    assert_eq!(
        ((halfway_to_infinity - 1).to_f64(), halfway_to_infinity.to_f64()),
        (f64::MAX, f64::INFINITY)
    );
    assert_eq!((I256::MIN.to_f32(), I256::ZERO.to_f64().to_bits()), (f32::NEG_INFINITY, 0));
}

#[test]
fn special_floats_convert() {
    assert_eq!(
        [f64::NAN, f64::INFINITY, f64::NEG_INFINITY, -0.0, 5e-324].map(I256::wrapping_from),
        [I256::ZERO, I256::MAX, I256::MIN, I256::ZERO, I256::ZERO]
    );
    assert_eq!(
        [f64::NAN, f64::INFINITY, -1.0, -0.9, 2f64.powi(256)].map(U256::try_from),
        [
            Err(ConvertError::NotANumber),
            Err(ConvertError::TooLarge),
            Err(ConvertError::TooSmall),
            Ok(U256::ZERO),
            Err(ConvertError::TooLarge)
        ]
    );
    assert_eq!(
        (U256::saturating_from(f32::NAN), U256::wrapping_from(1.5 * 2f64.powi(256))),
        (U256::ZERO, U256::ONE << 255)
    );
}

#[test]
fn comparison_is_exact() {
    assert!(U256::from((1u64 << 53) + 1) > 2f64.powi(53));
    assert!(U256::from(3) < 3.5 && U256::from(3) == 3.0f32 && U256::MAX < 2f64.powi(256));
    assert!(
        I256::ZERO == -0.0 && I256::ZERO < 5e-324 && I256::ZERO > -1e-45f32 && I256::ONE > 5e-324
    );
    assert!(
        gint::I2048::MAX < f64::INFINITY
            && gint::I2048::MIN > f64::NEG_INFINITY
            && U2048::MAX > f64::MAX
    );
    assert_eq!(I256::ZERO.partial_cmp(&f64::NAN), None::<Ordering>);
    assert!(I256::ZERO.ne(&f32::NAN));
}

#[test]
fn special_floats_in_a_division() {
    let x = I256::from(-9);
    assert_eq!(
        [x / f64::INFINITY, x / f32::NEG_INFINITY, x % f64::INFINITY, I256::MAX / f64::INFINITY],
        [I256::ZERO, I256::ZERO, x, I256::ZERO]
    );
    assert_panics("by NaN", || x / f64::NAN);
    assert_panics("by NaN", || x % f32::NAN);
    assert_panics("divide NaN", || f64::NAN / x);
    assert_panics("an infinity", || f64::NEG_INFINITY % x);
}

#[test]
fn special_floats_are_no_operand_of_a_sum_or_a_product() {
    let x = U256::from(1000);
    for (float, cause) in
        [(f64::NAN, "NaN"), (f64::INFINITY, "infinity"), (f64::NEG_INFINITY, "infinity")]
    {
        assert_panics(cause, || x + float);
        assert_panics(cause, || x - float as f32);
        assert_panics(cause, || float * x);
        assert_panics(cause, || std::ops::MulAssign::mul_assign(&mut { x }, &float));
        assert_eq!(catch(|| float - x).unwrap_err().2, line!());
    }
}

#[test]
fn any_low_bits_break_a_tie() {
    let tie: BigInt = two_to(511) + two_to(511 - 53);
    for low in 0..511 - 53 {
        // The second has the same bit in two limbs.
        for x in [&tie + two_to(low), &tie + two_to(low) + (two_to(low) >> 64)] {
            assert_eq!(int::<512, false>(&x).to_f64(), x.to_string().parse().unwrap_or(0.0));
        }
    }
    assert_eq!(Int::<64, true>::from(-5).to_f64(), -5.0);
}
