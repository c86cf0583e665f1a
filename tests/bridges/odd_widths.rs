//! ruint's and alloy's integers of widths that gint does not have.

use crate::common::*;
use alloy_primitives::{Signed, Uint};

fn check<const BITS: usize, const SIGNED: bool>(g: &mut Gen)
where
    Bits<BITS>: Width,
{
    macro_rules! widths {
        ($($bits:literal $limbs:literal),*) => {$(
            widths!(@ Uint<$bits, $limbs>, range($bits, false), |x: &BigInt| x.to_string().parse().unwrap());
            widths!(@ Signed<$bits, $limbs>, range($bits, true), |x: &BigInt| x.to_string().parse().unwrap());
        )*};
        (@ $Theirs:ty, $range:expr, $make:expr) => {
            let (ours, theirs, make): (_, _, fn(&BigInt) -> $Theirs) = (range(BITS, SIGNED), $range, $make);
            let (big, x) = operand::<BITS, SIGNED>(g);
            assert_eq!(x.checked_to::<$Theirs>(), theirs.checked(big.clone()).as_ref().map(make));
            assert_eq!(x.wrapping_to::<$Theirs>(), make(&theirs.wrap(big.clone())));
            for value in [theirs.wrap(big), theirs.min(), theirs.max()] {
                let text = Int::<BITS, SIGNED>::checked_from(make(&value)).map(|x| x.to_string());
                assert_eq!(text, ours.checked(value).map(|x| x.to_string()));
            }
        };
    }
    widths!(24 1, 64 1, 112 2, 160 3, 256 4, 300 5);
}

#[test]
fn they_convert_where_the_value_fits() {
    for check in [
        check::<64, true>,
        check::<128, false>,
        check::<256, false>,
        check::<256, true>,
        check::<512, true>,
    ] {
        for_cases(300, &check);
    }
}
