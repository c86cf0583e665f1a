//! The formats that write a document, and the trees of values that it may pass through.

use super::places::Document;
use crate::formats::{Read, from_csv, said, to_cbor};
use serde::{Deserialize, Deserializer};
use std::cell::Cell;

pub struct Format {
    pub name: &'static str,
    pub is_binary: bool,
    pub write: fn(&Document) -> Read<Vec<u8>>,
    pub read: fn(&[u8]) -> Read<Routed>,
}

/// A document, read by the route that is set.
pub struct Routed(pub Read<Document>);

macro_rules! trees {
    ($($name:ident($T:ty): |$tree:ident| $read:expr;)*) => {
        #[derive(Clone, Copy, Debug, PartialEq)]
        pub enum Route {
            Direct,
            $($name,)*
        }

        impl Route {
            pub const ALL: &[Self] = &[Self::Direct, $(Self::$name),*];
        }

        impl<'de> Deserialize<'de> for Routed {
            fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
                Ok(Self(match ROUTE.get() {
                    Route::Direct => Ok(Document::deserialize(deserializer)?),
                    $(Route::$name => {
                        let $tree = <$T>::deserialize(deserializer)?;
                        $read.map_err(said)
                    })*
                }))
            }
        }
    };
}

trees! {
    SerdeValue(serde_value::Value): |tree| tree.deserialize_into();
    Json(serde_json::Value): |tree| serde_json::from_value(tree);
    Yaml(serde_yaml::Value): |tree| serde_yaml::from_value(tree);
    Toml(toml::Value): |tree| tree.try_into();
    Ron(ron::Value): |tree| tree.into_rust();
    Rmpv(rmpv::Value): |tree| rmpv::ext::from_value(tree);
    Cbor(ciborium::Value): |tree| tree.deserialized();
    Bson(bson::Bson): |tree| bson::deserialize_from_bson(tree);
}

thread_local! {
    pub static ROUTE: Cell<Route> = const { Cell::new(Route::Direct) };
}

fn to_csv(document: &Document) -> Read<Vec<u8>> {
    let mut writer = csv::Writer::from_writer(vec![]);
    writer.serialize(document).map_err(said)?;
    writer.into_inner().map_err(said)
}

/// It panics if a key is asked for anything but a borrowed string.
fn from_json_core(bytes: &[u8]) -> Read<Routed> {
    let read = crate::common::catch(|| serde_json_core::from_slice(bytes).map_err(said));
    read.map_err(|panic| panic.0)?.map(|read| read.0)
}

fn text(bytes: &[u8]) -> &str {
    std::str::from_utf8(bytes).unwrap()
}

fn pairs(query: &[u8]) -> Vec<(String, String)> {
    serde_urlencoded::from_bytes(query).unwrap()
}

macro_rules! formats {
    (is_binary: $is_binary:literal; $($name:ident: |$x:ident| $write:expr, |$stored:ident| $read:expr;)*) => {$(
        #[test]
        fn $name() {
            super::check(&Format {
                name: stringify!($name),
is_binary: $is_binary,
                write: |$x| $write.map(Vec::from).map_err(said),
                read: |$stored| $read.map_err(said),
            });
        }
    )*};
}

formats! {
    is_binary: false;
    json: |x| serde_json::to_vec(x), |bytes| serde_json::from_slice(bytes);
    json_wasm: |x| serde_json_wasm::to_vec(x), |bytes| serde_json_wasm::from_slice(bytes);
    json_core: |x| serde_json_core::to_vec::<_, 256>(x).map(|bytes| bytes.to_vec()),
        |bytes| from_json_core(bytes);
    json5: |x| json5::to_string(x), |bytes| json5::from_str(text(bytes));
    csv: |x| to_csv(x), |bytes| from_csv(text(bytes));
    yaml: |x| serde_yaml::to_string(x), |bytes| serde_yaml::from_slice(bytes);
    yaml_ng: |x| serde_yaml_ng::to_string(x), |bytes| serde_yaml_ng::from_slice(bytes);
    norway: |x| serde_norway::to_string(x), |bytes| serde_norway::from_slice(bytes);
    saphyr: |x| serde_saphyr::to_string(x), |bytes| serde_saphyr::from_str(text(bytes));
    noyalib: |x| noyalib::to_string(x), |bytes| noyalib::from_str(text(bytes));
    toml: |x| toml::to_string(x), |bytes| toml::from_str(text(bytes));
    quick_xml: |x| quick_xml::se::to_string_with_root("r", x), |bytes| quick_xml::de::from_str(text(bytes));
    xml_rs: |x| quick_xml::se::to_string_with_root("r", x), |bytes| serde_xml_rs::from_str(text(bytes));
    ron: |x| ron::to_string(x), |bytes| ron::from_str(text(bytes));
    urlencoded: |x| serde_urlencoded::to_string(x), |bytes| serde_urlencoded::from_bytes(bytes);
    html_form: |x| serde_html_form::to_string(x), |bytes| serde_html_form::from_bytes(bytes);
    qs: |x| serde_qs::to_string(x), |bytes| serde_qs::from_bytes(bytes);
    envy: |x| serde_urlencoded::to_string(x), |bytes| envy::from_iter(pairs(bytes));
    bencode: |x| serde_bencode::to_bytes(x), |bytes| serde_bencode::from_bytes(bytes);
    bson_document: |x| bson::serialize_to_document(x).and_then(|tree| tree.to_vec()),
        |bytes| bson::deserialize_from_slice(bytes);
}

formats! {
    is_binary: true;
    ciborium: |x| to_cbor(x), |bytes| ciborium::from_reader(bytes);
    cbor: |x| serde_cbor::to_vec(x), |bytes| serde_cbor::from_slice(bytes);
    minicbor: |x| minicbor_serde::to_vec(x), |bytes| minicbor_serde::from_slice(bytes);
    message_pack: |x| rmp_serde::to_vec_named(x), |bytes| rmp_serde::from_slice(bytes);
    bson: |x| bson::serialize_to_vec(x), |bytes| bson::deserialize_from_slice(bytes);
    bincode_1: |x| bincode_1::serialize(x), |bytes| bincode_1::deserialize(bytes);
    bincode: |x| bincode::serde::encode_to_vec(x, bincode::config::standard()),
        |bytes| bincode::serde::decode_from_slice(bytes, bincode::config::standard()).map(|read| read.0);
    postcard: |x| postcard::to_allocvec(x), |bytes| postcard::from_bytes(bytes);
    bcs: |x| bcs::to_bytes(x), |bytes| bcs::from_bytes(bytes);
}
