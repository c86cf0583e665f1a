//! Conversions between integer types.

use crate::common::*;
use gint::{ConvertError, I128, I256, I512, U128, U256, U512};

fn expected(t: Range, x: &BigInt) -> Result<BigInt, ConvertError> {
    t.checked(x.clone()).ok_or(if x.is_negative() {
        ConvertError::TooSmall
    } else {
        ConvertError::TooLarge
    })
}

/// A value near an end of `other`'s range, or any value of `t`.
fn near_the_ends(g: &mut Gen, t: Range, other: Range) -> BigInt {
    if g.flag() { t.any(g) } else { t.wrap(g.pick(&[other.min(), other.max()]) + g.below(3) - 1) }
}

fn with<const BITS: usize, const SIGNED: bool, T: gint::Integer + Outcome>(
    g: &mut Gen,
    other: Range,
    make: fn(&BigInt) -> T,
) where
    Bits<BITS>: Width,
{
    let t = range(BITS, SIGNED);
    let (x, y) = (near_the_ends(g, t, other), near_the_ends(g, other, t));
    let (a, b) = (int::<BITS, SIGNED>(&x), make(&y));
    same! { (t, other, &x, &y);
        a.wrapping_to::<T>() => other.wrap(x.clone());
        a.checked_to::<T>() => other.checked(x.clone());
        a.saturating_to::<T>() => other.saturate(x.clone());
        Int::<BITS, SIGNED>::wrapping_from(b) => t.wrap(y.clone());
        Int::<BITS, SIGNED>::checked_from(b) => t.checked(y.clone());
        Int::<BITS, SIGNED>::saturating_from(b) => t.saturate(y.clone());
    }
}

fn methods<const BITS: usize, const SIGNED: bool>(g: &mut Gen)
where
    Bits<BITS>: Width,
{
    with::<BITS, SIGNED, u8>(g, range(8, false), |x| x.try_into().unwrap());
    with::<BITS, SIGNED, i64>(g, range(64, true), |x| x.try_into().unwrap());
    with::<BITS, SIGNED, u128>(g, range(128, false), |x| x.try_into().unwrap());
    with::<BITS, SIGNED, I256>(g, range(256, true), int::<256, true>);
    with::<BITS, SIGNED, U256>(g, range(256, false), int::<256, false>);
    let bits = u128::from(g.limb()) << 64 | u128::from(g.limb());
    let t = range(BITS, SIGNED);
    same! { (t, bits);
        Int::<BITS, SIGNED>::from_u64(bits as u64) => t.wrap((bits as u64).into());
        Int::<BITS, SIGNED>::from_i64(bits as i64) => t.wrap((bits as i64).into());
        Int::<BITS, SIGNED>::from_u128(bits) => t.wrap(bits.into());
        Int::<BITS, SIGNED>::from_i128(bits as i128) => t.wrap((bits as i128).into());
    }
}
property!(methods, 60);

/// `From` and `TryFrom` both ways; `Infallible` and `ConvertError` are told apart by their text.
fn traits<const BITS: usize, const SIGNED: bool, T>(g: &mut Gen, other: Range)
where
    Bits<BITS>: Width,
    T: Outcome
        + TryFrom<BigInt>
        + TryFrom<Int<BITS, SIGNED>, Error: ToString>
        + TryInto<Int<BITS, SIGNED>, Error: ToString>,
{
    let t = range(BITS, SIGNED);
    let (x, y) = (near_the_ends(g, t, other), near_the_ends(g, other, t));
    let native = T::try_from(y.clone()).ok().unwrap();
    same! { (t, other, &x, &y);
        T::try_from(int::<BITS, SIGNED>(&x)).map_err(|e| e.to_string()) =>
            expected(other, &x).map_err(|e| e.to_string());
        native.try_into().map_err(|e| e.to_string()) => expected(t, &y).map_err(|e| e.to_string());
    }
}

#[test]
fn every_native_integer_converts_both_ways() {
    macro_rules! check {
        ($g:ident: $($native:ty)*) => {$(
            let other = range(<$native>::BITS as usize, <$native>::MIN != 0);
            traits::<64, false, $native>($g, other);
            traits::<64, true, $native>($g, other);
            traits::<128, false, $native>($g, other);
            traits::<128, true, $native>($g, other);
            traits::<192, false, $native>($g, other);
            traits::<192, true, $native>($g, other);
        )*};
    }
    for_cases(50, &|g| {
        check!(g: u8 u16 u32 u64 u128 usize i8 i16 i32 i64 i128 isize);
    });
}

#[test]
fn lossless_conversions_are_from() {
    let values: [I256; 6] = [
        true.into(),
        u64::MAX.into(),
        u128::MAX.into(),
        i128::MIN.into(),
        U128::MAX.into(),
        I128::MIN.into(),
    ];
    assert_eq!(
        values.map(big),
        [
            1.into(),
            u64::MAX.into(),
            u128::MAX.into(),
            i128::MIN.into(),
            u128::MAX.into(),
            i128::MIN.into()
        ]
    );
    assert_eq!((u128::from(U128::MAX), i128::from(I128::MIN)), (u128::MAX, i128::MIN));
}

#[test]
fn errors_name_the_cause() {
    assert_eq!(i64::try_from(I256::from(i64::MIN)), Ok(i64::MIN));
    assert_eq!(i64::try_from(I256::from(i64::MIN) - 1), Err(ConvertError::TooSmall));
    assert_eq!(i64::try_from(I256::from(i64::MAX) + 1), Err(ConvertError::TooLarge));
    assert_eq!(I256::try_from(U256::MAX), Err(ConvertError::TooLarge));
    assert_eq!(U512::try_from(I256::NEG_ONE), Err(ConvertError::TooSmall));
    assert_eq!(I256::try_from(I512::MIN), Err(ConvertError::TooSmall));
    assert_eq!(
        [0, 1, 2, -1].map(|x| bool::try_from(I256::from(x))),
        [Ok(false), Ok(true), Err(ConvertError::TooLarge), Err(ConvertError::TooSmall)]
    );
    assert_panics("too small", || U256::from(-1));
    assert_panics("too large", || U256::from(U512::MAX));
    assert_panics("not a number", || U256::from(f64::NAN));
    assert_panics("cannot convert to u8: the value is too large", || U256::MAX.to::<u8>());
}
