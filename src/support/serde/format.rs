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
    /// The crate `config`. Asked for a string, it prints the float that it has made of a number.
    Config,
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
            name if name.starts_with("config::") => Self::Config,
            name => Self::of_crate(crate_of(name)),
        }
    }

    fn of_crate(name: &str) -> Self {
        WORDS.iter().find(|(word, _)| name.contains(word)).map_or(Self::Unknown, |found| found.1)
    }

    /// How to keep it from making a float of a number.
    pub fn remedy(self) -> &'static str {
        match self {
            Self::Config => {
                "in a file write it as a string, and for a variable turn off `try_parsing`"
            }
            _ => "quote it",
        }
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
    /// Anything but a float, from a format that parses again after an error, and makes a float of what was refused.
    Again,
    /// CBOR's tag, if there is one, and then anything.
    Tag,
}

#[inline(always)]
fn crate_of(path: &str) -> &str {
    path.split(':').next().unwrap_or(path)
}

/// The path of the deserializer that does the work, and whether it is serde's. It is the outermost one that comes
/// from serde or from the format's crate, so neither a user's wrapper nor a user's reader has a say.
fn worker<'de, D: Deserializer<'de>>() -> (&'static str, bool) {
    let format = crate_of(type_name::<D::Error>());
    let is_serde = |path: &str| matches!(crate_of(path), "serde" | "serde_core");
    let mut paths = type_name::<D>().split(|c: char| !c.is_alphanumeric() && c != '_' && c != ':');
    let found = paths.find(|path| is_serde(path) || crate_of(path) == format).unwrap_or("");
    (found, is_serde(found))
}

#[inline(always)]
pub fn ask<'de, D: Deserializer<'de>>(deserializer: &D) -> Ask {
    let (family, readable) = (Family::of::<D::Error>(), deserializer.is_human_readable());
    let usual = if readable { Ask::Anything } else { Ask::Bytes };
    if let Family::Quoted | Family::Ron | Family::WholeJson | Family::Config | Family::Unknown =
        family
    {
        return usual;
    }
    // serde's buffer for `flatten`, and a format's own tree of values, have guessed the type already.
    let (path, is_serde) = worker::<D>();
    let is_buffer = is_serde && path.contains("::Content");
    match family {
        Family::Csv | Family::Xml if readable && !is_buffer => Ask::Text,
        Family::Yaml if path.starts_with("noyalib::de::") => Ask::Again,
        Family::Yaml if is_buffer || path.contains("::Value") => Ask::Anything,
        Family::Yaml if path.starts_with("noyalib::streaming::") => Ask::Key,
        Family::Yaml if readable => Ask::Text,
        Family::BareJson if !is_buffer => Ask::String,
        Family::Ciborium if !is_serde => Ask::Tag,
        Family::Minicbor => Ask::Anything,
        _ => usual,
    }
}
