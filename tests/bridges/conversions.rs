//! Conversions with other crates' integers, compared by their own decimal text.

use crate::common::*;
use gint::{ConvertError, I256, U128, U256, U512};
use num_bigint::BigUint;

#[test]
fn ruint_primitive_types_and_arrow() {
    for_cases(300, &|g| {
        let ((x, a), (y, b)) = (operand::<256, false>(g), operand::<256, true>(g));
        let (alloy, parity, arrow): (
            alloy_primitives::U256,
            primitive_types::U256,
            arrow_buffer::i256,
        ) = (a.into(), a.into(), b.into());
        assert_eq!(
            [alloy.to_string(), parity.to_string(), arrow.to_string()],
            [x.to_string(), x.to_string(), y.to_string()]
        );
        assert_eq!((U256::from(alloy), U256::from(parity), I256::from(arrow)), (a, a, b));
        assert_eq!(
            I256::try_from(alloy).map(big),
            range(256, true).checked(x).ok_or(ConvertError::TooLarge)
        );
        let back: Result<alloy_primitives::U256, _> = b.try_into();
        assert_eq!(
            back.map(|y| y.to_string()),
            if y.is_negative() { Err(ConvertError::TooSmall) } else { Ok(y.to_string()) }
        );
    });
    assert_eq!(
        (U128::from(primitive_types::U128::MAX), U512::from(primitive_types::U512::MAX)),
        (U128::MAX, U512::MAX)
    );
}

#[test]
fn older_versions() {
    for_cases(100, &|g| {
        let (x, a) = operand::<256, false>(g);
        let (twelve, thirteen, big): (
            primitive_types_012::U256,
            primitive_types_013::U256,
            num_bigint_04::BigInt,
        ) = (a.into(), a.into(), a.into());
        assert_eq!(
            [twelve.to_string(), thirteen.to_string(), big.to_string()],
            [&x; 3].map(BigInt::to_string)
        );
        assert_eq!([twelve.into(), thirteen.into(), U256::try_from(big).unwrap()], [a; 3]);
    });
}

#[test]
fn alloy_signed_integers_hashes_and_addresses() {
    use alloy_primitives::{Address, B256};
    for_cases(500, &|g| {
        let (x, a) = operand::<256, true>(g);
        let (signed, address) =
            (<alloy_primitives::I256 as From<_>>::from(a), Address::try_from(a));
        let error = if x.is_negative() { ConvertError::TooSmall } else { ConvertError::TooLarge };
        let hex = |bits| {
            range(bits, false)
                .checked(x.clone())
                .map(|x| format!("{x:00$x}", bits / 4))
                .ok_or(error)
        };
        let hash = B256::from(a.to_be_bytes());
        same! { &x;
            (signed.to_string(), I256::from(signed)) => (x.to_string(), x.clone());
            address.map(|address| format!("{address:x}")) => hex(160);
            B256::try_from(a).map(|hash| format!("{hash:x}")) => hex(256);
            address.and_then(U128::try_from).ok() => range(128, false).checked(x.clone());
            U256::try_from(hash).ok() => Some(range(256, false).wrap(x.clone()));
            I256::try_from(hash).ok() => range(255, false).checked(x.clone());
        }
    });
    assert_eq!(gint::I128::from(alloy_primitives::I128::MIN), i128::MIN);
}

fn big_integers<const BITS: usize, const SIGNED: bool>(g: &mut Gen)
where
    Bits<BITS>: Width,
{
    let (t, (x, a)) = (range(BITS, SIGNED), operand::<BITS, SIGNED>(g));
    let y = range(BITS + g.pick(&[1, 128]), true).any(g);
    let error = if y.is_negative() { ConvertError::TooSmall } else { ConvertError::TooLarge };
    same! { (t, &x, &y);
        BigInt::from(a) => x;
        BigUint::try_from(a.cast_signed()).ok().map(BigInt::from) =>
            range(BITS - 1, false).checked(x.clone());
        Int::<BITS, SIGNED>::try_from(y.clone()) => t.checked(y.clone()).ok_or(error);
        Int::<BITS, SIGNED>::try_from(y.magnitude().clone()) =>
            t.checked(y.abs()).ok_or(ConvertError::TooLarge);
    }
}
property!(big_integers, 60);
