//! All that gint knows of serde's formats.
//!
//! serde cannot ask a format what it holds, and a deserializer cannot be tried twice. So a format
//! that is not in the table gets the safe answer in each column. A line here may turn a refusal
//! into the right value, and never one value into another.

use core::any::type_name;

/// One line of the table.
#[derive(Clone, Copy)]
pub struct Format {
    /// How the path of its error type starts. Inside a buffer, only that type is the format's own.
    pub path: &'static str,
    pub interface: Interface,
    /// What its bytes are, where the reader calls itself human-readable. serde's own buffer does
    /// that for every format.
    pub bytes: Meaning,
    pub text: Written,
    pub bare: Bare,
    /// Whether each `f32` that it gives is an `f64` that it read, and that an `f32` holds exactly.
    pub narrows: bool,
    /// How to keep it from making a float of a number.
    pub remedy: &'static str,
}

/// How it is best asked for a number.
#[derive(Clone, Copy, PartialEq)]
pub enum Interface {
    /// For anything if it is human-readable, as it might print a float of its own making if it were
    /// asked for a string. Else for bytes.
    Usual,
    /// The same, but under `text` for a string, which links no code for floats.
    Quoted,
    /// Its parser, in the module `de` or `deserializer`, gives a number's own text as a string.
    Scalars,
    /// Its parser, in the module `streaming`, gives that text only as a key.
    Keys,
    /// It reads only what it is asked for.
    Strings,
    /// A binary format that can be asked for anything.
    Described,
    /// The same, and it shows CBOR's tags.
    Tags,
    /// It writes rows of typed columns, and does not check bytes against a column's type.
    Columns,
}

/// What it means when a deserializer hands over bytes.
#[derive(Clone, Copy, PartialEq)]
pub enum Meaning {
    Text,
    Binary,
    /// A tree of values holds what any format gave it.
    Either,
}

/// Where a number's text comes from.
#[derive(Clone, Copy, PartialEq)]
pub enum Written {
    /// Programs write it, in quotes.
    Program,
    /// A spreadsheet may have rounded it.
    Cell,
    /// The same, and it may come as a map, as an XML element does from a buffer.
    Element,
}

/// The bare numbers that it can write and read back. Each includes those before it.
#[derive(Clone, Copy, PartialEq, PartialOrd)]
pub enum Bare {
    Nothing,
    Integers,
    Fractions,
    /// Whole floats beyond an `i64` too. Some formats print those as integers, and then refuse them.
    Floats,
}

const QUOTE: &str = "quote it";
const PLAIN: &str = "read the cell as a plain field, outside `flatten` and untagged enums";
const SETTING: &str = "in a file write it as a string, and for a variable turn off `try_parsing`";
const COLUMN: &str = "format the column as text";

/// Makes the table a chain of comparisons with constants, which an optimized build works out.
macro_rules! table {
    ($($path:literal $interface:ident $bytes:ident $text:ident $bare:ident $narrows:literal $remedy:ident;)*) => {
        /// The line of the format whose error is `E`.
        #[inline]
        pub fn of<E>() -> Self {
            let name = type_name::<E>();
            // The error of bincode 1 is a box.
            let name = name.strip_prefix("alloc::boxed::Box<").unwrap_or(name);
            $(if name.starts_with($path) {
                Self {
                    path: $path,
                    interface: Interface::$interface,
                    bytes: Meaning::$bytes,
                    text: Written::$text,
                    bare: Bare::$bare,
                    narrows: $narrows,
                    remedy: $remedy,
                }
            } else)* {
                Self::UNKNOWN
            }
        }
    };
}

impl Format {
    table! {
    //  path                 interface  bytes   text     bare       narrows remedy
        "serde_json::"       Quoted     Either  Program  Floats     false   QUOTE;
        "serde_json_wasm::"  Quoted     Either  Program  Integers   false   QUOTE;
        "serde_json_core::"  Strings    Either  Program  Nothing    false   QUOTE;
        "sonic_rs::"         Usual      Either  Program  Floats     false   QUOTE;
        "toml::"             Usual      Either  Program  Floats     false   QUOTE;
        "toml_edit::"        Usual      Either  Program  Floats     false   QUOTE;
        "ron::"              Usual      Either  Program  Floats     true    QUOTE;
        "config::"           Usual      Either  Program  Fractions  false   SETTING;
        "csv::"              Scalars    Text    Cell     Floats     false   PLAIN;
        "csv_async::"        Scalars    Text    Cell     Floats     false   PLAIN;
        "calamine::"         Usual      Text    Cell     Fractions  false   COLUMN;
        "serde_yaml::"       Scalars    Either  Cell     Floats     false   QUOTE;
        "serde_yaml_ng::"    Scalars    Either  Cell     Floats     false   QUOTE;
        "serde_yml::"        Scalars    Either  Cell     Floats     false   QUOTE;
        "serde_norway::"     Scalars    Either  Cell     Floats     false   QUOTE;
        "serde_saphyr::"     Scalars    Either  Cell     Floats     false   QUOTE;
        "noyalib::"          Keys       Either  Cell     Floats     false   QUOTE;
        "quick_xml::"        Scalars    Text    Element  Floats     false   QUOTE;
        "serde_xml_rs::"     Scalars    Text    Element  Floats     false   QUOTE;
        "serde_bencode::"    Usual      Text    Cell     Integers   false   QUOTE;
        "bincode::"          Usual      Binary  Program  Fractions  false   QUOTE;
        "postcard::"         Usual      Binary  Program  Fractions  false   QUOTE;
        "bcs::"              Usual      Binary  Program  Fractions  false   QUOTE;
        "rmp_serde::"        Usual      Binary  Program  Floats     false   QUOTE;
        "serde_cbor::"       Usual      Binary  Program  Fractions  false   QUOTE;
        "minicbor_serde::"   Described  Binary  Program  Fractions  false   QUOTE;
        "apache_avro::"      Described  Binary  Program  Floats     false   QUOTE;
        "ciborium::"         Tags       Binary  Program  Fractions  false   QUOTE;
        "clickhouse::"       Columns    Binary  Program  Fractions  false   QUOTE;
    }

    const UNKNOWN: Self = Self {
        path: "",
        interface: Interface::Usual,
        bytes: Meaning::Either,
        text: Written::Element,
        bare: Bare::Fractions,
        narrows: false,
        remedy: QUOTE,
    };

    /// The column `text`. Any other crate for JSON or TOML is told by its name, which takes a search.
    #[inline]
    pub fn text_of<E>() -> Written {
        let format = Self::of::<E>();
        let is_quoted = || {
            let name = type_name::<E>().split(':').next().unwrap_or_default();
            name.contains("json") || name.contains("toml")
        };
        if format.path.is_empty() && is_quoted() { Written::Program } else { format.text }
    }
}
