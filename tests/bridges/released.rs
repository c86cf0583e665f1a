//! What each release stores, today's code reads, and writes the same. `scripts/promises` builds this,
//! with the releases as the crates `first`, `second` and `third`.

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

/// Tests a form of each `Int` in the releases named, and of the wrappers that the second added.
macro_rules! form {
    ($name:ident, $($signed:literal)*, |$x:ident| $write:expr, |$stored:ident| $read:expr) => {
        #[test]
        fn $name() {$(
            form!(@ first 64 $signed, $x $write, $stored $read);
            form!(@ first 256 $signed, $x $write, $stored $read);
            form!(@ first 320 $signed, $x $write, $stored $read);
            form!(@ second 64 $signed, $x $write, $stored $read);
            form!(@ second 256 $signed, $x $write, $stored $read);
            form!(@ second 320 $signed, $x $write, $stored $read);
            form!(@ third 64 $signed, $x $write, $stored $read);
            form!(@ third 256 $signed, $x $write, $stored $read);
            form!(@ third 320 $signed, $x $write, $stored $read);
        )*}
    };
    ($name:ident, [$($Type:ident)*], |$x:ident| $write:expr, |$stored:ident| $read:expr) => {
        #[test]
        fn $name() {$(
            form!(@value old $Type, $x $write, $stored $read);
            form!(@value newer $Type, $x $write, $stored $read);
        )*}
    };
    ($name:ident, newer [$($Type:ident)*], |$x:ident| $write:expr, |$stored:ident| $read:expr) => {
        #[test]
        fn $name() {$(form!(@value newer $Type, $x $write, $stored $read);)*}
    };
    (@value $release:ident $Type:ident, $x:ident $write:expr, $stored:ident $read:expr) => {
        for limbs in samples() {
            let ($x, want) = ($release::$Type(limbs), new::$Type(limbs));
            let $stored = $write;
            let $x = same_type(&want, $read);
            assert_eq!(($x, $write), (want, $stored));
        }
    };
    (@ $release:ident $bits:literal $signed:literal, $x:ident $write:expr, $stored:ident $read:expr) => {
        for limbs in samples() {
            let $x = $release::Int::<$bits, $signed>::from_limbs(limbs);
            let $stored = $write;
            let $x: gint::Int<$bits, $signed> = $read;
            assert_eq!(($x.to_limbs(), $write), (limbs, $stored));
        }
    };
}

fn same_type<T>(_: &T, value: T) -> T {
    value
}

/// A value of each type from its limbs, in one release.
macro_rules! values {
    ($module:ident, $release:ident) => {
        mod $module {
            use $release::{Decimal, I256, Mod, Strict, U256};
            $release::modulus!(pub P: U256 = 0x30644e72e131a029b85045b68181585d97816a916871ca8d3c208c16d87cfd47);

            pub fn signed(limbs: [u64; 4]) -> I256 { I256::from_limbs(limbs) }
            pub fn strict(limbs: [u64; 4]) -> Strict<U256> { Strict(U256::from_limbs(limbs)) }
            pub fn wad(limbs: [u64; 4]) -> Decimal<U256, 18> { Decimal::from_raw(strict(limbs).0) }
            pub fn ray(limbs: [u64; 4]) -> Decimal<I256, 27> { Decimal::from_raw(signed(limbs)) }
            pub fn residue(limbs: [u64; 4]) -> Mod<P> { Mod::new(strict(limbs).0) }

            #[derive(Clone, Copy, Debug, PartialEq, parity_scale_codec::Encode, parity_scale_codec::Decode)]
            pub struct Compact(#[codec(compact)] U256);
            pub fn compact(limbs: [u64; 4]) -> Compact { Compact(strict(limbs).0) }
        }
    };
}
values!(old, second);
values!(newer, third);
values!(new, gint);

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

form!(wrappers_in_json, [strict wad ray residue], |x| serde_json::to_string(&x).unwrap(),
    |s| serde_json::from_str(&s).unwrap());
form!(wrappers_in_yaml, [strict wad ray residue], |x| serde_yaml::to_string(&x).unwrap(),
    |s| serde_yaml::from_str(&s).unwrap());
form!(wrappers_in_postcard, [strict wad ray residue], |x| postcard::to_allocvec(&x).unwrap(),
    |s| postcard::from_bytes(&s).unwrap());
form!(wrappers_in_cbor, [strict wad ray residue],
    |x| { let mut out = Vec::new(); ciborium::into_writer(&x, &mut out).unwrap(); out },
    |s| ciborium::from_reader(&*s).unwrap());
form!(wrappers_in_borsh, [strict wad ray], |x| borsh::to_vec(&x).unwrap(), |s| borsh::from_slice(&s).unwrap());
form!(wrappers_in_numeric, [strict wad ray],
    |x| { let mut out = BytesMut::new(); x.to_sql(&Type::NUMERIC, &mut out).unwrap(); out },
    |s| FromSql::from_sql(&Type::NUMERIC, &s).unwrap());
form!(wrappers_in_text, [strict wad ray residue], |x| x.to_string(), |s| s.parse().unwrap());
form!(compact_scale, [compact], |x| x.encode(), |s| DecodeAll::decode_all(&mut &*s).unwrap());
form!(archived, [signed], |x| rkyv::to_bytes::<rkyv::rancor::Error>(&x).unwrap().to_vec(),
    |s| rkyv::from_bytes::<_, rkyv::rancor::Error>(&s).unwrap());
form!(wrappers_in_scale, newer [strict wad ray], |x| x.encode(), |s| DecodeAll::decode_all(&mut &*s).unwrap());
form!(wrappers_archived, newer [strict wad ray], |x| rkyv::to_bytes::<rkyv::rancor::Error>(&x).unwrap().to_vec(),
    |s| rkyv::from_bytes::<_, rkyv::rancor::Error>(&s).unwrap());
form!(residue_in_borsh, newer [residue], |x| borsh::to_vec(&x).unwrap(), |s| borsh::from_slice(&s).unwrap());

#[test]
fn text_and_number() {
    use gint::serde::{AsNumber, AsText};
    for limbs in samples() {
        let (was, is) = (newer::ray(limbs), new::ray(limbs));
        let (was, is) = ((third::serde::AsText(was), third::serde::AsNumber(was)), (AsText(is), AsNumber(is)));
        let (json, bytes) = (serde_json::to_string(&was).unwrap(), postcard::to_allocvec(&was).unwrap());
        assert_eq!((serde_json::from_str(&json).unwrap(), postcard::from_bytes(&bytes).unwrap()), (is, is));
        assert_eq!((serde_json::to_string(&is).unwrap(), postcard::to_allocvec(&is).unwrap()), (json, bytes));
    }
}

/// Two nodes on different releases must agree, also where a tie may go either way.
#[test]
fn powers_keep_their_bits() {
    let mut rng = StdRng::seed_from_u64(1);
    macro_rules! agree {
        ($Int:ident, $scale:literal) => {
            let unit = 10i128.pow($scale);
            for case in 0..1500 {
                let mut any = |bits: u32| rng.random::<i128>() >> rng.random_range(128 - bits..128);
                let point = unit.ilog2();
                // A base that ends in 5 has a power that is a tie.
                let (x, y, n) = match case % 3 {
                    0 => ((2 * (case % 40) + 1) * unit / 2, (case % 7 + $scale - 2) * unit, case % 7 + $scale - 2),
                    1 => (unit + any(point), any(point + 12), any(16).abs()),
                    _ => (any(127), any(point + 8), any(5).abs()),
                };
                macro_rules! results {
                    ($release:ident) => {{
                        let of = |raw| $release::Decimal::<_, $scale>::from_raw($release::$Int::wrapping_from(raw));
                        let (x, y) = (of(x), of(y));
                        [y.checked_exp(), x.checked_ln(), x.checked_pow(n as u32), x.checked_powd(y), x.checked_sqrt()]
                            .map(|result| result.map(|x| x.to_raw().to_limbs()))
                    }};
                }
                assert_eq!(results!(gint), results!(second), "{x} {y} {n}");
                assert_eq!(results!(gint), results!(third), "{x} {y} {n}");
            }
        };
    }
    agree!(U256, 18);
    agree!(I256, 18);
    agree!(I256, 27);
    agree!(I128, 2);
}

#[derive(serde::Serialize)]
struct Old(
    #[serde(with = "first::serde::decimal")] first::I256,
    #[serde(with = "first::serde::hex")] first::I256,
);

#[derive(serde::Deserialize)]
struct New(
    #[serde(with = "gint::serde::decimal")] gint::I256,
    #[serde(with = "gint::serde::hex")] gint::I256,
);

#[test]
fn chosen_forms() {
    for limbs in samples() {
        let x = first::I256::from_limbs(limbs);
        let New(a, b) = serde_json::from_str(&serde_json::to_string(&Old(x, x)).unwrap()).unwrap();
        assert_eq!([a.to_limbs(), b.to_limbs()], [limbs; 2]);
    }
}
