//! What the public API does not show of reading.

use super::read::plain;
use crate::limbs::backend::tuning::DIGITS;
use crate::limbs::testing::*;

/// Text that the quick reader declines is still read rightly, by the general one.
#[test]
fn plain_digits_are_read_at_every_length() {
    fn check<L: Limbs>(g: &mut Gen) {
        for (radix, digits) in [(10, &b"0123456789"[..]), (16, b"0123456789abcdefABCDEF")] {
            for len in 1..=20 * L::LEN + 1 {
                let text: vec::Vec<u8> = (0..len).map(|_| g.pick(digits)).collect();
                let x = BigUint::parse_bytes(&text, radix.into()).unwrap();
                let fits = if radix == 16 { len <= 16 * L::LEN } else { x < base(L::LEN) };
                let fits = fits && DIGITS > 1;
                assert_eq!(plain::<L>(&text, radix).map(|x| value(&x)), fits.then_some(x));
            }
        }
    }
    for_cases(10, &|g| at_lengths!(check(g): 1 2 4 5));
}

#[test]
fn any_other_byte_is_declined_at_every_position() {
    for (radix, len, at) in [10, 16].into_iter().flat_map(|radix| {
        [1, 7, 9, 16, 19].into_iter().flat_map(move |len| (0..len).map(move |at| (radix, len, at)))
    }) {
        for byte in 0..=u8::MAX {
            let mut text = vec![b'0'; len];
            text[at] = byte;
            let is_digit = char::from(byte).is_digit(radix.into()) && DIGITS > 1;
            assert_eq!(plain::<[u64; 2]>(&text, radix).is_some(), is_digit, "{text:?}");
        }
    }
}
