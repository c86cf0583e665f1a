//! What to ask of a deserializer, and what its bytes mean.

use super::format::{Format, Interface, Meaning};
use core::any::type_name;
use serde::Deserializer;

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

/// The rest of the path of `D`, if `D` is a type of the format's own. That takes no search.
#[inline(always)]
fn own_path<'de, D: Deserializer<'de>>() -> Option<&'static str> {
    let (name, format) = (type_name::<D>(), Format::of::<D::Error>());
    let name = name.strip_prefix("&mut ").unwrap_or(name);
    name.strip_prefix(format.path).filter(|_| !format.path.is_empty())
}

/// Whether `D` replays what a format has already read. Such a type is generic over the format's error.
#[inline(always)]
fn is_buffer<'de, D: Deserializer<'de>>() -> bool {
    own_path::<D>().is_none() && type_name::<D>().contains(type_name::<D::Error>())
}

/// Whether `D` is the format's parser, whose module starts so; a tree of values has guessed the type already. The
/// outermost type from the format's crate settles it, so neither a user's wrapper nor a user's reader has a say.
#[inline(always)]
fn is_parser<'de, D: Deserializer<'de>>(module: &str) -> bool {
    let wrapped = || {
        let mut paths =
            type_name::<D>().split(|c: char| !c.is_alphanumeric() && c != '_' && c != ':');
        paths.find_map(|path| path.strip_prefix(Format::of::<D::Error>().path))
    };
    !is_buffer::<D>()
        && own_path::<D>().or_else(wrapped).is_some_and(|path| path.starts_with(module))
}

/// How to read a number, which is stored as a string in binary formats too if `is_text`.
#[inline(always)]
pub fn plan<'de, D: Deserializer<'de>>(deserializer: &D, is_text: bool) -> (Ask, Meaning) {
    let (format, readable) = (Format::of::<D::Error>(), deserializer.is_human_readable());
    let ask = match format.interface {
        Interface::Quoted if is_text => Ask::String,
        Interface::Scalars if is_parser::<D>("de") => Ask::String,
        Interface::Keys if is_parser::<D>("streaming::") => Ask::Key,
        Interface::Strings if !is_buffer::<D>() => Ask::String,
        _ if readable || is_buffer::<D>() => Ask::Anything,
        _ if is_text => Ask::String,
        Interface::Tags => Ask::Tag,
        Interface::Described => Ask::Anything,
        _ => Ask::Bytes,
    };
    let meaning = match (is_text, readable) {
        (true, _) => Meaning::Text,
        (false, true) => format.bytes,
        (false, false) => Meaning::Binary,
    };
    (ask, meaning)
}
