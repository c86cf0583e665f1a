//! The families of formats that must be told apart.
//!
//! serde cannot ask a format what it holds, and a deserializer cannot be tried twice. So a format is known
//! by a word in the name of the crate that its error type comes from, which forks and ports keep. Any other
//! format, an erased one too, is asked for anything if it is human-readable, and for bytes if not. A bare
//! number may then come as a float.

use core::any::type_name;
use serde::Deserializer;

#[derive(Clone, Copy, PartialEq)]
pub enum Family {
    /// It has only text, so a float or bytes from it were made of a cell.
    Csv,
    Yaml,
    Xml,
    /// JSON for firmware, which reads only what it is asked for.
    BareJson,
    /// JSON for contracts, which has no floats.
    WholeJson,
    /// Its strings are quoted, by programs.
    Quoted,
    /// The same, but it gives a float as an `f32` whenever that holds the `f64` that it read.
    Ron,
    Ciborium,
    Minicbor,
    Unknown,
}

/// The first word that a crate's name holds gives its family.
const WORDS: [(&str, Family); 14] = [
    ("csv", Family::Csv),
    ("yaml", Family::Yaml),
    ("yml", Family::Yaml),
    ("norway", Family::Yaml),
    ("saphyr", Family::Yaml),
    ("noyalib", Family::Yaml),
    ("xml", Family::Xml),
    ("json_core", Family::BareJson),
    ("json_wasm", Family::WholeJson),
    ("json", Family::Quoted),
    ("sonic_rs", Family::Quoted),
    ("toml", Family::Quoted),
    ("ciborium", Family::Ciborium),
    ("minicbor", Family::Minicbor),
];

const BINARY: [&str; 3] = ["bincode::", "postcard::", "rmp_serde::"];

impl Family {
    /// The family whose error is `E`. Inside `flatten` and untagged enums, only that type is the format's own.
    #[inline(always)]
    pub fn of<E>() -> Self {
        // The optimizer works out a prefix, so the commonest formats need no search.
        match type_name::<E>() {
            name if name.starts_with("serde_json::") => Self::Quoted,
            name if name.starts_with("ron::") => Self::Ron,
            name if name.starts_with("csv::") => Self::Csv,
            name if BINARY.iter().any(|start| name.starts_with(start)) => Self::Unknown,
            name => Self::of_crate(name.split(':').next().unwrap_or(name)),
        }
    }

    fn of_crate(name: &str) -> Self {
        WORDS.iter().find(|(word, _)| name.contains(word)).map_or(Self::Unknown, |found| found.1)
    }

    /// Whether its text may have come out of a spreadsheet.
    pub fn has_cells(self) -> bool {
        matches!(self, Self::Csv | Self::Yaml | Self::Xml | Self::Unknown)
    }
}

/// What a deserializer is asked for.
#[derive(Clone, Copy, PartialEq)]
pub enum Ask {
    Anything,
    Bytes,
    /// The text of a cell, a scalar or an element, before the format guesses its type.
    Text,
    /// The same, from a format that gives a number's text only as that of a key.
    Key,
    /// A string, from a format that refuses to be asked for anything.
    String,
    /// CBOR's tag, if there is one, and then anything.
    Tag,
}

#[inline(always)]
pub fn ask<'de, D: Deserializer<'de>>(deserializer: &D) -> Ask {
    let (name, readable) = (type_name::<D>(), deserializer.is_human_readable());
    let is = |part: &str| name.contains(part);
    // serde's buffer for `flatten`, and a format's own tree of values, have guessed the type already.
    match Family::of::<D::Error>() {
        Family::Csv | Family::Xml if readable && !is("::Content") => Ask::Text,
        Family::Yaml if is("::Content") || is("::Value") || is("noyalib::de::") => Ask::Anything,
        Family::Yaml if is("noyalib::streaming::") => Ask::Key,
        Family::Yaml if readable => Ask::Text,
        Family::BareJson if !is("::Content") => Ask::String,
        Family::Ciborium if is("de::Deserializer") && !is("::Content") => Ask::Tag,
        Family::Minicbor => Ask::Anything,
        _ if readable => Ask::Anything,
        _ => Ask::Bytes,
    }
}
