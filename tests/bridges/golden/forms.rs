//! How each form is written and read, through the real crate.

use ::postgres::types::{FromSqlOwned, ToSql, Type};
use ::rkyv::api::high::{HighDeserializer, HighSerializer, HighValidator};
use ::rkyv::{bytecheck::CheckBytes, rancor::Error, ser::allocator::ArenaHandle, util::AlignedVec};
use ::serde::{Serialize, de::DeserializeOwned};
use parity_scale_codec::{DecodeAll, Encode};
use std::{fmt::Debug, str::FromStr};

macro_rules! form {
    ($name:ident, [$($bound:tt)*], |$x:ident| $write:expr, |$stored:ident| $read:expr) => {
        pub mod $name {
            #[allow(unused_imports, reason = "some forms need none")]
            use super::*;
            pub fn write<T>($x: T) -> Vec<u8> where $($bound)* { $write }
            pub fn read<T>($stored: &[u8]) -> T where $($bound)* { $read.unwrap() }
        }
    };
}

fn written<R, E: Debug>(write: impl FnOnce(&mut Vec<u8>) -> Result<R, E>) -> Vec<u8> {
    let mut out = Vec::new();
    write(&mut out).unwrap();
    out
}

form!(json, [T: Serialize + DeserializeOwned], |x| serde_json::to_vec(&x).unwrap(), |s| serde_json::from_slice(s));
form!(yaml, [T: Serialize + DeserializeOwned], |x| written(|out| serde_yaml::to_writer(out, &x)),
    |s| serde_yaml::from_slice(s));
form!(postcard, [T: Serialize + DeserializeOwned], |x| ::postcard::to_allocvec(&x).unwrap(),
    |s| ::postcard::from_bytes(s));
form!(message_pack, [T: Serialize + DeserializeOwned], |x| rmp_serde::to_vec(&x).unwrap(), |s| rmp_serde::from_slice(s));
form!(bincode, [T: Serialize + DeserializeOwned],
    |x| ::bincode::serde::encode_to_vec(x, ::bincode::config::legacy()).unwrap(),
    |s| ::bincode::serde::decode_from_slice(s, ::bincode::config::legacy()).map(|read| read.0));
form!(cbor, [T: Serialize + DeserializeOwned], |x| written(|out| ciborium::into_writer(&x, out)),
    |s| ciborium::from_reader(s));
form!(bcs, [T: Serialize + DeserializeOwned], |x| ::bcs::to_bytes(&x).unwrap(), |s| ::bcs::from_bytes(s));
form!(borsh, [T: ::borsh::BorshSerialize + ::borsh::BorshDeserialize], |x| ::borsh::to_vec(&x).unwrap(),
    |s| ::borsh::from_slice(s));
form!(scale, [T: Encode + DecodeAll], |x| x.encode(), |s| T::decode_all(&mut &*s));
form!(rlp, [T: alloy_rlp::Encodable + alloy_rlp::Decodable], |x| alloy_rlp::encode(x), |s| alloy_rlp::decode_exact(s));
form!(ssz, [T: ::ssz::Encode + ::ssz::Decode], |x| x.as_ssz_bytes(), |s| T::from_ssz_bytes(s));
form!(text, [T: ToString + FromStr<Err: Debug>], |x| x.to_string().into(), |s| std::str::from_utf8(s).unwrap().parse());
form!(numeric, [T: ToSql + FromSqlOwned],
    |x| {
        let mut out = bytes::BytesMut::new();
        x.to_sql(&Type::NUMERIC, &mut out).unwrap();
        out.into()
    },
    |s| T::from_sql(&Type::NUMERIC, s));
form!(rkyv, [
        T: for<'a> ::rkyv::Serialize<HighSerializer<AlignedVec, ArenaHandle<'a>, Error>>,
        T::Archived: for<'a> CheckBytes<HighValidator<'a, Error>> + ::rkyv::Deserialize<T, HighDeserializer<Error>>,
    ],
    |x| ::rkyv::to_bytes::<Error>(&x).unwrap().to_vec(), |s| ::rkyv::from_bytes::<T, Error>(s));
