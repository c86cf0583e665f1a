//! The formats that must be told apart by name.
//!
//! serde cannot ask a format what it holds, and a deserializer cannot be tried twice. A format that
//! is not listed, or that renames a type, gets the default: it is asked for anything if it is
//! human-readable, and for bytes if not. A bare number may then come as a float.

use core::any::type_name;
use serde::Deserializer;

/// What a deserializer is asked for.
#[derive(Clone, Copy, PartialEq)]
pub enum Ask {
    Anything,
    Bytes,
    /// The text of a cell, a scalar or an element, before the format guesses its type.
    Text,
    /// A string, from a format that refuses to be asked for anything.
    String,
    /// CBOR's tag, if there is one, and then anything.
    Tag,
}

const CSV: &str = "csv::";
const QUICK_XML: &str = "quick_xml::";
const XML_RS: &str = "serde_xml_rs::";

/// How a format's error type starts, a part of its own deserializer's name, and what to ask that.
/// Inside `flatten` and untagged enums only the error type is the format's own.
const FORMATS: [(&str, &str, Ask); 9] = [
    (CSV, "DeRecordWrap", Ask::Text),
    ("serde_yaml", "DeserializerFromEvents", Ask::Text),
    ("serde_norway::", "DeserializerFromEvents", Ask::Text),
    ("serde_saphyr::", "YamlDeserializer", Ask::Text),
    (QUICK_XML, "quick_xml::de::", Ask::Text),
    (XML_RS, "serde_xml_rs::de::", Ask::Text),
    ("serde_json_core::", "", Ask::String),
    ("ciborium::", "de::Deserializer", Ask::Tag),
    ("minicbor_serde::", "", Ask::Anything),
];

#[inline(always)]
pub fn ask<'de, D: Deserializer<'de>>(deserializer: &D) -> Ask {
    let (error, name) = (type_name::<D::Error>(), type_name::<D>());
    match FORMATS.iter().find(|(format, ..)| error.starts_with(format)) {
        Some(&(_, own, ask)) if name.contains(own) && !name.contains("::Content") => ask,
        _ if deserializer.is_human_readable() => Ask::Anything,
        _ => Ask::Bytes,
    }
}

/// Whether the format has only text, so that a float or bytes from it were made of a cell.
#[inline(always)]
pub fn has_only_text<E>() -> bool {
    type_name::<E>().starts_with(CSV)
}

#[inline(always)]
pub fn is_xml<E>() -> bool {
    [QUICK_XML, XML_RS].iter().any(|format| type_name::<E>().starts_with(format))
}
