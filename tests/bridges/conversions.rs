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
