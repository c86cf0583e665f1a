//! The integers.

use super::{line, samples};
use gint::{I256, Int, U256};

type U64 = Int<64, false>;
type I64 = Int<64, true>;
type U320 = Int<320, false>;
type I320 = Int<320, true>;

#[derive(Clone, Copy, Debug, PartialEq, serde::Serialize, serde::Deserialize)]
struct Chosen(
    #[serde(with = "gint::serde::decimal")] I256,
    #[serde(with = "gint::serde::hex")] I256,
);

fn chosen(limbs: [u64; 4]) -> Chosen {
    Chosen(I256::from_limbs(limbs), I256::from_limbs(limbs))
}

#[test]
fn is_unchanged() {
    let signed = || samples().map(I256::from_limbs);
    let whole = |bytes: &[u8]| bytes.try_into().unwrap();
    let lines = [
        lines!([json yaml postcard message_pack bincode cbor borsh scale numeric text] of [
            U64::from_limbs, I64::from_limbs, U256::from_limbs, I256::from_limbs, U320::from_limbs, I320::from_limbs
        ]),
        lines!([rlp ssz] of [U64::from_limbs, U256::from_limbs, U320::from_limbs]),
        lines!([json postcard] of [chosen]),
        vec![
            line(
                "big-endian",
                signed(),
                |x| x.to_be_bytes().into(),
                |s| I256::from_be_bytes(whole(s)),
            ),
            line(
                "little-endian",
                signed(),
                |x| x.to_le_bytes().into(),
                |s| I256::from_le_bytes(whole(s)),
            ),
        ],
    ];
    super::check(1, &lines.concat());
}
