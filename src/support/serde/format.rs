//! What to ask of a deserializer, and what its bytes mean.
//!
//! serde cannot ask a format what it holds, and a deserializer cannot be tried twice. The rule is that a format or a
//! buffer that gint does not know may cost a refusal, but never another value. So a human-readable one is asked for
//! anything, as it might print a float of its own making if asked for a string; a float is refused; and bytes are text.
//!
//! The formats named here can do better. Each is known by the crate that its error type comes from.

use core::any::type_name;
use serde::Deserializer;

#[derive(Clone, Copy, PartialEq)]
pub enum Family {
    /// Asked for a string, these three give a number's text as it was written.
    Csv,
    Yaml,
    Xml,
    /// serde_json.
    Json,
    /// JSON for firmware, which reads only what it is asked for.
    BareJson,
    /// JSON for contracts, which has no floats.
    WholeJson,
    /// Another format whose strings are quoted, by programs.
    Quoted,
    /// The same, but it gives a float as an `f32` whenever that holds the `f64` that it read.
    Ron,
    /// A binary format, whose bytes are never a string's.
    Binary,
    /// The same, if it is asked for anything.
    Described,
    /// The same, and it shows CBOR's tags.
    Ciborium,
    /// Its 256-bit columns take only a newtype of a certain name.
    ClickHouse,
    Unknown,
}

impl Family {
    /// The family whose error is `E`. Inside a buffer, only that type is the format's own.
    #[inline(always)]
    pub fn of<E>() -> Self {
        // The optimizer works out a prefix, so the commonest formats need no search.
        match type_name::<E>() {
            name if name.starts_with("serde_json::") => Self::Json,
            name if name.starts_with("csv::") => Self::Csv,
            name if is_common_binary(name) => Self::Binary,
            name => Self::of_crate(crate_of(name)),
        }
    }

    fn of_crate(name: &str) -> Self {
        match name {
            "csv_async" => Self::Csv,
            "serde_yaml" | "serde_yaml_ng" | "serde_yml" | "serde_norway" | "serde_saphyr"
            | "noyalib" => Self::Yaml,
            "quick_xml" | "serde_xml_rs" => Self::Xml,
            "serde_json_core" => Self::BareJson,
            "serde_json_wasm" => Self::WholeJson,
            "ron" => Self::Ron,
            "serde_cbor" => Self::Binary,
            "minicbor_serde" | "apache_avro" => Self::Described,
            "ciborium" => Self::Ciborium,
            "clickhouse" => Self::ClickHouse,
            "config" | "sonic_rs" => Self::Quoted,
            _ if name.contains("json") || name.contains("toml") => Self::Quoted,
            _ => Self::Unknown,
        }
    }

    /// Whether its text may have come out of a spreadsheet.
    pub fn has_cells(self) -> bool {
        matches!(self, Self::Csv | Self::Yaml | Self::Xml | Self::Unknown)
    }
}

/// How to keep the format whose error is `E` from making a float of a number.
pub fn remedy<E>() -> &'static str {
    match crate_of(type_name::<E>()) {
        "csv" | "csv_async" => {
            "read the cell as a plain field, outside `flatten` and untagged enums"
        }
        "config" => "in a file write it as a string, and for a variable turn off `try_parsing`",
        "calamine" => "format the column as text",
        _ => "quote it",
    }
}

/// What a deserializer is asked for.
#[derive(Clone, Copy, PartialEq)]
pub enum Ask {
    Anything,
    Bytes,
    String,
    /// A string, from a format that gives a number's text only as that of a key.
    Key,
    /// CBOR's tag, if there is one, and then anything.
    Tag,
}

/// What it means when a deserializer hands over bytes.
#[derive(Clone, Copy, PartialEq)]
pub enum Meaning {
    Text,
    /// The binary form.
    Value,
    /// Either may be, as serde's own buffer calls every format human-readable.
    Unclear,
}

#[inline(always)]
fn is_common_binary(path: &str) -> bool {
    ["bincode::", "postcard::", "rmp_serde::"].iter().any(|start| path.starts_with(start))
}

#[inline(always)]
fn crate_of(path: &str) -> &str {
    path.split(':').next().unwrap_or(path)
}

/// The paths in the name of `D`, the outermost first.
fn paths<D>() -> impl Iterator<Item = &'static str> {
    type_name::<D>().split(|c: char| !c.is_alphanumeric() && c != '_' && c != ':')
}

/// Whether `D` replays what a format has already read. Such a type is generic over the format's error.
#[inline(always)]
fn is_buffer<'de, D: Deserializer<'de>>() -> bool {
    let name = type_name::<D>();
    !is_common_binary(name.strip_prefix("&mut ").unwrap_or(name))
        && name.contains(type_name::<D::Error>())
}

/// Whether it is the buffer of `flatten` and of untagged enums.
fn is_serde_buffer<D>() -> bool {
    paths::<D>()
        .any(|path| matches!(crate_of(path), "serde" | "serde_core") && path.contains("::Content"))
}

/// What to ask of a format that keeps a number's text. That is settled by the outermost type from the format's crate,
/// so neither a user's wrapper nor a user's reader has a say.
fn ask_for_text<'de, D: Deserializer<'de>>() -> Ask {
    let format = crate_of(type_name::<D::Error>());
    match paths::<D>().find(|path| crate_of(path) == format) {
        Some(path) if path.starts_with("noyalib::streaming::") => Ask::Key,
        // A tree of values has guessed the type already.
        Some(path) if !path.contains("::Value") && !path.starts_with("noyalib::") => Ask::String,
        _ => Ask::Anything,
    }
}

/// How to read a number, which is stored as a string in binary formats too if `is_text`.
#[inline(always)]
pub fn plan<'de, D: Deserializer<'de>>(deserializer: &D, is_text: bool) -> (Ask, Meaning) {
    use Family::*;
    let (family, readable) = (Family::of::<D::Error>(), deserializer.is_human_readable());
    let meaning = if readable || is_text { Meaning::Text } else { Meaning::Value };
    let ask = match family {
        Json | WholeJson if is_text => Ask::String,
        Json | WholeJson | Quoted | Ron if readable => Ask::Anything,
        _ if is_buffer::<D>() => {
            let held = match family {
                _ if is_text || !readable => meaning,
                Binary | Described | Ciborium => Meaning::Value,
                Unknown if is_serde_buffer::<D>() => Meaning::Unclear,
                _ => Meaning::Text,
            };
            return (Ask::Anything, held);
        }
        Csv | Yaml | Xml if readable => ask_for_text::<D>(),
        BareJson => Ask::String,
        _ if readable => Ask::Anything,
        _ if is_text => Ask::String,
        Ciborium => Ask::Tag,
        Described => Ask::Anything,
        _ => Ask::Bytes,
    };
    (ask, meaning)
}
