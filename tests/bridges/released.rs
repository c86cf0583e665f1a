//! What the last release stores, today's code reads, and writes the same. `scripts/promises` builds
//! this, with that release as the crate `released`.

use bytes::BytesMut;
use parity_scale_codec::{DecodeAll, Encode};
use postgres::types::{FromSql, ToSql, Type};
use rand::{RngExt, SeedableRng, rngs::StdRng};

/// Values of every length and both signs, and the ends of the range.
fn samples<const N: usize>() -> impl Iterator<Item = [u64; N]> {
    let mut rng = StdRng::seed_from_u64(1);
    (0..=64 * N).flat_map(move |bits| {
        let ones: [u64; N] =
            std::array::from_fn(|i| ((1u128 << bits.saturating_sub(64 * i).min(64)) - 1) as u64);
        let random = ones.map(|limb| limb & rng.random::<u64>());
        [ones, random, ones.map(|limb| !limb), random.map(|limb| !limb)]
    })
}

macro_rules! form {
    ($name:ident, $($signed:literal)*, |$x:ident| $write:expr, |$stored:ident| $read:expr) => {
        #[test]
        fn $name() {$(
            form!(@ 64 $signed, $x $write, $stored $read);
            form!(@ 256 $signed, $x $write, $stored $read);
            form!(@ 320 $signed, $x $write, $stored $read);
        )*}
    };
    (@ $bits:literal $signed:literal, $x:ident $write:expr, $stored:ident $read:expr) => {
        for limbs in samples() {
            let $x = released::Int::<$bits, $signed>::from_limbs(limbs);
            let $stored = $write;
            let $x: gint::Int<$bits, $signed> = $read;
            assert_eq!(($x.to_limbs(), $write), (limbs, $stored));
        }
    };
}

form!(json, false true, |x| serde_json::to_string(&x).unwrap(), |s| serde_json::from_str(&s).unwrap());
form!(yaml, false true, |x| serde_yaml::to_string(&x).unwrap(), |s| serde_yaml::from_str(&s).unwrap());
form!(postcard, false true, |x| postcard::to_allocvec(&x).unwrap(), |s| postcard::from_bytes(&s).unwrap());
form!(message_pack, false true, |x| rmp_serde::to_vec(&x).unwrap(), |s| rmp_serde::from_slice(&s).unwrap());
form!(bincode, false true, |x| bincode::serde::encode_to_vec(x, bincode::config::legacy()).unwrap(),
    |s| bincode::serde::decode_from_slice(&s, bincode::config::legacy()).unwrap().0);
form!(cbor, false true, |x| { let mut out = Vec::new(); ciborium::into_writer(&x, &mut out).unwrap(); out },
    |s| ciborium::from_reader(&*s).unwrap());
form!(borsh, false true, |x| borsh::to_vec(&x).unwrap(), |s| borsh::from_slice(&s).unwrap());
form!(scale, false true, |x| x.encode(), |s| DecodeAll::decode_all(&mut &*s).unwrap());
form!(rlp, false, |x| alloy_rlp::encode(x), |s| alloy_rlp::decode_exact(&s).unwrap());
form!(ssz, false, |x| ssz::Encode::as_ssz_bytes(&x), |s| ssz::Decode::from_ssz_bytes(&s).unwrap());
form!(numeric, false true, |x| { let mut out = BytesMut::new(); x.to_sql(&Type::NUMERIC, &mut out).unwrap(); out },
    |s| FromSql::from_sql(&Type::NUMERIC, &s).unwrap());
form!(big_endian, false true, |x| x.to_be_bytes(), |s| gint::Int::from_be_bytes(s));
form!(little_endian, false true, |x| x.to_le_bytes(), |s| gint::Int::from_le_bytes(s));
form!(text, false true, |x| x.to_string(), |s| s.parse().unwrap());

#[derive(serde::Serialize)]
struct Old(
    #[serde(with = "released::serde::decimal")] released::I256,
    #[serde(with = "released::serde::hex")] released::I256,
);

#[derive(serde::Deserialize)]
struct New(
    #[serde(with = "gint::serde::decimal")] gint::I256,
    #[serde(with = "gint::serde::hex")] gint::I256,
);

#[test]
fn chosen_forms() {
    for limbs in samples() {
        let x = released::I256::from_limbs(limbs);
        let New(a, b) = serde_json::from_str(&serde_json::to_string(&Old(x, x)).unwrap()).unwrap();
        assert_eq!([a.to_limbs(), b.to_limbs()], [limbs; 2]);
    }
}
