//! RLP, Borsh, SCALE and SSZ. The golden forms here are kept in every release.

use crate::common::*;
use crate::mutated;
use alloy_rlp::{Encodable, Error};
use gint::{I128, I256, U256, U512};
use parity_scale_codec::{Decode as _, DecodeAll, Encode as _, MaxEncodedLen};
use ssz::{Decode as _, Encode as _};

#[test]
fn golden_bytes() {
    let (x, mut little) = (U256::from(0x0102), [0; 32]);
    little[..2].copy_from_slice(&[2, 1]);
    assert_eq!(
        [borsh::to_vec(&x).unwrap(), parity_scale_codec::Encode::encode(&x), x.as_ssz_bytes()],
        [little; 3]
    );
    assert_eq!(
        [
            borsh::from_slice(&little).unwrap(),
            U256::decode_all(&mut &little[..]).unwrap(),
            U256::from_ssz_bytes(&little).unwrap()
        ],
        [x; 3]
    );
    assert_eq!([borsh::to_vec(&I256::NEG_ONE).unwrap(), I256::NEG_ONE.encode()], [[0xff; 32]; 2]);
    assert_eq!(
        (borsh::to_vec(&I128::from(-2)).unwrap(), I128::from(-2).encode()),
        (borsh::to_vec(&-2i128).unwrap(), (-2i128).encode())
    );
    assert_eq!(
        [0, 0x7f, 0x80, 0x0102].map(|x| alloy_rlp::encode(U256::from(x))),
        [&[0x80][..], &[0x7f], &[0x81, 0x80], &[0x82, 1, 2]]
    );
    assert_eq!(
        (U256::max_encoded_len(), U256::encoded_fixed_size(), x.size_hint(), x.ssz_bytes_len()),
        (32, Some(32), 32, 32)
    );
    assert_eq!(Vec::<U256>::from_ssz_bytes(&vec![x, x].as_ssz_bytes()), Ok(vec![x, x]));
}

#[test]
fn the_established_types_write_and_accept_the_same_bytes() {
    type Alloy = alloy_primitives::U256;
    type Parity = primitive_types::U256;
    for_cases(2000, &|g| {
        let ours = operand::<256, false>(g).1;
        let (alloy, parity): (Alloy, Parity) = (ours.into(), ours.into());
        let (rlp, little) = (alloy_rlp::encode(alloy), borsh::to_vec(&alloy).unwrap());
        assert_eq!((alloy_rlp::encode(ours), ours.length()), (rlp.clone(), rlp.len()));
        assert_eq!(
            [
                borsh::to_vec(&ours).unwrap(),
                parity_scale_codec::Encode::encode(&ours),
                ours.as_ssz_bytes()
            ],
            [little.clone(), parity.encode(), alloy.as_ssz_bytes()]
        );

        let (rlp, little) = (mutated(g, &rlp), mutated(g, &little));
        assert_eq!(
            alloy_rlp::decode_exact::<U256>(&rlp).ok(),
            alloy_rlp::decode_exact::<Alloy>(&rlp).ok().map(U256::from)
        );
        let want = Parity::decode_all(&mut &little[..]).ok().map(U256::from);
        assert_eq!(
            [
                borsh::from_slice(&little).ok(),
                U256::decode_all(&mut &little[..]).ok(),
                U256::from_ssz_bytes(&little).ok()
            ],
            [want; 3]
        );
    });
}

#[test]
fn bad_rlp_is_named() {
    let oversized = [&[0xa1][..], &[1; 33]].concat();
    for (bytes, error) in [
        (&[0][..], Error::LeadingZero),
        (&[0x82, 0, 1], Error::LeadingZero),
        (&[0x81, 5], Error::NonCanonicalSingleByte),
        (&[0xb8, 1, 0x80], Error::NonCanonicalSize),
        (&[0x82, 1], Error::InputTooShort),
        (&[], Error::InputTooShort),
        (&[0xc0], Error::UnexpectedList),
        (&oversized, Error::Overflow),
    ] {
        assert_eq!(alloy_rlp::decode_exact::<U256>(bytes), Err(error), "{bytes:x?}");
    }
    assert_eq!(alloy_rlp::encode(U512::MAX), [&[0xb8, 64][..], &[0xff; 64]].concat());
}

#[test]
fn rlp_vectors() {
    let Some(text) = vectors("rlp/rlptest.json") else { return };
    let mut ran = 0;
    for (name, case) in serde_json::from_str::<serde_json::Map<_, _>>(&text).unwrap() {
        let digits = case["in"].as_str().and_then(|text| text.strip_prefix('#'));
        let Some(x) =
            case["in"].as_u64().map(U512::from).or(digits.map(|digits| digits.parse().unwrap()))
        else {
            continue;
        };
        let want = alloy_primitives::hex::decode(case["out"].as_str().unwrap()).unwrap();
        assert_eq!(
            (&alloy_rlp::encode(x), alloy_rlp::decode_exact(&want)),
            (&want, Ok(x)),
            "{name}"
        );
        assert_eq!(alloy_rlp::decode_exact::<U256>(&want).ok(), x.checked_to(), "{name}");
        ran += 1;
    }
    assert_eq!(ran, 11);
}

#[test]
fn ssz_lists_know_the_length_of_an_item() {
    assert_eq!(vec![U256::ONE; 3].ssz_bytes_len(), 96);
}
