//! `Strict` and `Decimal` as their raw integers, and `Mod` as its canonical one. These forms are kept in
//! every release.

use crate::common::moduli::{BlsScalar, Three};
use arbitrary::Unstructured;
use gint::{Decimal, I128, Mod, Strict, U128, U256, dec};
use parity_scale_codec::{Decode, Encode, HasCompact, MaxEncodedLen};
use rkyv::rancor::Error;
use scale_info::TypeInfo;
use zeroize::Zeroize;

#[test]
fn each_has_the_bytes_of_its_raw_value() {
    macro_rules! check {
        ($T:ty = $x:expr, $bytes:expr) => {
            let (mut x, bytes): ($T, [u8; 16]) = ($x, $bytes);
            assert_eq!(
                (x.encode(), <$T>::decode(&mut &bytes[..]), <$T>::max_encoded_len()),
                (bytes.into(), Ok(x), 16)
            );
            assert_eq!(rkyv::to_bytes::<Error>(&x).unwrap()[..], bytes);
            assert_eq!(rkyv::from_bytes::<$T, Error>(&bytes).unwrap(), x);
            assert_eq!(
                rkyv::access::<rkyv::Archived<$T>, Error>(&bytes).unwrap().to_string(),
                x.to_string()
            );
            assert_eq!(
                (bytemuck::bytes_of(&x), bytemuck::pod_read_unaligned(&bytes)),
                (&bytes[..], x)
            );
            assert_eq!(<$T>::type_info().type_def, I128::type_info().type_def);
            x.zeroize();
            assert_eq!(x, <$T>::ZERO);
        };
    }
    check!(Strict<I128> = Strict(I128::from(-1999)), (-1999i128).to_le_bytes());
    check!(Decimal<I128, 2> = dec!(-19.99), (-1999i128).to_le_bytes());
}

#[test]
fn compact_is_that_of_the_raw_value() {
    #[derive(Debug, Decode, Encode, PartialEq)]
    struct Stored<T: HasCompact>(#[codec(compact)] T);

    let bytes = [0x3d, 0x1f];
    assert_eq!(Stored(1999u128).encode(), bytes);
    let (price, amount) =
        (Stored::<Decimal<U128, 2>>(dec!(19.99)), Stored(Strict(U256::from(1999))));
    assert_eq!([price.encode(), amount.encode()], [bytes; 2]);
    assert_eq!(
        (Stored::decode(&mut &bytes[..]), Stored::decode(&mut &bytes[..])),
        (Ok(price), Ok(amount))
    );
}

#[test]
fn arbitrary_and_defmt_see_the_raw_value() {
    let input = || Unstructured::new(&[7; 40]);
    let raw: I128 = input().arbitrary().unwrap();
    let (strict, decimal) = (Strict(raw), Decimal::<I128, 2>::from_raw(raw));
    assert_eq!((input().arbitrary(), input().arbitrary()), (Ok(strict), Ok(decimal)));

    fn logs_1234(x: impl defmt::Format) -> bool {
        defmt::export::fmt(&x);
        defmt::export::fetch_bytes().windows(8).any(|bytes| bytes == b"\x04\0\0\x001234")
    }
    assert!(logs_1234(Strict(I128::from(1234))) && logs_1234(dec!(12.34, Decimal<I128, 2>)));
}

#[test]
fn a_mod_in_borsh_is_its_canonical_integer() {
    let (mut x, bytes) = (Mod::<BlsScalar>::from(26), [&[26][..], &[0; 31]].concat());
    assert_eq!((borsh::to_vec(&x).unwrap(), borsh::from_slice(&bytes).unwrap()), (bytes, x));
    let three = borsh::to_vec(&(Mod::<Three>::MODULUS)).unwrap();
    assert!(
        borsh::from_slice::<Mod<Three>>(&three)
            .unwrap_err()
            .to_string()
            .contains("not below the modulus")
    );
    x.zeroize();
    assert!(x.is_zero());
}
